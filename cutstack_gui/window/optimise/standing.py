"""Says beside the plan how it stands: against usual practice, and if another method made it."""

from PySide6.QtWidgets import QPushButton, QWidget

from cutstack_gui.i18n import tr, trn
from cutstack_gui.reports.gains import against, against_practice, less_room
from cutstack_gui.window.common.layouts import NO_MARGINS, vbox
from cutstack_gui.window.common.messages import menu_text, tooltip
from cutstack_gui.window.common.theme import warning_colours
from cutstack_gui.window.common.unfolding import UnfoldingLine
from cutstack_gui.window.common.widgets import Notice
from cutstack_gui.window.document import Document
from cutstack_gui.window.optimise.methods import USUAL_METHOD, method_name
from cutstack_gui.window.optimise.optimiser import Optimiser
from cutstack_gui.window.optimise.records import Origin
from cutstack_gui.window.optimise.usual_plans import UsualPlans


class Standing(QWidget):
    """Takes no room while there is a search, or no current plan."""

    def __init__(self, document: Document, optimiser: Optimiser) -> None:
        super().__init__()
        self._document, self._optimiser = document, optimiser
        self.usual = UsualPlans(self)
        self.line = UnfoldingLine()
        self.line.setContentsMargins(4, 0, 4, 0)
        self.take_back = QPushButton(menu_text(tr("Take the earlier plan")))
        self.take_back.clicked.connect(optimiser.take_back)
        self.other_method = Notice(warning_colours, self.take_back)
        self.setLayout(vbox(self.line, self.other_method, margins=NO_MARGINS, spacing=6))
        for signal in document.changed, optimiser.changed, self.usual.changed:
            signal.connect(self._refresh)
        self._refresh()

    def _refresh(self) -> None:
        optimiser = self._optimiser
        origin = optimiser.origin if optimiser.has_current_plan() else None
        if origin is None or optimiser.comparing_limits or not origin.plan.steps:
            self.usual.pause()
        else:
            self.usual.follow(origin.plan.job)
        sentences, explanations = self._gains(origin) if origin else ([], [])
        self.line.setText(" ".join(sentences))
        self.line.setToolTip(tooltip("\n\n".join(explanations)))
        self.line.setAccessibleDescription(" ".join(explanations))
        self.line.setVisible(bool(sentences))
        warning = _other_method(origin) if origin else ""
        self.other_method.say(warning)
        self.take_back.setVisible(optimiser.can_take_back())
        self.setVisible(bool(sentences or warning))

    def _gains(self, origin: Origin) -> tuple[list[str], list[str]]:
        plan, status = origin.plan, origin.status
        sentences, explanations = against_practice(plan, self.usual.plans)
        least = (status.least_stacks, status.least_stacks_setups) if status else ()
        return [*self._cut_earlier(), *sentences, *less_room(plan, *least)], explanations

    def _cut_earlier(self) -> list[str]:
        """After a repair, the figures would otherwise pass for those of the whole job."""
        bars = self._document.progress.earlier.bars_cut
        text = trn(
            "These figures are for the rest of the job, after {n} bar.",
            "These figures are for the rest of the job, after {n} bars.",
            bars,
        )
        return [text] if bars else []


def _other_method(origin: Origin) -> str:
    if origin.method is USUAL_METHOD:
        return ""
    text = tr("This plan is by the method “{method}”.", method=method_name(origin.method))
    if origin.displaced is None:
        return text
    return f"{text} {against(origin.plan, origin.displaced.plan, tr('the earlier plan'))}".rstrip()
