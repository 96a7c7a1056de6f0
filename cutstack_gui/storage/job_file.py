"""A job as it is kept in a .cutstack file: order, stock, settings, plan and progress."""

import json
import uuid
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass, field, replace
from pathlib import Path
from typing import Any

from cutstack_gui import __version__
from cutstack_gui.cutting import Progress, ShopStep, carry_over, check_progress, job_to_plan
from cutstack_gui.draft.draft import Draft
from cutstack_gui.draft.fields import expect
from cutstack_gui.draft.material_schema import MATERIAL_FIELDS
from cutstack_gui.draft.rows import Table
from cutstack_gui.draft.schema import PART_FIELDS, SETTING_FIELDS, STOCK_FIELDS, in_use
from cutstack_gui.files import atomic_write
from cutstack_gui.i18n import error_text, tr
from cutstack_gui.storage.job_json import (
    draft_from_json,
    draft_to_json,
    plan_from_json,
    plan_to_json,
)
from cutstack_gui.storage.on_paper import OnPaper, on_paper_from_json, on_paper_to_json
from cutstack_gui.storage.progress_format import progress_from_json, progress_to_json
from cutstack_gui.storage.values import FAULTS, json_bytes, whole_number, written_once
from cutstack_gui.storage.versions import NewerVersionError, Upgrades, latest, upgrade
from solver import SQUARE, Job, JobError, Plan, PlanError, StackBy, check

JOB_SUFFIX = ".cutstack"
UPGRADES: Upgrades[dict[str, Any]] = {}
_FIELDS = *PART_FIELDS, *STOCK_FIELDS, *SETTING_FIELDS, *MATERIAL_FIELDS
# Locks, and the numbers and places that steps keep from an earlier plan.
_SHOP_STEPS_SINCE = 4
FORMAT = max(latest(UPGRADES), _SHOP_STEPS_SINCE, *(f.since for f in _FIELDS))

_LARGEST_FILE = 500 * 10**6
_draft_to_json = written_once(draft_to_json)


class JobFileError(Exception):
    """A job cannot be opened or used. The message says why, in the user's language."""


def new_job_id() -> str:
    return str(uuid.uuid4())


@dataclass(frozen=True)
class SavedJob:
    """`job_id` lasts through saving and renaming, so that a job cannot be booked twice.

    `warning` says what had to be left out on opening.
    """

    draft: Draft = field(default_factory=Draft)
    title: str = ""
    plan: Plan | None = None
    progress: Progress = field(default_factory=Progress)
    job_id: str = field(default_factory=new_job_id)
    warning: str = field(default="", compare=False)
    printed: OnPaper = field(default_factory=OnPaper)

    def job(self) -> Job:
        """What is still to be cut. Raises JobFileError for an order that is not ready."""
        if mistake := next(self.draft.mistakes(), None):
            raise JobFileError(str(mistake))
        try:
            return job_to_plan(self.draft.job(), self.plan, self.progress)
        except JobError as error:
            raise JobFileError(error_text(error)) from error


def save_job(saved: SavedJob, path: Path, **extra: object) -> None:
    """Raises FileError, and then leaves the old file whole."""
    data = {
        "cutstack": __version__,
        "format": _format_for(saved),
        "id": saved.job_id,
        **extra,
        **_draft_to_json(saved.draft),
        "plan": saved.plan and plan_to_json(saved.plan),
        "progress": progress_to_json(saved.progress),
        **on_paper_to_json(saved.printed),
    }
    with atomic_write(path) as temporary:
        temporary.write_bytes(json_bytes(data))


