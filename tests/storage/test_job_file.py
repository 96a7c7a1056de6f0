import errno
import json
import os
import random
from dataclasses import replace
from datetime import date
from fractions import Fraction
from pathlib import Path

import pytest
from hypothesis import HealthCheck, given, settings
from hypothesis import strategies as st

from cutstack_gui.cutting import Progress, bars_before, carry_over, is_locked, step_number
from cutstack_gui.cutting.changed_pages import changed_pages
from cutstack_gui.cutting.label_changes import changed_labels
from cutstack_gui.draft.draft import Draft
from cutstack_gui.draft.fields import (
    AmountField,
    ChoiceField,
    DateField,
    DetailsField,
    TextField,
    TickField,
    Unread,
)
from cutstack_gui.draft.material_fields import LengthsField, WeightField, WordField
from cutstack_gui.draft.rows import Table
from cutstack_gui.draft.schema import SETTING_FIELDS
from cutstack_gui.files import FileError
from cutstack_gui.storage import job_file
from cutstack_gui.storage.job_file import FORMAT, JobFileError, SavedJob, open_job, save_job
from cutstack_gui.storage.on_paper import OnPaper
from solver import Job, Part, Settings, Stock, check, solve
from tests.rows import part_row, stock_row

MM = 10**6
SAMPLES = Path(__file__).parent / "samples"
SAMPLE = SAMPLES / "format-1.cutstack"
quickly = settings(
    derandomize=True, max_examples=60, deadline=None, suppress_health_check=list(HealthCheck)
)
texts = st.text(st.characters(), max_size=6)


def cells(field):
    if isinstance(field, TextField):
        return st.just(field.default) | texts
    if isinstance(field, TickField):
        return st.booleans()
    if isinstance(field, WordField):
        return st.sampled_from([None, *field.values]) | texts.map(Unread)
    if isinstance(field, LengthsField):
        return st.none() | st.lists(st.integers(1, 10**12), min_size=1).map(tuple)
    if isinstance(field, WeightField):
        return st.none() | st.fractions(1, 1000, max_denominator=10**6)
    if isinstance(field, ChoiceField):
        return st.sampled_from(list(field.choices))
    if isinstance(field, DateField):
        return st.none() | st.dates() | texts.map(Unread)
    if isinstance(field, DetailsField):
        pairs = st.dictionaries(texts, texts.filter(str.strip), max_size=2)
        return pairs.map(lambda details: tuple(details.items()))
    if isinstance(field, AmountField):
        numbers = st.fractions(field.least, field.most, max_denominator=10**6)
    else:
        numbers = st.integers(field.least, field.most)
    return st.just(field.default) | numbers | st.builds(Unread, texts)


@st.composite
def drafts(draw):
    draft = Draft()
    for field in SETTING_FIELDS:
        if not isinstance(value := draw(cells(field)), Unread):
            draft = draft.with_setting(field.name, value)
    for table in Table:
        rows = st.lists(st.tuples(*map(cells, table.columns)).map(table.row), max_size=4)
        draft = draft.with_rows(table, draw(rows))
    return draft


@quickly
@given(drafts())
def test_any_order_survives_saving_mistakes_and_all(tmp_path, draft):
    saved = SavedJob(draft, "job")
    save_job(saved, tmp_path / "job.cutstack")
    assert open_job(tmp_path / "job.cutstack") == saved


def test_a_mistyped_setting_survives_saving(tmp_path):
    save_job(SavedJob(Draft().with_setting("kerf", Unread("3..2"))), tmp_path / "job.cutstack")
    assert open_job(tmp_path / "job.cutstack").draft.setting("kerf") == Unread("3..2")


