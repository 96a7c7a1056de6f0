"""The saw's settings. Those that few shops change are folded away."""

from functools import partial
from typing import Any

from PySide6.QtCore import QEvent, QObject, QSignalBlocker, Qt
from PySide6.QtGui import QKeyEvent, QKeySequence, QPalette
from PySide6.QtWidgets import (
    QCheckBox,
    QComboBox,
    QGridLayout,
    QHBoxLayout,
    QLineEdit,
    QSizePolicy,
    QSpinBox,
    QToolButton,
    QVBoxLayout,
    QWidget,
)

from cutstack_gui.draft.draft import TYPED_SETTINGS, USUAL_SETTINGS
from cutstack_gui.draft.fields import ValueType
from cutstack_gui.draft.units import has_lengths, is_imperial, with_same_numbers, with_unit
from cutstack_gui.i18n import format_number, tr, tr_noop, trn
from cutstack_gui.storage.preferences import remembered
from cutstack_gui.window.common.messages import ask_or_cancel, plain_label
from cutstack_gui.window.common.theme import error_colours
from cutstack_gui.window.common.widgets import OneLine, explain, heading_row
from cutstack_gui.window.document import Document
from solver import StackBy, Unit

_EXPLANATIONS = {
    "unit": tr_noop("Lengths are shown in this unit, and numbers that you type are read in it."),
    "kerf": tr_noop("The width that the blade takes out with each cut."),
    "trim_start": tr_noop("What is cut off the start of each bar to square it, saw cut included."),
    "trim_end": tr_noop("What is lost at the far end of each bar, for instance in the clamp."),
    "max_stacks": tr_noop(
        "How many unfinished stacks fit beside the saw at once. A plan never needs more."
    ),
    "stack_by": tr_noop("Which pieces may be put on the same stack."),
    "min_offcut": tr_noop("A rest of at least this length is kept. Shorter rests are scrap."),
    "max_pieces": tr_noop("The most pieces from one bar or roll, if the machine has a limit."),
    "surplus": tr_noop(
        "How many percent more of a part may be cut, where that gives a better plan."
    ),
    "setup_cost": tr_noop(
        "What it costs to set the saw for a new step, counted like the cost of a bar. "
        "The higher it is, the fewer steps you get."
    ),
    "search": tr_noop("The longest time to look for a better plan. You can always stop sooner."),
}
_WHEN_EMPTY = {"min_offcut": tr_noop("keep none"), "max_pieces": tr_noop("no limit")}
_STACK_MEANINGS = {
    StackBy.PART: tr_noop("One part"),
    StackBy.LENGTH: tr_noop("One length"),
    StackBy.ORDER: tr_noop("One order"),
}
_USUAL = ("unit", "kerf", "trim_start", "trim_end")
_RARE = ("stack_by", "max_pieces", "surplus", "setup_cost", "search")


