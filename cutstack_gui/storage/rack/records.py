"""The rows of the rack's tables as values, within a transaction."""

from collections import defaultdict
from collections.abc import Iterable
from datetime import UTC, datetime
from fractions import Fraction
from sqlite3 import Connection
from typing import Any

from cutstack_gui.storage.rack.booking import Booking
from cutstack_gui.storage.rack.inventory import Bars, Inventory, Reservation
from cutstack_gui.storage.rack.lines import RackLine

# What all tables that name a line have in common.
_LINE = "material, length, cost, offcut, location, lot"
_KEY = "material_key, length, offcut, location_key, lot_key"


def now() -> datetime:
    return datetime.now(UTC).replace(microsecond=0)


def lines(database: Connection) -> tuple[RackLine, ...]:
    sequence = "material_key, offcut, length DESC, location_key, lot_key"
    rows = database.execute(f"SELECT count, {_LINE} FROM lines ORDER BY {sequence}")
    return tuple(_line(*row) for row in rows)


def put_lines(database: Connection, old: Iterable[RackLine], new: Iterable[RackLine]) -> None:
    """New bars keep their line, and so their cost, when they run out. Offcuts do not."""
    was, kept = set(old), {line for line in new if line.count or not line.offcut}
    database.executemany(
        f"DELETE FROM lines WHERE ({_KEY}) = (?, ?, ?, ?, ?)", [line.key for line in was - kept]
    )
    database.executemany(
        f"INSERT INTO lines (material_key, location_key, lot_key, count, {_LINE}) "
        "VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?, ?)",
        [
            (line.key.material, line.key.location, line.key.lot, line.count, *_columns(line))
            for line in kept - was
        ],
    )


def inventory(database: Connection) -> Inventory:
    """With the oldest reservation first."""
    bars = defaultdict(list)
    query = f"SELECT job_id, count, {_LINE} FROM reserved_bars ORDER BY rowid"
    for job_id, number, *line in database.execute(query):
        bars[job_id].append(Bars(_line(0, *line), int(number)))
    query = "SELECT job_id, title, computer, reserved_at, plan FROM reservations ORDER BY rowid"
    reservations = tuple(
        Reservation(job, title, computer, datetime.fromisoformat(when), plan, tuple(bars[job]))
        for job, title, computer, when, plan in database.execute(query)
    )
    return Inventory(lines(database), reservations)


def add_reservation(database: Connection, job: Reservation) -> None:
    database.execute(
        "INSERT INTO reservations VALUES (?, ?, ?, ?, ?)",
        (job.job_id, job.title, job.computer, job.reserved_at.isoformat(), job.plan),
    )
    database.executemany(
        f"INSERT INTO reserved_bars (job_id, count, {_LINE}) VALUES (?, ?, ?, ?, ?, ?, ?, ?)",
        [(job.job_id, number, *_columns(line)) for line, number in job.bars],
    )


def end_reservation(database: Connection, job_id: str) -> None:
    database.execute("DELETE FROM reservations WHERE job_id = ?", (job_id,))


def bookings(database: Connection, job_id: str | None = None) -> tuple[Booking, ...]:
    """Of that job, or of all with the latest first."""
    rows = database.execute(
        "SELECT id, job_id, title, booked_at, bars, offcuts FROM bookings "
        "WHERE job_id = coalesce(?, job_id) ORDER BY id DESC",
        (job_id,),
    )
    return tuple(
        Booking(number, job, title, datetime.fromisoformat(when), bars, offcuts)
        for number, job, title, when, bars, offcuts in rows
    )


def add_booking(database: Connection, job_id: str, title: str, bars: int, offcuts: int) -> Booking:
    database.execute(
        "INSERT INTO bookings (job_id, title, booked_at, bars, offcuts) VALUES (?, ?, ?, ?, ?)",
        (job_id, title, now().isoformat(), bars, offcuts),
    )
    return bookings(database, job_id)[0]


def changes(database: Connection, booking: Booking) -> list[Bars]:
    """What the booking did to each line: below 0 for bars that went out."""
    query = f"SELECT change, {_LINE} FROM movements WHERE booking = ? AND change ORDER BY rowid"
    rows = database.execute(query, (booking.number,))
    return [Bars(_line(0, *line), change) for change, *line in rows]


def add_changes(database: Connection, booking: Booking, moved: Iterable[Bars]) -> None:
    database.executemany(
        f"INSERT INTO movements (booking, change, {_LINE}) VALUES (?, ?, ?, ?, ?, ?, ?, ?)",
        [(booking.number, change, *_columns(line)) for line, change in moved],
    )


def offcut_percent(database: Connection) -> int:
    return int(database.execute("SELECT offcut_percent FROM settings").fetchone()[0])


def _line(count: int | None, *columns: Any) -> RackLine:
    material, length, cost, offcut, location, lot = columns
    cost = None if cost is None else Fraction(cost)
    return RackLine(material, length, count, cost, bool(offcut), location, lot)


def _columns(line: RackLine) -> tuple[object, ...]:
    cost = None if line.cost is None else str(line.cost)
    return line.material, line.length, cost, line.offcut, line.location, line.lot
