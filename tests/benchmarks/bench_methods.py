"""`integrated` and `two-stage` on the twelve CUTGEN1 classes, beside the paper's Table 2.

PackingSolver joins the run where it is installed. Prints Markdown tables of class means.
"""

import argparse
from dataclasses import replace
from importlib import import_module
from importlib.util import find_spec
from statistics import mean
from time import perf_counter
from typing import NamedTuple

from solver import Method, MethodError, Unit, generate, sequence, solve

MM = Unit.MM.nanometres
# Objective ("Custo"), bars, patterns, peak stacks and seconds. Classes 6 and 12 were not solved.
PAPER = {
    1: (40.63, 18.50, 4.25, 3.75, 11.65),
    2: (153.44, 118.67, 5.89, 3.78, 10.17),
    3: (106.80, 44.10, 8.40, 4.20, 270.76),
    4: (360.00, 246.30, 12.50, 4.40, 436.14),
    5: (290.90, 102.30, 17.10, 4.50, 6161.34),
    7: (85.30, 53.30, 5.90, 2.90, 3.06),
    8: (545.30, 506.40, 6.70, 3.10, 4.15),
    9: (206.10, 110.60, 11.60, 3.10, 69.58),
    10: (1149.50, 1025.90, 13.40, 3.10, 75.40),
    11: (473.12, 207.50, 20.50, 3.87, 7622.17),
}


class Result(NamedTuple):
    """`reached` is when the run first had as few bars as it ended with."""

    bars: float
    bound: float
    setups: float
    stacks: float
    seconds: float
    reached: float


def run_cutstack(job, method, stacks, seconds):
    job = replace(job, settings=replace(job.settings, max_stacks=stacks))
    reached, start = {}, perf_counter()
    plan = solve(
        job,
        method=method,
        time_limit=seconds,
        on_progress=lambda plan: reached.setdefault(plan.bars, perf_counter() - start),
    )
    bound, took = float(plan.cost_bound / job.bar_cost(0)), perf_counter() - start
    return Result(plan.bars, bound, plan.setups, plan.peak_stacks, took, reached[plan.bars])


def run_packingsolver(job, seconds):
    """Its patterns, in the best order that CutStack's sequencing finds in a further second."""
    library = import_module("packingsolver.onedimensional")
    builder = library.InstanceBuilder()
    builder.set_objective(library.Objective.BinPacking)
    builder.add_bin_type(job.stock[0].length // MM, copies=sum(p.quantity for p in job.parts))
    for part in job.parts:
        builder.add_item_type(part.length // MM, copies=part.quantity)
    reached, start = {}, perf_counter()

    def note(output):
        if output.solution.feasible():
            reached.setdefault(output.solution.number_of_bins(), perf_counter() - start)

    parameters = library.OptimizeParameters()
    parameters.time_limit, parameters.verbosity_level = seconds, 0
    parameters.new_solution_callback = note
    output = library.optimize(builder.build(), parameters)
    took, solution = perf_counter() - start, output.solution
    bins = map(solution.bin, range(solution.number_of_different_bins()))
    patterns = {tuple(sorted(item.item_type_id for item in each.items)) for each in bins}
    peak = sequence([set(pattern) for pattern in patterns], time_limit=1).peak_stacks
    bars = solution.number_of_bins()
    return Result(bars, output.bin_packing_bound, len(patterns), peak, took, reached[bars])


def contenders(options):
    seconds, stacks = options.seconds, options.stacks
    runs = {
        f"integrated, {stacks} stacks": lambda j: run_cutstack(
            j, Method.INTEGRATED, stacks, seconds
        ),
        "integrated, no limit": lambda j: run_cutstack(j, Method.INTEGRATED, None, seconds),
        "two-stage": lambda j: run_cutstack(j, Method.TWO_STAGE, None, seconds),
    }
    if find_spec("packingsolver"):
        runs["PackingSolver"] = lambda job: run_packingsolver(job, seconds)
    return runs


def print_row(group, name, results):
    if results:
        means = (f"{mean(column):.2f}" for column in zip(*results, strict=True))
        print(f"| {group} | {name} |", " | ".join(means), "|", flush=True)


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--seconds", type=float, default=2, help="the time limit of each run")
    parser.add_argument("--stacks", type=int, default=4)
    parser.add_argument("--instances", type=int, default=10, help="of each class")
    parser.add_argument("--classes", type=int, nargs="+", default=range(1, 13))
    options = parser.parse_args()
    solve(generate(7, 1), method=Method.TWO_STAGE)  # loads the libraries before any clock runs
    runs = contenders(options)
    overall = {name: [] for name in runs}
    print("| class | method | bars | bound | setups | stacks | seconds | bars reached at |")
    print("| --- " * 8 + "|")
    for number in options.classes:
        for name, run in runs.items():
            results = []
            for index in range(1, options.instances + 1):
                try:
                    results.append(run(generate(number, index)))
                except MethodError:
                    continue
            refused = options.instances - len(results)
            print_row(number, f"{name} ({refused} refused)" if refused else name, results)
            overall[name] += results
        if number in PAPER:
            _, bars, setups, stacks, seconds = PAPER[number]
            print(f"| {number} | paper | {bars} | | {setups} | {stacks} | {seconds} | |")
    for name, results in overall.items():
        print_row(f"all {len(results)}", name, results)
    if "PackingSolver" in overall:
        pairs = list(zip(overall["integrated, no limit"], overall["PackingSolver"], strict=True))
        ahead = sum((ours.bars, ours.reached) <= (its.bars, its.reached) for ours, its in pairs)
        print(f"\nFewer bars than PackingSolver, or as few no later: {ahead} of {len(pairs)} jobs.")


if __name__ == "__main__":
    main()
