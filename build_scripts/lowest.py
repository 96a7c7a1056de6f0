"""Installs CutStack on the lowest versions that pyproject.toml admits, and prints the example.

pip cannot choose the lowest versions. uv can, but would be one more program to install.
"""

import sys
import tempfile
import tomllib
from pathlib import Path

from packaging.requirements import Requirement

from build_scripts.environment import pip_install, program
from build_scripts.shell import ROOT, SetupError, run_or_explain, say
from build_scripts.smoke import Installation, try_the_command
from build_scripts.source_archive import build_source_archive
from cutstack_gui.assets import example_order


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
    run_or_explain([sys.executable, "-m", "venv", scratch / ".venv"], advice)
    pip_install(scratch, ["--no-compile", *lowest_versions()], advice)
    # From an archive, since the checkout holds C files that the pinned Cython made.
    archive = build_source_archive(scratch)
    pip_install(scratch, ["--no-deps", "--no-build-isolation", archive], advice)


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
