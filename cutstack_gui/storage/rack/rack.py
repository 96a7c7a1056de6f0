"""The shop's stock, kept between jobs. Each call is one transaction, so copies can share it."""

import sqlite3
from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from dataclasses import replace
from datetime import UTC, datetime
from fractions import Fraction
from pathlib import Path
from typing import Any

from cutstack_gui.cutting import History
from cutstack_gui.i18n import tr
from cutstack_gui.storage.folders import data_folder
from cutstack_gui.storage.rack.booking import Booking, Movement, movements
from cutstack_gui.storage.rack.database import RackError, damaged, transaction
from cutstack_gui.storage.rack.lines import RackLine, draw_stock
from solver import Stock, Unit

_COLUMNS = "material, length, count, cost, offcut"
_BY_KEY = "material_key = ? AND length = ? AND offcut = ?"


class RackChangedError(RackError):
    """Another copy changed what the operator had just been shown."""

    def __init__(self) -> None:
        super().__init__(tr("The rack has just been changed elsewhere. Check it and try again."))


class Rack:
    """Every method raises RackError when it fails. It waits `patience` seconds for a lock."""

    def __init__(self, path: Path | None = None, *, patience: float = 5.0) -> None:
        self.path = path or data_folder() / "rack.sqlite3"
        self._patience = patience

    def lines(self) -> tuple[RackLine, ...]:
        with self._open() as database:
            return _lines(database)

    def stock_for(self, materials: Iterable[str], unit: Unit) -> tuple[Stock, ...]:
        with self._open() as database:
            return draw_stock(_lines(database), materials, unit, _offcut_percent(database))

    def offcut_percent(self) -> int:
        with self._open() as database:
            return _offcut_percent(database)

    def set_offcut_percent(self, percent: int) -> None:
        with self._open(write=True) as database:
            database.execute("UPDATE settings SET offcut_percent = ?", (percent,))

    def add(self, line: RackLine) -> None:
        """Bars that the rack already lists are added to their line."""
        with self._open(write=True) as database:
            _add(database, line)

    def edit(self, old: RackLine, new: RackLine) -> None:
        with self._open(write=True) as database:
            _remove(database, old)
            _add(database, new)

    def remove(self, lines: Iterable[RackLine]) -> None:
        with self._open(write=True) as database:
            for line in lines:
                _remove(database, line)

    def bookings(self) -> tuple[Booking, ...]:
        """The latest first."""
        with self._open() as database:
            return _bookings(database)

    def booking_of(self, job_id: str) -> Booking | None:
        with self._open() as database:
            return next(iter(_bookings(database, "WHERE job_id = ?", job_id)), None)

    def preview(self, history: History) -> tuple[Movement, ...]:
        return movements(history, self.lines())

    def book(self, job_id: str, title: str, agreed: tuple[Movement, ...]) -> Booking:
        """Make the movements that `preview` gave, provided that the rack is still as it was."""
        with self._open(write=True) as database:
            if _bookings(database, "WHERE job_id = ?", job_id):
                raise RackError(tr("This job is already booked."))
            bars = sum(-move.wanted - move.missing for move in agreed if move.wanted < 0)
            offcuts = sum(move.wanted for move in agreed if move.wanted > 0)
            number = database.execute(
                "INSERT INTO bookings (job_id, title, booked_at, bars, offcuts) "
                "VALUES (?, ?, ?, ?, ?)",
                (job_id, title, datetime.now(UTC).isoformat(timespec="seconds"), bars, offcuts),
            ).lastrowid
            for move in agreed:
                _move(database, move)
                line = move.line
                database.execute(
                    "INSERT INTO movements VALUES (?, ?, ?, ?, ?, ?)",
                    (number, line.material, line.length, line.offcut, move.change, _cost(line)),
                )
            return _bookings(database, "WHERE id = ?", number)[0]

    def preview_undo(self, booking: Booking) -> tuple[Movement, ...]:
        """Offcuts of the booking that have been used since show as `missing`."""
        with self._open() as database:
            rows = database.execute(
                "SELECT material, length, 0, cost, offcut, change FROM movements "
                "WHERE booking = ? AND change != 0 ORDER BY rowid",
                (booking.number,),
            ).fetchall()
            moves = []
            for *columns, change in rows:
                line = _line(columns)
                now = _find(database, line)
                moves.append(Movement(now or line, -change, listed=now is not None))
            return tuple(moves)

    def undo(self, booking: Booking, agreed: tuple[Movement, ...]) -> None:
        """Make the movements that `preview_undo` gave. The job can then be booked again."""
        with self._open(write=True) as database:
            gone = database.execute("DELETE FROM bookings WHERE id = ?", (booking.number,))
            if not gone.rowcount:
                raise RackError(tr("This booking is already undone."))
            for move in agreed:
                _move(database, move)

    @contextmanager
    def _open(self, *, write: bool = False) -> Iterator[sqlite3.Connection]:
        with transaction(self.path, write=write, patience=self._patience) as database:
            try:
                yield database
            except (ValueError, TypeError, ZeroDivisionError) as error:
                raise RackError(damaged(self.path)) from error


