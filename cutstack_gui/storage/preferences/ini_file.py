"""cutstack.ini: its version, and what becomes of anything in it that cannot be read."""

import json
import zlib
from collections.abc import Callable
from contextlib import suppress
from pathlib import Path
from typing import Any, TypeVar

from PySide6.QtCore import QObject, QSettings, Signal

from cutstack_gui.files import FileError, atomic_write
from cutstack_gui.i18n import tr
from cutstack_gui.storage.folders import config_folder
from cutstack_gui.storage.values import FAULTS
from cutstack_gui.storage.versions import Upgrades, latest, upgrade

UPGRADES: Upgrades[QSettings] = {}
SAW_KEY = "saw/settings"
# Stands for what was remembered once, but is not known now.
UNKNOWN = "?"

T = TypeVar("T")


class _Reports(QObject):
    """`unreadable` gives a function that makes the message, in the language that is on by then."""

    unreadable = Signal(object)


reports = _Reports()


def preferences() -> QSettings:
    """In the latest format. A file that this release may not change is left for a stand-in."""
    path = config_folder() / "cutstack.ini"
    ini, newest = _open(path), latest(UPGRADES)
    stated = str(ini.value("format", 1))
    version = int(stated) if stated.isdecimal() and len(stated) < 9 else 0
    # A file that can be read but not written has the same status.
    is_closed = ini.status() is QSettings.Status.AccessError and path.exists() and not ini.allKeys()
    if is_closed or not 1 <= version <= newest:
        return _stand_in(path, stated)
    if ini.status() is QSettings.Status.FormatError and not _keep_garbled(ini, path):
        return _stand_in(path, stated)
    if version < newest and ini.allKeys():
        if not _copied(path, _copy_of_format(path, version)):
            return _stand_in(path, stated)
        upgrade(ini, version, UPGRADES)
    if version < newest or not ini.contains("format"):
        ini.setValue("format", newest)
    return ini


def recall(key: str, title: str, read: Callable[[str], T], default: T) -> T:
    """`read` raises one of FAULTS for a bad value. `title` names it to the operator."""
    if (text := stored_text(key)) is None:
        return default
    try:
        return read(text)
    except (*FAULTS, RecursionError):
        keep_unreadable(key, title, text)
        return default


def stored_text(key: str) -> str | None:
    value: Any = preferences().value(key)
    # Commas that lost their quotes make a list of it.
    return ", ".join(value) if isinstance(value, list) else None if value is None else str(value)


def store_json(key: str, value: object) -> None:
    """As JSON, because an ini file keeps no types."""
    preferences().setValue(key, json.dumps(value))


def keep_unreadable(key: str, title: str, text: str) -> None:
    """Reported once, and kept where no later choice will overwrite it."""
    ini = preferences()
    file = ini.fileName()
    if _is_news(ini, key, text):
        reports.unreadable.emit(
            lambda: tr(
                "A remembered setting could not be read: {name}. Check it before you go on. "
                "What was stored is kept in {file}.",
                name=tr(title),
                file=Path(file),
            )
        )


def _open(path: Path) -> QSettings:
    ini = QSettings(str(path), QSettings.Format.IniFormat)
    ini.allKeys()  # Qt parses a section only when it is asked for, and finds its faults only then.
    return ini


def _copy_of_format(path: Path, version: int) -> Path:
    return path.with_name(f"{path.stem}.format-{version}.ini")


def _stand_in(path: Path, stated: str) -> QSettings:
    """A later release made this very copy before it upgraded, if this one was used before it."""
    ini = _open(_copy_of_format(path, latest(UPGRADES)))
    if _is_news(ini, "format", stated):
        _report_file(ini, path)
    return ini


def _keep_garbled(ini: QSettings, path: Path) -> bool:
    """Qt drops the lines that it cannot parse with the next write, so they need a copy."""
    with suppress(OSError):
        copy = path.with_name(f"{path.stem}.unreadable-{zlib.crc32(path.read_bytes()):08x}.ini")
        if _copied(path, copy):
            if _is_news(ini, "file", copy.name):
                _report_file(ini, copy)
            return True
    return False


def _report_file(ini: QSettings, kept: Path) -> None:
    if not ini.contains(SAW_KEY):
        # The kerf may be among what was lost, and must not pass for 0.
        ini.setValue(SAW_KEY, UNKNOWN)
        _is_news(ini, SAW_KEY, UNKNOWN)
    reports.unreadable.emit(
        lambda: tr(
            "The remembered settings are damaged, or from a newer CutStack. Check the saw's "
            "settings before you go on. What was stored is kept in {file}.",
            file=kept,
        )
    )


def _is_news(ini: QSettings, key: str, text: str) -> bool:
    kept = f"unreadable/{key}-{zlib.crc32(ascii(text).encode()):08x}"
    if ini.contains(kept):
        return False
    ini.setValue(kept, text)
    return True


def _copied(path: Path, copy: Path) -> bool:
    try:
        with atomic_write(copy) as temporary:
            temporary.write_bytes(path.read_bytes())
    except FileError:
        return False
    return True
