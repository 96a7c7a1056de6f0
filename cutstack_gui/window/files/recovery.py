"""Keeps a copy of unsaved work on disk, and offers it again after a crash."""

from collections.abc import Callable
from functools import partial
from pathlib import Path

from PySide6.QtCore import QLockFile, QObject, QTimer, Signal
from PySide6.QtWidgets import QWidget

from cutstack_gui.files import FileError
from cutstack_gui.i18n import tr
from cutstack_gui.storage import autosave
from cutstack_gui.storage.job_file import JobFileError, SavedJob
from cutstack_gui.window.background.latest import LatestTask
from cutstack_gui.window.common.messages import ask_or_cancel, warn
from cutstack_gui.window.document import Document

_WRITE_AFTER_MS = 1000


class Recovery(QObject):
    """A copy is locked while its window runs, so that no other CutStack takes it for a lost one.

    `failed` says why the copy could not be written.
    """

    failed = Signal(str)

    def __init__(self, document: Document) -> None:
        super().__init__()
        self._document = document
        self._copy = autosave.new_copy_path()
        self._lock = _lock_of(self._copy)
        self._lock.tryLock(0)
        self._writer = LatestTask(self)
        self._closed = False
        self._timer = QTimer(self, singleShot=True, interval=_WRITE_AFTER_MS)
        self._timer.timeout.connect(self._write_soon)
        document.changed.connect(self._schedule)
        # A bar that is cut cannot be typed again from memory, so that does not wait.
        document.progress_changed.connect(self._write_soon)

    def write_now(self) -> None:
        """On this thread, after the write that is under way. It needs no event loop."""
        self._stop_writing()
        if not self._closed:
            self._next_write()()

    def offer_lost_work(self, parent: QWidget) -> bool:
        """Whether a job was brought back. Other lost jobs wait for the next start."""
        for copy in autosave.list_copies():
            lock = _lock_of(copy)
            if copy != self._copy and lock.tryLock(0):
                try:
                    if self._offer(copy, parent):
                        return True
                finally:
                    lock.unlock()
        return False

    def close(self) -> None:
        """For a clean exit, by when the work has been saved or let go."""
        self._document.disconnect(self)
        self._closed = True
        self._stop_writing()
        autosave.discard_copy(self._copy)
        self._lock.unlock()

    def _offer(self, copy: Path, parent: QWidget) -> bool:
        try:
            job, origin, stamp = autosave.read_copy(copy)
        except JobFileError as error:
            warn(parent, str(error))
            # Kept for whoever can mend it, but not offered at every start.
            autosave.move_copy(copy, copy.with_suffix(".unreadable"))
            return False
        question = tr(
            "CutStack was not closed properly, and “{title}” had unsaved changes.",
            title=job.title or tr("New job"),
        )
        wanted = ask_or_cancel(parent, question, tr("Bring them back"), tr("Discard them"))
        if wanted:
            # Taking the file over leaves no moment at which the work is on no disk.
            autosave.move_copy(copy, self._copy)
            if origin is not None and stamp is not None:
                self._document.stamps[origin] = stamp
            self._document.load(job, origin, modified=True)
            if job.warning:
                warn(parent, job.warning)
        elif wanted is not None:
            autosave.discard_copy(copy)
        return bool(wanted)

    def _schedule(self) -> None:
        if not self._document.modified:
            self._write_soon()
        elif not self._timer.isActive():
            self._timer.start()

    def _write_soon(self) -> None:
        self._timer.stop()
        write = self._next_write()
        self._writer.submit(lambda *_: write())

    def _stop_writing(self) -> None:
        self._timer.stop()
        self._writer.cancel(wait=True)

    def _next_write(self) -> Callable[[], None]:
        """Of the job as it is at this moment."""
        document = self._document
        if not document.modified:
            return partial(autosave.discard_copy, self._copy)
        stamp = document.stamps.get(document.path) if document.path else None
        return partial(self._write, document.job, document.path, stamp)

    def _write(self, job: SavedJob, origin: Path | None, stamp: int | None) -> None:
        try:
            autosave.write_copy(self._copy, job, origin, stamp)
        except FileError as error:
            text = tr("Unsaved work is not protected against a crash. {cause}", cause=error)
            self.failed.emit(text)


def _lock_of(copy: Path) -> QLockFile:
    lock = QLockFile(str(copy.with_suffix(".lock")))
    # A lock is only stale once its process is gone, however old it is.
    lock.setStaleLockTime(0)
    return lock
