import random
from collections import Counter
from contextlib import suppress
from dataclasses import replace

import pytest

from cutstack_gui.cutting import History, Progress, UsedBars, replay
from cutstack_gui.storage.rack.database import RackError
from cutstack_gui.storage.rack.inventory import Hold
from cutstack_gui.storage.rack.lines import RackLine, draw_stock
from cutstack_gui.storage.rack.rack import NotFreeError, Rack, RackChangedError
from solver import Job, Part, Settings, Unit, check, solve
from tests.cutting.plans import MM

BARS = RackLine("Alu", 6000 * MM, 10, None, False, "Bay 1", "H1")
OFFCUT = RackLine("Alu", 1400 * MM, 1, None, True, "Shelf", "H1")


@pytest.fixture
def rack():
    rack = Rack()
    rack.add(BARS, OFFCUT)
    return rack


def taking(*bars):
    return History(used=tuple(UsedBars(line.as_stock("alu"), "alu", n) for line, n in bars))


def free(rack, job_id=""):
    return [line.count for line in rack.inventory().without(job_id).free_lines()]


def test_other_jobs_see_only_what_is_free_until_it_is_released(rack):
    rack.reserve("a", "Smith", taking((BARS, 4), (OFFCUT, 1)))
    assert (free(rack), free(rack, "a"), rack.lines()) == ([6, 0], [10, 1], (BARS, OFFCUT))
    rack.release("a")
    assert free(rack) == [10, 1]


def test_a_clash_names_the_line_and_the_job_and_keeps_the_earlier_reservation(rack):
    rack.reserve("a", "Smith", taking((OFFCUT, 1)))
    earlier = rack.reserve("b", "Jones", taking((BARS, 2)))
    with pytest.raises(NotFreeError) as clash:
        rack.reserve("b", "Jones", taking((BARS, 5), (OFFCUT, 1)))
    (move,) = clash.value.lacking
    assert (move.line, move.holds) == (OFFCUT, (Hold("a", "Smith", 1),))
    assert (rack.reservation_of("b").plan, free(rack)) == (earlier.plan, [8, 0])
    assert rack.reserve("b", "Jones", taking((BARS, 5), (OFFCUT, 1)), partly=True).total == 5


def test_reserving_again_replaces_the_reservation(rack):
    for number in (10, 10, 3):
        rack.reserve("a", "Smith", taking((BARS, number)))
    assert free(rack) == [7, 1]


def test_bars_that_are_bought_need_no_reservation_but_an_offcut_must_be_there(rack):
    rack.add(bought := RackLine("Alu", 3000 * MM))
    assert rack.reserve("a", "", taking((bought, 9), (RackLine("Alu", 7000 * MM, 2), 2))) is None
    with pytest.raises(NotFreeError):
        rack.reserve("a", "", taking((replace(OFFCUT, lot="H2"), 1)))


def test_booking_ends_the_reservation_and_undoing_leaves_the_bars_free(rack):
    job = taking((BARS, 4))
    rack.reserve("a", "Smith", job)
    moves = rack.preview(job, "a")
    assert not moves[0].takes_reserved_bars
    booking = rack.book("a", "Smith", moves)
    assert (free(rack), rack.reservation_of("a")) == ([6, 1], None)
    with pytest.raises(RackError, match="already booked"):
        rack.reserve("a", "Smith", job)
    rack.undo(booking, rack.preview_undo(booking))
    assert (free(rack), rack.lines()) == ([10, 1], (BARS, OFFCUT))


def test_what_others_have_reserved_is_no_change_since_planning(rack):
    rack.reserve("a", "Smith", taking((BARS, 4)))
    (move,) = rack.preview(taking((replace(BARS, count=6), 6)), "b")
    assert not (move.changed_since_planning or move.takes_reserved_bars)


def test_booking_reserved_bars_shows_before_and_leaves_the_other_job_short(rack):
    unseen = rack.preview(taking((OFFCUT, 1)), "b")
    rack.reserve("a", "Smith", taking((OFFCUT, 1)))
    with pytest.raises(RackChangedError):
        rack.book("b", "Jones", unseen)
    moves = rack.preview(taking((OFFCUT, 1)), "b")
    assert moves[0].takes_reserved_bars
    rack.book("b", "Jones", moves)
    assert rack.inventory().shortages == {OFFCUT.key: 1}


def test_a_reservation_and_a_booking_follow_bars_that_were_moved(rack):
    job = taking((BARS, 7))
    rack.reserve("a", "Smith", job)
    other_lot = replace(BARS, lot="H2")
    rack.edit([BARS], [replace(BARS, count=4), other_lot, replace(BARS, count=6, location="Bay 2")])
    assert (free(rack), rack.inventory().shortages) == ([0, 10, 3, 1], {})
    moves = rack.preview(job, "a")
    assert [(m.line.location, m.wanted, m.stands_in) for m in moves] == [
        ("Bay 1", -4, False),
        ("Bay 2", -3, True),
    ]


def test_bars_typed_without_a_lot_are_found_in_a_rack_that_has_lots(rack):
    (move,) = rack.preview(taking((RackLine("Alu", 6000 * MM), 2)))
    assert (move.line, move.after, move.stands_in) == (BARS, 8, True)


@pytest.mark.parametrize("seed", range(4))
def test_lots_travel_from_the_rack_through_the_plan_to_the_offcuts(seed):
    dice, rack = random.Random(seed), Rack()
    rack.add(*(replace(BARS, count=dice.randint(1, 3), lot=f"H{n}") for n in range(12)))
    before = rack.lines()
    parts = [Part("", dice.randrange(1500, 2600) * MM, dice.randint(3, 6), "Alu") for _ in range(4)]
    job = Job(parts, draw_stock(before, ["Alu"], Unit.MM, 50), Settings(min_offcut=100 * MM))
    plan = solve(job, iterations=3)
    check(plan)
    one_line = replace(job, stock=[replace(BARS, count=None).as_stock("Alu")])
    assert (plan.bars, plan.uncut) == (solve(one_line, iterations=3).bars, ())
    rack.book("a", "", rack.preview(replay(plan, Progress(plan.bars))))
    expected = Counter({(line.lot, line.length): line.count for line in before})
    for step in plan.steps:
        expected[job.stock[step.stock].lot, 6000 * MM] -= step.repeat
        expected[job.stock[step.stock].lot, plan.rest(step)] += step.repeat * plan.keeps_rest(step)
    assert +Counter({(line.lot, line.length): line.count for line in rack.lines()}) == +expected


def test_no_series_of_reservations_and_bookings_promises_a_bar_twice(rack):
    dice = random.Random(1)
    rack.add(replace(BARS, location="Bay 2"), replace(BARS, lot="H2"))
    start, booked = rack.lines(), 0
    for number in range(120):
        job_id = f"job {number // 6 + dice.randrange(3)}"
        lines = dice.sample([*start, RackLine("Alu", 6000 * MM)], 2)
        job = taking(*((line, dice.randint(1, 4)) for line in lines))
        with suppress(RackError):
            if (roll := dice.random()) < 0.75:
                rack.reserve(job_id, job_id, job, partly=roll < 0.3)
            elif roll < 0.95:
                rack.release(job_id)
            elif own := rack.reservation_of(job_id):
                booked += rack.book(job_id, "", rack.preview(taking(*own.bars), job_id)).bars
        assert rack.inventory().shortages == {}
    assert sum(line.count for line in rack.lines()) == 31 - booked < 31
