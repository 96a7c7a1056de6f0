"""The rack under real kills, and shared by real processes."""

import sqlite3
import subprocess
import sys
from contextlib import ExitStack, closing
from itertools import count

from cutstack_gui.storage.rack.lines import RackLine
from cutstack_gui.storage.rack.rack import Rack
from tests.released.releases import RELEASES, move_in
from tests.storage.rack.test_rack import dump

PRELUDE = """
import sqlite3, sys
from cutstack_gui.cutting import History, Offcuts, UsedBars
from cutstack_gui.storage.rack.rack import NotFreeError, Rack, RackChangedError
from cutstack_gui.storage.rack.database import RackError
from cutstack_gui.storage.rack.lines import RackLine
from solver import Stock

rack = Rack(patience=60)
def job(offcuts):
    kept = tuple(Offcuts("Alu", length, 1) for length in range(1, offcuts + 1))
    return History(used=(UsedBars(Stock(6000), "Alu", 3),), offcuts=kept)
def taking(lengths):
    return History(used=tuple(UsedBars(Stock(n, 1, offcut=True), "Alu", 1) for n in lengths))
"""

# Halts before its Nth statement. The tiny cache makes SQLite write to the file before the commit.
HALTING = """
left, connect = [int(sys.argv[1])], sqlite3.connect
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
{work}
print("done", flush=True)
sys.stdin.read()
"""

RESERVING = """
print("ready", flush=True)
sys.stdin.readline()
for length in range(1, 41):
    try:
        rack.reserve(f"{sys.argv[1]} {length}", "", taking([length]))
        print(length)
    except NotFreeError:
        pass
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


def race(script):
    """What each of two processes prints, that are let go at the same moment."""
    with ExitStack() as stack:
        copies = [stack.enter_context(start(script, name)) for name in ("left", "right")]
        assert [copy.stdout.readline() for copy in copies] == ["ready\n"] * 2
        for copy in copies:
            copy.stdin.close()
        outputs = [copy.stdout.read() for copy in copies]
    assert [copy.returncode for copy in copies] == [0, 0]
    return outputs


def kills(work, every, path):
    """Kills the work at statement after statement, and yields after each, until it gets through."""
    untouched, half_written = path.read_bytes(), 0
    for statement in count(10, every):
        with start(HALTING.format(work=work), statement) as child:
            state = child.stdout.readline().strip()
            child.kill()
        if state == "done":
            break
        assert state == "halted"
        half_written += path.read_bytes() != untouched
        yield
    assert half_written, "no kill came while the file itself was being changed"


def offcuts(lengths):
    return (RackLine("Alu", length, 1, offcut=True) for length in lengths)


def test_a_kill_during_a_reservation_leaves_the_old_one_or_the_new_one():
    rack = Rack()
    rack.add(*offcuts(range(1, 3001)))
    with start('rack.reserve("job", "Windows", taking(range(1, 401)))', 0) as child:
        assert child.wait() == 0
    before = rack.inventory()
    for _ in kills('rack.reserve("job", "Windows", taking(range(301, 3001)))', 1100, rack.path):
        assert rack.inventory() == before
    assert {key.length for key in rack.inventory().holds} == set(range(301, 3001))


def test_a_kill_during_an_upgrade_leaves_the_rack_as_it_was_or_upgraded(home):
    move_in(RELEASES[0], home)
    rack = Rack()
    with closing(sqlite3.connect(rack.path)) as database, database:
        rows = ((length,) for length in range(1, 2001))
        database.executemany("INSERT INTO lines VALUES ('x', 'X', ?, 1, 1, NULL)", rows)
    before, copy = dump(rack.path), rack.path.with_name("rack.schema-1.sqlite3")
    for _ in kills("rack.lines()", 7, rack.path):
        assert dump(rack.path) == before
        assert not copy.exists() or dump(copy) == before
    assert (dump(rack.path)[0], dump(copy)) == ((2,), before)
    assert rack.lines() == Rack(copy).lines()
    assert len(rack.lines()) > 2000


def test_two_processes_never_reserve_the_same_bar():
    Rack().add(*offcuts(range(1, 41)))
    won = [int(length) for output in race(RESERVING) for length in output.split()]
    assert sorted(won) == list(range(1, 41))
    assert [len(holds) for holds in Rack().inventory().holds.values()] == [1] * 40


def test_a_kill_during_booking_leaves_the_rack_as_before_or_as_after():
    rack = Rack()
    rack.add(RackLine("Alu", 6000, 10))
    before = rack.lines()
    for _ in kills('rack.book("job", "Windows", rack.preview(job(400)))', 400, rack.path):
        assert (rack.lines(), rack.bookings()) == (before, ())
    assert [line.count for line in rack.lines()] == [7] + [1] * 400
    assert [booking.job_id for booking in rack.bookings()] == ["job"]


def test_two_copies_create_and_book_to_one_rack_without_losing_or_doubling_anything():
    booked = sum(map(int, race(COMPETING)))
    assert booked == len(Rack().bookings()) == 24
    assert Rack().lines() == (
        RackLine("Alu", 6000, 200 - 3 * 24),
        RackLine("Alu", 1, 24, None, True),
    )
