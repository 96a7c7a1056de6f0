"""What the main window says about materials. For a shop that keeps none, that is nothing."""

from collections.abc import Iterator

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QPushButton, QToolButton, QWidget

from cutstack_gui.draft.conflicts import first_names
from cutstack_gui.draft.known_materials import differences
from cutstack_gui.draft.materials import bare_row, overlaid
from cutstack_gui.i18n import tr
from cutstack_gui.orders.materials.near_misses import near_misses
from cutstack_gui.storage.shop_materials import ShopMaterialsError
from cutstack_gui.window.common.layouts import NO_MARGINS, vbox
from cutstack_gui.window.common.messages import tooltip
from cutstack_gui.window.common.theme import warning_colours
from cutstack_gui.window.common.widgets import Notice, quiet_label
from cutstack_gui.window.document import Document
from cutstack_gui.window.materials.dialog import edit_materials


def materials_button(document: Document) -> QToolButton:
    button = QToolButton(autoRaise=True)
    button.setText(tr("Materials…"))
    button.setToolTip(tooltip(tr("Each material's usual bars, price, weight, height and kerf.")))
    # It has no need of the focus, since the keyboard has it in the Shop menu. But taking it
    # finishes the cell that is being typed.
    button.setFocusPolicy(Qt.FocusPolicy.ClickFocus)
    button.clicked.connect(lambda: edit_materials(document, button.window()))
    return button


class MaterialNotes(QWidget):
    """Says which stock the material table has just brought, and what deserves a look in it."""

    def __init__(self, document: Document) -> None:
        super().__init__()
        self._document = document
        self._seen: object = None
        self._dismissed: set[str] = set()
        self.brought = quiet_label(wrap=True)
        show, dismiss = QPushButton(tr("Show")), QToolButton(autoRaise=True)
        dismiss.setText("×")
        dismiss.setAccessibleName(tr("Hide"))
        dismiss.setToolTip(tooltip(tr("Hide")))
        self.notice = Notice(warning_colours, show, dismiss)
        self.setLayout(vbox(self.brought, self.notice, margins=NO_MARGINS, spacing=4))
        show.clicked.connect(lambda: edit_materials(document, self.window()))
        dismiss.clicked.connect(self._dismiss)
        document.leaving.connect(self._leave_job)
        document.draft_changed.connect(self._follow)
        document.stock_brought.connect(self._tell_of_stock)
        document.shop_materials_changed.connect(self._refresh)
        self._stock = document.draft.stock
        self._follow()

    def _leave_job(self) -> None:
        self._dismissed.clear()
        self._seen = None

    def _tell_of_stock(self, materials: list[str]) -> None:
        names = first_names(materials)
        self.brought.setText(tr("Bars from the material table: {materials}", materials=names))
        self._show()

    def _follow(self) -> None:
        draft = self._document.draft
        if draft.stock != self._stock:
            self._stock = draft.stock
            self.brought.clear()
        # Most edits leave the materials alone, and need no look at the shop's file.
        if (seen := (draft.materials(), draft.material_table)) != self._seen:
            self._seen = seen
            self._refresh()
        self._show()

    def _dismiss(self) -> None:
        self._dismissed.add(self.notice.label.text())
        self._refresh()

    def _refresh(self) -> None:
        self.notice.say(next((text for text in self._doubts() if text not in self._dismissed), ""))
        self._show()

    def _show(self) -> None:
        self.brought.setVisible(bool(self.brought.text()))
        self.setHidden(not (self.brought.text() or self.notice.label.text()))

    def _doubts(self) -> Iterator[str]:
        draft = self._document.draft
        if not (materials := list(filter(None, draft.materials()))):
            return
        try:
            shop = self._document.shop_materials.rows()
        except ShopMaterialsError as error:
            yield str(error)
            return
        yield from near_misses(materials, overlaid(shop, draft.material_table))
        own = {name: draft.material_rows.get(name) or bare_row(name) for name in materials}
        found = differences(own, shop)
        if other := first_names([each.material for each in found if each.shop]):
            yield tr("This job differs from the shop's table in {materials}.", materials=other)
        if new := first_names([each.material for each in found if not each.shop]):
            yield tr("You can keep {materials} in the shop's table for later jobs.", materials=new)
