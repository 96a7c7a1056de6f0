"""Instances in BPPLIB's text form, by CutStack and, where it is installed, by PackingSolver.

A file holds the number of lines, the bar's length, and then on each line a length and perhaps a
quantity. Its folder names its group. Prints a Markdown table, and where their bars differ.
"""

import argparse
import runpy
from collections import Counter, defaultdict
from importlib.util import find_spec
from pathlib import Path
from statistics import median

from solver import Job, Method, Part, Stock, Unit

METHODS = runpy.run_path(str(Path(__file__).with_name("bench_methods.py")))
MM = Unit.MM.nanometres


def read_instance(path):
    lines = [line.split() for line in path.read_text().splitlines() if line.strip()]
    try:
        (count,), (bar,), *items = ([int(number) for number in line] for line in lines)
    except ValueError:
        raise SystemExit(f"{path}: expected a count, a bar's length and whole numbers") from None
    if count != len(items) or any(len(item) > 2 for item in items):
        raise SystemExit(f"{path}: expected {count} lines, each a length and perhaps a quantity")
    quantities = Counter()
    for length, *quantity in items:
        quantities[length] += quantity[0] if quantity else 1
    parts = [Part(str(length), length * MM, n) for length, n in quantities.items()]
    return Job(parts, [Stock(bar * MM)])


def cells(results, bounds):
    """Its bars, how often it meets the higher of all bounds, and when it had its fewest bars."""
    met = sum(result.bars <= bound for result, bound in zip(results, bounds, strict=True))
    reached = median(result.reached for result in results)
    return f"{sum(result.bars for result in results):,} | {met} | {reached:.2f}"


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("paths", type=Path, nargs="+", help="files, or folders of .txt files")
    parser.add_argument("--seconds", type=float, default=3, help="the time limit of each run")
    parser.add_argument("--stacks", type=int, help="CutStack's limit; PackingSolver has none")
    options = parser.parse_args()
    run, seconds = METHODS["run_cutstack"], options.seconds
    runs = {"CutStack": lambda job: run(job, Method.INTEGRATED, options.stacks, seconds)}
    if find_spec("packingsolver"):
        runs["PackingSolver"] = lambda job: METHODS["run_packingsolver"](job, seconds)
    groups, differing = defaultdict(list), []
    for given in options.paths:
        for path in sorted(given.rglob("*.txt")) if given.is_dir() else [given]:
            job = read_instance(path)
            results = [run_one(job) for run_one in runs.values()]
            groups[path.parent.name].append(results)
            if len({result.bars for result in results}) > 1:
                differing.append(f"{path.stem}: " + " against ".join(str(r.bars) for r in results))
    groups["All"] = [results for group in list(groups.values()) for results in group]
    headings = " | ".join(f"{name}: bars | at the bound | after, s" for name in runs)
    print(f"| Group | Jobs | {headings} |\n" + "| --- " * (2 + 3 * len(runs)) + "|")
    for name, group in groups.items():
        bounds = [max(result.bound for result in results) for results in group]
        figures = " | ".join(cells(own, bounds) for own in zip(*group, strict=True))
        print(f"| {name} | {len(group)} | {figures} |")
    print("", *differing, sep="\n")


if __name__ == "__main__":
    main()
