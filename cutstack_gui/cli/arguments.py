"""The commands and their options. Lengths stay text here: their unit may come from the file."""

import argparse
import math
from pathlib import Path
from typing import Any

from cutstack_gui import __version__
from cutstack_gui.cli.labels import add_label_options
from cutstack_gui.cli.option_types import whole_count
from cutstack_gui.cli.saw_list import add_saw_list_options
from cutstack_gui.cli.sheets import add_sheet_options
from cutstack_gui.draft.fields import ChoiceField, CountField, Field, NumberField, TickField
from cutstack_gui.draft.schema import SETTING_FIELDS
from cutstack_gui.translations import LANGUAGES
from solver import Method, Unit

COMMANDS = {
    "solve": "plan an order file or a saved job",
    "tradeoff": "list the best plans from one stack up",
    "read": "show how an order file is understood",
    "sequence": "order given patterns for the fewest stacks",
    "generate": "print a CUTGEN1 benchmark order as CSV",
    "rack": "list the shop's rack, add a stock table to it, or write it to one",
}
_EPILOG = (
    "Without a command, or with only a file, the window opens. "
    "Exit status: 0 done, 2 bad input, 3 a plan with pieces left uncut."
)


def build_parser() -> argparse.ArgumentParser:
    parser = argparse.ArgumentParser(
        prog="cutstack",
        description="Cut bars with the least material, within the stacks there is room for.",
        epilog=_EPILOG,
    )
    parser.add_argument("--version", action="version", version=f"cutstack {__version__}")
    subparsers = parser.add_subparsers(dest="command", required=True, metavar="COMMAND")
    commands = {
        name: subparsers.add_parser(name, help=purpose, description=f"{purpose.capitalize()}.")
        for name, purpose in COMMANDS.items()
    }
    for command in (commands["solve"], commands["tradeoff"]):
        command.add_argument("file", type=Path, metavar="FILE", help="an order or a saved job")
        _add_reading(command)
        _add_saw(command)
        _add_search(command)
        _add_outputs(command)
        _keep_abbreviations(command)

    read = commands["read"]
    read.add_argument(
        "file", type=Path, metavar="FILE", help="an order file, or a folder of DSTV files"
    )
    _add_reading(read)
    _add_json(read)

    sequence = commands["sequence"]
    sequence.add_argument(
        "file", type=Path, metavar="MATRIX", help="'patterns stacks', then a row of 0/1 a pattern"
    )
    _add_time_limit(sequence)
    _add_json(sequence)

    add = commands["generate"].add_argument
    add("--class", dest="class_number", type=int, required=True, metavar="N", help="1 to 12")
    add("--index", type=int, required=True, metavar="K", help="which instance, from 1")
    add("--seed", type=int, default=1994, metavar="N", help="default 1994")

    _add_rack_actions(commands["rack"])
    return parser


def _add_rack_actions(rack: argparse.ArgumentParser) -> None:
    actions = rack.add_subparsers(dest="action", required=True, metavar="ACTION")
    listing = actions.add_parser("list", help="print the rack, and what is reserved")
    _add_json(listing)
    adding = actions.add_parser("import", help="add a stock table to the rack")
    add = adding.add_argument
    add("file", type=Path, metavar="FILE", help="a table with a column headed Length")
    add("--sheet", metavar="NAME", help="the sheet that holds the stock")
    add("--strict", action="store_true", help="refuse a table that draws any warning")
    writing = actions.add_parser("export", help="write a table that import reads back")
    writing.add_argument("file", type=Path, metavar="FILE", help="an .xlsx or a .csv file")
    # Before the action or after it.
    for command in (rack, listing, adding, writing):
        command.add_argument(
            "--unit",
            choices=[unit.value for unit in Unit],
            default=Unit.MM.value if command is rack else argparse.SUPPRESS,
            help="of the output, and of numbers in the file that state none (default mm)",
        )


def _keep_abbreviations(command: argparse.ArgumentParser) -> None:
    """Those that scripts may use, and that --urgent-first and --height would make ambiguous."""
    units = [unit.value for unit in Unit]
    command.add_argument("--u", dest="unit", choices=units, help=argparse.SUPPRESS)
    command.add_argument("--h", "--he", dest="help", action="help", help=argparse.SUPPRESS)


