"""Puts the parts of the window together. Each part does its own work."""

from functools import partial
from pathlib import Path

from PySide6.QtCore import QByteArray, QEvent, QMimeData, QSize, Qt, QTimer, Signal
from PySide6.QtGui import QCloseEvent, QDragEnterEvent, QDropEvent
from PySide6.QtWidgets import QApplication, QLineEdit, QMainWindow, QStackedWidget, QWidget

from cutstack_gui.i18n import tr
from cutstack_gui.storage.preferences.ini_file import preferences
from cutstack_gui.window.by_hand import HandCommands
from cutstack_gui.window.commands import actions
from cutstack_gui.window.commands.at_the_saw import RunCommands
from cutstack_gui.window.commands.menus import Commands
from cutstack_gui.window.commands.shop import ShopCommands
from cutstack_gui.window.commands.steps_menu import STEPS_MENU, steps_menu
from cutstack_gui.window.common.widgets import scrolling
from cutstack_gui.window.document import Document
from cutstack_gui.window.editing.order_panel import OrderPanel
from cutstack_gui.window.files.job_files import JobFiles
from cutstack_gui.window.files.opener import FileOpener
from cutstack_gui.window.optimise.methods import USUAL_METHOD, method_in_force
from cutstack_gui.window.optimise.optimiser import Optimiser
from cutstack_gui.window.optimise.search_bar import SearchBar
from cutstack_gui.window.optimise.standing import Standing
from cutstack_gui.window.plan import PlanPanel
from cutstack_gui.window.printing import PrintCommands
from cutstack_gui.window.repair.paper_notice import PaperNotice
from cutstack_gui.window.repair.paper_watch import PaperWatch
from cutstack_gui.window.search_view import SearchView
from cutstack_gui.window.welcome import Welcome
from cutstack_gui.window.workspace import Workspace

_FIRST_SIZE = QSize(1500, 920)
_REPORT_MS = 10_000


