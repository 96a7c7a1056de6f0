"""Run by test_adding_fields.py, in its copy of the source."""

import json
from dataclasses import replace
from pathlib import Path

import pytest
from openpyxl import load_workbook
from PySide6.QtCore import Qt

from cutstack_gui.cli import main
from cutstack_gui.cutting import Progress, carry_over, job_to_plan
from cutstack_gui.draft.draft import Draft
from cutstack_gui.draft.rows import Table
from cutstack_gui.orders import OrderError, read_order
from cutstack_gui.orders.template import write_template
from cutstack_gui.reports.plan_id import plan_id
from cutstack_gui.reports.printed_settings import settings_lines
from cutstack_gui.storage.job_file import SavedJob, open_job, save_job
from cutstack_gui.storage.preferences import saw
from solver import Job, Part, Settings, Stock, Unit, solve
from tests.released.releases import RELEASES, move_in
from tests.window.driving import MM

RAIL, BAR = Part("Rail", 1000 * MM, 5), Stock(6000 * MM)
PLAIN = Job([RAIL], [BAR])
WITH_ONE = {
    "finish": replace(PLAIN, parts=[replace(RAIL, finish="Matt")]),
    "temper": replace(PLAIN, stock=[replace(BAR, temper="L-7")]),
    "pusher": replace(PLAIN, settings=Settings(pusher=80 * MM)),
}
WITH_ALL = Job(
    [replace(RAIL, finish="Matt", notch=12 * MM)],
    WITH_ONE["temper"].stock,
    Settings(pusher=80 * MM),
)


def planned(job):
    return solve(job, iterations=1)


def test_they_are_typed_into_the_tables_and_the_form(operator):
    operator.load(PLAIN)
    order = operator.window.order
    for table, heading, text in [
        (order.parts, "Finish", "Matt"),
        (order.parts, "Notch (mm)", "1.2 cm"),
        (order.stock, "Temper", "L-7"),
    ]:
        columns = range(table.rows.columnCount())
        headings = [table.rows.headerData(n, Qt.Orientation.Horizontal) for n in columns]
        operator.go_to(table, 0, headings.index(heading))
        operator.type(text + "\n")
    order.settings.go_to("pusher")
    operator.type("80\t")
    assert operator.document.draft.job() == WITH_ALL
    order.settings.choice.keep_settings()
    assert saw.blank_draft().settings.pusher == 80 * MM


def test_a_mistake_in_one_is_named():
    row = Draft.of(PLAIN).parts[0]
    draft = Draft((row._replace(notch=Table.PARTS.column("notch").read("deep", Unit.MM)),))
    assert [str(m) for m in draft.mistakes()] == ["Parts, row 1, Notch: “deep” is not a length."]


@pytest.mark.parametrize("name", ["without", *WITH_ONE])
def test_they_are_kept_in_the_job_file(name):
    job, path = WITH_ONE.get(name, PLAIN), Path(f"{name}.cutstack")
    saved = SavedJob(Draft.of(job), name, planned(job))
    save_job(saved, path)
    assert open_job(path) == saved


def test_they_are_kept_in_the_record_of_what_is_cut():
    path, progress = Path("cut-earlier.cutstack"), carry_over(planned(WITH_ALL), Progress(1))
    save_job(SavedJob(Draft.of(PLAIN), progress=progress), path)
    earlier = open_job(path).progress.earlier
    assert (earlier.lines[0].part, earlier.used[0].stock) == (*WITH_ALL.parts, *WITH_ALL.stock)


def test_cut_pieces_count_after_an_edit_unless_it_makes_another_piece():
    def made_after(**edit):
        edited = replace(PLAIN, parts=[replace(RAIL, **edit)])
        return job_to_plan(edited, planned(PLAIN), Progress(1)).made(0)

    assert (made_after(finish="Matt"), made_after(notch=MM)) == (5, 0)


def test_each_changes_the_plans_id():
    assert len({plan_id(planned(job)) for job in (PLAIN, *WITH_ONE.values())}) == 4


def test_the_setting_is_printed_where_it_is_set():
    assert set(settings_lines(WITH_ALL)) - set(settings_lines(PLAIN)) == {("Pusher", "80 mm")}


def test_they_go_from_the_template_through_the_options_to_the_exports(tmp_path, capsys):
    order, plan = tmp_path / "order.xlsx", tmp_path / "plan.xlsx"
    write_template(order, Unit.MM)
    book = load_workbook(order)
    for sheet, cells in [
        ("Parts", {"Length (mm)": 1000, "Quantity": 5, "Finish": "Matt", "Notch (mm)": 12.5}),
        ("Stock", {"Length (mm)": 6000, "Temper": "L-7"}),
    ]:
        book[sheet].append([cells.get(cell.value) for cell in book[sheet][1]])
    book.save(order)
    words = ["solve", order, "--iterations", 1, "--pusher", "8cm", "--xlsx", plan, "--json", "-"]
    assert main([str(word) for word in words]) == 0

    found = json.loads(capsys.readouterr().out)
    assert (found["parts"][0]["finish"], found["parts"][0]["notch"]) == ("Matt", 12.5)
    assert found["steps"][0]["stock_temper"] == "L-7"
    book = load_workbook(plan)
    part, step = (dict(zip(*book[name].values, strict=True)) for name in ("Parts", "Steps"))
    assert (part["Finish"], part["Notch (mm)"], step["Temper"]) == ("Matt", 12.5, "L-7")
    assert ("Pusher", "80 mm") in [row[:2] for row in book["Summary"].values]


def test_an_order_names_one_in_its_own_words_and_a_bad_cell_is_refused(tmp_path):
    path = tmp_path / "order.csv"
    path.write_text("Teil;Länge;Anzahl;Ausklinkung (cm)\nRail;1000;5;1,2\n", "utf-8")
    assert read_order(path).parts == (replace(RAIL, notch=12 * MM),)
    path.write_text("Teil;Länge;Anzahl;Ausklinkung\nRail;1000;5;tief\n", "utf-8")
    with pytest.raises(OrderError, match=r"D2.*tief"):
        read_order(path)


def test_what_was_stored_without_them_is_as_it_was(home):
    move_in(RELEASES[0], home)
    assert (saw.blank_draft().settings.kerf, saw.blank_draft().unread) == (3_500_000, {})
    saved = open_job(RELEASES[0] / "underway.cutstack")
    assert (plan_id(saved.plan), saved.progress.bars) == ("0XN-6HS", 1)
