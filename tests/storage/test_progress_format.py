import copy
import json
from dataclasses import replace
from fractions import Fraction
from pathlib import Path

import pytest

from cutstack_gui.cutting import Progress, carry_over, check_progress, job_to_plan
from cutstack_gui.storage.progress_format import progress_from_json, progress_to_json
from solver import Stock
from tests.cutting.plans import MM, small_plan

SAMPLE = json.loads((Path(__file__).parent / "samples" / "progress-1.json").read_text("utf-8"))
PLAN = small_plan()
PLAN = replace(PLAN, job=replace(PLAN.job, stock=(Stock(6000 * MM, 9, Fraction(85, 2), "Alu"),)))
PROGRESS = carry_over(PLAN, Progress(2)).bend(PLAN).step_done(PLAN).spoil(1, 2)


def test_format_1_still_opens():
    assert progress_from_json(SAMPLE) == PROGRESS


@pytest.mark.parametrize("progress", [Progress(), PROGRESS])
def test_progress_survives_saving(progress):
    assert progress_from_json(json.loads(json.dumps(progress_to_json(progress)))) == progress


def places_in(data, path=()):
    yield path
    if isinstance(data, dict | list):
        for key in data if isinstance(data, dict) else range(len(data)):
            yield from places_in(data[key], (*path, key))


@pytest.mark.parametrize("wrong", [None, -1, 0, 99, 1.5, True, "x", [], [1, 0], {}, 10**30])
def test_damage_anywhere_is_refused_or_harmless(wrong):
    refused = 0
    for path in places_in([SAMPLE]):
        holder = data = [copy.deepcopy(SAMPLE)]
        for key in path[:-1]:
            holder = holder[key]
        holder[path[-1] if path else 0] = wrong
        try:
            progress = progress_from_json(data[0])
            check_progress(PLAN, progress)
        except ValueError as error:
            assert "already cut" in str(error)
            refused += 1
        else:
            job_to_plan(PLAN.job, PLAN, progress)
    assert refused > 30
