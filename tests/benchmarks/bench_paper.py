"""The milp method on the twelve CUTGEN1 classes, by the objective of Teixeira and Poldi's Table 2.

Prints a Markdown table of class means, with the paper's figures in brackets.
"""

import argparse
import runpy
from dataclasses import replace
from fractions import Fraction
from pathlib import Path
from statistics import mean

from solver import Method, generate, solve

PAPER = runpy.run_path(str(Path(__file__).with_name("bench_methods.py")))["PAPER"]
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
    published, their_bars, their_patterns, their_peak, _ = PAPER.get(number, (None,) * 5)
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
