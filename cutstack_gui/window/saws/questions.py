"""Asks whether an odd kerf or trim, or no kerf at all, is really meant."""

from collections.abc import Callable, Iterator
from typing import NamedTuple

from PySide6.QtWidgets import QPushButton

from cutstack_gui.draft.fields import Field
from cutstack_gui.draft.material_schema import MATERIAL_FIELDS
from cutstack_gui.draft.odd_lengths import OddLength, odd_length
from cutstack_gui.draft.rows import Table
from cutstack_gui.draft.schema import SETTING_FIELDS
from cutstack_gui.i18n import tr
from cutstack_gui.window.common.messages import ask_or_cancel
from cutstack_gui.window.common.theme import warning_colours
from cutstack_gui.window.common.widgets import Notice
from cutstack_gui.window.document import Document
from cutstack_gui.window.saws.choice import SawChoice

NO_KERF = "kerf=0"


class _OddSetting(NamedTuple):
    """Of the form, or else of `material`."""

    field: Field
    odd: OddLength
    material: str | None = None

    @property
    def fact(self) -> str:
        fact = f"{self.field.name}={self.odd.length}"
        return fact if self.material is None else f"{self.material}: {fact}"

    @property
    def sentence(self) -> str:
        title = tr(self.field.title)
        return self.odd.sentence(title if self.material is None else f"{self.material}, {title}")

    @property
    def offer(self) -> int | None:
        """A material's length is put right in its table, where the shop's line changes too."""
        return self.odd.meant if self.material is None else None

    @property
    def remedy(self) -> str:
        if self.offer is None:
            return tr("Change it")
        return tr("Use {length}", length=self.odd.shown(self.offer))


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
        document.draft_changed.connect(self._refresh)
        self._refresh()

    def lacks_kerf(self) -> bool:
        plan, draft = self._document.plan, self._document.draft
        if draft.setting("kerf") != 0 or self._choice.is_confirmed(NO_KERF):
            return False
        own = [row for row in draft.material_rows.values() if row.kerf is not None]
        if own and len(own) == len(draft.materials()):
            return False
        # A job on no saw has nowhere to keep the answer, but its plan shows that there was one.
        return not (plan and plan.job.settings.kerf == 0 and self._choice.saw is None)

    def settle(self) -> bool:
        """Ask what is still open. Gives whether the job can then be planned."""
        while setting := next(self._odd_settings(), None):
            mend = ask_or_cancel(self, setting.sentence, setting.remedy, tr("It is right"))
            if mend is None:
                return False
            self._answer(setting, is_right=not mend)
            if mend and setting.offer is None:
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
        if setting.material is None:
            self._go_to(setting.field.name)
        if is_right:
            self._choice.confirm(setting.fact)
        elif setting.offer is not None:
            self._choice.set(setting.field.name, setting.offer)
        elif setting.material is not None:
            self._go_to(Table.MATERIALS)

    def _odd_settings(self) -> Iterator[_OddSetting]:
        draft = self._document.draft
        cells: list[tuple[Field, object, str | None]]
        cells = [(field, draft.setting(field.name), None) for field in SETTING_FIELDS]
        for row in draft.material_rows.values():
            cells += [(field, field.cell_in(row), row.name) for field in MATERIAL_FIELDS]
        for field, value, material in cells:
            if odd := odd_length(field.name, value, draft.unit):
                setting = _OddSetting(field, odd, material)
                if not self._choice.is_confirmed(setting.fact):
                    yield setting

    def _refresh(self) -> None:
        self._shown = setting = next(self._odd_settings(), None)
        if setting:
            self._mend_button.setText(setting.remedy)
        self.say(setting.sentence if setting else "")
