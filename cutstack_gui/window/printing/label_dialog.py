"""Choosing which labels to print and on what, with the pages shown as they will come out."""

from PySide6.QtCore import QSignalBlocker, QSize
from PySide6.QtWidgets import QComboBox, QSpinBox, QWidget

from cutstack_gui.cutting.label_changes import LabelComparison
from cutstack_gui.cutting.printed_labels import KIND_OF, LabelKind, PrintedLabels
from cutstack_gui.i18n import format_number, tr, tr_noop, trn
from cutstack_gui.reports.labels.contents import LabelContents, LabelSeries
from cutstack_gui.reports.labels.document import Labels
from cutstack_gui.reports.labels.layouts import LABEL_LAYOUTS, LABEL_LIMIT
from cutstack_gui.reports.labels.new_labels import NewLabels
from cutstack_gui.window.common.layouts import Gap, Stretch, hbox, vbox
from cutstack_gui.window.common.messages import ask, ask_or_cancel, plain_label
from cutstack_gui.window.common.theme import warning_colours
from cutstack_gui.window.common.widgets import Notice, heading, label_for
from cutstack_gui.window.printing.choices import chosen_layout, remember
from cutstack_gui.window.printing.details_button import DetailsButton
from cutstack_gui.window.printing.document_dialog import DocumentDialog
from cutstack_gui.window.printing.label_scope import LabelScope
from cutstack_gui.window.printing.materials_button import MaterialsButton
from cutstack_gui.window.printing.output import file_name
from solver import Plan

_MANY_LABELS = 1000
_KIND_TITLES = {
    LabelKind.PIECES: tr_noop("Each piece, in cutting order"),
    LabelKind.STACKS: tr_noop("Each stack"),
    LabelKind.OFFCUTS: tr_noop("Each offcut to keep"),
}


