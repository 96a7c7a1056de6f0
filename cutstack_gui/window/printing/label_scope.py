"""The choice between all labels and only those that have changed since they were printed."""

from PySide6.QtWidgets import QPlainTextEdit, QRadioButton, QWidget

from cutstack_gui.cutting.label_changes import LabelComparison
from cutstack_gui.i18n import tr
from cutstack_gui.reports.labels.changes import label_changes_text, obsolete_lines
from cutstack_gui.window.common.layouts import vbox
from cutstack_gui.window.common.messages import plain_label
from cutstack_gui.window.common.widgets import label_for
from solver import Plan

_LINES_SHOWN = 6


class LabelScope(QWidget):
    def __init__(self, comparison: LabelComparison, plan: Plan, only_new: bool) -> None:
        super().__init__()
        changes = comparison.changes()
        self.everything = QRadioButton(tr("All labels"))
        self.only_new = QRadioButton(tr("Only the changed ones"))
        self.only_new.setEnabled(bool(changes) or only_new)
        self.obsolete = QPlainTextEdit(readOnly=True, tabChangesFocus=True)
        self.obsolete.setPlainText("\n".join(obsolete_lines(comparison, plan.job)))
        self.obsolete.setFixedHeight(_LINES_SHOWN * self.fontMetrics().height())
        caption = label_for(self.obsolete, tr("To throw away"))
        summary = plain_label(label_changes_text(changes, plan), wrap=True)
        items = self.everything, self.only_new, summary, caption, self.obsolete
        self.setLayout(vbox(*items, margins=(0, 0, 0, 10)))
        for widget in (caption, self.obsolete):
            widget.setVisible(bool(changes.obsolete))
        (self.only_new if only_new else self.everything).setChecked(True)
