"""Recovery copies of unsaved work. Each is a job file that also says where the job belongs."""

import uuid
from contextlib import suppress
from pathlib import Path

from cutstack_gui.storage.folders import data_folder
from cutstack_gui.storage.job_file import JOB_SUFFIX, SavedJob, job_from_json, read_json, save_job


def new_copy_path() -> Path:
    return _folder() / f"{uuid.uuid4().hex}{JOB_SUFFIX}"


def write_copy(copy: Path, saved: SavedJob, origin: Path | None, stamp: int | None = None) -> None:
    """`stamp` is the `st_mtime_ns` that `origin` had when last read or saved. Raises FileError."""
    save_job(saved, copy, title=saved.title, origin=origin and str(origin), stamp=stamp)


def read_copy(copy: Path) -> tuple[SavedJob, Path | None, int | None]:
    """The job, the file that it was last saved to, and its stamp. Raises JobFileError."""
    data = read_json(copy)
    origin, stamp = data.get("origin"), data.get("stamp")
    saved = job_from_json(data, copy, title=str(data.get("title", "")))
    path = Path(origin) if isinstance(origin, str) else None
    return saved, path, stamp if isinstance(stamp, int) else None


def list_copies() -> list[Path]:
    """The newest first. Some may belong to copies of CutStack that are still running."""
    written = {}
    for copy in _folder().glob(f"*{JOB_SUFFIX}"):
        with suppress(OSError):
            written[copy] = copy.stat().st_mtime
    return sorted(written, key=written.__getitem__, reverse=True)


def discard_copy(copy: Path) -> None:
    with suppress(OSError):
        copy.unlink(missing_ok=True)


def move_copy(copy: Path, target: Path) -> None:
    with suppress(OSError):
        copy.replace(target)


def _folder() -> Path:
    folder = data_folder() / "recovery"
    with suppress(OSError):
        folder.mkdir(exist_ok=True)
    return folder
