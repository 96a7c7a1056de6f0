import errno
import os
import subprocess
import sys
import threading
from pathlib import Path

import pytest

from cutstack_gui.files import FileError, atomic_write

posix = pytest.mark.skipif(os.name != "posix", reason="needs links, pipes or permission bits")


@pytest.fixture
def old(tmp_path):
    path = tmp_path / "plan é.txt"
    path.write_text("old")
    return path


def write(path, text="new"):
    with atomic_write(path) as temporary:
        temporary.write_text(text)


def fail(path, error):
    with atomic_write(path) as temporary:
        temporary.write_text("ha")
        raise error


def test_the_file_changes_only_at_the_end(old):
    with atomic_write(old) as temporary:
        temporary.write_text("new")
        assert old.read_text() == "old"
    assert old.read_text() == "new"
    assert list(old.parent.iterdir()) == [old]


def test_cancelling_leaves_the_old_file_and_nothing_else(old):
    with pytest.raises(KeyboardInterrupt):
        fail(old, KeyboardInterrupt())
    assert old.read_text() == "old"
    assert list(old.parent.iterdir()) == [old]


def test_a_kill_leaves_the_old_file(old):
    script = (
        "import os, pathlib, sys\n"
        "from cutstack_gui.files import atomic_write\n"
        "with atomic_write(pathlib.Path(sys.argv[1])) as file:\n"
        "    file.write_text('ha'); os._exit(9)"
    )
    assert subprocess.run([sys.executable, "-c", script, old]).returncode == 9
    assert old.read_text() == "old"


@pytest.mark.parametrize(
    ("code", "cause"),
    [
        (errno.ENOSPC, "The disk is full"),
        (errno.EACCES, "cannot be written to"),
        (errno.EROFS, "cannot be written to"),
        (errno.EIO, os.strerror(errno.EIO)),
    ],
)
def test_a_failure_names_the_file_and_the_cause(old, code, cause):
    with pytest.raises(FileError, match=cause) as raised:
        fail(old, OSError(code, os.strerror(code)))
    assert str(old) in str(raised.value)
    assert old.read_text() == "old"


def test_a_missing_folder_and_a_folder_in_the_way(tmp_path):
    with pytest.raises(FileError, match="folder does not exist"):
        write(tmp_path / "gone" / "plan.pdf")
    with pytest.raises(FileError, match="A folder has that name"):
        write(tmp_path)


def test_a_read_only_file_is_not_replaced(old):
    old.chmod(0o444)
    with pytest.raises(FileError, match="read-only"):
        write(old)
    assert old.read_text() == "old"


def hold(monkeypatch, times):
    """Refuse to replace a file as Windows does while another program has it open."""
    replace, refusals = Path.replace, iter(range(times))

    def held(source, target):
        if next(refusals, None) is None:
            return replace(source, target)
        error = PermissionError(errno.EACCES, "Access is denied")
        error.winerror = 5
        raise error

    monkeypatch.setattr(Path, "replace", held)


def test_a_file_that_excel_holds(old, monkeypatch):
    hold(monkeypatch, 100)
    with pytest.raises(FileError, match="open in another program, such as Excel"):
        write(old)
    assert old.read_text() == "old"
    assert list(old.parent.iterdir()) == [old]


def test_a_virus_scanner_is_waited_for(old, monkeypatch):
    hold(monkeypatch, 1)
    write(old)
    assert old.read_text() == "new"


@posix
def test_links_and_permissions_survive(old):
    old.chmod(0o640)
    link = old.with_name("link")
    link.symlink_to(old)
    write(link)
    assert link.is_symlink()
    assert (old.read_text(), old.stat().st_mode & 0o777) == ("new", 0o640)


@posix
def test_a_pipe_is_written_to_and_stays_a_pipe(tmp_path):
    pipe, heard = tmp_path / "pipe", []
    os.mkfifo(pipe)
    reader = threading.Thread(target=lambda: heard.append(pipe.read_text()), daemon=True)
    reader.start()
    write(pipe)
    reader.join(10)
    assert heard == ["new"]
    assert pipe.is_fifo()
