"""The milp method on the twelve CUTGEN1 classes, by the objective of Teixeira and Poldi's Table 2.

Prints a Markdown table of class means, with the paper's figures in brackets.
"""

import argparse
from dataclasses import replace
from fractions import Fraction
from statistics import mean

from solver import Method, generate, solve

# Objective ("Custo"), bars, patterns and peak stacks. Classes 6 and 12 were not solved.
PAPER = {
    1: (40.63, 18.50, 4.25, 3.75),
    2: (153.44, 118.67, 5.89, 3.78),
    3: (106.80, 44.10, 8.40, 4.20),
    4: (360.00, 246.30, 12.50, 4.40),
    5: (290.90, 102.30, 17.10, 4.50),
    7: (85.30, 53.30, 5.90, 2.90),
    8: (545.30, 506.40, 6.70, 3.10),
    9: (206.10, 110.60, 11.60, 3.10),
    10: (1149.50, 1025.90, 13.40, 3.10),
    11: (473.12, 207.50, 20.50, 3.87),
}
HEADINGS = (
    "Class",
    "Objective",
    "Paper's",
    "Difference",
    "Bars",
    "Positions",
    "Open stacks",
    "Patterns",
    "Peak stacks",
    "Bound on bars",
)


def figures(number, index, options):
    job = generate(number, index, seed=options.seed)
    job = replace(job, settings=replace(job.settings, surplus=Fraction(options.surplus)))
    plan = solve(job, method=Method.MILP, time_limit=options.seconds)
    terms, bound = plan.paper_objective, plan.cost_bound / job.bar_cost(0)
    counts = terms.positions, terms.open_stacks, plan.setups, plan.peak_stacks
    return float(terms.total), plan.bars, *counts, float(bound)


def beside(ours, theirs):
    return f"{ours:.1f}" + (f" ({theirs:.1f})" if theirs else "")


def row(number, results):
    total, bars, positions, open_stacks, patterns, peak, bound = map(
        mean, zip(*results, strict=True)
    )
    published, their_bars, their_patterns, their_peak = PAPER.get(number, (None,) * 4)
    return (
        str(number),
        f"{total:.1f}",
        f"{published:.1f}" if published else "unsolved",
        f"{total / published - 1:+.1%}" if published else "",
        beside(bars, their_bars),
        f"{positions:.1f}",
        f"{open_stacks:.1f}",
        beside(patterns, their_patterns),
        beside(peak, their_peak),
        f"{bound:.1f}",
    )


def print_row(cells):
    print("| " + " | ".join(cells) + " |", flush=True)


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--classes", type=int, nargs="+", default=range(1, 13))
    parser.add_argument("--jobs", type=int, default=10, help="of each class")
    parser.add_argument("--first", type=int, default=1, help="the index of the first job")
    parser.add_argument("--seed", type=int, default=1994, help="of the generator")
    parser.add_argument("--seconds", type=float, default=5, help="for each job")
    parser.add_argument("--surplus", type=int, default=1000, help="percent; the paper has no limit")
    options = parser.parse_args()
    indices = range(options.first, options.first + options.jobs)
    print_row(HEADINGS)
    print_row(["---"] * len(HEADINGS))
    for number in options.classes:
        print_row(row(number, [figures(number, index, options) for index in indices]))


if __name__ == "__main__":
    main()
