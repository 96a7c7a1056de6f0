"""What only shows in a process of its own: imports, signals, encodings and the display."""

import json
import os
import shlex
import signal
import subprocess
import sys

import pytest

from build_scripts.shell import ROOT

CUTSTACK = [sys.executable, "-m", "cutstack_gui"]
linux_only = pytest.mark.skipif(sys.platform != "linux", reason="uses X11 or a Unix terminal")


def run(words, **variables):
    return subprocess.run(words, cwd=ROOT, capture_output=True, env=os.environ | variables)


def test_solving_a_text_file_loads_neither_qt_nor_spreadsheet_libraries(order):
    words = ["solve", order, "--stock", "6000", "--iterations", "1", "--json", "-"]
    done = run([*CUTSTACK, *words], PYTHONPROFILEIMPORTTIME="1")
    imported = {line.rpartition("|")[2].strip() for line in done.stderr.decode().splitlines()}
    assert done.returncode == 0
    assert "solver" in imported
    assert not imported & {"PySide6", "pyqtgraph", "openpyxl", "python_calamine"}


def test_a_legacy_code_page_breaks_neither_text_nor_json(order):
    order.write_text("Part,Length,Quantity\nСтойка,900,2\n", "utf-8")
    text = run([*CUTSTACK, "read", order], PYTHONIOENCODING="cp1252")
    assert (text.returncode, text.stderr) == (0, b"")
    data = run([*CUTSTACK, "read", order, "--json", "-"], PYTHONIOENCODING="cp1252")
    assert json.loads(data.stdout)["parts"][0]["label"] == "Стойка"


@linux_only
def test_with_no_display_it_shows_a_command_that_works(cutstack, monkeypatch, tmp_path):
    for name in ("DISPLAY", "WAYLAND_DISPLAY", "QT_QPA_PLATFORM"):
        monkeypatch.delenv(name, raising=False)
    outcome = cutstack()
    assert outcome.status == 1
    assert "no display" in outcome.err
    _, *words = shlex.split(outcome.err.splitlines()[-1])
    assert cutstack(*words, "--iterations", 1).status == 0
    assert (tmp_path / "plan.pdf").read_bytes().startswith(b"%PDF")


@linux_only
def test_a_terminal_shows_progress_and_ctrl_c_keeps_the_best_plan(cutstack, order):
    order.write_text(cutstack("generate", "--class", 12, "--index", 1).out, "utf-8")
    words = ["--stock", "1000", "--max-stacks", "2", "--time-limit", "600", "--json", "-"]
    screen, terminal = os.openpty()
    command = [*CUTSTACK, "solve", order, *words]
    with subprocess.Popen(command, cwd=ROOT, stdout=subprocess.PIPE, stderr=terminal) as child:
        os.close(terminal)
        try:
            shown = b""
            while b"Best so far" not in shown:
                shown += os.read(screen, 1024)
            child.send_signal(signal.SIGINT)
            out, _ = child.communicate(timeout=60)
        finally:
            child.kill()
            os.close(screen)
    plan = json.loads(out)
    assert (child.returncode, plan["uncut"]) == (0, [])
    assert plan["summary"]["peak_stacks"] <= 2
