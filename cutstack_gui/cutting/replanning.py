"""The job that remains, given the order as it now reads and what has been cut."""

from collections import Counter, defaultdict
from collections.abc import Collection, Iterator, Sequence
from dataclasses import replace
from fractions import Fraction

from cutstack_gui.cutting.history import History, UsedBars
from cutstack_gui.cutting.progress import Progress
from cutstack_gui.cutting.replay import replay
from cutstack_gui.draft.pricing import OFFCUT_PERCENT, offcut_price
from cutstack_gui.draft.schema import angles_text
from cutstack_gui.i18n import tr, trn
from cutstack_gui.lengths import format_length
from solver import Job, JobError, OpenStack, Part, Plan, Stock, TakenBars, Underway, Unit


def carry_over(plan: Plan | None, progress: Progress) -> Progress:
    """The progress with which the plan that replaces `plan` starts."""
    return Progress(earlier=replay(plan, progress)) if plan and progress.recorded else progress


def job_to_plan(job: Job, plan: Plan | None, progress: Progress) -> Job:
    """What is left of `job`. The offcuts that it has yielded so far follow its own stock.

    Raises JobError where more stacks are open than the job now has room for.
    """
    return _remaining(job, carry_over(plan, progress).earlier)


def order_of(plan: Plan, progress: Progress) -> Job:
    """The whole job, as the tables read when `plan` was made."""
    # Re-planning adds the job's own offcuts after the rows of the Stock table.
    rows = len(plan.job.stock) - len(progress.earlier.offcuts)
    return replace(plan.job, stock=plan.job.stock[:rows], underway=Underway())


def with_more_stock(plan: Plan, progress: Progress, bars: Stock) -> tuple[Plan, int]:
    """The same steps once the Stock table has one more row, and that row. The bound is lost."""
    order = order_of(plan, progress)
    row = len(order.stock)
    job = _remaining(replace(order, stock=(*order.stock, bars)), progress.earlier)
    steps = (
        step if step.stock < row else replace(step, stock=step.stock + 1) for step in plan.steps
    )
    return Plan(job, tuple(steps), plan.uncut, places=plan.places), row


def is_current(job: Job, plan: Plan, progress: Progress) -> bool:
    """Whether `plan` was made for `job` as it now reads, however far it is cut."""
    try:
        return plan.job == _remaining(job, progress.earlier)
    except JobError:
        return False


def replan_notes(job: Job, plan: Plan | None, progress: Progress) -> list[str]:
    """Each edit that changes how the pieces and bars already cut are counted."""
    history = carry_over(plan, progress).earlier
    return [*_notes_on_parts(job, history), *_notes_on_stock(job, history)]


def _remaining(job: Job, history: History) -> Job:
    if not history.lines:
        return job
    rows = history.rows(job.parts)
    made = [0] * len(job.parts)
    for line, row in rows.items():
        made[row] = history.lines[line].made
    stock = (*job.stock, *_own_offcuts(job, history))
    stacks = _open_stacks(job, history, rows, made)
    return replace(job, stock=stock, underway=Underway(tuple(made), _taken(stock, history), stacks))


def _own_offcuts(job: Job, history: History) -> Iterator[Stock]:
    if not history.offcuts:
        return
    best_buy: dict[str | None, tuple[Fraction, Stock]] = {}
    for line, bar in enumerate(job.stock):
        rate = job.bar_cost(line) / bar.length
        if not bar.offcut and (bar.material not in best_buy or rate < best_buy[bar.material][0]):
            best_buy[bar.material] = rate, bar
    for kept in history.offcuts:
        stock = (best_buy[name][1] for name in (None, kept.material) if name in best_buy)
        price = offcut_price(kept.length, stock, job.settings.unit, OFFCUT_PERCENT)
        yield Stock(kept.length, kept.count, price, kept.material, True, kept.location, kept.lot)


def _open_stacks(
    job: Job, history: History, rows: dict[int, int], made: list[int]
) -> tuple[OpenStack, ...]:
    wanting = {job.stack_of[i] for i, part in enumerate(job.parts) if made[i] < part.quantity}
    stacks = []
    for standing in history.on_floor:
        contents = {rows[line]: pieces for line, pieces in standing.contents if line in rows}
        part = next((row for row in contents if job.stack_of[row] in wanting), None)
        if part is not None and not standing.complete:
            # If the meaning of a stack has changed, only the first of two stacks carries on.
            wanting.remove(job.stack_of[part])
            stacks.append(OpenStack(part, standing.place, sum(contents.values())))
    return tuple(stacks)


