"""Plans in a few lines of text."""

from collections.abc import Sequence
from fractions import Fraction

from cutstack_gui.cli.terminal import complain, print_table, printable
from cutstack_gui.i18n import format_number
from cutstack_gui.lengths import format_length, format_total
from cutstack_gui.reports import figures
from cutstack_gui.reports.milestones import milestones_of
from cutstack_gui.reports.phrases import bound_verdict, material_name, part_name
from cutstack_gui.reports.remarks import piece_limit_remark
from cutstack_gui.reports.uncut import uncut_reason
from cutstack_gui.reports.urgency_cost import urgency_cost
from solver import Method, PaperObjective, Plan

_UNCUT_LINES = _MILESTONE_LINES = 20


def print_plan(plan: Plan, title: str, method: Method) -> None:
    unit, limit = plan.job.settings.unit, plan.job.settings.max_stacks
    shares = figures.shares_of(plan)
    # Scripts read these rows, so each keeps its name and its place, and new ones go last.
    rows = [
        ("Bars", f"{format_number(plan.bars)} ({format_total(plan.stock_length, unit)})"),
        ("Cost", f"{_amount(plan.cost)}  {bound_verdict(plan)}"),
        shares.scrap.with_length(unit),
        ("Setups", format_number(plan.setups)),
        ("Peak stacks", f"{plan.peak_stacks}" + (f" (room for {limit})" if limit else "")),
    ]
    if plan.offcuts:
        kept = format_number(sum(plan.offcuts.values()))
        length = format_total(plan.offcut_length, unit)
        rows.append(("Offcuts", f"{kept} ({length})  {shares.offcuts.text}"))
    rows.append(shares.parts.with_length(unit))
    if weight := figures.weight_total(plan):
        rows.append(weight)
    if method is Method.MILP:
        rows.append(("Objective", _objective(plan.paper_objective)))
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
            material_name(fetch.material),
            format_length(fetch.length, unit, with_unit=True),
            format_number(fetch.bars),
            figures.weight_text(fetch.weight, unit) if fetch.weight else "",
            "offcut" if fetch.offcut else "",
        )
        for fetch in fetches
    ]
    if rows:
        weight = "Weight" if any(fetch.weight for fetch in fetches) else ""
        print()
        print_table([("Material", "Length", "Bars", weight, ""), *rows], numeric=(1, 2, 3))


def _print_milestones(plan: Plan) -> None:
    urgent = [(each.name, each.outcome) for each in milestones_of(plan) if each.urgent]
    if urgent:
        print()
        print_table([("Work", "Complete"), *urgent[:_MILESTONE_LINES]])
    if more := len(urgent[_MILESTONE_LINES:]):
        print(f"And {more} more; --xlsx lists them all.")


def print_front(plans: Sequence[Plan], best: Plan) -> None:
    rows = [
        (
            str(plan.peak_stacks),
            format_number(plan.bars),
            _amount(plan.cost),
            shares.scrap.text,
            format_number(plan.setups),
            format_number(sum(each.quantity for each in plan.uncut)),
            shares.parts.text,
            shares.offcuts.text,
            "best" if plan is best else "",
        )
        for plan, shares in zip(plans, map(figures.shares_of, plans), strict=True)
    ]
    heading = ("Stacks", "Bars", "Cost", "Scrap", "Setups", "Uncut", "Yield", "Offcuts", "")
    print_table([heading, *rows], numeric=range(len(heading) - 1))


def report_shortcomings(plan: Plan) -> None:
    for each in plan.uncut[:_UNCUT_LINES]:
        name = part_name(plan.job, each.part)
        complain(f"NOT CUT: {each.quantity} of {name}: {uncut_reason(plan, each)}")
    if len(plan.uncut) > _UNCUT_LINES:
        complain(f"NOT CUT: {len(plan.uncut) - _UNCUT_LINES} more parts; --json lists them all.")


def _objective(terms: PaperObjective) -> str:
    return (
        f"{_amount(terms.total)} (cost {_amount(terms.cost)}"
        f" + positions {format_number(terms.positions)}"
        f" + open stacks {format_number(terms.open_stacks)})"
    )


def _amount(amount: Fraction) -> str:
    return format_number(float(amount), 0 if amount.denominator == 1 else 2)