@pytest.mark.parametrize("seed", range(8))
def test_a_job_survives_saving_at_any_point_of_cutting(tmp_path, seed):
    dice = random.Random(seed)
    parts = [
        Part(f"P{i}", dice.randrange(300, 7000) * MM, dice.randint(1, 9), dice.choice("ab"))
        for i in range(6)
    ]
    stock = [Stock(6000 * MM), Stock(2500 * MM, 2, Fraction(1000, 3), "a", offcut=True)]
    job = Job(parts, stock, Settings(kerf=3 * MM, max_stacks=3, min_offcut=400 * MM))
    saved = SavedJob(Draft.of(job), "job")
    for _ in range(3):
        plan = solve(saved.job(), iterations=1)
        progress = replace(carry_over(saved.plan, saved.progress), bars=plan.bars // 2)
        saved = replace(saved, plan=plan, progress=progress)
        save_job(saved, tmp_path / "job.cutstack")
        opened = open_job(tmp_path / "job.cutstack")
        assert opened == saved
        assert opened.job() == saved.job()


def test_there_is_a_sample_of_each_format():
    formats = {json.loads(path.read_bytes())["format"] for path in SAMPLES.glob("*.cutstack")}
    assert formats == set(range(1, FORMAT + 1))


def test_format_1_still_opens():
    saved = open_job(SAMPLE)
    assert saved.job_id == "6f1d2c3e-8a47-4b59-9c10-2e5f7a9b0d84"
    assert saved.draft.parts == (
        part_row("Rail", 1_180_500_000, 10, "Alu 40", "Süd-7"),
        part_row("Post", 900 * MM, 6, "Alu 40", ""),
        part_row("Brace", Unread("12oo"), None, "Alu 40", ""),
    )
    assert saved.draft.stock == (stock_row(6000 * MM, 20, Fraction(49, 2), "Alu 40"),)
    assert saved.draft.settings == Settings(kerf=3 * MM, max_stacks=2, min_offcut=500 * MM)
    check(saved.plan)
    assert [(step.repeat, step.pieces_per_bar) for step in saved.plan.steps] == [(2, 5), (1, 6)]
    assert saved.progress == Progress(1).spoil(0)
    assert not saved.warning


def test_format_2_still_opens():
    saved = open_job(SAMPLES / "format-2.cutstack")
    details = (("Position", "W1"), ("Floor", "2"))
    assert [row[5:10] for row in saved.draft.parts] == [
        (45, 45, 1, date(2031, 3, 4), details),
        (90, Fraction(45, 2), None, None, ()),
        (90, 90, None, Unread("soon"), ()),
    ]
    assert saved.plan.job.parts[0].details == details
    assert (saved.progress, saved.warning) == (Progress(1), "")


def test_format_4_still_opens():
    saved = open_job(SAMPLES / "format-4.cutstack")
    bars = [saved.plan.job.stock[step.stock] for step in saved.plan.steps]
    assert {(bar.location, bar.lot) for bar in bars} == {("Bay 2", "H-4471"), ("Bay 2", "H-5120")}
    assert saved.job() == saved.plan.job


@pytest.mark.parametrize(
    ("used", "number"),
    [
        ({"left": 90}, 1),
        ({"right": 45}, 2),
        ({"priority": 1}, 2),
        ({"due": date(2031, 3, 4)}, 2),
        ({"details": {"Floor": "2"}}, 2),
    ],
)
def test_format_2_is_written_only_where_it_is_needed_if_only_for_what_is_cut(
    tmp_path, used, number
):
    plain, path = Job([Part("Rail", 1000 * MM, 9)], [Stock(6000 * MM)]), tmp_path / "job.cutstack"
    job = replace(plain, parts=[replace(plain.parts[0], **used)])
    cut_earlier = carry_over(solve(job, iterations=1), Progress(1))
    for saved in (
        SavedJob(Draft.of(job), "job"),
        SavedJob(Draft.of(plain), "job", None, cut_earlier),
    ):
        save_job(saved, path)
        assert (json.loads(path.read_bytes())["format"], open_job(path)) == (number, saved)


@pytest.mark.parametrize(
    "damage",
    [
        {"left": "5"},
        {"left": None},
        {"priority": 0},
        {"due": 7},
        {"due": "4 Mar"},
        {"details": ["a"]},
        {"details": {"a": 1}},
    ],
)
def test_a_damaged_angle_priority_date_or_detail_is_refused(tmp_path, damage):
    with pytest.raises(JobFileError, match="damaged"):
        open_job(edited_sample(tmp_path, lambda data: data["parts"][0].update(damage)))


def test_an_unfinished_order_names_its_first_mistake():
    with pytest.raises(JobFileError, match=r"Parts, row 3, Length: .12oo. is not a length"):
        open_job(SAMPLE).job()


def edited_sample(tmp_path, edit):
    data = json.loads(SAMPLE.read_bytes())
    edit(data)
    path = tmp_path / "job.cutstack"
    path.write_text(json.dumps(data), encoding="utf-8")
    return path


def test_a_newer_format_is_refused_and_left_alone(tmp_path):
    path = edited_sample(tmp_path, lambda data: data.update(format=FORMAT + 1))
    before = path.read_bytes()
    with pytest.raises(JobFileError, match="newer CutStack"):
        open_job(path)
    assert path.read_bytes() == before


def test_newer_progress_is_not_called_damaged(tmp_path):
    path = edited_sample(tmp_path, lambda data: data["progress"].update(format=99))
    with pytest.raises(JobFileError, match="newer CutStack"):
        open_job(path)


def test_missing_keys_take_their_defaults(tmp_path):
    def strip(data):
        for holder in (data, data["plan"]["job"]):
            del holder["settings"]["surplus"], holder["settings"]["unit"]
            del holder["parts"][1]["order"], holder["stock"][0]["offcut"]
        for key in ("made", "taken", "open_stacks", "uncut"):
            del data["plan"][key]
        for key in ("lines", "piles", "used", "offcuts"):
            del data["progress"][key]

    assert replace(open_job(edited_sample(tmp_path, strip)), title=SAMPLE.stem) == open_job(SAMPLE)


def test_a_missing_length_is_a_mistake_to_put_right(tmp_path):
    path = tmp_path / "job.cutstack"
    path.write_text('{"cutstack": "1", "format": 1, "parts": [{"quantity": 2}]}', "utf-8")
    with pytest.raises(JobFileError, match="row 1, Length: This must be filled in"):
        open_job(path).job()


def test_upgrades_run_in_turn_from_the_files_own_format(tmp_path, monkeypatch):
    def lengthen_name(letter):
        return lambda data: data["parts"][0].update(label=data["parts"][0]["label"] + letter)

    monkeypatch.setattr(job_file, "FORMAT", FORMAT + 2)
    monkeypatch.setitem(job_file.UPGRADES, FORMAT + 2, lengthen_name("b"))
    monkeypatch.setitem(job_file.UPGRADES, FORMAT + 1, lengthen_name("a"))
    saved = open_job(SAMPLE)
    assert saved.draft.parts[0].label == "Railab"
    halfway = edited_sample(tmp_path, lambda data: data.update(format=FORMAT + 1))
    assert open_job(halfway).draft.parts[0].label == "Railb"
    save_job(saved, halfway)
    assert json.loads(halfway.read_bytes())["format"] == FORMAT + 2
    assert open_job(halfway).draft == saved.draft


def overfill(data):
    data["plan"]["steps"][0]["cuts"] = [[0, 6]]


def test_a_plan_that_fails_its_check_is_left_out(tmp_path):
    def edit(data):
        overfill(data)
        data["progress"].update(bars=0, marks=[])

    saved = open_job(edited_sample(tmp_path, edit))
    assert saved.plan is None
    assert "failed its check" in saved.warning
    assert saved.draft == open_job(SAMPLE).draft


def test_what_was_cut_is_never_dropped_along_with_a_bad_plan(tmp_path):
    with pytest.raises(JobFileError, match="damaged"):
        open_job(edited_sample(tmp_path, overfill))


@pytest.mark.parametrize(
    "contents",
    [b"", b"[]", b'{"format": 1}', b"\xff\xfe", b"[" * 100_000, SAMPLE.read_bytes()[:900]],
    ids=["empty", "list", "bare", "binary", "nested", "truncated"],
)
def test_what_is_no_job_is_called_damaged(tmp_path, contents):
    path = tmp_path / "job.cutstack"
    path.write_bytes(contents)
    with pytest.raises(JobFileError, match=r"job\.cutstack.*damaged"):
        open_job(path)


def test_a_missing_file_is_named(tmp_path):
    with pytest.raises(JobFileError, match=r"gone\.cutstack.*no longer there"):
        open_job(tmp_path / "gone.cutstack")


def places(value, trail=()):
    if isinstance(value, dict | list):
        for key in value if isinstance(value, dict) else range(len(value)):
            yield (*trail, key)
            yield from places(value[key], (*trail, key))


@pytest.mark.parametrize("junk", [None, -1, 1.5, True, 10**30, "1/0", [], [[]], {}], ids=repr)
def test_damage_anywhere_gives_our_own_error_or_a_sound_job(tmp_path, junk):
    refused = 0
    for *trail, last in places(json.loads(SAMPLE.read_bytes())):

        def damage(data, trail=trail, last=last):
            for key in trail:
                data = data[key]
            data[last] = junk

        try:
            saved = open_job(edited_sample(tmp_path, damage))
            if saved.plan is not None:
                check(saved.plan)
            replace(saved, draft=replace(saved.draft, parts=saved.draft.parts[:2])).job()
        except JobFileError:
            refused += 1
    assert refused > 50


def test_a_full_disk_leaves_the_old_file_whole(tmp_path, monkeypatch):
    path = tmp_path / "job.cutstack"
    path.write_bytes(SAMPLE.read_bytes())

    def full(descriptor):
        raise OSError(errno.ENOSPC, "No space left on device")

    monkeypatch.setattr(os, "fsync", full)
    with pytest.raises(FileError, match="disk is full"):
        save_job(SavedJob(), path)
    assert path.read_bytes() == SAMPLE.read_bytes()
    assert list(tmp_path.iterdir()) == [path]


def test_a_repaired_job_still_opens_with_its_locks_numbers_and_paper():
    saved = open_job(SAMPLES / "repaired.cutstack")
    plan, (sheets, labels) = saved.plan, saved.printed
    assert [step_number(plan, at) for at in range(plan.setups)] == ["1", "1a", "2"]
    assert [(bars_before(step), is_locked(step)) for step in plan.steps] == [
        (2, False),
        (0, False),
        (0, True),
    ]
    assert (saved.progress.earlier.bars_cut, saved.progress.earlier.bent) == (2, 1)
    assert plan.places and not saved.warning
    assert changed_pages(sheets, plan) and changed_labels(labels, plan).new == 1


def test_a_job_opens_without_a_record_of_paper_that_cannot_be_read(tmp_path):
    data = json.loads((SAMPLES / "repaired.cutstack").read_bytes())
    data["printed_sheets"]["sets"] = "torn"
    (path := tmp_path / "job.cutstack").write_text(json.dumps(data))
    saved = open_job(path)
    assert saved == replace(open_job(SAMPLES / "repaired.cutstack"), title="job", printed=OnPaper())
    assert saved.warning.startswith("The record of what was printed could not be read.")


def test_a_job_is_written_the_same_whether_or_not_it_was_written_before(tmp_path):
    sample = SAMPLES / "repaired.cutstack"
    saved, path = open_job(sample), tmp_path / "job.cutstack"
    edited = replace(saved, draft=saved.draft.with_setting("kerf", MM), printed=OnPaper())
    for job in saved, saved, edited, saved:
        save_job(job, path)
        assert open_job(path) == replace(job, title="job")
    assert path.read_bytes().split(b"\n")[2:] == sample.read_bytes().split(b"\n")[2:]
