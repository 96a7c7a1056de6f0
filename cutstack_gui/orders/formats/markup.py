"""Web pages and Excel 2003 XML, which business systems hand out under the name `.xls`.

Neither calamine nor openpyxl opens either of them.
"""

from collections.abc import Sequence
from dataclasses import replace
from functools import partial
from html.parser import HTMLParser

from cutstack_gui.orders.cells import DateCell, ErrorCell, NumberCell
from cutstack_gui.orders.sheet import MAX_COLUMNS, Sheet, Tab, Watch, clean, put

_LONGEST_SPAN = 1000


class _TableParser(HTMLParser):
    """Both formats are rows of cells, under other names. All tables of a page make one sheet."""

    def __init__(self) -> None:
        super().__init__()
        self.sheets = [Sheet()]
        self._row = self._column = -1
        self._span = 1
        self._text: list[str] | None = None
        self._kind = ""
        self._covered: set[tuple[int, int]] = set()
        self._in_comment = False

    def handle_starttag(self, tag: str, attrs: list[tuple[str, str | None]]) -> None:
        tag = tag.rpartition(":")[2]
        given = {name.rpartition(":")[2]: value or "" for name, value in attrs}
        if tag == "worksheet":
            self.sheets.append(Sheet(given.get("name", "")))
            self._row = -1
        elif tag in ("tr", "row"):
            self._end_cell()
            self._row = int(given.get("index") or self._row + 2) - 1
            self._column, self._span = -1, 1
            style = given.get("style", "").replace(" ", "")
            if given.get("hidden") == "1" or "display:none" in style:
                self.sheets[-1].hidden_rows.add(self._row)
        elif tag in ("td", "th", "cell"):
            self._end_cell()
            self._start_cell(given)
        elif tag == "comment":
            self._in_comment = True
        elif tag == "data" and not self._in_comment:
            self._kind = given.get("type", "")
        elif tag in ("br", "p", "div"):
            self.handle_data(" ")

    def handle_endtag(self, tag: str) -> None:
        tag = tag.rpartition(":")[2]
        if tag == "comment":
            self._in_comment = False
        elif tag in ("td", "th", "cell", "tr", "row", "table"):
            self._end_cell()

    def handle_data(self, data: str) -> None:
        if self._text is not None and not self._in_comment:
            self._text.append(data)

    def unknown_decl(self, data: str) -> None:
        if data.startswith("CDATA["):
            self.handle_data(data.removeprefix("CDATA["))

    def _start_cell(self, given: dict[str, str]) -> None:
        self._column = int(given.get("index") or self._column + self._span + 1) - 1
        while (self._row, self._column) in self._covered:
            self._column += 1
        self._span = int(given.get("colspan") or 1) + int(given.get("mergeacross") or 0)
        height = min(int(given.get("rowspan") or 1), _LONGEST_SPAN)
        for row in range(self._row + 1, self._row + height):
            columns = range(self._column, min(self._column + self._span, MAX_COLUMNS))
            self._covered.update((row, column) for column in columns)
        if below := height - 1 + int(given.get("mergedown") or 0):
            self.sheets[-1].merged_down.append((self._column, self._row, self._row + below))
        self._text, self._kind = [], ""

    def _end_cell(self) -> None:
        if self._text is not None and (text := clean("".join(self._text))):
            if self._kind == "Number":
                text = NumberCell.of(float(text))
            text = {"DateTime": DateCell, "Error": ErrorCell}.get(self._kind, lambda t: t)(text)
            put(self.sheets[-1].rows.setdefault(max(self._row, 0), []), max(self._column, 0), text)
        self._text = None


def markup_tabs(text: str, notes: Sequence[str]) -> list[Tab]:
    parser = _TableParser()
    parser.feed(text)
    parser.close()
    # A page that was cut short would otherwise pass for a shorter order.
    lower = text.lower()
    if lower.count("table>") < lower.count("<table") + lower.count("<table>"):
        raise EOFError("a table is never closed")

    def load(whole: Sheet, limit: int, watch: Watch) -> Sheet:
        sheet = replace(whole, rows={}, notes=list(notes))
        return sheet.fill(sorted(whole.rows.items()), limit, watch)

    return [Tab(sheet.name, partial(load, sheet)) for sheet in parser.sheets if sheet.rows]
