import json
import sys
import sysconfig

import pytest
import python_calamine
import segno

from build_scripts.bundle.crates import Crate
from build_scripts.bundle.notices import write_notices
from build_scripts.shell import SetupError


@pytest.fixture
def notices(tmp_path):
    def text_for(*sources):
        write_notices(tmp_path / "notices.txt", [("", str(source), "DATA") for source in sources])
        return (tmp_path / "notices.txt").read_text("utf-8")

    return text_for


def test_the_notices_cover_what_is_bundled_and_nothing_else(notices):
    text = notices(segno.__file__)
    assert "GNU LESSER GENERAL PUBLIC LICENSE" in text
    assert "PYTHON SOFTWARE FOUNDATION LICENSE" in text
    assert "Redistribution and use" in text.partition(f"segno {segno.__version__}")[2]
    assert not any(name in text for name in ("pytest", "Rust crates", "Visual C++ runtime\n="))


def test_the_crates_inside_a_package_are_named_with_their_licences(notices):
    text = notices(python_calamine.__file__)
    assert all(f"\n{crate} " in text for crate in ("calamine", "quick-xml", "encoding_rs", "zip"))
    assert "Henri Sivonen" in text
    assert "Neither the name" in text.partition("Rust crates: BSD-3-Clause")[2]
    assert "\nautocfg " not in text  # It only serves to build.


@pytest.mark.parametrize(
    ("licence", "texts"),
    [
        ("Unlicense OR MIT", {"MIT"}),
        ("(Apache-2.0  OR  MIT) AND Unicode-3.0", {"Apache-2.0", "Unicode-3.0"}),
    ],
)
def test_each_licence_that_applies_to_a_crate_has_its_text(licence, texts):
    assert {file.stem for file in Crate("a", "1", licence, "", "").licence_texts()} == texts


@pytest.mark.parametrize("licence", ["MIT AND MPL-2.0", ""])
def test_a_licence_without_a_text_stops_the_build(licence):
    with pytest.raises(SetupError, match="novel is under"):
        Crate("novel", "1", licence, "", "").licence_texts()


def test_microsofts_runtime_is_named(notices, tmp_path):
    text = notices(tmp_path / "VCRUNTIME140.dll", tmp_path / "msvcp140-a4c2.dll")
    section = text.partition("Microsoft Visual C++ runtime\n=")[2]
    assert "Copyright Microsoft Corporation" in section
    assert "msvcp140-a4c2.dll\nvcruntime140.dll" in section


def test_a_conda_python_and_its_libraries(notices, tmp_path, monkeypatch):
    prefix, unpacked = tmp_path / "conda", tmp_path / "libffi"
    for folder in (prefix / "conda-meta", unpacked / "info" / "licenses"):
        folder.mkdir(parents=True)
    monkeypatch.setattr(sys, "base_prefix", str(prefix))
    monkeypatch.setattr(sysconfig, "get_path", lambda name: str(prefix / "Lib"))
    with pytest.raises(SetupError, match="Python's licence"):
        notices()
    (prefix / "LICENSE_PYTHON.txt").write_text("The terms of Python")
    (unpacked / "info" / "licenses" / "LICENSE").write_text("The terms of libffi")
    for name in ("libffi", "tk"):
        record = {"name": name, "version": "3.7", "files": [f"Library/bin/{name}.dll"]}
        record["extracted_package_dir"] = str(tmp_path / name)
        (prefix / "conda-meta" / f"{name}.json").write_text(json.dumps(record))
    text = notices(prefix / "Library" / "bin" / "libffi.dll")
    assert "The terms of Python" in text
    assert "The terms of libffi" in text.partition("libffi 3.7")[2]
    assert "tk 3.7" not in text
