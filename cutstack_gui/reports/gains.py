"""What a plan gains and loses against another for the same order, in words."""

from collections import Counter
from collections.abc import Mapping
from fractions import Fraction
from math import inf

from cutstack_gui.i18n import tr, trn
from cutstack_gui.lengths import format_total
from cutstack_gui.reports.figures import cost_total, is_priced, money_text
from solver import Plan, Practice


def against(plan: Plan, other: Plan, name: str) -> str:
    """A sentence. Plans that leave different pieces uncut cannot be compared, and get none."""
    if not plan.steps or not _leave_the_same_uncut(plan, other):
        return ""
    setups, stacks = other.setups - plan.setups, other.peak_stacks - plan.peak_stacks
    differences = [
        _material_saved(plan, other),
        (setups, trn("{n} setup", "{n} setups", abs(setups))),
        (stacks, trn("{n} stack", "{n} stacks", abs(stacks))),
    ]
    gains = ", ".join(text for saved, text in differences if saved > 0)
    losses = ", ".join(text for saved, text in differences if saved < 0)
    values = {"other": name, "gains": gains, "losses": losses}
    if gains and losses:
        return tr("Against {other}: saves {gains}, but adds {losses}.", **values)
    if gains:
        return tr("Against {other}: saves {gains}.", **values)
    if losses:
        return tr("Against {other}: adds {losses}.", **values)
    return tr("Against {other}: no difference.", **values)


def against_practice(plan: Plan, usual: Mapping[Practice, Plan]) -> tuple[list[str], list[str]]:
    """The sentences, one if they would say the same, and what each practice is and needs."""
    words = {
        Practice.LONGEST_FIRST: (
            tr("longest piece first"),
            tr("Longest piece first fills each bar with the longest pieces that still fit."),
        ),
        Practice.PATTERNS_FIRST: (
            tr("patterns first"),
            tr("Patterns first looks for the least material, and puts the steps in order after."),
        ),
    }
    sentences, explanations = [], []
    for practice, other in usual.items():
        name, meaning = words[practice]
        if sentence := _against_unlimited(plan, other, name):
            needs = tr("With no stack limit, it needs: {figures}.", figures=key_figures(other))
            sentences.append(sentence)
            explanations.append(f"{meaning} {needs}")
    together = {_against_unlimited(plan, other, tr("usual practice")) for other in usual.values()}
    if len(sentences) > 1 and len(together) == 1:
        sentences = [*together]
    return sentences, explanations


def _against_unlimited(plan: Plan, other: Plan, name: str) -> str:
    """Without the reason, a cheaper plan would seem to deny "Lowest cost possible"."""
    if other.cost < plan.cost and other.peak_stacks > (plan.job.settings.max_stacks or inf):
        name = tr("{practice} (too many stacks)", practice=name)
    return against(plan, other, name)


def key_figures(plan: Plan) -> str:
    bars = trn("{n} bar", "{n} bars", plan.bars)
    setups = trn("{n} setup", "{n} setups", plan.setups)
    stacks = trn("{n} stack", "{n} stacks", plan.peak_stacks)
    return f"{bars} ({cost_total(plan).text}), {setups}, {stacks}"


def less_room(plan: Plan, least_stacks: int = 0, its_setups: int = 0) -> list[str]:
    """Sentences, if a place is spare. `least_stacks`, unless 0, is what a plan as cheap needs."""
    # The limit cannot be set below the stacks that already stand on the floor.
    standing = len(plan.job.underway.open_stacks)
    enough = max(plan.peak_stacks, standing)
    room = plan.job.settings.max_stacks or enough
    least, more = max(least_stacks or enough, standing), its_setups - plan.setups
    if more <= 0:
        enough = min(enough, least)
    sentences = []
    if 0 < enough < room:
        sentences.append(
            trn(
                "Room for {n} stack would do as well.",
                "Room for {n} stacks would do as well.",
                enough,
            )
        )
    if least < enough:
        sentences.append(
            trn(
                "Room for {n} stack would cost no more, but add {setups}.",
                "Room for {n} stacks would cost no more, but add {setups}.",
                least,
                setups=trn("{n} setup", "{n} setups", more),
            )
        )
    return sentences


def _leave_the_same_uncut(plan: Plan, other: Plan) -> bool:
    """Sorting the table between two searches gives the parts other numbers."""
    renumbered = plan.job.parts != other.job.parts
    return _uncut(plan, by_value=renumbered) == _uncut(other, by_value=renumbered)


def _uncut(plan: Plan, *, by_value: bool) -> Counter[object]:
    uncut: Counter[object] = Counter()
    for each in plan.uncut:
        uncut[plan.job.parts[each.part] if by_value else each.part] += each.quantity
    return uncut


def _material_saved(plan: Plan, other: Plan) -> tuple[Fraction | int, str]:
    """Bars are counted only where that tells the truth: not a long one against two short ones."""
    ours, theirs = _bars_by_kind(plan), _bars_by_kind(other)
    bars = other.bars - plan.bars
    count = trn("{n} bar", "{n} bars", abs(bars))
    if len(ours | theirs) == 1:
        return bars, count
    saved: Fraction | int
    if is_priced(plan) and is_priced(other):
        saved = other.cost - plan.cost
        amount = tr("{cost} in cost", cost=money_text(abs(saved)))
    else:
        saved = _length_paid_for(theirs) - _length_paid_for(ours)
        length = format_total(abs(saved), plan.job.settings.unit)
        amount = tr("{length} of material", length=length)
    only_fewer_or_only_more = ours <= theirs or theirs <= ours
    return saved, f"{count} ({amount})" if only_fewer_or_only_more else amount


def _bars_by_kind(plan: Plan) -> Counter[tuple[int, Fraction]]:
    kinds: Counter[tuple[int, Fraction]] = Counter()
    for (_, line), bars in plan.bars_taken.items():
        kinds[plan.job.stock[line].length, plan.job.bar_cost(line)] += bars
    return kinds


def _length_paid_for(kinds: Counter[tuple[int, Fraction]]) -> int:
    """Using up an offcut that costs nothing is no loss."""
    return sum(length * bars for (length, cost), bars in kinds.items() if cost)
