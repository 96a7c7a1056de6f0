"""Keeps a job's materials in step with the shop's, and shows where they differ."""

from PySide6.QtWidgets import QCheckBox, QHeaderView, QWidget

from cutstack_gui.draft.known_materials import Difference, differences
from cutstack_gui.draft.materials import bare_row, overlaid, rows_for
from cutstack_gui.draft.rows import Row
from cutstack_gui.i18n import tr
from cutstack_gui.window.common.dialogs import side_button
from cutstack_gui.window.common.layouts import NO_MARGINS, Stretch, hbox, vbox, widget_of
from cutstack_gui.window.common.widgets import heading
from cutstack_gui.window.materials.table import MaterialsTable
from cutstack_gui.window.rack.text_table import TextTable

_LINES_HIGH = 8


class ShopComparison(QWidget):
    """An edit on one side is made on the other too, for a material in which they never differed."""

    def __init__(self, job: MaterialsTable, shop: MaterialsTable) -> None:
        super().__init__()
        self._job, self._shop = job, shop
        self._apart: set[str] = set()
        self._shown: list[Difference] = []
        self.keep_changes = QCheckBox(tr("Keep what I change here for later jobs too"))
        self.keep_changes.setChecked(True)
        title = tr("Where this job differs from the shop's table")
        self.list = TextTable(title, [tr("Material"), tr("This job"), tr("The shop")], ())
        self.list.horizontalHeader().setSectionResizeMode(QHeaderView.ResizeMode.Stretch)
        self.list.setMaximumHeight(_LINES_HIGH * self.fontMetrics().height())
        self.list.selectionModel().selectionChanged.connect(self._enable)
        self._take = side_button(tr("Use the shop's"), self._take_from_shop)
        keep = side_button(tr("Keep for the shop"), self._keep_for_shop)
        top = hbox(heading(title, 1), Stretch(), self._take, keep)
        self._differences = widget_of(vbox(top, self.list, margins=NO_MARGINS))
        self.setLayout(vbox(self.keep_changes, self._differences, margins=NO_MARGINS))
        job.document.draft_changed.connect(self._follow_job)
        shop.document.draft_changed.connect(self._follow_shop)
        self._refresh()

    def _found(self) -> list[Difference]:
        own = {row.name: row for row in self._job.filled if row.name}
        return differences(own, self._shop.filled)

    def _fresh(self) -> list[Difference]:
        return [each for each in self._found() if each.material not in self._apart]

    def _follow_job(self) -> None:
        if self.keep_changes.isChecked():
            self._put_in_shop([each.job for each in self._fresh()])
        self._refresh()

    def _follow_shop(self) -> None:
        self._put_in_job(self._fresh())
        self._refresh()

    def _put_in_shop(self, rows: list[Row]) -> None:
        if rows:
            known = rows_for((row.name for row in rows), self._shop.filled)
            rows = [r._replace(name=known[r.name].name) if r.name in known else r for r in rows]
            table = overlaid(self._shop.document.draft.material_table, rows)
            emptied = {row for row in rows if row == bare_row(row.name)}
            self._shop.set_rows(row for row in table if row not in emptied)

    def _put_in_job(self, found: list[Difference]) -> None:
        if rows := [each.shop._replace(name=each.material) for each in found if each.shop]:
            self._job.put(rows)

    def _chosen(self) -> list[Difference]:
        """All, where none is selected."""
        return [self._shown[row] for row in self.list.chosen_rows()] or self._shown

    def _take_from_shop(self) -> None:
        self._put_in_job(self._chosen())

    def _keep_for_shop(self) -> None:
        self._put_in_shop([each.job for each in self._chosen()])

    def _enable(self) -> None:
        self._take.setEnabled(any(each.shop for each in self._chosen()))

    def _refresh(self) -> None:
        self._shown = self._found()
        self._apart.update(each.material for each in self._shown)
        self.list.fill(
            [
                [each.material, self._cells(each, each.job), self._cells(each, each.shop)]
                for each in self._shown
            ]
        )
        self._differences.setVisible(bool(self._shown))
        self._enable()

    def _cells(self, difference: Difference, row: Row | None) -> str:
        if row is None:
            return tr("not in the table")
        unit = self._job.document.draft.unit
        texts = ((f.title, f.show(f.cell_in(row), unit) or "–") for f in difference.fields)
        return " · ".join(f"{tr(title)} {text}" for title, text in texts)
