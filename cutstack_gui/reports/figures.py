"""A plan's totals, with their names. The window, the reports and the command all take them here."""

from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass
from fractions import Fraction
from itertools import accumulate, pairwise
from typing import NamedTuple

from cutstack_gui.draft.material_fields import KILOGRAMS
from cutstack_gui.i18n import format_number, percent_text, tr, trn
from cutstack_gui.lengths import format_total, is_imperial, is_round
from cutstack_gui.reports.mitre_phrases import shown_rest
from cutstack_gui.sorting import natural_key
from solver import Plan, Unit

_WHOLE = 1000  # Shares are shown to a tenth of a percent.
# Material, length, whether it is an offcut, and location and lot.
_FetchKey = tuple[str, int, bool, tuple[str, str]]


@dataclass(frozen=True)
class Fetch:
    """Bars of one material and length to bring to the saw. `weight` is that of all, in kg."""

    material: str
    length: int
    offcut: bool
    bars: int
    cost: Fraction
    weight: Fraction | None
    location: str = ""
    lot: str = ""


class Total(NamedTuple):
    name: str
    text: str

    def __str__(self) -> str:
        return f"{self.name} {self.text}"


class Share(NamedTuple):
    """Of the bars taken. `fraction` is rounded as it is shown."""

    name: str
    length: int
    fraction: float

    @property
    def text(self) -> str:
        return percent_text(self.fraction)

    def with_length(self, unit: Unit) -> Total:
        return Total(self.name, f"{self.text} ({format_total(self.length, unit)})")


class Shares(NamedTuple):
    parts: Share
    offcuts: Share
    scrap: Share


class Weight(NamedTuple):
    """Of the bars taken, in kg. `lacking` counts the materials that have no weight to add."""

    kilograms: Fraction
    lacking: int

    @property
    def caveat(self) -> str:
        if not self.lacking:
            return ""
        return trn("+ {n} material not weighed", "+ {n} materials not weighed", self.lacking)


def bars_to_fetch(plan: Plan, *, located: bool = False, on_hand: bool | None = None) -> list[Fetch]:
    """By material, then new bars before offcuts, and long before short.

    `located` keeps locations and lots apart. `on_hand` gives only the offcuts and the bars of
    lines that have a count, or only the others.
    """
    job = plan.job
    bars: Counter[_FetchKey] = Counter()
    costs: dict[_FetchKey, Fraction] = {}
    for (material, stock), count in plan.bars_taken.items():
        line = job.stock[stock]
        if on_hand in (None, line.offcut or line.count is not None):
            whence = (line.location, line.lot) if located else ("", "")
            key = material, line.length, line.offcut, whence
            bars[key] += count
            costs[key] = costs.get(key, Fraction(0)) + job.bar_cost(stock) * count
    per_metre = {line.name: line.weight for line in job.material_table}

    def fetch(key: _FetchKey) -> Fetch:
        metres, rate = Fraction(key[1] * bars[key], Unit.M.nanometres), per_metre.get(key[0])
        return Fetch(*key[:3], bars[key], costs[key], rate and rate * metres, *key[3])

    return sorted(
        map(fetch, bars), key=lambda f: (natural_key(f.material), f.material, f.offcut, -f.length)
    )


def offcuts_to_keep(plan: Plan) -> dict[tuple[str, int], int]:
    """Counted by material and length, as the steps tell it, and sorted like the bars."""
    kept, unit = plan.offcuts, plan.job.settings.unit
    if kept and (plan.job.mitred or not all(is_round(length, unit) for _, length in kept)):
        kept = Counter()
        for step in filter(plan.keeps_rest, plan.steps):
            kept[step.material, shown_rest(plan, step)] += step.repeat
    return {key: kept[key] for key in sorted(kept, key=lambda k: (natural_key(k[0]), k[0], -k[1]))}