class LabelDialog(DocumentDialog):
    """`printed` is the record of the labels on paper. Printing or saving brings it up to date."""

    def __init__(
        self,
        parent: QWidget,
        plan: Plan,
        title: str,
        printed: PrintedLabels | None = None,
        bars_cut: int = 0,
        only_changed: bool = False,
    ) -> None:
        super().__init__(parent, file_name(title, tr("Labels")), QSize(960, 760))
        self.setWindowTitle(tr("Labels"))
        self._plan, self._title, self.printed = plan, title, printed
        self._comparison = LabelComparison(printed or PrintedLabels(), plan, bars_cut)
        self._count = 0
        self.scope = LabelScope(self._comparison, plan, only_changed and printed is not None)
        self.scope.setHidden(not self.scope.only_new.isEnabled())
        self.kind, self.paper = QComboBox(), QComboBox()
        self._list_kinds()
        for key, paper in LABEL_LAYOUTS.items():
            self.paper.addItem(paper.description, key)
        self.paper.setCurrentIndex(self.paper.findData(chosen_layout()))
        self.materials = MaterialsButton(plan)
        self.details = DetailsButton(plan.job, "labels")
        self.start = QSpinBox(minimum=1)
        self.total = heading("", 1, wrap=True)
        self.past_limit = Notice(warning_colours)

        hint = tr("On a part-used sheet, count across each row from the top left.")
        side = vbox(
            self.scope,
            label_for(self.kind, tr("A label for")),
            self.kind,
            self.materials,
            self.details,
            Gap(10),
            label_for(self.paper, tr("Label paper")),
            self.paper,
            Gap(10),
            label_for(self.start, tr("First free label")),
            self.start,
            plain_label(hint, wrap=True),
            Gap(18),
            self.total,
            self.past_limit,
            Stretch(),
        )
        self.setLayout(vbox(hbox(side, Gap(8), (self.pages, 1)), self.buttons))

        self.scope.only_new.toggled.connect(self._change_scope)
        self.kind.currentIndexChanged.connect(self._refresh)
        self.materials.changed.connect(self._refresh)
        self.paper.currentIndexChanged.connect(self._change_paper)
        self.details.changed.connect(self._change_details)
        self.start.valueChanged.connect(self._refresh)
        self.accepted.connect(self._record)
        self._refresh()
        self.kind.setFocus()

    def confirm(self) -> bool:
        if self._count > LABEL_LIMIT:
            return self._go_past_limit()
        question = tr("That makes {labels}. Go ahead?", labels=self.total.text())
        return self._count < _MANY_LABELS or ask(self, question, tr("Go ahead"), tr("Cancel"))

    def _go_past_limit(self) -> bool:
        """Enter must not start it, so the first answer is the way round."""
        text = tr(
            "That makes {labels}, and the limit is {limit} at a time. More can take an hour and "
            "fill the disk. Label the stacks instead, or choose fewer materials.",
            labels=self.total.text(),
            limit=format_number(LABEL_LIMIT),
        )
        stacks = ask_or_cancel(self, text, tr("Label the stacks"), tr("Go past the limit"))
        if stacks:
            self.scope.everything.setChecked(True)
            self.kind.setCurrentIndex(self.kind.findData(LabelKind.STACKS.value))
        return stacks is False

    def _list_kinds(self) -> None:
        """Of the new labels, those of all kinds can go out together."""
        kinds = list(LabelKind)
        with QSignalBlocker(self.kind):
            self.kind.clear()
            if self.scope.only_new.isChecked():
                new = {KIND_OF[type(need.subject)] for need, _ in self._comparison.new_labels()}
                kinds = [kind for kind in kinds if kind in new]
                if len(kinds) != 1:
                    self.kind.addItem(tr("All that has changed"), "")
            for kind in kinds:
                self.kind.addItem(tr(_KIND_TITLES[kind]), kind.value)

    def _kinds(self) -> list[LabelKind]:
        kind = self.kind.currentData()
        return [LabelKind(kind)] if kind else list(LabelKind)

    def _record(self) -> None:
        comparison, materials = self._comparison, self.materials.chosen()
        if not self.scope.only_new.isChecked():
            self.printed = comparison.with_all(self._kinds(), materials)
        else:
            # With one kind on offer, the others have only labels to throw away, as was shown.
            kinds = self._kinds() if self.kind.count() > 1 else list(LabelKind)
            self.printed = comparison.with_new(kinds, materials)

    def _change_scope(self) -> None:
        self._list_kinds()
        self._refresh()

    def _change_paper(self) -> None:
        remember("labels", self.paper.currentData())
        self._refresh()

    def _change_details(self) -> None:
        self.details.remember()
        self._refresh()

    def _contents(self) -> LabelSeries:
        kinds, details, materials = self._kinds(), self.details.chosen(), self.materials.chosen()
        if self.scope.only_new.isChecked():
            return NewLabels(self._plan, self._comparison.new_labels(), kinds, details, materials)
        return LabelContents(self._plan, kinds[0], details, materials)

    def _refresh(self) -> None:
        layout = LABEL_LAYOUTS[self.paper.currentData()]
        self.start.setMaximum(layout.per_page)
        self.start.setEnabled(layout.per_page > 1)
        self.details.setEnabled(self._kinds() != [LabelKind.OFFCUTS])
        contents = self._contents()
        self._count = len(contents)
        labels = Labels(contents, self._title, layout, self.start.value()) if contents else None
        total = trn("{n} label", "{n} labels", self._count)
        if labels is None and (self.scope.only_new.isChecked() or self.materials.chosen()):
            total = tr("With this choice there is no label to print.")
        elif labels is None:
            total = tr("This plan has nothing to put such labels on.")
        elif layout.per_page > 1:
            total = trn(
                "{labels} on {n} sheet", "{labels} on {n} sheets", labels.page_count, labels=total
            )
        self.total.setText(total)
        past = tr("That is past the limit of {limit} at a time.", limit=format_number(LABEL_LIMIT))
        self.past_limit.say(past if self._count > LABEL_LIMIT else "")
        self.print_button.setEnabled(labels is not None)
        self.save_button.setEnabled(labels is not None)
        self.pages.show_document(labels, labels.stickers if labels else ())
        self.pages.go_to(0)
