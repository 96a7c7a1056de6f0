"""The files for the shop floor. Their writers are slow to import, so only those asked for are."""

from argparse import Namespace
from collections.abc import Callable
from functools import partial
from pathlib import Path

from cutstack_gui.cli.launch import qt_obstacle
from cutstack_gui.cli.status import Refusal
from cutstack_gui.cli.terminal import status_line
from cutstack_gui.draft.details import detail_headers
from cutstack_gui.reports.bar_layout import keeps_offcuts
from cutstack_gui.reports.labels.layouts import LABEL_LAYOUTS
from solver import Job, Plan


def check_exports(job: Job, options: Namespace) -> None:
    """Refuse now what would otherwise fail after the search."""
    if options.labels:
        on_a_sheet = LABEL_LAYOUTS[options.label_layout].per_page
        if options.label_start > on_a_sheet:
            raise Refusal(
                f"--label-start {options.label_start}: {options.label_layout} has "
                f"{on_a_sheet} to a page."
            )
        if options.label_kind == "offcuts" and not keeps_offcuts(job):
            raise Refusal("--label-kind offcuts: no offcuts are kept without --min-offcut.")
    _details(job, options)
    if (options.pdf or options.labels) and (obstacle := qt_obstacle()):
        raise Refusal(obstacle)


def _details(job: Job, options: Namespace) -> list[str]:
    """The headers that --detail names, whatever their capitals."""
    headers = detail_headers(job.parts) if options.detail else []
    chosen: set[str] = set()
    for name in options.detail:
        named = [header for header in headers if header.casefold() == name.casefold()]
        if not named and name != "all":
            known = f"Its details are: {', '.join(headers)}." if headers else "It has none."
            raise Refusal(f"--detail {name}: the order has no such detail. {known}")
        chosen.update(named or headers)
    return [header for header in headers if header in chosen]


def write_exports(plan: Plan, title: str, options: Namespace) -> None:
    details = _details(plan.job, options)
    if options.csv:
        from cutstack_gui.reports.exports.saw_csv import write_saw_csv

        _write(write_saw_csv, plan, options.csv)
    if options.language != "en":
        from cutstack_gui.translations import install_language

        install_language(options.language)
    if options.xlsx:
        from cutstack_gui.reports.exports.workbook import write_workbook

        _write(partial(write_workbook, title=title), plan, options.xlsx)
    if options.pdf:
        from cutstack_gui.reports.sheets import write_printout

        write = partial(write_printout, title=title, paper=options.paper, details=details)
        _write(write, plan, options.pdf)
    if options.labels:
        from cutstack_gui.reports.labels.document import write_labels

        choices = {
            "kind": options.label_kind,
            "layout": options.label_layout,
            "start": options.label_start,
            "details": details,
        }
        _write(partial(write_labels, title=title, **choices), plan, options.labels)


def _write(writer: Callable[..., object], plan: Plan, path: Path) -> None:
    with status_line() as show:
        show(f"Writing {path}")
        writer(plan, path, progress=lambda done, total: show(f"Writing {path}: {done} of {total}"))
