"""Builds dist/CutStack, an archive of it and, on Windows with Inno Setup, an installer."""

import os
import platform
import shutil
import subprocess
import sys
from pathlib import Path

from build_scripts.shell import ROOT, say
from cutstack_gui import __version__
from cutstack_gui.assets import NOTICES

DIST = ROOT / "dist"
FOLDER = DIST / "CutStack"
MAX_MEGABYTES = 200
_BUNDLE = ROOT / "build_scripts" / "bundle"
_WORK = ROOT / "build" / "cutstack"


def main() -> int:
    options: list[str | Path] = ["--noconfirm", "--clean", "--log-level", "WARN"]
    options += ["--distpath", DIST, "--workpath", _WORK.parent]
    say(f"Building {FOLDER} ...")
    spec = _BUNDLE / "cutstack.spec"
    if subprocess.call([sys.executable, "-m", "PyInstaller", *options, spec], cwd=ROOT):
        say("The package could not be built: see above.")
        return 1
    if sys.platform == "linux":
        (FOLDER / NOTICES).symlink_to(Path("_internal", "cutstack_gui", "resources", NOTICES))
        (FOLDER / "cutstack-gui").symlink_to("cutstack")
        shutil.copy(_BUNDLE / "cutstack.desktop", FOLDER)
        shutil.copy(_BUNDLE / "add-to-menu.sh", FOLDER)
    else:
        shutil.copy(_WORK / NOTICES, FOLDER)
    if sys.platform == "win32":
        _build_installer()
    print(f"{FOLDER}: {megabytes(FOLDER):.0f} MB\n{_build_archive()}")
    if megabytes(FOLDER) > MAX_MEGABYTES:
        say(f"That is over the limit of {MAX_MEGABYTES} MB.")
        return 1
    return 0


def megabytes(folder: Path) -> float:
    return sum(path.lstat().st_size for path in folder.rglob("*") if not path.is_dir()) / 1e6


def archive_path() -> Path:
    system = platform.system().replace("Darwin", "macOS")
    suffix = "zip" if sys.platform == "win32" else "tar.gz"
    return DIST / f"CutStack-{__version__}-{system}-{platform.machine()}.{suffix}"


def _build_archive() -> Path:
    """Not a zip outside Windows: it would lose the links and the programs' permissions."""
    path = archive_path()
    kind, suffix = ("zip", ".zip") if path.suffix == ".zip" else ("gztar", ".tar.gz")
    content = "CutStack.app" if sys.platform == "darwin" else FOLDER.name
    shutil.make_archive(str(path).removesuffix(suffix), kind, DIST, content)
    return path


def _build_installer() -> None:
    usual = Path(os.environ.get("PROGRAMFILES(X86)", ""), "Inno Setup 6")
    compiler = shutil.which("ISCC") or shutil.which("ISCC", path=usual)
    if compiler is None:
        say("Inno Setup is not installed, so there is no installer.")
        return
    values = {"Version": __version__, "Dist": DIST, "Icon": _WORK / "cutstack.ico"}
    definitions = [f"/D{name}={value}" for name, value in values.items()]
    subprocess.run([compiler, "/Q", *definitions, str(_BUNDLE / "cutstack.iss")], check=True)


if __name__ == "__main__":
    sys.exit(main())
