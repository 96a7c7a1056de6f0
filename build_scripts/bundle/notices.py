"""Gathers the licences of what the package really holds into one text."""

import re
import shutil
import subprocess
import sys
import sysconfig
from collections.abc import Iterator
from importlib.metadata import Distribution, distributions
from pathlib import Path

from build_scripts.bundle.contents import Entry

_LICENCES = Path(__file__).with_name("licences")
_LICENCE_FILE = re.compile(r"licen[cs]e|copying|notice", re.IGNORECASE)
_DEBIAN_COMMON = re.compile(r"/usr/share/common-licenses/[\w.-]*\w")
_QT = """\
CutStack uses Qt and Qt for Python, Copyright The Qt Company Ltd. and other contributors, under
the GNU Lesser General Public License version 3, which follows. They are unchanged, and are
separate files in the PySide6 and shiboken6 folders, which you may replace with your own build.
Their source: https://download.qt.io/official_releases/
What Qt itself includes: https://doc.qt.io/qt-6/licenses-used-in-qt.html
On Linux it comes with ICU, whose unused data is left out."""


def write_notices(path: Path, *listings: list[Entry]) -> None:
    sources = {Path(source) for listing in listings for _, source, _ in listing if source}
    sections = [
        ("Qt", _QT),
        # Qt's wheels hold no licence texts.
        *((file.stem, _read(file)) for file in sorted(_LICENCES.iterdir())),
        (f"Python {sys.version.split()[0]}", _python_licence()),
        *sorted(_python_packages(sources)),
        *_system_libraries(sources),
    ]
    rule = "=" * 78
    body = "".join(f"\n{rule}\n{title}\n{rule}\n\n{text.strip()}\n" for title, text in sections)
    path.write_text(f"CutStack includes the following software.\n{body}", "utf-8")


def _python_licence() -> str:
    folders = (Path(sysconfig.get_path("stdlib")), Path(sys.base_prefix))
    return _read(next(file for folder in folders for file in folder.glob("LICENSE.txt")))


def _python_packages(sources: set[Path]) -> Iterator[tuple[str, str]]:
    for package in distributions():
        files = [Path(str(file.locate())) for file in package.files or ()]
        if package.name.lower() != "cutstack" and not sources.isdisjoint(files):
            yield f"{package.name} {package.version}", _terms(package, files)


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
