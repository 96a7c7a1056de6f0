"""How long a change by hand to a plan of 1,000 steps takes to be on screen, and a repair.

The time runs from the key or the mouse button until the figures and both diagrams are painted.
"""

import os
import random
import statistics
import sys
import tempfile
import time
from dataclasses import replace
from functools import partial
from pathlib import Path

os.environ.setdefault("QT_QPA_PLATFORM", "offscreen")
sys.path.insert(0, str(Path(__file__).parents[2]))

from PySide6.QtCore import QEvent, QObject, QPoint, Qt
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QApplication

from cutstack_gui.cutting import Progress
from cutstack_gui.cutting.by_hand import PlanEditor
from cutstack_gui.cutting.label_changes import assumed_labels
from cutstack_gui.cutting.repair import repair
from cutstack_gui.draft.draft import Draft
from cutstack_gui.storage.job_file import SavedJob
from cutstack_gui.storage.on_paper import OnPaper
from cutstack_gui.window.app import make_application
from cutstack_gui.window.by_hand.carry import Carry, Spot
from cutstack_gui.window.controller import AppController
from solver import Job, Part, Plan, Settings, Stock, check, solve

MM = 10**6
STEPS, ROUNDS, TARGET_MS = 1000, 20, 100
AIMING_MS = 100  # between reaching a spot and letting go
LEFT, CONTROL = Qt.MouseButton.LeftButton, Qt.KeyboardModifier.ControlModifier


def plan_of_a_thousand_steps(angle, lines=1500, quantities=(20, 200)):
    """The solver's first 1,000 steps for a large order, with a stack to spare for changes."""
    dice = random.Random(1)
    parts = [
        Part(
            f"P{n}",
            dice.randrange(300, 2500) * MM,
            dice.randint(*quantities),
            "Alu",
            "",
            angle,
            angle,
        )
        for n in range(lines)
    ]
    settings = Settings(kerf=3 * MM, max_stacks=4, min_offcut=500 * MM)
    whole = solve(Job(parts, [Stock(6000 * MM)], settings), iterations=1)
    steps = whole.steps[:STEPS]
    assert len(steps) == STEPS, len(steps)
    pieces = Plan(whole.job, steps).pieces
    kept = {old: new for new, old in enumerate(row for row, n in enumerate(pieces) if n)}
    parts = [replace(parts[row], quantity=pieces[row]) for row in kept]
    steps = (replace(s, cuts=tuple(replace(c, part=kept[c.part]) for c in s.cuts)) for s in steps)
    plan = Plan(Job(parts, whole.job.stock, replace(settings, max_stacks=5)), tuple(steps))
    check(plan)
    return plan


class Screen(QObject):
    def __init__(self, window):
        super().__init__()
        diagrams = window.plan.diagrams
        self._surfaces, self._unpainted = (diagrams.steps.surface, diagrams.timeline.surface), set()
        for surface in self._surfaces:
            surface.installEventFilter(self)

    def eventFilter(self, watched, event):
        if event.type() is QEvent.Type.Paint and event.rect().height() >= watched.height():
            self._unpainted.discard(watched)
        return False

    def milliseconds(self, act, surfaces=2):
        QTest.qWait(60)
        self._unpainted, started = set(self._surfaces[:surfaces]), time.perf_counter()
        act()
        while self._unpainted:
            QApplication.processEvents()
        return 1000 * (time.perf_counter() - started)


