"""Offers to keep the steps after a spoiled piece, beside what a new plan would save."""

from collections.abc import Callable

from PySide6.QtCore import Qt
from PySide6.QtGui import QShowEvent
from PySide6.QtWidgets import QDialog, QLabel, QWidget

from cutstack_gui.cutting.around_locks import LocksInTheWayError
from cutstack_gui.cutting.repair import Repair
from cutstack_gui.i18n import error_text, tr
from cutstack_gui.reports.repair_phrases import repair_lines, replan_text
from cutstack_gui.window.background.tasks import Task, Work
from cutstack_gui.window.common.layouts import Stretch, hbox, vbox
from cutstack_gui.window.common.messages import plain_label
from cutstack_gui.window.common.widgets import Card
from cutstack_gui.window.run.buttons import BigButton
from cutstack_gui.window.run.scaled_painter import screen_zoom
from solver import Plan

_WIDTH, _BUTTON_WIDTH, _BUTTON_HEIGHT, _TEXT_SIZE = 1240, 330, 76, 23
_DEFAULT_KEYS = "Enter", "Return", "Space"


class RepairDialog(QDialog):
    """Large enough for the saw's screen. `search` plans the rest anew while the dialog is open.

    `paper_text` says what a plan would change of the printed pages and labels.
    """

    def __init__(
        self,
        parent: QWidget,
        repair: Repair | None,
        search: Work,
        paper_text: Callable[[Plan], str],
    ) -> None:
        super().__init__(parent)
        self.setWindowTitle(tr("Repair the plan"))
        self._repair, self._paper_text = repair, paper_text
        self._replanned: Plan | None = None
        self.chosen: Plan | None = None
        self._zoom = screen_zoom(parent.width(), parent.height())
        if not parent.isFullScreen():
            self._zoom = min(self._zoom, 0.7)
        font = self.font()
        font.setPixelSize(round(_TEXT_SIZE * self._zoom))
        self.setFont(font)

        repaired = None if repair is None else repair.plan
        self.keep = self._button(
            tr("Keep the steps"), _DEFAULT_KEYS, lambda: self._choose(repaired)
        )
        # The shortcut of a disabled button leaves its keys to the other.
        keys = ("R",) if repair else ("R", *_DEFAULT_KEYS)
        self.replan = self._button(
            tr("Re-plan the rest"), keys, lambda: self._choose(self._replanned)
        )
        self.replan.setEnabled(False)
        self.keep.setEnabled(repair is not None)
        (self.keep if repair else self.replan).set_primary(True)
        self.keeping = plain_label(self._keeping_text(), wrap=True)
        self.replanning = plain_label(tr("Looking for what a new plan would save…"), wrap=True)
        later = hbox(Stretch(), self._button(tr("Not now"), ("Esc",), self.reject))
        choices = self._choice(self.keep, self.keeping), self._choice(self.replan, self.replanning)
        self.setLayout(vbox(*choices, later, spacing=round(12 * self._zoom)))
        self.setMinimumWidth(min(round(_WIDTH * self._zoom), parent.width()))

        self._search = Task(search, self, low_priority=True)
        self._search.progressed.connect(self._take_for_now)
        self._search.succeeded.connect(self._take)
        self._search.failed.connect(self._fail)
        self.finished.connect(self._end_search)
        self._search.start()

    def showEvent(self, event: QShowEvent) -> None:
        super().showEvent(event)
        self._make_room()

    def _make_room(self) -> None:
        """A dialog does not grow by itself for text that wraps."""
        if self.isVisible():
            for text in self.keeping, self.replanning:
                text.setMinimumHeight(text.heightForWidth(text.width()))

    def _button(self, text: str, keys: tuple[str, ...], action: Callable[[], None]) -> BigButton:
        button = BigButton(text, keys)
        button.setFixedSize(round(_BUTTON_WIDTH * self._zoom), round(_BUTTON_HEIGHT * self._zoom))
        button.clicked.connect(action)
        return button

    def _choice(self, button: BigButton, text: QLabel) -> Card:
        card, gap = Card(), round(16 * self._zoom)
        # Room for the search's result, so that no button moves under a finger.
        text.setMinimumHeight(4 * self.fontMetrics().lineSpacing())
        text.setAlignment(Qt.AlignmentFlag.AlignVCenter)
        card.setLayout(hbox(button, (text, 1), margins=(gap, gap, gap, gap), spacing=gap))
        return card

    def _keeping_text(self) -> str:
        if self._repair is None:
            return tr(
                "The steps cannot stay as they are, for want of room or for more urgent work."
            )
        return _lines(*repair_lines(self._repair), self._paper_text(self._repair.plan))

    def _take_for_now(self, plan: Plan) -> None:
        self._take(plan, tr("Still looking…"))

    def _take(self, plan: Plan, remark: str = "") -> None:
        self._replanned = plan
        outcome = f"{replan_text(plan, self._repair)} {remark}".rstrip()
        self.replanning.setText(_lines(outcome, self._paper_text(plan)))
        self.replan.setEnabled(True)
        self._make_room()

    def _fail(self, error: BaseException) -> None:
        if not isinstance(error, LocksInTheWayError):
            raise error
        self.replanning.setText(error_text(error))
        self._make_room()

    def _choose(self, plan: Plan | None) -> None:
        self.chosen = plan
        self.accept()

    def _end_search(self) -> None:
        self._search.abandon()


def _lines(*texts: str) -> str:
    return "\n".join(filter(None, texts))
