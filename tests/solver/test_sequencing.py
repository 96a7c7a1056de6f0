from itertools import pairwise
from random import Random
from threading import Event

import pytest

from solver import sequence
from solver.kernels.runtime import Halt
from solver.sequencing import sequence_patterns
from tests.solver.brute_force import fewest_stacks, open_counts


def random_patterns(random, patterns, stacks, most):
    return [set(random.sample(range(stacks), random.randint(1, most))) for _ in range(patterns)]


def peak_of(patterns, found, carried=()):
    assert sorted(found.order) == list(range(len(patterns)))
    return max(open_counts([patterns[index] for index in found.order], carried), default=0)


@pytest.mark.parametrize("seed", range(80))
def test_the_order_is_the_best_of_all_permutations(seed):
    random = Random(seed)
    patterns = random_patterns(random, 6, random.randint(4, 10), random.randint(2, 4))
    carried = frozenset(random.sample(sorted(set().union(*patterns)), seed % 3))
    found = sequence_patterns(patterns, Halt(), carried)
    assert found.proven_optimal
    assert (
        found.peak_stacks == peak_of(patterns, found, carried) == fewest_stacks(patterns, carried)
    )


@pytest.mark.parametrize(("rows", "columns"), [(3, 9), (5, 5), (4, 40)])
def test_a_grid_needs_one_stack_more_than_its_short_side(rows, columns):
    cells = [[row * columns + column for column in range(columns)] for row in range(rows)]
    patterns = [
        set(pair) for line in (*cells, *zip(*cells, strict=True)) for pair in pairwise(line)
    ]
    Random(0).shuffle(patterns)
    found = sequence(patterns)
    assert (found.peak_stacks, peak_of(patterns, found)) == (rows + 1, rows + 1)
    assert found.proven_optimal


def test_a_stopped_search_gives_a_true_peak_and_claims_no_proof():
    patterns, stop = random_patterns(Random(1), 80, 80, 5), Event()
    stop.set()
    found = sequence(patterns, stop=stop)
    assert found.peak_stacks == peak_of(patterns, found)
    assert not found.proven_optimal


def test_no_patterns_and_empty_ones():
    assert sequence([]).order == ()
    found = sequence([set(), {3}, set()])
    assert (sorted(found.order), found.peak_stacks, found.proven_optimal) == ([0, 1, 2], 1, True)