class MainWindow(QMainWindow):
    closed = Signal()

    def __init__(self, document: Document) -> None:
        super().__init__()
        self.document = document
        self._at_work = False
        self.order = OrderPanel(document)
        self.files = JobFiles(document, self)
        self.opener = FileOpener(document, self.files, self)
        self.optimiser = Optimiser(document, self.order, self)
        self.printing = PrintCommands(self)
        self.shop = ShopCommands(document, self.optimiser, self)
        self.paper = PaperWatch(document, self.optimiser, self.printing, self)
        self.saw = RunCommands(document, self.optimiser, self.paper, self.shop, self)
        self.plan = PlanPanel()
        self.hand = HandCommands(document, self.optimiser, self.plan)
        self.commands = commands = Commands(
            self, self._menus(), self.order.finish_typing, self.order.columns_menu
        )
        self.welcome = Welcome(
            commands["import_order"], commands["type_order"], commands["example"]
        )
        self.search = SearchBar(commands["optimise"], commands["stop"])
        self.standing = Standing(document, self.optimiser)
        self.search_view: SearchView | None = None
        self.workspace = Workspace(document, self.order, self.search, self.plan)
        self.paper_notice = PaperNotice(self.paper)
        self.plan.put_below_figures(self.paper_notice)
        self.plan.put_below_figures(self.standing)
        self._pages = QStackedWidget()
        self._pages.addWidget(scrolling(self.welcome))
        self._pages.addWidget(self.workspace)
        self.setCentralWidget(self._pages)
        self.setAcceptDrops(True)
        for field in self.order.findChildren(QLineEdit):
            field.setAcceptDrops(False)  # It would take a dropped file's name as text.
        self.statusBar()
        self._connect()
        self._restore_geometry()
        self._refresh()
        (self.order.parts if self.shows_job() else self.welcome).setFocus()

    def _menus(self) -> list[actions.Menu]:
        document, shows_job = self.document, self.shows_job
        return [
            actions.file_menu(self.files, self.opener, shows_job, self.type_order, self.close),
            actions.edit_menu(self.order, document.undo_stack, self.opener, shows_job),
            actions.plan_menu(
                document,
                self.optimiser,
                self.saw.plan,
                self.printing,
                self.paper,
                shows_job,
                self._may_plan,
                self._show_search,
            ),
            steps_menu(self.hand),
            actions.shop_menu(document, self.optimiser, self.shop, self.saw.open_run_view),
            actions.view_menu(shows_job, lambda: self.workspace.focus_next_panel()),
            actions.help_menu(self),
        ]

    def _connect(self) -> None:
        self.document.leaving.connect(self._leave_job)
        self.document.changed.connect(self._refresh)
        self.document.undo_stack.canUndoChanged.connect(self.commands["undo"].setEnabled)
        self.document.undo_stack.canRedoChanged.connect(self.commands["redo"].setEnabled)
        self.optimiser.began.connect(self.search.begin)
        self.optimiser.comparing.connect(self.search.compare)
        self.optimiser.ended.connect(self.search.end)
        self.optimiser.began.connect(self.commands.refresh)
        self.optimiser.ended.connect(self.commands.refresh)
        self.paper.changed.connect(self.commands.refresh)
        self.optimiser.changed.connect(self._show_method)
        self.search.usual_method.clicked.connect(self._use_usual_method)
        self.welcome.file_chosen.connect(self.open_file)
        self.commands.file_chosen.connect(self.open_file)
        self.order.parts.headed_block_pasted.connect(self.opener.paste_order)
        show_menu = self.commands.show_table_menu
        self.order.parts.menu_requested.connect(partial(show_menu, actions.PARTS_MENU))
        self.order.stock.menu_requested.connect(partial(show_menu, actions.TABLE_MENU))
        self.plan.diagrams.steps.menu_requested.connect(partial(show_menu, STEPS_MENU))
        self.plan.selection.changed.connect(self._follow_selection)
        self.plan.shown.connect(self._follow_selection)
        for name in filter(None, STEPS_MENU):
            self.commands[name].setShortcutContext(Qt.ShortcutContext.WidgetWithChildrenShortcut)
            self.plan.diagrams.addAction(self.commands[name])
        for reporter in (self.files, self.opener, self.printing, self.hand):
            reporter.reported.connect(self.report)
        if isinstance(app := QApplication.instance(), QApplication):
            app.focusChanged.connect(self._explain_focus)

    def shows_job(self) -> bool:
        return self._at_work or not self.document.is_empty or self.document.path is not None

    def _may_plan(self) -> bool:
        """A job that is not ready is let through, for the optimiser to say what it lacks."""
        draft = self.document.draft
        if not (draft.parts and draft.stock) or next(draft.mistakes(), None):
            return True
        return self.shop.settle_booked_stock() and self.order.settings.questions.settle()

    def _show_method(self) -> None:
        self.search.method.say(method_in_force(self.optimiser.method))

    def _use_usual_method(self) -> None:
        self.search.button.setFocus()
        self.optimiser.use_method(USUAL_METHOD)

    def _show_search(self) -> None:
        if self.search_view is None:
            optimise = self.commands["optimise"]
            self.search_view = SearchView(self.document, self.optimiser, optimise, self)
        self.search_view.show()
        self.search_view.raise_()
        self.search_view.activateWindow()

    def type_order(self) -> None:
        self._at_work = True
        self._refresh()
        self.order.parts.setFocus()
        self.order.parts.go_to(len(self.document.draft.parts), 0)

    def open_file(self, path: Path) -> None:
        self.order.finish_typing()
        self.opener.open(path)

    def open_files(self, paths: list[Path]) -> None:
        self.order.finish_typing()
        self.opener.open_all(paths)

    def report(self, text: str) -> None:
        self.statusBar().showMessage(text, _REPORT_MS)

    def shut_down(self) -> None:
        """End all work in the background and remember the layout, for a window that is going."""
        self.order.finish_typing()
        self.optimiser.abandon()
        self.standing.usual.pause()
        if self.search_view is not None:
            self.search_view.close()
        self.opener.importer.shutdown()
        self.workspace.save_layout()
        preferences().setValue("window/geometry", self.saveGeometry())

    def closeEvent(self, event: QCloseEvent) -> None:
        self.order.finish_typing()
        event.setAccepted(self.files.may_leave())
        if event.isAccepted():
            self.shut_down()
            self.closed.emit()

    def changeEvent(self, event: QEvent) -> None:
        if event.type() is QEvent.Type.PaletteChange and self.centralWidget() is not None:
            self.commands.draw_icons()
        super().changeEvent(event)

    def dragEnterEvent(self, event: QDragEnterEvent) -> None:
        if _files_in(event.mimeData()):
            event.setDropAction(Qt.DropAction.CopyAction)
            event.accept()

    def dropEvent(self, event: QDropEvent) -> None:
        paths = _files_in(event.mimeData())
        event.setDropAction(Qt.DropAction.CopyAction)
        event.accept()
        # Later, because the program that the file was dragged from hangs until this returns.
        QTimer.singleShot(0, self, partial(self.open_files, paths))

    def _restore_geometry(self) -> None:
        geometry = preferences().value("window/geometry")
        if not (isinstance(geometry, QByteArray) and self.restoreGeometry(geometry)):
            room = self.screen().availableSize()
            self.resize(_FIRST_SIZE.boundedTo(room))
            if self.size() != _FIRST_SIZE:
                self.setWindowState(Qt.WindowState.WindowMaximized)

    def _leave_job(self) -> None:
        self._at_work = False

    def _refresh(self) -> None:
        document, shown = self.document, self.shows_job()
        # Emptying the tables does not bring the welcome back: only a new job does.
        self._at_work = shown
        if shown != (self._pages.currentWidget() is self.workspace):
            self._pages.setCurrentIndex(int(shown))
            (self.order.parts if shown else self.welcome).setFocus()
        title = document.title.replace("[*]", "[*][*]")
        self.setWindowTitle(f"{title}[*] – CutStack" if shown else "CutStack[*]")
        self.setWindowModified(document.modified)
        self.commands["optimise"].setText(self.saw.planning_name())
        self.order.columns_menu.menuAction().setEnabled(shown)
        self._follow_selection()

    def _follow_selection(self) -> None:
        is_locked = self.hand.is_locked()
        self.commands["lock"].setText(tr("Unlock the step") if is_locked else tr("Lock the step"))
        self.commands.refresh()

    def _explain_focus(self, left: QWidget | None, entered: QWidget | None) -> None:
        """A setting explains itself to the keyboard as it does to the pointer."""
        if entered is not None and self.order.settings.isAncestorOf(entered):
            self.statusBar().showMessage(entered.statusTip())
        elif left is not None and left.statusTip() == self.statusBar().currentMessage():
            self.statusBar().clearMessage()


def _files_in(data: QMimeData) -> list[Path]:
    return [Path(url.toLocalFile()) for url in data.urls() if url.isLocalFile()]
