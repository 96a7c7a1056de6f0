"""The rack under real kills, and shared by real processes."""

import subprocess
import sys
from contextlib import ExitStack
from itertools import count

from cutstack_gui.storage.rack.lines import RackLine
from cutstack_gui.storage.rack.rack import Rack

PRELUDE = """
import sqlite3, sys
from cutstack_gui.cutting import History, Offcuts, UsedBars
from cutstack_gui.storage.rack.rack import Rack, RackChangedError
from cutstack_gui.storage.rack.database import RackError
from cutstack_gui.storage.rack.lines import RackLine
from solver import Stock

rack = Rack(patience=60)
def job(offcuts):
    kept = tuple(Offcuts("Alu", length, 1) for length in range(1, offcuts + 1))
    return History(used=(UsedBars(Stock(6000), "Alu", 3),), offcuts=kept)
"""

# Halts before its Nth statement. The tiny cache makes SQLite write to the file before the commit.
HALTING = """
moves, left, connect = rack.preview(job(400)), [int(sys.argv[1])], sqlite3.connect
def halt(_):
    left[0] -= 1
    if left[0] == 0:
        print("halted", flush=True)
        sys.stdin.read()
def traced(*args, **options):
    database = connect(*args, **options)
    database.execute("PRAGMA cache_size = 1")
    database.set_trace_callback(halt)
    return database
sqlite3.connect = traced
rack.book("job", "Windows", moves)
print("booked", flush=True)
sys.stdin.read()
"""

COMPETING = """
print("ready", flush=True)
sys.stdin.readline()
rack.add(RackLine("Alu", 6000, 100))
booked = 0
for name in [f"{prefix} {n}" for n in range(8) for prefix in ("shared", sys.argv[1])]:
    while True:
        try:
            rack.book(name, name, rack.preview(job(1)))
            booked += 1
        except RackChangedError:
            continue
        except RackError as error:
            assert "already booked" in str(error), error
        break
print(booked)
"""


def start(script, argument):
    command = [sys.executable, "-c", PRELUDE + script, str(argument)]
    return subprocess.Popen(command, stdin=subprocess.PIPE, stdout=subprocess.PIPE, text=True)


def test_a_kill_during_booking_leaves_the_rack_as_before_or_as_after():
    rack = Rack()
    rack.add(RackLine("Alu", 6000, 10))
    before, untouched, half_written = rack.lines(), rack.path.read_bytes(), 0
    for statement in count(10, 400):
        with start(HALTING, statement) as child:
            state = child.stdout.readline().strip()
            child.kill()
        if state == "booked":
            break
        assert state == "halted"
        half_written += rack.path.read_bytes() != untouched
        assert (rack.lines(), rack.bookings()) == (before, ())
    assert half_written, "no kill came while the file itself was being changed"
    assert [line.count for line in rack.lines()] == [7] + [1] * 400
    assert [booking.job_id for booking in rack.bookings()] == ["job"]


def test_two_copies_create_and_book_to_one_rack_without_losing_or_doubling_anything():
    with ExitStack() as stack:
        copies = [stack.enter_context(start(COMPETING, name)) for name in ("left", "right")]
        assert [copy.stdout.readline() for copy in copies] == ["ready\n"] * 2
        for copy in copies:
            copy.stdin.close()
        booked = sum(int(copy.stdout.read()) for copy in copies)
    assert booked == len(Rack().bookings()) == 24
    assert Rack().lines() == (
        RackLine("Alu", 6000, 200 - 3 * 24),
        RackLine("Alu", 1, 24, None, True),
    )
