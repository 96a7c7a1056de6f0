"""The files are written whatever becomes of standard output and standard error."""

import os
import subprocess
import sys

import pytest

from tests.reports.reading import page_texts


@pytest.fixture
def closed_pipe():
    """As `| head` leaves it."""
    reader, writer = os.pipe()
    os.close(reader)
    yield writer
    os.close(writer)


def run(order, command, *words, **streams):
    """Unbuffered, so that the first word fails, and not only the last."""
    words = [command, order, "--stock", "6000", "--iterations", "1", *words]
    return subprocess.run(
        [sys.executable, "-u", "-m", "cutstack_gui", *words],
        cwd=order.parent,
        **{"stderr": subprocess.PIPE} | streams,
    )


@pytest.mark.parametrize("words", ["solve", "solve --json -", "tradeoff"])
def test_a_reader_that_has_left_costs_no_file(order, closed_pipe, words):
    done = run(order, *words.split(), "--pdf", "plan.pdf", stdout=closed_pipe)
    assert (done.returncode, done.stderr) == (0, b"")
    assert "Rail" in page_texts(order.with_name("plan.pdf"))[0]


def test_nor_does_one_that_read_the_complaints_too(order, closed_pipe):
    order.write_text("Part,Length,Quantity\nRail,900,2\nMast,9000,1\n", "utf-8")
    done = run(order, "solve", "--csv", "saw.csv", stdout=closed_pipe, stderr=closed_pipe)
    assert done.returncode == 3
    assert "Rail" in order.with_name("saw.csv").read_text("utf-8")


@pytest.mark.parametrize("words", ["--help", "generate --class 1 --index 1"])
def test_text_that_waits_in_a_buffer_raises_no_error_at_exit(closed_pipe, words):
    command = [sys.executable, "-m", "cutstack_gui", *words.split()]
    buffered = os.environ | {"PYTHONUNBUFFERED": ""}
    done = subprocess.run(command, stdout=closed_pipe, stderr=subprocess.PIPE, env=buffered)
    assert (done.returncode, done.stderr) == (0, b"")


@pytest.mark.skipif(sys.platform != "linux", reason="only Linux has a device that is always full")
def test_a_full_disk_is_reported_and_costs_no_other_file(order):
    with open("/dev/full", "wb") as full:  # noqa: PTH123
        done = run(order, "solve", "--json", "-", "--csv", "saw.csv", stdout=full)
    assert done.returncode == 2
    assert b"Standard output cannot be written: No space left" in done.stderr
    assert "Rail" in order.with_name("saw.csv").read_text("utf-8")


def test_a_program_that_was_started_without_streams(solve, order, monkeypatch):
    with monkeypatch.context() as patch:
        patch.setattr(sys, "stdout", None)
        patch.setattr(sys, "stderr", None)
        assert solve("--json", "-", "--csv", "saw.csv").status == 0
    assert "Rail" in order.with_name("saw.csv").read_text("utf-8")
