"""The rack's SQLite file: its schema, its transactions, and what can go wrong with it."""

import os
import sqlite3
from collections.abc import Iterator
from contextlib import closing, contextmanager
from pathlib import Path, PurePath
from urllib.parse import quote

from cutstack_gui.draft.pricing import OFFCUT_PERCENT
from cutstack_gui.files import FileError, atomic_write
from cutstack_gui.i18n import tr
from cutstack_gui.storage.shop_folder import away_text, shows_rack
from cutstack_gui.storage.versions import Upgrades, latest, upgrade
from solver import MAX_LENGTH

_APPLICATION_ID = int.from_bytes(b"CutS")


def _create_tables(database: sqlite3.Connection) -> None:
    for statement in (
        f"""CREATE TABLE lines (
            material_key TEXT NOT NULL,
            material TEXT NOT NULL,
            length INTEGER NOT NULL CHECK (length BETWEEN 1 AND {MAX_LENGTH}),
            offcut INTEGER NOT NULL CHECK (offcut IN (0, 1)),
            count INTEGER CHECK (count >= 0),
            cost TEXT,
            PRIMARY KEY (material_key, length, offcut))""",
        """CREATE TABLE bookings (
            id INTEGER PRIMARY KEY AUTOINCREMENT,
            job_id TEXT NOT NULL UNIQUE,
            title TEXT NOT NULL,
            booked_at TEXT NOT NULL,
            bars INTEGER NOT NULL,
            offcuts INTEGER NOT NULL)""",
        """CREATE TABLE movements (
            booking INTEGER NOT NULL REFERENCES bookings (id) ON DELETE CASCADE,
            material TEXT NOT NULL,
            length INTEGER NOT NULL,
            offcut INTEGER NOT NULL,
            change INTEGER NOT NULL,
            cost TEXT)""",
        "CREATE INDEX movements_by_booking ON movements (booking)",
        "CREATE TABLE settings (offcut_percent INTEGER NOT NULL)",
        f"INSERT INTO settings VALUES ({OFFCUT_PERCENT})",
    ):
        database.execute(statement)


def _add_lots_and_reservations(database: sqlite3.Connection) -> None:
    for statement in (
        "ALTER TABLE lines RENAME TO old_lines",
        f"""CREATE TABLE lines (
            material_key TEXT NOT NULL,
            material TEXT NOT NULL,
            length INTEGER NOT NULL CHECK (length BETWEEN 1 AND {MAX_LENGTH}),
            offcut INTEGER NOT NULL CHECK (offcut IN (0, 1)),
            count INTEGER CHECK (count >= 0),
            cost TEXT,
            location_key TEXT NOT NULL,
            location TEXT NOT NULL,
            lot_key TEXT NOT NULL,
            lot TEXT NOT NULL,
            PRIMARY KEY (material_key, length, offcut, location_key, lot_key))""",
        "INSERT INTO lines SELECT *, '', '', '', '' FROM old_lines",
        "DROP TABLE old_lines",
        "ALTER TABLE movements ADD COLUMN location TEXT NOT NULL DEFAULT ''",
        "ALTER TABLE movements ADD COLUMN lot TEXT NOT NULL DEFAULT ''",
        """CREATE TABLE reservations (
            job_id TEXT NOT NULL PRIMARY KEY,
            title TEXT NOT NULL,
            computer TEXT NOT NULL,
            reserved_at TEXT NOT NULL,
            plan TEXT NOT NULL)""",
        """CREATE TABLE reserved_bars (
            job_id TEXT NOT NULL REFERENCES reservations (job_id) ON DELETE CASCADE,
            material TEXT NOT NULL,
            length INTEGER NOT NULL,
            offcut INTEGER NOT NULL,
            count INTEGER NOT NULL CHECK (count > 0),
            cost TEXT,
            location TEXT NOT NULL,
            lot TEXT NOT NULL)""",
    ):
        database.execute(statement)


# An empty file is version 0.
UPGRADES: Upgrades[sqlite3.Connection] = {1: _create_tables, 2: _add_lots_and_reservations}
# Each comes after those that it refers to.
TABLES = ("settings", "lines", "bookings", "movements", "reservations", "reserved_bars")


class RackError(Exception):
    """The message is for the operator. The rack is as it was."""


class RackAwayError(RackError):
    """It is locked or out of reach, so that trying again may help."""


