"""`--csv` and its options."""

import argparse
from pathlib import Path

from cutstack_gui.cli.terminal import write_with_progress
from solver import Plan


def add_saw_list_options(group: argparse._ActionsContainer) -> None:
    add = group.add_argument
    add("--csv", type=Path, metavar="PATH", help="a flat list in cutting order, for saw stops")


def export_saw_list(plan: Plan, options: argparse.Namespace) -> None:
    from cutstack_gui.reports.exports.saw_csv import write_saw_csv

    write_with_progress(write_saw_csv, plan, options.csv)
