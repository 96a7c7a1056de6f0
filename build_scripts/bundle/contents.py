"""What goes into the package. PyInstaller takes all that might be used; this takes out the rest."""

import subprocess
import sys
from pathlib import Path, PurePath

from PyInstaller.utils.hooks import collect_data_files, collect_delvewheel_libs_directory

from build_scripts.bundle.libraries import CUPS, PART_OF_WINDOWS, Entry, needed_by
from build_scripts.shell import ROOT
from cutstack_gui.translations import LANGUAGES

UNUSED_MODULES = [
    *("Cython", "cython", "setuptools", "pkg_resources", "_distutils_hack", "mypy", "pytest"),
    *("hypothesis", "pygments", "PIL", "tkinter", "readline", "curses", "ssl", "_hashlib"),
    *("pydoc_data", "doctest", "pdb", "xmlrpc", "numpy.f2py", "numpy.fft", "numpy.random"),
    *("pyqtgraph.examples", "pyqtgraph.opengl", "PySide6.QtOpenGL", "PySide6.QtOpenGLWidgets"),
    *("PySide6.QtDBus", "PySide6.QtNetwork", "PySide6.QtTest", "PySide6.QtUiTools"),
]
_FONTS = ["**/Roboto-Regular.ttf", "**/Roboto-Bold.ttf"]
# Folders of Qt plug-ins that stay, with the files in them that stay; None keeps them all.
_PLUGINS: dict[str, tuple[str, ...] | None] = {
    "iconengines": None,
    "imageformats": ("qsvg", "qico"),
    "platforminputcontexts": ("compose", "ibus"),
    "platforms": ("qxcb", "qwayland", "qwindows", "qcocoa", "qoffscreen"),
    "platformthemes": ("qxdgdesktopportal",),
    "printsupport": None,
    "styles": None,
    "wayland-decoration-client": None,
    "wayland-shell-integration": ("xdg-shell",),
}


def own_files() -> list[tuple[str, str]]:
    """Each source with its folder in the package."""
    shipped = [
        (str(path), str("cutstack_gui" / path.parent.relative_to(ROOT)))
        for folder in ("resources", "docs")
        for path in (ROOT / folder).rglob("*")
        if path.is_file() and path.suffix != ".ts"
    ]
    return [*shipped, *collect_data_files("font_roboto", includes=_FONTS)]


def overlooked_libraries() -> list[tuple[str, str]]:
    """On Windows, PyInstaller takes NumPy's DLL of the same name for the one that HiGHS needs."""
    _, libraries = collect_delvewheel_libs_directory("highspy")
    return list(libraries)


def trim(binaries: list[Entry], datas: list[Entry]) -> tuple[list[Entry], list[Entry]]:
    kept = _in_use([entry for entry in binaries if is_wanted(entry[0])])
    gone = {PurePath(name).name for name, _, _ in set(binaries) - set(kept)}
    # A link's source is the library that it points to.
    return kept, [
        (name, source, kind)
        for name, source, kind in datas
        if is_wanted(name) and not (kind == "SYMLINK" and PurePath(source).name in gone)
    ]


def is_wanted(name: str) -> bool:
    path = PurePath(name)
    if {"solverdir", "peegee"} & set(path.parts):  # PuLP's copies of CBC, pyqtgraph's logo
        return False
    if CUPS.fullmatch(path.name) or PART_OF_WINDOWS.fullmatch(path.name):
        return False
    if path.parts[0] == "PySide6" and "translations" in path.parts:
        return path.stem in {f"qtbase_{code}" for code in LANGUAGES}
    if path.parts[0] == "PySide6" and "plugins" in path.parts:
        wanted = _PLUGINS.get(path.parent.name, ())
        return wanted is None or any(word in path.name for word in wanted)
    return True


def _in_use(binaries: list[Entry]) -> list[Entry]:
    """Without the libraries that only the dropped plug-ins needed."""
    by_name: dict[str, list[Entry]] = {}
    for entry in binaries:
        by_name.setdefault(PurePath(entry[0]).name.lower(), []).append(entry)
    waiting = [entry for entry in binaries if _is_loaded_by_name(entry)]
    used = set(waiting)
    while waiting:
        for needed in needed_by(waiting.pop()[1]):
            found = set(by_name.get(PurePath(needed).name.lower(), [])) - used
            used |= found
            waiting.extend(found)
    return [entry for entry in binaries if entry in used]


def _is_loaded_by_name(entry: Entry) -> bool:
    path = PurePath(entry[0])
    return (
        entry[2] != "BINARY"
        or "plugins" in path.parts
        or "python" in path.name.lower()
        # A macOS framework is signed as a whole, and cannot lose a file.
        or ".framework" in entry[0]
    )


def stripped(binaries: list[Entry], scratch: Path) -> list[Entry]:
    """On Linux, copies without debugging symbols of what may have been compiled here.

    PyInstaller's own `strip=True` takes every library, and ruins those patched for wheels.
    """
    if sys.platform != "linux":
        return binaries
    lean = []
    for name, source, kind in binaries:
        copy = scratch / name
        if name.startswith(("libpython", "solver/")) or "lib-dynload" in source:
            copy.parent.mkdir(parents=True, exist_ok=True)
            subprocess.run(["strip", "--strip-unneeded", "-o", copy, source], check=True)
            source = str(copy)
        lean.append((name, source, kind))
    return lean
