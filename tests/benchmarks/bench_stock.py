"""Time, memory and the gap to the proven bound where a job has thousands of stock lines.

Each job runs in a process of its own, so that its memory can be told. Prints a Markdown table.
"""

import runpy
from dataclasses import replace
from fractions import Fraction
from pathlib import Path
from random import Random

from solver import Job, Material, Part, Settings, Stock, Unit

MM = Unit.MM.nanometres
LINES, SECONDS = 4999, 2


def stock(*, count=None, priced=False, lengths=range(2000, 7000)):
    """A price is within a fifth of 1 cent a millimetre."""
    random = Random(0)
    sizes = [lengths[line % len(lengths)] for line in range(LINES)]
    prices = [Fraction(round(size * random.uniform(0.8, 1.2)), 100) for size in sizes]
    return [
        Stock(size * MM, count, price if priced else None)
        for size, price in zip(sizes, prices, strict=True)
    ]


def rack():
    """Offcuts at half price, beside new bars."""
    offcuts = stock(count=1, lengths=range(500, 5498))[1:]
    halved = (replace(bar, cost=Fraction(bar.length, 2 * MM), offcut=True) for bar in offcuts)
    return [Stock(6000 * MM), *halved]


def half_named(lines, materials):
    return [
        replace(bar, material=f"M{line % materials}") if line % 2 else bar
        for line, bar in enumerate(lines)
    ]


def job(materials, lines, bars, *, most=4, orders=0, own_kerfs=False, **settings):
    """So many part lines of each material, a kerf of 3 mm, trims, and room for four stacks."""
    random = Random(materials)
    parts = [
        Part(
            f"P{number}",
            random.randint(2000, 28_000) * MM // 10,
            random.randint(1, most),
            f"M{number // lines}",
            f"O{random.randrange(orders)}" if orders else "",
        )
        for number in range(materials * lines)
    ]
    table = [Material(f"M{n}", kerf=2 * MM + 1000 * n) for n in range(materials * own_kerfs)]
    saw = Settings(kerf=3 * MM, trim_start=10 * MM, max_stacks=4, **settings)
    return Job(parts, bars, saw, material_table=table)


CASES = {
    "2,000 materials of 1 line": lambda: job(2000, 1, stock()),
    "2,000 of 1, one bar of each length": lambda: job(2000, 1, stock(count=1)),
    "2,000 of 3, priced, a kerf each": lambda: job(2000, 3, stock(priced=True), own_kerfs=True),
    "2,000 of 3, five lengths in single bars": lambda: job(
        2000, 3, stock(count=1, lengths=range(3000, 8000, 1000))
    ),
    "2,000 of 2, stacks by 500 orders": lambda: job(
        2000, 2, stock(count=2), orders=500, stack_by="order"
    ),
    "200 of 5": lambda: job(200, 5, stock(), most=10),
    "200 of 5, priced, counted, half named": lambda: job(
        200, 5, half_named(stock(count=3, priced=True), 200), most=10
    ),
    "200 of 5, offcuts at half price": lambda: job(200, 5, rack(), most=10),
    "1 of 100, priced": lambda: job(1, 100, stock(priced=True), most=40),
    "1 of 100, offcuts at half price": lambda: job(1, 100, rack(), most=40),
    "1 of 1,000, too few bars": lambda: job(1, 1000, stock(count=1), most=40),
}


if __name__ == "__main__":
    main = runpy.run_path(str(Path(__file__).with_name("bench_jobs.py")))["main"]
    main(__file__, {name: (SECONDS, make) for name, make in CASES.items()})
