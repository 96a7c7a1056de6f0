"""What the main window says about materials. For a shop that keeps none, that is nothing."""

from PySide6.QtCore import Qt, Signal
from PySide6.QtGui import QPalette
from PySide6.QtWidgets import QPushButton, QToolButton

from cutstack_gui.draft.conflicts import first_names
from cutstack_gui.draft.known_materials import differences, with_material_rows
from cutstack_gui.draft.materials import bare_row, overlaid
from cutstack_gui.i18n import tr
from cutstack_gui.orders.materials.near_misses import NearMiss, near_misses
from cutstack_gui.storage.shop_materials import MaterialsAwayError, ShopMaterialsError
from cutstack_gui.window.common.messages import tooltip
from cutstack_gui.window.common.theme import warning_colours
from cutstack_gui.window.common.widgets import Notice, OneLine
from cutstack_gui.window.document import Document
from cutstack_gui.window.materials.dialog import edit_materials

_Doubt = NearMiss | ShopMaterialsError | str


def materials_button(document: Document) -> QToolButton:
    button = QToolButton(autoRaise=True)
    button.setText(tr("Materials…"))
    button.setToolTip(tooltip(tr("Each material's usual bars, price, weight, height and kerf.")))
    # The keyboard has it in the Shop menu. A click takes the focus, to finish what is being typed.
    button.setFocusPolicy(Qt.FocusPolicy.ClickFocus)
    button.clicked.connect(lambda: edit_materials(document, button.window()))
    return button


class StockSource(OneLine):
    """Beside the Stock heading, where it takes no room from the table.

    It offers to keep the materials that came with an order. Or else it names those that have just
    brought their bars, until the stock changes again.
    """

    def __init__(self, document: Document) -> None:
        super().__init__(QPalette.ColorRole.PlaceholderText)
        self._document, self._stock = document, document.draft.stock
        self._source = self._offer = ""
        document.draft_changed.connect(self._follow)
        document.stock_brought.connect(self._name)

    def offer_to_keep(self, has_new: bool) -> None:
        self._offer = tr("You can keep this order's materials for later jobs.") if has_new else ""
        self._show()

    def _follow(self) -> None:
        if self._document.draft.stock != self._stock:
            self._stock, self._source = self._document.draft.stock, ""
            self._show()

    def _name(self, materials: list[str]) -> None:
        self._source = tr("From the material table: {materials}", materials=first_names(materials))
        self._show()

    def _show(self) -> None:
        self.setText(self._offer or self._source)


class MaterialNotes(Notice):
    """One thing at a time that deserves a look in the materials.

    `unkept_found` tells whether the order came with materials that the shop's table lacks.
    """

    unkept_found = Signal(bool)

    def __init__(self, document: Document) -> None:
        act, dismiss = QPushButton(), QToolButton(autoRaise=True)
        super().__init__(warning_colours, act, dismiss)
        self._document, self._act = document, act
        self._seen: object = None
        self._imported = False
        self._doubt: _Doubt = ""
        self._dismissed: set[str] = set()
        dismiss.setText("×")
        dismiss.setAccessibleName(tr("Hide"))
        dismiss.setToolTip(tooltip(tr("Hide")))
        act.clicked.connect(self._settle)
        dismiss.clicked.connect(self._dismiss)
        document.leaving.connect(self._leave_job)
        document.draft_changed.connect(self._follow)
        document.materials_imported.connect(self._offer_to_keep)
        document.shop_materials_changed.connect(self._refresh)
        self._follow()

    def _leave_job(self) -> None:
        self._dismissed.clear()
        self._seen, self._imported = None, False

    def _offer_to_keep(self) -> None:
        self._imported = True
        self._refresh()

    def _follow(self) -> None:
        draft = self._document.draft
        # Most edits leave the materials alone, and need no look at the shop's file.
        if (seen := (draft.materials(), draft.material_table)) != self._seen:
            self._seen = seen
            self._refresh()

    def _settle(self) -> None:
        document, doubt = self._document, self._doubt
        if isinstance(doubt, NearMiss):
            row = doubt.row._replace(name=doubt.material)
            document.edit(with_material_rows(document.draft, [row]))
        elif isinstance(doubt, MaterialsAwayError):
            document.shop_materials.try_again()
            self._refresh()
        else:
            edit_materials(document, self.window())

    def _dismiss(self) -> None:
        self._dismissed.add(str(self._doubt))
        self._refresh()

    def _refresh(self) -> None:
        doubts, has_new = self._compare_with_shop()
        self._doubt = next((d for d in doubts if str(d) not in self._dismissed), "")
        actions = {NearMiss: tr("It is the same"), MaterialsAwayError: tr("Try again")}
        self._act.setText(actions.get(type(self._doubt), tr("Show")))
        self.say(str(self._doubt))
        self.unkept_found.emit(has_new and self._imported)

    def _compare_with_shop(self) -> tuple[list[_Doubt], bool]:
        """The doubts, and whether the job has a material's row that the shop lacks."""
        draft = self._document.draft
        doubts: list[_Doubt] = []
        if not (materials := list(filter(None, draft.materials()))):
            return doubts, False
        try:
            shop = self._document.shop_materials.rows()
        except ShopMaterialsError as error:
            shop = ()
            doubts.append(error)
        doubts += near_misses(materials, overlaid(shop, draft.material_table))
        own = {name: draft.material_rows.get(name) or bare_row(name) for name in materials}
        found = differences(own, shop)
        if other := first_names([each.material for each in found if each.shop]):
            doubts.append(
                tr("This job differs from the shop's table in {materials}.", materials=other)
            )
        return doubts, any(not each.shop for each in found)
