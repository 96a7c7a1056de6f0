"""The gap to the proven bound on large jobs and on jobs with a shop's complications.

Each job runs in a process of its own, so that its memory can be told. Prints a Markdown table.
"""

import resource
import subprocess
import sys
from dataclasses import replace
from fractions import Fraction
from random import Random
from time import perf_counter

from solver import Job, Part, Settings, Stock, Unit, solve

MM = Unit.MM.nanometres
BAR = Stock(6000 * MM)


def job(lines, stock=(BAR,), *, longest=2800, most=40, materials=1, orders=0, **settings):
    """Random lengths from 200 mm in tenths, a kerf of 3 mm, and room for four stacks."""
    random = Random(lines)
    parts = [
        Part(
            f"P{number}",
            random.randint(2000, longest * 10) * MM // 10,
            random.randint(1, most),
            f"M{random.randrange(materials)}",
            f"O{random.randrange(orders)}" if orders else "",
        )
        for number in range(lines)
    ]
    return Job(parts, stock, Settings(kerf=3 * MM, max_stacks=4, **settings))


def mitred(square, **settings):
    """Mostly frames at 45°, in a profile 70 mm high that may be turned."""
    random = Random(0)
    shapes = [(45, 45)] * 3 + [(45, 90), (90, 90), (60, 60), (45, 135)]
    ends = random.choices(shapes, k=len(square.parts))
    parts = [replace(p, left=a, right=b) for p, (a, b) in zip(square.parts, ends, strict=True)]
    saw = replace(square.settings, height=70 * MM, turn=True, **settings)
    return replace(square, parts=parts, settings=saw)


def urgent(plain):
    """With five priorities."""
    random = Random(0)
    parts = [replace(part, priority=random.randint(1, 5)) for part in plain.parts]
    return replace(plain, parts=parts, settings=replace(plain.settings, urgent_first=True))


def rack():
    lengths = Random(0).sample(range(500, 4000), 80)
    return [BAR, *(Stock(n * MM, 1, Fraction(n, 2), offcut=True) for n in lengths)]


THREE_LENGTHS = [BAR, Stock(4800 * MM), Stock(7000 * MM, cost=Fraction(7200))]
COUNTED = [BAR, Stock(5000 * MM, 40, Fraction(4000)), Stock(7000 * MM, 30, Fraction(6000))]
CASES = {
    "100 lines": (3, lambda: job(100)),
    "1,000 lines": (10, lambda: job(1000)),
    "10,000 lines": (30, lambda: job(10_000)),
    "50,000 lines": (30, lambda: job(50_000)),
    "1,000 lines up to 4,800 mm": (10, lambda: job(1000, longest=4800)),
    "1,200 lines in 60 materials": (10, lambda: job(1200, materials=60)),
    "60 lines, three stock lengths": (3, lambda: job(60, THREE_LENGTHS)),
    "60 lines, 70 cheaper bars on hand": (3, lambda: job(60, COUNTED)),
    "40 lines, 80 offcuts at half price": (3, lambda: job(40, rack(), most=10)),
    "100 lines, stacks by 15 orders, 3 materials": (
        3,
        lambda: job(100, most=10, materials=3, orders=15, stack_by="order"),
    ),
    "1,500 lines, stacks by 40 orders, 5 materials": (
        10,
        lambda: job(1500, most=10, materials=5, orders=40, stack_by="order"),
    ),
    "1,000 mitred lines": (10, lambda: mitred(job(1000))),
    "1,000 mitred lines, nested": (10, lambda: mitred(job(1000), nest_mitres=True)),
    "10,000 mitred lines, nested": (30, lambda: mitred(job(10_000), nest_mitres=True)),
    "1,000 lines, urgent first": (10, lambda: urgent(job(1000))),
    "1,200 lines in 60 materials, urgent first": (10, lambda: urgent(job(1200, materials=60))),
}


def measure(name, seconds, make):
    order, reports = make(), []
    start = perf_counter()
    plan = solve(order, time_limit=seconds, on_progress=lambda _: reports.append(perf_counter()))
    took, gap = perf_counter() - start, float(plan.cost / plan.cost_bound - 1)
    megabytes = resource.getrusage(resource.RUSAGE_SELF).ru_maxrss / 1024
    cells = [name, seconds, f"{took:.1f}", f"{reports[0] - start:.2f}", f"{plan.bars:,}"]
    cells += [f"{gap:.2%}", f"{plan.setups:,}", f"{megabytes:.0f}"]
    print("|", " | ".join(map(str, cells)), "|")


def main(script, cases):
    """With a case's name it measures that one; without, it calls the script for each."""
    if sys.argv[1:]:
        measure(sys.argv[1], *cases[sys.argv[1]])
        return
    print("| job | limit, s | took, s | first plan, s | bars | over the bound | setups | MB |")
    print("| --- " * 8 + "|", flush=True)
    for name in cases:
        subprocess.run([sys.executable, script, name], check=True)


if __name__ == "__main__":
    main(__file__, CASES)
