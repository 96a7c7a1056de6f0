"""An opened file or clipboard: which of its sheets holds the order, the stock and the materials."""

from collections.abc import Sequence
from dataclasses import replace

from cutstack_gui.draft.materials import MaterialImport
from cutstack_gui.i18n import format_number, tr
from cutstack_gui.orders.detect.columns import evidence_in
from cutstack_gui.orders.detect.headers import says
from cutstack_gui.orders.detect.layout import Layout, Role
from cutstack_gui.orders.detect.tables import CERTAIN, PREVIEW_ROWS, Tables, certainty
from cutstack_gui.orders.detect.vocabulary import (
    INPUT_NAMES,
    ORDER_NAMES,
    RESULT_HEADERS,
    RESULT_NAMES,
    STOCK_NAMES,
    fold,
    mentions,
)
from cutstack_gui.orders.materials.columns import SHEET_NAMES
from cutstack_gui.orders.materials.workbook_sheet import MaterialSheet
from cutstack_gui.orders.order import OrderError
from cutstack_gui.orders.overruling import overrule
from cutstack_gui.orders.rows.stock_rows import MAX_STOCK_LINES, stock_length_column
from cutstack_gui.orders.sheet import (
    MAX_COLUMNS,
    MAX_ROWS,
    Sheet,
    Tab,
    Watch,
    quoted,
    too_many_lines,
    unwatched,
)
from solver import Unit

_MOST_TURNED = 40  # rows


