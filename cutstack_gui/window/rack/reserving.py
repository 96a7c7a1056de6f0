"""Reserving the bars of a job's plan."""

from dataclasses import replace

from PySide6.QtWidgets import QWidget

from cutstack_gui.cutting import History, Progress, replay
from cutstack_gui.i18n import format_number, tr
from cutstack_gui.reports.rack_phrases import jobs_text, line_name
from cutstack_gui.storage.rack.booking import Movement
from cutstack_gui.storage.rack.lines import RackLine
from cutstack_gui.storage.rack.rack import NotFreeError, Rack
from cutstack_gui.window.common.listing import listing
from cutstack_gui.window.common.messages import ask, ask_or_cancel, tell
from solver import Plan, TakenBars, Unit


def bars_needed(plan: Plan, progress: Progress) -> History:
    """Those already cut too, which the rack counts until the job is booked.

    The offcuts of this plan are not there yet, and so spare none of the rack's.
    """
    whole = replay(plan, replace(progress, bars=plan.bars))
    return History(used=whole.used, offcuts=progress.earlier.offcuts)


def reserve(
    parent: QWidget, rack: Rack, job_id: str, title: str, plan: Plan, progress: Progress
) -> bool:
    """Whether the operator would rather take stock from the rack again."""
    earlier = rack.reservation_of(job_id)
    if earlier and earlier.title not in (title, tr("New job")):
        question = tr(
            "This job has reserved bars under the name “{job}”. Replace that reservation?\n\n"
            "If this is a copy for another order, start the job afresh instead.",
            job=earlier.title,
        )
        if not ask(parent, question, tr("Replace"), tr("Cancel")):
            return False
    needed = bars_needed(plan, progress)
    try:
        if rack.reserve(job_id, title, needed) is None:
            text = tr("This plan takes no counted bars from the rack, so none are reserved.")
            tell(parent, text)
    except NotFreeError as error:
        lacking = [_lacking_text(move, plan.job.settings.unit) for move in error.lacking]
        advice = tr("Take stock again and optimise, to plan on what is free.")
        text = listing(str(error), lacking, advice)
        answer = ask_or_cancel(parent, text, tr("Take stock again"), tr("Reserve what is free"))
        if answer is False:
            rack.reserve(job_id, title, needed, partly=True)
        return bool(answer)
    return False


def _lacking_text(move: Movement, unit: Unit) -> str:
    text = tr(
        "{line}. Needed: {needed}. Free: {free}.",
        line=line_name(move.line, unit),
        needed=format_number(-move.wanted),
        free=format_number(move.free),
    )
    if move.holds:
        return f"{text} {tr('Reserved: {jobs}.', jobs=jobs_text(move.holds))}"
    return text


def withheld_bars(rack: Rack, job_id: str, plan: Plan, progress: Progress) -> list[TakenBars]:
    """Those of the plan's stock that it does not take, and that the rack no longer has free."""
    job, others = plan.job, rack.inventory().without(job_id)
    free = {line.key: line.count for line in others.free_lines()}
    used = {(bars.stock, bars.material): bars.count for bars in bars_needed(plan, progress).used}
    withheld = []
    for line, bar in enumerate(job.stock):
        for material in filter(bar.serves, job.materials) if bar.count else ():
            on_hand = free.get(RackLine.of(replace(bar, material=material)).key)
            to_be_had = max(on_hand or 0, used.get((bar, material), 0))
            if on_hand is not None and (gone := (bar.count or 0) - to_be_had) > 0:
                withheld.append(TakenBars(line, material, gone))
    return withheld


def renew(
    parent: QWidget, rack: Rack, job_id: str, title: str, plan: Plan, progress: Progress
) -> None:
    """For a job that has a reservation, and whose plan has changed at the saw."""
    needed = bars_needed(plan, progress)
    try:
        rack.reserve(job_id, title, needed)
    except NotFreeError as error:
        rack.reserve(job_id, title, needed, partly=True)
        lacking = [_lacking_text(move, plan.job.settings.unit) for move in error.lacking]
        tell(parent, listing(tr("Some bars of the new plan are not free in the rack."), lacking))
