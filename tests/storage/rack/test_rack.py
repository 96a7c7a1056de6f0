import sqlite3
from contextlib import closing
from dataclasses import replace
from fractions import Fraction
from pathlib import Path

import pytest

from cutstack_gui.cutting import History, Offcuts, Progress, UsedBars, replay
from cutstack_gui.storage.rack.database import UPGRADES, RackError
from cutstack_gui.storage.rack.lines import RackLine, draw_stock
from cutstack_gui.storage.rack.rack import Rack, RackChangedError
from solver import Job, Part, Stock, Unit, solve
from tests.cutting.plans import MM, small_plan

BARS = RackLine("Alu", 6000 * MM, 10, Fraction(60))
OFFCUTS = RackLine("Alu", 1400 * MM, 2, offcut=True)
JOB = replay(small_plan(10), Progress(3))
LATER_JOB = History(used=(UsedBars(Stock(1400 * MM, 2, offcut=True), "Alu", 1),))


@pytest.fixture
def rack():
    rack = Rack()
    rack.add(BARS)
    return rack


def book(rack, job_id="job", history=JOB):
    return rack.book(job_id, "Windows", rack.preview(history))


def stock_for(materials, unit):
    return draw_stock(Rack().lines(), materials, unit, Rack().offcut_percent())


def undo(rack, booking):
    rack.undo(booking, rack.preview_undo(booking))


def sql(path, script):
    with closing(sqlite3.connect(path)) as database:
        database.executescript(script)


def test_lines_of_one_material_and_length_merge_whatever_the_spelling(rack):
    rack.add(RackLine(" ALU ", 6000 * MM, 5))
    assert Rack().lines() == (replace(BARS, count=15),)


def test_names_are_kept_as_text(rack):
    odd = RackLine("x'); DROP TABLE lines; -- 鋼 %_", MM, None, Fraction(1, 3))
    rack.add(odd)
    assert rack.lines() == (BARS, odd)


def test_a_line_changed_by_another_copy_is_not_overwritten(rack):
    Rack().edit([BARS], [replace(BARS, count=7)])
    for change in (
        lambda: rack.edit([BARS], [replace(BARS, count=12)]),
        lambda: rack.edit([BARS], []),
    ):
        with pytest.raises(RackChangedError):
            change()
    assert rack.lines() == (replace(BARS, count=7),)


def test_edits_to_other_cells_and_lines_are_put_together(rack):
    book(rack)
    rack.edit([BARS], [replace(BARS, cost=65), shelved := replace(BARS, location="Shelf")])
    assert rack.lines() == (replace(BARS, count=7, cost=65), shelved, OFFCUTS)
    with pytest.raises(RackChangedError):
        rack.edit([], [OFFCUTS])


def test_offcuts_cost_their_share_of_the_cheapest_new_bar_and_get_used_first(rack):
    rack.add(OFFCUTS)
    rack.add(RackLine("Alu", 3000 * MM, None, Fraction(45)))
    rack.set_offcut_percent(40)
    stock = stock_for(["alu", "Steel"], Unit.MM)
    assert stock[-1] == Stock(1400 * MM, 2, Fraction("5.6"), "alu", offcut=True)
    plan = solve(Job([Part("Rail", 1300 * MM, 2, "alu")], stock), iterations=5)
    assert plan.bars_taken == {("alu", 2): 2}


@pytest.mark.parametrize(
    ("lines", "costs"),
    [
        ([RackLine("Alu", 6000 * MM)], [None]),
        ([RackLine("Alu", 6000 * MM), OFFCUTS], [6, Fraction("0.7")]),
        ([OFFCUTS], [Fraction("0.7")]),
        ([replace(BARS, count=0), OFFCUTS], [7]),
        ([BARS, RackLine("Alu", 3000 * MM)], [60, 30]),
    ],
)
def test_the_bars_of_a_material_are_priced_on_one_scale(lines, costs):
    for line in lines:
        Rack().add(line)
    assert [line.cost for line in stock_for(["Alu"], Unit.M)] == costs


def test_two_spellings_in_one_job_do_not_both_get_the_same_bars(rack):
    assert [line.material for line in stock_for(["Alu", "ALU"], Unit.MM)] == ["Alu"]


def test_booking_takes_bars_out_and_puts_offcuts_in_once_until_undone(rack):
    assert not any(move.changed_since_planning for move in rack.preview(JOB))
    booking = book(rack)
    booked = (replace(BARS, count=7), OFFCUTS)
    assert (rack.lines(), booking.bars, booking.offcuts) == (booked, 3, 2)
    with pytest.raises(RackError, match="already booked"):
        book(rack)
    assert rack.lines() == booked
    moves = rack.preview_undo(booking)
    rack.undo(booking, moves)
    assert (rack.lines(), rack.bookings()) == ((BARS,), ())
    book(rack)
    with pytest.raises(RackError, match="already undone"):
        rack.undo(booking, moves)
    assert rack.lines() == booked


def test_an_offcut_made_and_used_within_the_job_never_reaches_the_rack(rack):
    book(rack, history=replace(LATER_JOB, offcuts=(Offcuts("Alu", 1400 * MM, 1),)))
    assert rack.lines() == (BARS,)


def test_an_offcut_typed_into_the_job_by_hand_is_taken_out(rack):
    rack.add(OFFCUTS)
    book(rack, history=History(used=(UsedBars(Stock(1400 * MM, 2), "Alu", 2),)))
    assert rack.lines() == (BARS,)


