from dataclasses import replace

import pytest
from PySide6.QtGui import QColor

from cutstack_gui.reports.painting.palette import COLOURS, ink_on, part_colours, tint
from solver import Job, Part, Stock


def job_of(materials):
    return Job([Part("", 10**9, 1, material) for material in materials], [Stock(6 * 10**9)])


@pytest.mark.parametrize("group", ["a", "ab", "abc", "abcd", "aabbcc", "abcdefghijklm"])
def test_a_material_repeats_a_colour_only_when_it_has_had_them_all(group):
    materials = group * 30
    colours = part_colours(job_of(materials))
    for material in group:
        own = [colour for colour, its in zip(colours, materials, strict=True) if its == material]
        assert sorted(own[: len(COLOURS)]) == sorted(COLOURS)


def test_a_short_order_has_no_colour_twice():
    assert part_colours(job_of("aabbccaabbcc")) == COLOURS


def test_added_parts_leave_the_others_their_colours():
    job = job_of("aabbcc" * 4)
    longer = replace(job, parts=job.parts + job.parts[:3])
    assert part_colours(longer)[:-3] == part_colours(job)


def luminance(colour):
    shares = QColor(colour).getRgbF()[:3]
    linear = [s / 12.92 if s <= 0.04045 else ((s + 0.055) / 1.055) ** 2.4 for s in shares]
    return 0.2126 * linear[0] + 0.7152 * linear[1] + 0.0722 * linear[2]


@pytest.mark.parametrize("colour", COLOURS)
def test_text_has_enough_contrast_on_every_colour(colour):
    dark, light = sorted(map(luminance, (colour, ink_on(colour))))
    assert (light + 0.05) / (dark + 0.05) >= 4.5
    assert ink_on(tint(colour)) == "#000000"
