"""Plans in a few lines of text."""

from collections.abc import Sequence

from cutstack_gui.cli.terminal import complain, print_table, printable
from cutstack_gui.i18n import format_number
from cutstack_gui.lengths import format_length, format_total
from cutstack_gui.reports.phrases import (
    bound_verdict,
    material_name,
    part_name,
    uncut_reason,
)
from solver import Plan

_UNCUT_LINES = 20


def print_plan(plan: Plan, title: str) -> None:
    unit, limit = plan.job.settings.unit, plan.job.settings.max_stacks
    rows = [
        ("Bars", f"{format_number(plan.bars)} ({format_total(plan.stock_length, unit)})"),
        ("Cost", f"{_cost(plan)}  {bound_verdict(plan)}"),
        ("Scrap", f"{_scrap_share(plan)} ({format_total(plan.scrap_length, unit)})"),
        ("Setups", format_number(plan.setups)),
        ("Peak stacks", f"{plan.peak_stacks}" + (f" (room for {limit})" if limit else "")),
    ]
    if plan.offcuts:
        kept = format_number(sum(plan.offcuts.values()))
        rows.append(("Offcuts", f"{kept} ({format_total(plan.offcut_length, unit)})"))
    print(printable(title))
    print_table(rows)
    bars = [
        (
            material_name(material),
            format_length(plan.job.stock[stock].length, unit, with_unit=True),
            format_number(count),
        )
        for (material, stock), count in plan.bars_taken.items()
    ]
    if bars:
        print()
        print_table([("Material", "Length", "Bars"), *bars], numeric=(1, 2))


def print_front(plans: Sequence[Plan], best: Plan) -> None:
    rows = [
        (
            str(plan.peak_stacks),
            format_number(plan.bars),
            _cost(plan),
            _scrap_share(plan),
            format_number(plan.setups),
            format_number(sum(each.quantity for each in plan.uncut)),
            "best" if plan is best else "",
        )
        for plan in plans
    ]
    heading = ("Stacks", "Bars", "Cost", "Scrap", "Setups", "Uncut", "")
    print_table([heading, *rows], numeric=range(6))


def report_shortcomings(plan: Plan) -> None:
    for each in plan.uncut[:_UNCUT_LINES]:
        name = part_name(plan.job, each.part)
        complain(f"NOT CUT: {each.quantity} of {name}: {uncut_reason(plan, each)}")
    if len(plan.uncut) > _UNCUT_LINES:
        complain(f"NOT CUT: {len(plan.uncut) - _UNCUT_LINES} more parts; --json lists them all.")


def _cost(plan: Plan) -> str:
    return format_number(float(plan.cost), 0 if plan.cost.denominator == 1 else 2)


def _scrap_share(plan: Plan) -> str:
    return f"{plan.scrap_length / (plan.stock_length or 1):.1%}"
