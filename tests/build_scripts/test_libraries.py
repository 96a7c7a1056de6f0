import sys
from pathlib import Path, PurePath

import highspy
import PySide6
import pytest

from build_scripts.bundle import contents, libraries

HIGHS, BORROWED = "highspy/_core.pyd", "msvcp140-a4c2.dll"


def missing(binary, library, *bundled):
    entries = [(str(PurePath(name)), name, "BINARY") for name in (binary, *bundled)]
    return libraries.missing_libraries(entries, lambda source: [library] * (source == binary))


@pytest.mark.parametrize("folder", ["", "highspy/", "highspy.libs/"])
def test_a_library_is_found_where_its_binary_looks(folder):
    assert missing(HIGHS, BORROWED.upper(), folder + BORROWED) == []


def test_another_packages_library_of_the_same_name_does_not_count():
    lacking = missing(HIGHS, BORROWED, f"numpy.libs/{BORROWED}")
    assert lacking == [f"{PurePath(HIGHS)} needs {BORROWED}"]


def test_qts_plug_ins_find_qt():
    plug_in = "PySide6/plugins/platforms/qwindows.dll"
    assert not missing(plug_in, "Qt6Gui.dll", "PySide6/Qt6Gui.dll")
    assert missing(plug_in, "Qt6Gui.dll")


def test_what_every_computer_has_need_not_be_bundled():
    usual = {"win32": "KERNEL32.dll", "darwin": "/usr/lib/libSystem.B.dylib"}
    assert not missing(HIGHS, usual.get(sys.platform, "libc.so.6"))
    assert sys.platform != "linux" or not missing(HIGHS, "ld-linux-x86-64.so.2")


@pytest.mark.skipif(sys.platform != "win32", reason="only wheels for Windows bring their own DLLs")
def test_highs_gets_its_own_runtime_whatever_the_builder_has():
    core = next(Path(highspy.__file__).parent.glob("_core*.pyd"))
    alone = [(str(Path("highspy", core.name)), str(core), "EXTENSION")]
    added = [
        (str(Path(folder, Path(source).name)), source, "BINARY")
        for source, folder in contents.overlooked_libraries()
    ]
    assert "needs msvcp140-" in " ".join(libraries.missing_libraries(alone))
    lacking = " ".join(libraries.missing_libraries(alone + added))
    assert "needs msvcp140-" not in lacking
    assert "needs VCRUNTIME140.dll" in lacking


@pytest.mark.skipif(sys.platform != "linux", reason="elsewhere PyInstaller lists them")
def test_a_library_needs_only_those_that_it_names():
    needed = libraries.needed_by(str(Path(PySide6.__file__).parent / "Qt/lib/libQt6Svg.so.6"))
    assert "libQt6Core.so.6" in needed
    assert not any(name.startswith("libicu") for name in needed)
