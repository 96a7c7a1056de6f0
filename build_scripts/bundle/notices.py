"""Gathers the licences of what the package really holds into one text.

pip-licenses lists what pip has installed, not what is bundled, and none of the system's libraries.
"""

import json
import re
import shutil
import subprocess
import sys
import sysconfig
from collections.abc import Iterator
from importlib.metadata import Distribution, distributions
from pathlib import Path

from build_scripts.bundle.crates import crates_in
from build_scripts.bundle.libraries import MICROSOFT_RUNTIME, Entry
from build_scripts.shell import SetupError

_LICENCES = Path(__file__).with_name("licences")
_LICENCE_FILE = re.compile(r"licen[cs]e|copying|notice", re.IGNORECASE)
_DEBIAN_COMMON = re.compile(r"/usr/share/common-licenses/[\w.-]*\w")
_QT = """\
CutStack uses Qt and Qt for Python, Copyright The Qt Company Ltd. and other contributors, under
the GNU Lesser General Public License version 3, which follows. They are unchanged, and are
separate files in the PySide6 and shiboken6 folders, which you may replace with your own build.
Their source: https://download.qt.io/official_releases/
What Qt itself includes: https://doc.qt.io/qt-6/licenses-used-in-qt.html
On Linux it comes with ICU, whose licence follows too."""
_MICROSOFT = """\
These files are Copyright Microsoft Corporation. They come with Python and with the packages
below, and may be used only with this program and on Microsoft's operating systems.
Their terms: https://visualstudio.microsoft.com/license-terms/vs2022-cruntime/"""
_CRATES = """\
It is built with Rust's standard library (MIT OR Apache-2.0) and with these crates, whose
copyright is their authors'. The texts of their licences follow under "Rust crates"."""


def write_notices(path: Path, *listings: list[Entry]) -> None:
    sources = {Path(source) for listing in listings for _, source, _ in listing if source}
    sections = [
        ("Qt", _QT),
        # Qt's wheels hold no licence texts.
        *((file.stem, _read(file)) for file in sorted(_LICENCES.glob("*.txt"))),
        (f"Python {sys.version.split()[0]}", _python_licence()),
        *_microsoft_runtime(sources),
        *_python_packages(sources),
        *_conda_libraries(sources),
        *_system_libraries(sources),
    ]
    rule = "=" * 78
    body = "".join(f"\n{rule}\n{title}\n{rule}\n\n{text.strip()}\n" for title, text in sections)
    path.write_text(f"CutStack includes the following software.\n{body}", "utf-8")


def _python_licence() -> str:
    folders = (Path(sysconfig.get_path("stdlib")), Path(sys.base_prefix))
    # The second name is conda's for Windows.
    for name in ("LICENSE.txt", "LICENSE_PYTHON.txt"):
        for folder in folders:
            if (folder / name).is_file():
                return _read(folder / name)
    raise SetupError(f"Python's licence is in neither {folders[0]} nor {folders[1]}.")


def _microsoft_runtime(sources: set[Path]) -> Iterator[tuple[str, str]]:
    if names := {s.name.lower() for s in sources if MICROSOFT_RUNTIME.fullmatch(s.name)}:
        yield "Microsoft Visual C++ runtime", "\n".join([_MICROSOFT, "", *sorted(names)])


def _python_packages(sources: set[Path]) -> Iterator[tuple[str, str]]:
    crate_licences: set[Path] = set()
    for package in sorted(distributions(), key=lambda package: package.name.lower()):
        files = [Path(str(file.locate())) for file in package.files or ()]
        if package.name.lower() != "cutstack" and not sources.isdisjoint(files):
            terms = _terms(package, files)
            if crates := crates_in(files):
                terms = "\n\n".join([terms.strip(), _CRATES, "\n".join(map(str, crates))])
                crate_licences.update(*(crate.licence_texts() for crate in crates))
            yield f"{package.name} {package.version}", terms
    yield from ((f"Rust crates: {file.stem}", _read(file)) for file in sorted(crate_licences))


def _terms(package: Distribution, files: list[Path]) -> str:
    stated = package.metadata.get_all("License-Expression") or package.metadata.get_all("License")
    licences = (
        file
        for file in files
        if _LICENCE_FILE.search(file.name)
        and file.is_file()
        and file.suffix not in (".py", ".pyc")
        and "solverdir" not in file.parts
    )
    return "\n\n".join(dict.fromkeys([*(stated or ()), *map(_read, licences)]))


def _conda_libraries(sources: set[Path]) -> Iterator[tuple[str, str]]:
    """A conda Python takes SQLite, zlib and the like from packages with licences of their own."""
    prefix = Path(sys.base_prefix)
    for record in sorted(prefix.glob("conda-meta/*.json")):
        package = json.loads(record.read_bytes())
        if package["name"] != "python" and any(prefix / f in sources for f in package["files"]):
            folder = Path(package.get("extracted_package_dir", prefix), "info", "licenses")
            files = (f for f in sorted(folder.rglob("*")) if f.is_file())
            texts = (_read(f) for f in files if f.suffix.lower() not in (".rtf", ".docx"))
            terms = "\n\n".join([package.get("license", ""), *texts])
            yield f"{package['name']} {package['version']}", terms


def _system_libraries(sources: set[Path]) -> Iterator[tuple[str, str]]:
    """On Debian and Ubuntu, each library's package has a copyright file."""
    libraries = sorted(f"*/{s.name}" for s in sources if s.parts[1:2] in (("lib",), ("usr",)))
    if not libraries or not shutil.which("dpkg-query"):
        return
    query = ["dpkg-query", "--search", *(name for name in libraries if ".so" in name)]
    owners = subprocess.run(query, capture_output=True, text=True).stdout
    cited = set()
    for package in sorted({line.partition(":")[0] for line in owners.splitlines()}):
        if (file := Path("/usr/share/doc", package, "copyright")).exists():
            cited |= set(_DEBIAN_COMMON.findall(_read(file)))
            yield package, _read(file)
    yield from ((name, _read(Path(name))) for name in sorted(cited) if Path(name).is_file())


def _read(file: Path) -> str:
    return file.read_text("utf-8", errors="replace")
