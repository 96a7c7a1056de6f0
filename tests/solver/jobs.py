"""Jobs for the solver's tests. Lengths are given in millimetres."""

from fractions import Fraction
from random import Random

from solver import Job, Part, Settings, StackBy, Stock

MM = 10**6


def mm(length):
    return int(Fraction(str(length)) * MM)


def job_of(parts, stock=(1000,), **settings):
    """A part is (length, quantity, material, order); stock is a length or (length, count, cost)."""
    lines = [Part(f"P{i}", mm(length), *rest) for i, (length, *rest) in enumerate(parts)]
    bars = [each if isinstance(each, tuple) else (each,) for each in stock]
    for name in {"kerf", "trim_start", "trim_end", "min_offcut"} & set(settings):
        settings[name] = mm(settings[name])
    return Job(lines, [Stock(mm(length), *rest) for length, *rest in bars], Settings(**settings))


def random_job(seed, *, most_parts, most_quantity, least_parts=1):
    """Draws on every feature of a job at once, shortages and parts that are too long included."""
    random = Random(seed)

    def sometimes(value, otherwise=None, chance=0.3):
        return value if random.random() < chance else otherwise

    materials = sometimes(["X", "Y"], [""])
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
