"""`--pdf` and its options."""

import argparse
from functools import partial
from pathlib import Path

from cutstack_gui.cli.selection import chosen_details
from cutstack_gui.cli.terminal import write_with_progress
from cutstack_gui.reports.painting.papers import PAPERS
from solver import Plan


def add_sheet_options(group: argparse._ActionsContainer) -> None:
    add = group.add_argument
    add("--pdf", type=Path, metavar="PATH", help="the sheets for the shop floor")
    add("--paper", choices=PAPERS, default="A4", help="of the sheets (default A4)")


def export_sheets(plan: Plan, title: str, options: argparse.Namespace) -> None:
    from cutstack_gui.reports.sheets import write_printout

    details = chosen_details(plan.job, options)
    write = partial(write_printout, title=title, paper=options.paper, details=details)
    write_with_progress(write, plan, options.pdf)
