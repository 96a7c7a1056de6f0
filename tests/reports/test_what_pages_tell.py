"""All that a page tells the sawyer counts when it changes, not only the cuts."""

from dataclasses import replace

import pytest

from cutstack_gui.cutting import Progress
from cutstack_gui.cutting.changed_pages import changed_pages
from cutstack_gui.cutting.printed_sheets import SheetChoices
from cutstack_gui.cutting.repair import repair
from cutstack_gui.reports.sheets import lay_out
from solver import Cut, Job, Part, Plan, Settings, Step, Stock
from tests.cutting.plans import MM, small_plan


def test_a_page_that_calls_an_order_complete_too_early_has_changed():
    lengths = [600, *range(1902, 1920), 1750]
    parts = [
        Part(f"Shelf {n}", length * MM, 6, order="W-17" if n <= 8 else "W-18")
        for n, length in enumerate(lengths, 1)
    ]
    job = Job(parts, [Stock(6000 * MM)], Settings(max_stacks=2))
    plan = Plan(job, tuple(Step("", 0, 2, (Cut(part, 3),)) for part in range(20)))
    printed = lay_out(plan, "", SheetChoices()).record
    page_of = {
        s.instruction.number: page.name for page in printed.sets[0].pages for s in page.steps
    }
    repaired = repair(plan, Progress(bars=4).spoil(0))
    assert repaired.replacements[0].step == repaired.plan.setups - 1
    assert changed_pages(printed, repaired.plan).replace == ("1", page_of["8"], page_of["20"])


@pytest.mark.parametrize("edit", ["a detail", "the offcut"])
def test_another_detail_or_a_shorter_offcut_changes_the_page(edit):
    plan = small_plan()
    job, printed = plan.job, lay_out(plan, "", SheetChoices(details=("Colour",))).record
    if edit == "a detail":
        rail = replace(job.parts[0], details={"Colour": "RAL 9010"})
        job = replace(job, parts=(rail, *job.parts[1:]))
    else:
        job = replace(job, settings=replace(job.settings, trim_end=200 * MM))
    assert not changed_pages(printed, plan)
    assert changed_pages(printed, Plan(job, plan.steps)).replace
