import os
import shutil
import subprocess
import sys

import pytest

from build_scripts.desktop import virtual_screen
from build_scripts.shell import ROOT
from tests.window.common import swallowed_keys
from tests.window.driving import small_job


def test_no_field_swallows_a_commands_key(operator):
    assert swallowed_keys.swallowed_keys(operator.window) == []


@pytest.mark.skipif(not shutil.which("Xvfb"), reason="Only on X11 does Qt have these bindings.")
@pytest.mark.parametrize("desktop", ["GNOME", "KDE"])
def test_nor_with_the_bindings_of_a_linux_desktop(desktop):
    with virtual_screen() as display:
        on_x11 = {"DISPLAY": display, "QT_QPA_PLATFORM": "xcb", "XDG_CURRENT_DESKTOP": desktop}
        done = subprocess.run(
            [sys.executable, "-m", swallowed_keys.__name__],
            env=os.environ | on_x11 | {"KDE_SESSION_VERSION": "6"},
            cwd=ROOT,
            capture_output=True,
            text=True,
            timeout=120,
        )
    assert done.stdout.strip() == "[]", done.stderr


def test_a_field_keeps_the_usual_editing_keys(operator):
    operator.load(small_job())
    operator.go_to(operator.window.order.parts, 0, 0)
    parts, kerf = operator.document.draft.parts, operator.window.order.settings.typed["kerf"]
    kerf.setFocus()
    operator.press("Ctrl+A", "Ctrl+C", "End", "Ctrl+V")
    assert kerf.text() == "33"
    operator.press("Ctrl+Z")
    assert kerf.text() == "3"
    operator.press("Home", "Ctrl+Del")
    assert kerf.text() == ""
    assert operator.document.draft.parts == parts


def test_a_row_is_deleted_from_within_its_cell(operator):
    operator.load(small_job())
    operator.go_to(operator.window.order.parts, 0, 0)
    operator.press("F2", "Ctrl+Del")
    assert [row.label for row in operator.document.draft.parts] == ["Post", "Bead"]
