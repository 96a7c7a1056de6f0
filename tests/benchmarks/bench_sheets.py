"""Time and memory for the sheets of a 1,000-step plan, and the time of the other exports."""

import resource
import sys
import tempfile
import time
from pathlib import Path

sys.path.insert(0, str(Path(__file__).parents[2]))

from cutstack_gui.reports.exports.saw_csv import write_saw_csv
from cutstack_gui.reports.exports.workbook import write_workbook
from cutstack_gui.reports.labels.document import write_labels
from cutstack_gui.reports.sheets import write_printout
from tests.reports.plans import chain


def seconds(write, *arguments, **options):
    start = time.perf_counter()
    write(*arguments, **options)
    return time.perf_counter() - start


def main():
    plan = chain(1000)
    with tempfile.TemporaryDirectory() as folder:
        path = Path(folder, "output")
        taken = seconds(write_printout, plan, path, title="Benchmark")
        peak = resource.getrusage(resource.RUSAGE_SELF).ru_maxrss
        megabytes = peak / (2**20 if sys.platform == "darwin" else 2**10)
        print(f"Sheets, 1,000 steps    {taken:6.1f} s    target: under 10 s")
        print(f"  peak memory          {megabytes:6.0f} MB   target: under 300 MB")
        print(f"  file                 {path.stat().st_size / 2**20:6.1f} MB")
        print(f"Workbook               {seconds(write_workbook, plan, path, title=''):6.1f} s")
        print(f"CSV                    {seconds(write_saw_csv, plan, path):6.1f} s")
        labels = seconds(write_labels, plan, path, title="", kind="stacks")
        print(f"Labels, {len(plan.stacks):,} stacks   {labels:6.1f} s")


if __name__ == "__main__":
    main()
