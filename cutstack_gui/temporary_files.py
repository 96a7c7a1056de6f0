"""The files that a save fills before they take their place. None is to outlive its save."""

import os
import re
import secrets
import signal
import socket
import sys
import threading
import time
import zlib
from collections.abc import Callable, Iterator
from contextlib import contextmanager, suppress
from pathlib import Path

# What asks a program to end: `kill`, logging out, a closed terminal, and Ctrl+Break on Windows.
_ENDING_SIGNALS = [s for s in signal.Signals if s.name in ("SIGTERM", "SIGHUP", "SIGBREAK")]

# A name tells whose file it is, since a folder may be shared between computers.
_COMPUTER = f"{zlib.crc32(os.fsencode(socket.gethostname())):08x}"
_FROM_THIS_COMPUTER = re.compile(rf"\.cutstack-{_COMPUTER}-([0-9]{{1,9}})-\w+\.tmp")
# No save pauses for this long, so that the file is abandoned whoever made it.
_ABANDONED_SECONDS = 3600
_in_use: set[Path] = set()


@contextmanager
def temporary_file_in(folder: Path) -> Iterator[Path]:
    """An empty file, which is removed afterwards unless it was renamed."""
    _clear_abandoned(folder)
    path = folder / f".cutstack-{_COMPUTER}-{os.getpid()}-{secrets.token_hex(3)}.tmp"
    # Only while there is a file: a handler has to wait for compiled code, as a signal does not.
    with when_told_to_end(end_by_signal):
        _in_use.add(path)
        try:
            # Not `tempfile`: on Windows it retries for ever in a folder that may not be written to.
            path.touch(exist_ok=False)
            yield path
        finally:
            _remove(path)
            _in_use.discard(path)


def end_by_signal(number: int, _frame: object = None) -> None:
    """End the program as the signal would have, but with no temporary file left."""
    for path in list(_in_use):
        _remove(path)
    signal.signal(number, signal.SIG_DFL)
    signal.raise_signal(number)


@contextmanager
def when_told_to_end(handler: Callable[[int, object], None]) -> Iterator[None]:
    """Signals that are handled or ignored already stay so."""
    may_handle = threading.current_thread() is threading.main_thread()
    taken = [s for s in _ENDING_SIGNALS if may_handle and signal.getsignal(s) == signal.SIG_DFL]
    for number in taken:
        signal.signal(number, handler)
    try:
        yield
    finally:
        for number in taken:
            signal.signal(number, signal.SIG_DFL)


def _clear_abandoned(folder: Path) -> None:
    """What a kill or a power cut left."""
    with suppress(OSError):
        for path in folder.glob(".cutstack-*.tmp"):
            if path not in _in_use and _is_abandoned(path):
                _remove(path)


def _is_abandoned(path: Path) -> bool:
    if (ours := _FROM_THIS_COMPUTER.fullmatch(path.name)) and not _is_running(int(ours[1])):
        return True
    try:
        return time.time() - path.stat().st_mtime > _ABANDONED_SECONDS
    except OSError:
        return False


def _is_running(process: int) -> bool:
    try:
        if sys.platform == "win32":
            # There, os.kill(process, 0) would send Ctrl+C.
            import _winapi

            handle = _winapi.OpenProcess(_winapi.SYNCHRONIZE, False, process)
            try:
                return _winapi.WaitForSingleObject(handle, 0) == _winapi.WAIT_TIMEOUT
            finally:
                _winapi.CloseHandle(handle)
        os.kill(process, 0)
    except OSError as error:
        return isinstance(error, PermissionError)  # It is another user's.
    return True


def _remove(path: Path) -> None:
    with suppress(OSError):
        path.unlink()
