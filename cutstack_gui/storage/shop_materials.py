"""The shop's material table, which is kept between jobs in a file beside the rack."""

import json
import os
import time
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from pathlib import Path

from PySide6.QtCore import QLockFile

from cutstack_gui import __version__
from cutstack_gui.draft.fields import expect
from cutstack_gui.draft.materials import bare_row
from cutstack_gui.draft.rows import Row, Table
from cutstack_gui.files import FileError, atomic_write
from cutstack_gui.i18n import tr
from cutstack_gui.storage.shop_folder import (
    MATERIALS_FILE,
    away_text,
    chosen_folder,
    shop_folder,
    shows_rack,
)
from cutstack_gui.storage.values import (
    FAULTS,
    json_bytes,
    rows_from_json,
    rows_to_json,
    whole_number,
)
from cutstack_gui.storage.versions import NewerVersionError, Upgrades, latest, upgrade

UPGRADES: Upgrades[dict[str, object]] = {}
# Neither means anything without the other.
_PRICE = {"price", "per"}
# A share that is away may take many seconds to say so, and typing asks for the materials often.
_SECONDS_BETWEEN_TRIES = 60


class ShopMaterialsError(Exception):
    """The message is for the operator. The file is as it was."""


class MaterialsAwayError(ShopMaterialsError):
    """Their folder is out of reach or they are locked, so that trying again may help."""


class ShopMaterials:
    """Reads the file again only when it has changed. It waits `patience` seconds for a lock."""

    def __init__(self, path: Path | None = None, *, patience: float = 5.0) -> None:
        self._path, self._patience = path, patience
        self._stamp: object = None
        self._rows: tuple[Row, ...] = ()
        self._away: tuple[Path, float] | None = None

    @property
    def path(self) -> Path:
        return self._path or shop_folder() / MATERIALS_FILE

    def rows(self) -> tuple[Row, ...]:
        """Raises ShopMaterialsError. A folder that was just away is left alone for a while."""
        path = self.path
        if self._away and self._away[0] == path and time.monotonic() < self._away[1]:
            raise MaterialsAwayError(away_text(path.parent))
        try:
            status = path.stat()
            stamp = path, status.st_ino, status.st_mtime_ns, status.st_size
            if stamp != self._stamp:
                self._rows, self._stamp = _read(path), stamp
        except OSError as error:
            if path.parent == chosen_folder() and not shows_rack(path.parent):
                self._away = path, time.monotonic() + _SECONDS_BETWEEN_TRIES
                raise MaterialsAwayError(away_text(path.parent)) from error
            if isinstance(error, FileNotFoundError):
                return ()
            raise ShopMaterialsError(_explained(error, path)) from error
        except (NewerVersionError, RecursionError, *FAULTS) as error:
            raise ShopMaterialsError(_explained(error, path)) from error
        return self._rows

    def try_again(self) -> None:
        self._away = None

    def rows_if_readable(self) -> tuple[Row, ...]:
        """For callers that must go on without them, and leave the telling to another."""
        try:
            return self.rows()
        except ShopMaterialsError:
            return ()

    def save(self, before: Sequence[Row], after: Sequence[Row]) -> None:
        """Store what changed from `before` to `after`, and keep what others changed meanwhile.

        Raises ShopMaterialsError. A file that cannot be read is never written.
        """
        self.rows()  # So that no lock is put into an empty folder that stands in for a share.
        with self._locked():
            self._merge(before, after)

    @contextmanager
    def _locked(self) -> Iterator[None]:
        """Where no lock can be made, the file cannot be written either, and that tells why."""
        lock = QLockFile(f"{self.path}.lock")
        is_taken = lock.tryLock(round(1000 * self._patience))
        if not is_taken and lock.error() == QLockFile.LockError.LockFailedError:
            text = tr("Another program is using the shop's materials. Try again in a moment.")
            raise MaterialsAwayError(text)
        try:
            yield
        finally:
            lock.unlock()

    def _merge(self, before: Sequence[Row], after: Sequence[Row]) -> None:
        self._stamp = None
        now, was = ({row.name: row for row in rows} for rows in (self.rows(), before))
        rows = [_merged(was.get(row.name), row, now.get(row.name)) for row in after]
        seen = {*was, *(row.name for row in after)}
        rows += [row for name, row in now.items() if name not in seen]
        data = {
            "cutstack": __version__,
            "format": latest(UPGRADES),
            "materials": rows_to_json(Table.MATERIALS, [row for row in rows if row and row.name]),
        }
        try:
            with atomic_write(self.path) as temporary:
                temporary.write_bytes(json_bytes(data))
        except FileError as error:
            # The usual advice, to choose another name, cannot be followed here.
            if _is_read_only(self.path):
                text = tr("The shop's materials in {file} are read-only.", file=self.path)
                raise ShopMaterialsError(text) from error
            raise ShopMaterialsError(str(error)) from error
        self._stamp = None


def _merged(was: Row | None, mine: Row, theirs: Row | None) -> Row | None:
    """Cell by cell, so that a new price does not take back a kerf that another has just changed."""
    if theirs is None:
        return None if mine == was else mine
    was = was or bare_row(mine.name)
    changed = {name for name in mine._fields if getattr(mine, name) != getattr(was, name)}
    if changed & _PRICE:
        changed |= _PRICE
    return theirs._replace(**{name: getattr(mine, name) for name in changed})


def _is_read_only(path: Path) -> bool:
    try:
        return not (path.stat().st_mode & 0o222 and os.access(path, os.W_OK))
    except OSError:
        return False


def _read(path: Path) -> tuple[Row, ...]:
    data = expect(dict, json.loads(path.read_bytes().decode("utf-8-sig")))
    if (version := whole_number(data["format"], 1)) > latest(UPGRADES):
        raise NewerVersionError
    upgrade(data, version, UPGRADES)
    return tuple(rows_from_json(Table.MATERIALS, expect(list, data["materials"])))


def _explained(error: BaseException, path: Path) -> str:
    if isinstance(error, NewerVersionError):
        cause = tr("It was saved by a newer CutStack. Update CutStack to open it.")
    elif isinstance(error, OSError):
        cause = error.strerror or str(error)
    else:
        cause = tr("It is damaged, and was left untouched. Restore it, or move it away.")
    return tr("The shop's materials in {file} could not be read. {cause}", file=path, cause=cause)
