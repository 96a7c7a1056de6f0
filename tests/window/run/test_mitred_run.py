"""A nested bar in the run view."""

from cutstack_gui.cutting import Progress
from cutstack_gui.window.run.display import RunDisplay
from cutstack_gui.window.run.state import RunState
from tests.reports.plans import nested


def test_the_pieces_are_told_as_they_lie(qtbot):
    display = RunDisplay(RunState(nested(), Progress()))
    qtbot.addWidget(display)
    display.resize(1366, 680)
    display.grab()
    assert display.accessibleDescription().splitlines()[1:7] == [
        "1▲, 3▲ 2 × 996 mm 45° / 45° Rail A",
        "2▲, 4▲ 2 × 996 mm 135° / 135° Upside down Rail A",
        "5 1 × 600 mm 45° / 90° End for end Post B",
        "6 1 × 996 mm 45° / 45° Rail A",
        "656 mm Keep the offcut",
        "↕ Upside down     ↔ End for end     ▲ One cut for two pieces",
    ]


def test_a_part_that_recurs_is_counted_whole_at_its_place():
    state = RunState(nested(), Progress())
    assert [place.coming for place in state.places()] == [5, 1]


def test_a_square_bar_of_the_same_job_has_no_signs():
    state = RunState(nested(), Progress(1))
    assert (state.signs, state.pieces()[0].numbers, state.pieces()[0].angles) == ([], "", "")
