"""A scrolling view of a document that paints only the pages in sight."""

from collections.abc import Sequence

from PySide6.QtCore import QRectF, Qt, Signal
from PySide6.QtGui import QColor, QKeyEvent, QPainter, QPaintEvent, QResizeEvent, QWheelEvent
from PySide6.QtWidgets import QAbstractScrollArea

from cutstack_gui.i18n import tr
from cutstack_gui.reports.painting.lettering import MM
from cutstack_gui.reports.painting.pages import Printable
from cutstack_gui.reports.painting.shapes import RULE, draw_box

_GAP = 16
_ZOOM_STEP = 1.25
_LEAST_SCALE, _MOST_SCALE = 0.1, 1.6
# Pixels to a tenth of a millimetre: larger than this, a page that fills the width looks blown up.
_COMFORTABLE_SCALE = 0.5
_MOST_SCROLL = 2**31 - 1


class PagesView(QAbstractScrollArea):
    page_changed = Signal(int)

    def __init__(self) -> None:
        super().__init__()
        self.document: Printable | None = None
        self._guides: Sequence[QRectF] = ()
        self._whole_page = False
        self._zoom: float | None = None
        self._scale = _COMFORTABLE_SCALE
        self.setAccessibleName(tr("Print preview"))
        self.setVerticalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOn)
        self.verticalScrollBar().setSingleStep(40)
        self.horizontalScrollBar().setSingleStep(40)
        self.verticalScrollBar().valueChanged.connect(self._announce_page)

    def show_document(self, document: Printable | None, guides: Sequence[QRectF] = ()) -> None:
        """`guides` are outlined on every page here, and not on paper."""
        self.document, self._guides = document, guides
        self._arrange()

    def go_to(self, page: int) -> None:
        self.verticalScrollBar().setValue(min(_MOST_SCROLL, round(page * self._pitch())))

    def zoom(self, steps: float) -> None:
        self._zoom = min(_MOST_SCALE, max(_LEAST_SCALE, self._scale * _ZOOM_STEP**steps))
        self._arrange()

    def fit(self, *, whole_page: bool) -> None:
        self._zoom, self._whole_page = None, whole_page
        self._arrange()

    def _size(self) -> tuple[float, float]:
        if self.document is None:
            return 0, 0
        paper = self.document.paper
        return paper.width * MM * self._scale, paper.height * MM * self._scale

    def _pitch(self) -> float:
        return self._size()[1] + _GAP

    def _arrange(self) -> None:
        """Fit the scale and the scroll bars, keeping the same spot at the top."""
        down, across, view = self.verticalScrollBar(), self.horizontalScrollBar(), self.viewport()
        position = down.value() / self._pitch()
        pages = 0
        if self.document is not None:
            paper, pages = self.document.paper, self.document.page_count
            fits = min(_COMFORTABLE_SCALE, (view.width() - 2 * _GAP) / (paper.width * MM))
            if self._whole_page:
                fits = min(fits, (view.height() - 2 * _GAP) / (paper.height * MM))
            self._scale = self._zoom or max(_LEAST_SCALE, fits)
        height = round(pages * self._pitch()) + _GAP
        down.setRange(0, min(_MOST_SCROLL, max(0, height - view.height())))
        down.setPageStep(view.height())
        down.setValue(min(_MOST_SCROLL, round(position * self._pitch())))
        across.setRange(0, max(0, int(self._size()[0]) + 2 * _GAP - view.width()))
        across.setPageStep(view.width())
        across.setValue(across.maximum() // 2)
        view.update()

    def _announce_page(self, value: int) -> None:
        if self.document is not None:
            last = self.document.page_count - 1
            at_end = 0 < value == self.verticalScrollBar().maximum()
            self.page_changed.emit(last if at_end else min(last, int(value / self._pitch() + 0.3)))

    def resizeEvent(self, event: QResizeEvent) -> None:
        self._arrange()

    def wheelEvent(self, event: QWheelEvent) -> None:
        if event.modifiers() & Qt.KeyboardModifier.ControlModifier:
            self.zoom(event.angleDelta().y() / 120)
        else:
            super().wheelEvent(event)

    def keyPressEvent(self, event: QKeyEvent) -> None:
        down = self.verticalScrollBar()
        if event.key() in (Qt.Key.Key_Home, Qt.Key.Key_End):
            down.setValue(0 if event.key() == Qt.Key.Key_Home else down.maximum())
        else:
            super().keyPressEvent(event)

    def paintEvent(self, event: QPaintEvent) -> None:
        view = self.viewport()
        with QPainter(view) as painter:
            painter.fillRect(view.rect(), self.palette().window().color().darker(125))
            if self.document is None:
                return
            painter.setRenderHint(QPainter.RenderHint.Antialiasing)
            width, height = self._size()
            left = max(_GAP, (view.width() - width) / 2) - self.horizontalScrollBar().value()
            scrolled = self.verticalScrollBar().value()
            first, last = (int(y / self._pitch()) for y in (scrolled, scrolled + view.height()))
            for index in range(first, min(last + 1, self.document.page_count)):
                page = QRectF(left, _GAP + index * self._pitch() - scrolled, width, height)
                painter.fillRect(page.translated(2, 2), QColor(0, 0, 0, 60))
                painter.fillRect(page, QColor("white"))
                painter.save()
                painter.translate(page.topLeft())
                painter.scale(self._scale, self._scale)
                for guide in self._guides:
                    draw_box(painter, guide, edge=RULE, radius=2 * MM)
                self.document.paint_page(painter, index)
                painter.restore()
