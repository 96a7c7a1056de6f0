"""Stop any plan anywhere, spoil, bend, edit, re-plan, and count what really lies in the shop."""

import json
import random
from collections import Counter
from dataclasses import replace
from fractions import Fraction

import pytest

from cutstack_gui.cutting import (
    Progress,
    bars_short,
    carry_over,
    check_progress,
    is_current,
    job_to_plan,
    replay,
)
from cutstack_gui.storage.progress_format import progress_from_json, progress_to_json
from cutstack_gui.storage.rack.booking import movements
from solver import Job, Part, Settings, StackBy, Stock, solve
from tests.cutting.plans import MM

MATERIALS = ("Alu", "Steel")


class Shop:
    """The physical side. It knows parts by their labels, and nothing of `Progress`."""

    def __init__(self, job):
        self.settings = job.settings
        self.good = Counter()
        self.bars = Counter()
        for line in job.stock:
            for material in MATERIALS:
                self.bars[material, line.length] += 10**6 if line.count is None else line.count
        self.floor = {}
        self.being_counted = {}
        self.spoiled = set()

    def stack(self, part):
        if self.settings.stack_by is StackBy.LENGTH:
            return part.material, part.length
        return (self.settings.stack_by is StackBy.ORDER and part.order) or part.label

    def begin(self, plan):
        """Before a new plan's first bar, stacks that it has no use for are cleared."""
        parts = plan.job.parts
        wanting = {self.stack(part) for part in parts if self.good[part.label] < part.quantity}
        fed = {self.stack(parts[cut.part]) for step in plan.steps for cut in step.cuts}
        self.floor = {
            place: (stack, standing)
            for place, (stack, standing) in self.floor.items()
            if stack in wanting & fed and standing.total()
        }
        carried = {s.place: s for s in plan.stacks if s.carried}
        assert carried.keys() == self.floor.keys()
        for place, stack in carried.items():
            to_come = sum(plan.pieces[part] for part in stack.parts)
            assert stack.pieces == self.floor[place][1].total() + to_come

    def take_bar(self, plan, step):
        bar = step.material, plan.job.stock[step.stock].length
        assert self.bars[bar] > 0
        self.bars[bar] -= 1

    def cut(self, plan, step, later_steps):
        self.take_bar(plan, step)
        if plan.keeps_rest(step):
            self.bars[step.material, plan.rest(step)] += 1
        parts = plan.job.parts
        self.clear(parts, [step, *later_steps])
        for cut in step.cuts:
            part, place = parts[cut.part], plan.stack_for(cut.part).place
            stack, standing = self.floor.setdefault(place, (self.stack(part), Counter()))
            assert stack == self.stack(part), "another stack is in the way"
            standing[part.label] += cut.count
            self.good[part.label] += cut.count
        assert len({stack for stack, _ in self.floor.values()}) == len(self.floor), "a stack moved"
        if limit := self.settings.max_stacks:
            assert max(self.floor) < limit
        self.clear(parts, later_steps)

    def clear(self, parts, steps_to_come):
        fed = {self.stack(parts[cut.part]) for step in steps_to_come for cut in step.cuts}
        done = [place for place, (stack, _) in self.floor.items() if stack not in fed]
        self.being_counted = {place: self.floor.pop(place) for place in done}

    def spoil(self, label, count):
        self.good[label] -= count
        self.spoiled.add(label)
        for standing in self.on_floor():
            if standing[label]:
                standing[label] = max(0, standing[label] - count)

    def on_floor(self):
        return [standing for _, standing in [*self.floor.values(), *self.being_counted.values()]]

    def stop(self, plan, bars_not_cut):
        """A stack that has just had its last piece stays if spoiling has left it short."""
        parts, expected = plan.job.parts, self.good.copy()
        for cut in (cut for step in bars_not_cut for cut in step.cuts):
            expected[parts[cut.part].label] += cut.count
        short = self.spoiled & {p.label for p in parts if expected[p.label] < p.quantity}
        for place, (_, standing) in list(self.being_counted.items()):
            if short & standing.keys():
                self.floor[place] = self.being_counted.pop(place)
        self.spoiled = set()


