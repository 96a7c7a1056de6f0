import random
from dataclasses import replace
from functools import reduce

import pytest
from PySide6.QtCore import QPoint, QPointF, Qt
from PySide6.QtGui import QColor, QPalette, QRegion

from cutstack_gui.reports.painting.palette import part_colours
from cutstack_gui.window.plan import steps as steps_module
from solver import Cut, OpenStack, StackBy, Step, Underway
from tests.window.plan.plans import (
    CLIP,
    MM,
    POST,
    RAIL,
    SILL,
    click,
    colour_at,
    hover,
    long_plan,
    on_bar,
    roll,
    small_plan,
)

Key, Modifier = Qt.Key, Qt.KeyboardModifier

COLOURS = part_colours(small_plan().job)


def selected(panel):
    return panel.selection.step, panel.selection.part


def on_stack(timeline, part, step):
    """A point near the top of a stack, clear of its name."""
    rect = timeline.stack_rect(timeline.index.plan.stack_for(part))
    return QPoint(round(timeline.x_of(step + 0.9)), round(rect.top() + 4))


def test_all_bars_are_drawn_to_one_scale(show):
    steps = show(small_plan()).steps
    assert steps.bar_rect(0).width() == pytest.approx(steps.area.width())
    assert steps.bar_rect(3).width() == pytest.approx(steps.area.width() / 2)


def test_a_part_has_one_colour_in_both_views(show):
    diagrams = show(small_plan())
    for part, step, along in ((RAIL, 1, 100), (POST, 1, 2150), (SILL, 3, 100)):
        assert colour_at(diagrams.steps, on_bar(diagrams.steps, step, along)) == COLOURS[part]
        stack = on_stack(diagrams.timeline, part, step)
        assert colour_at(diagrams.timeline, stack) == COLOURS[part]


def test_clicking_a_piece_lights_its_stack_and_fades_the_others(qtbot, panel, show):
    diagrams = show(small_plan())
    with qtbot.waitSignal(panel.part_selected) as chosen:
        click(diagrams.steps, on_bar(diagrams.steps, 1, 2500))
    assert (chosen.args, selected(panel)) == ([POST], (1, POST))
    timeline = diagrams.timeline
    assert colour_at(timeline, on_stack(timeline, POST, 2)) == COLOURS[POST]
    assert colour_at(timeline, on_stack(timeline, RAIL, 0)) != COLOURS[RAIL]

    with qtbot.waitSignal(panel.part_selected) as chosen:
        click(diagrams.steps, on_bar(diagrams.steps, 0, 5800))
    assert (chosen.args, selected(panel)) == ([-1], (0, None))
    assert "5 × 1000 mm (Rail) → A" in diagrams.summary.text()


def test_clicking_a_stack_lights_its_pieces(panel, show):
    diagrams = show(small_plan())
    click(diagrams.timeline, on_stack(diagrams.timeline, RAIL, 1))
    assert selected(panel) == (1, RAIL)
    assert colour_at(diagrams.steps, on_bar(diagrams.steps, 0, 100)) == COLOURS[RAIL]
    assert colour_at(diagrams.steps, on_bar(diagrams.steps, 3, 100)) != COLOURS[SILL]


def test_a_shared_stack_selects_the_part_that_the_step_cuts(panel, show):
    timeline = show(small_plan(stack_by=StackBy.ORDER)).timeline
    click(timeline, on_stack(timeline, RAIL, 2))
    assert selected(panel) == (2, POST)
    tip = hover(timeline, on_stack(timeline, RAIL, 0))
    assert "Order PO-1, 17 pieces" in tip
    assert "12 × 1000 mm (Rail)" in tip


def test_a_part_selected_elsewhere_comes_into_view_without_an_echo(qtbot, panel, show):
    diagrams = show(long_plan(400))
    with qtbot.assertNotEmitted(panel.part_selected):
        panel.select_part(300)
    assert 300 in diagrams.steps.steps_in_view()
    assert diagrams.timeline.left <= 300 < diagrams.timeline.left + diagrams.timeline.span
    panel.select_part(9999)
    assert selected(panel) == (None, None)


def test_hovering_tells_of_pieces_rests_steps_and_stacks(show):
    diagrams = show(small_plan())
    steps, timeline = diagrams.steps, diagrams.timeline
    piece = hover(steps, on_bar(steps, 1, 2500))
    assert piece.startswith("<b>Post</b> & co · 1500 mm")
    assert "At B from step 2 to step 3" in piece
    assert "From 2070 mm to 3570 mm along the bar" in piece
    assert hover(steps, on_bar(steps, 2, 5500)) == "Offcut 1370 mm"
    assert hover(steps, on_bar(steps, 0, 25)) == "Trim 50 mm"
    step = hover(steps, QPoint(5, on_bar(steps, 1, 0).y()))
    assert "A is complete: count 12 and clear it" in step
    assert "2 stacks are open" in step
    assert "At A during step 3" in hover(timeline, on_stack(timeline, CLIP, 2))


