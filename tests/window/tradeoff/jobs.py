"""Jobs for which room on the floor has a value that can be worked out by hand."""

from solver import Cut, Job, Part, Plan, Settings, Step, Stock, check

MM = 10**6


def triple_job(*, stock=None, **settings):
    """One piece of each part fills a bar. Taken one part at a time, the order needs 14 bars."""
    parts = [Part("Long", 3100 * MM, 8), Part("Middle", 1600 * MM, 8), Part("Short", 1300 * MM, 8)]
    return Job(parts, stock or [Stock(6000 * MM)], Settings(**settings))


def plan_of(job, *steps, uncut=()):
    """Each step is a repeat, followed by how many pieces of each part a bar gives."""
    rows = []
    for repeat, *counts in steps:
        cuts = tuple(Cut(part, count) for part, count in enumerate(counts) if count)
        rows.append(Step("", 0, repeat, cuts))
    plan = Plan(job, tuple(rows), uncut)
    check(plan)
    return plan


def one_stack(job):
    return plan_of(job, (8, 1), (4, 0, 2), (2, 0, 0, 4))


def two_stacks(job):
    return plan_of(job, (8, 1, 1), (2, 0, 0, 4))


def two_wasteful_stacks(job):
    return plan_of(job, (8, 1), (2, 0, 2, 1), (2, 0, 2), (2, 0, 0, 3))


def three_stacks(job):
    return plan_of(job, (8, 1, 1, 1))
