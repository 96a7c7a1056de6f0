"""Help → Guide: the manual, offline, in a window that can stay open beside the work."""

from PySide6.QtCore import Qt, QUrl
from PySide6.QtGui import QKeySequence, QShortcut, QTextCursor
from PySide6.QtWidgets import QDialog, QLineEdit, QWidget

from cutstack_gui.assets import document
from cutstack_gui.i18n import tr
from cutstack_gui.window.common.dialogs import side_button
from cutstack_gui.window.common.layouts import Stretch, hbox, vbox
from cutstack_gui.window.common.messages import plain_label
from cutstack_gui.window.support.manual_page import PICTURE_WIDTH, ManualPage


def show_guide(parent: QWidget) -> None:
    first_page = QUrl.fromLocalFile(document("guide.md"))
    guide = parent.findChild(GuideWindow) or GuideWindow(first_page, parent)
    guide.show()
    guide.raise_()
    guide.activateWindow()


class GuideWindow(QDialog):
    def __init__(self, first_page: QUrl, parent: QWidget | None) -> None:
        super().__init__(parent)
        self.setWindowTitle(tr("CutStack guide"))
        self.setWindowFlag(Qt.WindowType.WindowMaximizeButtonHint)
        self.page = ManualPage()
        self.page.setAccessibleName(tr("CutStack guide"))

        back = side_button(tr("Back"), lambda: self.page.backward(), QKeySequence.StandardKey.Back)
        back.setEnabled(False)
        self.page.backwardAvailable.connect(back.setEnabled)
        start = side_button(tr("First page"), lambda: self.page.follow(first_page))

        self._verdict = plain_label()
        self._search = QLineEdit(placeholderText=tr("Find on this page"), clearButtonEnabled=True)
        self._search.setAccessibleName(tr("Find on this page"))
        self._search.returnPressed.connect(self._find_next)
        self._search.textChanged.connect(self._verdict.clear)
        QShortcut(QKeySequence.StandardKey.Find, self, self._search.setFocus)
        QShortcut(QKeySequence.StandardKey.FindNext, self, self._find_next)

        tools = hbox(back, start, Stretch(1), self._verdict, (self._search, 1))
        self.setLayout(vbox(tools, self.page))
        self.resize(PICTURE_WIDTH + 100, min(820, self.screen().availableSize().height() - 80))
        self.page.follow(first_page)
        self.page.setFocus()

    def _find_next(self) -> None:
        wanted = self._search.text()
        if not wanted or self.page.find(wanted):
            return
        first = self.page.document().find(wanted, QTextCursor(self.page.document()))
        if first.isNull():
            self._verdict.setText(tr("Not found"))
        else:
            self.page.setTextCursor(first)
