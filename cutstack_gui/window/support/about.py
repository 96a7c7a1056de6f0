"""Help → About: the version, what CutStack is built on, and where its log is."""

from PySide6.QtCore import Qt
from PySide6.QtGui import QIcon
from PySide6.QtWidgets import QDialog, QGridLayout, QLabel, QPlainTextEdit, QWidget

from cutstack_gui import __version__
from cutstack_gui.assets import NOTICES, resource
from cutstack_gui.i18n import tr
from cutstack_gui.window.common.dialogs import DialogButtons, run_once
from cutstack_gui.window.common.layouts import vbox
from cutstack_gui.window.common.messages import plain_label
from cutstack_gui.window.common.widgets import heading
from cutstack_gui.window.support.log import installation, log_path


def show_about(parent: QWidget | None) -> None:
    dialog = QDialog(parent)
    dialog.setWindowTitle(tr("About CutStack"))
    layout = QGridLayout(dialog)
    layout.setContentsMargins(20, 20, 20, 14)
    layout.setHorizontalSpacing(20)
    layout.setVerticalSpacing(12)
    layout.setColumnMinimumWidth(1, 420)
    layout.setColumnStretch(1, 1)

    icon = QLabel(pixmap=QIcon(str(resource("icon.svg"))).pixmap(80))
    layout.addWidget(icon, 0, 0, 3, 1, Qt.AlignmentFlag.AlignTop)
    layout.addWidget(heading(f"CutStack {__version__}", 1.6), 0, 1)

    paragraphs = (
        tr(
            "Cuts bars, tubes, profiles and rolls with the least material, within the stacks "
            "there is room for."
        ),
        tr("Built on Qt, under the GNU LGPL version 3, and on other open-source libraries."),
        f"{installation()}\n{tr('Log: {path}', path=log_path())}",
    )
    text = plain_label("\n\n".join(paragraphs), wrap=True)
    text.setTextInteractionFlags(Qt.TextInteractionFlag.TextSelectableByMouse)
    layout.addWidget(text, 1, 1)

    buttons = _close_button(dialog)
    # Only the packaged program carries other people's libraries, and with them their notices.
    if resource(NOTICES).exists():
        buttons.add_action(tr("Licences"), lambda: _show_notices(dialog))
    layout.addWidget(buttons, 3, 0, 1, 2)
    run_once(dialog)


def _show_notices(parent: QDialog) -> None:
    dialog = QDialog(parent)
    dialog.setWindowTitle(tr("Licences"))
    text = QPlainTextEdit(resource(NOTICES).read_text("utf-8"), readOnly=True)
    text.setAccessibleName(tr("Licences"))
    dialog.setLayout(vbox(text, _close_button(dialog)))
    dialog.resize(720, 560)
    run_once(dialog)


def _close_button(dialog: QDialog) -> DialogButtons:
    buttons = DialogButtons(dialog)
    buttons.add_reject(tr("Close")).setDefault(True)
    return buttons
