import random
from dataclasses import replace
from datetime import timedelta
from fractions import Fraction
from itertools import pairwise

from cutstack_gui.reports.milestones import Milestone, milestones_of, place_flags
from cutstack_gui.reports.sheets import write_printout
from solver import Job, Part, Settings, Stock, Underway
from tests.reports.plans import MM, checked
from tests.reports.reading import page_texts
from tests.reports.urgent_jobs import MONDAY, dated_plan, one_a_step


def test_each_kind_of_work_has_its_last_step_unless_pieces_are_uncut():
    assert list(map(str, milestones_of(dated_plan()))) == [
        "Priority 2: complete after step 1",
        "Due 3 Mar 2031: complete after step 2",
        "Due 7 Mar 2031: 1 piece not cut",
        "Order Ames: 1 piece not cut",
        "Order W-9: complete after step 1",
        "Order W-10: complete after step 2",
    ]


def test_surplus_delays_nothing_and_work_that_is_cut_already_is_left_out():
    parts = [Part(name, 400 * MM, 1, order=name) for name in "ABC"]
    job = Job(parts, [Stock(1000 * MM)], Settings(surplus=Fraction(100)), Underway((0, 0, 1)))
    plan = checked(job, [(0, 1, [(0, 1)]), (0, 1, [(0, 1), (1, 1)])])
    assert [(m.name, m.step) for m in milestones_of(plan)] == [("Order A", 0), ("Order B", 1)]


def test_one_customer_and_one_date_for_the_whole_job_need_no_telling():
    assert milestones_of(one_a_step(3, order=lambda _: "W-1", due=lambda _: MONDAY)) == []


def test_flags_keep_apart_and_in_bounds_and_urgent_work_gets_room_first():
    dice = random.Random(0)
    for count in 2, 20, 200:
        xs = sorted(dice.uniform(0, 800) for _ in range(count))
        poles = [(x, [Milestone(f"Work {at}", at == count - 1, at)]) for at, x in enumerate(xs)]
        flags = sorted(place_flags(poles, 0, 800, lambda t: 8 * len(t) + 10), key=lambda f: f.left)
        assert all(a.left + a.width < b.left for a, b in pairwise(flags))
        assert all(0 <= f.left <= 800 - f.width for f in flags)
        assert [f.pole for f in flags if f.urgent] == xs[-1:]
        assert len(flags) >= min(count, 5)


def printed(plan, folder):
    write_printout(plan, folder / "sheets.pdf", title="Job")
    return page_texts(folder / "sheets.pdf")


def test_the_sheets_list_the_work_and_tell_it_at_its_step(tmp_path):
    pages = printed(dated_plan(), tmp_path)
    assert "When the work is complete" in pages[0]
    assert "Due 3 Mar 2031 2 " in pages[0]
    assert "Due 7 Mar 2031 1 piece not cut" in pages[0]
    second, third = " ".join(pages).split("Step 2 1 bar")[1].split("Step 3 1 bar")
    assert "Complete after this step: Due 3 Mar 2031, Order W-10" in second
    assert "Complete after" not in third


def test_two_hundred_dates_are_listed_at_the_end(tmp_path):
    plan = one_a_step(200, due=lambda at: MONDAY + timedelta(at))
    pages = printed(plan, tmp_path)
    assert "And 190 more lines" in pages[0]
    end = " ".join(pages).rsplit("When the work is complete", 1)[1].replace(" ", "")
    assert [
        m for m in milestones_of(plan) if f"{m.name}{m.step + 1}".replace(" ", "") not in end
    ] == []


def test_an_order_that_merely_has_customers_gets_no_section(tmp_path):
    plan = one_a_step(2, order=lambda at: f"W-{at}")
    text = " ".join(printed(plan, tmp_path))
    assert "When the work" not in text
    assert "Order W-0: complete after step 1" in text
    parts = [replace(part, order="") for part in plan.job.parts]
    plain = replace(plan, job=replace(plan.job, parts=parts))
    assert "omplete after" not in " ".join(printed(plain, tmp_path))


def test_a_customer_is_named_on_a_flag_only_where_no_date_needs_the_room():
    def texts(*xs):
        poles = [
            (x, [Milestone(f"Due {at}", True, at), Milestone("Order Miller", False, at)])
            for at, x in enumerate(xs)
        ]
        return [flag.text for flag in place_flags(poles, 0, 800, lambda t: 8 * len(t) + 10)]

    assert texts(60, 120, 180, 240) == ["Due 0", "Due 1", "Due 2", "Due 3, Order Miller"]
    assert texts(200, 400) == ["Due 0, Order Miller", "Due 1, Order Miller"]
