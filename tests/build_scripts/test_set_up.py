import os
import shutil
import sys
import tomllib

import pytest
from packaging.requirements import Requirement
from packaging.utils import canonicalize_name

from build_scripts import environment, lowest, stamps, system_packages
from build_scripts.shell import ROOT, SetupError


def pins(name):
    return (ROOT / "build_scripts" / name).read_text("utf-8").splitlines()


@pytest.mark.parametrize("python", ["3.11", "3.12"])
@pytest.mark.parametrize(
    ("name", "group"), [("requirements.txt", "build"), ("requirements-dev.txt", "dev")]
)
def test_the_pins_meet_what_the_project_asks_for(name, group, python):
    project = tomllib.loads((ROOT / "pyproject.toml").read_text("utf-8"))
    machine = {"python_full_version": f"{python}.0"}
    pinned = {
        canonicalize_name(pin.name): str(pin.specifier).removeprefix("==")
        for pin in map(Requirement, pins(name))
        if pin.marker is None or pin.marker.evaluate(machine)
    }
    asked = [*project["project"]["dependencies"], *project["dependency-groups"][group]]
    for wanted in (Requirement(line) for line in asked if isinstance(line, str)):
        assert pinned[canonicalize_name(wanted.name)] in wanted.specifier
    assert pinned["pulp"].startswith({"3.11": "3.3", "3.12": "4."}[python])


def test_the_tests_run_on_the_versions_that_users_get():
    def versions(name):
        return {line.partition(" ;")[0] for line in pins(name)}

    assert versions("requirements.txt") <= versions("requirements-dev.txt")


def test_every_dependency_has_a_lowest_version_to_try():
    project = tomllib.loads((ROOT / "pyproject.toml").read_text("utf-8"))
    floors = {pin.name: pin.specifier for pin in map(Requirement, lowest.lowest_versions())}
    for line in [*project["project"]["dependencies"], *project["dependency-groups"]["build"]]:
        assert str(floors[Requirement(line).name]).replace("==", ">=") in line


def test_a_step_is_repeated_only_after_a_change_or_a_failure(tmp_path):
    stamp, done = tmp_path / "step.stamp", []
    for state in ("old", "old", "new"):
        stamps.keep_up(stamp, state.lower, lambda state=state: done.append(state))
    with pytest.raises(ZeroDivisionError):
        stamps.keep_up(stamp, lambda: "broken", lambda: 1 / 0)
    stamps.keep_up(stamp, lambda: "new", lambda: done.append("mended"))
    assert done == ["old", "new", "mended"]


@pytest.fixture
def checkout(tmp_path):
    root = tmp_path / "checkout"
    (root / "solver" / "kernels").mkdir(parents=True)
    for name in ("search.py", "search.pxd", "search.abi.so", "../api.py", "../../pyproject.toml"):
        (root / "solver" / "kernels" / name).write_text("old", "utf-8")
    return root


@pytest.mark.parametrize(
    ("name", "rebuilds"),
    [
        ("solver/kernels/search.py", True),
        ("solver/kernels/search.pxd", True),
        ("solver/kernels/new.py", True),
        ("pyproject.toml", True),
        ("solver/api.py", False),
    ],
)
def test_only_what_the_kernels_are_made_of_rebuilds_them(checkout, name, rebuilds):
    before = environment.build_state(checkout)
    (checkout / name).write_text("new", "utf-8")
    assert (environment.build_state(checkout) != before) == rebuilds


def test_a_moved_checkout_or_a_lost_kernel_is_built_again(checkout, tmp_path):
    before = environment.build_state(checkout)
    assert environment.build_state(shutil.copytree(checkout, tmp_path / "moved")) != before
    (checkout / "solver/kernels/search.abi.so").unlink()
    assert environment.build_state(checkout) != before


@pytest.mark.parametrize(
    ("words", "libraries"),
    [
        ("", system_packages.WINDOW),
        ("test -q", system_packages.WINDOW),
        ("solve order.csv --pdf=plan.pdf", system_packages.DRAWING),
        ("solve order.csv --json -", {}),
    ],
)
def test_a_command_needs_only_the_libraries_that_it_uses(words, libraries):
    assert system_packages.libraries_for(words.split()) == libraries


@pytest.mark.skipif(sys.platform != "linux" or not shutil.which("apt-get"), reason="needs Debian")
def test_a_user_who_is_not_root_is_given_the_line_to_run(monkeypatch):
    monkeypatch.setitem(system_packages.WINDOW, "libabsent.so.9", "libabsent9")
    monkeypatch.setattr(os, "geteuid", lambda: 1000)
    with pytest.raises(SetupError, match=r"sudo apt-get install -y .*libabsent9"):
        system_packages.provide_for(["test"])
