import copy
import json
from dataclasses import replace
from fractions import Fraction
from pathlib import Path

import pytest

from cutstack_gui.cutting import Progress, carry_over, check_progress, job_to_plan
from cutstack_gui.storage.progress_format import UPGRADES, progress_from_json, progress_to_json
from cutstack_gui.storage.versions import NewerVersionError
from solver import Stock
from tests.cutting.plans import MM, small_plan

SAMPLES = Path(__file__).parent / "samples"
SAMPLE = json.loads((SAMPLES / "progress-1.json").read_text("utf-8"))
PLAN = small_plan()
PLAN = replace(PLAN, job=replace(PLAN.job, stock=(Stock(6000 * MM, 9, Fraction(85, 2), "Alu"),)))
PROGRESS = carry_over(PLAN, Progress(2)).bend(PLAN).step_done(PLAN).spoil(1, 2)
# The first release did not keep the number of the last step.
IN_SAMPLE = replace(PROGRESS, earlier=replace(PROGRESS.earlier, last_step="0"))


def test_format_1_still_opens():
    assert progress_from_json(SAMPLE) == IN_SAMPLE


@pytest.mark.parametrize("progress", [Progress(), PROGRESS])
def test_progress_survives_saving(progress):
    assert progress_from_json(json.loads(json.dumps(progress_to_json(progress)))) == progress


def test_there_is_a_sample_of_each_format():
    formats = {json.loads(path.read_bytes())["format"] for path in SAMPLES.glob("progress-*.json")}
    assert formats == {1, *UPGRADES}


def test_an_older_format_is_upgraded_and_a_newer_one_refused(monkeypatch):
    with monkeypatch.context() as later_release:
        later_release.setitem(UPGRADES, max(UPGRADES, default=1) + 1, lambda d: d.update(marks=[]))
        assert progress_from_json(copy.deepcopy(SAMPLE)) == replace(IN_SAMPLE, events=())
        newer = progress_to_json(PROGRESS)
        assert progress_from_json(newer) == PROGRESS
    with pytest.raises(NewerVersionError):
        progress_from_json(newer)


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
        except NewerVersionError:
            assert path == (0, "format")
        except ValueError as error:
            assert "already cut" in str(error)
            refused += 1
        else:
            job_to_plan(PLAN.job, PLAN, progress)
    assert refused > 30
