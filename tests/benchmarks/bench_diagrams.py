"""How long the plan's diagrams keep the window from answering, for a plan of 10,000 steps."""

import copy
import os
import statistics
import sys
import tempfile
import threading
import time
from itertools import pairwise
from pathlib import Path

os.environ.setdefault("QT_QPA_PLATFORM", "offscreen")
sys.path.insert(0, str(Path(__file__).parents[2]))

from PySide6.QtCore import QEventLoop, Qt, QTimer
from PySide6.QtTest import QTest

from cutstack_gui.window.app import make_application
from cutstack_gui.window.plan import PlanPanel
from solver import check
from tests.window.plan.plans import long_plan, painting, roll

STEPS = 10_000
FRAMES = 100
TARGET_MS = 100
PANEL_SIZE = 1350, 950  # Its share of a 1920 × 1080 screen.


def turns(act, finished):
    """Milliseconds between turns of the event loop, which does `act(turn)` on each."""
    loop, timer, times = QEventLoop(), QTimer(interval=1), [time.perf_counter()]

    def turn():
        times.append(time.perf_counter())
        if finished(len(times)):
            loop.quit()
        else:
            act(len(times))

    timer.timeout.connect(turn)
    timer.start()
    loop.exec()
    timer.stop()
    return [1000 * (after - before) for before, after in pairwise(times)]


def report(name, gaps):
    verdict = "ok" if max(gaps) <= TARGET_MS else "MISSED"
    median, longest = statistics.median(gaps), max(gaps)
    print(f"  {name:42} median {median:5.1f} ms, longest {longest:5.1f} ms", end="  ")
    print(f"(target {TARGET_MS} ms) {verdict}")
    return verdict == "ok"


def checked(plan):
    check(plan)
    return plan


def show(panel, plan):
    def on_screen(_):
        shown.append(panel.diagrams.steps.index.plan is plan and painting(panel.diagrams))
        return shown.count(True) > 5

    shown = []
    return turns(lambda turn: turn == 2 and panel.show_plan(plan), on_screen)


def measure(panel, plan):
    yield "showing the plan", show(panel, plan)
    steps, timeline = panel.diagrams.steps, panel.diagrams.timeline
    control = Qt.KeyboardModifier.ControlModifier

    def frames(act):
        return turns(act, lambda turn: turn > FRAMES)

    def drag(turn):
        steps.down.setValue(steps.down.maximum() * turn // FRAMES)

    def zoom(view, notches):
        return lambda turn: roll(view, notches if turn <= FRAMES / 2 else -notches, control)

    yield "wheel over the steps", frames(lambda turn: roll(steps, -1))
    yield "scroll bar from end to end", frames(drag)
    yield "zooming the steps in and out", frames(zoom(steps, 0.15))
    timeline.fit()
    yield "Page Up, whole timeline in view", frames(lambda _: QTest.keyClick(steps, Qt.Key_PageUp))
    yield "zooming the timeline in and out", frames(zoom(timeline, 0.3))
    yield "selecting parts", frames(lambda turn: panel.select_part(turn * 97 % STEPS))
    panel.select_part(None)
    timeline.zoom(100)
    yield "better plans, beside a busy Python thread", while_searching(panel, plan)


def while_searching(panel, plan):
    """A search that holds the interpreter as much as it can, and finds a plan on every turn."""
    over = threading.Event()

    def search():
        while not over.is_set():
            sum(range(1000))

    worker = threading.Thread(target=search)
    worker.start()
    gaps = turns(lambda _: panel.show_plan(copy.copy(plan)), lambda turn: turn > 3 * FRAMES)
    over.set()
    worker.join()
    return gaps


def main():
    make_application()
    panel = PlanPanel()
    panel.resize(*PANEL_SIZE)
    panel.show()
    print("From a cold start")
    results = [report("showing a 40-step plan", show(panel, checked(long_plan(40))))]
    for stacks, kinds in ((4, 4), (60, 20)):
        print(f"{STEPS:,} steps, {stacks} stacks, {2 * kinds} pieces a bar")
        plan = checked(long_plan(STEPS, stacks=stacks, kinds_per_bar=kinds))
        results += [report(name, gaps) for name, gaps in measure(panel, plan)]
    return 0 if all(results) else 1


if __name__ == "__main__":
    with tempfile.TemporaryDirectory(ignore_cleanup_errors=True) as home:
        os.environ["CUTSTACK_HOME"] = home
        sys.exit(main())
