"""Messages and labels that show text as it is, whatever markup it resembles."""

import html

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QApplication, QLabel, QMessageBox, QProgressDialog, QWidget

from cutstack_gui.i18n import tr

_Role = QMessageBox.ButtonRole


def tell(parent: QWidget | None, text: str) -> None:
    _show(parent, QMessageBox.Icon.Information, text, [(tr("OK"), _Role.AcceptRole)])


def warn(parent: QWidget | None, text: str) -> None:
    _show(parent, QMessageBox.Icon.Warning, text, [(tr("OK"), _Role.AcceptRole)])


def ask(parent: QWidget | None, text: str, yes: str, no: str) -> bool:
    """Escape, like closing the box, means no."""
    buttons = [(yes, _Role.AcceptRole), (no, _Role.RejectRole)]
    return _show(parent, QMessageBox.Icon.Question, text, buttons) == 0


def ask_or_cancel(parent: QWidget | None, text: str, yes: str, no: str) -> bool | None:
    """Like `ask`, with a third way out, which gives None."""
    buttons = [(yes, _Role.AcceptRole), (no, _Role.DestructiveRole)]
    buttons.append((tr("Cancel"), _Role.RejectRole))
    return (True, False, None)[_show(parent, QMessageBox.Icon.Question, text, buttons)]


def _show(
    parent: QWidget | None,
    icon: QMessageBox.Icon,
    text: str,
    buttons: list[tuple[str, QMessageBox.ButtonRole]],
) -> int:
    """The position of the button chosen. Enter takes the first and Escape the last."""
    # Over a full-screen dialog, a box that belongs to the window beneath could stay hidden.
    front = QApplication.activeModalWidget()
    if front is not None and not isinstance(front, QProgressDialog):
        parent = front
    box = QMessageBox(icon, "CutStack", text, QMessageBox.StandardButton.NoButton, parent)
    box.setTextFormat(Qt.TextFormat.PlainText)
    box.setTextInteractionFlags(Qt.TextInteractionFlag.TextSelectableByMouse)
    added = [box.addButton(menu_text(label), role) for label, role in buttons]
    box.setDefaultButton(added[0])
    box.setEscapeButton(added[-1])
    box.exec()
    clicked = box.clickedButton()
    chosen = next((i for i, button in enumerate(added) if button is clicked), len(added) - 1)
    box.deleteLater()
    return chosen


def plain_label(text: str = "", *, wrap: bool = False) -> QLabel:
    return QLabel(textFormat=Qt.TextFormat.PlainText, wordWrap=wrap, text=text)


def tooltip(text: str) -> str:
    """Tooltips are always read as markup, so this escapes the text; long lines then wrap."""
    return "<qt>" + html.escape(text).replace("\n", "<br>") + "</qt>" if text else ""


def menu_text(text: str) -> str:
    """For menus, tabs and buttons, where a single & would set a shortcut."""
    return text.replace("&", "&&")
