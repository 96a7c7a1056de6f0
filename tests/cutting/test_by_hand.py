import pickle
import random
from dataclasses import replace
from fractions import Fraction
from threading import Event

import pytest

from cutstack_gui.cutting import Progress, bars_before, carry_over, step_number
from cutstack_gui.cutting.around_locks import plan_around
from cutstack_gui.cutting.by_hand import ChangeRefusedError, PieceAt, PlanEditor
from cutstack_gui.cutting.carrying_on import as_if_new, last_number_begun, numbered
from cutstack_gui.cutting.locks import Lock
from cutstack_gui.cutting.objections import against_bar, against_stacks
from cutstack_gui.cutting.patterns import overfill, with_piece
from cutstack_gui.cutting.repair import repair
from cutstack_gui.reports.plan_id import plan_id
from solver import Cut, Job, Part, Plan, PlanError, Settings, Step, Stock, Turn, Unit, check, solve
from tests.cutting.plans import MM, small_plan
from tests.solver.jobs import random_job, with_mitres

INCH = Unit.IN.nanometres


def one_bar(length, bar=1000 * MM, **settings):
    job = Job([Part("P", length, 2)], [Stock(bar)], Settings(**settings))
    return job, Step("", 0, 1, (Cut(0, 2),))


def numbers(plan):
    return [step_number(plan, at) for at in range(plan.setups)]


