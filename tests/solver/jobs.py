"""Jobs for the solver's tests. Lengths are given in millimetres."""

from dataclasses import replace
from datetime import date
from fractions import Fraction
from random import Random

from solver import Job, Material, OpenStack, Part, Settings, StackBy, Stock, Underway, solve

MM = 10**6


def mm(length):
    return int(Fraction(str(length)) * MM)


def job_of(parts, stock=(1000,), **settings):
    """A part is (length, quantity, material, order, left, right, priority), or the start of that.

    Stock is a length or (length, count, cost).
    """
    lines = [Part(f"P{i}", mm(length), *rest) for i, (length, *rest) in enumerate(parts)]
    bars = [each if isinstance(each, tuple) else (each,) for each in stock]
    for name in {"kerf", "trim_start", "trim_end", "min_offcut", "clamp", "height"} & set(settings):
        settings[name] = mm(settings[name])
    return Job(lines, [Stock(mm(length), *rest) for length, *rest in bars], Settings(**settings))


def random_job(seed, *, most_parts, most_quantity, least_parts=1, materials=None):
    """Draws on every feature of a job at once, shortages and parts that are too long included."""
    random = Random(seed)

    def sometimes(value, otherwise=None, chance=0.3):
        return value if random.random() < chance else otherwise

    materials = materials or sometimes(["X", "Y"], [""])
    longest = random.choice([30, 60, 105])
    count = random.randint(least_parts, most_parts)
    parts = [
        Part(
            f"P{i}",
            mm(random.randint(12, longest)),
            random.randint(1, most_quantity),
            random.choice(materials),
            random.choice(["", "A", "B", "C"]),
        )
        for i in range(count)
    ]
    stock = [
        Stock(
            mm(length),
            sometimes(random.randint(0, count * most_quantity // 3 + 1), chance=0.4),
            sometimes(Fraction(random.randint(0, 40), 4)),
            sometimes(random.choice(materials), chance=0.15),
        )
        for length in [100, *random.sample([45, 70, 85, 120], random.choice([0, 0, 1, 2]))]
    ]
    settings = Settings(
        kerf=sometimes(mm(1.5), 0),
        trim_start=sometimes(mm(2), 0),
        trim_end=sometimes(mm(1), 0),
        max_stacks=random.choice([None, 1, 2, 2, 3]),
        stack_by=random.choice(list(StackBy)),
        max_pieces=sometimes(random.randint(1, 4), chance=0.2),
        surplus=sometimes(Fraction(random.choice([25, 50])), Fraction(0), chance=0.2),
        setup_cost=sometimes(Fraction(random.choice([3, 40, 150])), Fraction(0), chance=0.2),
        min_offcut=sometimes(mm(25)),
    )
    return Job(parts, stock, settings)


def with_mitres(job, seed, angles=(45, 45, 45, 90, 90, 135, 60, 30)):
    """Also draws a clamp, and a line of the material table."""
    random = Random(f"mitres {seed}")
    parts = [
        replace(part, left=random.choice(angles), right=random.choice(angles)) for part in job.parts
    ]
    # No two of the usual ends cross on the shortest part that `random_job` draws.
    height = mm(3) if min(angles) >= 30 and max(angles) <= 150 else mm(1)
    settings = replace(
        job.settings,
        kerf=random.choice([0, mm(1), mm(1.5)]),
        height=random.choice([None, height, height, height]),
        turn=random.random() < 0.6,
        nest_mitres=random.random() < 0.7,
        clamp=random.choice([0, 0, mm(7)]),
    )
    own = Material(
        random.choice(job.materials),
        *(random.choice([None, value]) for value in (height // 2, not settings.turn, mm(2), mm(3))),
        *(random.choice([None, value]) for value in (0, mm(4), mm(15))),
    )
    table = [own] if random.random() < 0.4 else []
    return replace(job, parts=parts, settings=settings, material_table=table)


def with_urgency(job, seed, days=2):
    random = Random(f"urgency {seed}")
    priorities = random.choice([[None], [None, None, 1, 2]])
    dates = [None, *(date.fromordinal(741_500 + day) for day in range(days))]
    parts = [
        replace(part, priority=random.choice(priorities), due=random.choice(dates))
        for part in job.parts
    ]
    return replace(job, parts=parts, settings=replace(job.settings, urgent_first=True))


def for_offcuts(job):
    return replace(job, settings=replace(job.settings, prefer="offcuts", min_offcut=mm(10)))


def half_cut(job, seed):
    """With some pieces made and as many stacks standing as there is room for."""
    random = Random(seed)
    made = tuple(random.randrange(part.quantity) for part in job.parts)
    stacks = sorted(set(job.stack_of))
    standing = random.sample(stacks, min(len(stacks), job.settings.max_stacks or 5))
    return replace(job, underway=Underway(made, (), tuple(map(OpenStack, standing, range(9)))))


def tiny_job(seed):
    return random_job(seed, least_parts=2, most_parts=4, most_quantity=3)


def with_everything(job, seed):
    """Mitres, the clamp, a material table, urgency, offcuts and work underway, in every mix."""
    random = Random(f"everything {seed}")
    job = with_mitres(job, seed) if random.random() < 0.7 else job
    job = with_urgency(job, seed, random.choice([1, 3, 40])) if random.random() < 0.8 else job
    job = for_offcuts(job) if random.random() < 0.4 else job
    if random.random() < 0.5:
        job = half_cut(job, seed)
        some = job.underway.open_stacks[random.randrange(2) :]
        job = replace(job, underway=replace(job.underway, open_stacks=some))
    return job


def last_status(job, **options):
    """The plan, and how far the search had come at its end."""
    statuses = []
    return solve(job, on_status=statuses.append, **options), statuses[-1]
