"""What the operator must know before trusting the plan: that it is out of date or incomplete,
and what a setting costs it.
"""

from PySide6.QtCore import QAbstractListModel, QModelIndex, QPersistentModelIndex, Qt, Signal
from PySide6.QtGui import QColor
from PySide6.QtWidgets import QFrame, QListView, QPushButton, QWidget

from cutstack_gui.i18n import tr, trn
from cutstack_gui.reports.phrases import isolated, one_line
from cutstack_gui.reports.uncut import uncut_reason
from cutstack_gui.window.common.layouts import NO_MARGINS, hbox, vbox
from cutstack_gui.window.common.messages import menu_text, tooltip
from cutstack_gui.window.common.painting import hint_colours
from cutstack_gui.window.common.theme import error_colours, warning_colours
from cutstack_gui.window.common.widgets import Card, Notice, heading
from cutstack_gui.window.plan import details
from cutstack_gui.window.plan.plan_index import PlanIndex
from solver import Cut, Plan

_Index = QModelIndex | QPersistentModelIndex
_NO_PARENT = QModelIndex()
_UNCUT_ROWS_IN_VIEW = 3


class StaleNotice(Card):
    def __init__(self) -> None:
        super().__init__()
        text = tr("This plan is out of date. Press F5 to plan the job as it is now.")
        self.setLayout(hbox(heading(text, 1, wrap=True), margins=(10, 6, 10, 6)))

    def colours(self) -> tuple[QColor, QColor]:
        return warning_colours(self.palette())


class Remarks(QWidget):
    """Takes no room unless there is something to say. `setting_requested` names a setting."""

    setting_requested = Signal(str)

    def __init__(self) -> None:
        super().__init__()
        change = QPushButton(menu_text(tr("Change")))
        change.clicked.connect(lambda: self.setting_requested.emit("max_pieces"))
        self.piece_limit = Notice(warning_colours, change)
        self.no_height = Notice(warning_colours)
        self.urgency = Notice(hint_colours)
        notices = self.piece_limit, self.no_height, self.urgency
        self.setLayout(vbox(*notices, margins=NO_MARGINS, spacing=4))

    def show_index(self, index: PlanIndex) -> None:
        self.piece_limit.say(index.piece_limit_remark)
        self.no_height.say(index.no_height_remark)
        self.urgency.say(index.urgency_cost)
        self.setVisible(any((index.piece_limit_remark, index.no_height_remark, index.urgency_cost)))


class _UncutLines(QAbstractListModel):
    """Words a line only when it is looked at: all 50,000 may be uncut."""

    plan: Plan | None = None

    def show_plan(self, plan: Plan) -> None:
        before = self.plan
        if before is not None and before.job is plan.job and before.uncut == plan.uncut:
            return
        self.beginResetModel()
        self.plan = plan
        self.endResetModel()

    def rowCount(self, parent: _Index = _NO_PARENT) -> int:
        return len(self.plan.uncut) if self.plan and not parent.isValid() else 0

    def data(self, index: _Index, role: int = Qt.ItemDataRole.DisplayRole) -> object:
        roles = Qt.ItemDataRole
        if self.plan is None or role not in (roles.DisplayRole, roles.ToolTipRole, roles.UserRole):
            return None
        uncut = self.plan.uncut[index.row()]
        if role == roles.UserRole:
            return uncut.part
        job = self.plan.job
        pieces = details.of_cut(job, Cut(uncut.part, uncut.quantity))
        material = isolated(one_line(job.parts[uncut.part].material))
        line = details.joined((pieces, material, uncut_reason(self.plan, uncut)))
        return tooltip(line) if role == roles.ToolTipRole else line


class UncutNotice(Card):
    part_chosen = Signal(int)

    def __init__(self) -> None:
        super().__init__()
        self.heading = heading("", wrap=True)
        self._model = _UncutLines(self)
        self.lines = QListView(uniformItemSizes=True, layoutMode=QListView.LayoutMode.Batched)
        self.lines.setModel(self._model)
        self.lines.setAccessibleName(tr("Not cut"))
        self.lines.setFrameShape(QFrame.Shape.NoFrame)
        self.lines.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self.lines.viewport().setAutoFillBackground(False)
        self.lines.clicked.connect(self._choose)
        self.lines.activated.connect(self._choose)
        self.setLayout(vbox(self.heading, self.lines, margins=(10, 5, 6, 5), spacing=1))

    def colours(self) -> tuple[QColor, QColor]:
        return error_colours(self.palette())

    def show_index(self, index: PlanIndex) -> None:
        uncut = index.plan.uncut
        self.setVisible(bool(uncut))
        self._model.show_plan(index.plan)
        if uncut:
            pieces = index.uncut_pieces
            self.heading.setText(trn("{n} piece is not cut", "{n} pieces are not cut", pieces))
            rows = min(len(uncut), _UNCUT_ROWS_IN_VIEW)
            self.lines.setFixedHeight(rows * self.lines.sizeHintForRow(0))

    def _choose(self, index: QModelIndex) -> None:
        self.part_chosen.emit(index.data(Qt.ItemDataRole.UserRole))
