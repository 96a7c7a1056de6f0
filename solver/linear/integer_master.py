"""The integer program over all patterns that a cheaper solution could use. It settles the cost."""

from collections import defaultdict
from collections.abc import Iterable
from math import gcd

from solver.clock import Clock
from solver.linear.column_generation import add_master_rows
from solver.linear.highs import Program
from solver.linear.surplus import remove_surplus
from solver.model.instance import Pattern
from solver.model.solution import PatternRun, Solution, count_bars


def solve_integer_master(
    start: Solution, patterns: Iterable[Pattern], clock: Clock, nodes: int
) -> tuple[Solution, bool]:
    """The cheapest solution found, in no useful sequence, and whether it is proven so.

    `start` cuts all of the demand. Its instance must allow no surplus.
    """
    instance, program = start.instance, Program()
    known = {(run.bar, run.cuts): run.repeat for run in start.runs}
    repeats = {p: program.variable(0, integer=True) for p in dict.fromkeys([*known, *patterns])}
    add_master_rows(program, instance, repeats, {})
    values = {repeats[pattern]: repeat for pattern, repeat in known.items()}
    # Most of the gap closes by branching on how many bars there are of each kind.
    step, taken = gcd(*(bar.cost for bar in instance.bars.values())), count_bars(start.runs)
    on_bar = defaultdict(list)
    for (bar, _), variable in repeats.items():
        on_bar[bar].append((variable, 1))
    for bar, terms in on_bar.items():
        total = program.variable(instance.bars[bar].cost // step, integer=True)
        program.row([*terms, (total, -1)], "<=", 0)
        values[total] = taken[bar]
    loaded = program.load()
    found = loaded.solve_integer(clock, values, nodes, small=True)
    if found is None:
        return start, False
    runs = [PatternRun(bar, found[index], cuts) for (bar, cuts), index in repeats.items()]
    solution = remove_surplus(instance, [run for run in runs if run.repeat])
    return (start, False) if solution.unmet else (solution, loaded.optimal)
