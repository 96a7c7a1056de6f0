"""Asks how many bars to take out of a run, and which bar to cut from."""

from collections.abc import Callable

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QDialog, QLineEdit, QListWidget, QListWidgetItem, QSpinBox, QWidget

from cutstack_gui.cutting.by_hand import Change, ChangeRefusedError
from cutstack_gui.i18n import error_text, tr
from cutstack_gui.lengths import parse_length
from cutstack_gui.reports.phrases import isolated, length_text, one_line
from cutstack_gui.window.common.dialogs import DialogButtons
from cutstack_gui.window.common.layouts import NO_MARGINS, Stretch, hbox, vbox, widget_of
from cutstack_gui.window.common.messages import plain_label
from cutstack_gui.window.common.widgets import label_for
from cutstack_gui.window.plan import details
from solver import Job, SolverError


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
    """Lists the stock lines, short before long. One that will not do says why, and is greyed.

    With `change_to_length`, a length that is not in the stock can be typed too.
    """

    def __init__(
        self,
        parent: QWidget,
        title: str,
        job: Job,
        lines: list[int],
        change_to: Callable[[int], Change],
        change_to_length: Callable[[int], Change] | None = None,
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
        self._use = buttons.add_accept(tr("Use this bar"))
        buttons.add_reject(tr("Cancel"))
        caption = label_for(self.bars, tr("The bars in stock, and what would be left of each"))
        self.length, self.remark = QLineEdit(), plain_label(wrap=True)
        self.length.setFixedWidth(8 * self.fontMetrics().height())
        self._unit, self._change_to_length = job.settings.unit, change_to_length
        self._typed: Change | None = None
        name = tr("Another length ({unit})", unit=self._unit.value)
        typing = widget_of(
            hbox(label_for(self.length, name), self.length, (self.remark, 1), margins=NO_MARGINS)
        )
        self.setLayout(vbox(caption, self.bars, typing, buttons))
        typing.setVisible(change_to_length is not None)
        for listing in caption, self.bars:
            listing.setVisible(bool(lines))
        self.length.textChanged.connect(self._follow_typing)
        self._follow_typing("")
        (self.bars if self.changes else self.length).setFocus()
        self.resize(
            40 * self.fontMetrics().height(), 16 * self.fontMetrics().height() * bool(lines)
        )

    @property
    def change(self) -> Change | None:
        return self._typed if self.length.text() else self.changes.get(self.bars.currentRow())

    def _follow_typing(self, text: str) -> None:
        self._typed, remark = None, ""
        if text and self._change_to_length:
            try:
                self._typed = self._change_to_length(parse_length(text, self._unit))
            except (ValueError, ChangeRefusedError) as refusal:
                remark = error_text(refusal) if isinstance(refusal, SolverError) else str(refusal)
            else:
                rest = details.of_rest(self._typed.editor.plan, self._typed.step)
                remark = details.joined((rest, tr("It is added to the stock.")))
        self.remark.setText(remark)
        self.bars.setEnabled(not text)
        if chosen := self.bars.currentItem():
            chosen.setSelected(not text)
        self._use.setEnabled(self.change is not None)
