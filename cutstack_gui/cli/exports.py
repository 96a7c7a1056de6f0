"""The files for the shop floor. Their writers are slow to import, so only those asked for are."""

from argparse import Namespace
from functools import partial

from cutstack_gui.cli.labels import check_labels, export_labels
from cutstack_gui.cli.launch import qt_obstacle
from cutstack_gui.cli.saw_list import chosen_format, export_saw_list
from cutstack_gui.cli.selection import chosen_details, chosen_materials
from cutstack_gui.cli.sheets import export_sheets
from cutstack_gui.cli.status import Refusal
from cutstack_gui.cli.terminal import write_with_progress
from cutstack_gui.cutting import carry_over
from cutstack_gui.storage.job_file import SavedJob
from solver import Job, Plan


def check_exports(job: Job, options: Namespace) -> None:
    """Refuse now what would otherwise fail after the search."""
    chosen_details(job, options)
    chosen_materials(job, options)
    if options.csv:
        chosen_format(options)
    if options.labels:
        check_labels(job, options)
    if (options.pdf or options.labels) and (obstacle := qt_obstacle()):
        raise Refusal(obstacle)


def write_exports(plan: Plan, title: str, saved: SavedJob, options: Namespace) -> None:
    """`plan` carries on from what is cut in `saved`."""
    if options.csv:
        export_saw_list(plan, carry_over(saved.plan, saved.progress).earlier.bars_cut, options)
    if options.language != "en":
        from cutstack_gui.translations import install_language

        install_language(options.language)
    if options.xlsx:
        from cutstack_gui.reports.exports.workbook import write_workbook

        write_with_progress(partial(write_workbook, title=title), plan, options.xlsx)
    if options.pdf:
        export_sheets(plan, title, options)
    if options.labels:
        export_labels(plan, title, options)
