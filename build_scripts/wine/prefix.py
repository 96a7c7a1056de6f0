"""Makes Wine's Windows folder, with stand-ins for what Windows 10 has and Wine 8 lacks.

None of these goes into the package.
"""

import re
import shutil
import struct
import subprocess
import tempfile
from pathlib import Path

from build_scripts.shell import run_or_explain, say
from build_scripts.wine.tools import COMPILER, OBJDUMP
from build_scripts.wine.work_folder import ICU, PREFIX, PYTHON, SYSTEM, emptied, stop_wine

ICU_VERSION = 78
# Qt asks for the screen's colour profile, and is told that there is none.
_NO_COLOUR_PROFILES = """
long long OpenColorProfileW() { return 0; }
long long CloseColorProfile() { return 0; }
long long GetColorProfileFromHandle() { return 0; }
long long WcsCreateIccProfile() { return 0; }
"""
# Rust libraries ask for random bytes.
_RANDOM_BYTES = """
char SystemFunction036(void *buffer, long size);
int ProcessPrng(void *buffer, long long size) { return SystemFunction036(buffer, size); }
"""
# For Segoe UI at 9 points, as a LOGFONTW. Qt would take the first font of the alphabet.
_FONT = struct.pack("<5i8x64s", -12, 0, 0, 0, 400, "Open Sans".encode("utf-16-le"))
# In the registry, because the smoke test clears the environment.
_SETTINGS: list[tuple[str, str, str | bytes]] = [
    (r"HKCU\Software\Wine", "Version", "win10"),
    (r"HKCU\Software\Wine\DllOverrides", "ucrtbase", "native,builtin"),
    (r"HKCU\Software\Wine\DllOverrides", "mscms", "native,builtin"),
    *(
        (r"HKCU\Control Panel\Desktop\WindowMetrics", f"{role}Font", _FONT)
        for role in ("Message", "Menu", "Icon", "Status")
    ),
]


def make() -> None:
    say(f"Making {PREFIX} ...")
    emptied(PREFIX)
    advice = "Wine could not be set up: see above."
    run_or_explain(["wine", "wineboot", "--init"], advice)
    for key, name, value in _SETTINGS:
        data = ["/d", value] if isinstance(value, str) else ["/t", "REG_BINARY", "/d", value.hex()]
        run_or_explain(["wine", "reg", "add", key, "/v", name, *data, "/f"], advice)
    stop_wine()
    icu = [ICU / f"icu{part}{ICU_VERSION}.dll" for part in ("uc", "dt")]
    # NumPy needs Microsoft's own C runtime, which came with Python.
    for library in (PYTHON / "ucrtbase.dll", *icu):
        (SYSTEM / library.name).unlink(missing_ok=True)
        shutil.copy(library, SYSTEM)
    _build("icuuc.def", _unversioned_names(icu[0]), "-nostdlib", "-Wl,-e0")
    _build("mscms.c", _NO_COLOUR_PROFILES)
    _build("bcryptprimitives.c", _RANDOM_BYTES, "-ladvapi32")


def _unversioned_names(icu: Path) -> str:
    """Qt converts text with Windows' own ICU, whose functions have no version in their names."""
    headers = subprocess.check_output([OBJDUMP, "-p", icu], text=True)
    names = re.findall(rf"\b((?:ucnv|UCNV)_\w+)_{ICU_VERSION}$", headers, re.MULTILINE)
    return "EXPORTS\n" + "".join(f"{name}={icu.stem}.{name}_{ICU_VERSION}\n" for name in names)


def _build(name: str, text: str, *options: str) -> None:
    library = (SYSTEM / name).with_suffix(".dll")
    library.unlink(missing_ok=True)
    with tempfile.TemporaryDirectory() as scratch:
        source = Path(scratch, name)
        source.write_text(text, "ascii")
        run_or_explain(
            [COMPILER, "-shared", source, "-o", library, *options],
            f"{library.name} could not be built: see above.",
        )
