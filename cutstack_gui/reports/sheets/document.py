"""Pages that are laid out, each with the job's name, the plan's ID and its own number."""

from collections.abc import Sequence
from typing import NamedTuple

from PySide6.QtCore import QDate, QRectF, Qt
from PySide6.QtGui import QColor, QPainter

from cutstack_gui.cutting.printed_sheets import PrintedSheets
from cutstack_gui.i18n import tr
from cutstack_gui.reports.painting.lettering import MM, RIGHT, lettering
from cutstack_gui.reports.painting.papers import PAPERS
from cutstack_gui.reports.painting.shapes import BLACK, GREY, RULE, WHITE, draw_line
from cutstack_gui.reports.phrases import isolated, one_line
from cutstack_gui.reports.plan_id import plan_id
from cutstack_gui.reports.sheets.blocks import Block
from solver import Plan

_SIDE, _TOP, _BOTTOM = 14 * MM, 13 * MM, 19 * MM


class PageFrame:
    """What all pages of a printout share. `width` and `height` are within the margins."""

    def __init__(self, plan: Plan, title: str, paper: str) -> None:
        self.title, self.paper = one_line(title) or tr("Cutting plan"), PAPERS[paper]
        self.plan_id = plan_id(plan)
        self.date = QDate.currentDate().toString(Qt.DateFormat.ISODate)
        self.width = self.paper.width * MM - 2 * _SIDE
        self.height = self.paper.height * MM - _TOP - _BOTTOM


class LaidPage(NamedTuple):
    """`number` and `scope` go into the footer. `notice` stands in the top margin."""

    blocks: Sequence[Block]
    number: str
    scope: str = ""
    notice: str = ""


class Printout:
    """`record` is what is at the saw once this is printed. Lists alone have none."""

    may_shrink = True

    def __init__(
        self, frame: PageFrame, pages: Sequence[LaidPage], record: PrintedSheets | None
    ) -> None:
        self._frame, self._pages, self.record = frame, pages, record
        self.title, self.paper, self.page_count = frame.title, frame.paper, len(pages)

    def paint_page(self, painter: QPainter, index: int) -> None:
        top, page = float(_TOP), self._pages[index]
        for block in page.blocks:
            if block.paint:
                painter.save()
                painter.translate(_SIDE, top)
                block.paint(painter)
                painter.restore()
            top += block.height
        self._paint_footer(painter, page)
        if page.notice:
            self._paint_notice(painter, "  ·  ".join(filter(None, (page.notice, page.scope))))

    def _paint_notice(self, painter: QPainter, notice: str) -> None:
        """Outside the margins, or a full page would overflow just for being replaced."""
        style, width = lettering(9, bold=True), self._frame.width
        text = style.shorten(notice, width - 4 * MM)
        size = style.width(text) + 4 * MM
        box = QRectF(_SIDE + width - size, _TOP - 6.2 * MM, size, 4.8 * MM)
        painter.fillRect(box, QColor(BLACK))
        style.centre(painter, box, text, WHITE)

    def _paint_footer(self, painter: QPainter, page: LaidPage) -> None:
        frame = self._frame
        top, right = _TOP + frame.height + 3 * MM, _SIDE + frame.width
        draw_line(painter, (_SIDE, top), (right, top), colour=RULE, weight=1.5)
        reference = f"{tr('Plan {id}', id=frame.plan_id)}  ·  {page.number}"
        plain, bold = lettering(9), lettering(9, bold=True)
        room = frame.width - bold.width(reference) - plain.width(frame.date) - 12 * MM
        scope = plain.shorten(page.scope, max(room / 2, room - plain.width(self.title) - 5 * MM))
        room -= plain.width(scope) + 5 * MM if scope else 0
        texts = isolated(plain.shorten(self.title, room)), scope, frame.date
        plain.draw(painter, _SIDE, top + MM, "  ·  ".join(filter(None, texts)), colour=GREY)
        bold.draw(painter, right, top + MM, reference, RIGHT)
