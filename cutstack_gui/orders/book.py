"""An opened file or clipboard: which of its sheets holds the order, and which the stock."""

from collections.abc import Sequence

from cutstack_gui.i18n import format_number, tr
from cutstack_gui.orders.detect.layout import Layout
from cutstack_gui.orders.detect.tables import CERTAIN, SEARCHED_ROWS, Tables, certainty
from cutstack_gui.orders.detect.vocabulary import ORDER_NAMES, STOCK_NAMES, fold, mentions
from cutstack_gui.orders.order import OrderError
from cutstack_gui.orders.rows.stock_rows import MAX_STOCK_LINES, stock_length_column
from cutstack_gui.orders.sheet import MAX_ROWS, Sheet, Tab, Watch, quoted, too_many_lines, unwatched


class Book:
    """Looks only at the top of each sheet, so that a large one beside the order costs nothing."""

    def __init__(self, tabs: Sequence[Tab], watch: Watch = unwatched) -> None:
        self._tabs = {tab.name: tab for tab in tabs}
        self._sheets = {tab.name: tab.load(SEARCHED_ROWS, watch) for tab in tabs}
        self.names = [name for name, sheet in self._sheets.items() if sheet.rows]
        if not self.names:
            raise OrderError(tr("There is nothing in it."))
        tables = {name: Tables(self._sheets[name]) for name in self.names}
        self._layouts = {name: found.first() for name, found in tables.items()}
        self._stock_names = [name for name in self.names if self._is_stock(name, tables[name])]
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

    def _score(self, name: str, tables: Tables) -> tuple[int, ...]:
        layout = self._layouts[name]
        found = certainty(layout)
        return (
            found > 0 and not self._tabs[name].hidden and name not in self._stock_names,
            found,
            bool(tables.sample(layout.first_row)),
            not self._tabs[name].hidden,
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
        sheets = [self._load(name, MAX_STOCK_LINES, watch) for name in names]
        return [sheet for sheet in sheets if sheet.complete]

    def notes(self, chosen: str) -> list[str]:
        """What the operator should know about the sheets that were not read."""
        notes = [
            tr(
                "Sheet “{name}” has more than {most} rows, so it was not read as stock.",
                name=name,
                most=format_number(MAX_STOCK_LINES),
            )
            for name in self._stock_names
            if name != chosen and not self._sheets[name].complete
        ]
        if self._others and (unread := [n for n in (self.best, *self._others) if n != chosen]):
            notes.append(
                tr("Other sheets list parts too, and were not read: {names}.", names=quoted(unread))
            )
        return notes
