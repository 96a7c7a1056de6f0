"""How an amount of material is best told for a set of plans: in bars, in length or in money."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass

from cutstack_gui.i18n import tr
from cutstack_gui.lengths import large_unit
from cutstack_gui.reports.figures import is_priced
from solver import Plan


@dataclass(frozen=True)
class Measure:
    title: str
    decimals: int
    of: Callable[[Plan], float]


def measure_for(plans: Sequence[Plan]) -> Measure:
    job = plans[0].job
    lines = {line for plan in plans for _, line in plan.bars_taken}
    if len({(job.stock[line].length, job.bar_cost(line)) for line in lines}) <= 1:
        return Measure(tr("Bars"), 0, lambda plan: plan.bars)
    if all(is_priced(plan) for plan in plans):
        return Measure(tr("Cost"), 2, lambda plan: float(plan.cost))
    unit = large_unit(job.settings.unit)
    title = tr("Stock ({unit})", unit=unit.value)
    return Measure(title, 2, lambda plan: plan.stock_length / unit.nanometres)
