"""The table of what the operator can ask for. Menus, toolbar and keys follow it."""

from collections.abc import Callable
from dataclasses import dataclass
from functools import partial

from PySide6.QtGui import QKeySequence, QUndoStack
from PySide6.QtWidgets import QWidget

from cutstack_gui.draft.rush import has_rush
from cutstack_gui.i18n import tr
from cutstack_gui.window.commands.shop import ShopCommands
from cutstack_gui.window.document import Document
from cutstack_gui.window.editing.order_panel import OrderPanel
from cutstack_gui.window.files.job_files import JobFiles
from cutstack_gui.window.files.opener import FileOpener
from cutstack_gui.window.optimise.optimiser import Optimiser
from cutstack_gui.window.printing import PrintCommands
from cutstack_gui.window.repair.paper_watch import PaperWatch
from cutstack_gui.window.support import show_about, show_guide
from solver import Plan

Keys = QKeySequence.StandardKey
Action = Callable[[], object]
Condition = Callable[[], bool]


@dataclass(frozen=True)
class Command:
    """`hint` explains it in the tooltip and the status bar."""

    name: str
    text: str
    run: Action
    keys: str | Keys = ""
    enabled: Condition = lambda: True
    hint: str = ""


# A title and its entries. A string names a submenu that is filled elsewhere; None is a line.
Menu = tuple[str, list[Command | str | None]]

TOOLBAR = (
    *("import_order", "open", "save", None, "undo", "redo", None),
    *("tradeoff", None, "print", "save_pdf", "labels", None, "run", "rack"),
)
TABLE_MENU = ("cut", "copy", "paste", None, "insert_row", "delete_rows", "sort_rows")
PARTS_MENU = (*TABLE_MENU, None, "rush", "unrush")


def file_menu(
    files: JobFiles, opener: FileOpener, shows_job: Condition, type_order: Action, close: Action
) -> Menu:
    return tr("&File"), [
        Command("new", tr("New job"), files.new, "Ctrl+N"),
        Command("open", tr("Open…"), opener.choose_job, "Ctrl+O"),
        "recent",
        Command(
            "example",
            tr("Open the example"),
            opener.open_example,
            hint=tr("Try CutStack on an order for window frames."),
        ),
        None,
        Command(
            "import_order",
            tr("Import an order…"),
            opener.choose_order,
            "Ctrl+I",
            hint=tr("Read an Excel or CSV file, just as you received it."),
        ),
        Command(
            "import_folder",
            tr("Import a folder…"),
            opener.choose_folder,
            hint=tr("Read all the DSTV or BVBS files in a folder as one order."),
        ),
        Command(
            "paste_order", tr("Import from the clipboard…"), opener.paste_order, "Ctrl+Shift+V"
        ),
        Command(
            "type_order",
            tr("Type an order"),
            type_order,
            "Ctrl+T",
            hint=tr("Enter lengths and quantities as in a spreadsheet."),
        ),
        Command("template", tr("Save a template…"), opener.save_template),
        None,
        Command("save", tr("Save"), files.save, "Ctrl+S", shows_job),
        Command("save_as", tr("Save as…"), files.save_as, "Ctrl+Shift+S", shows_job),
        None,
        Command("quit", tr("Quit"), close, "Ctrl+Q"),
    ]


def edit_menu(
    order: OrderPanel, history: QUndoStack, opener: FileOpener, shows_job: Condition
) -> Menu:
    def in_table(name: str) -> None:
        order.current_table.setFocus()
        getattr(order.current_table, name)()

    def paste() -> None:
        if shows_job():
            in_table("paste")
        else:
            opener.paste_order()

    def on_table(name: str, text: str, keys: str | Keys = "") -> Command:
        return Command(name, text, partial(in_table, name), keys, shows_job)

    return tr("&Edit"), [
        Command("undo", tr("Undo"), order.undo, Keys.Undo, history.canUndo),
        Command("redo", tr("Redo"), order.redo, Keys.Redo, history.canRedo),
        None,
        on_table("cut", tr("Cut cells"), Keys.Cut),
        on_table("copy", tr("Copy"), Keys.Copy),
        Command("paste", tr("Paste"), paste, Keys.Paste),
        None,
        on_table("insert_row", tr("Insert a row"), "Ctrl+Shift+I"),
        on_table("delete_rows", tr("Delete rows"), "Ctrl+Del"),
        on_table("sort_rows", tr("Sort by this column")),
        None,
        Command(
            "rush",
            tr("Mark as rush"),
            order.parts.mark_rush,
            "Ctrl+U",
            shows_job,
            tr("Cut the selected lines before all others."),
        ),
        Command(
            "unrush",
            tr("Take the rush mark off"),
            order.parts.unmark_rush,
            "Ctrl+Shift+U",
            lambda: has_rush(order.parts.rows.document.draft),
        ),
    ]


