from datetime import timedelta

from PySide6.QtCore import QPointF

from solver import Part
from tests.reports.plans import MM, one_part
from tests.reports.urgent_jobs import MONDAY, dated_plan, one_a_step


def flags_on(timeline):
    timeline.surface.grab()
    return {flag.text: flag for flag in timeline.flags}


def test_a_flag_stands_at_the_end_of_the_step_that_completes_the_work(panel, show):
    timeline = show(dated_plan()).timeline
    flags = flags_on(timeline)
    assert {text: flag.pole for text, flag in flags.items()} == {
        "Priority 2, Order W-9": timeline.x_of(1),
        "Due 3 Mar 2031, Order W-10": timeline.x_of(2),
    }
    row = timeline.header - timeline.line
    tip = timeline.tip_at(QPointF(flags["Due 3 Mar 2031, Order W-10"].left + 2, row))
    assert "Order W-10: complete after step 2" in tip
    assert "Due 7 Mar 2031: 1 piece not cut" in timeline.tip_at(QPointF(5, row))
    panel.selection.choose(1, None)
    assert panel.diagrams.summary.text().endswith("this step: Due 3 Mar 2031, Order W-10")


def test_customers_alone_take_no_room(show):
    plain = show(one_a_step(3)).timeline.header
    diagrams = show(one_a_step(3, order=lambda at: f"W-{at}"))
    timeline = diagrams.timeline
    assert (timeline.header, flags_on(timeline)) == (plain, {})
    assert "Order complete" in dict(diagrams.timeline_frame.legend.entries)
    assert "Order W-0: complete" in timeline.tip_at(QPointF(timeline.x_of(1), plain - 2))


def test_of_two_hundred_dates_some_are_named_and_zooming_names_any(show):
    timeline = show(one_a_step(200, due=lambda at: MONDAY + timedelta(at))).timeline
    timeline.fit()
    assert 3 <= len(flags_on(timeline)) < 20
    timeline.move_to(100, 4, 0)
    assert "Due 12 Jun 2031" in flags_on(timeline)


def test_nesting_without_a_height_is_pointed_out(panel, show):
    part = Part("Rail", 900 * MM, 2, "Alu", left=45)
    show(one_part(part, 2, nest_mitres=True))
    assert panel.remarks.no_height.isVisible()
    assert "Alu" in panel.remarks.no_height.label.text()
    show(one_part(part, 2, nest_mitres=True, height=50 * MM))
    assert not panel.remarks.isVisible()
