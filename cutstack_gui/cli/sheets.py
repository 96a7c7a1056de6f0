"""`--pdf` and its options."""

import argparse
from functools import partial
from pathlib import Path

from cutstack_gui.cli.selection import chosen_details, chosen_materials
from cutstack_gui.cli.terminal import write_with_progress
from cutstack_gui.cutting.printed_sheets import SheetLayout
from cutstack_gui.reports.painting.papers import PAPERS
from cutstack_gui.reports.sections import Section
from solver import Plan


def add_sheet_options(group: argparse._ActionsContainer) -> None:
    add = group.add_argument
    add("--pdf", type=Path, metavar="PATH", help="the sheets for the shop floor")
    add("--paper", choices=PAPERS, help="of the sheets (default: the system's)")
    add(
        "--sheets",
        choices=[layout.value for layout in SheetLayout],
        default=SheetLayout.FULL.value,
        help="the layout of the sheets (default full)",
    )
    add("--page-per-material", action="store_true", help="start each material on a new page")
    add(
        "--pdf-costs",
        action=argparse.BooleanOptionalAction,
        help="costs on the sawyer's sheets (default: on full ones, not on compact ones)",
    )
    add(
        "--pdf-section",
        action="append",
        choices=[section.value for section in Section],
        help="repeatable: the sawyer's sheets, the buying list, the list by customer order "
        "(default cutting)",
    )
    # Abbreviations that scripts may use, and that the options above would make ambiguous.
    add("--sh", "--she", "--shee", dest="sheet", help=argparse.SUPPRESS)
    add("--pa", dest="paper", choices=PAPERS, help=argparse.SUPPRESS)
    add("--pd", dest="pdf", type=Path, help=argparse.SUPPRESS)


def export_sheets(plan: Plan, title: str, options: argparse.Namespace) -> None:
    from cutstack_gui.reports.painting.system_paper import system_paper
    from cutstack_gui.reports.sheets import write_printout

    layout = SheetLayout(options.sheets)
    write = partial(
        write_printout,
        title=title,
        sections=[Section(name) for name in options.pdf_section or [Section.CUTTING]],
        paper=options.paper or system_paper(),
        layout=layout,
        details=tuple(chosen_details(plan.job, options)),
        materials=chosen_materials(plan.job, options),
        page_per_material=options.page_per_material,
        costs=layout.usually_has_costs if options.pdf_costs is None else options.pdf_costs,
    )
    write_with_progress(write, plan, options.pdf)
