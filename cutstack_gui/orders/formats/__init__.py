"""From a file to its sheets. The content decides the format: many an `.xls` is really text."""

import io
import re
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import replace
from functools import partial
from pathlib import Path

from cutstack_gui.i18n import tr
from cutstack_gui.orders.formats.decoding import decode
from cutstack_gui.orders.formats.text import text_tab
from cutstack_gui.orders.order import OrderError
from cutstack_gui.orders.sheet import Sheet, Tab, Watch

ORDER_SUFFIXES = (".xlsx", ".xlsm", ".xls", ".ods", ".csv", ".tsv", ".txt")
MAX_FILE_MB = 50
MAX_UNPACKED_MB = 500
_MB = 2**20
_MARKUP = re.compile(r"\s*<(\?xml|!doctype|html|table|meta|head|body|div|style)", re.IGNORECASE)


def open_tabs(path: Path) -> list[Tab]:
    data = _read_bytes(path)
    with _damage_reported():
        tabs = _tabs_in(data, path.suffix.lower())
    return [replace(tab, load=partial(_load, tab)) for tab in tabs]


def clipboard_tabs(text: str) -> list[Tab]:
    if len(text) > MAX_FILE_MB * _MB:
        raise _too_large()
    return [text_tab(text)]


def _too_large() -> OrderError:
    return OrderError(tr("An order can be at most {size} MB.", size=MAX_FILE_MB))


def _read_bytes(path: Path) -> bytes:
    """All at once, so that the file is not held open while Excel wants it."""
    try:
        if path.is_dir():
            raise OrderError(tr("This is a folder, not a file."))
        if path.stat().st_size > MAX_FILE_MB * _MB:
            raise _too_large()
        with path.open("rb") as file:
            data = file.read(MAX_FILE_MB * _MB + 1)  # a pipe has no size to check beforehand
    except FileNotFoundError as error:
        raise OrderError(tr("The file does not exist.")) from error
    except PermissionError as error:
        raise OrderError(
            tr("The file is locked by another program, or you may not read it.")
        ) from error
    except OSError as error:
        raise OrderError(tr("The file cannot be read: {cause}", cause=error.strerror)) from error
    if len(data) > MAX_FILE_MB * _MB:
        raise _too_large()
    return data


def _damaged() -> OrderError:
    return OrderError(
        tr("The file is damaged, incomplete or not a spreadsheet. Save it again as .xlsx or .csv.")
    )


@contextmanager
def _damage_reported() -> Iterator[None]:
    # Archives, XML and records each fail in their own ways on a damaged file.
    try:
        yield
    except OrderError:
        raise
    except Exception as error:
        raise _damaged() from error


def _load(tab: Tab, limit: int, watch: Watch) -> Sheet:
    with _damage_reported():
        return tab.load(limit, watch)


def _tabs_in(data: bytes, suffix: str) -> list[Tab]:
    # Each format is imported only when met, so that a CSV file is read without delay.
    if data.startswith(b"PK\x03\x04"):
        return _zipped_tabs(data)
    if data.startswith(b"\xd0\xcf\x11\xe0"):
        from cutstack_gui.orders.formats.xls import xls_tabs

        return xls_tabs(data)
    text, notes = decode(data)
    if data.startswith(b"%PDF") or len(re.findall("[\0-\x08]", text[:4096])) > 3:
        raise _damaged()
    if _MARKUP.match(text):
        from cutstack_gui.orders.formats.markup import markup_tabs

        return markup_tabs(text, notes)
    if suffix in (".xlsx", ".xlsm", ".ods") and "\n" not in text.strip():
        raise _damaged()
    return [text_tab(text, notes)]


def _zipped_tabs(data: bytes) -> list[Tab]:
    from zipfile import ZipFile

    from cutstack_gui.orders.formats.ods import ods_tabs
    from cutstack_gui.orders.formats.xlsx import xlsx_tabs

    archive = ZipFile(io.BytesIO(data))
    if sum(member.file_size for member in archive.infolist()) > MAX_UNPACKED_MB * _MB:
        raise OrderError(
            tr("A workbook can be at most {size} MB when unpacked.", size=MAX_UNPACKED_MB)
        )
    return ods_tabs(archive) if "content.xml" in archive.namelist() else xlsx_tabs(archive)