class Book:
    """Looks only at the top of each sheet, so that a large one beside the order costs nothing."""

    def __init__(self, tabs: Sequence[Tab], watch: Watch = unwatched) -> None:
        self._tabs = {tab.name: tab for tab in tabs}
        self._sheets = {tab.name: tab.load(PREVIEW_ROWS, watch) for tab in tabs}
        self.names = [name for name, sheet in self._sheets.items() if sheet.rows]
        if not self.names:
            raise OrderError(tr("There is nothing in it."))
        self._layouts: dict[str, Layout] = {}
        for name in self.names:
            self._sheets[name], self._layouts[name] = _with_layout(self._sheets[name])
        tables = {name: Tables(self._sheets[name]) for name in self.names}
        self._stock_names = [name for name in self.names if self._is_stock(name, tables[name])]
        self._materials = {
            name: MaterialSheet(
                tab, tab.load(PREVIEW_ROWS, watch), like_stock=name in self._stock_names
            )
            for name, tab in self._tabs.items()
            if name in self.names and fold(name) in SHEET_NAMES and not tab.hidden
        }
        for name, sheet in self._materials.items():
            if name in self._stock_names and sheet.is_table and not sheet.is_stock:
                self._stock_names.remove(name)
        scores = {name: self._score(name, tables[name]) for name in self.names}
        self.best = max(self.names, key=scores.__getitem__)
        alike = [name for name in self.names if scores[name][:3] == scores[self.best][:3]]
        others = [n for n in alike if n != self.best and certainty(self._layouts[n]) == CERTAIN]
        self.rivals = [name for name in others if scores[name] == scores[self.best]]
        self._others = [name for name in others if name not in self._stock_names]

    def _is_stock(self, name: str, tables: Tables) -> bool:
        layout = self._layouts[name]
        named = mentions(name, STOCK_NAMES) and not mentions(name, ORDER_NAMES)
        usable = stock_length_column(layout) is not None and not layout.guessed
        return usable and not self._tabs[name].hidden and (named or tables.is_stock(layout))

    def materials(self, chosen: str, unit: Unit, *, as_typed: bool = False) -> MaterialImport:
        """Those that go with the order on the `chosen` sheet. Raises `OrderError`."""
        sheets = {name: sheet for name, sheet in self._materials.items() if name != chosen}
        found = MaterialImport()
        if table := next((name for name in sheets if sheets[name].is_table), None):
            order_unit = self._layouts[chosen].stated_unit
            found = sheets.pop(table).read(unit, order_unit, as_typed=as_typed)
        accounted = {*self._stock_names, *self._others}
        doubts = (
            text for name in sheets if name not in accounted for text in sheets[name].doubts()
        )
        return replace(found, warnings=(*found.warnings, *doubts))

    def _score(self, name: str, tables: Tables) -> tuple[int, ...]:
        layout = self._layouts[name]
        found, sample = certainty(layout), tables.sample(layout.first_row)
        evidence = evidence_in(layout, sample)
        counted = all(map(evidence.holds_counts, layout.columns(Role.QUANTITY)[:1]))
        result = mentions(name, RESULT_NAMES) or any(
            says(header, RESULT_HEADERS) for header in layout.headers
        )
        sheet = self._materials.get(name)
        aside = name in self._stock_names or (sheet and sheet.is_table and not sheet.has_counts)
        return (
            found > 0 and not self._tabs[name].hidden and not aside,
            found - (bool(sample) and not counted),
            bool(sample),
            not self._tabs[name].hidden,
            not result,
            mentions(name, INPUT_NAMES),
            mentions(name, ORDER_NAMES),
            fold(name) in ORDER_NAMES,
        )

    def name_like(self, wanted: str) -> str:
        for same in (str, str.casefold):
            for name in self.names:
                if same(name.strip()) == same(wanted.strip()):
                    return name
        raise OrderError(
            tr(
                "There is no sheet “{name}” with anything in it. The sheets are {names}.",
                name=wanted,
                names=quoted(self.names, most=30),
            )
        )

    def layout(self, name: str) -> Layout:
        return self._layouts[name]

    def sheet(self, name: str, watch: Watch = unwatched) -> Sheet:
        if self._tabs[name].overfull or not (sheet := self._load(name, MAX_ROWS, watch)).complete:
            raise too_many_lines()
        return sheet

    def _load(self, name: str, limit: int, watch: Watch) -> Sheet:
        if not self._sheets[name].complete and len(self._sheets[name].rows) < limit:
            self._sheets[name] = self._tabs[name].load(limit, watch)
        return self._sheets[name]

    def stock_sheets(self, chosen: str, watch: Watch = unwatched) -> list[Sheet]:
        """The stock sheets that go with the order on the `chosen` sheet."""
        names = [name for name in self._stock_names if name != chosen]
        sheets = [self._load(name, MAX_STOCK_LINES + PREVIEW_ROWS, watch) for name in names]
        return [sheet for sheet, name in zip(sheets, names, strict=True) if self._fits(name)]

    def _fits(self, stock_name: str) -> bool:
        sheet, first_row = self._sheets[stock_name], self._layouts[stock_name].first_row
        return sheet.complete and sum(row >= first_row for row in sheet.rows) <= MAX_STOCK_LINES

    def notes(self, chosen: str) -> list[str]:
        """What the operator should know about the sheets that were not read."""
        notes = [
            tr(
                "Sheet “{name}” has more than {most} lines, so it was not read as stock.",
                name=name,
                most=format_number(MAX_STOCK_LINES),
            )
            for name in self._stock_names
            if name != chosen and not self._fits(name)
        ]
        if self._others and (unread := [n for n in (self.best, *self._others) if n != chosen]):
            notes.append(
                tr("Other sheets list parts too, and were not read: {names}.", names=quoted(unread))
            )
        return notes


def _with_layout(sheet: Sheet) -> tuple[Sheet, Layout]:
    """A list that runs across the sheet is turned."""
    if sheet.declared and sheet.rows:
        headers = tuple(sheet.rows[0])
        layout = overrule(Layout(first_row=1, headers=headers), sheet.declared, len(headers))
        return sheet, layout.settle(range(len(headers)))
    layout = Tables(sheet).first()
    few_rows = sheet.complete and max(sheet.rows) < _MOST_TURNED and sheet.width < MAX_COLUMNS
    if certainty(layout) < CERTAIN and few_rows:
        tables = Tables(turned := sheet.turn())
        across = tables.first()
        # A single column of figures beside their names is a form, not a list.
        if certainty(across) == CERTAIN and len(tables.sample(across.first_row)) > 1:
            return turned, across
    return sheet, layout
