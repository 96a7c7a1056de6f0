"""Plans in a few lines of text."""

from collections.abc import Sequence

from cutstack_gui.cli.terminal import complain, print_table, printable
from cutstack_gui.i18n import format_number
from cutstack_gui.lengths import format_length
from cutstack_gui.reports import figures
from cutstack_gui.reports.milestones import milestones_of
from cutstack_gui.reports.phrases import bound_verdict, material_name, part_name
from cutstack_gui.reports.remarks import piece_limit_remark
from cutstack_gui.reports.uncut import uncut_reason
from cutstack_gui.reports.urgency_cost import urgency_cost
from solver import Plan

_UNCUT_LINES = _MILESTONE_LINES = 20


def print_plan(plan: Plan, title: str) -> None:
    unit, limit = plan.job.settings.unit, plan.job.settings.max_stacks
    cost, weight = figures.cost_total(plan), figures.weight_total(plan)
    rows = [
        ("Bars", format_number(plan.bars)),
        (cost.name, f"{cost.text}  {bound_verdict(plan)}"),
        *([figures.stock_total(plan)] if figures.is_priced(plan) else []),
        *([weight] if weight else []),
        *(share.with_length(unit) for share in figures.shares_of(plan)),
        ("Setups", format_number(plan.setups)),
        ("Peak stacks", f"{plan.peak_stacks}" + (f" (room for {limit})" if limit else "")),
    ]
    print(printable(title))
    print_table(rows)
    for remark in urgency_cost(plan), piece_limit_remark(plan):
        if remark:
            print(printable(remark))
    _print_bars(plan)
    _print_milestones(plan)


def _print_bars(plan: Plan) -> None:
    unit, fetches = plan.job.settings.unit, figures.bars_to_fetch(plan)
    rows = [
        (
            material_name(fetch.material) + (" (offcut)" if fetch.offcut else ""),
            format_length(fetch.length, unit, with_unit=True),
            format_number(fetch.bars),
            figures.weight_text(fetch.weight, unit) if fetch.weight else "",
        )
        for fetch in fetches
    ]
    if rows:
        weight = "Weight" if any(fetch.weight for fetch in fetches) else ""
        print()
        print_table([("Material", "Length", "Bars", weight), *rows], numeric=(1, 2, 3))


def _print_milestones(plan: Plan) -> None:
    urgent = [(each.name, each.outcome) for each in milestones_of(plan) if each.urgent]
    if urgent:
        print()
        print_table([("Work", "Complete"), *urgent[:_MILESTONE_LINES]])
    if more := len(urgent[_MILESTONE_LINES:]):
        print(f"And {more} more; --xlsx lists them all.")


def print_front(plans: Sequence[Plan], best: Plan) -> None:
    cost = figures.cost_total if all(map(figures.is_priced, plans)) else figures.stock_total
    rows = [
        (
            str(plan.peak_stacks),
            format_number(plan.bars),
            cost(plan).text,
            *(share.text for share in figures.shares_of(plan)),
            format_number(plan.setups),
            format_number(sum(each.quantity for each in plan.uncut)),
            "best" if plan is best else "",
        )
        for plan in plans
    ]
    shares = (share.name for share in figures.shares_of(best))
    heading = ("Stacks", "Bars", cost(best).name, *shares, "Setups", "Uncut", "")
    print_table([heading, *rows], numeric=range(len(heading) - 1))


def report_shortcomings(plan: Plan) -> None:
    for each in plan.uncut[:_UNCUT_LINES]:
        name = part_name(plan.job, each.part)
        complain(f"NOT CUT: {each.quantity} of {name}: {uncut_reason(plan, each)}")
    if len(plan.uncut) > _UNCUT_LINES:
        complain(f"NOT CUT: {len(plan.uncut) - _UNCUT_LINES} more parts; --json lists them all.")
