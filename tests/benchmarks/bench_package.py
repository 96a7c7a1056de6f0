"""The package's size and start-up. Build it first with `run.py package`. Needs Xvfb and xdotool."""

import statistics
import sys
import tempfile
import time
from pathlib import Path

sys.path.insert(0, str(Path(__file__).resolve().parents[2]))

from build_scripts.desktop import X11Desktop, running, virtual_screen, wait_for
from build_scripts.package import MAX_MEGABYTES, archive_path, megabytes
from build_scripts.smoke import Installation

RUNS = 7


def seconds_to_window(copy):
    with virtual_screen() as display:
        desktop, environment = X11Desktop(display), copy.environment(DISPLAY=display)
        started = time.perf_counter()
        with running([copy.programs / "cutstack-gui"], environment, copy.home):
            wait_for("the window", lambda: desktop.window("^CutStack"), pause=0.02)
            return time.perf_counter() - started


def main():
    with tempfile.TemporaryDirectory() as scratch:
        copy = Installation.unpack(Path(scratch))
        size = megabytes(copy.programs)
        print(f"unpacked     {size:6.0f} MB  (target: at most {MAX_MEGABYTES}, aim 150)")
        print(f"archive      {archive_path().stat().st_size / 1e6:6.0f} MB")
        times = [seconds_to_window(copy) for _ in range(RUNS)]
        print(
            f"window up    {statistics.median(times):6.2f} s   (target: at most 1.5; median of "
            f"{RUNS} with the files cached, slowest {max(times):.2f})"
        )


if __name__ == "__main__":
    main()
