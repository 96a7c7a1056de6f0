"""Which locked steps still suit the job, once it has been edited or partly cut."""

from collections import Counter
from collections.abc import Iterator
from dataclasses import dataclass, replace
from typing import NamedTuple

from cutstack_gui.cutting.carrying_on import steps_to_come
from cutstack_gui.cutting.history import History, OrderLine
from cutstack_gui.cutting.objections import against_bar, against_stacks, against_stock
from cutstack_gui.cutting.progress import Progress, position
from cutstack_gui.cutting.shop_steps import amended, is_locked, step_text
from cutstack_gui.cutting.tallies import pieces_of
from cutstack_gui.i18n import tr
from solver import Cut, Job, Plan, Step, Stock


class Lock(NamedTuple):
    """A step for the new job, and how many steps to come stood before it in the old plan."""

    step: Step
    position: int


@dataclass(frozen=True)
class Locks:
    """`notes` has a sentence for each locked step that cannot be kept."""

    kept: tuple[Lock, ...] = ()
    notes: tuple[str, ...] = ()


def has_locks(plan: Plan | None, progress: Progress) -> bool:
    """Steps that are cut do not count."""
    return plan is not None and any(map(is_locked, plan.steps[progress.steps_done(plan) :]))


def locks_for(job: Job, plan: Plan | None, progress: Progress) -> Locks:
    """`job` is what is left to cut. Of two steps that no longer go together, the first stays."""
    if plan is None or not has_locks(plan, progress):
        return Locks()
    current = position(plan, progress.bars).step
    objections: dict[int, str] = {}
    locks = list(_suiting(job, plan, progress, objections))
    if against_stacks(job, [lock.step for lock in locks]):
        wanted, locks = locks, []
        for lock in wanted:
            if objection := against_stacks(job, [each.step for each in (*locks, lock)]):
                objections[lock.position] = objection
            else:
                locks.append(lock)
    notes = (
        tr(
            "Step {step} is locked, but cannot be kept. {reason}",
            step=step_text(plan, current + at),
            reason=objections[at],
        )
        for at in sorted(objections)
    )
    return Locks(tuple(locks), tuple(notes))


def _suiting(
    job: Job, plan: Plan, progress: Progress, objections: dict[int, str]
) -> Iterator[Lock]:
    rows = History(tuple(map(OrderLine, plan.job.parts))).rows(job.parts)
    pieces: Counter[int] = Counter()
    bars: Counter[tuple[int, str]] = Counter()
    for at, old in enumerate(steps_to_come(plan, progress)):
        if not is_locked(old):
            continue
        lines = _lines_like(plan.job.stock[old.stock], old.material, job)
        if any(cut.part not in rows for cut in old.cuts):
            objections[at] = tr("One of its parts is no longer in the order.")
        elif not lines:
            objections[at] = tr("Its bar is no longer in the stock.")
        else:
            cuts = tuple(Cut(rows[cut.part], cut.count) for cut in old.cuts)
            ways = (amended(old, cuts=cuts, stock=k, number="", bars_before=0) for k in lines)
            lacking = {
                way: against_stock(job, way, bars[way.stock, way.material] + way.repeat)
                for way in ways
            }
            step = min(lacking, key=lambda way: bool(lacking[way]))
            cut_here = pieces_of([step])
            if any(pieces[part] + n > job.allowed(part) for part, n in cut_here.items()):
                objections[at] = tr("It cuts more pieces than are still needed.")
            elif objection := against_bar(job, step) or lacking[step]:
                objections[at] = objection
            else:
                pieces.update(cut_here)
                bars[step.stock, step.material] += step.repeat
                yield Lock(step, at)


def _lines_like(bar: Stock, material: str, job: Job) -> list[int]:
    """The likeliest first. Its count and its cost may have been edited."""
    lines = [k for k, line in enumerate(job.stock) if line.length == bar.length]
    return sorted(
        (k for k in lines if job.stock[k].serves(material)),
        key=lambda k: (
            job.stock[k] != bar,
            replace(job.stock[k], count=bar.count, cost=bar.cost) != bar,
        ),
    )
