"""Why steps cannot be cut as they are wished, in the operator's words. Empty where they can."""

from collections.abc import Sequence

from cutstack_gui.cutting.patterns import overfill
from cutstack_gui.cutting.tallies import stacks_over_limit
from cutstack_gui.i18n import format_number, tr, tr_noop, trn
from cutstack_gui.lengths import format_length, small_unit, tape_mark, typed_length
from solver import Job, Step

_ONE_STACK_MORE = {
    1: tr_noop("It needs a second stack."),
    2: tr_noop("It needs a third stack."),
    3: tr_noop("It needs a fourth stack."),
    4: tr_noop("It needs a fifth stack."),
    5: tr_noop("It needs a sixth stack."),
    6: tr_noop("It needs a seventh stack."),
    7: tr_noop("It needs an eighth stack."),
}


def against_bar(job: Job, step: Step) -> str:
    materials = {job.parts[cut.part].material for cut in step.cuts}
    if materials != {step.material} or not job.stock[step.stock].serves(step.material):
        return tr("That bar is of another material.")
    if step.turns and not job.settings_for(step.material).turn:
        return tr("Its pieces may not be turned.")
    if (over := overfill(job, step)) > 0:
        unit = small_unit(job.settings.unit)
        # Rounded up, or a piece could be "0 mm too long".
        if job.mitred or format_length(over, unit) != typed_length(over, unit):
            over += -over % tape_mark(unit)
        length = format_length(over, unit, with_unit=True)
        return tr("It is {length} too long.", length=length)
    if (most := job.settings.max_pieces) is not None and step.pieces_per_bar > most:
        return trn("A bar takes only {n} piece.", "A bar takes only {n} pieces.", most)
    return ""


def against_stock(job: Job, step: Step, taken: int) -> str:
    """`taken` counts all the plan's bars of this step's stock line and material."""
    on_hand = job.available(step.stock, step.material)
    if on_hand is None or taken <= on_hand:
        return ""
    return trn(
        "It needs {n} bar more than there is of that length.",
        "It needs {n} bars more than there are of that length.",
        taken - on_hand,
    )


def against_stacks(job: Job, steps: Sequence[Step]) -> str:
    if not (over := stacks_over_limit(job, steps)):
        return ""
    limit = job.settings.max_stacks or 0
    if over == 1 and limit in _ONE_STACK_MORE:
        return tr(_ONE_STACK_MORE[limit])
    return tr(
        "It needs {stacks} stacks, and there is room for {limit}.",
        stacks=format_number(limit + over),
        limit=format_number(limit),
    )
