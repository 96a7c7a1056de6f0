"""Builds the source archive into the folder that is named."""

import subprocess
import sys
from pathlib import Path

from build_scripts.shell import ROOT

_BUILD = "import sys, setuptools.build_meta as b; b.build_sdist(sys.argv[1])"


def build_source_archive(folder: Path) -> Path:
    command: list[str | Path] = [sys.executable, "-c", _BUILD, folder]
    subprocess.run(command, cwd=ROOT, stdout=subprocess.DEVNULL, check=True)
    return next(folder.glob("cutstack-*.tar.gz"))


if __name__ == "__main__":
    print(build_source_archive(Path(sys.argv[1]).absolute()))
