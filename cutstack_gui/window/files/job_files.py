"""New, Open and Save, and the question that keeps unsaved work from being dropped."""

from functools import partial
from pathlib import Path

from PySide6.QtCore import QObject, Signal
from PySide6.QtWidgets import QWidget

from cutstack_gui.files import FileError
from cutstack_gui.i18n import tr
from cutstack_gui.reports.progress import OnProgress
from cutstack_gui.storage.job_file import JOB_SUFFIX, JobFileError, SavedJob, open_job, save_job
from cutstack_gui.storage.preferences import remembered, saw
from cutstack_gui.window.background.tasks import Task
from cutstack_gui.window.common.messages import ask_or_cancel, warn
from cutstack_gui.window.common.progress import with_progress
from cutstack_gui.window.document import Document
from cutstack_gui.window.files.choosing import choose_file_to_write, safe_name, usual_folder

_POLL_MS = 10


class JobFiles(QObject):
    """`reported` gives a sentence for the status bar."""

    reported = Signal(str)

    def __init__(self, document: Document, parent: QWidget) -> None:
        super().__init__(parent)
        self._window = parent
        self._document = document

    def may_leave(self) -> bool:
        """Whether the open job can go: it is saved, or the operator lets it go."""
        if not self._document.modified:
            return True
        question = tr("Save the changes to “{title}”?", title=self._document.title)
        answer = ask_or_cancel(self._window, question, tr("Save"), tr("Don't save"))
        return self.save() if answer else answer is not None

    def new(self) -> None:
        if self.may_leave():
            self._document.load(SavedJob(saw.blank_draft()))

    def open(self, path: Path) -> None:
        if not self.may_leave():
            return
        stamp, reading = _stamp(path), tr("Reading {source}…", source=path.name)
        try:
            job = with_progress(self._window, reading, partial(self._read, path))
        except JobFileError as error:
            warn(self._window, str(error))
            return
        if job is None:
            return
        self._note(path, stamp)
        self._document.load(job, path)
        if job.warning:
            warn(self._window, job.warning)

    def save(self) -> bool:
        path = self._document.path
        if path is None:
            return self.save_as()
        if (stamp := _stamp(path)) is not None and stamp != self._document.stamps.get(path, stamp):
            text = tr("“{name}” was changed by someone else since you opened it.", name=path.name)
            answer = ask_or_cancel(
                self._window, text, tr("Save under another name"), tr("Replace it")
            )
            if answer is not False:
                return bool(answer) and self.save_as()
        return self._write(path)

    def save_as(self) -> bool:
        name = safe_name(self._document.title) + JOB_SUFFIX
        suggested = self._document.path or usual_folder() / name
        path = choose_file_to_write(
            self._window, tr("Save the job"), suggested, tr("CutStack jobs")
        )
        return path is not None and self._write(path)

    def _read(self, path: Path, report: OnProgress) -> SavedJob:
        """Reading cannot be interrupted: after a Cancel it runs on to its end, unheard."""
        task = Task(lambda *_: open_job(path), self)
        task.start()
        while not task.wait(_POLL_MS):
            report(0, 0)
        job: SavedJob = task.result()
        return job

    def _write(self, path: Path) -> bool:
        try:
            save_job(self._document.job, path)
        except FileError as error:
            warn(self._window, str(error))
            return False
        self._note(path, _stamp(path))
        self._document.note_saved(path)
        self.reported.emit(tr("Saved {file}", file=path))
        return True

    def _note(self, path: Path, stamp: int | None) -> None:
        self._document.stamps[path] = stamp
        remembered.remember_file(path)


def _stamp(path: Path) -> int | None:
    try:
        return path.stat().st_mtime_ns
    except OSError:
        return None
