"""The cells of an .xlsx workbook, with the shared strings and styles that they refer to.

openpyxl parses every string beforehand, and its helpers for dates cost the import of all of it.
"""

import re
from datetime import datetime, timedelta
from typing import NamedTuple
from xml.etree.ElementTree import Element

from cutstack_gui.lengths import unit_named
from cutstack_gui.orders.cells import DateCell, ErrorCell, FormulaCell, NumberCell
from cutstack_gui.orders.formats.fragments import Root, local, parse_part
from cutstack_gui.orders.sheet import clean

_DATE_FORMATS = {*range(14, 23), *range(27, 37), *range(45, 48), *range(50, 59)}
_LITERAL = re.compile(r'"([^"]*)"|\\(.)')
_NOT_CODE = re.compile(r'"[^"]*"|[\\_*].|\[[^\]]*\]|general', re.IGNORECASE)
_ESCAPE = re.compile("_x([0-9A-Fa-f]{4})_")
_LAST_DAY = 2_900_000


class Style(NamedTuple):
    date: bool = False
    unit: str = ""  # shown by the format alone, as with 0.00 "m"
    digits: int = 0  # 000 shows 7 as 007
    struck: bool = False


def _style(number: int, code: str, struck: bool) -> Style:
    code = code.partition(";")[0]
    literal = "".join(quoted or escaped for quoted, escaped in _LITERAL.findall(code)).strip()
    bare = _NOT_CODE.sub("", code)
    return Style(
        date=bool(re.search("[dmyhs]", bare, re.IGNORECASE)) if code else number in _DATE_FORMATS,
        unit=literal if unit_named(literal) else "",
        digits=len(code) if re.fullmatch("0{2,}", code) else 0,
        struck=struck,
    )


def _styles(data: bytes) -> dict[str | None, Style]:
    if not data:
        return {}
    root = parse_part(data)
    codes = {f.get("numFmtId"): f.get("formatCode", "") for f in root.iterfind("{*}numFmts/*")}
    struck = {
        str(index)
        for index, font in enumerate(root.iterfind("{*}fonts/*"))
        if any(s.get("val", "1") in ("1", "true") for s in font.iterfind("{*}strike"))
    }
    return {
        str(index): _style(
            int(xf.get("numFmtId", 0)),
            codes.get(xf.get("numFmtId"), ""),
            xf.get("fontId") in struck,
        )
        for index, xf in enumerate(root.iterfind("{*}cellXfs/*"))
    }


def _unescaped(text: str) -> str:
    return clean(_ESCAPE.sub(lambda m: chr(int(m[1], 16)), text) if "_x" in text else text)


def _rich_text(item: Element) -> str:
    """The text of a string item, without the phonetic guides that Japanese files add."""
    runs = [child for child in item if local(child.tag) in ("t", "r")]
    texts = (node.text or "" for run in runs for node in run.iter() if local(node.tag) == "t")
    return _unescaped("".join(texts))


class SharedStrings:
    """Parses a string only when a cell asks for it: most may belong to other sheets."""

    def __init__(self, data: bytes) -> None:
        self._root = Root(data or b"<sst>")
        self._start, self._end = (b"<%ssi>" % self._root.prefix, b"</%ssi>" % self._root.prefix)
        empty = re.compile(rb"<%ssi\s*/>" % self._root.prefix)
        self._items = empty.sub(self._start + self._end, data).split(self._end)[:-1]
        self._parsed: dict[int, str] = {}

    def __getitem__(self, index: int) -> str:
        if index not in self._parsed:
            item = self._items[index]
            item = item[item.index(self._start[:-1]) :] + self._end
            self._parsed[index] = _rich_text(self._root.parse(item)[0])
        return self._parsed[index]


class CellReader:
    """With `stale`, the writer calculated nothing and stored 0 for every formula."""

    def __init__(self, strings: bytes, styles: bytes, *, stale: bool) -> None:
        self._strings = SharedStrings(strings)
        self._styles = _styles(styles)
        self._stale = stale

    def style(self, cell: Element) -> Style:
        return self._styles.get(cell.get("s")) or Style()

    def read(self, cell: Element) -> str:
        kind, value, formula = cell.get("t", "n"), None, None
        for child in cell:
            tag = local(child.tag)
            if tag == "v":
                value = child.text
            elif tag == "f":
                formula = child.text or "…"
            elif tag == "is":
                return _rich_text(child)
        if formula and ((not value and kind != "str") or (self._stale and value == "0")):
            return FormulaCell(f"={clean(formula)}")
        if not value:
            return ""
        if kind == "n":
            return _number(float(value), self.style(cell))
        if kind == "s":
            return self._strings[int(value)]
        if kind == "b":
            return "TRUE" if value == "1" else "FALSE"
        return {"e": ErrorCell, "d": DateCell}.get(kind, _unescaped)(value)


def _number(value: float, style: Style) -> str:
    if style.date and 0 <= value < _LAST_DAY:
        moment = datetime(1899, 12, 30) + timedelta(seconds=round(value * 86_400))
        return DateCell(moment.date() if value >= 1 else moment.time())
    if style.digits and value.is_integer():
        return NumberCell(f"{int(value):0{style.digits}}")
    return NumberCell.of(value, style.unit)
