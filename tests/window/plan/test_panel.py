from dataclasses import replace

import pytest
from PySide6.QtCore import Qt
from PySide6.QtWidgets import QLabel

from cutstack_gui.reports.painting.palette import part_colours
from solver import Job, Part, Stock, solve
from tests.window.plan.plans import MM, POST, RIDGE, long_plan, small_plan


def figure(card):
    return card.value.text(), card.name.text(), card.note.text()


def test_figures_give_the_yield_with_offcuts_and_scrap_apart(panel, show):
    show(small_plan())
    # 27 m of bars give 22.03 m of pieces, and one offcut of 1.37 m.
    assert figure(panel.figures.bars)[:2] == ("5", "bars")
    assert panel.figures.bars.beside.text() == "Stock 27 m"
    rests = "Offcuts 5.1% (1.37 m)\nScrap 13.3% (3.6 m)"
    assert figure(panel.figures.shares) == ("81.6%", "yield", rests)
    assert figure(panel.figures.setups) == ("4", "setups", "20 pieces in all")
    assert figure(panel.figures.stacks) == ("2", "stacks", "The most at one time\nRoom for 3")


@pytest.mark.parametrize(
    ("bound", "verdict"),
    [
        (27_000, "Least material possible"),
        (24_000, "At most 12.5% above the least material possible"),
        (0, ""),
    ],
)
def test_bars_claim_no_more_than_is_proven(panel, show, bound, verdict):
    show(small_plan(bound=bound))
    assert panel.figures.bars.note.text() == verdict


def test_uncut_parts_are_listed_with_their_reason_and_can_be_chosen(qtbot, panel, show):
    show(small_plan(uncut=True))
    notice = panel.uncut_notice
    assert notice.isVisible()
    assert notice.heading.text() == "3 pieces are not cut"
    line = notice.lines.model().index(0)
    assert line.data().startswith("3 × 7000 mm (<i>Ridge</i>)")
    assert "Too long" in line.data()
    with qtbot.waitSignal(panel.part_selected) as chosen:
        spot = notice.lines.visualRect(line).center()
        qtbot.mouseClick(notice.lines.viewport(), Qt.MouseButton.LeftButton, pos=spot)
    assert chosen.args == [RIDGE]

    show(small_plan())
    assert not notice.isVisible()


def test_a_plan_that_cuts_nothing_shows_only_the_warning(panel, show):
    show(small_plan())
    diagrams = show(solve(Job([Part("Beam", 9000 * MM, 2)], [Stock(6000 * MM)]), iterations=1))
    assert panel.uncut_notice.isVisible()
    assert panel.figures.shares.value.text() == "0.0%"
    assert not diagrams.isVisible()
    assert show(small_plan()).isVisible()


def test_no_plan_shows_nothing_of_the_last_one(panel, show):
    diagrams = show(small_plan(uncut=True))
    panel.set_stale(True)
    panel.show_plan(None)
    panel.select_part(0)
    shown = (diagrams, panel.figures, panel.uncut_notice, panel.stale_notice)
    assert not any(widget.isVisible() for widget in shown)


def test_a_stale_plan_says_so_until_it_is_current_again(panel, show):
    show(small_plan())
    assert not panel.stale_notice.isVisible()
    panel.set_stale(True)
    assert panel.stale_notice.isVisible()
    panel.set_stale(False)
    assert not panel.stale_notice.isVisible()


def test_no_label_reads_text_as_markup(panel, show):
    diagrams = show(small_plan(uncut=True))
    panel.select_part(POST)
    assert diagrams.summary.text().startswith("<b>Post</b> & co  ·  1500 mm")
    formats = {label.textFormat() for label in panel.findChildren(QLabel)}
    assert formats == {Qt.TextFormat.PlainText}


def test_the_last_of_many_large_plans_is_the_one_shown(panel, show):
    plans = [long_plan(600, seed=seed) for seed in range(5)]
    for plan in plans[:-1]:
        panel.show_plan(plan)
    show(plans[-1])
    assert panel.figures.bars.value.text() == f"{plans[-1].bars:,}"


@pytest.mark.parametrize("newer", [None, small_plan()])
def test_a_large_plan_never_overtakes_what_was_shown_after_it(qtbot, panel, show, newer):
    show(small_plan())
    panel.show_plan(long_plan(600))
    panel.show_plan(newer)
    qtbot.wait(200)
    assert (panel.index and panel.index.plan) is newer


def test_a_better_plan_keeps_the_view_and_the_part_but_another_order_does_not(panel, show):
    plan = long_plan(60)
    steps = show(plan).steps
    panel.select_part(30)
    steps.zoom_in()
    view = steps.top, steps.span
    show(replace(plan, steps=plan.steps[::-1]))
    assert (steps.top, steps.span) == pytest.approx(view)
    assert (panel.selection.step, panel.selection.part) == (None, 30)

    show(long_plan(40, seed=2))
    assert (steps.top, steps.zoomed, panel.selection.part) == (0, False, None)


def test_the_next_orders_first_plan_is_painted_only_once(qtbot, panel, show, monkeypatch):
    steps, paints = show(long_plan(30)).steps, []
    panel.show_plan(None)
    qtbot.wait(20)
    # Long enough for a busy machine to lay everything out.
    monkeypatch.setattr("cutstack_gui.window.plan.diagrams._SETTLING_MS", 300)
    monkeypatch.setattr(steps, "draw", lambda painter, exposed: paints.append(exposed))
    panel.show_plan(long_plan(40, seed=2))
    qtbot.waitUntil(lambda: bool(paints))
    qtbot.wait(50)
    assert len(paints) == 1


def test_the_first_plan_is_drawn(panel, show):
    assert not panel.diagrams.isVisible()
    show(small_plan())
    image = panel.grab().toImage()
    across = (image.pixelColor(x, y).name() for x in range(0, 850, 20) for y in range(0, 620, 10))
    assert part_colours(small_plan().job)[POST].lower() in across


def test_the_figures_keep_their_names_in_a_narrow_panel(panel, show):
    panel.resize(470, 500)
    show(small_plan())
    for card in panel.figures.shares, panel.figures.setups:
        assert card.name.width() >= card.name.fontMetrics().horizontalAdvance(card.name.text())
