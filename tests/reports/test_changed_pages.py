import json
import random
import re
from dataclasses import replace

import pytest

from cutstack_gui.cutting import Progress, amended, carry_over, job_to_plan, position, step_text
from cutstack_gui.cutting.carrying_on import last_number_begun, numbered_on
from cutstack_gui.cutting.changed_pages import ChangedPages, changed_pages
from cutstack_gui.cutting.printed_sheets import SheetChoices, SheetLayout
from cutstack_gui.cutting.repair import repair
from cutstack_gui.i18n import Language, use_language
from cutstack_gui.reports.painting.pages import write_pdf
from cutstack_gui.reports.phrases import finish_cue
from cutstack_gui.reports.plan_id import plan_id
from cutstack_gui.reports.sheets import lay_out, replacement_pages
from cutstack_gui.storage.printed_sheets_format import sheets_from_json, sheets_to_json
from cutstack_gui.storage.versions import NewerVersionError
from solver import Cut, Job, Part, Plan, Stock, Uncut, UncutReason, place_name, solve
from tests.reports.plans import MM, chain, checked, nested, replanned, workshop
from tests.reports.reading import page_texts


def record(plan, earlier=None, **choices):
    return lay_out(plan, "Job", SheetChoices(**choices), earlier=earlier).record


def names(printed):
    return [page.name for page in printed.sets[0].pages]


def page_with(printed, number):
    pages = printed.sets[0].pages
    return next(p.name for p in pages if any(s.instruction.number == number for s in p.steps))


