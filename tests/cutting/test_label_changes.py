import json
import random
from collections import Counter
from dataclasses import replace
from itertools import groupby
from string import ascii_lowercase

import pytest

from cutstack_gui.cutting import Progress, amended, carry_over, job_to_plan
from cutstack_gui.cutting.label_changes import (
    LabelChanges,
    LabelComparison,
    assumed_labels,
    changed_labels,
)
from cutstack_gui.cutting.printed_labels import LabelKind, PrintedLabels
from cutstack_gui.cutting.repair import repair
from cutstack_gui.reports.labels.changes import label_changes_text, obsolete_lines
from cutstack_gui.reports.labels.contents import LabelContents
from cutstack_gui.storage.printed_labels_format import labels_from_json, labels_to_json
from cutstack_gui.storage.versions import NewerVersionError
from solver import Cut, Job, Part, Plan, Settings, Step, Stock, Turn, check
from tests.cutting.relabelling import new_labels, repaired, what_is_left
from tests.reports.plans import MM, chain, checked, nested, one_part

RAIL, STILE, TUBE = range(3)


def doors():
    parts = [
        Part("Rail", 1000 * MM, 14, "Oak"),
        Part("Stile", 2000 * MM, 2, "Oak"),
        Part("Tube", 1500 * MM, 2, "Steel"),
    ]
    job = Job(parts, [Stock(6000 * MM)], Settings(min_offcut=2500 * MM))
    return checked(job, [(0, 3, [(0, 4)]), (0, 1, [(0, 2), (1, 2)]), (0, 1, [(2, 2)])])


def everything(plan):
    return LabelComparison(PrintedLabels(), plan).with_all(list(LabelKind))


def stored(printed):
    return labels_from_json(json.loads(json.dumps(labels_to_json(printed))))


@pytest.mark.parametrize("plan", [doors(), nested(), chain(20)])
def test_labels_hold_for_their_own_plan_and_are_all_new_without_any(plan):
    assert stored(everything(plan)) == everything(plan)
    for cut in (0, 1, plan.bars):
        assert not changed_labels(everything(plan), plan, cut)
    none = PrintedLabels(kinds=frozenset(LabelKind))
    usual = [label for kind in LabelKind for label in LabelContents(plan, kind)]
    assert new_labels(none, plan) == usual


@pytest.mark.parametrize("bent", [False, True])
def test_one_spoiled_piece_is_one_new_label_each_time(bent):
    first = doors()
    progress = Progress(1).spoil(RAIL)
    second = repaired(first, progress := progress.bend(first) if bent else progress, RAIL, after=0)
    changes = changed_labels(assumed_labels(first), second, 0)
    assert changes == LabelChanges(new=1, new_steps=(1,))
    assert label_changes_text(changes, second) == "1 label is new (step 1a)."
    (label,) = new_labels(assumed_labels(first), second)
    assert (label.name, label.step, label.count) == ("Rail", "1a", "4 of 14")

    printed = stored(LabelComparison(assumed_labels(first), second).with_new())
    assert not changed_labels(printed, second, 0)
    # Undo brings back the first plan, with its one bar cut.
    assert changed_labels(printed, first, 1) == LabelChanges(obsolete=1, obsolete_steps=(1,))
    third = repaired(second, replace(carry_over(first, progress), bars=1).spoil(RAIL), RAIL, 2)
    assert [(each.step, each.count) for each in new_labels(printed, third)] == [("2a", "7 of 14")]
    assert changed_labels(assumed_labels(first), third, 0).new == 2


def test_a_spoiled_piece_that_had_a_bar_to_itself():
    first = one_part(Part("Beam", 5000 * MM, 3), 1)
    second = repaired(first, Progress(1).spoil(0), 0)
    assert changed_labels(assumed_labels(first), second, 0) == LabelChanges(1, 0, (1,))


def test_a_step_that_a_bent_bar_leaves_without_stock_loses_its_labels():
    job = Job([Part("Leg", 4000 * MM, 2), Part("Top", 5000 * MM, 1)], [Stock(6000 * MM, 3)])
    first = checked(job, [(0, 2, [(0, 1)]), (0, 1, [(1, 1)])])
    second = repair(first, Progress().bend(first)).plan
    assert changed_labels(assumed_labels(first), second, 0) == LabelChanges(0, 1, (), (2,))


def test_a_full_replan_throws_away_only_what_is_not_cut():
    first, progress = doors(), Progress(1).spoil(RAIL)
    rows = [(1, [(2, 2)]), (1, [(0, 6)]), (1, [(0, 5)]), (1, [(1, 2)])]
    second = checked(job_to_plan(first.job, first, progress), [(0, *row) for row in rows])
    steps = (amended(step, number=str(n)) for n, step in enumerate(second.steps, 2))
    second = replace(second, steps=tuple(steps))
    changes = changed_labels(assumed_labels(first), second, 0)
    assert label_changes_text(changes, second) == (
        "15 labels are new (steps 2–5). Throw away 14 printed labels (steps 1–3)."
    )
    assert changed_labels(assumed_labels(first), second, 2).new == 7


def test_the_order_may_be_sorted_and_edited_and_its_stock_replaced():
    first = doors()
    rail, stile, tube = first.job.parts
    parts = replace(tube, label="Pipe"), replace(stile, priority=1), replace(rail, quantity=15)
    job = replace(first.job, parts=parts, stock=(Stock(6500 * MM),))
    job = job_to_plan(job, first, Progress(3))
    second = checked(job, [(0, 1, [(2, 3), (1, 1)]), (0, 1, [(1, 1)]), (0, 1, [(0, 2)])])
    steps = map(lambda step, n: amended(step, number=n), second.steps, ("2", "2a", "3"))
    second = replace(second, steps=tuple(steps))
    assert not job.underway.taken
    comparison = LabelComparison(assumed_labels(first), second)
    assert obsolete_lines(comparison, job) == ["Step 3: 2 × Part “Tube”, 1500 mm, to A"]
    assert [each.name for each in new_labels(assumed_labels(first), second)] == [
        "Rail",
        "Pipe",
        "Pipe",
    ]


