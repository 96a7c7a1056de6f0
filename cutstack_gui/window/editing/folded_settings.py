"""Names the settings that bind the plan while their controls are out of sight."""

import html

from PySide6.QtCore import QEvent, Qt
from PySide6.QtWidgets import QLabel

from cutstack_gui.draft.conflicts import first_names
from cutstack_gui.draft.draft import Draft
from cutstack_gui.draft.fields import TickField, Unread
from cutstack_gui.draft.material_schema import OWN_SETTINGS
from cutstack_gui.draft.rows import Table
from cutstack_gui.draft.schema import SETTINGS
from cutstack_gui.i18n import tr, trn


class FoldedSettings(QLabel):
    """`linkActivated` gives the name of the one that was clicked."""

    def __init__(self) -> None:
        super().__init__(textFormat=Qt.TextFormat.RichText, wordWrap=True)
        self.setAccessibleName(tr("Other settings in use"))
        flags = Qt.TextInteractionFlag
        self.setTextInteractionFlags(flags.LinksAccessibleByMouse | flags.LinksAccessibleByKeyboard)

    def name(self, texts: dict[str, str]) -> None:
        """By name. With none, it takes no room."""
        # Lines break between the settings, not within one.
        words = {name: html.escape(text).replace(" ", "\xa0") for name, text in texts.items()}
        self.setText("\xa0· ".join(f'<a href="{name}">{words[name]}</a>' for name in words))
        self.setVisible(bool(texts))

    def changeEvent(self, event: QEvent) -> None:
        """Links keep the colour that they first found until the text is set again."""
        if event.type() is QEvent.Type.PaletteChange:
            text = self.text()
            self.clear()
            self.setText(text)
        super().changeEvent(event)


def settings_in_use(draft: Draft, names: list[str]) -> dict[str, str]:
    """Those that are not at their default, each in a few words."""
    texts = {}
    for name in names:
        field, value = SETTINGS[name], draft.setting(name)
        if isinstance(value, Unread):
            texts[name] = f"{tr(field.title)}: {value.text}"
        elif value != field.default:
            # By its name alone, a ticked setting would read as an offer to tick it.
            shown = tr("Yes") if isinstance(field, TickField) else field.printed(value, draft.unit)
            texts[name] = f"{tr(field.title)}: {shown}"
    return texts


def overruled(draft: Draft, names: list[str]) -> list[str]:
    """The settings for which every material of the job has a value of its own."""
    rows = draft.material_rows.values()
    if not rows or len(rows) < len(draft.materials()):
        return []
    shared = (name for name in names if name in OWN_SETTINGS)
    return [name for name in shared if all(getattr(row, name) is not None for row in rows)]


def own_settings(draft: Draft) -> dict[str, str]:
    """Likewise, that materials of this job do not go by the form. Its name is their table's."""
    names = [
        material
        for material, row in draft.material_rows.items()
        if any(getattr(row, name) is not None for name in OWN_SETTINGS)
    ]
    if len(names) == 1:
        text = tr("{material} has settings of its own", material=first_names(names))
    else:
        text = trn(
            "{n} material has settings of its own",
            "{n} materials have settings of their own",
            len(names),
        )
    return {Table.MATERIALS: text} if names else {}
