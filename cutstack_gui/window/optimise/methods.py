"""The methods in the shop's words, and the dialog in which one is chosen."""

from PySide6.QtWidgets import QDialog, QRadioButton, QWidget

from cutstack_gui.i18n import tr
from cutstack_gui.window.common.dialogs import DialogButtons
from cutstack_gui.window.common.layouts import Gap, Stretch, vbox
from cutstack_gui.window.common.messages import menu_text, plain_label
from cutstack_gui.window.common.widgets import enlarge, quiet_label
from solver import Method

USUAL_METHOD = Method.INTEGRATED
_LINES_ACROSS = 32


def method_name(method: Method) -> str:
    """Each holds the word by which the solver's refusals know it."""
    return {
        Method.INTEGRATED: tr("Integrated (the usual one)"),
        Method.MILP: tr("Teixeira–Poldi program (milp)"),
        Method.TWO_STAGE: tr("Two-stage"),
    }[method]


def method_in_force(method: Method) -> str:
    """A warning, or nothing for the usual one."""
    if method is USUAL_METHOD:
        return ""
    return tr(
        "The method is set to “{method}”. It may need more material than the usual one.",
        method=method_name(method),
    )


def _meanings() -> dict[Method, str]:
    return {
        Method.INTEGRATED: tr(
            "Chooses what to cut from each bar and in what order together, for the least material "
            "within your room for stacks. It suits every job."
        ),
        Method.MILP: tr(
            "A published method for small orders. It aims at few setups and few open stacks, even "
            "if that takes more material."
        ),
        Method.TWO_STAGE: tr(
            "The classic way: first what to cut from each bar, and only then in what order. It "
            "gives no plan if that needs more stacks than you have room for."
        ),
    }


class MethodDialog(QDialog):
    def __init__(self, method: Method, parent: QWidget) -> None:
        super().__init__(parent)
        self.setWindowTitle(tr("Method"))
        layout, line = vbox(spacing=2), self.fontMetrics().height()
        self._choices: dict[Method, QRadioButton] = {}
        for each, meaning in _meanings().items():
            self._choices[each] = choice = QRadioButton(menu_text(method_name(each)))
            enlarge(choice, 1)
            choice.setAccessibleDescription(meaning)
            layout.addWidget(choice)
            words = plain_label(meaning, wrap=True)
            layout.addLayout(vbox(words, margins=(line + 6, 0, 0, 10)))
        self._choices[method].setChecked(True)
        self._choices[method].setFocus()
        lasts = tr("The choice holds until you open another job or close CutStack.")
        buttons = DialogButtons(self)
        buttons.add_accept(tr("OK")).setDefault(True)
        buttons.add_reject(tr("Cancel"))
        self.setLayout(vbox(layout, quiet_label(lasts, wrap=True), Stretch(1), Gap(4), buttons))
        self.resize(_LINES_ACROSS * line, self.heightForWidth(_LINES_ACROSS * line))

    @property
    def method(self) -> Method:
        return next(method for method, choice in self._choices.items() if choice.isChecked())
