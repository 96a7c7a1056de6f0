"""Blocks of cells as spreadsheets put them on the clipboard."""

import csv
import io
import re
from collections.abc import Iterable

# Pasted into a spreadsheet, text that starts like this would be run as a formula. A space in
# front prevents that, and is dropped again when the text comes back into a table.
_FORMULA_STARTS = ("=", "+", "-", "@")
_CELL = re.compile(r'"((?:[^"]|"")*+)"(?=[\t\n])|([^\t\n]*)')


def block_text(block: Iterable[Iterable[str]]) -> str:
    text = io.StringIO()
    csv.writer(text, dialect="excel-tab", lineterminator="\n").writerows(
        [" " + cell if cell.startswith(_FORMULA_STARTS) else cell for cell in row] for row in block
    )
    return text.getvalue()


def read_block(text: str) -> list[list[str]]:
    """Quotes count only around a whole cell, so that an inch mark cannot swallow the next row."""
    text = text.replace("\r\n", "\n").replace("\r", "\n").removesuffix("\n") + "\n"
    rows: list[list[str]] = [[]]
    at = 0
    while at < len(text) and (cell := _CELL.match(text, at)):
        rows[-1].append(cell[2] if cell[1] is None else cell[1].replace('""', '"'))
        if text[cell.end()] == "\n":
            rows.append([])
        at = cell.end() + 1
    return rows[:-1]
