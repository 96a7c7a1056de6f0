"""Whether this computer's user prints on A4 or on Letter."""

import ctypes
import os
import sys
from pathlib import Path

from PySide6.QtCore import QLocale

# The last resort, where the system names no paper.
_LETTER_COUNTRIES = "BZ CA CL CO CR GT MX NI PA PH PR SV US VE"
_NAMED = {"a4": "A4", "letter": "Letter", "legal": "Letter"}
_PAPER_FILE = Path("/etc/papersize")
# From winnls.h. Its values are those of DEVMODE: Letter, Legal, A3 and A4.
_LOCALE_IPAPERSIZE = 0x100A
_WINDOWS_PAPERS = {"1": "Letter", "5": "Letter", "8": "A4", "9": "A4"}
# From glibc's locale.h and langinfo.h. The width is in whole millimetres.
_LC_PAPER = 7
_NL_PAPER_WIDTH = _LC_PAPER << 16 | 1
_WIDTHS = {210: "A4", 216: "Letter"}


def system_paper() -> str:
    """One of `PAPERS`."""
    return _asked() or _usual_in(QLocale.system())


def _usual_in(locale: QLocale) -> str:
    country = QLocale.territoryToCode(locale.territory())
    return "Letter" if country in _LETTER_COUNTRIES.split() else "A4"


if sys.platform == "win32":

    def _asked() -> str | None:
        value = ctypes.create_unicode_buffer(8)
        # No name stands for the user's own locale.
        ctypes.WinDLL("kernel32").GetLocaleInfoEx(None, _LOCALE_IPAPERSIZE, value, len(value))
        return _WINDOWS_PAPERS.get(value.value)

else:

    def _asked() -> str | None:
        """The user's own choices come before the computer's."""
        return _named(os.environ.get("PAPERSIZE", "")) or _of_locale() or _of_file()


def _named(name: str) -> str | None:
    return _NAMED.get(name.strip().lower())


def _of_locale() -> str | None:
    name = next(filter(None, map(os.environ.get, ("LC_ALL", "LC_PAPER", "LANG"))), "C")
    if name.partition(".")[0] in ("C", "POSIX"):
        return None
    return _WIDTHS.get(_glibc_width(name)) or _usual_in(QLocale(name))


def _glibc_width(name: str) -> int:
    """0 where the locale is not installed, or the C library knows no papers."""
    library = ctypes.CDLL(None)
    if not hasattr(library, "gnu_get_libc_version"):
        return 0
    library.newlocale.restype = ctypes.c_void_p
    # A locale of its own: setlocale would change that of every thread.
    locale = ctypes.c_void_p(library.newlocale(1 << _LC_PAPER, os.fsencode(name), None))
    if not locale:
        return 0
    try:
        # The number comes in place of the pointer, and ctypes reads it as an int.
        return int(library.nl_langinfo_l(_NL_PAPER_WIDTH, locale))
    finally:
        library.freelocale(locale)


def _of_file() -> str | None:
    try:
        lines = _PAPER_FILE.read_text(encoding="ascii", errors="replace").splitlines()
    except OSError:
        return None
    return next(filter(None, map(_named, lines)), None)
