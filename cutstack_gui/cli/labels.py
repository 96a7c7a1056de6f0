"""`--labels` and its options."""

import argparse
from functools import partial
from pathlib import Path

from cutstack_gui.cli.option_types import whole_count
from cutstack_gui.cli.selection import chosen_details, chosen_materials
from cutstack_gui.cli.status import Refusal
from cutstack_gui.cli.terminal import complain, write_with_progress
from cutstack_gui.reports.bar_layout import keeps_offcuts
from cutstack_gui.reports.labels.layouts import DEFAULT_LAYOUT, LABEL_LAYOUTS, LABEL_LIMIT
from solver import Job, Plan, Practice, UncutReason, usual_practice


def add_label_options(group: argparse._ActionsContainer) -> None:
    add = group.add_argument
    add("--labels", type=Path, metavar="PATH", help="labels, as PDF")
    add(
        "--label-kind",
        choices=["pieces", "stacks", "offcuts"],
        default="pieces",
        help="what gets a label (default pieces)",
    )
    add(
        "--label-layout",
        choices=LABEL_LAYOUTS,
        default=DEFAULT_LAYOUT,
        metavar="NAME",
        help=f"the sheet or roll: {', '.join(LABEL_LAYOUTS)} (default {DEFAULT_LAYOUT})",
    )
    add(
        "--label-start",
        type=whole_count,
        default=1,
        metavar="N",
        help="the first free label on a part-used sheet (default 1)",
    )
    add(
        "--max-labels",
        type=whole_count,
        default=LABEL_LIMIT,
        metavar="N",
        help=f"refuse to write more labels than this (default {LABEL_LIMIT})",
    )


def check_labels(job: Job, options: argparse.Namespace) -> None:
    on_a_sheet = LABEL_LAYOUTS[options.label_layout].per_page
    if options.label_start > on_a_sheet:
        raise Refusal(
            f"--label-start {options.label_start}: {options.label_layout} has "
            f"{on_a_sheet} to a page."
        )
    if options.label_kind == "offcuts" and not keeps_offcuts(job):
        raise Refusal("--label-kind offcuts: no offcuts are kept without --min-offcut.")
    if options.label_kind == "pieces":
        _refuse_past_limit(_pieces_to_expect(job, options), options)


def export_labels(plan: Plan, title: str, options: argparse.Namespace) -> None:
    from cutstack_gui.reports.labels.document import write_labels

    materials = chosen_materials(plan.job, options)
    count = _count(plan, options.label_kind, materials)
    _refuse_past_limit(count, options)
    if count:
        pages = LABEL_LAYOUTS[options.label_layout].pages(count, options.label_start)
        complain(f"Writing {_with_noun(count, 'label')} on {_with_noun(pages, 'page')}.")
    choices = {
        "kind": options.label_kind,
        "layout": options.label_layout,
        "start": options.label_start,
        "details": chosen_details(plan.job, options),
        "materials": materials,
    }
    write_with_progress(partial(write_labels, title=title, **choices), plan, options.labels)


def _pieces_to_expect(job: Job, options: argparse.Namespace) -> int:
    """How many any plan will cut, where that is past the limit and can be told without a search."""
    materials = chosen_materials(job, options) or frozenset(job.materials)
    ordered = sum(job.needed(i) for i, part in enumerate(job.parts) if part.material in materials)
    if ordered <= options.max_labels:
        return 0
    plan = usual_practice(job, Practice.LONGEST_FIRST)
    if plan is None:
        return 0
    # Where the stock runs short, another plan may cut fewer pieces, but longer ones.
    short = (each for each in plan.uncut if each.reason is UncutReason.STOCK_USED_UP)
    settled = materials - {job.parts[each.part].material for each in short}
    return _count(plan, "pieces", settled)


def _count(plan: Plan, kind: str, materials: frozenset[str] | None) -> int:
    from cutstack_gui.cutting.printed_labels import LabelKind
    from cutstack_gui.reports.labels.contents import count_labels

    return count_labels(plan, LabelKind(kind), materials)


def _refuse_past_limit(count: int, options: argparse.Namespace) -> None:
    if count > options.max_labels:
        stacks = (
            "" if options.label_kind == "stacks" else "label the stacks with --label-kind stacks, "
        )
        raise Refusal(
            f"--labels: that would be {count:,} labels, and the limit is {options.max_labels:,}. "
            f"You can {stacks}take fewer materials with --only-material, or raise the limit "
            f"with --max-labels {count}."
        )


def _with_noun(count: int, thing: str) -> str:
    return f"{count:,} {thing}" + ("" if count == 1 else "s")
