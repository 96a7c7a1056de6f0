"""What the empty window offers."""

from functools import partial
from pathlib import Path

from PySide6.QtCore import QSize, Qt, Signal
from PySide6.QtGui import QAction, QIcon, QShowEvent
from PySide6.QtWidgets import QLabel, QPushButton, QVBoxLayout, QWidget

from cutstack_gui.assets import resource
from cutstack_gui.i18n import tr
from cutstack_gui.storage.preferences import remembered
from cutstack_gui.window.common.layouts import Stretch, hbox, vbox
from cutstack_gui.window.common.messages import menu_text, tooltip
from cutstack_gui.window.common.widgets import heading, quiet_label

_CENTRED = Qt.AlignmentFlag.AlignHCenter
_RECENT_SHOWN = 5
_STYLE_SHEET = """
WelcomeButton { background: palette(base); border: 1px solid palette(mid); border-radius: 8px }
WelcomeButton:hover, WelcomeButton:focus { border: 2px solid palette(link) }
WelcomeButton:pressed { background: palette(midlight) }
QPushButton[flat=true] { color: palette(link); border: none; padding: 3px 10px }
QPushButton[flat=true]:hover, QPushButton[flat=true]:focus { background: palette(midlight) }
"""


class WelcomeButton(QPushButton):
    """A large button with a picture, the name of its action and a sentence about it."""

    def __init__(self, action: QAction) -> None:
        super().__init__()
        self._action = action
        self._picture = QLabel()
        self.setAccessibleName(action.iconText())
        self.setAccessibleDescription(action.statusTip())
        self.setAutoDefault(True)
        self.setCursor(Qt.CursorShape.PointingHandCursor)
        line = self.fontMetrics().height()
        self.setFixedSize(15 * line, 12 * line)
        labels = self._picture, heading(action.iconText()), quiet_label(action.statusTip())
        for label in labels:
            label.setAlignment(_CENTRED)
            label.setWordWrap(True)
        self.setLayout(vbox(*labels, Stretch(), margins=(line, 3 * line // 2, line, line // 2)))
        self.clicked.connect(action.trigger)
        action.changed.connect(self._draw)
        self._draw()

    def _draw(self) -> None:
        self._picture.setPixmap(self._action.icon().pixmap(QSize(44, 44), self.devicePixelRatio()))


class Welcome(QWidget):
    file_chosen = Signal(Path)

    def __init__(self, *actions: QAction) -> None:
        super().__init__()
        self.setStyleSheet(_STYLE_SHEET)
        self.buttons = [WelcomeButton(action) for action in actions]
        self.setFocusProxy(self.buttons[0])
        picture = QIcon(str(resource("icon.svg")))
        logo = QLabel(pixmap=picture.pixmap(QSize(64, 64), self.devicePixelRatio()))
        row = hbox(Stretch(), *self.buttons, Stretch(), spacing=16)
        self._recent = vbox(spacing=0)
        promise = tr("The least material, within the stacks that you have room for.")
        column = QVBoxLayout(self)
        column.addStretch(2)
        for widget in (logo, heading("CutStack", 2.2), quiet_label(promise)):
            column.addWidget(widget, alignment=_CENTRED)
        column.addSpacing(20)
        column.addLayout(row)
        column.addSpacing(8)
        column.addWidget(quiet_label(tr("Or drop a file on this window.")), alignment=_CENTRED)
        column.addSpacing(16)
        column.addLayout(self._recent)
        column.addStretch(3)

    def showEvent(self, event: QShowEvent) -> None:
        while (item := self._recent.takeAt(0)) and (old := item.widget()):
            old.hide()
            old.deleteLater()
        paths = remembered.recent_files()[:_RECENT_SHOWN]
        if paths:
            self._recent.addWidget(heading(tr("Open recent"), 1), alignment=_CENTRED)
        for path in paths:
            link = QPushButton(menu_text(path.name), flat=True, autoDefault=True)
            link.setToolTip(tooltip(str(path)))
            link.setCursor(Qt.CursorShape.PointingHandCursor)
            link.clicked.connect(partial(self.file_chosen.emit, path))
            self._recent.addWidget(link, alignment=_CENTRED)
        super().showEvent(event)