class SettingsForm(QWidget):
    def __init__(self, document: Document) -> None:
        super().__init__()
        self._document = document
        self.typed = {name: QLineEdit() for name in TYPED_SETTINGS}
        self.chosen = {
            "unit": _choices({unit: unit.value for unit in Unit}),
            "stack_by": _choices({key: tr(text) for key, text in _STACK_MEANINGS.items()}),
        }
        self.search = _choices({time: _duration(time) for time in remembered.SEARCH_TIMES})
        self.room = QSpinBox(minimum=1, maximum=999, value=USUAL_SETTINGS.max_stacks)
        self.no_limit = QCheckBox(tr("No limit"))
        self.more = QToolButton(autoRaise=True)
        self._labels = {name: plain_label() for name in (*_USUAL, "min_offcut", *_RARE)}
        self.kerf_reminder = OneLine(QPalette.ColorRole.PlaceholderText)
        self.kerf_reminder.setText(tr("If you cut with a blade, enter its kerf."))
        self._rare = QWidget()
        self._lay_out()
        self._connect()
        self._unfold(False)
        self._show_draft()

    def finish_typing(self) -> None:
        for name in self.typed:
            self._read(name)
        self.room.interpretText()

    def go_to(self, name: str) -> None:
        if name in _RARE:
            self.more.setChecked(True)
        self.typed[name].setFocus()
        self.typed[name].selectAll()

    def eventFilter(self, watched: QObject, event: QEvent) -> bool:
        """Undo belongs to the job, except while a field has typing of its own to take back."""
        if event.type() is not QEvent.Type.ShortcutOverride or not isinstance(event, QKeyEvent):
            return False
        typing = isinstance(watched, QLineEdit) and watched.isModified()
        keys = QKeySequence.StandardKey
        return not typing and (event.matches(keys.Undo) or event.matches(keys.Redo))

    def _lay_out(self) -> None:
        self.more.setCheckable(True)
        self.more.setText(tr("More settings"))
        self.more.setToolButtonStyle(Qt.ToolButtonStyle.ToolButtonTextBesideIcon)
        self.room.setKeyboardTracking(False)
        for control in (self.room, self.no_limit):
            name = control.text() if control is self.no_limit else tr("Room for stacks")
            explain(control, name, tr(_EXPLANATIONS["max_stacks"]))
        floor = QHBoxLayout()
        floor.addWidget(self.room)
        floor.addWidget(self.no_limit)
        label, offcut = self._labelled("min_offcut")
        offcut.setFixedWidth(4 * self.fontMetrics().height())
        floor.addStretch()
        floor.addWidget(label)
        floor.addWidget(offcut)
        title = heading_row(tr("Saw"), self.more)
        title.insertWidget(1, self.kerf_reminder, 1)
        column = QVBoxLayout(self)
        column.setContentsMargins(0, 0, 0, 0)
        column.addLayout(title)
        column.addLayout(self._grid(_USUAL, across=4))
        column.addLayout(floor)
        self._rare.setLayout(self._grid(_RARE, across=3))
        column.addWidget(self._rare)
        self.setTabOrder(self.typed["min_offcut"], self.more)
        self.setFocusProxy(self.chosen["unit"])

    def _grid(self, names: tuple[str, ...], across: int) -> QGridLayout:
        grid = QGridLayout()
        grid.setContentsMargins(0, 0, 0, 0)
        grid.setVerticalSpacing(2)
        for position, name in enumerate(names):
            row, column = divmod(position, across)
            label, control = self._labelled(name)
            control.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Fixed)
            grid.addWidget(label, 2 * row, column)
            grid.addWidget(control, 2 * row + 1, column)
            grid.setColumnStretch(column, 1)
        return grid

    def _labelled(self, name: str) -> tuple[QWidget, QWidget]:
        controls: dict[str, QWidget] = {**self.typed, **self.chosen, "search": self.search}
        label, control = self._labels[name], controls[name]
        label.setBuddy(control)
        explain(control, self._title(name), tr(_EXPLANATIONS[name]))
        label.setToolTip(control.toolTip())
        return label, control

    def _connect(self) -> None:
        for name, line in self.typed.items():
            line.setPlaceholderText(tr(_WHEN_EMPTY[name]) if name in _WHEN_EMPTY else "")
            line.installEventFilter(self)
            line.editingFinished.connect(partial(self._read, name))
        self.chosen["unit"].activated.connect(self._choose_unit)
        self.chosen["stack_by"].activated.connect(self._choose_stack_meaning)
        self.search.setCurrentIndex(self.search.findData(remembered.search_seconds()))
        self.search.activated.connect(self._choose_search_time)
        self.room.installEventFilter(self)
        self.room.valueChanged.connect(self._read_room)
        self.no_limit.toggled.connect(self._read_room)
        self.more.toggled.connect(self._unfold)
        self._document.draft_changed.connect(self._show_draft)

    def _title(self, name: str) -> str:
        if name not in TYPED_SETTINGS:
            titles = {"unit": tr("Unit"), "stack_by": tr("A stack holds")}
            return titles.get(name, tr("Search time"))
        setting = TYPED_SETTINGS[name]
        if setting.kind is ValueType.LENGTH:
            return f"{tr(setting.title)} ({self._document.draft.unit})"
        return tr(setting.title) + (" (%)" if name == "surplus" else "")

    def _show_draft(self) -> None:
        draft = self._document.draft
        for name, label in self._labels.items():
            label.setText(self._title(name))
        for name, line in self.typed.items():
            if not line.isModified():
                line.setText(TYPED_SETTINGS[name].show(draft.setting(name), draft.unit))
            ink = error_colours(self.palette())[0].name()
            wrong = f"QLineEdit {{ border: 2px solid {ink} }}" if name in draft.unread else ""
            if line.styleSheet() != wrong:
                line.setStyleSheet(wrong)
        for name, box in self.chosen.items():
            box.setCurrentIndex(box.findData(str(draft.setting(name))))
        self.kerf_reminder.setVisible(draft.setting("kerf") == 0)
        self._show_room(draft.settings.max_stacks)

    def _show_room(self, limit: int | None) -> None:
        stacks = limit or self.room.value()
        words = trn("Room for {n} stack", "Room for {n} stacks", stacks)
        before, _, after = words.partition(format_number(stacks))
        with QSignalBlocker(self.room), QSignalBlocker(self.no_limit):
            self.room.setValue(min(stacks, self.room.maximum()))
            self.room.setPrefix(before)
            self.room.setSuffix(after)
            self.room.setEnabled(limit is not None)
            self.no_limit.setChecked(limit is None)

    def _read(self, name: str) -> None:
        line = self.typed[name]
        if line.isModified():
            line.setModified(False)
            self._change(name, TYPED_SETTINGS[name].read(line.text(), self._document.draft.unit))
            self._show_draft()

    def _read_room(self) -> None:
        self._change("max_stacks", None if self.no_limit.isChecked() else self.room.value())

    def _choose_stack_meaning(self) -> None:
        self._change("stack_by", self.chosen["stack_by"].currentData())

    def _choose_unit(self) -> None:
        unit, draft = Unit(self.chosen["unit"].currentData()), self._document.draft
        convert: bool | None = True
        # An order typed just now may well have been typed without a look at the unit.
        is_just_typed = not self._document.job.title and self._document.plan is None
        if is_just_typed and is_imperial(unit) != is_imperial(draft.unit) and has_lengths(draft):
            question = tr(
                "Convert the lengths in the tables from {old} to {new}, "
                "or were their numbers meant as {new} all along?",
                old=draft.unit,
                new=unit,
            )
            convert = ask_or_cancel(self, question, tr("Convert"), tr("Keep the numbers"))
        if convert is not None:
            self._document.edit((with_unit if convert else with_same_numbers)(draft, unit))
            remembered.remember_setting("unit", unit)
        self._show_draft()

    def _choose_search_time(self) -> None:
        remembered.remember_search_seconds(self.search.currentData())

    def _change(self, name: str, value: Any) -> None:
        self._document.edit(self._document.draft.with_setting(name, value))
        remembered.remember_setting(name, value)

    def _unfold(self, shown: bool) -> None:
        self._rare.setVisible(shown)
        self.more.setArrowType(Qt.ArrowType.DownArrow if shown else Qt.ArrowType.RightArrow)


def _choices(texts: dict[Any, str]) -> QComboBox:
    box = QComboBox()
    for value, text in texts.items():
        box.addItem(text, value if isinstance(value, int) else str(value))
    return box


def _duration(seconds: int) -> str:
    if seconds < 60:
        return trn("{n} second", "{n} seconds", seconds)
    return trn("{n} minute", "{n} minutes", seconds // 60)
