"""Installs CutStack on the lowest versions that pyproject.toml admits, and prints the example."""

import subprocess
import sys
import tempfile
import tomllib
from pathlib import Path

from packaging.requirements import Requirement

from build_scripts.environment import program
from build_scripts.shell import ROOT, SetupError, run_or_explain, say
from build_scripts.smoke import Installation, try_the_command
from cutstack_gui.assets import example_order

_BUILD_SOURCE_ARCHIVE = "import sys, setuptools.build_meta as b; b.build_sdist(sys.argv[1])"


def lowest_versions() -> list[str]:
    """Of what it needs to be built and to run."""
    project = tomllib.loads((ROOT / "pyproject.toml").read_text("utf-8"))
    lines = [*project["build-system"]["requires"], *project["project"]["dependencies"]]
    floors = []
    for wanted in map(Requirement, lines):
        floor = next((limit.version for limit in wanted.specifier if limit.operator == ">="), None)
        if floor is None:
            raise SetupError(f"pyproject.toml gives {wanted.name} no lowest version.")
        floors.append(f"{wanted.name}=={floor}")
    return floors


def install(scratch: Path) -> None:
    say(f"Installing {' '.join(lowest_versions())} ...")
    advice = "CutStack could not be installed on the lowest versions: see above."
    python = program(scratch, "python")
    run_or_explain([sys.executable, "-m", "venv", scratch / ".venv"], advice)
    pip: list[str | Path] = [python, "-m", "pip", "--disable-pip-version-check", "--quiet"]
    run_or_explain([*pip, "install", "--use-pep517", "--no-compile", *lowest_versions()], advice)
    # From an archive, since the checkout holds C files that the pinned Cython made.
    subprocess.run(
        [sys.executable, "-c", _BUILD_SOURCE_ARCHIVE, scratch],
        cwd=ROOT,
        stdout=subprocess.DEVNULL,
        check=True,
    )
    archive = next(scratch.glob("cutstack-*.tar.gz"))
    run_or_explain([*pip, "install", "--no-deps", "--no-build-isolation", archive], advice)


def main() -> int:
    with tempfile.TemporaryDirectory(ignore_cleanup_errors=True) as folder:
        scratch = Path(folder)
        try:
            install(scratch)
        except SetupError as error:
            say(str(error))
            return 1
        try_the_command(Installation(program(scratch, "cutstack").parent, scratch), example_order())
    return 0


if __name__ == "__main__":
    sys.exit(main())