def shares_of(plan: Plan) -> Shares:
    """It is their running total that is rounded, so that they add up to 100% as they are shown."""
    lengths = plan.cut_length, plan.offcut_length, plan.scrap_length
    running, whole = accumulate(lengths, initial=0), plan.stock_length or 1
    marks = [(_WHOLE * length + whole // 2) // whole for length in running]
    fractions = ((end - start) / _WHOLE for start, end in pairwise(marks))
    return Shares(*map(Share, (tr("Yield"), tr("Offcuts"), tr("Scrap")), lengths, fractions))


def is_priced(plan: Plan) -> bool:
    """Whether the plan's cost is money. A bar with no price counts as its length."""
    stock = plan.job.stock
    return all(stock[line].cost is not None for _, line in plan.bars_taken) and any(
        line.cost is not None and not line.offcut for line in stock
    )


def money_text(amount: Fraction) -> str:
    return format_number(float(round(amount, 2)), 2)


def apportioned(total: int, shares: Sequence[Fraction]) -> list[int]:
    """Whole numbers in these proportions that add up to `total`, by the largest remainders."""
    if not (whole := sum(shares)):
        return [0] * len(shares)
    exact = [divmod(total * share, whole) for share in shares]
    wholes = [int(quotient) for quotient, _ in exact]
    for at in sorted(range(len(exact)), key=lambda at: -exact[at][1])[: total - sum(wholes)]:
        wholes[at] += 1
    return wholes


def stock_total(plan: Plan) -> Total:
    return Total(tr("Stock"), format_total(plan.stock_length, plan.job.settings.unit))


def cost_total(plan: Plan) -> Total:
    """Money where the bars are priced, or else their length."""
    return Total(tr("Cost"), money_text(plan.cost)) if is_priced(plan) else stock_total(plan)


def weight_of(plan: Plan) -> Weight | None:
    """None where no material that is cut has a weight."""
    weighed = any(line.weight for line in plan.job.material_table)
    fetches = bars_to_fetch(plan) if weighed else []
    known = [fetch.weight for fetch in fetches if fetch.weight]
    lacking = {fetch.material for fetch in fetches if not fetch.weight}
    return Weight(sum(known, Fraction(0)), len(lacking)) if known else None


def weight_total(plan: Plan) -> Total | None:
    if (weight := weight_of(plan)) is None:
        return None
    text = weight_text(weight.kilograms, plan.job.settings.unit)
    return Total(tr("Weight"), f"{text} {weight.caveat}".rstrip())


def mass_unit(unit: Unit) -> str:
    return "lb" if is_imperial(unit) else "kg"


def weight_number(kilograms: Fraction, unit: Unit) -> float:
    return float(kilograms / KILOGRAMS[mass_unit(unit)])


def weight_text(kilograms: Fraction, unit: Unit) -> str:
    number = weight_number(kilograms, unit)
    decimals = 2 if number < 10 else 1 if number < 1000 else 0
    return f"{format_number(number, decimals)} {mass_unit(unit)}"


def cost_gap(dearer: Plan, cheaper: Plan, base: Plan) -> list[str]:
    """How far two plans lie apart in bars, length and money, and that as a share of `base`."""
    gap, texts = dearer.cost - cheaper.cost, []
    if gap <= 0:
        return []
    if dearer.bars > cheaper.bars:
        texts.append(trn("{n} bar", "{n} bars", dearer.bars - cheaper.bars))
    if dearer.stock_length > cheaper.stock_length:
        length = format_total(dearer.stock_length - cheaper.stock_length, base.job.settings.unit)
        texts.append(tr("{length} of material", length=length))
    if is_priced(dearer) and is_priced(cheaper):
        texts.append(tr("{cost} in cost", cost=money_text(gap)))
    if base.cost:
        share = float(gap / base.cost)
        percent = percent_text(share, 1 if share >= 0.001 else 3)
        texts[-1:] = [f"{texts[-1]} ({percent})" if texts else percent]
    return texts or [money_text(gap)]


def uncut_length(plan: Plan) -> int:
    return sum(plan.job.parts[each.part].length * each.quantity for each in plan.uncut)
