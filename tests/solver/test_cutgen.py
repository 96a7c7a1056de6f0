from math import floor

import pytest

from solver import JobError, generate
from tests.solver.jobs import MM


def by_the_book(longest_share, parts, mean_demand, index):
    """Runs the one stream from its seed, where the generator jumps ahead."""
    state, draws = 1994, []
    for _ in range(2 * parts * index):
        state = 16807 * state % (2**31 - 1)
        draws.append(state / (2**31 - 1))
    for_lengths, weights = draws[-2 * parts : -parts], draws[-parts:]
    lengths = [floor((0.01 + (longest_share - 0.01) * u) * 1000 + u) for u in for_lengths]
    total = parts * mean_demand
    demands = [max(1, floor(total * u / sum(weights) + 0.5)) for u in weights]
    demands[-1] = max(1, total - sum(demands[:-1]))
    merged = {}
    for length, demand in zip(sorted(lengths)[::-1], demands, strict=True):
        merged[length] = merged.get(length, 0) + demand
    return list(merged.items())


@pytest.mark.parametrize(
    ("number", "shape"), [(1, (0.2, 10, 10)), (6, (0.2, 40, 100)), (9, (0.8, 20, 10))]
)
@pytest.mark.parametrize("index", [1, 2, 17])
def test_instances_follow_one_stream(number, shape, index):
    job = generate(number, index)
    assert [(p.length // MM, p.quantity) for p in job.parts] == by_the_book(*shape, index)
    assert [bar.length for bar in job.stock] == [1000 * MM]


@pytest.mark.parametrize(("number", "index", "seed"), [(0, 1, 1), (13, 1, 1), (1, 0, 1), (1, 1, 0)])
def test_what_does_not_exist_is_refused(number, index, seed):
    with pytest.raises(JobError):
        generate(number, index, seed=seed)
