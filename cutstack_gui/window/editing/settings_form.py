"""The saw's settings. Those that few shops change are folded away."""

from functools import partial
from typing import Any

from PySide6.QtCore import QEvent, QObject, QSignalBlocker, Qt
from PySide6.QtGui import QKeyEvent, QKeySequence, QPalette
from PySide6.QtWidgets import (
    QCheckBox,
    QComboBox,
    QGridLayout,
    QLineEdit,
    QSizePolicy,
    QSpinBox,
    QToolButton,
    QWidget,
)

from cutstack_gui.draft.draft import USUAL_SETTINGS
from cutstack_gui.draft.fields import ChoiceField, CountField
from cutstack_gui.draft.schema import SETTING_FIELDS, SETTINGS
from cutstack_gui.draft.units import has_lengths, with_same_numbers, with_unit
from cutstack_gui.i18n import format_number, tr, tr_noop, trn
from cutstack_gui.lengths import is_imperial
from cutstack_gui.storage.preferences import remembered, saw
from cutstack_gui.window.common.layouts import NO_MARGINS, Stretch, hbox, vbox
from cutstack_gui.window.common.messages import ask_or_cancel, plain_label
from cutstack_gui.window.common.theme import error_colours
from cutstack_gui.window.common.widgets import OneLine, explain, heading
from cutstack_gui.window.document import Document
from solver import Unit

_SEARCH_TIME = CountField(
    "search",
    tr_noop("Search time"),
    tr_noop("The longest time to look for a better plan. You can always stop sooner."),
)
# These two share a row, in which the stack limit has controls of its own.
_FLOOR = ("max_stacks", "min_offcut")
_FIELDS = {f.name: f for f in (*SETTING_FIELDS, _SEARCH_TIME) if f.name != "max_stacks"}
_USUAL = [name for name, field in _FIELDS.items() if not field.folded and name not in _FLOOR]
_RARE = [name for name, field in _FIELDS.items() if field.folded]


class SettingsForm(QWidget):
    def __init__(self, document: Document) -> None:
        super().__init__()
        self._document = document
        self.chosen = {
            field.name: _choices({value: tr(title) for value, title in field.choices.items()})
            for field in SETTING_FIELDS
            if isinstance(field, ChoiceField)
        }
        typed = (name for name in SETTINGS if name in _FIELDS and name not in self.chosen)
        self.typed = {name: QLineEdit() for name in typed}
        self.search = _choices({time: _duration(time) for time in remembered.SEARCH_TIMES})
        self.room = QSpinBox(minimum=1, maximum=999, value=USUAL_SETTINGS.max_stacks)
        self.no_limit = QCheckBox(tr(SETTINGS["max_stacks"].blank_means))
        self.more = QToolButton(autoRaise=True)
        self._labels = {name: plain_label() for name in _FIELDS}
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
        control = self._control(name)
        control.setFocus()
        if isinstance(control, QLineEdit):
            control.selectAll()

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
        limit = SETTINGS["max_stacks"]
        explain(self.room, tr(limit.title), tr(limit.help))
        explain(self.no_limit, self.no_limit.text(), tr(limit.help))

        label, offcut = self._labelled("min_offcut")
        offcut.setFixedWidth(4 * self.fontMetrics().height())
        title = hbox(heading(tr("Saw")), (self.kerf_reminder, 1), Stretch(), self.more)
        usual = self._grid(_USUAL, across=4)
        floor = hbox(self.room, self.no_limit, Stretch(), label, offcut)
        self._rare.setLayout(self._grid(_RARE, across=3))
        self.setLayout(vbox(title, usual, floor, self._rare, margins=NO_MARGINS))
        self.setTabOrder(self.typed["min_offcut"], self.more)
        self.setFocusProxy(self.chosen["unit"])

    def _grid(self, names: list[str], across: int) -> QGridLayout:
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

    def _control(self, name: str) -> QWidget:
        return {**self.typed, **self.chosen, "max_stacks": self.room, "search": self.search}[name]

    def _labelled(self, name: str) -> tuple[QWidget, QWidget]:
        label, control, field = self._labels[name], self._control(name), _FIELDS[name]
        label.setBuddy(control)
        explain(control, field.heading(self._document.draft.unit), tr(field.help))
        label.setToolTip(control.toolTip())
        return label, control

    def _connect(self) -> None:
        for name, line in self.typed.items():
            line.setPlaceholderText(tr(meaning) if (meaning := SETTINGS[name].blank_means) else "")
            line.installEventFilter(self)
            line.editingFinished.connect(partial(self._read, name))
        for name, box in self.chosen.items():
            box.activated.connect(
                self._choose_unit if name == "unit" else partial(self._choose, name)
            )
        self.search.setCurrentIndex(self.search.findData(remembered.search_seconds()))
        self.search.activated.connect(self._choose_search_time)
        self.room.installEventFilter(self)
        self.room.valueChanged.connect(self._read_room)
        self.room.editingFinished.connect(self._confirm_room)
        self.no_limit.toggled.connect(self._read_room)
        self.more.toggled.connect(self._unfold)
        self._document.draft_changed.connect(self._show_draft)

    def _show_draft(self) -> None:
        draft = self._document.draft
        for name, label in self._labels.items():
            label.setText(_FIELDS[name].heading(draft.unit))
            self._control(name).setAccessibleName(label.text())
        for name, line in self.typed.items():
            if not line.isModified():
                line.setText(SETTINGS[name].show(draft.setting(name), draft.unit))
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
            self._change(name, SETTINGS[name].read(line.text(), self._document.draft.unit))
            self._show_draft()

    def _read_room(self) -> None:
        self._change("max_stacks", None if self.no_limit.isChecked() else self.room.value())

    def _confirm_room(self) -> None:
        """A limit that could not be read is put right by leaving the box, even unchanged."""
        if "max_stacks" in self._document.draft.unread:
            self._read_room()

    def _choose(self, name: str, index: int) -> None:
        self._change(name, self.chosen[name].itemData(index))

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
            saw.remember_setting("unit", unit)
        self._show_draft()

    def _choose_search_time(self) -> None:
        remembered.remember_search_seconds(self.search.currentData())

    def _change(self, name: str, value: Any) -> None:
        self._document.edit(self._document.draft.with_setting(name, value))
        saw.remember_setting(name, value)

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
