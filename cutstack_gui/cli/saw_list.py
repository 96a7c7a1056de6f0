"""`--csv` and its options."""

import argparse
from functools import partial
from pathlib import Path

from cutstack_gui.cli.selection import chosen_materials
from cutstack_gui.cli.status import Refusal
from cutstack_gui.cli.terminal import write_with_progress
from cutstack_gui.storage.saw_list_format import COLUMNS, DECIMAL_MARKS, SEPARATORS, SawListFormat
from solver import Plan, Unit


def add_saw_list_options(group: argparse._ActionsContainer) -> None:
    add = group.add_argument
    add("--csv", type=Path, metavar="PATH", help="a flat list in cutting order, for saw stops")
    # Scripts may use this abbreviation, which the options below would make ambiguous.
    add("--cs", dest="csv", type=Path, help=argparse.SUPPRESS)
    add(
        "--csv-columns",
        type=_columns,
        metavar="NAMES",
        help=f"in their sequence, parted by commas, from: {', '.join(COLUMNS)}. Without quantity, "
        "each piece has a row (default: the first twelve, and all for a job with mitres)",
    )
    add(
        "--csv-separator",
        type=partial(_named, SEPARATORS),
        default=",",
        metavar="|".join(SEPARATORS),
        help="default comma",
    )
    add(
        "--csv-decimal",
        type=partial(_named, DECIMAL_MARKS),
        default=".",
        metavar="|".join(DECIMAL_MARKS),
        help="the decimal mark (default point)",
    )
    add(
        "--csv-unit",
        choices=[unit.value for unit in Unit],
        help="a length that has no exact decimal is rounded to 0.0001 in or 0.00001 ft "
        "(default: the job's unit, not rounded)",
    )
    on_or_off = partial(add, action=argparse.BooleanOptionalAction, default=True)
    on_or_off("--csv-heading", help="a first row that names the columns (default on)")
    on_or_off("--csv-bom", help="the byte order mark that Excel needs for accents (default on)")


def chosen_format(options: argparse.Namespace) -> SawListFormat:
    try:
        return SawListFormat(
            options.csv_columns,
            options.csv_heading,
            options.csv_separator,
            options.csv_decimal,
            options.csv_unit and Unit(options.csv_unit),
            options.csv_bom,
        )
    except ValueError as error:
        raise Refusal(f"--csv-decimal comma: {error} Add --csv-separator semicolon.") from error


def export_saw_list(plan: Plan, bars_before: int, options: argparse.Namespace) -> None:
    from cutstack_gui.reports.exports.saw_csv import write_saw_csv

    form, materials = chosen_format(options), chosen_materials(plan.job, options)
    write = partial(write_saw_csv, form=form, materials=materials, bars_before=bars_before)
    write_with_progress(write, plan, options.csv)


def _columns(text: str) -> tuple[str, ...] | None:
    try:
        return SawListFormat(tuple(text.lower().replace(",", " ").split())).columns
    except ValueError as error:
        raise argparse.ArgumentTypeError(str(error)) from error


def _named(signs: dict[str, str], text: str) -> str:
    """The sign itself serves as well as its name."""
    if (sign := signs.get(text.lower(), text)) not in signs.values():
        raise argparse.ArgumentTypeError(f"{text!r} is none of {', '.join(signs)}")
    return sign
