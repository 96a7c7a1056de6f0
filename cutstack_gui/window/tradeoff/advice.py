"""What the options come to, in words. No Qt."""

from collections.abc import Sequence

from cutstack_gui.i18n import format_number, tr, trn
from cutstack_gui.lengths import format_total
from cutstack_gui.reports.figures import cost_gap
from cutstack_gui.window.tradeoff.options import Option, best_within


def advise(options: Sequence[Option], room: int | None) -> list[str]:
    """The answer comes first. Sentences speak of the plans found, which need not be the best."""
    best = best_within(options, None)
    if best is None:
        return []
    if room is None:
        return _without_limit(options, best)
    now = best_within(options, room)
    if now is None:
        return []
    roomier = best_within(options, room + 1) or now
    if saving := _saving(now, roomier):
        lines = [tr("One more place on the floor would save: {saving}.", saving=saving)]
    elif _saving(now, best):
        lines = [tr("One more place on the floor would save nothing, in the plans found.")]
    else:
        lines = [tr("More room on the floor would save nothing, in the plans found.")]
    # The least room that brings all there is to gain in material, or else in setups.
    enough = _least_room(options, best) if best.objective < roomier.objective else best
    if enough.stacks > room + 1 and _saving(roomier, enough):
        stacks, saving = format_number(enough.stacks), _saving(now, enough)
        lines.append(tr("Room for {stacks} would save: {saving}.", stacks=stacks, saving=saving))
    least = _least_room(options, now)
    if least.stacks < room and now.objective == best.objective:
        lines.append(_enough(least))
    return lines


def improve_on(current: Option | None, options: Sequence[Option], room: int | None) -> list[str]:
    """What more room would save is reckoned from the best plan that fits, so point that one out."""
    best = best_within(options, room)
    if current is None or best is None or best.objective >= current.objective:
        return []
    saving = _saving(current, best)
    return [tr("Even with the room you have, another plan would save: {saving}.", saving=saving)]


def _enough(option: Option) -> str:
    return trn(
        "Room for {n} stack is enough for the least material found.",
        "Room for {n} stacks is enough for the least material found.",
        option.stacks,
    )


def _without_limit(options: Sequence[Option], best: Option) -> list[str]:
    least = _least_room(options, best)
    lines = [_enough(least)]
    if tighter := best_within(options, least.stacks - 1):
        lines.append(
            tr("The last of those places saves: {saving}.", saving=_saving(tighter, least))
        )
    return lines


def _least_room(options: Sequence[Option], target: Option) -> Option:
    """The option that needs the least room among those as cheap as the target."""
    as_cheap = (option for option in options if option.objective <= target.objective)
    return min(as_cheap, key=lambda option: (option.stacks, option.objective, option.plan.setups))


def _saving(before: Option, after: Option) -> str:
    """What is gained by changing plans, and what that takes. Empty if nothing is gained."""
    old, new, unit = before.plan, after.plan, before.plan.job.settings.unit
    if after.uncut_length < before.uncut_length:
        length = format_total(before.uncut_length - after.uncut_length, unit)
        return tr("{length} of parts that would go uncut", length=length)
    if after.shortfall < before.shortfall:
        return tr("urgent parts that would go uncut")
    gains = cost_gap(old, new, old)
    if new.cost == old.cost and after.preference < before.preference:
        gains.append(tr("longer offcuts"))
    if new.setups < old.setups:
        gains.append(trn("{n} setup", "{n} setups", old.setups - new.setups))
    if gains and new.setups > old.setups:
        gains.append(trn("for {n} more setup", "for {n} more setups", new.setups - old.setups))
    if gains and new.cost > old.cost:
        gains.append(tr("for more material"))
    return ", ".join(gains)


def describe(option: Option) -> str:
    plan = option.plan
    facts = [
        trn("{n} stack", "{n} stacks", option.stacks),
        trn("{n} bar", "{n} bars", plan.bars),
        trn("{n} setup", "{n} setups", plan.setups),
    ]
    if pieces := sum(uncut.quantity for uncut in plan.uncut):
        facts.append(trn("{n} piece is not cut", "{n} pieces are not cut", pieces))
    return ", ".join(facts)


def compare_two_stage(option: Option) -> str:
    return tr(
        "The usual two-stage way, with patterns first and their order afterwards: {figures}.",
        figures=describe(option),
    )