@pytest.mark.parametrize(("count", "missing", "left"), [(8, 0, 5), (2, 1, 0), (None, 0, None)])
def test_a_count_changed_since_planning_shows_and_undoing_is_exact(rack, count, missing, left):
    changed = replace(BARS, count=count)
    rack.edit([BARS], [changed])
    move = rack.preview(JOB)[0]
    assert (move.changed_since_planning, move.missing) == (True, missing)
    booking = book(rack)
    assert rack.lines()[0].count == left
    undo(rack, booking)
    assert rack.lines() == (changed,)


def test_a_change_between_looking_and_booking_books_nothing(rack):
    moves = rack.preview(JOB)
    rack.add(OFFCUTS)
    with pytest.raises(RackChangedError):
        rack.book("job", "Windows", moves)
    assert (rack.lines(), rack.bookings()) == ((BARS, OFFCUTS), ())


def test_offcuts_used_since_show_before_undoing(rack):
    first, later = book(rack), book(rack, "later", LATER_JOB)
    assert [move.missing for move in rack.preview_undo(first)] == [0, 1]
    undo(rack, later)
    assert [move.missing for move in rack.preview_undo(first)] == [0, 0]
    undo(rack, first)
    assert rack.lines() == (BARS,)


def test_undoing_brings_back_a_line_that_was_removed(rack):
    booking = book(rack)
    rack.edit(rack.lines(), [])
    undo(rack, booking)
    assert rack.lines() == (replace(BARS, count=3),)


def test_schema_version_1_still_opens():
    rack = Rack()
    sql(rack.path, (Path(__file__).parents[1] / "samples" / "rack-1.sql").read_text("utf-8"))
    steel = RackLine("Stahl Ø20", 3000 * MM, None, Fraction("12.5"))
    assert rack.lines() == (replace(BARS, count=7), OFFCUTS, steel)
    assert rack.offcut_percent() == 40
    undo(rack, rack.booking_of("job"))
    assert rack.lines() == (BARS, steel)


def test_schema_version_2_still_opens():
    rack = Rack()
    sql(rack.path, (Path(__file__).parents[1] / "samples" / "rack-2.sql").read_text("utf-8"))
    bars = replace(BARS, location="Bay 2", lot="H-4471")
    assert rack.inventory().free_lines() == [replace(bars, count=5)]
    assert rack.reservation_of("next").title == "Doors"
    undo(rack, rack.booking_of("job"))
    assert rack.lines() == (bars,)


@pytest.mark.parametrize(
    ("spoil", "message"),
    [
        (lambda path: sql(path, f"PRAGMA user_version = {max(UPGRADES) + 1}"), "newer CutStack"),
        (lambda path: sql(path, "PRAGMA application_id = 0"), "not a rack"),
        (lambda path: sql(path, "UPDATE lines SET cost = 'dear'"), "damaged"),
        (lambda path: path.write_bytes(b"Part,Length\n" * 99), "damaged"),
        (lambda path: path.write_bytes(path.read_bytes()[:5000]), "damaged"),
    ],
)
def test_a_file_that_cannot_be_used_is_explained_and_left_alone(rack, spoil, message):
    spoil(rack.path)
    before = rack.path.read_bytes()
    with pytest.raises(RackError, match=message):
        rack.add(BARS)
    assert rack.path.read_bytes() == before


def test_a_locked_rack_and_a_missing_folder_are_explained(rack, tmp_path):
    with closing(sqlite3.connect(rack.path)) as other:
        other.execute("BEGIN IMMEDIATE")
        with pytest.raises(RackError, match="Another program"):
            Rack(patience=0).add(BARS)
    with pytest.raises(RackError, match="cannot be opened"):
        Rack(tmp_path / "gone" / "rack.sqlite3").lines()


def test_there_is_a_sample_of_each_schema():
    samples = {path.name for path in (Path(__file__).parents[1] / "samples").glob("rack-*.sql")}
    assert samples == {f"rack-{version}.sql" for version in UPGRADES}


def add_a_shelf(database):
    database.execute("ALTER TABLE lines ADD COLUMN shelf TEXT DEFAULT 'top'")


def dump(path):
    with closing(sqlite3.connect(path)) as database:
        return [*database.execute("PRAGMA user_version"), *database.iterdump()]


def test_the_rack_is_copied_before_it_is_upgraded(rack, monkeypatch):
    book(rack)
    lines, before, version = rack.lines(), dump(rack.path), max(UPGRADES)
    assert list(rack.path.parent.iterdir()) == [rack.path]
    with monkeypatch.context() as later_release:
        later_release.setitem(UPGRADES, version + 1, add_a_shelf)
        assert (rack.lines(), rack.lines()) == (lines, lines)
    assert dump(rack.path)[0] == (version + 1,)
    assert "'top'" in str(dump(rack.path))
    copy = rack.path.with_name(f"rack.schema-{version}.sqlite3")
    assert (dump(copy), Rack(copy).lines()) == (before, lines)


def test_a_rack_that_cannot_be_copied_is_not_upgraded(rack, monkeypatch):
    before, version = dump(rack.path), max(UPGRADES)
    rack.path.with_name(f"rack.schema-{version}.sqlite3").mkdir()
    monkeypatch.setitem(UPGRADES, version + 1, add_a_shelf)
    with pytest.raises(RackError, match="could not be saved"):
        rack.lines()
    assert dump(rack.path) == before


def test_an_upgrade_that_fails_leaves_the_rack_as_it_was(rack, monkeypatch):
    before = dump(rack.path)
    for _ in range(2):  # The second finds the column there already.
        monkeypatch.setitem(UPGRADES, max(UPGRADES) + 1, add_a_shelf)
    with pytest.raises(RackError):
        rack.lines()
    assert dump(rack.path) == before
