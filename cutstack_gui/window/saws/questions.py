"""Asks whether an odd kerf or trim, or no kerf at all, is really meant."""

from collections.abc import Callable, Iterator
from typing import NamedTuple

from PySide6.QtWidgets import QPushButton

from cutstack_gui.draft.odd_lengths import OddLength, odd_length
from cutstack_gui.draft.schema import SETTING_FIELDS
from cutstack_gui.i18n import tr
from cutstack_gui.window.common.messages import ask_or_cancel
from cutstack_gui.window.common.theme import warning_colours
from cutstack_gui.window.common.widgets import Notice
from cutstack_gui.window.document import Document
from cutstack_gui.window.saws.choice import SawChoice

NO_KERF = "kerf=0"


class _OddSetting(NamedTuple):
    name: str
    title: str
    odd: OddLength

    @property
    def fact(self) -> str:
        return f"{self.name}={self.odd.length}"

    @property
    def remedy(self) -> str:
        if self.odd.meant is None:
            return tr("Change it")
        return tr("Use {length}", length=self.odd.shown(self.odd.meant))


class SawQuestions(Notice):
    """Shows the first odd length as soon as it is typed. `go_to` puts the cursor in a setting."""

    def __init__(self, document: Document, choice: SawChoice, go_to: Callable[[str], None]) -> None:
        mend, confirm = QPushButton(tr("Change it")), QPushButton(tr("It is right"))
        super().__init__(warning_colours, mend, confirm)
        self._document, self._choice, self._go_to = document, choice, go_to
        self._mend_button = mend
        self._shown: _OddSetting | None = None
        mend.clicked.connect(lambda: self._answer(self._shown, is_right=False))
        confirm.clicked.connect(lambda: self._answer(self._shown, is_right=True))
        choice.changed.connect(self._refresh)
        self._refresh()

    def lacks_kerf(self) -> bool:
        plan = self._document.plan
        if self._document.draft.setting("kerf") != 0 or self._choice.is_confirmed(NO_KERF):
            return False
        # A job on no saw has nowhere to keep the answer, but its plan shows that there was one.
        return not (plan and plan.job.settings.kerf == 0 and self._choice.saw is None)

    def settle(self) -> bool:
        """Ask what is still open. Gives whether the job can then be planned."""
        while setting := next(self._odd_settings(), None):
            text = setting.odd.sentence(setting.title)
            mend = ask_or_cancel(self, text, setting.remedy, tr("It is right"))
            if mend is None:
                return False
            self._answer(setting, is_right=not mend)
            if mend and setting.odd.meant is None:
                return False
        return not self.lacks_kerf() or self._ask_about_kerf()

    def _ask_about_kerf(self) -> bool:
        text = tr(
            "The kerf is 0, so the plan leaves no room for a blade, and the last piece of a bar "
            "may come out short. That is right only for a shear or a slitter."
        )
        enter = ask_or_cancel(self, text, tr("Enter the kerf"), tr("This saw has no kerf"))
        if enter:
            self._go_to("kerf")
        elif enter is not None:
            self._choice.confirm(NO_KERF)
        return enter is False

    def _answer(self, setting: _OddSetting | None, *, is_right: bool) -> None:
        if setting is None:
            return
        self._go_to(setting.name)
        if is_right:
            self._choice.confirm(setting.fact)
        elif setting.odd.meant is not None:
            self._choice.set(setting.name, setting.odd.meant)

    def _odd_settings(self) -> Iterator[_OddSetting]:
        draft = self._document.draft
        for field in SETTING_FIELDS:
            if odd := odd_length(field.name, draft.setting(field.name), draft.unit):
                setting = _OddSetting(field.name, tr(field.title), odd)
                if not self._choice.is_confirmed(setting.fact):
                    yield setting

    def _refresh(self) -> None:
        self._shown = setting = next(self._odd_settings(), None)
        if setting:
            self._mend_button.setText(setting.remedy)
        self.say(setting.odd.sentence(setting.title) if setting else "")
