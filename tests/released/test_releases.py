"""What was stored by a release opens whole, and what was written against one still runs."""

import json
import runpy
from fractions import Fraction

import pytest

from cutstack_gui.cli import main
from cutstack_gui.lengths import to_decimal
from cutstack_gui.reports.plan_id import plan_id
from cutstack_gui.storage.job_file import open_job, save_job
from cutstack_gui.storage.rack.lines import RackLine
from cutstack_gui.storage.rack.rack import Rack
from solver import place_name
from tests.released.releases import RELEASES, each_release, expected, move_in

JOBS = {
    f"{release.name}-{name}": (release / name, job)
    for release in RELEASES
    for name, job in expected(release)["jobs"].items()
}
each_job = pytest.mark.parametrize(("path", "job"), JOBS.values(), ids=JOBS)
each_planned_job = pytest.mark.parametrize(
    ("path", "job"),
    [pytest.param(*case, id=name) for name, case in JOBS.items() if not case[1]["exit"]],
)


@each_release
def test_calls_of_the_solver_still_run(release, capsys):
    runpy.run_path(str(release / "api_calls.py"))
    assert capsys.readouterr().out == "ok\n"


@each_job
def test_a_job_is_solved_or_refused_as_it_was(path, job, capsys):
    assert main(["solve", str(path), "--iterations", "5", "--json", "-"]) == job["exit"]
    out, err = capsys.readouterr()
    if job["exit"]:
        assert all(text in err for text in job["stderr_contains"])
        return
    plan = json.loads(out)
    assert (plan["unit"], plan["parts"], plan["uncut"]) == (job["unit"], job["parts"], job["uncut"])
    made = [0] * len(job["parts"])
    for step in plan["steps"]:
        for cut in step["cuts"]:
            made[cut["part"]] += cut["count"] * step["repeat"]
    limits = zip(job["to_cut"], made, job["to_cut_at_most"], strict=True)
    assert all(least <= count <= most for least, count, most in limits)


@each_planned_job
def test_a_job_opens_with_its_settings_stock_plan_and_progress(path, job):
    saved = open_job(path)
    rest, plan = saved.job(), saved.plan
    assert (saved.job_id, saved.warning) == (job["job_id"], "")
    found = {"bars": plan.bars, "setups": plan.setups, "bars_marked": saved.progress.bars}
    assert found == job["saved_plan"]
    unit, options = rest.settings.unit, dict(job["options"])
    bars = []
    for index, line in enumerate(rest.stock):
        count = rest.available(index, line.material or rest.materials[0])
        bars.append(f"{to_decimal(line.length, unit):f}" + (f"x{count}" if line.count else ""))
        bars[-1] += f"@{float(line.cost):g}" if line.cost else ""
    assert bars == options.pop("stock")
    for option, value in options.items():
        setting = getattr(rest.settings, option.replace("-", "_"))
        is_length = option in ("kerf", "trim-start", "trim-end", "min-offcut")
        assert (to_decimal(setting, unit) if is_length else setting) == value
    places = {rest.parts[s.part].label: place_name(s.place) for s in rest.underway.open_stacks}
    assert places == job.get("carried_places", {})


@each_job
def test_saving_a_job_again_changes_nothing_in_it(path, job, tmp_path):
    """So the release that wrote it can still open it."""
    save_job(open_job(path), tmp_path / path.name)
    old, new = (json.loads(each.read_bytes()) for each in (path, tmp_path / path.name))
    assert new == {**old, "cutstack": new["cutstack"]}


@pytest.mark.parametrize(
    ("name", "printed"), [("plain", "NE3-E0G"), ("inches", "QYY-0YX"), ("underway", "0XN-6HS")]
)
def test_a_plan_keeps_the_id_that_is_on_its_printed_sheets(name, printed):
    assert plan_id(open_job(JOBS[f"394c44d-{name}.cutstack"][0]).plan) == printed


def rack_lines(listed):
    return tuple(
        RackLine(**{**line, "cost": line["cost"] and Fraction(line["cost"])}) for line in listed
    )


@each_release
def test_the_rack_opens_whole_and_its_booking_can_be_undone(release, home):
    move_in(release, home)
    rack, then = Rack(), expected(release)["home"]["rack"]
    assert rack.lines() == rack_lines(then["lines"])
    assert rack.offcut_percent() == then["offcut_percent"]
    (booking,), (booked,) = rack.bookings(), then["bookings"]
    assert {name: getattr(booking, name) for name in booked} == booked
    rack.undo(booking, rack.preview_undo(booking))
    assert rack.lines() == rack_lines(then["lines_after_undoing_the_booking"])
