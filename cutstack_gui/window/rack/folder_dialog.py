"""Choosing the folder of the rack and the materials."""

from pathlib import Path

from PySide6.QtWidgets import QDialog, QFileDialog, QLineEdit, QWidget

from cutstack_gui.i18n import tr
from cutstack_gui.storage.folders import data_folder
from cutstack_gui.storage.rack.moving import FolderMove
from cutstack_gui.storage.shop_folder import chosen_folder, shop_folder
from cutstack_gui.window.common.dialogs import DialogButtons, side_button
from cutstack_gui.window.common.layouts import Stretch, hbox, vbox
from cutstack_gui.window.common.messages import ask, ask_or_cancel, plain_label
from cutstack_gui.window.common.widgets import label_for, quiet_label
from cutstack_gui.window.files.choosing import usual_folder
from cutstack_gui.window.rack.attempts import attempt
from cutstack_gui.window.rack.text_table import moment_text


class FolderDialog(QDialog):
    def __init__(self, parent: QWidget) -> None:
        super().__init__(parent)
        self.setWindowTitle(tr("Folder of the rack"))
        self.folder, self.outcome = QLineEdit(readOnly=True), plain_label(wrap=True)
        self._own = side_button(tr("Use this computer's own"), lambda: self._go_to(data_folder()))
        purpose = tr(
            "To share the rack and the materials between the office and the saw, choose the same "
            "folder on each computer."
        )
        caution = tr(
            "Use a shared folder on a wired network, and back it up. Never use one that OneDrive, "
            "Dropbox or the like keeps in step: each computer would work on its own copy."
        )
        buttons = DialogButtons(self)
        buttons.add_reject(tr("Close"))
        self.setLayout(
            vbox(
                plain_label(purpose, wrap=True),
                label_for(self.folder, tr("They are kept in")),
                self.folder,
                hbox(side_button(tr("Choose a folder…"), self._choose), self._own, Stretch()),
                self.outcome,
                quiet_label(caution, wrap=True),
                Stretch(),
                buttons,
            )
        )
        self.setMinimumWidth(34 * self.fontMetrics().height())
        self._show("")

    def _choose(self) -> None:
        start = str(usual_folder(str(chosen_folder() or "")))
        if name := QFileDialog.getExistingDirectory(self, self.windowTitle(), start):
            self._go_to(Path(name))

    def _go_to(self, folder: Path) -> None:
        if outcome := attempt(self, lambda: self._move(folder), tr("The folder was not changed.")):
            self._show(outcome)

    def _move(self, folder: Path) -> str:
        move = FolderMove(folder)
        named = f"{folder}\n\n"
        take: bool | None = False
        if move.finds_rack and move.can_take_materials:
            text = tr("This folder has a rack, but no materials. Copy yours there?")
            take = ask_or_cancel(self, named + text, tr("Copy them"), tr("Leave them"))
        elif move.copied_at:
            text = tr(
                "This folder has no rack yet, and the one in use cannot be read. Fill the folder "
                "from this computer's copy of {date}? Later changes are not in it.",
                date=moment_text(move.copied_at),
            )
            take = ask_or_cancel(self, named + text, tr("Use the copy"), tr("Start empty"))
        elif move.can_take_rack or move.can_take_materials:
            text = tr("This folder has no rack yet. Take your rack and materials along?")
            take = ask_or_cancel(self, named + text, tr("Take them along"), tr("Start empty"))
        elif not move.finds_rack and folder != data_folder():
            text = tr("This folder has no rack yet. Start an empty one there?")
            take = False if ask(self, named + text, tr("Start empty"), tr("Cancel")) else None
        if take is None:
            return ""
        move.make(take_along=take)
        if move.finds_rack:
            return tr(
                "The rack that was in this folder is now in use. The other is left as it was."
            )
        return tr("This folder is now in use. The other is left as it was.")

    def _show(self, outcome: str) -> None:
        self.folder.setText(str(shop_folder()))
        self._own.setEnabled(chosen_folder() is not None)
        self.outcome.setText(outcome)
        self.outcome.setVisible(bool(outcome))