def plan_menu(
    document: Document,
    optimiser: Optimiser,
    plan: Action,
    printing: PrintCommands,
    paper: PaperWatch,
    shows_job: Condition,
    may_plan: Condition,
    show_search: Action,
) -> Menu:
    """`may_plan` asks the operator whatever should be settled before a search."""

    def idle() -> bool:
        return shows_job() and not optimiser.running

    def planning(search: Action) -> Action:
        return lambda: may_plan() and search()

    def output(
        name: str, text: str, write: Callable[[Plan, str], object], keys: str = ""
    ) -> Command:
        def run() -> None:
            if document.plan is not None:
                write(document.plan, document.title)

        return Command(name, text, run, keys, optimiser.has_current_plan)

    return tr("&Plan"), [
        Command("optimise", tr("Optimise"), planning(plan), "F5", idle),
        Command("stop", tr("Stop"), optimiser.stop, "Esc", lambda: optimiser.running),
        Command(
            "tradeoff",
            tr("Compare stack limits…"),
            planning(optimiser.compare_limits),
            "F7",
            idle,
            tr("See what one more place on the floor would save."),
        ),
        Command(
            "method",
            tr("Method…"),
            optimiser.choose_method,
            enabled=idle,
            hint=tr("Plan this job in another way than the usual one, to compare."),
        ),
        Command(
            "search_view",
            tr("How the search went"),
            show_search,
            "F8",
            shows_job,
            tr("See the cost fall over time, and what is proven about it."),
        ),
        None,
        output("preview", tr("Print preview…"), printing.preview, "Ctrl+Shift+P"),
        output("print", tr("Print…"), printing.send_to_printer, "Ctrl+P"),
        output("save_pdf", tr("Save as PDF…"), printing.save_pdf, "Ctrl+E"),
        Command(
            "changed_pages",
            tr("Print the changed pages…"),
            paper.print_pages,
            enabled=lambda: optimiser.has_current_plan() and bool(paper.pages),
        ),
        Command("labels", tr("Labels…"), paper.print_labels, "Ctrl+L", optimiser.has_current_plan),
        None,
        output("workbook", tr("Export to Excel…"), printing.export_workbook),
        output("csv", tr("Export for the saw (CSV)…"), printing.export_csv),
        output("csv_options", tr("Saw list options…"), printing.saw_list_options),
    ]


def shop_menu(
    document: Document, optimiser: Optimiser, shop: ShopCommands, open_run_view: Action
) -> Menu:
    def has_work_to_book() -> bool:
        cutting = document.progress.started and not optimiser.running
        return cutting or optimiser.has_current_plan()

    return tr("&Shop"), [
        Command(
            "run",
            tr("Run view"),
            open_run_view,
            "F9",
            optimiser.has_current_plan,
            tr("Follow the plan bar by bar on a screen at the saw."),
        ),
        Command("afresh", tr("Start the job afresh…"), shop.start_afresh, "", has_work_to_book),
        None,
        Command(
            "materials",
            tr("Materials…"),
            shop.edit_materials,
            hint=tr("Each material's usual bars, price, weight, height and kerf."),
        ),
        Command(
            "rack",
            tr("Rack…"),
            shop.edit_rack,
            "Ctrl+R",
            hint=tr("The bars and offcuts that the shop has on hand."),
        ),
        Command(
            "rack_folder",
            tr("Folder of the rack…"),
            shop.choose_folder,
            hint=tr("Share the rack and the materials with other computers."),
        ),
        None,
        Command(
            "rack_stock",
            tr("Take stock from the rack"),
            shop.take_stock_from_rack,
            "Ctrl+Shift+R",
            lambda: bool(document.draft.parts),
        ),
        Command(
            "reserve",
            tr("Reserve the bars"),
            shop.reserve,
            "Ctrl+Shift+B",
            optimiser.has_current_plan,
            tr("Keep other jobs from being planned on the bars and offcuts of this plan."),
        ),
        Command(
            "release",
            tr("Release the bars"),
            shop.release,
            enabled=lambda: not document.is_empty,
            hint=tr("End this job's reservation, so that other jobs can take its bars."),
        ),
        Command(
            "book",
            tr("Book the job…"),
            shop.book,
            "Ctrl+B",
            has_work_to_book,
            tr("Take this job's bars out of the rack, and put its offcuts in."),
        ),
    ]


def view_menu(shows_job: Condition, next_panel: Action) -> Menu:
    command = Command("next_panel", tr("Next panel"), next_panel, "F6", shows_job)
    return tr("&View"), [command, "columns", None, "theme", "language"]


def help_menu(parent: QWidget) -> Menu:
    return tr("&Help"), [
        Command("guide", tr("Operator's guide"), partial(show_guide, parent), "F1"),
        Command("about", tr("About CutStack"), partial(show_about, parent)),
    ]