def test_only_what_was_printed_can_change():
    first = doors()
    second = replace(first, steps=first.steps[::-1])
    oak = LabelComparison(PrintedLabels(), first).with_all([LabelKind.PIECES], {"Oak"})
    assert {each.material for each in new_labels(oak, second)} == {"Oak"}
    both = stored(LabelComparison(oak, first).with_all([LabelKind.PIECES], {"Steel"}))
    assert changed_labels(both, second, 0) == changed_labels(assumed_labels(first), second, 0)
    steel_again = stored(LabelComparison(both, second).with_new(materials={"Steel"}))
    assert changed_labels(steel_again, second, 0) == changed_labels(oak, second, 0)
    with_stacks = LabelComparison(steel_again, second).with_all([LabelKind.STACKS])
    assert changed_labels(with_stacks, second, 0) == changed_labels(oak, second, 0)


def test_a_stack_keeps_its_label_until_its_count_changes_and_a_new_offcut_gets_one():
    first = doors()
    second = repaired(first, Progress(1).spoil(RAIL), RAIL, after=0)
    assert [(each.name, each.figure) for each in new_labels(everything(first), second)] == [
        ("Rail", "1000 mm"),
        ("Offcut", "5000 mm"),
    ]
    assert new_labels(everything(first), second)[1].count == "2 of 2"
    assert not changed_labels(everything(first), second, 0).obsolete
    more = replace(
        first.job, parts=(replace(first.job.parts[0], quantity=15), *first.job.parts[1:])
    )
    second = repaired(first, Progress(1), RAIL, after=0, job=more)
    assert "15 pieces" in [each.count for each in new_labels(everything(first), second)]
    comparison = LabelComparison(everything(first), second)
    assert obsolete_lines(comparison, second.job) == ["Stack at A, 14 pieces"]


def test_a_million_labels_cost_no_more_than_their_steps():
    first = one_part(Part("Peg", 50 * MM, 10**6), 10)
    second = repaired(first, Progress(50_000).spoil(0), 0)
    assert len(json.dumps(labels_to_json(assumed_labels(first)))) < 1000
    (label,) = new_labels(assumed_labels(first), second)
    assert label.count == "500,000 of 1,000,000"


def random_plan(chance):
    steps, made = [], Counter()
    for _ in range(chance.randint(2, 5)):
        parts = [chance.randrange(3) for _ in range(chance.randint(1, 5))]
        turns = tuple(chance.choice([Turn.NONE, Turn.UPSIDE_DOWN]) for _ in parts)
        cuts = tuple(Cut(part, len(list(same))) for part, same in groupby(parts))
        steps.append(Step("", 0, chance.randint(1, 4), cuts, turns if any_turn(turns) else ()))
        made.update(parts * steps[-1].repeat)
    parts = [Part(f"P{i}", 1100 * MM, made[i], left=45) for i in range(3) if made[i]]
    if len(parts) < 3:
        return random_plan(chance)
    check(plan := Plan(Job(parts, [Stock(6000 * MM)], Settings(turn=True)), tuple(steps)))
    return plan


def any_turn(turns):
    return set(turns) != {Turn.NONE}


@pytest.mark.parametrize("seed", range(30))
def test_the_box_at_the_saw_always_holds_one_label_for_each_piece(seed):
    def face(label):
        return label.name, label.turn, label.place, label.step.rstrip(ascii_lowercase)

    chance = random.Random(seed)
    plan, progress = random_plan(chance), Progress()
    printed, box = assumed_labels(plan), list(LabelContents(plan, LabelKind.PIECES))
    while plan.bars > 1:
        progress = replace(progress, bars=chance.randint(1, min(3, plan.bars - 1)))
        left = sum(step.repeat * step.pieces_per_bar for step in what_is_left(plan, progress))
        cut = list(LabelContents(plan, LabelKind.PIECES))[:-left]
        for piece in cut:
            box.remove(next(label for label in box if face(label) == face(piece)))
        part = int(chance.choice(cut).name[1])
        progress = progress.spoil(part)
        if chance.random() < 0.3:
            progress = progress.bend(plan)
        plan, progress = repair(plan, progress).plan, carry_over(plan, progress)
        needed = Counter(map(face, LabelContents(plan, LabelKind.PIECES)))
        waste = Counter(map(face, box)) - needed
        changes = changed_labels(printed, plan, 0)
        assert changes == LabelComparison(printed, plan).changes()
        assert (changes.new - changes.obsolete, changes.obsolete) == (1, waste.total())
        for each in waste.elements():
            box.remove(next(label for label in reversed(box) if face(label) == each))
        box += new_labels(printed, plan)
        assert Counter(map(face, box)) == needed
        assert len({(label.name, label.count.split()[0]) for label in box}) == len(box)
        printed = stored(LabelComparison(printed, plan).with_new())
        if chance.random() < 0.25:
            break


def test_a_damaged_or_newer_record_is_refused():
    text = json.dumps(labels_to_json(everything(doors())))
    for old, new in [('"part": 0', '"part": 9'), ('"90"', '"1/0"'), ("[1, 0, 12", "[1, 0, 0")]:
        assert old in text
        with pytest.raises(ValueError, match="damaged"):
            labels_from_json(json.loads(text.replace(old, new)))
    with pytest.raises(NewerVersionError):
        labels_from_json({"format": 2})
