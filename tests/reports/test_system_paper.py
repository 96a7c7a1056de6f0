import shutil
import subprocess
import sys

import pytest
from PySide6.QtCore import QLocale

from cutstack_gui.reports.painting import system_paper as module
from cutstack_gui.reports.painting.system_paper import system_paper

not_on_windows = pytest.mark.skipif(sys.platform == "win32", reason="Windows has its own setting")


@pytest.fixture
def paper_with(monkeypatch, tmp_path):
    def ask(**environment):
        for name in ("PAPERSIZE", "LC_ALL", "LC_PAPER", "LANG"):
            monkeypatch.setenv(name, environment.get(name, ""))
        return system_paper()

    monkeypatch.setattr(module, "_PAPER_FILE", tmp_path / "papersize")
    return ask


@not_on_windows
def test_the_users_paper_comes_before_the_language_and_the_computer(paper_with, tmp_path):
    assert paper_with(LANG="en_US.UTF-8") == "Letter"
    assert paper_with(LANG="en_US.UTF-8", LC_PAPER="de_DE.UTF-8") == "A4"
    assert paper_with(LANG="de_DE.UTF-8", PAPERSIZE="letter") == "Letter"
    (tmp_path / "papersize").write_text("# a4\nletter\n")
    assert (paper_with(LANG="C.UTF-8"), paper_with(LANG="en_GB.UTF-8")) == ("Letter", "A4")


@not_on_windows
def test_the_locale_itself_is_asked_whatever_its_country(paper_with, tmp_path, monkeypatch):
    if shutil.which("localedef"):
        command = ["localedef", "-i", "en_US", "-f", "ANSI_X3.4-1968", tmp_path / "fr_FR"]
        subprocess.run(command, capture_output=True, check=False)
    if not (tmp_path / "fr_FR" / "LC_PAPER").exists():
        pytest.skip("no locale can be built here")
    monkeypatch.setenv("LOCPATH", str(tmp_path))
    assert paper_with(LC_PAPER="fr_FR") == "Letter"


@pytest.mark.skipif(sys.platform != "win32", reason="asks Windows")
def test_windows_names_the_paper_of_its_region():
    assert module._asked() == module._usual_in(QLocale.system())
