"""Plans built by hand, and ways to use a diagram as an operator does."""

import random
from fractions import Fraction

from PySide6.QtCore import QEvent, QPoint, QPointF, Qt
from PySide6.QtGui import QHelpEvent, QTextDocumentFragment, QWheelEvent
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QApplication, QToolTip

from solver import Cut, Job, Part, Plan, Settings, Step, Stock, Uncut, UncutReason, check

MM = 10**6
RAIL, POST, CLIP, SILL, RIDGE = range(5)


def small_plan(*, uncut=False, bound=0, **settings):
    """Rail stands at A for steps 1-2, Post at B for 2-3, Clip at A for 3, and Sill at A for 4."""
    parts = [
        Part("Rail", 1000 * MM, 12, "Oak", "PO-1"),
        Part("<b>Post</b> & co", 1500 * MM, 5, "Oak", "PO-1"),
        Part("Clip", 15 * MM, 2, "Oak", "PO-2"),
        Part("Sill", 2500 * MM, 1, "Oak", "PO-2"),
    ]
    if uncut:
        parts.append(Part("<i>Ridge</i>", 7000 * MM, 3, "Oak"))
    saw = {"kerf": 10 * MM, "trim_start": 50 * MM, "max_stacks": 3, "min_offcut": 1000 * MM}
    job = Job(parts, [Stock(6000 * MM), Stock(3000 * MM)], Settings(**saw | settings))
    steps = (
        Step("Oak", 0, 2, (Cut(RAIL, 5),)),
        Step("Oak", 0, 1, (Cut(RAIL, 2), Cut(POST, 2))),
        Step("Oak", 0, 1, (Cut(POST, 3), Cut(CLIP, 2))),
        Step("Oak", 1, 1, (Cut(SILL, 1),)),
    )
    missing = (Uncut(RIDGE, 3, UncutReason.TOO_LONG),) if uncut else ()
    plan = Plan(job, steps, missing, Fraction(bound))
    check(plan)
    return plan


def long_plan(steps, *, stacks=4, kinds_per_bar=4, seed=1):
    """Each step starts one part, which stays open for `stacks` steps."""
    rng = random.Random(seed)
    longest = 5900 // (2 * kinds_per_bar) - 4
    made, rows = [0] * steps, []
    for position in range(steps):
        oldest = max(0, position - stacks + 1)
        fed = dict.fromkeys([oldest, *range(position, oldest, -1)][:kinds_per_bar])
        step = Step("Steel", 0, rng.randint(1, 9), tuple(Cut(part, 2) for part in fed))
        for cut in step.cuts:
            made[cut.part] += cut.count * step.repeat
        rows.append(step)
    parts = [
        Part(f"Mark {index + 1}", rng.randint(longest * 3 // 4, longest) * MM, count, "Steel")
        for index, count in enumerate(made)
    ]
    saw = Settings(kerf=4 * MM, trim_start=20 * MM, max_stacks=stacks)
    return Plan(Job(parts, [Stock(6000 * MM)], saw), tuple(rows))


def on_bar(steps, step, millimetres):
    return QPoint(round(steps.x_of(millimetres * MM)), round(steps.bar_rect(step).center().y()))


def click(view, point):
    QTest.mouseClick(view.surface, Qt.MouseButton.LeftButton, pos=point)


def hover(view, point):
    """The words of the tooltip that shows."""
    event = QHelpEvent(QEvent.Type.ToolTip, point, view.surface.mapToGlobal(point))
    QApplication.sendEvent(view.surface, event)
    words = QTextDocumentFragment.fromHtml(QToolTip.text()).toPlainText()
    QToolTip.hideText()
    return words


def roll(view, notches, modifier=Qt.KeyboardModifier.NoModifier, at=None):
    point = QPointF(at or view.surface.rect().center())
    event = QWheelEvent(
        point,
        view.surface.mapToGlobal(point),
        QPoint(),
        QPoint(0, round(120 * notches)),
        Qt.MouseButton.NoButton,
        modifier,
        Qt.ScrollPhase.NoScrollPhase,
        False,
    )
    QApplication.sendEvent(view.surface, event)


def painting(diagrams):
    return diagrams.isVisible() and diagrams.updatesEnabled()


def colour_at(view, point):
    return view.surface.grab().toImage().pixelColor(point).name().upper()