def _line(row: Iterable[Any]) -> RackLine:
    material, length, count, cost, offcut = row
    return RackLine(material, length, count, None if cost is None else Fraction(cost), bool(offcut))


def _cost(line: RackLine) -> str | None:
    return None if line.cost is None else str(line.cost)


def _lines(database: sqlite3.Connection) -> tuple[RackLine, ...]:
    query = f"SELECT {_COLUMNS} FROM lines ORDER BY material_key, offcut, length DESC"
    return tuple(map(_line, database.execute(query)))


def _find(database: sqlite3.Connection, like: RackLine) -> RackLine | None:
    row = database.execute(f"SELECT {_COLUMNS} FROM lines WHERE {_BY_KEY}", like.key).fetchone()
    return None if row is None else _line(row)


def _offcut_percent(database: sqlite3.Connection) -> int:
    return int(database.execute("SELECT offcut_percent FROM settings").fetchone()[0])


def _bookings(
    database: sqlite3.Connection, where: str = "", *values: object
) -> tuple[Booking, ...]:
    query = f"SELECT id, job_id, title, booked_at, bars, offcuts FROM bookings {where}"
    rows = database.execute(f"{query} ORDER BY id DESC", values)
    return tuple(
        Booking(number, job_id, title, datetime.fromisoformat(when), bars, offcuts)
        for number, job_id, title, when, bars, offcuts in rows
    )


def _put(database: sqlite3.Connection, line: RackLine) -> None:
    """New bars keep their line, and so their cost, when they run out. Offcuts do not."""
    database.execute(f"DELETE FROM lines WHERE {_BY_KEY}", line.key)
    if line.count or not line.offcut:
        database.execute(
            f"INSERT INTO lines (material_key, {_COLUMNS}) VALUES (?, ?, ?, ?, ?, ?)",
            (line.key.material, line.material, line.length, line.count, _cost(line), line.offcut),
        )


def _add(database: sqlite3.Connection, line: RackLine) -> None:
    if there := _find(database, line):
        count = None if there.count is None or line.count is None else there.count + line.count
        line = replace(there, count=count, cost=there.cost if line.cost is None else line.cost)
    _put(database, line)


def _remove(database: sqlite3.Connection, line: RackLine) -> None:
    if _find(database, line) != line:
        raise RackChangedError
    database.execute(f"DELETE FROM lines WHERE {_BY_KEY}", line.key)


def _move(database: sqlite3.Connection, move: Movement) -> None:
    if _find(database, move.line) != (move.line if move.listed else None):
        raise RackChangedError
    if move.change:
        _put(database, replace(move.line, count=move.after))
