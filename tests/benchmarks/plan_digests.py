"""Prints a digest of the plans for fixed seeds and iterations, a line for each search.

A change that is meant to keep the plans as they are must not change this output.
"""

from dataclasses import replace
from hashlib import sha256

from bench_jobs import COUNTED, THREE_LENGTHS, job, rack

from solver import generate, solve, tradeoff

JOBS = {
    **{f"class {number}": generate(number, 1) for number in (1, 4, 5, 7, 10, 11)},
    "three lengths": job(30, THREE_LENGTHS, surplus=10),
    "counted bars": job(30, COUNTED, setup_cost=500),
    "short stock": job(30, COUNTED[1:], max_pieces=4),
    "offcuts": job(20, rack(), most=10, min_offcut=10**9),
    "stacks by order": job(40, most=10, materials=3, orders=8, stack_by="order"),
    "rolling horizon": job(200, longest=4800),
}


def limited(base, stacks):
    return replace(base, settings=replace(base.settings, max_stacks=stacks))


def searches():
    for name, base in JOBS.items():
        for seed, stacks in enumerate((None, 1, 2, 4)):
            yield (
                f"{name}, {stacks} stacks",
                [solve(limited(base, stacks), seed=seed, iterations=16)],
            )
        yield f"{name}, trade-off", tradeoff(base, iterations=16)
        yield f"{name}, two-stage", [solve(limited(base, None), method="two-stage", iterations=2)]
    yield "milp", [solve(limited(job(5, most=6), 2), method="milp", iterations=5)]


def facts(plan):
    steps = [(s.stock, s.repeat, [(cut.part, cut.count) for cut in s.cuts]) for s in plan.steps]
    return steps, [(each.part, each.quantity) for each in plan.uncut], plan.cost_bound


if __name__ == "__main__":
    for title, plans in searches():
        text = repr([facts(plan) for plan in plans])
        print(sha256(text.encode()).hexdigest()[:12], title, flush=True)
