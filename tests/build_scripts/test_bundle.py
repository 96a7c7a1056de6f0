import configparser
import os
import re
import shutil
import subprocess
import sys

import pytest
from packaging.version import Version
from PIL import Image

from build_scripts.bundle import contents, identity
from build_scripts.shell import ROOT
from cutstack_gui.assets import resource


@pytest.mark.parametrize(
    ("name", "wanted"),
    [
        ("PySide6/plugins/platforms/qwindows.dll", True),
        ("PySide6/Qt/plugins/platforms/libqoffscreen.so", True),
        ("PySide6/Qt/plugins/printsupport/libcupsprintersupport.so", True),
        ("PySide6/plugins/iconengines/qsvgicon.dll", True),
        ("PySide6/Qt6Svg.dll", True),
        ("PySide6/Qt/translations/qtbase_pt_BR.qm", True),
        ("cutstack_gui/resources/translations/cutstack_de.qm", True),
        ("PySide6/Qt/plugins/platforms/libqvnc.so", False),
        ("PySide6/plugins/tls/qschannelbackend.dll", False),
        ("PySide6/translations/qtbase_fr.qm", False),
        ("pulp/solverdir/cbc/win/i64/cbc.exe", False),
        ("PySide6/Qt/lib/libicuuc.so.73", True),
        ("VCRUNTIME140.dll", True),
        ("icuuc.dll", False),
        ("ICUIN.DLL", False),
        ("ucrtbase.dll", False),
        ("api-ms-win-crt-heap-l1-1-0.dll", False),
    ],
)
def test_what_the_package_keeps(name, wanted):
    assert contents.is_wanted(name) == wanted


@pytest.mark.parametrize(("platform", "kind"), [("win32", "ICO"), ("darwin", "ICNS")])
def test_the_icon_is_drawn_in_each_systems_format(tmp_path, platform, kind):
    with Image.open(identity.write_icon(tmp_path, platform)) as icon:
        assert (icon.format, icon.width >= 256) == (kind, True)
        assert icon.getpixel((icon.width // 2, icon.height // 8)) == (0x12, 0x45, 0x7C, 255)


def test_the_installer_admits_no_windows_that_qt_does_not_run_on():
    script = (ROOT / "build_scripts" / "bundle" / "cutstack.iss").read_text("utf-8")
    oldest = re.search(r"^MinVersion=(.+)", script, re.MULTILINE)[1]
    assert Version(oldest) >= Version("10.0.17763")


@pytest.mark.skipif(sys.platform != "linux", reason="desktop entries are for Linux")
def test_the_menu_entry_points_to_where_the_folder_is(tmp_path):
    folder = tmp_path / "Área de $trabalho 100%"
    icons = folder / "_internal" / "cutstack_gui" / "resources"
    icons.mkdir(parents=True)
    shutil.copy(resource("icon.svg"), icons)
    for name in ("add-to-menu.sh", "cutstack.desktop"):
        shutil.copy(ROOT / "build_scripts" / "bundle" / name, folder)
    share = tmp_path / "share"
    subprocess.run(
        [folder / "add-to-menu.sh"], env=os.environ | {"XDG_DATA_HOME": share}, check=True
    )
    entry = configparser.ConfigParser(interpolation=None)
    entry.read(share / "applications" / "cutstack.desktop", "utf-8")
    program = rf"{tmp_path}/Área de \\$trabalho 100%%/cutstack-gui"
    assert entry["Desktop Entry"]["Exec"] == f'"{program}" %f'
    assert (share / "icons/hicolor/scalable/apps/cutstack.svg").exists()


def test_the_diagrams_draw_without_the_modules_that_are_left_out():
    script = f"""
import sys
sys.modules.update(dict.fromkeys(n for n in {contents.UNUSED_MODULES} if "." in n))
import build_scripts.bundle.without_opengl
from cutstack_gui.window.app import make_application
from cutstack_gui.window.plan import PlanPanel
from cutstack_gui.window.tradeoff import TradeoffDialog
from tests.reports.plans import workshop
failures, app, plan = [], make_application(), workshop()
sys.excepthook = lambda *failure: failures.append(failure)
panel, dialog = PlanPanel(), TradeoffDialog(plan.job, plan, time_limit=0.2)
panel.show_plan(plan)
panel.show()
dialog.show()
while not failures and not (dialog.chart and not dialog.searching):
    app.processEvents()
panel.grab(), dialog.grab(), dialog.reject()
sys.exit(str(failures) if failures else 0)
"""
    subprocess.run([sys.executable, "-c", script], cwd=ROOT, check=True, timeout=120)
