"""Says which printed pages and labels have changed, and offers to print those."""

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QPushButton

from cutstack_gui.i18n import tr
from cutstack_gui.window.common.dialogs import side_button
from cutstack_gui.window.common.theme import warning_colours
from cutstack_gui.window.common.widgets import Notice
from cutstack_gui.window.repair.paper_watch import PaperWatch


class PaperNotice(Notice):
    """`at_the_saw`, its buttons have keys and take no focus: there, Space marks a bar."""

    def __init__(self, watch: PaperWatch, *, at_the_saw: bool = False) -> None:
        buttons: list[QPushButton] = []
        for text, action, key in (
            (tr("Print these pages…"), watch.print_pages, "G"),
            (tr("Print these labels…"), watch.print_labels, "L"),
            (tr("Hide"), watch.dismiss, "H"),
        ):
            if at_the_saw:
                buttons.append(side_button(f" {text} ({key}) ", action, key))
                buttons[-1].setFocusPolicy(Qt.FocusPolicy.NoFocus)
            else:
                buttons.append(side_button(text, action))
        super().__init__(warning_colours, *buttons)
        self._watch = watch
        self.pages, self.labels, _ = buttons
        watch.changed.connect(self._follow)

    def _follow(self) -> None:
        self.pages.setVisible(bool(self._watch.pages))
        self.labels.setVisible(bool(self._watch.labels.new))
        self.say(self._watch.text)