def test_a_carried_stack_keeps_its_place_in_the_timeline(panel, show):
    plan = small_plan()
    job = replace(plan.job, underway=Underway(made=(5,), open_stacks=(OpenStack(RAIL, 2, 5),)))
    rest = (Step("Oak", 0, 1, (Cut(RAIL, 5),)), *plan.steps[1:])
    timeline = show(replace(plan, job=job, steps=rest)).timeline
    assert "Keep the stack at C: Rail, 5 of 12" in hover(timeline, on_stack(timeline, RAIL, 0))
    click(timeline, on_stack(timeline, RAIL, 0))
    assert selected(panel) == (0, RAIL)


def test_keys_walk_through_steps_and_their_parts(qtbot, panel, show):
    steps = show(small_plan()).steps
    for key, expected in (
        (Key.Key_Down, (0, None)),
        (Key.Key_Down, (1, None)),
        (Key.Key_Right, (1, RAIL)),
        (Key.Key_Right, (1, POST)),
        (Key.Key_Right, (1, POST)),
        (Key.Key_Left, (1, RAIL)),
        (Key.Key_End, (3, None)),
        (Key.Key_Down, (3, None)),
        (Key.Key_Home, (0, None)),
        (Key.Key_Escape, (None, None)),
    ):
        qtbot.keyClick(steps, key)
        assert selected(panel) == expected, key


def test_keys_walk_along_a_place_and_across_places(qtbot, panel, show):
    timeline = show(small_plan()).timeline
    for key, expected in (
        (Key.Key_Right, (0, None)),
        (Key.Key_Down, (0, RAIL)),
        (Key.Key_Down, (0, RAIL)),
        (Key.Key_Right, (1, RAIL)),
        (Key.Key_Down, (1, POST)),
        (Key.Key_Right, (2, POST)),
        (Key.Key_Up, (2, CLIP)),
        (Key.Key_Right, (3, SILL)),
    ):
        qtbot.keyClick(timeline, key)
        assert selected(panel) == expected, key


def test_tab_goes_from_the_steps_to_the_timeline(qtbot, panel, show):
    diagrams = show(small_plan())
    panel.activateWindow()
    diagrams.steps.setFocus()
    qtbot.waitUntil(diagrams.steps.hasFocus)
    qtbot.keyClick(diagrams.steps, Key.Key_Tab)
    assert diagrams.timeline.hasFocus()


def test_the_wheel_zooms_about_the_pointer_until_a_tiny_piece_can_be_hit(panel, show):
    steps = show(small_plan()).steps
    clip = on_bar(steps, 2, 4587)
    before = steps.position_at(clip.x())
    roll(steps, 30, Modifier.ControlModifier, clip)
    assert steps.position_at(clip.x()) == pytest.approx(before)
    assert steps.x_of(15 * MM) - steps.x_of(0) > 100
    click(steps, on_bar(steps, 2, 4587))
    assert selected(panel) == (2, CLIP)
    roll(steps, -60, Modifier.ControlModifier, clip)
    assert (steps.left, steps.span) == pytest.approx((0, 6000 * MM))


@pytest.mark.parametrize("name", ["steps", "timeline"])
def test_keys_and_buttons_zoom_and_scroll(qtbot, show, name):
    diagrams = show(long_plan(20))
    view, frame = getattr(diagrams, name), getattr(diagrams, f"{name}_frame")
    whole = view.span
    assert not frame.fit.isEnabled()
    qtbot.keyClick(view, Key.Key_Plus)
    frame.zoom_in.click()
    assert view.span == pytest.approx(whole / 2.25)
    left = view.left
    qtbot.keyClick(view, Key.Key_Right, Modifier.ShiftModifier)
    assert view.left > left
    view.across.setValue(view.across.maximum())
    assert view.left + view.span == pytest.approx(whole, rel=1e-3)
    qtbot.keyClick(view, Key.Key_0)
    assert (view.left, view.span) == pytest.approx((0, whole))
    assert not view.across.isVisible()


def test_dragging_scrolls_and_selects_nothing(qtbot, panel, show):
    steps = show(long_plan(40)).steps
    qtbot.mousePress(steps.surface, Qt.MouseButton.LeftButton, pos=QPoint(300, 200))
    for y in (180, 150, 100):
        qtbot.wait(15)
        qtbot.mouseMove(steps.surface, QPoint(300, y))
    qtbot.mouseRelease(steps.surface, Qt.MouseButton.LeftButton, pos=QPoint(300, 100))
    assert steps.top == steps.down.value() == 100
    assert selected(panel) == (None, None)


def test_the_timeline_keeps_abreast_of_the_steps_but_holds_still_under_a_click(panel, show):
    diagrams = show(long_plan(400))
    steps, timeline = diagrams.steps, diagrams.timeline
    roll(steps, -10_000)
    assert steps.steps_in_view()[-1] == 399
    assert timeline.left + timeline.span == pytest.approx(400)
    roll(timeline, 8)
    left = timeline.left
    click(timeline, QPoint(round(timeline.area.right()) - 60, 10))
    assert panel.selection.step in steps.steps_in_view()
    assert timeline.left == pytest.approx(left)