class _Origins:
    """Where used bars can have come from, without a pass over all the stock for each."""

    def __init__(self, stock: Sequence[Stock]) -> None:
        self._stock = stock
        self.unchanged = set(stock)
        self._by_length: defaultdict[int, list[int]] = defaultdict(list)
        for index, line in enumerate(stock):
            self._by_length[line.length].append(index)
        self._likeliest: dict[Stock, list[int]] = {}

    def lines_for(self, bars: UsedBars) -> Iterator[int]:
        """The likeliest first."""
        stock, was = self._stock, bars.stock
        if was not in self._likeliest:
            self._likeliest[was] = sorted(
                self._by_length[was.length],
                key=lambda i: (
                    stock[i] != was,
                    stock[i].offcut != was.offcut,
                    stock[i].lot != was.lot,
                    stock[i].location != was.location,
                ),
            )
        return (index for index in self._likeliest[was] if stock[index].serves(bars.material))


def _taken(stock: Sequence[Stock], history: History) -> tuple[TakenBars, ...]:
    taken: Counter[tuple[int, str]] = Counter()
    origins = _Origins(stock)
    # Lines that still read the same are served first, so that no edited one takes their bars.
    for bars in sorted(history.used, key=lambda bars: bars.stock not in origins.unchanged):
        left = bars.count
        for index in origins.lines_for(bars):
            on_hand = stock[index].count
            share = left if on_hand is None else min(left, on_hand - taken[index, bars.material])
            taken[index, bars.material] += share
            left -= share
            if not left:
                break
    return tuple(TakenBars(line, material, n) for (line, material), n in taken.items() if n)


def _named(unit: Unit, length: int, *words: str) -> str:
    return " · ".join([*filter(None, words), format_length(length, unit, with_unit=True)])


def _notes_on_parts(job: Job, history: History) -> Iterator[str]:
    def name(part: Part, headers: Collection[str] = ()) -> str:
        # After a count, a bare 2 would read as another.
        label = tr("Part “{name}”", name=part.label) if part.label[:1].isdigit() else part.label
        named = _named(job.settings.unit, part.length, label, part.order, part.material)
        details = (f"{header}: {text}" for header, text in part.details if header in headers)
        return " · ".join(filter(None, (named, angles_text(part), *details)))

    rows = history.rows(job.parts)
    for index, line in enumerate(history.lines):
        now = job.parts[rows[index]] if index in rows else None
        if not line.made or (now is None and line.dropped):
            continue
        if now is None:
            yield trn(
                "{n} piece of {part} is cut, but no longer in the order. Set it aside.",
                "{n} pieces of {part} are cut, but no longer in the order. Set them aside.",
                line.made,
                part=name(line.part),
            )
            continue
        # Another position or floor may mean another part. A detail that was only added does not.
        was = dict(line.part.details)
        reworded = [header for header, text in now.details if was.get(header, text) != text]
        if line.dropped or reworded or name(now) != name(line.part):
            yield trn(
                "{n} piece that was cut as {old} counts towards {new}.",
                "{n} pieces that were cut as {old} count towards {new}.",
                line.made,
                old=name(line.part, reworded),
                new=name(now, reworded),
            )


def _notes_on_stock(job: Job, history: History) -> Iterator[str]:
    own = {(kept.material, kept.length) for kept in history.offcuts}
    origins = _Origins(job.stock)
    for bars in history.used:
        if bars.stock in origins.unchanged or (bars.material, bars.stock.length) in own:
            continue
        line = next(origins.lines_for(bars), None)
        if line is not None and job.stock[line].count not in (None, bars.stock.count):
            yield trn(
                "{n} bar of {stock} is already used, and comes off the count in the stock table.",
                "{n} bars of {stock} are already used, and come off the count in the stock table.",
                bars.count,
                stock=_named(job.settings.unit, bars.stock.length, bars.material),
            )
