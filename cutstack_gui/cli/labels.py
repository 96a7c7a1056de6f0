"""`--labels` and its options."""

import argparse
from functools import partial
from pathlib import Path

from cutstack_gui.cli.option_types import whole_count
from cutstack_gui.cli.selection import chosen_details
from cutstack_gui.cli.status import Refusal
from cutstack_gui.cli.terminal import write_with_progress
from cutstack_gui.reports.bar_layout import keeps_offcuts
from cutstack_gui.reports.labels.layouts import DEFAULT_LAYOUT, LABEL_LAYOUTS
from solver import Job, Plan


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


def check_labels(job: Job, options: argparse.Namespace) -> None:
    on_a_sheet = LABEL_LAYOUTS[options.label_layout].per_page
    if options.label_start > on_a_sheet:
        raise Refusal(
            f"--label-start {options.label_start}: {options.label_layout} has "
            f"{on_a_sheet} to a page."
        )
    if options.label_kind == "offcuts" and not keeps_offcuts(job):
        raise Refusal("--label-kind offcuts: no offcuts are kept without --min-offcut.")


def export_labels(plan: Plan, title: str, options: argparse.Namespace) -> None:
    from cutstack_gui.reports.labels.document import write_labels

    choices = {
        "kind": options.label_kind,
        "layout": options.label_layout,
        "start": options.label_start,
        "details": chosen_details(plan.job, options),
    }
    write_with_progress(partial(write_labels, title=title, **choices), plan, options.labels)
