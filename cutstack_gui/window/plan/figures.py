"""The four figures by which a plan is judged."""

from PySide6.QtCore import Qt
from PySide6.QtGui import QPalette, QResizeEvent
from PySide6.QtWidgets import QSizePolicy, QWidget

from cutstack_gui.i18n import format_number, tr, trn
from cutstack_gui.reports.figures import cost_total, weight_of, weight_total
from cutstack_gui.reports.phrases import bound_verdict
from cutstack_gui.window.common.layouts import NO_MARGINS, hbox, vbox
from cutstack_gui.window.common.messages import plain_label, tooltip
from cutstack_gui.window.common.painting import bold
from cutstack_gui.window.common.widgets import Card, OneLine, quiet_label
from cutstack_gui.window.plan import details
from cutstack_gui.window.plan.plan_index import PlanIndex

_LARGE, _CRAMPED = 2.2, 1.3
# Best first: the figures' size, whether the shares tell their lengths, and whether notes are whole.
_WAYS_TO_FIT = (
    (_LARGE, True, True),
    (_CRAMPED, True, True),
    (_CRAMPED, False, True),
    (_CRAMPED, False, False),
)
_GAP = 6
_CARD_MARGINS = (10, 3, 8, 6)
# How the cards share what is left once each has room for its words.
_SPARE_SHARES = (0.55, 0.15, 0.15, 0.15)


class FigureCard(Card):
    def __init__(self) -> None:
        super().__init__()
        self.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Preferred)
        self.value = plain_label()
        self.name = OneLine()
        self.name.setFont(bold(self.font()))
        self.beside = plain_label()
        self.enlarge_value(_LARGE)
        self.note = quiet_label(wrap=True)
        self.note.setAlignment(Qt.AlignmentFlag.AlignTop)
        # Two lines are always kept, so that the diagrams do not jump as better plans arrive.
        self.note.setMinimumHeight(2 * self.fontMetrics().lineSpacing())

        heading = hbox(self.value, spacing=_GAP)
        heading.addWidget(self.name, 1, Qt.AlignmentFlag.AlignBottom)
        heading.addWidget(self.beside, 0, Qt.AlignmentFlag.AlignBottom)
        self.setLayout(vbox(heading, (self.note, 1), margins=_CARD_MARGINS, spacing=0))

    def enlarge_value(self, scale: float) -> None:
        self.value.setFont(bold(self.font(), scale))
        self.beside.setFont(bold(self.font()) if scale == _LARGE else self.font())
        descent = self.value.fontMetrics().descent() - self.name.fontMetrics().descent()
        self.name.setContentsMargins(0, 0, 0, descent)
        self.beside.setContentsMargins(0, 0, 0, descent)

    def width_needed(self, *, with_note: bool) -> int:
        """For its heading to be whole, and its note not to wrap."""
        labels = [label for label in (self.value, self.name, self.beside) if label.text()]
        heading = sum(
            label.fontMetrics().horizontalAdvance(label.text()) + _GAP for label in labels
        )
        lines = self.note.text().splitlines() if with_note else []
        notes = (self.note.fontMetrics().horizontalAdvance(line) + _GAP for line in lines)
        left, _, right, _ = _CARD_MARGINS
        return left + max([heading, *notes]) + right

    def show_figure(
        self, value: str, name: str, note: str, explanation: str, beside: str = ""
    ) -> None:
        self.beside.setText(beside)
        self.beside.setVisible(bool(beside))
        self.value.setText(value)
        self.name.setText(name)
        self.note.setText(note)
        self.setToolTip(tooltip(explanation))
        self.name.setToolTip(self.toolTip())
        self.setAccessibleName(f"{value} {name} {beside}".rstrip())
        self.setAccessibleDescription(note)


class KeyFigures(QWidget):
    def __init__(self) -> None:
        super().__init__()
        self._index: PlanIndex | None = None
        self._cards = [FigureCard() for _ in range(4)]
        self.bars, self.shares, self.setups, self.stacks = self._cards
        self.bars.note.setForegroundRole(QPalette.ColorRole.WindowText)
        self._row = hbox(*self._cards, margins=NO_MARGINS, spacing=_GAP)
        self.setLayout(self._row)

    def resizeEvent(self, event: QResizeEvent) -> None:
        if self._index is not None:
            self._fit(self._index)

    def show_index(self, index: PlanIndex) -> None:
        self._index, plan = index, index.plan
        limit = plan.job.settings.max_stacks
        notes = [str(note) for note in (weight_total(plan), bound_verdict(plan)) if note]
        # A whole weight is short enough to share its line with the start of a long verdict.
        weight = weight_of(plan)
        on_two_lines = plan.proven_optimal or (weight and weight.lacking)
        self.bars.show_figure(
            format_number(plan.bars),
            trn("bar", "bars", plan.bars),
            "\n".join(notes) if on_two_lines else details.joined(notes),
            details.of_stock(plan),
            str(cost_total(plan)),
        )
        self.setups.show_figure(
            format_number(plan.setups),
            trn("setup", "setups", plan.setups),
            trn("{n} piece in all", "{n} pieces in all", index.pieces),
            tr("How often the saw is set for another pattern: once for each step."),
        )
        self.stacks.show_figure(
            format_number(index.peak),
            trn("stack", "stacks", index.peak),
            tr("The most at one time") + "\n" + details.room(limit),
            tr("A stack stands on the floor from its first piece until its last."),
        )
        self._fit(index)

    def _fit(self, index: PlanIndex) -> None:
        """Where room is short, as at 200% scaling, the figures give way to their names."""
        room = self.width() - _GAP * (len(self._cards) - 1)
        for scale, lengths, notes in _WAYS_TO_FIT:
            self._show_shares(index, with_lengths=lengths)
            for card in self._cards:
                card.enlarge_value(scale)
            needed = [c.width_needed(with_note=notes and c is not self.bars) for c in self._cards]
            if sum(needed) <= room:
                break
        spare = max(0, room - sum(needed))
        for position, (width, share) in enumerate(zip(needed, _SPARE_SHARES, strict=True)):
            self._row.setStretch(position, round(width + spare * share))

    def _show_shares(self, index: PlanIndex, *, with_lengths: bool) -> None:
        (parts, *rests), unit = index.shares, index.plan.job.settings.unit
        lines = (
            str(share.with_length(unit)) if with_lengths else f"{share.name} {share.text}"
            for share in rests
        )
        self.shares.show_figure(parts.text, tr("yield"), "\n".join(lines), details.of_shares(index))
