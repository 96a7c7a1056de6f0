from dataclasses import replace
from fractions import Fraction

import pytest

from cutstack_gui.reports import phrases
from cutstack_gui.reports.figures import bars_to_fetch, is_priced
from cutstack_gui.reports.plan_id import plan_id
from cutstack_gui.reports.uncut import uncut_reason
from solver import Job, Part, Settings, StackBy, Stock, Uncut, UncutReason
from tests.reports.plans import MM, checked, inch_job, nothing_fits, one_part, replanned, workshop


def test_cues():
    plan = workshop()
    rail = plan.stack_for(0)
    assert phrases.start_cue(plan, rail) == "Start a stack at B: Rail, 24 pieces"
    assert phrases.finish_cue(plan, rail) == "B is complete: count 24 and clear it"


def test_a_label_that_is_a_number_is_not_taken_for_a_count():
    plan = one_part(Part("1", 900 * MM, 3), 3)
    assert phrases.start_cue(plan, plan.stacks[0]) == "Start a stack at A: Part 1, 3 pieces"


@pytest.mark.parametrize(
    "label", ["12.5", "3/4", "2x4", "2 × 4", "100 mm", "100mmx50mm", "4' 7\"", "½", "x2", "3 pcs"]
)
def test_a_name_that_looks_like_a_size_is_quoted(label):
    job = one_part(Part(label, 900 * MM, 3), 3).job
    assert (phrases.part_name(job, 0), phrases.part_label(job, 0)) == (f"Part “{label}”", label)


@pytest.mark.parametrize("label", ["M12", "2A", "Ø12", "2x4 stud", "100 mm rail", "x", "窗框 2"])
def test_other_names_stay_as_they_are(label):
    assert phrases.part_name(one_part(Part(label, 900 * MM, 3), 3).job, 0) == label


def test_a_numbered_part_is_told_from_the_unnamed_one_on_that_line():
    job = Job([Part(label, MM, 1) for label in ("2", "", "1", "9" * 5000)], [Stock(MM)])
    names = [phrases.part_name(job, part) for part in range(4)]
    assert names == ["Part “2”", "Part 2", "Part 1", "Part " + "9" * 5000]


def test_cues_after_replanning():
    plan = replanned()
    rail = plan.stack_for(0)
    assert phrases.start_cue(plan, rail) == "Keep the stack at C: Rail, 10 of 24 already there"
    assert phrases.finish_cue(plan, rail) == "C is complete: count 24 and clear it"
    assert phrases.clearing_cues(plan) == ["First clear A: Stile gets no more pieces"]


@pytest.mark.parametrize(
    ("stack_by", "name", "missing"),
    [
        (StackBy.PART, "Part 1", 1),
        (StackBy.LENGTH, "Oak, 900 mm", 3),
        (StackBy.ORDER, "Order 7", 3),
    ],
)
def test_a_stack_that_is_short_is_not_called_complete(stack_by, name, missing):
    parts = [Part(" ", 900 * MM, 3, "Oak", "7"), Part("Leg", 900 * MM, 2, "Oak", "7")]
    job = Job(parts, [Stock(2000 * MM, 1)], Settings(stack_by=stack_by))
    uncut = [Uncut(0, 1, UncutReason.STOCK_USED_UP), Uncut(1, 2, UncutReason.STOCK_USED_UP)]
    plan = checked(job, [(0, 1, [(0, 2)])], uncut)
    assert phrases.stack_name(plan, plan.stacks[0]) == name
    cue = phrases.finish_cue(plan, plan.stacks[0])
    assert cue == f"A gets no more: count 2 and clear it ({missing} not cut)"


def test_too_long_says_what_would_fit():
    plan = workshop()
    assert uncut_reason(plan, plan.uncut[0]).endswith("At most 4985 mm fits.")


def test_the_verdict_never_claims_more_than_is_proven():
    plan = inch_job()
    assert phrases.bound_verdict(plan) == phrases.bound_verdict(nothing_fits()) == ""
    assert phrases.bound_verdict(replace(plan, cost_bound=plan.cost)) == "Least material possible"
    nearly = replace(plan, cost_bound=plan.cost - Fraction(1, 100))
    assert phrases.bound_verdict(nearly) == "At most 0.1% above the least material possible"
    assert phrases.bound_verdict(workshop()) == "At most 12.0% above the lowest cost possible"


def test_bars_to_fetch_join_equal_lines_and_keep_offcuts_apart():
    stock = [Stock(900, 1, Fraction(1), offcut=True), Stock(900, 1, Fraction(5)), Stock(900)]
    job = Job([Part("Leg", 800, 4)], stock)
    plan = checked(job, [(0, 1, [(0, 1)]), (1, 1, [(0, 1)]), (2, 2, [(0, 1)])])
    assert [(fetch.offcut, fetch.bars) for fetch in bars_to_fetch(plan)] == [(False, 3), (True, 1)]
    assert not is_priced(plan)
    assert is_priced(workshop())


def test_the_id_follows_the_cutting_and_nothing_else():
    plan = workshop()
    # Printed sheets must still match their job after an upgrade.
    assert plan_id(plan) == plan_id(replace(plan, cost_bound=Fraction(0))) == "4J8-B3D"
    assert plan_id(replace(plan, steps=plan.steps[::-1])) != plan_id(plan)
    wider = replace(plan.job, settings=replace(plan.job.settings, kerf=4 * MM))
    assert plan_id(replace(plan, job=wider)) != plan_id(plan)
