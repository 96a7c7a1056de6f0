"""Going over to another folder for the rack and the materials. Nothing there is overwritten."""

import os
from contextlib import suppress
from datetime import UTC, datetime
from pathlib import Path

from cutstack_gui.files import FileError, atomic_write
from cutstack_gui.storage.folders import data_folder
from cutstack_gui.storage.rack.database import TABLES, RackError
from cutstack_gui.storage.rack.rack import SAFETY_COPY, Rack, RackChangedError
from cutstack_gui.storage.shop_folder import (
    MATERIALS_FILE,
    RACK_FILE,
    remember_folder,
    shop_folder,
    shows_rack,
)


class FolderMove:
    """From the folder in use to `folder`. Raises RackError, and then the old one stays in use.

    Where a shared rack is damaged or away, what can be taken along is this computer's copy of it.
    `copied_at` then tells when that was made.
    """

    def __init__(self, folder: Path) -> None:
        self._old, self._new = shop_folder(), folder
        self._source = Rack()
        self.copied_at: datetime | None = None
        self.finds_rack = shows_rack(folder) and _is_filled(Rack(folder / RACK_FILE))
        self.can_take_rack = not self.finds_rack and self._has_rack_to_take()
        self.can_take_materials = _has_materials(self._old) and not _has_materials(folder)

    def _has_rack_to_take(self) -> bool:
        with suppress(RackError):
            return self._source.in_use and _is_filled(self._source)
        if self._source.shared:
            with suppress(RackError, OSError):
                copy = Rack(data_folder() / SAFETY_COPY)
                made = datetime.fromtimestamp(copy.path.stat().st_mtime, UTC)
                if _is_filled(copy):
                    self._source, self.copied_at = copy, made
        return self.copied_at is not None

    def make(self, *, take_along: bool) -> None:
        """The old folder is left as it is."""
        rack = Rack(self._new / RACK_FILE)
        if take_along and self.can_take_rack:
            _copy_rack(self._source, rack)
        # This makes one where there is none, by which the folder is known to be within reach.
        rack.lines()
        if take_along and self.can_take_materials and not _has_materials(self._new):
            try:
                with atomic_write(self._new / MATERIALS_FILE) as temporary:
                    temporary.write_bytes((self._old / MATERIALS_FILE).read_bytes())
            except FileError as error:
                raise RackError(str(error)) from error
        is_own = os.path.realpath(self._new) == os.path.realpath(data_folder())
        remember_folder(None if is_own else self._new)
        if self.finds_rack or (take_along and self.can_take_rack):
            Rack().keep_safety_copy()


def _has_materials(folder: Path) -> bool:
    return os.path.lexists(folder / MATERIALS_FILE)


def _is_filled(rack: Rack) -> bool:
    return bool(rack.lines() or rack.bookings() or rack.inventory().reservations)


def _copy_rack(source: Rack, target: Rack) -> None:
    """Under the target's lock, so that what another computer has just put there is kept."""
    with source.transaction() as old:
        tables = {name: old.execute(f"SELECT * FROM {name}").fetchall() for name in TABLES}
    with target.transaction(write=True) as new:
        filled = (name for name in TABLES if new.execute(f"SELECT 1 FROM {name}").fetchone())
        if list(filled) != ["settings"]:
            raise RackChangedError
        new.execute("DELETE FROM settings")
        for name, rows in tables.items():
            for row in rows:
                new.execute(f"INSERT INTO {name} VALUES ({', '.join('?' * len(row))})", row)
