"""Makes .venv from the pins and builds the kernels, each again only when its inputs change."""

import hashlib
import os
import sys
from collections.abc import Iterable
from pathlib import Path

from build_scripts.shell import run_or_explain, say, succeeds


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
        stamp = venv / f"{pins.stem}.stamp"
        if not _is_stamped(stamp, _digest([pins])):
            say(f"Installing what {name} pins ...")
            _pip_install(root, ["-r", pins], "The packages could not be installed: see above.")
            stamp.write_text(_digest([pins]), "ascii")
    stamp = venv / "kernels.stamp"
    if not _is_stamped(stamp, build_state(root)):
        _build(root)
        stamp.write_text(build_state(root), "ascii")


def build_state(root: Path) -> str:
    """Changes when a kernel is edited, when a built file goes, and when the checkout moves."""
    sources = [root / "pyproject.toml", *_kernel_files(root, "*.py", "*.pxd")]
    built = [*_kernel_files(root, "*.so", "*.pyd"), program(root, "cutstack")]
    return _digest(sources, [str(path) for path in built if path.exists()])


def _build(root: Path) -> None:
    say("Building the kernels ...")
    # The compiled form of a kernel that is no longer built would still hide its source.
    for leftover in _kernel_files(root, "*.c", "*.so", "*.pyd"):
        leftover.unlink()
    _pip_install(
        root,
        ["--no-deps", "--no-build-isolation", "--editable", root],
        "The kernels could not be built: see above. They need a C compiler and Python's headers.",
    )


def _pip_install(root: Path, words: list[str | Path], advice: str) -> None:
    python = program(root, "python")
    if not succeeds([python, "-c", "import pip"], quiet=True):
        run_or_explain([python, "-m", "ensurepip"], f"{python} has no pip: see above.")
    pip: list[str | Path] = [python, "-m", "pip", "--disable-pip-version-check"]
    # An older pip would install source archives in a way that keeps no list of their files.
    run_or_explain([*pip, "install", "--quiet", "--use-pep517", *words], advice)


def _kernel_files(root: Path, *patterns: str) -> list[Path]:
    folder = root / "solver" / "kernels"
    return sorted(path for pattern in patterns for path in folder.rglob(pattern))


def _is_stamped(stamp: Path, state: str) -> bool:
    return stamp.exists() and stamp.read_text("ascii") == state


def _digest(files: Iterable[Path], names: Iterable[str] = ()) -> str:
    state = [(file.name, file.read_bytes()) for file in files], list(names)
    return hashlib.sha256(ascii(state).encode()).hexdigest()
