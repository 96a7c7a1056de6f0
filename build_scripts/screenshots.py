"""Makes the manual's pictures from the real window and the real PDFs, with the example order.

Each run gives the same pictures, but for the date on the sheets, the comparison of stack limits,
the repair and the view of the search, whose searches are timed.
"""

import os
import sys
import tempfile
from collections.abc import Callable
from dataclasses import replace
from pathlib import Path
from typing import TypeVar

import pypdfium2
from PIL import Image, ImageOps, ImageQt
from PySide6.QtCore import QPoint, Qt, QTimer
from PySide6.QtGui import QAction, QFont
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QApplication, QWidget

from build_scripts.desktop import wait_for
from build_scripts.shell import ROOT
from cutstack_gui.assets import example_order
from cutstack_gui.cutting import Progress
from cutstack_gui.cutting.by_hand import PlanEditor
from cutstack_gui.cutting.printed_sheets import SheetLayout
from cutstack_gui.reports.labels.document import write_labels
from cutstack_gui.reports.painting.fonts import load_fonts
from cutstack_gui.reports.sheets import write_printout
from cutstack_gui.storage.job_file import SavedJob
from cutstack_gui.storage.preferences.ini_file import preferences
from cutstack_gui.window.app import make_application
from cutstack_gui.window.by_hand.carry import Carry, Spot
from cutstack_gui.window.controller import AppController
from cutstack_gui.window.importing.dialog import ImportDialog
from cutstack_gui.window.main_window import MainWindow
from cutstack_gui.window.optimise.standing import Standing
from cutstack_gui.window.repair.dialog import RepairDialog
from cutstack_gui.window.run import RunView
from cutstack_gui.window.search_view import SearchView
from cutstack_gui.window.tradeoff import TradeoffDialog
from solver import Plan, Unit, solve

Shown = TypeVar("Shown", bound=QWidget)

IMAGES = ROOT / "docs" / "images"
_SCREEN = (1366, 768)
_SETTINGS = {"kerf": 4, "trim_start": 10, "trim_end": 10, "min_offcut": 800}
# Counted rather than timed, so that each run shows the same plan. Enough for the proof.
_ITERATIONS = 1000
_SETTLE_MS = 700


def main() -> int:
    IMAGES.mkdir(exist_ok=True)
    with tempfile.TemporaryDirectory(ignore_cleanup_errors=True) as scratch:
        os.environ.update(CUTSTACK_HOME=scratch, QT_QPA_PLATFORM="offscreen")
        make_application().setFont(QFont(load_fonts(), 10))
        preferences().setValue("view/language", "en")
        preferences().setValue("view/theme", "light")
        controller = AppController()
        controller.window.showNormal()
        controller.window.resize(*_SCREEN)
        _import_the_example(controller.window)
        plan = _show_a_plan(controller.window)
        _drag_a_piece(controller.window, plan)
        _compare_limits(controller.window, plan)
        _stand_at_the_saw(controller.window, plan)
        _print(plan, controller.document.title, Path(scratch))
        _spoil_a_piece(controller.window, plan)
        _follow_a_search(controller.window)
        controller.window.shut_down()
    return 0


def _import_the_example(window: MainWindow) -> None:
    window.open_file(example_order())
    dialog = _await("the import dialog", lambda: window.findChild(ImportDialog))
    dialog.resize(1440, 480)
    _photograph(dialog, "import")
    dialog.accept()


def _show_a_plan(window: MainWindow) -> Plan:
    document = window.document
    for name, millimetres in _SETTINGS.items():
        window.order.settings.choice.set(name, millimetres * Unit.MM.nanometres)
    plan = solve(document.job.job(), iterations=_ITERATIONS)
    document.load(replace(document.job, plan=plan))
    gains = _await("the line on gains", lambda: window.findChild(Standing))
    _await("usual practice", lambda: None if gains.usual.busy else gains)
    window.statusBar().clearMessage()
    _photograph(window, "window")
    return plan


