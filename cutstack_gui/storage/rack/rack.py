"""The shop's stock, kept between jobs. Each call is one transaction, so copies can share it."""

import platform
import sqlite3
from collections.abc import Iterable, Iterator, Sequence
from contextlib import contextmanager, suppress
from dataclasses import replace
from pathlib import Path

from cutstack_gui.cutting import History
from cutstack_gui.i18n import tr
from cutstack_gui.storage.folders import data_folder
from cutstack_gui.storage.rack import records
from cutstack_gui.storage.rack.booking import (
    Booking,
    Movement,
    bars_digest,
    movements,
    reversal,
)
from cutstack_gui.storage.rack.database import RackError, copy_file, damaged, transaction
from cutstack_gui.storage.rack.editing import EditClash, merged
from cutstack_gui.storage.rack.inventory import Bars, Inventory, Reservation
from cutstack_gui.storage.rack.lines import RackLine, added_up
from cutstack_gui.storage.shop_folder import RACK_FILE, chosen_folder, shows_rack

SAFETY_COPY = "rack.shared-copy.sqlite3"


class RackChangedError(RackError):
    """Another copy changed what the operator had just been shown."""

    def __init__(self, clashes: Sequence[EditClash] = ()) -> None:
        super().__init__(tr("The rack has just been changed elsewhere. Check it and try again."))
        self.clashes = clashes


class NotFreeError(RackError):
    """`lacking` are the movements for which too few bars are free."""

    def __init__(self, lacking: Sequence[Movement]) -> None:
        super().__init__(tr("Some bars of this plan are not free, so nothing was reserved."))
        self.lacking = lacking


