"""The run view's window: its buttons and keys, and what they do to the progress."""

from collections.abc import Callable

from PySide6.QtCore import Qt, Signal
from PySide6.QtGui import QResizeEvent
from PySide6.QtWidgets import QDialog, QProgressBar, QSizePolicy, QToolButton, QWidget

from cutstack_gui.cutting import Progress
from cutstack_gui.i18n import format_number, tr, trn
from cutstack_gui.reports.phrases import isolated, one_line
from cutstack_gui.reports.plan_id import plan_id
from cutstack_gui.window.common.dialogs import run_once
from cutstack_gui.window.common.layouts import NO_MARGINS, Item, hbox, vbox, widget_of
from cutstack_gui.window.common.messages import plain_label
from cutstack_gui.window.run.buttons import BigButton
from cutstack_gui.window.run.display import RunDisplay
from cutstack_gui.window.run.scaled_painter import screen_zoom
from cutstack_gui.window.run.spoil_dialog import SpoilDialog
from cutstack_gui.window.run.state import RunState
from solver import Plan

# Foot pedals and presenters' clickers send one or another of these.
_FORWARD_KEYS = ("Space", "Return", "Enter", "Right", "PgDown")
_BACK_KEYS = ("Backspace", "Left", "PgUp", "Ctrl+Z")


