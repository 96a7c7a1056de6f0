from cutstack_gui.cutting import Progress
from cutstack_gui.cutting.by_hand import PieceAt, PlanEditor
from cutstack_gui.draft.draft import Draft
from cutstack_gui.storage.job_file import SavedJob, save_job
from tests.cutting.plans import small_plan


def save_with_a_bead_locked_on_its_own_bar(path):
    plan = PlanEditor(small_plan(), Progress()).to_new_bar(PieceAt(1, 5), 0).plan
    plan = PlanEditor(plan, Progress()).lock([2], True).plan
    save_job(SavedJob(Draft.of(plan.job), plan=plan), path)


def test_a_saved_job_is_planned_around_its_locked_steps(cutstack, tmp_path):
    save_with_a_bead_locked_on_its_own_bar(path := tmp_path / "job.cutstack")
    plan = cutstack("solve", path, "--iterations", 3, "--json", "-").json
    assert [(2, 1)] in [[(c["part"], c["count"]) for c in step["cuts"]] for step in plan["steps"]]
    assert (plan["summary"]["bars"], plan["summary"]["proven_optimal"]) == (4, False)


def test_a_lock_that_the_options_undo_draws_a_warning(cutstack, tmp_path):
    save_with_a_bead_locked_on_its_own_bar(path := tmp_path / "job.cutstack")
    outcome = cutstack("solve", path, "--iterations", 3, "--stock", 6500, "--json", "-")
    assert "warning: Step 3 is locked, but cannot be kept. Its bar is no longer" in outcome.err
    assert outcome.json["summary"]["bars"] == 3


def test_the_saw_list_counts_on_from_the_bars_cut_as_the_run_view_does(cutstack, tmp_path):
    plan, path, saw_list = small_plan(), tmp_path / "job.cutstack", tmp_path / "saw.csv"
    save_job(SavedJob(Draft.of(plan.job), plan=plan, progress=Progress(1).bend(plan)), path)
    cutstack("solve", path, "--iterations", 3, "--csv", saw_list, "--csv-columns", "bar")
    assert saw_list.read_text("utf-8-sig").split()[:2] == ["bar", "2"]
