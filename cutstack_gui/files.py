"""Writing a file so that a failure, a full disk or a kill leaves the old one whole.

QSaveFile needs Qt, and gives no temporary path for another library to fill.
"""

import errno
import os
import shutil
import stat
import tempfile
import time
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from pathlib import Path

from cutstack_gui.i18n import tr
from cutstack_gui.temporary_files import temporary_file_in

# Windows: access denied (what replacing an open file gives), sharing violation, lock violation.
_IN_USE = (5, 32, 33)
_PAUSES = (0.05, 0.1, 0.25)


class FileError(Exception):
    """A file could not be written. The message names it and says why, in the user's language."""


class _Obstacle(OSError):
    """A cause that is put into words already."""


@contextmanager
def atomic_write(path: Path) -> Iterator[Path]:
    """Give an empty temporary file to fill, which takes the place of `path` if all goes well."""
    try:
        is_stream = path.exists() and not (path.is_file() or path.is_dir())
        with _copied_into(path) if is_stream else _replacing(path) as temporary:
            yield temporary
    except OSError as error:
        message = tr("{file} could not be saved. {cause}", file=path, cause=_cause(error, path))
        raise FileError(message) from error


def obstacle_to_writing(path: Path) -> str | None:
    """Why `atomic_write` would fail, found by trying. A file that is there is left as it is."""
    target = Path(os.path.realpath(path))
    try:
        with temporary_file_in(target.parent) as temporary:
            if not target.exists():
                # Only the file system knows which names it takes.
                _replace(temporary, target)
                _replace(target, temporary)
    except OSError as error:
        return _cause(error, path)
    return None


@contextmanager
def _replacing(path: Path) -> Iterator[Path]:
    # Through a link, the file is replaced and the link is kept.
    target = Path(os.path.realpath(path))
    if target.is_dir():
        raise _Obstacle(tr("A folder has that name. Choose another name."))
    mode = target.stat().st_mode if target.exists() else None
    if mode is not None and not (mode & 0o222 and os.access(target, os.W_OK)):
        raise _Obstacle(tr("The file is read-only. Choose another name."))
    with temporary_file_in(target.parent) as temporary:
        yield temporary
        with temporary.open("rb+") as written:
            os.fsync(written.fileno())
        if mode is not None:
            with suppress(OSError):  # Memory sticks and some shares keep no permissions.
                temporary.chmod(stat.S_IMODE(mode))
        _replace(temporary, target)


@contextmanager
def _copied_into(path: Path) -> Iterator[Path]:
    """A pipe or a device has to be written to, never replaced."""
    with tempfile.TemporaryDirectory() as folder:
        temporary = Path(folder, "output")
        temporary.touch()
        yield temporary
        with temporary.open("rb") as source, path.open("wb") as stream:
            shutil.copyfileobj(source, stream)


def _replace(temporary: Path, target: Path) -> None:
    # A virus scanner holds a new file for a moment; Excel holds it until it is closed.
    for pause in _PAUSES:
        try:
            temporary.replace(target)
        except OSError as error:
            if error.errno != errno.EBUSY and getattr(error, "winerror", None) not in _IN_USE:
                raise
            time.sleep(pause)
        else:
            return
    raise _Obstacle(
        tr("It is open in another program, such as Excel. Close it there and try again.")
    )


def _cause(error: OSError, path: Path) -> str:
    code = error.errno
    # Windows answers "not found" to a path of more than 260 characters.
    if code == errno.ENOENT and os.name == "nt" and os.path.isdir(path.parent):  # noqa: PTH112
        code = errno.ENAMETOOLONG
    match code:
        case errno.ENOSPC | errno.EDQUOT | errno.EFBIG:
            return tr("The disk is full.")
        case errno.ENOENT | errno.ENOTDIR:
            return tr("The folder does not exist.")
        case errno.EACCES | errno.EPERM | errno.EROFS:
            return tr("That folder cannot be written to. Choose another folder.")
        case errno.ENAMETOOLONG | errno.EINVAL:
            return tr("That name is too long, or has characters that a file name cannot have.")
    return error.strerror or str(error)