def _drag_a_piece(window: MainWindow, plan: Plan) -> None:
    """The first piece that fits in one of the next two steps, held over that spot."""
    steps, carrier = window.plan.diagrams.steps, window.hand.carrier
    homes = (
        Spot(at, n) for at in range(plan.setups - 2) for n in range(plan.steps[at].pieces_per_bar)
    )
    carries = (Carry(PlanEditor(plan, Progress()), home) for home in homes)
    home, spot = next(
        (carry.home, spot)
        for carry in carries
        for spot in carry.fitting(range(carry.home.step, carry.home.step + 3))
    )
    steps.move_to(steps.left, steps.span, home.step * steps.row_height)

    def point(spot: Spot) -> QPoint:
        bar, pieces = steps.bar_rect(spot.step), plan.layout(plan.steps[spot.step])
        piece = None if spot.along is None else pieces[spot.along]
        x = steps.x_of((piece.start + piece.end) / 2) if piece else bar.right() - 4
        return QPoint(round(x), round(bar.bottom() - 4))

    QTest.mousePress(steps.surface, Qt.MouseButton.LeftButton, pos=point(home))
    QTest.mouseMove(steps.surface, point(spot))
    _photograph(window.plan.diagrams.steps_frame, "by-hand")
    carrier.let_go()
    QTest.mouseRelease(steps.surface, Qt.MouseButton.LeftButton, pos=point(home))


def _spoil_a_piece(window: MainWindow, plan: Plan) -> None:
    def photograph() -> None:
        dialog = _await("the repair", lambda: window.findChild(RepairDialog))
        _await("a new plan", lambda: None if "…" in dialog.replanning.text() else dialog)
        _photograph(dialog, "repair")
        dialog.reject()

    progress = Progress().step_done(plan).step_done(plan)
    window.document.set_progress(progress.spoil(plan.steps[1].cuts[0].part))
    QTimer.singleShot(0, photograph)
    window.saw.plan()


def _compare_limits(window: MainWindow, plan: Plan) -> None:
    dialog = TradeoffDialog(plan.job, plan, window)
    dialog.show()
    dialog.resize(1140, 560)
    _await("the comparison", lambda: dialog if dialog.chart and not dialog.searching else None)
    _photograph(dialog, "compare")
    dialog.reject()


def _follow_a_search(window: MainWindow) -> None:
    window.document.load(SavedJob(window.document.draft, window.document.title))
    optimiser = window.optimiser
    view = SearchView(window.document, optimiser, QAction(window), window)
    optimiser.start()
    _await("the search", lambda: None if optimiser.running else view)
    view.show()
    view.resize(760, 600)
    _photograph(view, "search")
    view.close()


def _stand_at_the_saw(window: MainWindow, plan: Plan) -> None:
    progress = Progress().step_done(plan).step_done(plan)
    view = RunView(plan, progress, window.document.title, window)
    view.show()
    view.resize(*_SCREEN)
    _photograph(view, "run-view")
    view.close()


def _print(plan: Plan, title: str, scratch: Path) -> None:
    sheets, labels = scratch / "sheets.pdf", scratch / "labels.pdf"
    write_printout(plan, sheets, title=title, paper="A4")
    write_labels(plan, labels, title=title)
    first, second = (_page(sheets, index, width=700) for index in (0, 1))
    spread = Image.new("RGB", (first.width + second.width + 12, first.height), "white")
    spread.paste(first)
    spread.paste(second, (first.width + 12, 0))
    _save(spread, "sheets")
    write_printout(plan, sheets, title=title, paper="A4", layout=SheetLayout.COMPACT, costs=False)
    page = _page(sheets, 1, width=1000)
    _save(ImageOps.expand(page.crop((1, 1, page.width - 1, 600)), 1, "grey"), "compact")
    page = _page(labels, 0, width=1100)
    _save(page.crop((10, 70, page.width - 10, 480)), "labels")


def _page(pdf: Path, index: int, width: int) -> Image.Image:
    with pypdfium2.PdfDocument(pdf) as pages:
        picture = pages[index].render(scale=width / pages[index].get_width()).to_pil()
    return ImageOps.expand(picture, 1, "grey")


def _await(what: str, look: Callable[[], Shown | None]) -> Shown:
    def look_after_events() -> Shown | None:
        QApplication.processEvents()
        return look()

    return wait_for(what, look_after_events, pause=0.02)


def _photograph(widget: QWidget, name: str) -> None:
    QTest.qWait(_SETTLE_MS)
    _save(ImageOps.expand(ImageQt.fromqpixmap(widget.grab()), 1, "grey"), name)


def _save(picture: Image.Image, name: str) -> None:
    path = IMAGES / f"{name}.png"
    colours = picture.convert("RGB").quantize(method=Image.Quantize.MAXCOVERAGE, kmeans=1)
    colours.save(path, optimize=True)
    print(f"{path.relative_to(ROOT)}: {path.stat().st_size // 1000} kB")


if __name__ == "__main__":
    sys.exit(main())
