"""A job as it is kept in a .cutstack file: order, stock, settings, plan and progress."""

import json
import uuid
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

from cutstack_gui import __version__
from cutstack_gui.cutting import Progress, check_progress, job_to_plan
from cutstack_gui.draft.draft import Draft
from cutstack_gui.files import atomic_write
from cutstack_gui.i18n import error_text, tr
from cutstack_gui.storage.job_json import (
    FAULTS,
    draft_from_json,
    draft_to_json,
    expect,
    plan_from_json,
    plan_to_json,
)
from cutstack_gui.storage.progress_format import progress_from_json, progress_to_json
from solver import Job, JobError, Plan, PlanError, check

JOB_SUFFIX = ".cutstack"
FORMAT = 1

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
        "format": FORMAT,
        "id": saved.job_id,
        **extra,
        **draft_to_json(saved.draft),
        "plan": saved.plan and plan_to_json(saved.plan),
        "progress": progress_to_json(saved.progress),
    }
    with atomic_write(path) as temporary:
        # Half of a surrogate pair cannot be UTF-8, but its backslash form is valid JSON.
        temporary.write_bytes((_laid_out(data) + "\n").encode("utf-8", "backslashreplace"))


def open_job(path: Path) -> SavedJob:
    """The job is titled after its file. Raises JobFileError, and never changes the file."""
    return job_from_json(read_json(path), path, title=path.stem)


def read_json(path: Path) -> dict[str, Any]:
    """The contents of a job file in a format that this version knows."""
    try:
        if path.stat().st_size > _LARGEST_FILE or not path.is_file():
            raise _damaged(path)
        data = expect(dict, json.loads(path.read_bytes().decode("utf-8-sig")))
        version = expect(int, data["format"])
        expect(str, data["cutstack"])
    except FileNotFoundError as error:
        raise _refusal(path, tr("The file is no longer there.")) from error
    except OSError as error:
        raise _refusal(path, error.strerror or str(error)) from error
    except (*FAULTS, RecursionError) as error:
        raise _damaged(path) from error
    if version > FORMAT:
        raise _refusal(path, tr("It was saved by a newer CutStack. Update CutStack to open it."))
    if version < 1:
        raise _damaged(path)
    return data


def job_from_json(data: dict[str, Any], path: Path, *, title: str) -> SavedJob:
    try:
        draft = draft_from_json(data)
        progress = progress_from_json(data["progress"])
        plan, warning = _checked_plan(data["plan"])
        # What was recorded at the saw means nothing without its plan, so that is not let pass.
        check_progress(plan, progress)
        return SavedJob(draft, title, plan, progress, expect(str, data["id"]), warning)
    except FAULTS as error:
        raise _damaged(path) from error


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


def _damaged(path: Path) -> JobFileError:
    return _refusal(path, tr("It is damaged, or is not a CutStack job. It was left untouched."))


def _refusal(path: Path, cause: str) -> JobFileError:
    return JobFileError(tr("{file} could not be opened. {cause}", file=path, cause=cause))
