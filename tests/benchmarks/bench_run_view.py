"""How long the run view takes to answer a key, deep into a very large job."""

import os
import statistics
import time

os.environ.setdefault("QT_QPA_PLATFORM", "offscreen")

from PySide6.QtCore import Qt
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QApplication

from cutstack_gui.cutting import Progress, carry_over, job_to_plan
from cutstack_gui.window.run import RunView
from solver import Cut, Job, Part, Plan, Settings, Step, Stock

MM = 10**6
TARGET_MS = 100


def half_cut_and_replanned(lines):
    parts = [Part(f"P{n}", (400 + n % 900) * MM, 8, "Alu") for n in range(lines)]
    job = Job(parts, [Stock(6000 * MM)], Settings(max_stacks=2))
    steps = tuple(Step("Alu", 0, 2, (Cut(n, 2), Cut((n + 1) % lines, 2))) for n in range(lines))
    first, progress = Plan(job, steps), Progress(2)
    return Plan(job_to_plan(job, first, progress), steps[1:]), carry_over(first, progress)


def main():
    app = QApplication([])
    for lines in 40, 1000, 10_000:
        plan, progress = half_cut_and_replanned(lines)
        view = RunView(plan, Progress(plan.bars - 20, earlier=progress.earlier), "Benchmark")
        view.show()
        QTest.qWaitForWindowActive(view)
        times = []
        for key in [Qt.Key.Key_Space] * 15 + [Qt.Key.Key_Backspace] * 5:
            start = time.perf_counter()
            QTest.keyClick(view, key)
            app.processEvents()
            times.append(1000 * (time.perf_counter() - start))
        assert view.progress.bars == plan.bars - 10
        figures = f"median {statistics.median(times):.0f} ms, longest {max(times):.0f} ms"
        print(f"{lines} lines: key to screen, {figures} (target {TARGET_MS} ms)")
        view.close()


if __name__ == "__main__":
    main()
