"""Small jobs whose urgency has a known cost."""

from datetime import date

from solver import Job, Part, Settings, Stock, Uncut, UncutReason
from tests.reports.plans import MM, checked

MONDAY, FRIDAY = date(2031, 3, 3), date(2031, 3, 7)


def costly_job(cost=None, **saw):
    """Six full bars do, but only if Late is cut before Soon or a third stack is opened."""
    parts = [
        Part("Now", 600 * MM, 2, priority=1),
        Part("Soon", 550 * MM, 2, priority=2),
        Part("Late", 600 * MM, 2, priority=3),
        Part("Filler", 400 * MM, 4),
        Part("Other", 450 * MM, 2),
    ]
    settings = Settings(**{"max_stacks": 2, "urgent_first": True} | saw)
    return Job(parts, [Stock(1000 * MM, cost=cost)], settings)


def dated_plan():
    """Friday's work, and with it Ames's order, lacks a beam."""
    parts = [
        Part("Rail", 900 * MM, 4, order="W-10", due=MONDAY),
        Part("Post", 800 * MM, 2, order="W-9", due=MONDAY, priority=2),
        Part("Sill", 700 * MM, 2, order="Ames", due=FRIDAY),
        Part("Beam", 9000 * MM, 1, order="Ames", due=FRIDAY),
    ]
    steps = [(0, 1, [(0, 2), (1, 2)]), (0, 1, [(0, 2)]), (0, 1, [(2, 2)])]
    return checked(Job(parts, [Stock(6000 * MM)]), steps, [Uncut(3, 1, UncutReason.TOO_LONG)])


def one_a_step(lines, **fields):
    """Each of `fields` gives a part's value from its number."""
    parts = [
        Part(f"P{at}", 900 * MM, 1, **{name: value(at) for name, value in fields.items()})
        for at in range(lines)
    ]
    return checked(Job(parts, [Stock(1000 * MM)]), [(0, 1, [(at, 1)]) for at in range(lines)])
