"""Exact answers for tiny cases, by trying everything. It shares no code with the methods."""

from fractions import Fraction
from functools import cache
from itertools import pairwise, permutations, product
from math import radians, sin, tan
from operator import add


def best_rank(job):
    """The `Plan.rank` of the best plan."""
    limit, stacks = job.settings.max_stacks, len(set(job.stack_of))
    ranks = []
    for room in range(1, min(limit or stacks, stacks) + 1):
        *first, setups = least(job, room)
        peak = room if setups else 0
        ranks.append((*first, setups, peak) if limit else (*first, peak, setups))
    return min(ranks)


def least_taken(parts, saw):
    """Of a bar, by these pieces in any sequence and turned in any way that is allowed."""
    height = saw.height if saw.nest_mitres and saw.height else 0

    def ways(part):
        a, b = float(part.left), float(part.right)
        return {(a, b), (b, a), (180 - a, 180 - b), (180 - b, 180 - a)} if saw.turn else {(a, b)}

    def width(angle):
        return saw.kerf / sin(radians(angle))

    def gap(*angles):
        runs = [height / tan(radians(angle)) for angle in angles]
        overlap = min(sum(run for run in runs if run > 0), -sum(run for run in runs if run < 0))
        return max(map(width, angles)) - overlap

    def taken(row):
        held = saw.clamp + width(row[-1][1]) if saw.clamp else 0
        return sum(gap(a[1], b[0]) for a, b in pairwise(row)) + max(saw.trim_end, held)

    shapes = [frozenset(ways(part)) for part in parts]
    sequences = set(permutations(shapes)) if len(set(shapes)) > 1 else [shapes]
    between = min(taken(row) for sequence in sequences for row in product(*sequence))
    return round(saw.trim_start + sum(part.length for part in parts) + between)


@cache
def patterns_of(job):
    """Every (material, stock line, pieces of each part) that fits, and its rest if square."""
    found = []
    for material in job.materials:
        saw = job.settings_for(material)
        bars = [(line, bar.length) for line, bar in enumerate(job.stock) if bar.serves(material)]
        counts = [
            range(job.allowed(i) + 1 if part.material == material else 1)
            for i, part in enumerate(job.parts)
        ]
        for pattern in product(*counts):
            parts = [part for n, part in zip(pattern, job.parts, strict=True) for _ in range(n)]
            length = sum(part.length for part in parts)
            overlaps = 2 * (saw.height or 0) * len(parts)
            if not 0 < len(parts) <= (saw.max_pieces or len(parts)):
                continue
            if fitting := [(line, bar) for line, bar in bars if length - overlaps <= bar]:
                taken = least_taken(parts, saw)
                cut_off = saw.trim_start + length + saw.kerf * len(parts) + saw.trim_end
                found += [(material, k, pattern, n - cut_off) for k, n in fitting if taken <= n]
    return found


def urgency_levels(job):
    """By part. All are 0 unless urgent work comes first."""
    if not job.settings.urgent_first:
        return [0] * len(job.parts)
    own = [(part.priority or 99, str(part.due or "never")) for part in job.parts]
    keys = [min(k for k, s in zip(own, job.stack_of, strict=True) if s == t) for t in job.stack_of]
    return [sorted(set(keys)).index(key) for key in keys]


def least(job, limit):
    """The least (length uncut, cost with setups, setups) with at most `limit` stacks.

    Where offcuts are preferred, they come before the setups, as in `Plan.rank`.
    """
    parts, level_of = range(len(job.parts)), urgency_levels(job)
    for_offcuts = job.settings.prefer == "offcuts"
    patterns = []
    for material, line, pattern, rest in patterns_of(job):
        kept = for_offcuts and rest >= (job.settings_for(material).min_offcut or rest + 1)
        stacks = frozenset(job.stack_of[i] for i in parts if pattern[i])
        level = min(level_of[stack] for stack in stacks)
        patterns.append((material, line, pattern, stacks, level, rest * rest if kept else 0))
    extra = [job.allowed(i) - job.needed(i) for i in parts]

    @cache
    def finish(allowed, taken, standing, least_level):
        def short(indices):
            lengths = [0] * (max(level_of) + 1)
            for i in indices:
                lengths[level_of[i]] += max(0, allowed[i] - extra[i]) * job.parts[i].length
            return tuple(lengths)

        best = (short(parts), Fraction(0), 0, 0)
        for stack in standing:
            members = [i for i in parts if job.stack_of[i] == stack]
            cleared = tuple(0 if i in members else allowed[i] for i in parts)
            uncut, *others = finish(cleared, taken, standing - {stack}, least_level)
            best = min(best, (tuple(map(add, uncut, short(members))), *others))
        for material, line, pattern, stacks, level, square in patterns:
            if len(standing | stacks) > limit or level < least_level:
                continue
            most = min(allowed[i] // pattern[i] for i in parts if pattern[i])
            on_hand = job.available(line, material)
            if on_hand is not None:
                most = min(most, on_hand - taken.count((material, line)))
            for repeat in range(1, most + 1):
                left = tuple(allowed[i] - repeat * pattern[i] for i in parts)
                more = () if on_hand is None else ((material, line),) * repeat
                after = finish(left, tuple(sorted(taken + more)), standing | stacks, level)
                uncut, cost, offcuts, setups = after
                cost += repeat * job.bar_cost(line) + job.settings.setup_cost
                best = min(best, (uncut, cost, offcuts - repeat * square, setups + 1))
        return best

    uncut, cost, offcuts, setups = finish(tuple(map(job.allowed, parts)), (), frozenset(), 0)
    uncut = uncut if job.settings.urgent_first else uncut[0]
    return (uncut, cost, offcuts, setups) if for_offcuts else (uncut, cost, setups)


def open_counts(patterns, carried=()):
    """How many stacks stand during each of the patterns, taken in this order."""
    return [
        len(set(carried).union(*patterns[: k + 1]) & set().union(*patterns[k:]))
        for k in range(len(patterns))
    ]


def fewest_stacks(patterns, carried=()):
    return min(max(open_counts(order, carried), default=0) for order in permutations(patterns))
