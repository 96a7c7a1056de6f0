from dataclasses import replace

import pytest

from cutstack_gui.draft.draft import Draft
from cutstack_gui.storage.job_file import SavedJob, save_job
from solver import Material
from tests.reports.plans import MM, frames
from tests.reports.reading import page_texts


@pytest.fixture
def job(tmp_path):
    save_job(SavedJob(Draft.of(frames().job)), tmp_path / "frames.cutstack")
    return tmp_path / "frames.cutstack"


@pytest.mark.parametrize("command", ["solve", "tradeoff"])
def test_a_mitred_job_is_planned_piece_by_piece(cutstack, job, command):
    run = cutstack(command, job, "--iterations", 1, "--json", "-")
    assert (run.status, "warning" in run.err) == (0, False)
    plan = run.json.get("plans", [run.json])[0]
    assert plan["parts"][0]["left"] == 45
    assert sum(step["repeat"] * len(step["pieces"]) for step in plan["steps"]) == 11


@pytest.mark.parametrize(
    ("options", "printed"),
    [
        ([], []),
        (["--detail", "floor"], ["Floor: 2nd"]),
        (["--detail", "all"], ["Position: F1", "Floor: 2nd"]),
    ],
)
def test_details_go_on_sheets_and_labels_when_they_are_named(cutstack, job, options, printed):
    run = cutstack("solve", job, "--iterations", 1, "--pdf", "a.pdf", "--labels", "b.pdf", *options)
    assert run.status == 0
    for name in ("a.pdf", "b.pdf"):
        text = " ".join(page_texts(name))
        assert [each for each in ("Position: F1", "Floor: 2nd") if each in text] == printed


def test_an_unknown_detail_is_refused_before_the_search_with_those_there_are(cutstack, job):
    run = cutstack("solve", job, "--pdf", "a.pdf", "--detail", "Room")
    assert (run.status, run.out) == (2, "")
    assert "--detail Room" in run.err
    assert "Position, Floor, R&D {no}" in run.err


def test_offcuts_that_only_a_material_keeps_get_their_labels(cutstack, job, tmp_path):
    own = replace(frames().job, material_table=[Material("Alu 40", min_offcut=100 * MM)])
    save_job(SavedJob(Draft.of(own)), job)
    labels = "--labels", tmp_path / "labels.pdf", "--label-kind", "offcuts"
    assert cutstack("solve", job, "--iterations", 1, *labels).status == 0
    assert "Offcut" in page_texts(tmp_path / "labels.pdf")[0]