def _format_for(saved: SavedJob) -> int:
    """The lowest that holds all of it: an older CutStack opens what it cannot misread."""
    draft, earlier = saved.draft, saved.progress.earlier
    parts = [*draft.parts, *(line.part for line in earlier.lines)]
    stock = [*draft.stock, *(bars.stock for bars in earlier.used)]
    settings: list[object] = [draft.typed_settings()]
    materials = list(draft.material_table)
    if saved.plan is not None:
        parts += saved.plan.job.parts
        stock += saved.plan.job.stock
        settings.append(saved.plan.job.settings)
        materials += Table.MATERIALS.rows_of(saved.plan.job.material_table)
    # A plan turns pieces only where a setting or a material allows it, and so needs no look.
    used = in_use(PART_FIELDS, parts) + in_use(STOCK_FIELDS, stock)
    used += in_use(MATERIAL_FIELDS, materials)
    formats = [field.since for field in used + in_use(SETTING_FIELDS, settings)]
    if saved.plan and (saved.plan.places or ShopStep in map(type, saved.plan.steps)):
        formats.append(_SHOP_STEPS_SINCE)
    return max(latest(UPGRADES), *formats)


def open_job(path: Path) -> SavedJob:
    """The job is titled after its file. Raises JobFileError, and never changes the file."""
    return job_from_json(read_json(path), path, title=path.stem)


def read_json(path: Path) -> dict[str, Any]:
    """The contents of a job file, upgraded to the latest format."""
    with _explaining(path):
        if path.stat().st_size > _LARGEST_FILE or not path.is_file():
            raise ValueError(path)
        data = expect(dict, json.loads(path.read_bytes().decode("utf-8-sig")))
        expect(str, data["cutstack"])
        if (version := whole_number(data["format"], 1)) > FORMAT:
            raise NewerVersionError
        upgrade(data, version, UPGRADES)
        return data


def job_from_json(data: dict[str, Any], path: Path, *, title: str) -> SavedJob:
    with _explaining(path):
        draft = draft_from_json(data)
        progress = progress_from_json(data["progress"]) if "progress" in data else Progress()
        plan, progress, warning = _checked(data.get("plan"), progress)
        job_id = expect(str, data.get("id", new_job_id()))
        printed, lost = on_paper_from_json(data)
        return SavedJob(draft, title, plan, progress, job_id, f"{warning} {lost}".strip(), printed)


def _checked(data: Any, progress: Progress) -> tuple[Plan | None, Progress, str]:
    """The plan and the progress, with a warning where the plan had to go."""
    try:
        plan = None if data is None else plan_from_json(data)
    except FAULTS:
        plan = None
    if plan is not None and _passes(plan):
        check_progress(plan, progress)
        return plan, progress, ""
    if plan is not None and _fits_only_if_square(plan):
        check_progress(plan, progress)
        warning = tr(
            "The saved plan did not allow for the wider cut of a mitre, and was left out. "
            "Optimise again."
        )
        if progress.recorded:
            warning += " " + tr("What was cut still counts. Measure the last piece of each bar.")
        return None, carry_over(plan, progress), warning
    # What was recorded at the saw means nothing without its plan, so that is not let pass.
    check_progress(None, progress)
    if data is None:
        return None, progress, ""
    return None, progress, tr("The saved plan failed its check and was left out. Optimise again.")


def _passes(plan: Plan) -> bool:
    try:
        check(plan)
    except (*FAULTS, PlanError):
        return False
    return True


def _fits_only_if_square(plan: Plan) -> bool:
    """Whether it is sound by the rules of earlier releases, which took every cut as square."""
    job = plan.job
    if not job.mitred:
        return False
    # Without their angles, parts of one length would share a stack: see `Job.stack_of`.
    parts = [
        replace(part, left=SQUARE, right=SQUARE, order=str(stack))
        for part, stack in zip(job.parts, job.stack_of, strict=True)
    ]
    settings = replace(job.settings, stack_by=StackBy.ORDER)
    return _passes(replace(plan, job=replace(job, parts=tuple(parts), settings=settings)))


@contextmanager
def _explaining(path: Path) -> Iterator[None]:
    try:
        yield
    except (OSError, NewerVersionError, RecursionError, *FAULTS) as error:
        text = tr("{file} could not be opened. {cause}", file=path, cause=_cause(error))
        raise JobFileError(text) from error


def _cause(error: BaseException) -> str:
    match error:
        case FileNotFoundError():
            return tr("The file is no longer there.")
        case OSError():
            return error.strerror or str(error)
        case NewerVersionError():
            return tr("It was saved by a newer CutStack. Update CutStack to open it.")
    return tr("It is damaged, or is not a CutStack job. It was left untouched.")
