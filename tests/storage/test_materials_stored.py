import json
import shutil
from dataclasses import replace
from fractions import Fraction
from pathlib import Path

import pytest

from cutstack_gui.cutting import Progress
from cutstack_gui.draft.draft import Draft
from cutstack_gui.storage.job_file import JobFileError, SavedJob, open_job, save_job
from cutstack_gui.storage.shop_materials import ShopMaterials, ShopMaterialsError
from solver import Cut, Job, Material, Part, Plan, Settings, StackBy, Step, Stock, Turn, solve
from tests.rows import material_row

MM = 10**6
SAMPLES = Path(__file__).parent / "samples"
OAK, ASH, ELM = (material_row(name, kerf=MM) for name in ("Oak", "Ash", "Elm"))


def test_the_shops_format_1_still_opens():
    shop = ShopMaterials()
    shutil.copy(SAMPLES / "materials-1.json", shop.path)
    tube, oak = shop.rows()
    assert (tube.bars, tube.weight, tube.per) == ((6000 * MM, 12000 * MM), Fraction("3.41"), "kg")
    assert oak == material_row("Oak", turn=False)


def test_saving_keeps_what_another_computer_changed_meanwhile():
    mine, theirs = ShopMaterials(), ShopMaterials()
    mine.save([], [OAK, ASH])
    seen = mine.rows()
    theirs.save(seen, [OAK._replace(kerf=2 * MM), ASH, ELM])
    mine.save(seen, [OAK])
    assert theirs.rows() == (OAK._replace(kerf=2 * MM), ELM)


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("", "damaged"),
        ('{"format": 1}', "damaged"),
        ('{"format": 1, "materials": [{"name": "Oak", "turn": 1}]}', "damaged"),
        ('{"format": 2, "materials": []}', "newer CutStack"),
    ],
)
def test_a_file_that_cannot_be_read_is_never_written(text, cause):
    shop = ShopMaterials()
    shop.path.write_text(text)
    with pytest.raises(ShopMaterialsError, match=cause):
        shop.save([], [OAK])
    assert (shop.path.read_text(), shop.rows_if_readable()) == (text, ())


def test_job_format_3_still_opens():
    saved = open_job(SAMPLES / "format-3.cutstack")
    assert saved.draft.job() == saved.plan.job
    assert saved.plan.job.settings_for("Alu 40").height == 40 * MM
    assert saved.plan.steps[0].turns == (Turn.NONE, Turn.UPSIDE_DOWN, Turn.NONE)
    assert saved.draft.material_table[0].bars == (4000 * MM, 6500 * MM)
    assert (saved.job().underway.made, saved.warning) == ((2, 1), "")


def test_format_3_is_written_only_for_a_table_if_only_that_of_the_plan(tmp_path):
    job, path = Job([Part("", MM, 1, "Oak", left=45)], [Stock(9 * MM)]), tmp_path / "a.cutstack"

    def stored(planned):
        saved = SavedJob(Draft.of(job), "a", solve(planned, iterations=1))
        save_job(saved, path)
        assert open_job(path) == saved
        return json.loads(path.read_bytes())["format"], "materials" in path.read_text()

    assert stored(job) == (2, False)
    assert stored(replace(job, material_table=[Material("Oak", kerf=MM)])) == (3, True)


def saved_before_wider_cuts(path, length, stack_by=StackBy.PART):
    parts = [Part("Rail", length, 18, left=45, right=45)]
    job = Job(parts, [Stock(6000 * MM)], Settings(kerf=4 * MM, stack_by=stack_by))
    plan = Plan(job, (Step("", 0, 3, (Cut(0, 6),)),))
    save_job(SavedJob(Draft.of(job), "old", plan, Progress(1).spoil(0)), path)
    return open_job(path)


@pytest.mark.parametrize("stack_by", StackBy)
def test_a_plan_that_ignored_its_mitres_goes_but_what_was_cut_stays(tmp_path, stack_by):
    saved = saved_before_wider_cuts(tmp_path / "old.cutstack", 996 * MM, stack_by)
    assert saved.plan is None
    assert "wider cut" in saved.warning
    assert "still counts" in saved.warning
    assert solve(saved.job(), iterations=1).pieces == (13,)
    save_job(saved, tmp_path / "old.cutstack")
    assert open_job(tmp_path / "old.cutstack") == saved


def test_one_that_never_fitted_is_still_damage(tmp_path):
    with pytest.raises(JobFileError, match="damaged"):
        saved_before_wider_cuts(tmp_path / "old.cutstack", 1100 * MM)


def test_two_windows_may_change_different_cells_of_one_material(tmp_path):
    one, other = (ShopMaterials(tmp_path / "materials.json") for _ in range(2))
    oak = OAK._replace(price=Fraction(30))
    one.save([], [oak])
    one.save([oak], [oak._replace(kerf=4 * MM, price=Fraction(5), per="m")])
    other.save([oak], [oak._replace(price=Fraction(32))])
    assert one.rows() == (oak._replace(kerf=4 * MM, price=Fraction(32)),)


def test_a_read_only_table_is_left_as_it_is(tmp_path):
    shop = ShopMaterials(tmp_path / "materials.json")
    shop.save([], [OAK])
    shop.path.chmod(0o444)
    with pytest.raises(ShopMaterialsError, match=r"are read-only\.$"):
        shop.save([OAK], [OAK, ASH])
    assert shop.rows() == (OAK,)
