"""A remark that keeps to one line until the operator asks for the rest."""

from PySide6.QtCore import Qt
from PySide6.QtGui import QPalette, QResizeEvent
from PySide6.QtWidgets import QToolButton, QWidget

from cutstack_gui.i18n import tr
from cutstack_gui.window.common.layouts import NO_MARGINS, hbox
from cutstack_gui.window.common.widgets import OneLine, quiet_label


class UnfoldingLine(QWidget):
    def __init__(self) -> None:
        super().__init__()
        self._line, self._whole = (
            OneLine(QPalette.ColorRole.PlaceholderText),
            quiet_label(wrap=True),
        )
        self.more = QToolButton(autoRaise=True)
        self.more.setCheckable(True)
        self.more.setAccessibleName(tr("Show all"))
        self.more.setFixedHeight(self.fontMetrics().height())
        self.more.toggled.connect(self._fold)
        row = hbox((self._line, 1), (self._whole, 1), margins=NO_MARGINS)
        row.addWidget(self.more, 0, Qt.AlignmentFlag.AlignTop)
        self.setLayout(row)
        self._fold()

    def text(self) -> str:
        return self._whole.text()

    def setText(self, text: str) -> None:
        self._whole.setText(text)
        self._line.setText(text)
        self._line.setToolTip("")  # It would hide this widget's own.
        self._fold()

    def resizeEvent(self, event: QResizeEvent) -> None:
        self._fold()

    def _fold(self) -> None:
        is_long = self.fontMetrics().horizontalAdvance(self.text()) >= self.contentsRect().width()
        is_open = is_long and self.more.isChecked()
        self.more.setVisible(is_long)
        self.more.setArrowType(Qt.ArrowType.UpArrow if is_open else Qt.ArrowType.DownArrow)
        self._line.setVisible(not is_open)
        self._whole.setVisible(is_open)