class Rack:
    """Every method raises RackError when it fails. It waits `patience` seconds for a lock.

    Without a `path` it is the shop's. In a chosen folder that is `shared`, and never made anew.
    """

    def __init__(self, path: Path | None = None, *, patience: float = 5.0) -> None:
        chosen = None if path else chosen_folder()
        self.path = path or (chosen or data_folder()) / RACK_FILE
        self.shared = chosen is not None
        self._patience = patience

    @property
    def in_use(self) -> bool:
        """False for a shop that has never opened the rack, and need not be asked about it."""
        return self.shared or shows_rack(self.path.parent)

    def lines(self) -> tuple[RackLine, ...]:
        with self.transaction() as database:
            return records.lines(database)

    def inventory(self) -> Inventory:
        with self.transaction() as database:
            return records.inventory(database)

    def offcut_percent(self) -> int:
        with self.transaction() as database:
            return records.offcut_percent(database)

    def set_offcut_percent(self, percent: int) -> None:
        with self.transaction(write=True) as database:
            database.execute("UPDATE settings SET offcut_percent = ?", (percent,))

    def add(self, *lines: RackLine) -> None:
        """Bars that the rack already lists are added to their line."""
        with self.transaction(write=True) as database:
            there = records.lines(database)
            records.put_lines(database, there, added_up([*there, *lines]))

    def edit(self, before: Iterable[RackLine], after: Iterable[RackLine]) -> None:
        """Store what changed from `before` to `after`, and keep what others changed meanwhile."""
        with self.transaction(write=True) as database:
            there = records.lines(database)
            lines, clashes = merged(before, added_up(after), there)
            if clashes:
                raise RackChangedError(clashes)
            records.put_lines(database, there, lines)

    def reservation_of(self, job_id: str) -> Reservation | None:
        return self.inventory().reservation_of(job_id)

    def reserve(
        self, job_id: str, title: str, history: History, *, partly: bool = False
    ) -> Reservation | None:
        """The counted bars that `history` takes out, in place of the job's earlier reservation.

        Raises NotFreeError, unless those that are free will do. None is for no bars at all.
        """
        with self.transaction(write=True) as database:
            _refuse_if_booked(database, job_id)
            others = records.inventory(database).without(job_id)
            moves = movements(history, others.lines, others.holds)
            moves = tuple(move for move in moves if move.takes_counted_bars)
            lacking = [move for move in moves if move.free < -move.wanted]
            if lacking and not partly:
                raise NotFreeError(lacking)
            bars = tuple(
                Bars(move.line, min(move.free, -move.wanted)) for move in moves if move.free
            )
            records.end_reservation(database, job_id)
            if not bars:
                return None
            job = Reservation(
                job_id, title, platform.node(), records.now(), bars_digest(history), bars
            )
            records.add_reservation(database, job)
            return job

    def rename_reservation(self, job_id: str, title: str) -> None:
        with self.transaction(write=True) as database:
            database.execute("UPDATE reservations SET title = ? WHERE job_id = ?", (title, job_id))

    def release(self, job_id: str) -> None:
        with self.transaction(write=True) as database:
            records.end_reservation(database, job_id)

    def bookings(self) -> tuple[Booking, ...]:
        """The latest first."""
        with self.transaction() as database:
            return records.bookings(database)

    def booking_of(self, job_id: str) -> Booking | None:
        with self.transaction() as database:
            return next(iter(records.bookings(database, job_id)), None)

    def preview(self, history: History, job_id: str = "") -> tuple[Movement, ...]:
        others = self.inventory().without(job_id)
        return movements(history, others.lines, others.holds)

    def book(self, job_id: str, title: str, agreed: tuple[Movement, ...]) -> Booking:
        """Make the movements that `preview` gave, provided that the rack is still as it was."""
        with self.transaction(write=True) as database:
            _refuse_if_booked(database, job_id)
            bars = sum(-move.wanted - move.missing for move in agreed if move.wanted < 0)
            offcuts = sum(move.wanted for move in agreed if move.wanted > 0)
            booking = records.add_booking(database, job_id, title, bars, offcuts)
            records.end_reservation(database, job_id)
            _move(database, agreed)
            records.add_changes(database, booking, (Bars(m.line, m.change) for m in agreed))
            return booking

    def preview_undo(self, booking: Booking) -> tuple[Movement, ...]:
        """Offcuts of the booking that have been used since show as `missing`."""
        with self.transaction() as database:
            return reversal(records.changes(database, booking), records.inventory(database))

    def undo(self, booking: Booking, agreed: tuple[Movement, ...]) -> None:
        """Make the movements that `preview_undo` gave. The job can then be booked again."""
        with self.transaction(write=True) as database:
            gone = database.execute("DELETE FROM bookings WHERE id = ?", (booking.number,))
            if not gone.rowcount:
                raise RackError(tr("This booking is already undone."))
            _move(database, agreed)

    @contextmanager
    def transaction(self, *, write: bool = False) -> Iterator[sqlite3.Connection]:
        with transaction(
            self.path, write=write, patience=self._patience, may_create=not self.shared
        ) as database:
            try:
                yield database
            except (ValueError, TypeError, ZeroDivisionError) as error:
                raise RackError(damaged(self.path)) from error
        if write:
            self.keep_safety_copy()

    def keep_safety_copy(self) -> None:
        """Of a shared rack, since SQLite cannot vouch for a network drive. It never fails."""
        if self.shared:
            with suppress(RackError, sqlite3.Error):
                copy_file(self.path, data_folder() / SAFETY_COPY)


def _refuse_if_booked(database: sqlite3.Connection, job_id: str) -> None:
    if records.bookings(database, job_id):
        raise RackError(tr("This job is already booked."))


def _move(database: sqlite3.Connection, agreed: Sequence[Movement]) -> None:
    inventory = records.inventory(database)
    there = {line.key: line for line in inventory.lines}
    for move in agreed:
        is_same = there.get(move.line.key) == (move.line if move.listed else None)
        if not is_same or inventory.holds.get(move.line.key, ()) != move.holds:
            raise RackChangedError
    made = [move for move in agreed if move.change]
    after = (replace(move.line, count=move.after) for move in made)
    records.put_lines(database, (move.line for move in made if move.listed), after)
