import platform
import shutil
import sys

import pytest

from build_scripts.wine import __main__ as wine
from build_scripts.wine import set_up

on_a_pc_with_linux = pytest.mark.skipif(
    (sys.platform, platform.machine()) != ("linux", "x86_64"), reason="Wine is used only there"
)


def test_the_pins_are_those_of_windows_whatever_this_machine_is():
    names = {pin.partition("==")[0]: pin for pin in set_up.windows_pins()}
    assert {"pefile", "pydantic", "pyside6-essentials"} <= names.keys()
    assert "macholib" not in names
    assert names["pulp"].startswith("pulp==4.")


@on_a_pc_with_linux
@pytest.mark.parametrize("program", ["micromamba", "wine", "x86_64-w64-mingw32-gcc"])
def test_a_missing_program_is_named_and_nothing_is_tried(program, monkeypatch, capsys):
    monkeypatch.setattr(shutil, "which", lambda name: name not in (program, "apt-get"))
    assert wine.main(["package"]) == wine.NOT_TRIED
    *_, cause, verdict = capsys.readouterr().err.splitlines()
    assert (program in cause, verdict) == (True, "Windows was NOT tried.")


def test_another_kind_of_machine_is_named(monkeypatch, capsys):
    monkeypatch.setattr(platform, "machine", lambda: "aarch64")
    assert wine.main(["smoke"]) == wine.NOT_TRIED
    assert "needs Linux on x86-64" in capsys.readouterr().err


def test_an_unknown_step_lists_the_real_ones(capsys):
    assert wine.main(["build"]) == 2
    assert "wine package" in capsys.readouterr().err
