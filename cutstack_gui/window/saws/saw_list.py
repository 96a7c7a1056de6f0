"""The list of saws, which heads the settings."""

from collections.abc import Callable
from functools import partial

from PySide6.QtCore import Qt
from PySide6.QtGui import QActionGroup, QStatusTipEvent
from PySide6.QtWidgets import QApplication, QDialog, QLineEdit, QMenu, QPushButton, QWidget

from cutstack_gui.draft.schema import SETTINGS
from cutstack_gui.i18n import tr
from cutstack_gui.storage.preferences import saw as stored
from cutstack_gui.storage.preferences.saw import Saw
from cutstack_gui.window.common.dialogs import DialogButtons, run_once
from cutstack_gui.window.common.layouts import vbox
from cutstack_gui.window.common.messages import ask, menu_text, plain_label
from cutstack_gui.window.common.widgets import enlarge, explain, label_for, quiet_label
from cutstack_gui.window.printing.saw_list_export import set_up_saw_list
from cutstack_gui.window.saws.choice import SawChoice

_LONGEST_NAME = 40
# In lines of text, which follow the font and the screen's scale.
_WIDEST_NAME = 10


class SawList(QPushButton):
    """A menu, not a combo box: a stray arrow key or turn of the wheel must not change the saw."""

    def __init__(self, choice: SawChoice, finish_typing: Callable[[], None]) -> None:
        super().__init__()
        self._choice = choice
        self.entries = QMenu(tr("Saw"), self)
        self.entries.aboutToShow.connect(finish_typing)
        self.entries.aboutToShow.connect(self._list)
        self.setMenu(self.entries)
        enlarge(self, 1.1)
        choice.changed.connect(self._show_saw)
        self._show_saw()

    def _show_saw(self) -> None:
        saw, differing = self._choice.saw, self._choice.differences()
        room = _WIDEST_NAME * self.fontMetrics().height()
        name = self.fontMetrics().elidedText(
            self._choice.nearest.name, Qt.TextElideMode.ElideMiddle, room
        )
        if saw is None:
            text, hint = (
                tr("This job's own settings"),
                tr("What you type here changes this job alone."),
            )
        else:
            text = tr("{saw}, changed for this job", saw=name) if differing else name
            hint = tr("What you type here is kept with this saw, for the next job too.")
        if differing:
            hint += " " + tr(
                "Not as on “{saw}”: {settings}.",
                saw=self._choice.nearest.name,
                settings=", ".join(tr(SETTINGS[setting].title) for setting in differing),
            )
        self.setText(menu_text(text))
        explain(self, f"{tr('Saw')}: {text}", hint)

    def _list(self) -> None:
        menu, choice, saws = self.entries, self._choice, stored.saws()
        current, is_changed = choice.saw, bool(choice.differences())
        menu.clear()
        for old in menu.findChildren(QActionGroup):
            old.deleteLater()
        group = QActionGroup(menu)
        for saw in saws:
            entry = group.addAction(menu.addAction(menu_text(saw.name), partial(choice.pick, saw)))
            entry.setCheckable(True)
            entry.setChecked(saw == current and not is_changed)
        menu.addSeparator()
        if is_changed:
            keep = tr("Keep these settings for “{saw}”", saw=choice.nearest.name)
            menu.addAction(menu_text(keep), choice.keep_settings)
        menu.addAction(tr("New saw…"), self._add)
        menu.addAction(tr("Rename…"), self._rename).setEnabled(current is not None)
        menu.addAction(tr("Remove…"), self._remove).setEnabled(bool(current and saws[1:]))
        menu.addSeparator()
        menu.addAction(tr("Saw list options…"), self._set_up_list)

    def _set_up_list(self) -> None:
        document = self._choice.document
        plan = None if document.stale else document.plan
        if outcome := set_up_saw_list(self.window(), plan, document.title):
            QApplication.sendEvent(self, QStatusTipEvent(outcome))

    def _add(self) -> None:
        note = tr("It starts with the settings that this job has now.")
        if name := _ask_for_name(self, tr("New saw"), note):
            self._choice.add(name)

    def _rename(self) -> None:
        if name := _ask_for_name(self, tr("Rename the saw"), "", self._choice.nearest):
            self._choice.rename(name)

    def _remove(self) -> None:
        question = tr(
            "Remove “{saw}” from the list? This job and saved jobs keep their settings.",
            saw=self._choice.nearest.name,
        )
        if ask(self, question, tr("Remove"), tr("Cancel")):
            self._choice.remove()


def _ask_for_name(parent: QWidget, title: str, note: str, saw: Saw | None = None) -> str:
    """Empty after Cancel."""
    taken = {other.name.casefold() for other in stored.saws() if other != saw}
    dialog = QDialog(parent.window())
    dialog.setWindowTitle(title)
    line, fault = QLineEdit(saw.name if saw else "", maxLength=_LONGEST_NAME), plain_label()
    buttons = DialogButtons(dialog)
    accept = buttons.add_accept(tr("OK"))
    buttons.add_reject(tr("Cancel"))
    notes = [quiet_label(note)] if note else []
    dialog.setLayout(vbox(label_for(line, tr("Name")), line, *notes, fault, buttons))
    dialog.setMinimumWidth(20 * dialog.fontMetrics().height())

    def name() -> str:
        return " ".join(line.text().split())

    def check() -> None:
        is_taken = name().casefold() in taken
        fault.setText(tr("Another saw has this name.") if is_taken else "")
        accept.setEnabled(bool(name()) and not is_taken)

    line.textChanged.connect(check)
    check()
    accept.setDefault(True)
    line.selectAll()
    line.setFocus()
    return name() if run_once(dialog) else ""
