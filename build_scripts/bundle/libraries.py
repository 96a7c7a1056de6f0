"""Which libraries each bundled binary needs, and whether it will find them on a user's machine.

PyInstaller only warns of a missing one, and looks on the builder's machine, not in the package.
"""

import os
import re
import subprocess
import sys
from collections.abc import Callable
from functools import cache
from pathlib import Path, PurePath

from PyInstaller.depend.bindepend import get_imports
from PyInstaller.depend.dylib import include_library

# As PyInstaller lists a file: its name in the package, its source, and its kind.
Entry = tuple[str, str, str]

# The builder's Windows folder may hold these, but a new computer's does not.
MICROSOFT_RUNTIME = re.compile(r"(msvcp|vcruntime|concrt|vcomp|vccorlib|vcamp)\d.*\.dll", re.I)
# Windows 10 has its own C runtime and ICU. A copy from the builder's PATH would be loaded in
# place of that ICU, and Qt does not start with another.
PART_OF_WINDOWS = re.compile(r"(api-ms-win-.*|ucrtbase|icu|icuuc|icuin)\.dll", re.I)
# A machine that prints has the one that fits its server.
CUPS = re.compile(r"libcups\..*")
# Qt's plug-ins are loaded by Qt, so they find what is beside it. PySide6 adds the other folder.
_ALSO_SEARCHED = {"PySide6": ("PySide6", "shiboken6")}


@cache
def needed_by(binary: str) -> list[str]:
    """The libraries that it names itself. `ldd` would add those of a library that is left out."""
    if sys.platform != "linux":
        return [name for name, _ in get_imports(binary)]
    headers = subprocess.check_output(["objdump", "-p", binary], text=True)
    return re.findall(r"^ +NEEDED +(\S+)", headers, re.MULTILINE)


def comes_with_the_system(library: str) -> bool:
    if sys.platform == "win32":
        return not MICROSOFT_RUNTIME.fullmatch(library) and bool(
            PART_OF_WINDOWS.fullmatch(library)
            or Path(os.environ["SYSTEMROOT"], "System32", library).exists()
        )
    if sys.platform == "darwin":
        return library.startswith(("/usr/lib/", "/System/"))
    is_loader = library.startswith("ld-linux")
    return is_loader or bool(CUPS.fullmatch(library)) or not include_library(library)


def missing_libraries(
    entries: list[Entry], needs: Callable[[str], list[str]] = needed_by
) -> list[str]:
    """A line for each library that is not where its binary looks.

    It is not enough that another package brings one of that name: that may not be loaded yet.
    """
    bundled = {PurePath(name.lower()) for name, _, _ in entries}
    return [
        f"{name} needs {library}"
        for name, source, kind in entries
        if kind in ("BINARY", "EXTENSION")
        for library in needs(source)
        if bundled.isdisjoint(_places(PurePath(name), PurePath(library).name))
        and not comes_with_the_system(library)
    ]


def _places(binary: PurePath, library: str) -> list[PurePath]:
    """Beside the binary, at the top, and in the folder where a wheel keeps what it borrows."""
    package = binary.parts[0]
    folders = (binary.parent, "", f"{package}.libs", *_ALSO_SEARCHED.get(package, ()))
    return [PurePath(str(folder).lower(), library.lower()) for folder in folders]
