"""A walk over the records of an .xls file, after Microsoft's [MS-CFB] and [MS-XLS].

It finds hidden rows and error cells. It also refuses sizes that no workbook has, because the
library that reads the values would try to allocate them and end the program.
"""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from struct import unpack_from

from cutstack_gui.orders.order import password_error

_LAST_SECTOR = 0xFFFFFFFA
_EOF, _PASSWORD, _SHEET, _STRINGS, _BOF = 0x0A, 0x2F, 0x85, 0xFC, 0x809
_FORMULA, _DIMENSIONS, _BOOL_OR_ERROR, _ROW = 0x06, 0x200, 0x205, 0x208
_CELLS = {_FORMULA, _BOOL_OR_ERROR, 0xBD, 0xD6, 0xFD, 0x203, 0x204, 0x27E}
_ROWS, _COLUMNS = 65_536, 256
_ERRORS = {0: "#NULL!", 7: "#DIV/0!", 15: "#VALUE!", 23: "#REF!", 29: "#NAME?", 36: "#NUM!"}


@dataclass
class Marks:
    hidden_rows: set[int] = field(default_factory=set)
    errors: dict[int, dict[int, str]] = field(default_factory=dict)


def _need(condition: bool) -> None:
    if not condition:
        raise ValueError("not a sound workbook")


def _numbers(data: bytes) -> tuple[int, ...]:
    return unpack_from(f"<{len(data) // 4}I", data)


def _chain(data: bytes, size: int, table: Sequence[int], sector: int) -> bytes:
    pieces: list[bytes] = []
    while sector < _LAST_SECTOR:
        _need(len(pieces) < len(table) and sector * size < len(data))
        pieces.append(data[sector * size : (sector + 1) * size])
        sector = table[sector]
    return b"".join(pieces)


def _workbook_stream(data: bytes) -> bytes:
    size = 1 << unpack_from("<H", data, 30)[0]
    _need(size in (512, 4096))
    body, sectors = data[size:], len(data) // size
    folders, tables, folder, _, small_below, small_table, smalls, more, mores = _numbers(
        data[40:76]
    )
    _need(max(folders, tables, smalls, mores) <= sectors)
    listed = list(_numbers(data[76:512]))
    while more < _LAST_SECTOR:
        _need(len(listed) < 109 + size + sectors)
        *further, more = _numbers(body[more * size : (more + 1) * size])
        listed += further
    listed = [sector for sector in listed if sector < _LAST_SECTOR]
    _need(all(sector < sectors for sector in listed))
    table = _numbers(b"".join(body[sector * size : (sector + 1) * size] for sector in listed))
    entries = _chain(body, size, table, folder)
    streams = {}
    for at in range(0, len(entries), 128):
        name = entries[at : at + 64].decode("utf-16-le", "replace").partition("\0")[0]
        streams[name.lower() if at else "/"] = unpack_from("<II", entries, at + 116)
    if "encryptedpackage" in streams:
        raise password_error()
    start, length = streams.get("workbook") or streams["book"]
    _need(max(length, streams["/"][1]) <= len(data))
    small_data = _chain(body, size, table, streams["/"][0]) if smalls else b""
    small_sectors = _numbers(_chain(body, size, table, small_table)) if smalls else ()
    if length < small_below:
        return _chain(small_data, 64, small_sectors, start)[:length]
    return _chain(body, size, table, start)[:length]


def _records(stream: bytes, at: int) -> Iterator[tuple[int, bytes]]:
    """The records of the part that starts at `at`, without those of the charts inside it."""
    _need(unpack_from("<H", stream, at)[0] == _BOF)
    depth = 0
    while True:
        kind, length = unpack_from("<HH", stream, at)
        depth += (kind == _BOF) - (kind == _EOF)
        if depth == 0:
            return
        if depth == 1:
            yield kind, stream[at + 4 : at + 4 + length]
        at += 4 + length


def _marks(stream: bytes, start: int) -> Marks:
    marks = Marks()
    for kind, record in _records(stream, start):
        if kind == _ROW and record[12] & 0x20:
            marks.hidden_rows.add(unpack_from("<H", record)[0])
        elif kind == _DIMENSIONS:
            top, bottom, left, right = unpack_from("<IIHH" if len(record) > 10 else "<4H", record)
            _need(
                (top <= max(bottom - 1, 0) <= _ROWS and left <= max(right - 1, 0) <= _COLUMNS)
                or not (bottom and right)
            )
        elif kind in _CELLS:
            row, column = unpack_from("<HH", record)
            _need(column < _COLUMNS)
            if kind == _BOOL_OR_ERROR and record[7]:
                marks.errors.setdefault(row, {})[column] = _ERRORS.get(record[6], "#N/A")
            elif kind == _FORMULA and record[6] == 2 and record[12:14] == b"\xff\xff":
                marks.errors.setdefault(row, {})[column] = _ERRORS.get(record[8], "#N/A")
    return marks


def sheet_marks(data: bytes) -> list[Marks]:
    """For each sheet, in the workbook's order."""
    stream, starts = _workbook_stream(data), []
    for kind, record in _records(stream, 0):
        if kind == _PASSWORD:
            raise password_error()
        if kind == _STRINGS:
            _need(unpack_from("<I", record, 4)[0] <= len(stream))
        elif kind == _SHEET:
            starts.append(unpack_from("<I", record)[0])
    return [_marks(stream, start) for start in starts]
