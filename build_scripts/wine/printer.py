"""A Windows printer whose paper is a PostScript file, for the tests and the smoke test.

This module runs under Wine, whose PostScript driver stands where a printer's own would.
"""

import ctypes
import sys
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

UNDER_WINE = sys.platform == "win32" and hasattr(ctypes.windll.ntdll, "wine_get_version")

_NAME = "CutStack test printer"
_DRIVER = "wineps.drv"
# APD_COPY_ALL_FILES | APD_COPY_FROM_DIRECTORY
_COPY_FROM_THEIR_FOLDER = 0x04 | 0x10


class _DriverInfo2(ctypes.Structure):
    _fields_ = (
        ("version", ctypes.c_uint32),
        *((name, ctypes.c_wchar_p) for name in ("name", "platform", "driver", "data", "config")),
    )


class _PrinterInfo2(ctypes.Structure):
    _fields_ = (
        *((name, ctypes.c_wchar_p) for name in ("server", "name", "share", "port", "driver")),
        *((name, ctypes.c_wchar_p) for name in ("comment", "location", "settings", "separator")),
        *((name, ctypes.c_wchar_p) for name in ("processor", "kind", "parameters", "security")),
        ("numbers", ctypes.c_uint32 * 8),
    )


def _spooler() -> ctypes.CDLL:
    if not UNDER_WINE:
        raise OSError("The test printer needs Wine.")
    return ctypes.CDLL("winspool.drv")  # 64-bit Windows has one calling convention


@contextmanager
def installed(output: Path) -> Iterator[None]:
    """While this lasts, it is the default printer. `output` takes one print job."""
    remove()
    output.unlink(missing_ok=True)
    description = str(Path(__file__).with_suffix(".ppd"))
    driver = _DriverInfo2(3, _NAME, "Windows x64", _DRIVER, description, _DRIVER)
    printer = _PrinterInfo2(name=_NAME, port=str(output), driver=_NAME)
    printer.processor, printer.kind = "WinPrint", "RAW"
    spooler = _spooler()
    try:
        if not (
            spooler.AddPrinterDriverExW(None, 2, ctypes.byref(driver), _COPY_FROM_THEIR_FOLDER)
            and spooler.AddPrinterW(None, 2, ctypes.byref(printer))
            and spooler.SetDefaultPrinterW(_NAME)
        ):
            raise OSError("The test printer could not be installed.")
        yield
    finally:
        remove()


def remove() -> None:
    """A run that was killed leaves it installed."""
    spooler, handle = _spooler(), ctypes.c_void_p()
    if spooler.OpenPrinterW(_NAME, ctypes.byref(handle), None):
        spooler.DeletePrinter(handle)
        spooler.ClosePrinter(handle)


def printed_pages(output: Path) -> list[bytes]:
    """The PostScript of each page; none until the print job is whole."""
    try:
        job = output.read_bytes()
    except OSError:
        return []
    return job.split(b"\n%%Page: ")[1:] if job.rstrip(b"\x04\r\n").endswith(b"%%EOF") else []
