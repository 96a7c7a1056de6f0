"""DSTV and BVBS, of which a folder or several files together make one order."""

import os
import re
from collections.abc import Iterator, Sequence
from contextlib import suppress
from dataclasses import replace
from pathlib import Path

from cutstack_gui.i18n import tr
from cutstack_gui.orders.formats.bvbs import bvbs_listing, is_bvbs
from cutstack_gui.orders.formats.declared import Entry, Listing
from cutstack_gui.orders.formats.dstv import dstv_listing
from cutstack_gui.orders.formats.dstv_file import is_dstv
from cutstack_gui.orders.formats.file_bytes import (
    MAX_FILE_MB,
    MB,
    failure_reported,
    read_bytes,
    too_large,
)
from cutstack_gui.orders.formats.suffixes import BVBS_SUFFIXES, DSTV_SUFFIXES, TABLE_SUFFIXES
from cutstack_gui.orders.order import OrderError
from cutstack_gui.orders.sheet import MAX_ROWS, Sheet, Tab, Watch, clean, quoted, too_many_lines
from cutstack_gui.sorting import natural_key

_DSTV, _BVBS = "DSTV", "BVBS"
_READERS = {_DSTV: dstv_listing, _BVBS: bvbs_listing}
_HEAD_BYTES = 4096
_FILES_PER_REPORT = 50


def _kind_shown(data: bytes) -> str:
    """Both formats open in ASCII, which this leaves whatever the encoding."""
    head = re.sub(rb"[\0\x80-\xff]", b"", data[:_HEAD_BYTES]).decode()
    return _DSTV if is_dstv(head) else _BVBS if is_bvbs(head) else ""


def _kind_named(path: Path) -> str:
    """A file that is named like one but is none is damaged, and must not pass for another kind."""
    suffix = "" if path.name.startswith(".") else path.suffix.lower()
    return _DSTV if suffix in DSTV_SUFFIXES else _BVBS if suffix in BVBS_SUFFIXES else ""


def _kind_of(path: Path) -> str:
    with suppress(OSError):
        if path.exists() and not path.is_file():  # Opening a pipe would wait for ever.
            return ""
        with path.open("rb") as file:
            return _kind_shown(file.read(_HEAD_BYTES)) or _kind_named(path)
    return _kind_named(path)


def _is_folder(path: Path) -> bool:
    return os.path.isdir(path)  # noqa: PTH112 (Path.is_dir raises in a closed folder)


def order_title(path: Path) -> str:
    """A folder such as `Hall 3.1` has no suffix to lose."""
    return path.absolute().name if _is_folder(path) else path.stem


def make_one_order(paths: Sequence[Path]) -> bool:
    """Whether these are to be read together, and not one by one."""
    return any(map(_kind_named, paths)) or any(_is_folder(p) or _kind_of(p) for p in paths)


def machine_file_tab(path: Path, data: bytes) -> Tab | None:
    """For one file, if it is in either format."""
    kind, files = _kind_shown(data) or _kind_named(path), [(_name(path), data)]
    if not kind:
        return None
    sheet = _READERS[kind](files, alone=True).sheet()
    return Tab("", lambda limit, watch: _top(sheet, limit, watch))


def gathered_tab(paths: Sequence[Path]) -> Tab:
    """For folders and files. They are read on loading, which shows progress and can be stopped."""
    sheets: list[Sheet] = []

    def load(limit: int, watch: Watch) -> Sheet:
        if not sheets:
            sheets.append(_listing(_members(paths), watch).sheet())
        return _top(sheets[0], limit, watch)

    return Tab("", load)


def _top(sheet: Sheet, limit: int, watch: Watch) -> Sheet:
    return replace(sheet, rows={}, notes=[*sheet.notes]).fill(sheet.rows.items(), limit, watch)


def _name(path: Path) -> str:
    return clean(path.name) or "?"


def _members(paths: Sequence[Path]) -> list[Path]:
    """Folders inside a folder are not opened: they often hold earlier revisions."""
    members: set[Path] = set()
    for path in paths:
        with failure_reported():
            members.update(p.absolute() for p in (path.iterdir() if _is_folder(path) else [path]))
    if len(members) >= MAX_ROWS:
        raise too_many_lines()
    return sorted(sorted(members), key=lambda path: natural_key(str(path)))


def _contents(paths: Sequence[Path], watch: Watch) -> Iterator[tuple[str, bytes | OrderError]]:
    size = 0
    for count, path in enumerate(paths):
        if count % _FILES_PER_REPORT == 0:
            watch(count)
        try:
            data = read_bytes(path)
        except OrderError as error:
            yield _name(path), error
            continue
        if (size := size + len(data)) > MAX_FILE_MB * MB:
            raise too_large()
        yield _name(path), data


def _listing(members: Sequence[Path], watch: Watch) -> Listing:
    kinds: dict[str, list[Path]] = {_DSTV: [], _BVBS: [], "": []}
    for count, path in enumerate(members):
        if count % _FILES_PER_REPORT == 0:
            watch(0)
        kinds[_kind_of(path)].append(path)
    folders = [_name(p) for p in kinds[""] if _is_folder(p) and not p.name.startswith(".")]
    if kinds[_DSTV] and kinds[_BVBS]:
        raise OrderError(
            tr(
                "There are both DSTV and BVBS files, such as {steel} and {rebar}. Import one kind, "
                "and then add the other.",
                steel=_name(kinds[_DSTV][0]),
                rebar=_name(kinds[_BVBS][0]),
            )
        )
    unopened = tr("The folders inside it were not opened: {names}.", names=quoted(folders))
    kind = _DSTV if kinds[_DSTV] else _BVBS
    if not kinds[kind]:
        cause = tr("This folder holds no DSTV or BVBS files. Other orders are opened one by one.")
        raise OrderError(f"{cause} {unopened}" if folders else cause)
    listing = _READERS[kind](_contents(kinds[kind], watch), alone=False)
    listing.notes += [unopened] * bool(folders)
    for name in map(_name, kinds[""]):
        reason = tr("{file} is not a DSTV or BVBS file.", file=name)
        listing.entries.append(Entry({"file": name}, reason))
    if lists := [_name(path) for path in kinds[""] if path.suffix.lower() in TABLE_SUFFIXES]:
        listing.notes.append(
            tr("These files may list parts too, and were not read: {names}.", names=quoted(lists))
        )
    return listing
