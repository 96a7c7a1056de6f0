"""A mitred plan in the steps diagram."""

from PySide6.QtCore import QPointF

from cutstack_gui.window.plan import details
from solver import Cut, Job, Part, Stock
from tests.reports.plans import MM, laid, nested
from tests.window.plan.plans import click


def at(steps, along, depth):
    rect = steps.bar_rect(0)
    return QPointF(steps.x_of(along * MM), rect.top() + depth * rect.height())


def test_hovering_tells_how_a_piece_lies_and_what_lies_beside_it(show):
    steps = show(nested(clamp=150 * MM)).steps
    assert steps.tip_at(at(steps, 1400, 0.5)).splitlines()[-3:] == [
        "From 941.7 mm to 1937.7 mm along the bar",
        "Cut upside down, as 135° / 135°",
        "Shares a cut with the piece before",
    ]
    assert steps.tip_at(at(steps, 973.8, 0.5)).splitlines() == [
        "Kerf 4 mm",
        "One cut for two pieces",
    ]
    assert steps.tip_at(at(steps, 4400, 0.1)) == "Scrap beside a mitre"
    assert steps.tip_at(at(steps, 5700, 0.5)).splitlines() == [
        "Offcut 656 mm",
        "Its slanted end is not counted in that length",
        "The clamp holds the last 150 mm of the bar",
    ]


def test_a_click_goes_by_the_slant(panel, show):
    steps = show(nested()).steps
    for depth, part in (0.1, 0), (0.9, 1):
        click(steps, at(steps, 3770, depth).toPoint())
        assert panel.selection.part == part


def test_a_part_that_recurs_is_listed_once_and_followed_where_it_is_in_view(panel, show):
    steps = show(nested()).steps
    assert "5 × 996 mm, 45° / 45° (Rail) → A" in details.of_step(steps.index, 0).splitlines()
    steps.zoom(10, 5000 * MM)
    left = steps.left
    click(steps, at(steps, 4900, 0.5).toPoint())
    assert (panel.selection.part, steps.left) == (0, left)


def test_only_a_mitred_job_has_room_for_angles_below_its_bars(show):
    steps = show(laid([Part("Rail", 996 * MM, 1)], [0])).steps
    row, bar = steps.row_height, steps.bar_rect(0).height()
    show(nested())
    assert (steps.row_height, steps.bar_rect(0).height()) == (row + steps.line, bar)


def test_a_part_whose_name_is_a_number_cannot_be_read_into_its_length():
    job = Job([Part("4", 135 * MM, 3)], [Stock(6000 * MM)])
    assert details.of_cut(job, Cut(0, 3)) == "3 × 135 mm (Part 4)"
    assert details.of_part(job, 0) == "Part 4  ·  135 mm"
