"""Fills the work folder: Python for Windows, the pinned packages, the kernels and the source."""

import shutil
import sys
import tomllib
from concurrent.futures import ThreadPoolExecutor
from functools import partial
from pathlib import Path

from packaging.requirements import Requirement

from build_scripts.environment import kernel_sources, pip_install
from build_scripts.shell import ROOT, run_or_explain, say, succeeds
from build_scripts.stamps import digest, keep_up
from build_scripts.wine import prefix
from build_scripts.wine.tools import COMPILER, Unavailable
from build_scripts.wine.work_folder import (
    CONDA,
    ICU,
    KERNELS,
    PACKAGES,
    PREFIX,
    PYTHON,
    SOURCE,
    WORK,
    emptied,
)

# As in the GitHub workflow.
PYTHON_VERSION = "3.12"
_ICU = f"icu={prefix.ICU_VERSION}"
_PINS = ROOT / "build_scripts" / "requirements-dev.txt"
_WINDOWS = {
    "os_name": "nt",
    "sys_platform": "win32",
    "platform_system": "Windows",
    "platform_machine": "AMD64",
    "python_version": PYTHON_VERSION,
    "python_full_version": f"{PYTHON_VERSION}.0",
}
# Pure Python, but published as source only, which pip does not install for another platform.
_WITHOUT_A_WHEEL = "font-roboto"
_PROJECT = ("build_scripts", "cutstack_gui", "docs", "resources", "solver", "tests")


def prepare() -> None:
    """Each step is done again only when something that it is made from has changed."""
    python = [Path(__file__)]
    steps = {
        PYTHON: (python, _install_python),
        PREFIX: ([*python, Path(prefix.__file__)], prefix.make),
        PACKAGES: ([*python, _PINS], _install_packages),
        KERNELS: ([*python, _PINS, *kernel_sources(ROOT)], _build_kernels),
    }
    for folder, (inputs, step) in steps.items():
        keep_up(folder / "set-up.stamp", partial(digest, inputs, [str(WORK), _ICU]), step)
    _copy_source()


def windows_pins() -> list[str]:
    """pip would judge the markers by the machine that it runs on."""
    pins = map(Requirement, _PINS.read_text("utf-8").splitlines())
    return [f"{p.name}{p.specifier}" for p in pins if not p.marker or p.marker.evaluate(_WINDOWS)]


def _install_python() -> None:
    say(f"Fetching Python {PYTHON_VERSION} for Windows ...")
    shutil.rmtree(PYTHON, ignore_errors=True)
    create: list[str | Path] = ["micromamba", "create", "--quiet", "--yes", "--always-copy"]
    create += ["--root-prefix", CONDA, "--prefix", PYTHON, "--platform", "win-64"]
    create += ["--override-channels", "--channel", "conda-forge"]
    if not succeeds([*create, f"python={PYTHON_VERSION}", _ICU]):
        raise Unavailable("micromamba could not fetch Python for Windows: see above.")
    # micromamba puts pip where Linux has it, and Wine cannot tell that `lib` from `Lib`.
    for folder in ("lib", "bin"):
        shutil.rmtree(PYTHON / folder, ignore_errors=True)
    # Beside Python, Qt would load this ICU in place of the one that Windows has.
    emptied(ICU)
    for library in PYTHON.glob("Library/bin/icu*.dll"):
        library.rename(ICU / library.name)
    # Wine 8 has neither VariantToString nor CopyFile2, and Python can do without both.
    (PYTHON / "DLLs" / "_wmi.pyd").unlink()
    module = PYTHON / "Lib" / "shutil.py"
    module.write_bytes(module.read_bytes().replace(b'hasattr(_winapi, "CopyFile2")', b"False"))


def _install_packages() -> None:
    say(f"Installing what {_PINS.name} pins, for Windows ...")
    advice = "The packages could not be installed: see above."
    pins, wheels = windows_pins(), emptied(WORK / "wheels")
    pip: list[str | Path] = [sys.executable, "-m", "pip", "--disable-pip-version-check", "--quiet"]
    source_only = next(pin for pin in pins if pin.startswith(f"{_WITHOUT_A_WHEEL}=="))
    run_or_explain([*pip, "wheel", "--no-deps", "--wheel-dir", wheels, source_only], advice)
    options: list[str | Path] = ["--no-deps", "--no-compile", "--target", emptied(PACKAGES)]
    options += ["--platform", "win_amd64", "--python-version", PYTHON_VERSION]
    options += ["--ignore-requires-python", "--only-binary", ":all:", "--find-links", wheels]
    pip_install(ROOT, [*options, *pins], advice)
    (PACKAGES / "cutstack.pth").write_text(f"../../../{SOURCE.name}\n", "ascii")


def _build_kernels() -> None:
    say("Building the kernels for Windows ...")
    project = tomllib.loads((ROOT / "pyproject.toml").read_text("utf-8"))
    sources = [each["sources"][0] for each in project["tool"]["setuptools"]["ext-modules"]]
    emptied(KERNELS)
    with ThreadPoolExecutor(4) as pool:
        list(pool.map(_build_kernel, map(Path, sources)))


def _build_kernel(source: Path) -> None:
    advice = f"{source} could not be built for Windows: see above."
    code, built = KERNELS / source.with_suffix(".c"), KERNELS / source.with_suffix(".pyd")
    code.parent.mkdir(parents=True, exist_ok=True)
    run_or_explain([sys.executable, "-m", "cython", ROOT / source, "-o", code], advice)
    runtime = PYTHON / f"python{PYTHON_VERSION.replace('.', '')}.dll"
    options = ["-shared", "-O2", "-s", "-DMS_WIN64=", f"-I{PYTHON / 'include'}"]
    run_or_explain([COMPILER, *options, code, runtime, "-o", built], advice)
    code.unlink()


def _copy_source() -> None:
    """A copy, since the checkout holds Linux's kernels and Linux's package."""
    shutil.copytree(KERNELS, emptied(SOURCE), dirs_exist_ok=True)
    built = shutil.ignore_patterns("__pycache__", "*.c", "*.so", "*.pyd")
    for name in _PROJECT:
        shutil.copytree(ROOT / name, SOURCE / name, ignore=built, dirs_exist_ok=True)
    for name in ("pyproject.toml", "README.md"):
        shutil.copy(ROOT / name, SOURCE)
