"""The Windows machine in build/wine, which is kept between runs, and how to run things on it."""

import os
import shutil
import subprocess
import sys
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import TextIO

from build_scripts.shell import ROOT, SetupError, succeeds

WORK = ROOT / "build" / "wine"
CONDA = WORK / "conda"
PYTHON = WORK / "python"
PACKAGES = PYTHON / "Lib" / "site-packages"
ICU = WORK / "icu"
PREFIX = WORK / "prefix"
SYSTEM = PREFIX / "drive_c" / "windows" / "system32"
KERNELS = WORK / "kernels"
SOURCE = WORK / "source"


def emptied(folder: Path) -> Path:
    if folder.exists():
        shutil.rmtree(folder)
    folder.mkdir(parents=True)
    return folder


@contextmanager
def wine_server(display: str) -> Iterator[None]:
    """Points Wine at the work folder, and ends whatever it still runs afterwards."""
    WORK.mkdir(parents=True, exist_ok=True)
    os.environ.update(
        DISPLAY=display,
        LC_ALL="C.UTF-8",
        WINEPREFIX=str(PREFIX),
        WINEDEBUG="-all",
        WINEPATH=f"Z:{PYTHON / 'Library' / 'bin'}",
        # No offers to download .NET or a browser, no menu entries, and no debugger on a crash.
        WINEDLLOVERRIDES="mscoree,mshtml,winemenubuilder.exe,winedbg.exe=",
        # Wine would otherwise take on this machine's real printers.
        CUPS_SERVER=str(WORK / "no-printers"),
    )
    with (WORK / "lock").open("w") as lock:
        _take(lock)
        stop_wine()
        try:
            yield
        finally:
            stop_wine()


def _take(lock: TextIO) -> None:
    if sys.platform == "linux":
        import fcntl

        try:
            fcntl.flock(lock, fcntl.LOCK_EX | fcntl.LOCK_NB)
        except BlockingIOError:
            raise SetupError(f"Another run is using {WORK}.") from None


def stop_wine() -> None:
    for option in ("--kill", "--wait"):
        succeeds(["wineserver", option], quiet=True)


def run_python(*words: str) -> int:
    # Python for Windows takes neither a Linux terminal nor a file as its output, only a pipe.
    with subprocess.Popen(["cat"], stdin=subprocess.PIPE) as relay:
        try:
            return subprocess.call(
                ["wine", PYTHON / "python.exe", "-u", *words],
                cwd=SOURCE,
                stdin=subprocess.DEVNULL,
                stdout=relay.stdin,
                stderr=subprocess.STDOUT,
            )
        finally:
            stop_wine()  # Its services hold the pipe open.
