"""Lays the printout out on pages, each with the job's name, the plan's ID and its number."""

from collections.abc import Collection, Iterator
from pathlib import Path

from PySide6.QtCore import QDate, Qt
from PySide6.QtGui import QPainter

from cutstack_gui.i18n import format_number, tr
from cutstack_gui.reports.milestones import by_step, milestones_of
from cutstack_gui.reports.painting.headless import ensure_application
from cutstack_gui.reports.painting.lettering import MM, RIGHT, lettering
from cutstack_gui.reports.painting.pages import write_pdf
from cutstack_gui.reports.painting.papers import PAPERS
from cutstack_gui.reports.painting.shapes import GREY, RULE, draw_line
from cutstack_gui.reports.phrases import isolated, one_line
from cutstack_gui.reports.plan_id import plan_id
from cutstack_gui.reports.progress import OnProgress, counted
from cutstack_gui.reports.sheets.blocks import Block, heading, paginate, paragraph
from cutstack_gui.reports.sheets.completion import at_the_end, below_step
from cutstack_gui.reports.sheets.drawing import legend
from cutstack_gui.reports.sheets.overview import appendix, overview
from cutstack_gui.reports.sheets.steps import step_blocks
from solver import Plan

_SIDE, _TOP, _BOTTOM = 14 * MM, 13 * MM, 19 * MM


def write_printout(
    plan: Plan,
    path: Path,
    *,
    title: str,
    paper: str = "A4",
    details: Collection[str] = (),
    progress: OnProgress | None = None,
) -> None:
    """Save it as a PDF. `progress` counts to 100: half for layout, half for painting."""

    def half(index: int) -> OnProgress | None:
        return progress and (lambda done, total: progress(50 * index + 50 * done // total, 100))

    ensure_application()
    write_pdf(Printout(plan, title, paper, half(0), details=details), path, half(1))


class Printout:
    may_shrink = True

    def __init__(
        self,
        plan: Plan,
        title: str,
        paper: str,
        progress: OnProgress | None = None,
        *,
        details: Collection[str] = (),
    ) -> None:
        """`progress` counts the steps as they are laid out. `details` are the headers to print."""
        self._details = details
        self.title, self.paper = one_line(title) or tr("Cutting plan"), PAPERS[paper]
        self._id = plan_id(plan)
        self._date = QDate.currentDate().toString(Qt.DateFormat.ISODate)
        self._width = self.paper.width * MM - 2 * _SIDE
        self._height = self.paper.height * MM - _TOP - _BOTTOM
        self._pages = paginate(self._blocks(plan, progress), self._height)
        self.page_count = len(self._pages)

    def _blocks(self, plan: Plan, progress: OnProgress | None) -> Iterator[Block]:
        milestones = milestones_of(plan) if plan.steps else []
        yield from overview(
            plan, milestones, self.title, self._date, self._width, self._height, self._details
        )
        if plan.steps:
            yield from heading(tr("How to read the steps"))
            guide = tr(
                "Cut the steps in order, and each bar from left to right. Put each piece on the "
                "stack at its lettered place. “Pieces end at” is measured from the start of the "
                "uncut bar, with the trim and the kerfs included."
            )
            if plan.job.mitred:
                guide += " " + tr(
                    "The angles are those of the left and the right end as the piece lies on the "
                    "bar, inside the piece. 90° is square, and lengths are from tip to tip. Slants "
                    "are not to scale."
                )
            explanation = paragraph(guide, self._width, lettering(9), GREY)
            explanation.keep_with_next = True
            yield from (explanation, legend(plan))
        steps = step_blocks(plan, self._width, self._height, self._details)
        reached = by_step(milestones)
        for position, blocks in enumerate(counted(steps, plan.setups, progress)):
            if position in reached:
                blocks[-1].keep_with_next = True
                blocks.append(below_step(reached[position], self._width))
            yield from blocks
        yield from at_the_end(milestones, self._width)
        yield from appendix(plan, self._width, self._details)

    def paint_page(self, painter: QPainter, index: int) -> None:
        top = float(_TOP)
        for block in self._pages[index]:
            if block.paint:
                painter.save()
                painter.translate(_SIDE, top)
                block.paint(painter)
                painter.restore()
            top += block.height
        self._paint_footer(painter, index)

    def _paint_footer(self, painter: QPainter, index: int) -> None:
        top, right = _TOP + self._height + 3 * MM, _SIDE + self._width
        draw_line(painter, (_SIDE, top), (right, top), colour=RULE, weight=1.5)
        page = tr(
            "Page {page} of {total}",
            page=format_number(index + 1),
            total=format_number(self.page_count),
        )
        reference = f"{tr('Plan {id}', id=self._id)}  ·  {page}"
        plain, bold = lettering(9), lettering(9, bold=True)
        room = self._width - bold.width(reference) - plain.width(self._date) - 12 * MM
        job = f"{isolated(plain.shorten(self.title, room))}  ·  {self._date}"
        plain.draw(painter, _SIDE, top + MM, job, colour=GREY)
        bold.draw(painter, right, top + MM, reference, RIGHT)