def new_part(rng, label):
    length = rng.choice([400, 700, rng.randint(150, 2900)]) * MM
    return Part(label, length, rng.randint(1, 9), rng.choice(MATERIALS), rng.choice(["", "1", "2"]))


def new_job(rng):
    stock = [Stock(6000 * MM, rng.choice([None, None, 6])), Stock(3100 * MM, rng.randint(0, 3))]
    settings = Settings(
        kerf=rng.choice([0, 3 * MM]),
        trim_start=rng.choice([0, 10 * MM]),
        max_stacks=rng.choice([1, 2, 3, 4, None]),
        stack_by=rng.choice(list(StackBy)),
        surplus=Fraction(rng.choice([0, 0, 0, 30])),
        min_offcut=rng.choice([None, 400 * MM]),
    )
    return Job([new_part(rng, f"P{n}") for n in range(rng.randint(2, 8))], stock, settings)


def edited(rng, job, shop, round_number):
    parts, stock = list(job.parts), list(job.stock)
    parts += (new_part(rng, f"Rush {round_number}.{n}") for n in range(rng.randint(0, 2)))
    row = rng.randrange(len(parts))
    parts[row] = replace(parts[row], quantity=max(1, parts[row].quantity + rng.randint(-3, 4)))
    if len(parts) > len(job.parts) or rng.random() < 0.7:
        rng.shuffle(parts)
    elif len(parts) > 1:
        gone = parts.pop(rng.randrange(len(parts))).label
        for standing in shop.on_floor():
            del standing[gone]
    rng.shuffle(stock)
    return replace(job, parts=parts, stock=stock)


def spoil_some(rng, shop, plan, progress):
    made = [row for row, part in enumerate(plan.job.parts) if shop.good[part.label]]
    if not made or rng.random() > 0.25:
        return progress
    row = rng.choice(made)
    label = plan.job.parts[row].label
    count = rng.randint(1, min(2, shop.good[label]))
    shop.spoil(label, count)
    return progress.spoil(row, count)


def work(rng, shop, plan, progress, *, to_the_end):
    bars = [step for step in plan.steps for _ in range(step.repeat)]
    for number in range(len(bars) if to_the_end else rng.randint(0, len(bars))):
        if not to_the_end and rng.random() < 0.1:
            shop.take_bar(plan, bars[number])
            progress = progress.bend(plan)
            if bars_short(plan, progress):
                break
        if number == 0:
            shop.begin(plan)
        shop.cut(plan, bars[number], bars[number + 1 :])
        progress = progress.bar_done(plan)
        if not to_the_end:
            progress = spoil_some(rng, shop, plan, progress)
    if not to_the_end:
        progress = spoil_some(rng, shop, plan, progress)
    shop.stop(plan, bars[progress.bars :])
    return progress


@pytest.mark.parametrize("seed", range(150))
def test_the_whole_history_delivers_the_order_within_the_limit(seed):
    rng = random.Random(seed)
    job, plan, progress = new_job(rng), None, Progress()
    shop = Shop(job)
    bars_at_first = shop.bars.copy()
    for rounds_left in reversed(range(rng.randint(2, 6))):
        rest = job_to_plan(job, plan, progress)
        progress, plan = carry_over(plan, progress), solve(rest, iterations=1, seed=seed)
        progress = work(rng, shop, plan, progress, to_the_end=not rounds_left)
        assert is_current(job, plan, progress)
        progress = progress_from_json(json.loads(json.dumps(progress_to_json(progress))))
        check_progress(plan, progress)
        if rounds_left:
            job = edited(rng, job, shop, rounds_left)

    uncut = Counter({entry.part: entry.quantity for entry in plan.uncut})
    assert not (uncut and any(line.count is None for line in job.stock))
    for row, part in enumerate(job.parts):
        good, most = shop.good[part.label], part.quantity * (1 + job.settings.surplus / 100)
        assert good + uncut[row] >= part.quantity
        # Only a quantity lowered after the cutting leaves more than was ordered.
        assert good <= most or not plan.pieces[row]
    for move in movements(replay(plan, progress), []):
        bars_at_first[move.line.material, move.line.length] += move.wanted
    assert bars_at_first == shop.bars
