"""Twice the materials must take about twice the work. Lines run are counted, not seconds."""

import random
import string
import sys
from dataclasses import replace

import pytest

from cutstack_gui.draft.draft import Draft
from cutstack_gui.draft.known_materials import after_edit, for_new_order
from cutstack_gui.orders.materials.near_misses import near_misses
from solver import Job, Part
from tests.rows import material_row

MM = 10**6


def names(count, seed=0):
    dice = random.Random(seed)
    return ["".join(dice.choices(string.ascii_lowercase, k=9)) for _ in range(count)]


def lines_run(work, count):
    shop = [material_row(name, clamp=50 * MM, bars=(6000 * MM,)) for name in names(count)]
    order = Draft.of(Job([Part("", 900 * MM, 1, row.name) for row in shop], []))
    draft, lines, tracer = for_new_order(order, shop, has_stock=False), 0, sys.gettrace()

    def trace(*_):
        nonlocal lines
        lines += 1
        return trace

    sys.settrace(trace)
    try:
        work(draft, shop)
    finally:
        sys.settrace(tracer)
    return lines


@pytest.mark.parametrize(
    "work",
    [
        lambda draft, shop: list(draft.mistakes()),
        lambda draft, shop: after_edit(draft, replace(draft, parts=()), lambda: shop),
        lambda draft, shop: list(near_misses(names(len(shop), seed=1), shop)),
    ],
    ids=["checking", "deleting the parts", "near misses"],
)
def test_the_work_grows_with_the_table_and_not_with_its_square(work):
    assert lines_run(work, 200) < 2.3 * lines_run(work, 100)


@pytest.mark.parametrize("at", [0, 4, 8])
def test_a_slip_anywhere_in_a_name_is_found_among_many(at):
    shop = [material_row(name, kerf=MM) for name in names(500)]
    name = shop[7].name
    (miss,) = near_misses([name[:at] + name[at + 1 :]], shop)
    assert miss.row is shop[7]