def test_only_the_steps_in_view_are_painted(monkeypatch, show):
    steps = show(long_plan(2000)).steps
    steps.reveal_step(1500)
    painted, paint_bar = [], steps_module.paint_bar

    def counting(painter, rect, *args, **options):
        painted.append(rect)
        return paint_bar(painter, rect, *args, **options)

    monkeypatch.setattr(steps_module, "paint_bar", counting)
    steps.surface.grab()
    assert steps.bar_rect(1500) in painted
    assert len(painted) <= steps.surface.height() / steps.row_height + 2


def test_a_lit_stack_shows_even_where_thousands_share_the_width(panel, show):
    timeline = show(long_plan(3000)).timeline
    timeline.fit()
    panel.select_part(1234)
    rect = timeline.stack_rect(timeline.index.plan.stack_for(1234))
    edge = QPoint(round(rect.left()) + 1, round(rect.center().y()))
    assert colour_at(timeline, edge) == timeline.palette().text().color().name().upper()


def test_many_places_scroll_and_leave_the_steps_their_room(panel, show):
    diagrams = show(long_plan(80, stacks=40))
    timeline = diagrams.timeline
    assert diagrams.steps.height() > timeline.height()
    panel.select_part(39)
    assert timeline.top > 0
    rect = timeline.stack_rect(timeline.index.plan.stack_for(39))
    assert timeline.area.top() <= rect.top() < rect.bottom() <= timeline.area.bottom()


def test_steps_that_are_done_fade_and_the_next_comes_into_view(panel, show):
    steps = show(long_plan(60)).steps
    panel.set_steps_done(30)
    assert 30 in steps.steps_in_view()
    for step, faded in ((29, True), (30, False)):
        colour = part_colours(steps.index.plan.job)[steps.index.parts_in(step)[0]]
        assert (colour_at(steps, on_bar(steps, step, 45)) != colour) is faded


def test_diagrams_follow_a_change_of_theme(qtbot, panel, show):
    diagrams = show(small_plan())
    palette = QPalette(panel.palette())
    palette.setColor(QPalette.ColorRole.Base, QColor("#191B1F"))
    panel.setPalette(palette)
    assert colour_at(diagrams.steps, QPoint(2, 2)) == "#191B1F"
    assert colour_at(diagrams.timeline, QPoint(2, 2)) == "#191B1F"


def test_a_better_plan_reaches_the_screen_a_few_steps_at_a_time(qtbot, monkeypatch, panel, show):
    panel.resize(850, 1100)
    qtbot.wait(50)  # As in the program, the panel stands empty before its first plan.
    plan = long_plan(40)
    steps = show(plan).steps
    qtbot.wait(100)
    paints, draw = [], steps.draw

    def recording(painter, exposed):
        paints.append(exposed.toAlignedRect())
        draw(painter, exposed)

    monkeypatch.setattr(steps, "draw", recording)
    panel.show_plan(replace(plan, steps=(plan.steps[0], *plan.steps)))
    whole = QRegion(steps.surface.rect())
    qtbot.waitUntil(lambda: whole.subtracted(reduce(QRegion.united, paints, QRegion())).isEmpty())
    assert max(rect.height() for rect in paints) < steps.surface.height()


@pytest.mark.parametrize("seed", range(2))
def test_any_use_at_any_size_keeps_the_view_and_the_selection_within_the_plan(
    qtbot, panel, show, seed
):
    rng = random.Random(seed)
    plans = [small_plan(uncut=True, stack_by=by) for by in StackBy]
    plans += [long_plan(1), long_plan(90, stacks=30), long_plan(90, stacks=30, seed=2)]
    plans += [replace(plans[-1], steps=plans[-1].steps[:9]), replace(plans[-1], steps=())]
    diagrams = show(plans[0])
    keys = [
        "Up",
        "Down",
        "Left",
        "Right",
        "Home",
        "End",
        "PageUp",
        "PageDown",
        "Plus",
        "Minus",
        "0",
        "Escape",
    ]
    modifiers = Modifier.NoModifier, Modifier.ShiftModifier, Modifier.ControlModifier
    for _ in range(150):
        view, plan = rng.choice((diagrams.steps, diagrams.timeline)), panel.index.plan
        point = QPoint(rng.randint(1, view.surface.width()), rng.randint(1, view.surface.height()))
        match rng.randrange(10 if plan.steps else 2):
            case 0:
                panel.show_plan(rng.choice(plans))
            case 1:
                panel.select_part(rng.randrange(100))
            case 2:
                panel.resize(rng.randrange(200, 1400), rng.randrange(200, 900))
            case 3:
                click(view, point)
            case 4:
                view.tip_at(QPointF(point))
            case 5:
                roll(view, rng.uniform(-9, 9), rng.choice(modifiers), point)
            case _:
                qtbot.keyClick(view, Key[f"Key_{rng.choice(keys)}"], rng.choice(modifiers[:2]))
        view.surface.grab()
        plan = panel.index.plan
        assert panel.selection.step in (None, *range(len(plan.steps)))
        assert panel.selection.part in (None, *range(len(plan.job.parts)))
        assert view.x_of(0) <= view.area.left() + 0.01
        assert 0 <= view.top == view.down.value() <= view.down.maximum()
