"""The saw's settings. Those that few shops change are folded away."""

from functools import partial
from typing import Any

from PySide6.QtCore import QEvent, QObject, QSignalBlocker, Qt, Signal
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

from cutstack_gui.draft.conflicts import Place
from cutstack_gui.draft.draft import USUAL_SETTINGS
from cutstack_gui.draft.fields import ChoiceField, CountField, TickField
from cutstack_gui.draft.rows import Table
from cutstack_gui.draft.schema import PART, SETTING_FIELDS, SETTINGS, in_use
from cutstack_gui.draft.units import has_lengths, with_same_numbers, with_unit
from cutstack_gui.i18n import format_number, tr, tr_noop, trn
from cutstack_gui.lengths import is_imperial
from cutstack_gui.storage.preferences import remembered
from cutstack_gui.window.common.layouts import NO_MARGINS, Stretch, hbox, vbox
from cutstack_gui.window.common.messages import ask_or_cancel, plain_label
from cutstack_gui.window.common.theme import error_colours
from cutstack_gui.window.common.widgets import OneLine, explain
from cutstack_gui.window.document import Document
from cutstack_gui.window.editing.folded_settings import (
    FoldedSettings,
    overruled,
    own_settings,
    settings_in_use,
)
from cutstack_gui.window.saws.choice import SawChoice
from cutstack_gui.window.saws.questions import SawQuestions
from cutstack_gui.window.saws.saw_list import SawList
from solver import Unit

_SEARCH_TIME = CountField(
    "search",
    tr_noop("Search time"),
    tr_noop("The longest time to look for a better plan. You can always stop sooner."),
)
_ACROSS = 4
# These two share a row, in which the stack limit has controls of its own.
_FLOOR = ("max_stacks", "min_offcut")
_FIELDS = {f.name: f for f in (*SETTING_FIELDS, _SEARCH_TIME) if f.name != "max_stacks"}
_USUAL = [name for name, field in _FIELDS.items() if not field.folded and name not in _FLOOR]
# These have a row that comes out of the fold when the order has angles.
_MITRES = ["height", "nest_mitres", "turn"]
_RARE = [name for name, field in _FIELDS.items() if field.folded and name not in _MITRES]


