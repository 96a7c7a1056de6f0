"""A job as it is kept in a .cutstack file: order, stock, settings, plan and progress."""

import json
import uuid
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

from cutstack_gui import __version__
from cutstack_gui.cutting import Progress, check_progress, job_to_plan
from cutstack_gui.draft.draft import Draft
from cutstack_gui.draft.fields import expect
from cutstack_gui.draft.schema import PART_FIELDS, SETTING_FIELDS, STOCK_FIELDS, in_use
from cutstack_gui.files import atomic_write
from cutstack_gui.i18n import error_text, tr
from cutstack_gui.storage.job_json import (
    draft_from_json,
    draft_to_json,
    plan_from_json,
    plan_to_json,
)
from cutstack_gui.storage.progress_format import progress_from_json, progress_to_json
from cutstack_gui.storage.values import FAULTS, whole_number
from cutstack_gui.storage.versions import NewerVersionError, Upgrades, latest, upgrade
from solver import Job, JobError, Plan, PlanError, check

JOB_SUFFIX = ".cutstack"
UPGRADES: Upgrades[dict[str, Any]] = {}
FORMAT = max(latest(UPGRADES), *(f.since for f in (*PART_FIELDS, *STOCK_FIELDS, *SETTING_FIELDS)))

_LARGEST_FILE = 500 * 10**6
_compact = json.JSONEncoder(ensure_ascii=False).encode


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
        **draft_to_json(saved.draft),
        "plan": saved.plan and plan_to_json(saved.plan),
        "progress": progress_to_json(saved.progress),
    }
    with atomic_write(path) as temporary:
        # Half of a surrogate pair cannot be UTF-8, but its backslash form is valid JSON.
        temporary.write_bytes((_laid_out(data) + "\n").encode("utf-8", "backslashreplace"))


def _format_for(saved: SavedJob) -> int:
    """The lowest that holds all of it: an older CutStack opens what it cannot misread."""
    draft, earlier = saved.draft, saved.progress.earlier
    parts = [*draft.parts, *(line.part for line in earlier.lines)]
    stock = [*draft.stock, *(bars.stock for bars in earlier.used)]
    settings: list[object] = [draft.typed_settings()]
    if saved.plan is not None:
        parts += saved.plan.job.parts
        stock += saved.plan.job.stock
        settings.append(saved.plan.job.settings)
    used = in_use(PART_FIELDS, parts) + in_use(STOCK_FIELDS, stock)
    return max(latest(UPGRADES), *(f.since for f in used + in_use(SETTING_FIELDS, settings)))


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
        plan, warning = _checked_plan(data.get("plan"))
        # What was recorded at the saw means nothing without its plan, so that is not let pass.
        check_progress(plan, progress)
        job_id = expect(str, data.get("id", new_job_id()))
        return SavedJob(draft, title, plan, progress, job_id, warning)


def _checked_plan(data: Any) -> tuple[Plan | None, str]:
    if data is None:
        return None, ""
    try:
        plan = plan_from_json(data)
        check(plan)
    except (*FAULTS, PlanError):
        return None, tr("The saved plan failed its check and was left out. Optimise again.")
    return plan, ""


def _laid_out(value: Any, indent: str = "") -> str:
    """One row or step to a line, so that a file can be read, and compared with another."""
    inner = indent + "  "
    if isinstance(value, dict):
        lines = (f"{inner}{_compact(key)}: {_laid_out(v, inner)}" for key, v in value.items())
        return "{\n" + ",\n".join(lines) + f"\n{indent}}}"
    if isinstance(value, list) and value and isinstance(value[0], dict):
        return "[\n" + ",\n".join([inner + _compact(row) for row in value]) + f"\n{indent}]"
    return _compact(value)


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
