"""Exact answers for tiny cases, by trying everything. It shares no code with the methods."""

from fractions import Fraction
from functools import cache
from itertools import permutations, product


def best_rank(job):
    """The `Plan.rank` of the best plan."""
    limit, stacks = job.settings.max_stacks, len(set(job.stack_of))
    by_limit = {n: least(job, n) for n in range(1, min(limit or stacks, stacks) + 1)}
    ranks = []
    for room, (uncut, cost, setups) in by_limit.items():
        peak = room if setups else 0
        ranks.append((uncut, cost, setups, peak) if limit else (uncut, cost, peak, setups))
    return min(ranks)


def patterns_of(job):
    """Every (material, stock line, pieces of each part) that fits."""
    saw = job.settings
    for material, (line, bar) in product(job.materials, enumerate(job.stock)):
        counts = [
            range(job.allowed(i) + 1 if part.material == material else 1)
            for i, part in enumerate(job.parts)
        ]
        for pattern in product(*counts):
            pieces = sum(pattern)
            length = sum(n * part.length for n, part in zip(pattern, job.parts, strict=True))
            used = saw.trim_start + length + saw.kerf * (pieces - 1) + saw.trim_end
            fits = used <= bar.length and 0 < pieces <= (saw.max_pieces or pieces)
            if fits and bar.serves(material):
                yield material, line, pattern


def least(job, limit):
    """The least (length uncut, cost with setups, setups) with at most `limit` stacks."""
    parts = range(len(job.parts))
    patterns = [
        (material, line, pattern, frozenset(job.stack_of[i] for i in parts if pattern[i]))
        for material, line, pattern in patterns_of(job)
    ]
    extra = [job.allowed(i) - job.needed(i) for i in parts]

    @cache
    def rest(allowed, taken, standing):
        def short(indices):
            return sum(max(0, allowed[i] - extra[i]) * job.parts[i].length for i in indices)

        best = (short(parts), Fraction(0), 0)
        for stack in standing:
            members = [i for i in parts if job.stack_of[i] == stack]
            cleared = tuple(0 if i in members else allowed[i] for i in parts)
            uncut, cost, setups = rest(cleared, taken, standing - {stack})
            best = min(best, (uncut + short(members), cost, setups))
        for material, line, pattern, stacks in patterns:
            if len(standing | stacks) > limit:
                continue
            most = min(allowed[i] // pattern[i] for i in parts if pattern[i])
            on_hand = job.stock[line].count
            if on_hand is not None:
                most = min(most, on_hand - taken.count((material, line)))
            for repeat in range(1, most + 1):
                left = tuple(allowed[i] - repeat * pattern[i] for i in parts)
                more = () if on_hand is None else ((material, line),) * repeat
                uncut, cost, setups = rest(left, tuple(sorted(taken + more)), standing | stacks)
                cost += repeat * job.bar_cost(line) + job.settings.setup_cost
                best = min(best, (uncut, cost, setups + 1))
        return best

    return rest(tuple(job.allowed(i) for i in parts), (), frozenset())


def open_counts(patterns, carried=()):
    """How many stacks stand during each of the patterns, taken in this order."""
    return [
        len(set(carried).union(*patterns[: k + 1]) & set().union(*patterns[k:]))
        for k in range(len(patterns))
    ]


def fewest_stacks(patterns, carried=()):
    return min(max(open_counts(order, carried), default=0) for order in permutations(patterns))