class RunView(QDialog):
    """Modal, so that the order cannot change under it. It deletes itself when closed.

    `notice` stands above the buttons, and is the caller's to show and hide.
    """

    progress_changed = Signal(Progress)
    replan_requested = Signal()
    undo_requested = Signal()
    stop_requested = Signal()
    book_requested = Signal()

    def __init__(
        self,
        plan: Plan,
        progress: Progress,
        title: str,
        parent: QWidget | None = None,
        notice: QWidget | None = None,
    ) -> None:
        super().__init__(parent, Qt.WindowType.Window)
        self.setWindowTitle(tr("At the saw"))
        self.setWindowModality(Qt.WindowModality.WindowModal)
        self.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
        self._title, self._planning = isolated(one_line(title)), False
        self.display = RunDisplay(RunState(plan, progress))
        self._top, self._bottom = self._top_row(), self._button_row()
        self._notice, self._may_undo = notice or QWidget(maximumHeight=0), False
        self.setLayout(vbox(self._top, self.display, self._notice, self._bottom))
        self.setMinimumSize(800, 450)
        self.resize(1366, 768)
        self.show_plan(plan, progress)

    @property
    def plan(self) -> Plan:
        return self.display.state.plan

    @property
    def progress(self) -> Progress:
        return self.display.state.progress

    def show_plan(self, plan: Plan, progress: Progress, *, may_undo: bool = False) -> None:
        """With `may_undo`, Take back asks for the plan before, until something is recorded."""
        self._planning, self._may_undo = False, may_undo
        self._name.setText(" · ".join(filter(None, (self._title, plan_id(plan)))))
        self._show(RunState(plan, progress))

    def set_planning(self, planning: bool) -> None:
        """Nothing can be recorded while the rest is planned from what was recorded before."""
        self._planning = planning
        self._show(self.display.state)

    def _top_row(self) -> QWidget:
        self._name, self._count = plain_label(), plain_label()
        self._meter = QProgressBar(textVisible=False)
        self._name.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Preferred)
        close = QToolButton()
        close.setText(f"  {tr('Close')} (Esc)  ")
        close.setFocusPolicy(Qt.FocusPolicy.NoFocus)
        close.setSizePolicy(QSizePolicy.Policy.Fixed, QSizePolicy.Policy.Expanding)
        close.clicked.connect(self.reject)
        return _row((self._name, 2), self._count, (self._meter, 1), close)

    def _button_row(self) -> QWidget:
        self._back = BigButton(tr("Take back"), _BACK_KEYS)
        self._back.clicked.connect(self._take_back)
        self._bent = self._progress_button(tr("Bent bar"), ("B",), Progress.bend)
        self._bent.clicked.connect(self._offer_repair)
        self._step = self._progress_button(tr("Step done"), ("S",), Progress.step_done)
        self._bar = self._progress_button(tr("Bar done"), _FORWARD_KEYS, Progress.bar_done)
        self._spoil = BigButton(tr("Spoiled piece"), ("P",))
        self._spoil.clicked.connect(self._ask_what_is_spoiled)
        self._replan = BigButton(tr("Re-plan the rest"), ("R",))
        self._replan.clicked.connect(self.replan_requested)
        # Not on Esc or R: should the search end just before the key, they would do something else.
        self._stop = BigButton(tr("Stop"), ("X",), primary=True)
        self._stop.clicked.connect(self.stop_requested)
        # On a key of its own, so that one press too many of Space books nothing.
        self._book = BigButton(tr("Book the job…"), ("K",))
        self._book.clicked.connect(self.book_requested)
        # Widths follow the captions, and a button that stands in for another takes its width.
        back, spoil, bent, replan, step = (
            (button, len(button.text()) + 4)
            for button in (self._back, self._spoil, self._bent, self._replan, self._step)
        )
        stop, last = (self._stop, replan[1]), replan[1] + 4
        return _row(back, spoil, bent, replan, stop, step, (self._bar, last), (self._book, last))

    def _progress_button(
        self, text: str, keys: tuple[str, ...], change: Callable[[Progress, Plan], Progress]
    ) -> BigButton:
        button = BigButton(text, keys)
        button.clicked.connect(lambda: self._record(change(self.progress, self.plan)))
        return button

    def _ask_what_is_spoiled(self) -> None:
        dialog = SpoilDialog(self.display.state, self)
        if run_once(dialog):
            self._record(self.progress.spoil(*dialog.choice()))
            self._offer_repair()

    def _offer_repair(self) -> None:
        if self.display.state.needs_repair:
            self.replan_requested.emit()

    def _take_back(self) -> None:
        if self.progress.recorded:
            self._record(self.progress.take_back())
        else:
            self.undo_requested.emit()

    def _record(self, progress: Progress) -> None:
        self._may_undo = False
        self._show(self.display.state.at(progress))
        self.progress_changed.emit(progress)

    def _show(self, state: RunState) -> None:
        self.display.show_state(state, planning=self._planning)
        earlier = state.progress.earlier.bars_cut
        bars, cut = earlier + state.plan.bars, earlier + state.progress.bars
        count = trn("{cut} of {n} bar cut", "{cut} of {n} bars cut", bars, cut=format_number(cut))
        self._count.setText(count)
        self._meter.setAccessibleName(count)
        self._meter.setRange(0, 0 if self._planning else 1000)
        self._meter.setValue(1000 * cut // bars if bars else 1000)
        is_cutting, is_free = state.step is not None, not self._planning
        self._back.setEnabled(is_free and (state.progress.recorded or self._may_undo))
        for button in self._bent, self._step, self._bar:
            button.setEnabled(is_free and is_cutting)
        for button in self._spoil, self._book:
            button.setEnabled(is_free)
        self._replan.setVisible(is_free)
        self._replan.setText(
            tr("Repair the plan") if state.needs_repair else tr("Re-plan the rest")
        )
        self._replan.set_primary(state.needs_repair)
        self._stop.setVisible(self._planning)
        self._bar.setVisible(is_cutting)
        self._bar.set_primary(not state.needs_repair)
        self._book.setVisible(not is_cutting)
        self._book.set_primary(not state.needs_repair)

    def resizeEvent(self, event: QResizeEvent) -> None:
        zoom = screen_zoom(self.width(), self.height())
        font = self.font()
        font.setPixelSize(round(19 * zoom))
        self._top.setFont(font)
        self._notice.setFont(font)
        self._top.setFixedHeight(round(40 * zoom))
        self._meter.setFixedHeight(round(14 * zoom))
        self._bottom.setFixedHeight(round(76 * zoom))
        for widget in self, self._top, self._bottom:
            if layout := widget.layout():
                layout.setSpacing(round((6 if widget is self else 10) * zoom))
        self.setContentsMargins(*(round(n * zoom) for n in (8, 0, 8, 2)))


def _row(*items: Item) -> QWidget:
    return widget_of(hbox(*items, margins=NO_MARGINS))
