"""What Linux must have beyond Python: installed by root on Debian or Ubuntu, else spelt out."""

import ctypes
import os
import shutil
import sys
import sysconfig
from importlib.util import find_spec
from pathlib import Path

from build_scripts.shell import SetupError, run_or_explain, say, succeeds

# Each library with its Debian package. Qt needs these to draw at all, a PDF included.
DRAWING = {
    "libGL.so.1": "libgl1",
    "libEGL.so.1": "libegl1",
    "libglib-2.0.so.0": "libglib2.0-0",
    "libfontconfig.so.1": "libfontconfig1",
    "libdbus-1.so.3": "libdbus-1-3",
    "libxkbcommon.so.0": "libxkbcommon0",
}
WINDOW = {
    **DRAWING,
    "libX11-xcb.so.1": "libx11-xcb1",
    "libxcb-cursor.so.0": "libxcb-cursor0",
    "libxcb-icccm.so.4": "libxcb-icccm4",
    "libxcb-keysyms.so.1": "libxcb-keysyms1",
    "libxcb-randr.so.0": "libxcb-randr0",
    "libxcb-shape.so.0": "libxcb-shape0",
    "libxcb-sync.so.1": "libxcb-sync1",
    "libxcb-xfixes.so.0": "libxcb-xfixes0",
    "libxkbcommon-x11.so.0": "libxkbcommon-x11-0",
    "libwayland-cursor.so.0": "libwayland-cursor0",
    "libcups.so.2": "libcups2",
}
# Each program with its Debian package, by the command of run.py that calls it.
PROGRAMS = {
    "package": {"objdump": "binutils"},
    "smoke": {"Xvfb": "xvfb", "xdotool": "xdotool"},
}
_TEXT_COMMANDS = ("solve", "tradeoff", "read", "sequence", "generate", "--version", "--help", "-h")


def provide_for(words: list[str]) -> None:
    """Make sure of what `run.py WORDS` needs."""
    if sys.platform == "linux":
        # Wayland may do without them, and with no display at all CutStack has more to say.
        provide(missing_for(words), required=bool(words or os.environ.get("DISPLAY")))


def provide(missing: dict[str, str], *, required: bool = True) -> None:
    """`missing` names each thing, with the Debian package that holds it."""
    if not missing:
        return
    if not shutil.which("apt-get"):
        # Other distributions name their packages differently, and the guess may be wrong.
        say(f"These seem to be missing: {' '.join(missing)}")
        say(f"Debian has them in: {' '.join(missing.values())}")
        return
    packages = " ".join(missing.values())
    line = f"sudo apt-get update && sudo apt-get install -y {packages}"
    advice = f"Some system packages are missing. Run:\n  {line}"
    if sys.platform == "win32" or os.geteuid() != 0:
        if required:
            raise SetupError(advice)
        say(advice)
        return
    say(f"Installing {packages} ...")
    apt = ["env", "DEBIAN_FRONTEND=noninteractive", "apt-get", "-qq"]
    apt += ["-o", "DPkg::Lock::Timeout=600"]  # Another set-up may be installing.
    # One unreachable source fails the update, though the others may serve.
    succeeds([*apt, "update"])
    run_or_explain([*apt, "install", "-y", "--no-install-recommends", *packages.split()], advice)


def missing_for(words: list[str]) -> dict[str, str]:
    """Each missing thing, with the Debian package that holds it."""
    missing = {name: package for name, package in libraries_for(words).items() if not _loads(name)}
    programs = PROGRAMS.get(words[0], {}) if words else {}
    missing |= {name: package for name, package in programs.items() if not shutil.which(name)}
    # Debian leaves both out of its python3 package.
    python = "python{}.{}".format(*sys.version_info)
    if find_spec("ensurepip") is None:
        missing["ensurepip"] = f"{python}-venv"
    if not Path(sysconfig.get_path("include"), "Python.h").exists():
        missing["Python.h"] = f"{python}-dev"
    return missing


def libraries_for(words: list[str]) -> dict[str, str]:
    if not words or words[0] not in _TEXT_COMMANDS:
        return WINDOW
    return DRAWING if any(word.startswith(("--pdf", "--labels")) for word in words) else {}


def _loads(library: str) -> bool:
    try:
        ctypes.CDLL(library)
    except OSError:
        return False
    return True


if __name__ == "__main__":
    # For `sudo python3 -m build_scripts.system_packages`, which leaves .venv to the user.
    provide_for(sys.argv[1:])