def changes(window, screen, at):
    """Each that is possible at this step, as its name and its time."""
    document, steps = window.document, window.plan.diagrams.steps

    def changed(name, act):
        before = document.plan
        taken = screen.milliseconds(lambda: (act(), steps.redraw(), timeline.redraw()))
        return [(name, taken)] * (document.plan is not before)

    def key(name, key):
        window.plan.selection.select(at, None)
        return changed(name, lambda: QTest.keyClick(steps, key, CONTROL))

    timeline = window.plan.diagrams.timeline
    steps.setFocus()
    yield from key("moving a step", Qt.Key.Key_Down)
    yield from key("locking a step", Qt.Key.Key_K)
    yield from key("undo", Qt.Key.Key_Z)
    plan, in_view = document.plan, steps.steps_in_view()[1:-1]
    homes = (Spot(row, n) for row in in_view for n in range(plan.steps[row].pieces_per_bar))
    carries = (Carry(PlanEditor(plan, document.progress), home) for home in homes)
    ways = ((carry.home, spot) for carry in carries for spot in carry.fitting(in_view))

    def point(spot):
        bar, pieces = steps.bar_rect(spot.step), plan.layout(plan.steps[spot.step])
        piece = None if spot.along is None else pieces[spot.along]
        x = steps.x_of((piece.start + piece.end) / 2) if piece else bar.right() - 2
        return QPoint(round(x), round(bar.center().y()))

    if way := next(ways, None):
        start, end = map(point, way)
        QTest.mousePress(steps.surface, LEFT, pos=start)
        lift = partial(QTest.mouseMove, steps.surface, start + QPoint(15, 0))
        yield "showing where a piece fits", screen.milliseconds(lift, surfaces=1)
        QTest.mouseMove(steps.surface, end)
        QTest.qWait(AIMING_MS)
        yield from changed(
            "dropping a piece", partial(QTest.mouseRelease, steps.surface, LEFT, pos=end)
        )


def report(name, times, target=TARGET_MS):
    """The verdict goes by the median. The longest times vary severalfold between runs."""
    median = statistics.median(times)
    print(f"  {name:28} median {median:5.1f} ms, longest {max(times):5.1f} ms", end="")
    if target is None:
        print()
        return True
    within = f"{sum(each <= target for each in times)} of {len(times)} within {target} ms"
    print(f", {within}: {'ok' if median <= target else 'MISSED'}")
    return median <= target


def repairs(plan):
    for bars in range(50, plan.bars, plan.bars // ROUNDS):
        progress = Progress(bars).spoil(plan.steps[0].cuts[0].part)
        started = time.perf_counter()
        assert repair(plan, progress).replacements
        yield 1000 * (time.perf_counter() - started)


def main():
    make_application()
    controller, results = AppController(), []
    window = controller.window
    window.setWindowState(Qt.WindowState.WindowNoState)
    window.resize(1920, 1080)
    screen = Screen(window)
    square = plan_of_a_thousand_steps(90)
    for name, plan, cut in (
        ("square", square, 0),
        ("mitred", plan_of_a_thousand_steps(45), 0),
        ("square, printed and being cut", square, 10),
        ("square, a few of each part", plan_of_a_thousand_steps(90, 3500, (2, 30)), 0),
    ):
        print(f"{STEPS:,} steps, {len(plan.job.parts):,} parts, {name}")
        printed = OnPaper()
        if cut:
            printed = OnPaper(window.printing.assumed_sheets(plan, "Bench"), assumed_labels(plan))
        saved = SavedJob(Draft.of(plan.job), "Bench", plan, Progress(cut), printed=printed)
        controller.document.load(saved)
        QTest.qWait(1000)
        while window.standing.usual.busy:
            QTest.qWait(100)
        times = {}
        for at in range(20, STEPS - 20, STEPS // ROUNDS):
            for change, taken in changes(window, screen, at):
                times.setdefault(change, []).append(taken)
        assert len(times) == 5, times.keys()
        results += [report(change, each) for change, each in times.items()]
        report("working out a repair", list(repairs(plan)), target=None)
    window.shut_down()
    controller.recovery.close()
    return 0 if all(results) else 1


if __name__ == "__main__":
    with tempfile.TemporaryDirectory(ignore_cleanup_errors=True) as home:
        os.environ["CUTSTACK_HOME"] = home
        sys.exit(main())
