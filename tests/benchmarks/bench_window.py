"""How quickly the real window answers, during a search and with a very long order.

Runs on the display if there is one, and offscreen otherwise.
"""

import os
import random
import statistics
import sys
import tempfile
import time
from itertools import pairwise
from pathlib import Path

sys.path.insert(0, str(Path(__file__).parents[2]))

from PySide6.QtCore import QEventLoop, Qt, QTimer
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QApplication

from cutstack_gui.draft.draft import Draft
from cutstack_gui.storage.job_file import SavedJob, save_job
from cutstack_gui.storage.preferences import remembered
from cutstack_gui.window.app import make_application
from cutstack_gui.window.controller import AppController
from cutstack_gui.window.tradeoff import TradeoffDialog
from solver import Job, Part, Settings, Stock
from tests.window.plan.plans import long_plan, painting

MM = 10**6
SEARCHES = 5
LONG_ORDER = 10_000


def make_job(lines, seed):
    dice = random.Random(seed)
    parts = [
        Part(f"P{i}", dice.randrange(300, 3000) * MM, dice.randint(5, 60)) for i in range(lines)
    ]
    return Job(parts, [Stock(6000 * MM)], Settings(kerf=3 * MM, max_stacks=4))


def run_until(condition, seconds=60):
    """The longest time for which the event loop did not turn meanwhile."""
    loop, ticks = QEventLoop(), [time.perf_counter()]

    def tick():
        ticks.append(time.perf_counter())
        if condition() or ticks[-1] - ticks[0] > seconds:
            loop.quit()

    timer = QTimer(interval=2)
    timer.timeout.connect(tick)
    timer.start()
    loop.exec()
    timer.stop()
    return max(later - earlier for earlier, later in pairwise(ticks))


def idle(seconds):
    return run_until(lambda: False, seconds)


def time_search(window, seed, pause=1.5):
    window.document.load(SavedJob(Draft.of(make_job(40, seed))))
    panel = window.workspace.plan
    idle(pause)
    start = time.perf_counter()
    window.search.button.click()
    stalls = [time.perf_counter() - start]
    stalls.append(run_until(lambda: painting(panel.diagrams)))
    stalls.append(timed(lambda: None))
    first_plan = time.perf_counter() - start
    stalls.append(idle(1 + seed / 2))
    stop = None
    if window.optimiser.running:
        start = time.perf_counter()
        window.search.button.click()
        stalls.append(run_until(lambda: not window.optimiser.running))
        stop = time.perf_counter() - start
    return first_plan, stop, max(*stalls, idle(0.3))


def timed(action):
    """Including the drawing that follows."""
    start = time.perf_counter()
    action()
    QApplication.processEvents()
    return time.perf_counter() - start


def report(name, seconds, target):
    if not seconds:
        print(f"{name:<38} not measured: every search had already ended")
        return
    verdict = "ok" if max(seconds) <= target else "MISSED"
    middle, worst = (f"{1000 * pick(seconds):5.0f} ms" for pick in (statistics.median, max))
    print(f"{name:<38} median {middle}  worst {worst}  target {1000 * target:4.0f} ms  {verdict}")


def measure_searches(window):
    remembered.remember_search_seconds(60)
    first, _, stall = time_search(window, SEARCHES, pause=0.05)
    report("At start-up: first plan on screen", [first], 0.5)
    report("At start-up: longest stall", [stall], 0.1)
    first, stop, stall = zip(*(time_search(window, seed) for seed in range(SEARCHES)), strict=True)
    report("40 lines: first plan on screen", first, 0.5)
    report("40 lines: Stop answered", [seconds for seconds in stop if seconds is not None], 0.3)
    report("40 lines: longest stall", stall, 0.1)


def measure_search_view(window):
    window.document.load(SavedJob(Draft.of(make_job(40, 0))))
    window.search.button.click()
    idle(0.5)
    report("40 lines: open the search view", [timed(window.commands["search_view"].trigger)], 0.3)
    report("40 lines: stall with the search view", [idle(3)], 0.1)
    window.search_view.close()
    window.optimiser.stop()
    run_until(lambda: not window.optimiser.running)
    stall = run_until(lambda: not window.standing.usual.busy)
    report("40 lines: stall for usual practice", [stall], 0.1)


def measure_tradeoff(window):
    dialog = TradeoffDialog(make_job(40, 0), None, window)
    QTimer.singleShot(10, dialog.show)
    report("40 lines: stall while comparing", [idle(4)], 0.1)
    dialog.reject()


def measure_long_order(window):
    window.document.load(SavedJob())
    window.type_order()
    table = window.order.parts
    parts = make_job(LONG_ORDER, 0).parts
    QApplication.clipboard().setText(
        "".join(f"{part.label}\t{part.length // MM}\t{part.quantity}\n" for part in parts)
    )

    def key(code):
        return timed(lambda: QTest.keyClick(table, code))

    def edit(row):
        return timed(lambda: table.rows.setData(table.rows.index(row, 2), "77"))

    name = f"{LONG_ORDER:,} lines: "
    report(name + "paste", [timed(table.paste)], 1)
    report(name + "page down", [key(Qt.Key.Key_PageDown) for _ in range(30)], 0.1)
    report(name + "edit a cell", [edit(row) for row in range(400, 420)], 0.1)
    report(name + "undo", [timed(window.order.undo) for _ in range(10)], 0.1)
    report(name + "sort", [timed(lambda n=n: table.sort_by(n)) for n in range(3)], 0.3)
    report(name + "stall while autosaving", [idle(2)], 0.1)


def measure_opening(window, path):
    plan = long_plan(LONG_ORDER)
    save_job(SavedJob(Draft.of(plan.job), plan=plan), path)
    window.document.load(SavedJob())
    start = time.perf_counter()
    QTimer.singleShot(10, lambda: window.open_file(path))
    diagrams = window.workspace.plan.diagrams
    stall = run_until(lambda: window.document.path == path and painting(diagrams))
    stall = max(stall, timed(lambda: None))
    report(f"{LONG_ORDER:,} steps: open the job", [time.perf_counter() - start], 2)
    report(f"{LONG_ORDER:,} steps: stall while opening", [stall, idle(0.5)], 0.3)
    stall = run_until(lambda: not window.standing.usual.busy)
    report(f"{LONG_ORDER:,} steps: stall for usual practice", [stall], 0.3)


def main():
    if sys.platform == "linux" and not (os.getenv("DISPLAY") or os.getenv("WAYLAND_DISPLAY")):
        os.environ["QT_QPA_PLATFORM"] = "offscreen"
    with tempfile.TemporaryDirectory() as home:
        os.environ["CUTSTACK_HOME"] = home
        make_application()
        controller = AppController()
        controller.window.showNormal()
        controller.window.resize(1366, 768)
        measure_searches(controller.window)
        measure_search_view(controller.window)
        measure_tradeoff(controller.window)
        measure_long_order(controller.window)
        measure_opening(controller.window, Path(home, "long.cutstack"))
        controller.window.document.load(SavedJob())
        controller.window.close()


if __name__ == "__main__":
    main()