@pytest.mark.parametrize(
    ("bar", "objection"),
    [
        (one_bar(500 * MM), ""),
        (one_bar(500 * MM, kerf=3 * MM, trim_end=9 * MM), "It is 12 mm too long."),
        (one_bar(480 * MM, kerf=2 * MM, clamp=50 * MM), "It is 14 mm too long."),
        (one_bar(506 * MM, unit=Unit.M), "It is 12 mm too long."),
        (one_bar(48 * INCH, 96 * INCH, unit=Unit.FT, kerf=INCH // 8), 'It is 1/8" too long.'),
        (one_bar(48 * INCH, 96 * INCH, unit=Unit.IN, kerf=1000), 'It is 1/64" too long.'),
        (one_bar(100 * MM, max_pieces=1), "A bar takes only 1 piece."),
    ],
)
def test_a_bar_says_what_it_lacks(bar, objection):
    assert against_bar(*bar) == objection


@pytest.mark.parametrize("seed", range(30))
def test_overfill_is_exactly_what_the_checker_misses(seed):
    job = with_mitres(random_job(seed, most_parts=5, most_quantity=4), seed)
    job = replace(job, settings=replace(job.settings, max_stacks=None, max_pieces=None))
    for step in solve(job, iterations=1).steps:
        filled = replace(with_piece(job, step, step.cuts[0].part), repeat=1, stock=0)
        needed = job.stock[0].length + overfill(job, filled)

        def recount(length, filled=filled):
            bars = [Stock(length, offcut=True)]
            pieces = Plan(job, (filled,)).pieces
            parts = [replace(p, quantity=n or 1) for p, n in zip(job.parts, pieces, strict=True)]
            made = tuple(int(not n) for n in pieces)
            alone = replace(job, parts=parts, stock=bars, underway=replace(job.underway, made=made))
            check(Plan(alone, (filled,)))

        recount(needed)
        with pytest.raises(PlanError, match=r"does not fit|too little for the clamp"):
            recount(needed - MM // 100)


def test_a_mitred_piece_is_turned_where_that_makes_it_fit():
    parts = [Part("Brace", 550 * MM, 2, left=45, right=45)]
    settings = Settings(height=100 * MM, nest_mitres=True, turn=True)
    job = Job(parts, [Stock(1000 * MM)], settings)
    plan = Plan(job, (Step("", 0, 1, (Cut(0, 1),)),) * 2)
    (step,) = PlanEditor(plan, Progress()).move_piece(PieceAt(1, 0), 0).plan.steps
    assert sorted(step.turns) == [Turn.NONE, Turn.UPSIDE_DOWN]

    job = replace(job, settings=replace(settings, turn=False))
    with pytest.raises(ChangeRefusedError, match="100 mm too long"):
        PlanEditor(replace(plan, job=job), Progress()).move_piece(PieceAt(1, 0), 0)


@pytest.mark.parametrize(
    ("limit", "stacks", "objection"),
    [
        (4, 4, ""),
        (4, 5, "It needs a fifth stack."),
        (4, 6, "It needs 6 stacks, and there is room for 4."),
        (12, 13, "It needs 13 stacks, and there is room for 12."),
    ],
)
def test_too_many_stacks_are_named(limit, stacks, objection):
    job = Job([Part("P", MM, 1)] * stacks, [Stock(99 * MM)], Settings(max_stacks=limit))
    step = Step("", 0, 1, tuple(Cut(part, 1) for part in range(stacks)))
    assert against_stacks(job, [step]) == objection


def test_urgent_work_is_not_made_to_wait():
    parts = Part("Now", 900 * MM, 1, priority=1), Part("Later", 900 * MM, 1)
    job = Job(parts, [Stock(1000 * MM)], Settings(urgent_first=True))
    editor = PlanEditor(solve(job, iterations=1), Progress())
    with pytest.raises(ChangeRefusedError, match="More urgent work would have to wait"):
        editor.move_step(1, 0)


def test_of_a_run_under_way_only_the_bars_to_come_change():
    plan = small_plan(max_stacks=3)
    changed = PlanEditor(plan, Progress(bars=1)).move_piece(PieceAt(1, 5), 0).plan
    assert changed.steps[0] == replace(plan.steps[0], repeat=1)
    assert numbers(changed) == ["1", "1a", "2"]
    assert [s.place for s in changed.stacks[:2]] == [s.place for s in plan.stacks[:2]]


def test_a_bent_bar_stays_one_of_the_length_that_was_bent():
    plan = small_plan()
    editor = PlanEditor(plan, Progress(bars=2).bend(plan))
    with pytest.raises(ChangeRefusedError):
        editor.change_stock(1, 0)


def test_steps_that_are_put_in_get_letters_in_their_sequence():
    step = small_plan().steps[0]
    given = ["", "7", "", "7a", "9", "8", *[""] * 26]
    plan = Plan(small_plan().job, numbered([step] * len(given), given, after="6a"))
    assert numbers(plan)[:6] == ["6b", "7", "7a", "7b", "9", "9a"]
    assert numbers(plan)[-2:] == ["9z", "9aa"]


def test_a_repair_splits_one_bar_off_a_long_run_and_keeps_the_places():
    parts = Part("Post", 900 * MM, 10), Part("Rail", 700 * MM, 5), Part("Cap", 950 * MM, 1)
    job = Job(parts, [Stock(3500 * MM)], Settings(max_stacks=3, surplus=Fraction(0)))
    plan = Plan(job, (Step("", 0, 5, (Cut(0, 2), Cut(1, 1))), Step("", 0, 1, (Cut(2, 1),))))
    repaired = repair(plan, Progress(bars=2).spoil(0)).plan
    assert numbers(repaired) == ["1", "1a", "2"]
    assert [(bars_before(s), s.repeat) for s in repaired.steps] == [(2, 2), (0, 1), (0, 1)]
    assert [repaired.stack_for(part).place for part in range(3)] == [0, 1, 0]


def test_a_repair_says_what_the_stock_cannot_make_up_for():
    plan = small_plan(bars=3, min_offcut=None)
    repaired = repair(plan, Progress(bars=3).spoil(2, 2))
    assert (repaired.lost, repaired.replacements) == (2, ())
    assert [(each.part, each.quantity) for each in repaired.plan.uncut] == [(2, 2)]


def test_a_plan_is_measured_again_where_it_differs_from_one_that_passed():
    plan = small_plan()
    overfull = replace(plan.steps[1], cuts=(Cut(1, 2), Cut(2, 5)))
    with pytest.raises(PlanError, match="Step 2 does not fit"):
        check(replace(plan, steps=(plan.steps[0], overfull)), since=plan)
    shorter = replace(plan.job, stock=(Stock(5000 * MM),))
    with pytest.raises(PlanError, match="Step 2 does not fit"):
        check(replace(plan, job=shorter), since=plan)


def test_steps_count_from_one_again_once_nothing_is_cut():
    plan = PlanEditor(small_plan(), Progress(bars=1)).take_out(0, 1).plan
    assert numbers(plan) == ["1", "1a", "2"]
    assert numbers(PlanEditor(plan, Progress()).move_step(1, 0).plan) == ["1", "2", "3"]
    assert plan_id(as_if_new(plan)) != plan_id(plan)


def test_numbers_carry_on_past_a_plan_that_has_no_steps():
    plan, progress = small_plan(bars=3, min_offcut=None), Progress(bars=3).spoil(2)
    nothing = repair(plan, progress).plan
    assert nothing.steps == ()
    assert last_number_begun(nothing, carry_over(plan, progress)) == "2"


@pytest.mark.parametrize("seed", range(12))
def test_a_bent_bar_is_made_up_for_by_one_of_another_lot(seed):
    dice = random.Random(seed)
    parts = [Part(f"P{n}", dice.randrange(400, 2600) * MM, dice.randint(1, 4)) for n in range(6)]
    plan = solve(Job(parts, [Stock(6000 * MM)], Settings(max_stacks=3)), iterations=1)
    stock = Stock(6000 * MM, plan.bars, lot="H1"), Stock(6000 * MM, 1, lot="H2")
    plan = Plan(replace(plan.job, stock=stock), plan.steps)
    repaired = repair(plan, Progress().bend(plan))
    assert (repaired.lost, repaired.plan.pieces) == (0, plan.pieces)
    assert repaired.plan.bars <= plan.bars


def test_a_step_that_was_measured_is_still_no_more_than_its_fields():
    plan = small_plan()
    step = plan.steps[0]
    assert plan.rest(step) == 1400 * MM
    assert Step(**vars(step)) == pickle.loads(pickle.dumps(step)) == step
    assert pickle.dumps(step) == pickle.dumps(replace(step))


def test_steps_over_the_limit_are_refused_also_where_stacks_keep_their_places():
    plan = small_plan()
    job = replace(plan.job, settings=replace(plan.job.settings, max_stacks=1))
    with pytest.raises(PlanError, match="needs 2 stacks at once"):
        check(Plan(job, plan.steps, places=((0, 0), (1, 1))))


def test_a_plan_around_locks_keeps_a_bound_that_is_known():
    parts = [Part(f"P{n}", (3001 + n) * MM, 1) for n in range(3)]
    job = Job(parts, [Stock(6000 * MM)])
    locks, stop = [Lock(Step("", 0, 1, (Cut(0, 1),)), 0)], Event()
    stop.set()
    assert plan_around(job, locks, stop=stop, known_bound=Fraction(18_000)).proven_optimal
