"""The CUTGEN1 instance generator (Gau and Wäscher, 1995), in the twelve usual classes."""

from collections import Counter
from collections.abc import Iterator
from itertools import islice, product
from math import floor

from solver.errors import JobError
from solver.job import Job, Part, Stock
from solver.settings import Unit

_MULTIPLIER, _MODULUS = 16807, 2**31 - 1
_STOCK_LENGTH = 1000
_SHORTEST_SHARE = 0.01
# The longest part as a share of the bar, the number of parts, and their mean demand.
_CLASSES = tuple(product((0.2, 0.8), (10, 20, 40), (10, 100)))


def generate(class_number: int, index: int, *, seed: int = 1994) -> Job:
    """Instance `index` (from 1) of a class, in millimetres, with bars of 1000."""
    if not 1 <= class_number <= len(_CLASSES):
        raise JobError("The class must be from 1 to 12.")
    if index < 1:
        raise JobError("The index must be 1 or more.")
    if not 1 <= seed < _MODULUS:
        raise JobError("The seed must be from 1 to 2,147,483,646.")
    longest_share, parts, mean_demand = _CLASSES[class_number - 1]
    # One stream runs through a class, and each earlier instance drew two numbers a part.
    stream = _uniform(seed * pow(_MULTIPLIER, 2 * parts * (index - 1), _MODULUS) % _MODULUS)
    spread = longest_share - _SHORTEST_SHARE
    lengths = [
        floor((_SHORTEST_SHARE + spread * u) * _STOCK_LENGTH + u) for u in islice(stream, parts)
    ]
    weights = list(islice(stream, parts))
    total = parts * mean_demand
    demands = [max(1, floor(total * u / sum(weights) + 0.5)) for u in weights[:-1]]
    demands.append(max(1, total - sum(demands)))
    merged: Counter[int] = Counter()
    for length, demand in zip(sorted(lengths, reverse=True), demands, strict=True):
        merged[length] += demand
    mm = Unit.MM.nanometres
    lines = (Part(f"P{n}", length * mm, d) for n, (length, d) in enumerate(merged.items(), 1))
    return Job(tuple(lines), (Stock(_STOCK_LENGTH * mm),))


def _uniform(state: int) -> Iterator[float]:
    while True:
        state = _MULTIPLIER * state % _MODULUS
        yield state / _MODULUS
