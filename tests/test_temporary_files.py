import os
import signal
import subprocess
import sys
import time
from contextlib import contextmanager

import pytest

from cutstack_gui.files import atomic_write

SAVE_SLOWLY = """
import os, pathlib, sys
from cutstack_gui.files import atomic_write
with atomic_write(pathlib.Path(sys.argv[1])) as file:
    file.write_text("theirs")
    print(flush=True)
    if sys.stdin.read() == "die":
        os._exit(9)
"""
posix = pytest.mark.skipif(os.name != "posix", reason="Windows ends a program without a signal")


@pytest.fixture
def job(tmp_path):
    path = tmp_path / "job.cutstack"
    path.write_text("old")
    return path


@contextmanager
def halfway_through_a_save(path, before=""):
    command = [sys.executable, "-c", before + SAVE_SLOWLY, path]
    with subprocess.Popen(command, stdin=subprocess.PIPE, stdout=subprocess.PIPE) as other:
        other.stdout.readline()
        yield other


def save(path):
    with atomic_write(path) as temporary:
        temporary.write_text("ours")


def contents(job):
    return sorted(file.read_text() for file in job.parent.iterdir())


def test_the_next_save_clears_what_a_kill_left(job):
    for _ in range(3):
        with halfway_through_a_save(job) as other:
            other.communicate(b"die")
        assert contents(job) == ["old", "theirs"]
    save(job)
    assert contents(job) == ["ours"]


def test_a_save_that_is_still_running_is_left_alone(job):
    with halfway_through_a_save(job) as other:
        save(job)
        assert contents(job) == ["ours", "theirs"]
    assert (other.returncode, contents(job)) == (0, ["theirs"])


@pytest.mark.parametrize(
    ("name", "minutes", "stays"),
    [
        (".cutstack-0123456789ab.tmp", 90, False),
        (".cutstack-0123456789ab.tmp", 5, True),
        (".cutstack-00000000-999999999-abcdef.tmp", 90, False),
        (".cutstack-00000000-999999999-abcdef.tmp", 5, True),
        ("cutstack-notes.tmp", 90, True),
    ],
)
def test_a_file_from_elsewhere_goes_only_when_it_is_old(job, name, minutes, stays):
    other = job.with_name(name)
    other.touch()
    os.utime(other, (time.time() - 60 * minutes,) * 2)
    save(job)
    assert other.exists() == stays


@posix
@pytest.mark.parametrize("name", ["SIGTERM", "SIGHUP"])
def test_being_told_to_end_leaves_the_old_file_and_nothing_else(job, name):
    with halfway_through_a_save(job) as other:
        other.send_signal(signal.Signals[name])
        assert other.wait(60) == -signal.Signals[name]
    assert contents(job) == ["old"]


@posix
def test_a_signal_that_is_ignored_stays_ignored(job):
    as_nohup_does = "import signal; signal.signal(signal.SIGHUP, signal.SIG_IGN)"
    with halfway_through_a_save(job, as_nohup_does) as other:
        other.send_signal(signal.SIGHUP)
    assert (other.returncode, contents(job)) == (0, ["theirs"])
