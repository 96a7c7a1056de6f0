"""Run as a program: does some work in the real window, and waits to be killed."""

from PySide6.QtCore import QTimer
from PySide6.QtWidgets import QApplication

from cutstack_gui.draft.draft import Draft
from cutstack_gui.storage.job_file import SavedJob
from cutstack_gui.window.app import make_application
from cutstack_gui.window.controller import AppController
from solver import solve
from tests.dialogs import press
from tests.window.driving import small_job


def work(window):
    job = small_job()
    window.document.load(SavedJob(Draft.of(job), "Frames", solve(job, iterations=1)))
    window.commands["run"].trigger()
    press(window.saw.run_view, "Bar done")
    window.saw.run_view.reject()
    window.order.parts.rows.type_in([(3, 0, "Brace"), (3, 1, "12oo")])


if __name__ == "__main__":
    make_application()
    controller = AppController()
    QTimer.singleShot(0, lambda: work(controller.window))
    QApplication.exec()
