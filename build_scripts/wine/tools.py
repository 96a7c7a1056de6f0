"""The programs that building for Windows takes on Linux."""

import platform
import shutil
import sys

from build_scripts import system_packages
from build_scripts.shell import SetupError

COMPILER = "x86_64-w64-mingw32-gcc"
OBJDUMP = "x86_64-w64-mingw32-objdump"
# Each program with its Debian packages.
_PROGRAMS = {
    "wine": "wine wine64 fonts-wine fonts-open-sans",
    COMPILER: "gcc-mingw-w64-x86-64-win32",
    "Xvfb": "xvfb",
}


class Unavailable(SetupError):
    """This machine lacks something that cannot be had, so that nothing can be tried."""


def provide_tools() -> None:
    if sys.platform != "linux" or platform.machine() != "x86_64":
        here = f"{platform.system()} on {platform.machine()}"
        raise Unavailable(f"Building under Wine needs Linux on x86-64; this is {here}.")
    if not shutil.which("micromamba"):
        raise Unavailable(
            "micromamba is missing. It fetches Python for Windows from conda-forge, and Debian "
            "does not have it: install it as its own manual says, and put it on the PATH."
        )
    try:
        system_packages.provide(_missing())
    except SetupError as error:
        raise Unavailable(str(error)) from error
    if missing := _missing():
        raise Unavailable(f"These programs are missing: {' '.join(missing)}")


def _missing() -> dict[str, str]:
    return {name: packages for name, packages in _PROGRAMS.items() if not shutil.which(name)}
