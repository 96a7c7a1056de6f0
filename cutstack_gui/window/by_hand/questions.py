"""Asks how many bars to take out of a run, and which bar to cut from."""

from collections.abc import Callable

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QDialog, QListWidget, QListWidgetItem, QSpinBox, QWidget

from cutstack_gui.cutting.by_hand import Change, ChangeRefusedError
from cutstack_gui.i18n import tr
from cutstack_gui.reports.phrases import isolated, length_text, one_line
from cutstack_gui.window.common.dialogs import DialogButtons
from cutstack_gui.window.common.layouts import Stretch, hbox, vbox
from cutstack_gui.window.common.messages import plain_label
from cutstack_gui.window.common.widgets import label_for
from cutstack_gui.window.plan import details
from solver import Job


class TakeOutDialog(QDialog):
    def __init__(self, parent: QWidget, step: str, most: int) -> None:
        super().__init__(parent)
        self.setWindowTitle(tr("Take bars out of the run"))
        text = tr(
            "They become a step of their own after step {step}, which you can then move or change.",
            step=step,
        )
        self.bars = QSpinBox(minimum=1, maximum=most)
        self.bars.selectAll()
        buttons = DialogButtons(self)
        buttons.add_accept(tr("Take them out"))
        buttons.add_reject(tr("Cancel"))
        row = hbox(label_for(self.bars, tr("Bars")), self.bars, Stretch())
        self.setLayout(vbox(plain_label(text, wrap=True), row, buttons))
        self.setMinimumWidth(26 * self.fontMetrics().height())


class BarDialog(QDialog):
    """Lists the stock lines, short before long. One that will not do says why, and is greyed."""

    def __init__(
        self,
        parent: QWidget,
        title: str,
        job: Job,
        lines: list[int],
        change_to: Callable[[int], Change],
    ) -> None:
        super().__init__(parent)
        self.setWindowTitle(title)
        self.bars = QListWidget()
        self.bars.setSpacing(4)
        self.bars.setWordWrap(True)
        self.changes: dict[int, Change] = {}
        for row, line in enumerate(sorted(lines, key=lambda line: job.stock[line].length)):
            item = QListWidgetItem(self.bars)
            try:
                self.changes[row] = change = change_to(line)
                remark = details.of_rest(change.editor.plan, change.step)
            except ChangeRefusedError as refusal:
                remark = tr("It cannot go there. {reason}", reason=refusal)
                # The grey of what is disabled is too pale for a reason that has to be read.
                item.setForeground(self.palette().placeholderText())
                item.setFlags(Qt.ItemFlag.NoItemFlags)
            bar = job.stock[line]
            words = tr("Offcut") if bar.offcut else "", one_line(bar.location), one_line(bar.lot)
            name = details.joined((length_text(job, bar.length), *map(isolated, words)))
            item.setText(f"{name}  →  {remark}" if remark else name)
        self.bars.setCurrentRow(min(self.changes, default=-1))
        self.bars.itemDoubleClicked.connect(self.accept)
        buttons = DialogButtons(self)
        buttons.add_accept(tr("Use this bar")).setEnabled(bool(self.changes))
        buttons.add_reject(tr("Cancel"))
        caption = label_for(self.bars, tr("The bars in stock, and what would be left of each"))
        self.setLayout(vbox(caption, self.bars, buttons))
        self.resize(40 * self.fontMetrics().height(), 16 * self.fontMetrics().height())

    @property
    def change(self) -> Change | None:
        return self.changes.get(self.bars.currentRow())