def posts(steps=20, materials=("Oak",)):
    """Each step cuts a part of its own from three bars, and leaves room for one more piece."""
    parts = [
        Part(f"Post {at}", (1500 + at) * MM, 6, materials[at * len(materials) // steps])
        for at in range(steps)
    ]
    return checked(Job(parts, [Stock(6000 * MM)]), [(0, 3, [(at, 2)]) for at in range(steps)])


def with_steps(plan, at, *steps):
    """These in place of one step. The others keep their numbers."""
    own = [amended(step, number=step_text(plan, k)) for k, step in enumerate(plan.steps)]
    return replace(plan, steps=(*own[:at], *steps, *own[at + 1 :]))


def split(plan, at, bars):
    """Each of the step's bars becomes a step."""
    step, number = plan.steps[at], step_text(plan, at)
    letters = ["", *"abcdefgh"][:bars]
    return with_steps(plan, at, *(amended(step, repeat=1, number=number + s) for s in letters))


@pytest.fixture
def texts(tmp_path):
    def read(printout):
        write_pdf(printout, tmp_path / "pages.pdf")
        return page_texts(tmp_path / "pages.pdf")

    return read


@pytest.mark.parametrize("plan", [chain(9), workshop(), nested(), replanned()])
def test_cutting_changes_no_page(plan):
    printed = record(plan)
    use_language(Language(lambda text, n: text.upper() if "{" not in text else None, ",", "."))
    assert not any(changed_pages(printed, plan, bars) for bars in range(plan.bars + 1))


def test_the_plan_for_what_is_left_changes_no_page_whatever_its_id():
    plan = chain(9)
    printed = record(plan)
    for bars in range(1, plan.bars, 4):
        rest = repair(plan, Progress(bars)).plan
        assert plan_id(rest) != plan_id(plan)
        assert changed_pages(printed, rest, 0) == ChangedPages()


def test_sorting_the_order_changes_no_page():
    plan = posts()
    job = replace(plan.job, parts=plan.job.parts[::-1], stock=(Stock(MM), *plan.job.stock))
    steps = [replace(s, stock=1, cuts=(Cut(19 - s.cuts[0].part, 2),)) for s in plan.steps]
    assert not changed_pages(record(plan), Plan(job, tuple(steps)), 0)


def test_a_piece_in_a_rest_changes_one_page_and_an_added_bar_page_one_too(texts):
    plan = posts()
    printed = record(plan)
    rest = repair(plan, Progress(28).spoil(9)).plan
    page = page_with(printed, "10")
    assert changed_pages(printed, rest, 0) == ChangedPages((page,))
    reprint = replacement_pages(printed, rest, "Job")
    text = " ".join(texts(reprint.printout))
    assert f"Replaces page {page} of plan {plan_id(plan)}" in text
    assert f"Plan {plan_id(rest)} · Page {page} of {len(names(printed))}" in text
    assert re.search("Step 10 1 more bar of 6000 mm · Oak 1 of 2 already cut.*Step 10a", text)
    assert "Step 9 " not in text
    assert not changed_pages(reprint.printout.record, rest, 0)
    bent = repair(plan, Progress(28).bend(plan)).plan
    assert changed_pages(printed, bent, 0) == ChangedPages(("1",))


@pytest.mark.parametrize(
    "change",
    [
        lambda job: {"stock": (replace(job.stock[0], lot="H7"),)},
        lambda job: {"settings": replace(job.settings, kerf=MM)},
        lambda job: {"settings": replace(job.settings, min_offcut=MM)},
        lambda job: {"parts": [replace(part, length=part.length + 1) for part in job.parts]},
    ],
)
def test_where_all_has_changed_it_is_the_whole_new_printout(change, texts):
    plan = posts()
    printed, new = record(plan), replace(plan, job=replace(plan.job, **change(plan.job)))
    assert changed_pages(printed, new, 0) == ChangedPages(tuple(names(printed)), (), True)
    reprint = replacement_pages(printed, new, "Job")
    assert reprint.printout.record == record(new)
    assert f"Replaces all pages of plan {plan_id(plan)}" in texts(reprint.printout)[0]


def test_a_new_printout_has_the_bars_that_are_cut_ticked_off(texts):
    plan = posts(2)
    new = replace(plan, job=replace(plan.job, settings=replace(plan.job.settings, kerf=MM)))
    text = " ".join(texts(replacement_pages(record(plan), new, "Job", 4).printout))
    assert re.search("3 bars of .* 3 of 3 already cut.* 2 more bars of .* 1 of 3 already cut", text)


def test_another_place_or_count_changes_its_page():
    plan = posts()
    printed, page = record(plan), (page_with(record(plan), "10"),)
    elsewhere = replace(plan, places=tuple((part, int(part == 9)) for part in range(20)))
    assert changed_pages(printed, elsewhere, 0).replace == page
    fuller = with_steps(plan, 9, amended(plan.steps[9], cuts=(Cut(9, 3),)))
    assert changed_pages(printed, fuller, 0).replace == page
    assert not changed_pages(printed, fuller, 30)


def test_overflow_gets_lettered_pages_which_can_go_again(texts):
    plan = posts()
    printed = record(plan)
    page = page_with(printed, "10")
    longer = split(plan, 9, 3)
    reprint = replacement_pages(printed, longer, "Job")
    first, second = texts(reprint.printout)
    assert f"then {page}a" in first
    assert f"New page: put it after page {page}" in second
    in_hand = reprint.printout.record
    assert names(in_hand) == sorted([*names(printed), f"{page}a"])

    at = [step_text(longer, k) for k in range(longer.setups)].index("9")
    longest = split(longer, at, 3)
    assert changed_pages(in_hand, longest, 0).replace == (page,)
    again = replacement_pages(in_hand, longest, "Job").printout.record
    assert names(again) == sorted(set(names(again)))
    assert not changed_pages(again, longest, 0)

    back = replacement_pages(in_hand, plan, "Job")
    assert (back.throw_away, names(back.printout.record)) == ((f"{page}a",), names(printed))
    assert f"Replaces pages {page} to {page}a" in texts(back.printout)[0]


def test_a_page_whose_steps_were_given_up_is_thrown_away():
    plan = posts()
    printed = record(plan)
    last = printed.sets[0].pages[-1]
    left = 20 - len(last.steps)
    job = replace(plan.job, parts=plan.job.parts[:left])
    assert changed_pages(printed, Plan(job, plan.steps[:left]), 0)[:2] == (("1",), (last.name,))


def test_a_run_that_was_given_up_halfway_is_not_taken_for_cut():
    plan = posts()
    printed = record(plan)
    page = printed.sets[0].pages[1]
    number = int(page.steps[-1].instruction.number)
    rest = repair(plan, Progress(3 * number - 1)).plan
    assert page.name in changed_pages(printed, replace(rest, steps=rest.steps[1:]), 0).throw_away


def test_a_long_list_of_what_is_not_cut_changes_the_last_page_too(texts):
    plan = posts()
    beams = [Part(f"Beam {at}", 7000 * MM, 1, "Oak") for at in range(12)]
    job = replace(plan.job, parts=(*plan.job.parts, *beams))
    new = Plan(job, plan.steps, tuple(Uncut(20 + k, 1, UncutReason.TOO_LONG) for k in range(12)))
    printed = record(plan)
    assert changed_pages(printed, new, 0).replace == ("1", names(printed)[-1])
    assert "Beam 11" in texts(replacement_pages(printed, new, "Job").printout)[-1]


def test_a_step_that_is_longer_than_a_page_is_replaced_whole():
    plan = chain(2, places=50)
    printed = record(plan)
    pages = printed.sets[0].pages
    start = names(printed).index(page_with(printed, "2"))
    turned = with_steps(plan, 1, replace(plan.steps[1], cuts=plan.steps[1].cuts[::-1]))
    assert pages[start + 1].continued
    assert set(names(printed)[start:]) <= set(changed_pages(printed, turned, 0).replace)


def test_a_job_that_is_printed_material_by_material(texts):
    plan = posts(24, ("Oak", "Ash", "Elm"))
    printed = record(plan, record(plan, materials=frozenset({"Oak"})), materials=frozenset({"Ash"}))
    assert not changed_pages(printed, split(plan, 20, 3), 0)
    new = split(plan, 8, 3)
    (name,) = changed_pages(printed, new, 0).replace
    assert name.endswith(" (Ash)")
    reprint = replacement_pages(printed, new, "Job").printout
    assert all("Only Ash" in text and "Oak" not in text for text in texts(reprint))
    assert reprint.record.sets[0] == printed.sets[0]
    assert len(record(new, printed, materials=frozenset({"Ash", "Elm"})).sets) == 2
    assert len(record(new, printed).sets) == 1


@pytest.mark.parametrize("seed", range(6))
def test_after_any_repairs_the_paper_in_hand_tells_the_plan(seed, texts):
    chance, compact = random.Random(seed), seed % 2
    plan, progress = chain(34 if compact else 14, 3, seed), Progress()
    order, layout = plan.job, SheetLayout.COMPACT if compact else SheetLayout.FULL
    first = lay_out(plan, "Job", SheetChoices(layout=layout))
    printed, in_hand = first.record, dict(zip(names(first.record), texts(first), strict=True))
    for _ in range(4):
        progress = replace(progress, bars=chance.randint(1, max(1, plan.bars // 4)))
        cut = chance.choice(plan.steps[position(plan, progress.bars - 1).step].cuts)
        progress = progress.bend(plan) if chance.random() < 0.2 else progress.spoil(cut.part)
        new = repair(plan, progress).plan
        if chance.random() < 0.15:
            new = solve(job_to_plan(order, plan, progress), iterations=1)
            new = numbered_on(new, last_number_begun(plan, progress))
        plan, progress = new, carry_over(plan, progress)
        reprint = replacement_pages(printed, plan, "Job")
        assert bool(changed_pages(printed, plan, 0).replace) == bool(reprint.printout.page_count)
        for text in texts(reprint.printout) if reprint.printout.page_count else ():
            in_hand[re.findall(r"· Page (\w+) of", text)[-1]] = text
        printed = sheets_from_json(json.loads(json.dumps(sheets_to_json(reprint.printout.record))))
        assert not changed_pages(printed, plan, 0)
        assert_tells(plan, " ".join(in_hand[name] for name in names(printed)), compact)


def assert_tells(plan, paper, compact):
    pieces = re.split(r"\b(\d+[a-z]?) \d+ (?:more )?bars? of ", paper)
    told = list(zip(pieces[1::2], pieces[2::2], strict=True))[-plan.setups :]
    assert [number for number, _ in told] == [step_text(plan, at) for at in range(plan.setups)]
    for step, (_, text) in zip(plan.steps, told, strict=True):
        for cut in step.cuts:
            part, place = plan.job.parts[cut.part], place_name(plan.stack_for(cut.part).place)
            length = f"{part.length // MM} mm"
            in_full = f"{place} {part.label} {part.order} {length} {cut.count} "
            assert (f"{place} {cut.count} × {length} {part.label}" if compact else in_full) in text
    for stack in plan.stacks:
        short = f"Count {stack.pieces}, clear {place_name(stack.place)}"
        assert (short if compact else finish_cue(plan, stack)) in told[stack.last][1]
    assert sum(text.lower().count("clear ") for _, text in told[1:]) <= len(plan.stacks)


@pytest.mark.parametrize("plan", [workshop(), nested(), replanned()])
def test_the_record_is_stored_whole(plan):
    some = {"materials": frozenset(plan.job.materials[:1]), "details": ("Floor",), "costs": False}
    printed = record(plan, record(plan), layout=SheetLayout.COMPACT, paper="Letter", **some)
    assert sheets_from_json(json.loads(json.dumps(sheets_to_json(printed)))) == printed


@pytest.mark.parametrize(
    ("old", "new"),
    [('"name": "1"', '"name": "x"'), ('"bars": 3', '"bars": true'), ('["Oak", 6', "[7, 6")],
)
def test_a_damaged_record_is_refused(old, new):
    text = json.dumps(sheets_to_json(record(workshop())))
    with pytest.raises(ValueError, match="printed sheets is damaged"):
        sheets_from_json(json.loads(text.replace(old, new)))
    with pytest.raises(NewerVersionError):
        sheets_from_json({"format": 99})
