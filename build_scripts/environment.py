"""Makes .venv from the pins and builds the kernels, each again only when its inputs change.

It runs before anything is installed, so it has only the standard library.
"""

import os
import sys
from functools import partial
from pathlib import Path

from build_scripts.shell import run_or_explain, say, succeeds
from build_scripts.stamps import digest, keep_up


def program(root: Path, name: str) -> Path:
    return root / ".venv" / (f"Scripts/{name}.exe" if os.name == "nt" else f"bin/{name}")


def prepare(root: Path, *, for_development: bool) -> None:
    venv = root / ".venv"
    if not program(root, "python").exists():
        say(f"Making {venv} ...")
        # A venv whose Python was removed holds packages built for that Python.
        clear = ["--clear"] if (venv / "pyvenv.cfg").exists() else []
        run_or_explain(
            [sys.executable, "-m", "venv", *clear, venv], f"{venv} could not be made: see above."
        )
    for name in ("requirements.txt", "requirements-dev.txt")[: 1 + for_development]:
        pins = root / "build_scripts" / name
        keep_up(venv / f"{pins.stem}.stamp", partial(digest, [pins]), partial(_install, root, pins))
    keep_up(venv / "kernels.stamp", partial(build_state, root), partial(_build, root))


def build_state(root: Path) -> str:
    """Changes when a kernel is edited, when a built file goes, and when the checkout moves."""
    built = [*_kernel_files(root, "*.so", "*.pyd"), program(root, "cutstack")]
    return digest(kernel_sources(root), [str(path) for path in built if path.exists()])


def kernel_sources(root: Path) -> list[Path]:
    return [root / "pyproject.toml", *_kernel_files(root, "*.py", "*.pxd")]


def _install(root: Path, pins: Path) -> None:
    say(f"Installing what {pins.name} pins ...")
    pip_install(root, ["-r", pins], "The packages could not be installed: see above.")


def _build(root: Path) -> None:
    say("Building the kernels ...")
    # The compiled form of a kernel that is no longer built would still hide its source.
    for leftover in _kernel_files(root, "*.c", "*.so", "*.pyd"):
        leftover.unlink()
    pip_install(
        root,
        ["--no-deps", "--no-build-isolation", "--editable", root],
        "The kernels could not be built: see above. They need a C compiler and Python's headers.",
    )


def pip_install(root: Path, words: list[str | Path], advice: str) -> None:
    """With the pip of the .venv in `root`."""
    python = program(root, "python")
    if not succeeds([python, "-c", "import pip"], quiet=True):
        run_or_explain([python, "-m", "ensurepip"], f"{python} has no pip: see above.")
    pip: list[str | Path] = [python, "-m", "pip", "--disable-pip-version-check"]
    # An older pip would install source archives in a way that keeps no list of their files.
    run_or_explain([*pip, "install", "--quiet", "--use-pep517", *words], advice)


def _kernel_files(root: Path, *patterns: str) -> list[Path]:
    folder = root / "solver" / "kernels"
    return sorted(path for pattern in patterns for path in folder.rglob(pattern))
