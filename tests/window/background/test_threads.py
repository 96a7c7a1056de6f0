"""PySide6 makes its classes on first use, and crashes if two threads do that at once."""

import json
import subprocess
import sys
from pathlib import Path

ROOT = Path(__file__).parents[3]

# A process of its own, since this one has imported everything long ago.
A_FIRST_JOB = """
import json, sys, threading, time

elsewhere = set()

def note(event, arguments):
    if event == "import" and threading.current_thread() is not threading.main_thread():
        elsewhere.add(arguments[0].partition(".")[0])

sys.addaudithook(note)

from cutstack_gui.draft.draft import Draft
from cutstack_gui.storage.job_file import SavedJob
from cutstack_gui.storage.preferences import remembered
from cutstack_gui.window.app import make_application
from cutstack_gui.window.controller import AppController
from cutstack_gui.window.tradeoff import TradeoffDialog
from tests.window.tradeoff.jobs import triple_job

def run_until(condition):
    while not condition():
        app.processEvents()
        time.sleep(0.002)

app, job = make_application(), triple_job(max_stacks=2)
controller = AppController()
window = controller.window
remembered.remember_search_seconds(2)
window.document.load(SavedJob(Draft.of(job)))
window.optimiser.start()
run_until(lambda: not window.optimiser.running)
dialog = TradeoffDialog(job, None, window, time_limit=0.2)
dialog.show()
run_until(lambda: not dialog.searching and "pulp" in elsewhere)
dialog.reject()
window.document.load(SavedJob())
window.close()
print(json.dumps(sorted(elsewhere)))
"""


def test_only_the_windows_thread_imports_qt():
    result = subprocess.run(
        [sys.executable, "-c", A_FIRST_JOB], capture_output=True, text=True, cwd=ROOT, timeout=120
    )
    assert result.returncode == 0, result.stderr
    imported_elsewhere = set(json.loads(result.stdout))
    assert "pulp" in imported_elsewhere
    assert not imported_elsewhere & {"PySide6", "pyqtgraph"}