class SettingsForm(QWidget):
    materials_requested = Signal()

    def __init__(self, document: Document) -> None:
        super().__init__()
        self._document = document
        self._angles_of: tuple[object, bool] = (None, False)
        self.choice = SawChoice(document, self)
        self.saws = SawList(self.choice, self.finish_typing)
        self.questions = SawQuestions(document, self.choice, self.go_to)
        self.folded = FoldedSettings()
        self.ticked = {
            field.name: QCheckBox(tr(field.title))
            for field in SETTING_FIELDS
            if isinstance(field, TickField)
        }
        self.chosen = {
            field.name: _choices({value: tr(title) for value, title in field.choices.items()})
            for field in SETTING_FIELDS
            if isinstance(field, ChoiceField)
        }
        others = {*self.chosen, *self.ticked, "max_stacks"}
        self.typed = {name: QLineEdit() for name in SETTINGS if name not in others}
        self.search = _choices({time: _duration(time) for time in remembered.SEARCH_TIMES})
        self.room = QSpinBox(minimum=1, maximum=999, value=USUAL_SETTINGS.max_stacks)
        self.no_limit = QCheckBox(tr(SETTINGS["max_stacks"].blank_means))
        self.more = QToolButton(autoRaise=True)
        self._labels = {name: plain_label() for name in _FIELDS if name not in self.ticked}
        self.kerf_reminder = OneLine(QPalette.ColorRole.PlaceholderText)
        self.kerf_reminder.setText(tr("If you cut with a blade, enter its kerf."))
        self._rare, self._mitres = QWidget(), QWidget()
        self._lay_out()
        self._connect()
        self._show_draft()

    def finish_typing(self) -> None:
        for name in self.typed:
            self._read(name)
        self.room.interpretText()

    def go_to(self, name: str) -> None:
        """To a setting, or to the materials' own settings by the name of their table."""
        if name == Table.MATERIALS:
            self.materials_requested.emit()
            return
        if name in self._folded_away():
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

        for name, field in _FIELDS.items():
            explain(self._control(name), tr(field.title), tr(field.help))
        for name, label in self._labels.items():
            label.setBuddy(self._control(name))
            label.setToolTip(self._control(name).toolTip())
        for name in ("min_offcut", "height"):
            self.typed[name].setFixedWidth(5 * self.fontMetrics().height())

        title = hbox(self.saws, (self.kerf_reminder, 1), Stretch(), self.more)
        usual = self._grid(_USUAL)
        floor = hbox(self.room, self.no_limit, Stretch(), *self._labelled("min_offcut"))
        mitres = (widget for name in _MITRES for widget in self._labelled(name))
        self._mitres.setLayout(hbox(*mitres, Stretch(), margins=NO_MARGINS))
        self._rare.setLayout(self._grid(sorted(_RARE, key=self.ticked.__contains__)))
        rows = (title, usual, floor, self._mitres, self._rare, self.folded, self.questions)
        self.setLayout(vbox(*rows, margins=NO_MARGINS))
        self.setTabOrder(self.typed["min_offcut"], self.more)
        self.setFocusProxy(self.chosen["unit"])

    def _grid(self, names: list[str]) -> QGridLayout:
        grid = QGridLayout()
        grid.setContentsMargins(0, 0, 0, 0)
        grid.setVerticalSpacing(2)
        for position, name in enumerate(names):
            row, column = divmod(position, _ACROSS)
            if name in self._labels:
                grid.addWidget(self._labels[name], 2 * row, column)
                self._control(name).setSizePolicy(
                    QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Fixed
                )
            grid.addWidget(self._control(name), 2 * row + 1, column)
            grid.setColumnStretch(column, 1)
        return grid

    def _control(self, name: str) -> QWidget:
        special = {"max_stacks": self.room, "search": self.search}
        return {**self.typed, **self.chosen, **self.ticked, **special}[name]

    def _labelled(self, name: str) -> list[QWidget]:
        """A tick box is its own label."""
        return [*([self._labels[name]] if name in self._labels else []), self._control(name)]

    def _connect(self) -> None:
        for name, line in self.typed.items():
            line.setPlaceholderText(tr(meaning) if (meaning := SETTINGS[name].blank_means) else "")
            line.installEventFilter(self)
            line.editingFinished.connect(partial(self._read, name))
        for name, box in self.chosen.items():
            box.activated.connect(
                self._choose_unit if name == "unit" else partial(self._choose, name)
            )
        for name, tick in self.ticked.items():
            tick.clicked.connect(partial(self._tick, name))
        self.search.setCurrentIndex(self.search.findData(remembered.search_seconds()))
        self.search.activated.connect(self._choose_search_time)
        self.room.installEventFilter(self)
        self.room.valueChanged.connect(self._read_room)
        self.room.editingFinished.connect(self._confirm_room)
        self.no_limit.toggled.connect(self._read_room)
        self.more.toggled.connect(self._fold)
        self.folded.linkActivated.connect(self.go_to)
        self.choice.changed.connect(self._remind_of_kerf)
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
            is_wrong = name in draft.unread or Place(None, 0, name) in draft.conflicts
            wrong = f"QLineEdit {{ border: 2px solid {ink} }}" if is_wrong else ""
            if line.styleSheet() != wrong:
                line.setStyleSheet(wrong)
        for name, box in self.chosen.items():
            box.setCurrentIndex(box.findData(str(draft.setting(name))))
        for name, tick in self.ticked.items():
            tick.setChecked(draft.setting(name) is True)
        self._show_room(draft.settings.max_stacks)
        self._remind_of_kerf()
        self._fold()

    def _remind_of_kerf(self) -> None:
        self.kerf_reminder.setVisible(self.questions.lacks_kerf())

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
            self.choice.set(name, SETTINGS[name].read(line.text(), self._document.draft.unit))
            self._show_draft()

    def _read_room(self) -> None:
        self.choice.set("max_stacks", None if self.no_limit.isChecked() else self.room.value())

    def _confirm_room(self) -> None:
        """A limit that could not be read is put right by leaving the box, even unchanged."""
        if "max_stacks" in self._document.draft.unread:
            self._read_room()

    def _choose(self, name: str, index: int) -> None:
        self.choice.set(name, self.chosen[name].itemData(index))

    def _tick(self, name: str, _checked: bool = False) -> None:
        self.choice.set(name, self.ticked[name].isChecked())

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
            edited = (with_unit if convert else with_same_numbers)(draft, unit)
            self.choice.set("unit", unit, edited)
        self._show_draft()

    def _choose_search_time(self) -> None:
        remembered.remember_search_seconds(self.search.currentData())

    def _has_angles(self) -> bool:
        parts = self._document.draft.parts
        if self._angles_of[0] is not parts:
            self._angles_of = parts, bool(in_use([PART["left"]], parts))
        return self._angles_of[1]

    def _folded_away(self) -> list[str]:
        if self.more.isChecked():
            return []
        # An empty "Pieces may be turned" beside a plan full of turned pieces would be untrue.
        return _RARE + (overruled(self._document.draft, _MITRES) if self._has_angles() else _MITRES)

    def _fold(self) -> None:
        shown, draft = self.more.isChecked(), self._document.draft
        self._rare.setVisible(shown)
        self._mitres.setVisible(shown or self._has_angles())
        self.more.setArrowType(Qt.ArrowType.DownArrow if shown else Qt.ArrowType.RightArrow)
        away = [name for name in self._folded_away() if name in SETTINGS]
        for name in _MITRES:
            for widget in self._labelled(name):
                widget.setVisible(name not in away)
        self.folded.name(settings_in_use(draft, away) | own_settings(draft))


def _choices(texts: dict[Any, str]) -> QComboBox:
    box = QComboBox()
    for value, text in texts.items():
        box.addItem(text, value if isinstance(value, int) else str(value))
    return box


def _duration(seconds: int) -> str:
    if seconds < 60:
        return trn("{n} second", "{n} seconds", seconds)
    return trn("{n} minute", "{n} minutes", seconds // 60)