def _add_reading(command: argparse.ArgumentParser) -> None:
    add = command.add_argument_group("reading the order").add_argument
    add(
        "--unit",
        choices=[unit.value for unit in Unit],
        help="of the options, the output, and numbers in the file that state none (default mm)",
    )
    add("--sheet", metavar="NAME", help="the sheet that holds the order")
    add(
        "--columns",
        metavar="ROLES",
        help="such as label=A,quantity=B,length=C; also material, order, left, right, priority, "
        "due, multiplier and details, and square=90 or square=0",
    )
    add("--strict", action="store_true", help="refuse an order that draws any warning")


def _add_saw(command: argparse.ArgumentParser) -> None:
    add = command.add_argument_group("stock, saw and floor").add_argument
    add(
        "--stock",
        action="append",
        metavar="LENGTH[xCOUNT][@COST]",
        help="repeatable; offered for each material (default: the file's own stock)",
    )
    add(
        "--materials",
        type=Path,
        metavar="FILE",
        help="a table of each material's own height, turn, kerf, trims, clamp, shortest offcut, "
        "weight, bar lengths and price (default: the file's sheet named Materials)",
    )
    for field in SETTING_FIELDS:
        if field.name != "unit":
            # Left out when it is not given, since a saved job's own setting then holds.
            add(option_name(field.name), default=argparse.SUPPRESS, **_setting_option(field))


def option_name(name: str) -> str:
    return f"--{name.replace('_', '-')}"


def _setting_option(field: Field) -> dict[str, Any]:
    if isinstance(field, TickField):
        return {"action": argparse.BooleanOptionalAction, "help": f"{field.help} Default: off."}
    default = field.show(field.default, Unit.MM) or field.blank_means.lower()
    option: dict[str, Any] = {"help": f"{field.help} Default: {default}.".replace("%", "%%")}
    if isinstance(field, ChoiceField):
        option["choices"] = [str(value) for value in field.choices]
    if isinstance(field, NumberField):
        option["metavar"] = field.metavar
    if field.name == "max_stacks":
        option |= {"type": _stack_limit, "metavar": "N|none"}
    elif isinstance(field, CountField) and field.least == 1:
        option["type"] = whole_count
    return option


def _add_search(command: argparse.ArgumentParser) -> None:
    group = command.add_argument_group("search (Ctrl+C stops it and keeps the best plan)")
    group.add_argument(
        "--method",
        choices=[method.value for method in Method],
        default=Method.INTEGRATED.value,
        help="default integrated",
    )
    _add_time_limit(group)
    group.add_argument("--seed", type=int, default=0, metavar="N", help="default 0")
    group.add_argument(
        "--iterations",
        type=whole_count,
        metavar="N",
        help="attempts per group of materials, on one core, in place of the default time "
        "limit; with the same seed, gives the same plan",
    )


def _add_outputs(command: argparse.ArgumentParser) -> None:
    group = command.add_argument_group("output")
    _add_json(group)
    add = group.add_argument
    add("--xlsx", type=Path, metavar="PATH", help="a workbook: summary, steps, parts, bars to buy")
    add("--title", metavar="TEXT", help="the job's name on the pages (default: the file's)")
    add("--language", choices=LANGUAGES, default="en", help="of pages, labels and workbook")
    add(
        "--detail",
        action="append",
        default=[],
        metavar="HEADER",
        help="repeatable: print this column of the order on sheets and labels; or all",
    )
    add(
        "--only-material",
        action="append",
        default=[],
        metavar="NAME",
        help="repeatable: sheets, labels and saw list for these materials alone",
    )
    add_sheet_options(group)
    add_label_options(group)
    add_saw_list_options(group)


def _add_time_limit(group: argparse._ActionsContainer) -> None:
    group.add_argument(
        "--time-limit", type=_seconds, metavar="S", help="seconds for all solving (default 10)"
    )


def _add_json(group: argparse._ActionsContainer) -> None:
    group.add_argument(
        "--json", type=Path, metavar="PATH", help="JSON; - writes only that to standard output"
    )


def _stack_limit(text: str) -> int | None:
    return None if text.lower() == "none" else whole_count(text)


def _seconds(text: str) -> float:
    try:
        seconds = float(text)
    except ValueError:
        seconds = math.nan
    if not 0 < seconds < math.inf:
        raise argparse.ArgumentTypeError(f"{text!r} is not a number of seconds above 0")
    return seconds
