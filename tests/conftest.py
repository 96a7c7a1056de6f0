"""Every test runs without a display, in a home of its own, and may leave no dialog behind."""

import os
from pathlib import Path

import pytest

os.environ["QT_QPA_PLATFORM"] = "offscreen"

SOLVER_TESTS = Path(__file__).parent / "solver"


@pytest.fixture(autouse=True)
def home(tmp_path_factory, monkeypatch):
    folder = tmp_path_factory.mktemp("home")
    monkeypatch.setenv("CUTSTACK_HOME", str(folder))
    return folder


@pytest.fixture(autouse=True)
def _application(request, home):
    """The solver's own tests need no Qt. All others share one QApplication."""
    if SOLVER_TESTS not in request.path.parents:
        request.getfixturevalue("dialogs")


@pytest.fixture
def dialogs(qapp):
    from PySide6.QtCore import QEvent
    from PySide6.QtWidgets import QDialog

    from cutstack_gui.i18n import Language, use_language
    from tests.dialogs import Dialogs

    answers = Dialogs()
    yield answers
    use_language(Language())
    leaked = [w for w in qapp.topLevelWidgets() if isinstance(w, QDialog) and w.isVisible()]
    names = [f"{type(dialog).__name__} {dialog.windowTitle()!r}" for dialog in leaked]
    for dialog in leaked:
        dialog.reject()
    qapp.sendPostedEvents(None, QEvent.Type.DeferredDelete)
    answers.finish()
    assert not names, f"Dialogs left open: {names}"
