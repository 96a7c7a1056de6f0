"""Plans built by hand, so that no test depends on which patterns the solver picks."""

import random
from collections import Counter
from dataclasses import replace
from datetime import date
from fractions import Fraction
from itertools import groupby

from solver import (
    Cut,
    Job,
    OpenStack,
    Part,
    Plan,
    Settings,
    Step,
    Stock,
    Turn,
    Uncut,
    UncutReason,
    Underway,
    Unit,
    check,
)

MM = Unit.MM.nanometres
INCH = Unit.IN.nanometres
LONG_LABEL = "Reinforcing profile for the left sash of the staircase door7"


def checked(job, steps, uncut=(), bound=0):
    """Each step is (stock, repeat, [(part, count), ...])."""
    plan = Plan(
        job,
        tuple(
            Step(job.parts[cuts[0][0]].material, stock, repeat, tuple(Cut(*cut) for cut in cuts))
            for stock, repeat, cuts in steps
        ),
        tuple(uncut),
        Fraction(bound),
    )
    check(plan)
    return plan


def workshop():
    """Two materials, a tiny piece, a long label, an offcut, and a part that is too long."""
    parts = [
        Part("Rail", 1180 * MM + MM // 2, 24, "Oak", "W-17"),
        Part("Stile", 2100 * MM, 6, "Oak", "W-17"),
        Part("Spacer", 15 * MM, 9, "Oak", "W-18"),
        Part(LONG_LABEL, 1450 * MM, 2, "Steel"),
        Part("Beam", 7000 * MM, 2, "Steel"),
    ]
    stock = [
        Stock(6000 * MM, cost=Fraction(25, 2), material="Oak"),
        Stock(5000 * MM, None, 40, "Steel"),
    ]
    saw = Settings(
        kerf=3 * MM, trim_start=10 * MM, trim_end=5 * MM, max_stacks=3, min_offcut=1000 * MM
    )
    steps = [
        (0, 3, [(1, 2), (0, 1), (2, 3)]),
        (0, 4, [(0, 5)]),
        (0, 1, [(0, 1)]),
        (1, 1, [(3, 2)]),
    ]
    return checked(Job(parts, stock, saw), steps, [Uncut(4, 2, UncutReason.TOO_LONG)], 125)


def one_part(part, per_bar, bar=6000 * MM, **saw):
    job = Job([part], [Stock(bar)], Settings(**saw))
    return checked(job, [(0, part.quantity // per_bar, [(0, per_bar)])])


def inch_job():
    parts = [Part("Header", 47 * INCH + 3 * INCH // 4, 4), Part("Shim", INCH // 64, 2)]
    job = Job(parts, [Stock(144 * INCH)], Settings(unit=Unit.IN, kerf=INCH // 8))
    return checked(job, [(0, 2, [(0, 2), (1, 1)])])


def replanned():
    """Rail stands at C with 10 of its 24. Stile stands at A but needs no more."""
    parts = [Part("Rail", 800 * MM, 24), Part("Stile", 900 * MM, 4), Part("Rush", 150 * MM, 2)]
    underway = Underway((10, 4), (), (OpenStack(0, 2, 10), OpenStack(1, 0, 4)))
    job = Job(parts, [Stock(6000 * MM)], Settings(max_stacks=3), underway)
    return checked(job, [(0, 2, [(0, 7), (2, 1)])])


def nothing_fits(lines=1):
    parts = [Part(f"Beam {i}", (7000 + i) * MM, 2) for i in range(lines)]
    uncut = [Uncut(i, 2, UncutReason.TOO_LONG) for i in range(lines)]
    return checked(Job(parts, [Stock(6000 * MM)]), [], uncut)


def chain(steps, places=4, seed=0):
    """Each step feeds `places` stacks, one of which it finishes."""
    chance = random.Random(seed)
    rows = [
        (0, chance.randint(1, 14), [(i + k, chance.randint(1, 2)) for k in range(places)])
        for i in range(steps)
    ]
    made = Counter()
    for _, repeat, cuts in rows:
        for part, count in cuts:
            made[part] += repeat * count
    longest = 2900 // places - 3
    parts = [
        Part(f"Mark {i}x", chance.randint(longest // 2, longest) * MM, n, "S355", f"Job {i // 9}")
        for i, n in sorted(made.items())
    ]
    saw = Settings(kerf=3 * MM, trim_start=10 * MM, max_stacks=places)
    return checked(Job(parts, [Stock(6000 * MM)], saw), rows)


def frames(**settings):
    """A job with mitres, urgent work and details, and a part that has none of them."""
    parts = [
        Part(
            "Head",
            1180 * MM,
            4,
            "Alu 40",
            "W-17",
            45,
            45,
            1,
            date(2031, 3, 4),
            {"Position": "F1", "Floor": "2nd"},
        ),
        Part("Rafter", 1180 * MM, 2, "Alu 40", "W-18", right=22.5, due=date(2031, 11, 20)),
        Part("Sill", 900 * MM, 3, "Alu 40", details={"Floor": "<b>3</b>", "R&D {no}": "=1+1"}),
        Part("Bead", 500 * MM, 2, "Alu 40"),
    ]
    job = Job(parts, [Stock(6000 * MM)], Settings(kerf=3 * MM, **settings))
    bars = [(Cut(0, 4), Cut(3, 2)), (Cut(1, 2), Cut(2, 3))]
    plan = Plan(job, tuple(Step("Alu 40", 0, 1, cuts) for cuts in bars))
    check(plan)
    return plan


def laid(parts, *bars, stock=6000 * MM, materials=(), **saw):
    """Each bar is a list of pieces: a part's index, or that with its `Turn`. It is cut once."""
    bars = [[(p, Turn.NONE) if isinstance(p, int) else p for p in bar] for bar in bars]
    made = Counter(part for bar in bars for part, _ in bar)
    parts = [replace(part, quantity=made[index]) for index, part in enumerate(parts)]
    steps = []
    for bar in bars:
        order, turns = zip(*bar, strict=True)
        cuts = tuple(Cut(part, len(list(same))) for part, same in groupby(order))
        turned = turns if set(turns) != {Turn.NONE} else ()
        steps.append(Step(parts[order[0]].material, 0, 1, cuts, turned))
    job = Job(parts, [Stock(stock)], Settings(**saw), material_table=materials)
    plan = Plan(job, tuple(steps))
    check(plan)
    return plan


def nested(**saw):
    """Rails take turns lying upside down, and recur after a post that lies end for end."""
    parts = [
        Part("Rail", 996 * MM, 1, "Alu 70", left=45, right=45),
        Part("Post", 600 * MM, 1, "Alu 70", left=90, right=45),
        Part("Bead", 500 * MM, 1, "Alu 70"),
    ]
    over = 0, Turn.UPSIDE_DOWN
    settings = {"kerf": 4 * MM, "trim_start": 10 * MM, "min_offcut": 300 * MM}
    settings |= {"height": 70 * MM, "turn": True, "nest_mitres": True}
    return laid(parts, [0, over, 0, over, (1, Turn.END_FOR_END), 0], [2, 2], **settings | saw)
