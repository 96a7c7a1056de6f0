"""Offers to cut urgent work first, to an order whose dates or priorities differ."""

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QPushButton, QToolButton

from cutstack_gui.draft.rush import differs_in_urgency
from cutstack_gui.draft.schema import SETTINGS
from cutstack_gui.i18n import tr
from cutstack_gui.window.common.messages import menu_text
from cutstack_gui.window.common.painting import hint_colours
from cutstack_gui.window.common.widgets import Notice, explain
from cutstack_gui.window.document import Document


class UrgencyOffer(Notice):
    """Once dismissed, it stays away until the next job."""

    def __init__(self, document: Document) -> None:
        setting = SETTINGS["urgent_first"]
        accept, dismiss = QPushButton(menu_text(tr(setting.title))), QToolButton(autoRaise=True)
        super().__init__(hint_colours, accept, dismiss)
        self._document, self._dismissed = document, False
        self.accept, self.dismiss = accept, dismiss
        explain(accept, tr(setting.title), tr(setting.help))
        dismiss.setText("×")
        dismiss.setFocusPolicy(Qt.FocusPolicy.TabFocus)
        explain(dismiss, tr("No, thanks"), tr("Plan this job without regard to urgency."))
        accept.clicked.connect(self._accept)
        dismiss.clicked.connect(self._dismiss)
        document.leaving.connect(self._leave_job)
        document.draft_changed.connect(self._refresh)
        self._refresh()

    def _refresh(self) -> None:
        draft = self._document.draft
        wanted = not (self._dismissed or draft.settings.urgent_first) and differs_in_urgency(draft)
        self.say(tr("Some parts are needed sooner than others.") if wanted else "")

    def _accept(self) -> None:
        self._document.edit(self._document.draft.with_setting("urgent_first", True))

    def _dismiss(self) -> None:
        self._dismissed = True
        self._refresh()

    def _leave_job(self) -> None:
        self._dismissed = False
