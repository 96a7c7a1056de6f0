"""The Optimise button, which turns into Stop, how far the search has come, and by what method."""

from PySide6.QtCore import QElapsedTimer, QTimer
from PySide6.QtGui import QAction
from PySide6.QtWidgets import QProgressBar, QPushButton, QSizePolicy, QWidget

from cutstack_gui.i18n import tr
from cutstack_gui.window.common.layouts import hbox, vbox
from cutstack_gui.window.common.messages import menu_text
from cutstack_gui.window.common.theme import warning_colours
from cutstack_gui.window.common.widgets import MainButton, Notice, quiet_label

_TICK_MS = 100


class SearchBar(QWidget):
    def __init__(self, optimise: QAction, stop: QAction) -> None:
        super().__init__()
        self._optimise, self._stop = optimise, stop
        self.button = MainButton()
        self.button.setMinimumWidth(10 * self.fontMetrics().height())
        self.status = quiet_label()
        self.status.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Preferred)
        self.bar = QProgressBar(textVisible=False)
        self.bar.setAccessibleName(tr("Search time"))
        self.bar.setFixedHeight(8)
        self.bar.hide()
        self._clock = QElapsedTimer()
        self._ticks = QTimer(self, interval=_TICK_MS)
        self._ticks.timeout.connect(self._tick)
        state = vbox(self.status, self.bar, spacing=2)
        self.usual_method = QPushButton(menu_text(tr("Use the usual one")))
        self.method = Notice(warning_colours, self.usual_method)
        row = hbox((state, 1), self.button, spacing=12)
        self.setLayout(vbox(self.method, row, margins=(12, 8, 8, 4)))
        self.setFocusProxy(self.button)
        self.button.clicked.connect(self._press)
        optimise.changed.connect(self._follow_actions)
        stop.changed.connect(self._follow_actions)
        self._follow_actions()

    def begin(self, seconds: int) -> None:
        self.status.setText(tr("Looking for a better plan…"))
        self.bar.setRange(0, 1000 * seconds)
        self.bar.setValue(0)
        self.bar.show()
        self._clock.start()
        self._ticks.start()

    def compare(self) -> None:
        self.status.setText(tr("Working out what urgent work first costs…"))

    def end(self, outcome: str) -> None:
        self._ticks.stop()
        self.bar.hide()
        self.status.setText(outcome)

    def forget_outcome(self) -> None:
        if not self._ticks.isActive():
            self.status.clear()

    def _action(self) -> QAction:
        return self._stop if self._stop.isEnabled() else self._optimise

    def _press(self) -> None:
        self._action().trigger()

    def _follow_actions(self) -> None:
        action = self._action()
        self.usual_method.setEnabled(action is self._optimise)
        self.button.setText(action.text())
        self.button.setToolTip(action.toolTip())

    def _tick(self) -> None:
        self.bar.setValue(min(self._clock.elapsed(), self.bar.maximum()))