@contextmanager
def transaction(
    path: Path, *, write: bool, patience: float, may_create: bool
) -> Iterator[sqlite3.Connection]:
    """All or nothing. A writer locks first, so what it reads holds until it commits.

    The rollback journal is kept in preference to WAL, which is unsafe on a shared drive.
    """
    try:
        with closing(_connect(path, patience, may_create=may_create)) as database:
            database.execute("PRAGMA foreign_keys = ON")
            database.execute("PRAGMA synchronous = FULL")
            database.execute("BEGIN IMMEDIATE" if write else "BEGIN")
            version = _version(database, path)
            if not (version or may_create):
                raise RackError(damaged(path))
            if version < latest(UPGRADES):
                database.execute("ROLLBACK")
                database.execute("BEGIN IMMEDIATE")
                _upgrade(database, path)
            yield database
            database.execute("COMMIT")
    except sqlite3.Error as error:
        if not (may_create or shows_rack(path.parent)):
            raise RackAwayError(away_text(path.parent)) from error
        raise _explained(error, path) from error


def _connect(path: Path, patience: float = 5.0, *, may_create: bool = False) -> sqlite3.Connection:
    address = f"{file_uri(path.absolute())}?mode={'rwc' if may_create else 'rw'}"
    return sqlite3.connect(address, timeout=patience, isolation_level=None, uri=True)


def file_uri(path: PurePath) -> str:
    """Not `as_uri`, which makes a share's server the URI's host. SQLite refuses any host."""
    name = os.fsencode(path.as_posix())
    return f"file://{'' if name.startswith(b'/') else '/'}{quote(name, safe='/:')}"


def damaged(path: Path) -> str:
    return tr("{file} is damaged or is not a rack. It was left as it is.", file=path)


def _version(database: sqlite3.Connection, path: Path) -> int:
    owner, version, tables = database.execute(
        "SELECT *, (SELECT count(*) FROM sqlite_master) "
        "FROM pragma_application_id, pragma_user_version"
    ).fetchone()
    if owner != _APPLICATION_ID and (owner or version or tables):
        raise RackError(damaged(path))
    if version > latest(UPGRADES):
        raise RackError(
            tr("The rack in {file} is from a newer CutStack. Update this one to use it.", file=path)
        )
    return int(version)


def _upgrade(database: sqlite3.Connection, path: Path) -> None:
    # Asked again under the lock: another CutStack may just have done it.
    version = _version(database, path)
    if 0 < version < latest(UPGRADES):
        copy_file(path, path.with_name(f"{path.stem}.schema-{version}{path.suffix}"))
    upgrade(database, version, UPGRADES)
    database.execute(f"PRAGMA application_id = {_APPLICATION_ID}")
    database.execute(f"PRAGMA user_version = {latest(UPGRADES)}")


def copy_file(path: Path, copy: Path) -> None:
    """By SQLite, since closing the file from outside it would drop this process's locks on POSIX.

    It takes a second connection: one that holds the write lock cannot be backed up.
    """
    try:
        with (
            atomic_write(copy) as temporary,
            closing(_connect(path)) as source,
            closing(sqlite3.connect(temporary)) as target,
        ):
            # Under a lock of its own, since `backup` would wait for one without end.
            source.execute("BEGIN")
            if source.execute("PRAGMA quick_check").fetchall() != [("ok",)]:
                raise RackError(damaged(path))
            source.backup(target)
    except FileError as error:
        raise RackError(str(error)) from error


def _explained(error: sqlite3.Error, path: Path) -> RackError:
    match getattr(error, "sqlite_errorcode", 0) & 0xFF:
        case sqlite3.SQLITE_BUSY | sqlite3.SQLITE_LOCKED | sqlite3.SQLITE_PROTOCOL:
            text = tr("Another program is using the rack. Try again in a moment.")
        case sqlite3.SQLITE_FULL:
            text = tr("The disk that holds {file} is full. The rack was not changed.", file=path)
        case (
            sqlite3.SQLITE_CANTOPEN
            | sqlite3.SQLITE_READONLY
            | sqlite3.SQLITE_IOERR
            | sqlite3.SQLITE_PERM
        ):
            text = tr("The rack in {file} cannot be opened or written to.", file=path)
        case _:
            return RackError(damaged(path))
    return RackAwayError(text)
