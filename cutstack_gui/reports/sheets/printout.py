"""A whole printout: the sheets for the saw, the lists for the office, or both."""

from collections.abc import Collection
from pathlib import Path
from typing import Any

from cutstack_gui.cutting.printed_sheets import PrintedSheets, SheetChoices, printed_steps
from cutstack_gui.i18n import format_number
from cutstack_gui.reports.painting.headless import ensure_application
from cutstack_gui.reports.painting.pages import write_pdf
from cutstack_gui.reports.progress import OnProgress
from cutstack_gui.reports.sections import Section
from cutstack_gui.reports.sheets.blocks import paginate
from cutstack_gui.reports.sheets.document import LaidPage, PageFrame, Printout
from cutstack_gui.reports.sheets.excerpt import Excerpt
from cutstack_gui.reports.sheets.office_lists import buying_list, list_by_order
from cutstack_gui.reports.sheets.saw_pages import SawPages, page_of
from solver import Plan


def write_printout(
    plan: Plan,
    path: Path,
    *,
    title: str,
    sections: Collection[Section] = (Section.CUTTING,),
    progress: OnProgress | None = None,
    **choices: Any,
) -> None:
    """Save it as a PDF. `choices` are those of `SheetChoices`.

    `progress` counts to 100: half for layout, half for painting.
    """

    def half(index: int) -> OnProgress | None:
        return progress and (lambda done, total: progress(50 * index + 50 * done // total, 100))

    ensure_application()
    printout = lay_out(plan, title, SheetChoices(**choices), half(0), sections=sections)
    write_pdf(printout, path, half(1))


def lay_out(
    plan: Plan,
    title: str,
    choices: SheetChoices,
    progress: OnProgress | None = None,
    *,
    sections: Collection[Section] = (Section.CUTTING,),
    earlier: PrintedSheets | None = None,
) -> Printout:
    """`progress` counts the steps. `earlier` is what is at the saw already.

    Each section counts its own pages, so that the sawyer misses none.
    """
    frame, excerpt = PageFrame(plan, title, choices.paper), Excerpt(plan, choices)
    pages: list[LaidPage] = []
    record = None
    if Section.CUTTING in sections:
        pages, printed = SawPages(excerpt, frame, printed_steps(plan)).whole_set(progress)
        record = (earlier or PrintedSheets()).with_set(printed)
    for section, blocks_of in ((Section.BUYING, buying_list), (Section.ORDERS, list_by_order)):
        if section in sections:
            listed = paginate(blocks_of(excerpt, frame), frame.height)
            for number, blocks in enumerate(listed, 1):
                page = page_of(format_number(number), len(listed))
                pages.append(LaidPage(blocks, f"{section.caption}  ·  {page}", excerpt.scope))
    return Printout(frame, pages, record)
