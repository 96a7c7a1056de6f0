import openpyxl
import pypdfium2
import pytest
from PySide6.QtCore import QMimeData, QPointF, Qt, QUrl
from PySide6.QtGui import QDragEnterEvent, QDropEvent
from PySide6.QtWidgets import QApplication

from cutstack_gui.cutting import Progress
from cutstack_gui.orders import read_order
from cutstack_gui.storage.preferences import saw
from solver import Part, Unit
from tests.dialogs import press
from tests.window.driving import MM, small_job


@pytest.fixture
def order_file(tmp_path):
    book = openpyxl.Workbook()
    for row in [("Part", "Qty", "Length"), ("Mullion", 7, 1450), ("Transom", 9, 820.5)]:
        book.active.append(row)
    book.save(tmp_path / "Jones.xlsx")
    return tmp_path / "Jones.xlsx"


def accept_import(operator, dialogs, start, caption, *then):
    answers = [dialogs.click(answer) for answer in (caption, *then)]
    start()
    operator.wait_until(lambda: all(seen.answered for seen in answers))


def test_from_an_excel_order_to_a_pdf(operator, dialogs, order_file, tmp_path):
    dialogs.choose_file(order_file)
    accept_import(operator, dialogs, operator.window.welcome.buttons[0].click, "Import")
    press(operator.window.order.stock_notice, "Add stock")
    press(operator.window.search, "Optimise")
    operator.take_next_plan(None)
    dialogs.choose_file(tmp_path / "plan.pdf")
    operator.press("Ctrl+E")

    plan = operator.document.plan
    assert plan.job.parts == (Part("Mullion", 1450 * MM, 7), Part("Transom", 820_500_000, 9))
    assert plan.pieces == (7, 9)
    pages = pypdfium2.PdfDocument(tmp_path / "plan.pdf")
    text = "".join(page.get_textpage().get_text_range() for page in pages)
    assert all(word in text for word in ("Jones", "Mullion", "820.5"))


@pytest.mark.parametrize("target", ["welcome", "table", "setting"])
def test_a_file_can_be_dropped_anywhere(operator, dialogs, order_file, target):
    window = operator.window
    if target != "welcome":
        operator.press("Ctrl+T")
    widget = {
        "welcome": window.welcome,
        "table": window.order.parts.viewport(),
        "setting": window.order.settings.typed["kerf"],
    }[target]
    data = QMimeData()
    data.setUrls([QUrl.fromLocalFile(order_file)])
    data.setText(str(order_file))
    where = widget.mapTo(window, QPointF(8, 8))
    details = (
        Qt.DropAction.CopyAction,
        data,
        Qt.MouseButton.LeftButton,
        Qt.KeyboardModifier.NoModifier,
    )

    def drop():
        QApplication.sendEvent(window.windowHandle(), QDragEnterEvent(where, *details))
        QApplication.sendEvent(window.windowHandle(), QDropEvent(where, *details))

    accept_import(operator, dialogs, drop, "Import")
    assert operator.document.title == "Jones"
    assert window.order.settings.typed["kerf"].text() == "0"


def test_an_order_can_be_added_to_the_open_one(operator, dialogs, order_file):
    operator.load(small_job())
    accept_import(
        operator, dialogs, lambda: operator.window.open_file(order_file), "Add to the order"
    )
    labels = [row[0] for row in operator.document.draft.parts]
    assert labels == ["Rail", "Post", "Bead", "Mullion", "Transom"]
    assert operator.document.title == "Frames"


def test_added_parts_that_name_no_order_take_the_files_name(operator, dialogs, tmp_path):
    operator.load(small_job())
    path = tmp_path / "Jones.csv"
    path.write_text("Part,Length,Quantity\nHead,900,2\n", "utf-8")
    accept_import(operator, dialogs, lambda: operator.window.open_file(path), "Add to the order")
    path.write_text("Part,Length,Quantity,Order\nSill,800,2,W-17\n", "utf-8")
    accept_import(operator, dialogs, lambda: operator.window.open_file(path), "Add to the order")
    QApplication.clipboard().setText("Part\tLength\tQuantity\nJamb\t700\t2\n")
    accept_import(operator, dialogs, lambda: operator.choose("paste_order"), "Add to the order")
    assert [row.order for row in operator.document.draft.parts] == ["", "", "", "Jones", "W-17", ""]


def test_a_replacing_order_is_another_job_and_can_be_undone(
    operator, dialogs, order_file, tmp_path
):
    document = operator.document
    operator.load(small_job())
    operator.optimise()
    dialogs.choose_file(tmp_path / "Smith.cutstack")
    operator.press("Ctrl+S")
    smith = document.job
    accept_import(
        operator, dialogs, lambda: operator.window.open_file(order_file), "Replace the order"
    )
    assert (document.title, document.path, document.plan) == ("Jones", None, None)
    assert document.job.job_id != smith.job_id
    assert document.draft.stock == smith.draft.stock
    assert document.draft.settings == saw.blank_draft().settings != smith.draft.settings
    operator.press("Ctrl+Z")
    assert (document.job, document.path) == (smith, tmp_path / "Smith.cutstack")
    assert not document.modified
    assert operator.can("print")


def test_a_revised_order_can_keep_what_is_cut(operator, dialogs, order_file):
    operator.load(small_job())
    operator.optimise()
    operator.document.set_progress(Progress(1))
    answers = ("Replace the order", "Keep what is cut")
    accept_import(operator, dialogs, lambda: operator.window.open_file(order_file), *answers)
    assert len(operator.document.draft.parts) == 2
    assert operator.document.progress.bars == 1


def test_undo_does_not_put_away_a_job_that_is_being_cut(operator, dialogs, order_file):
    operator.load(small_job())
    operator.window.opener.importer.imported.emit(read_order(order_file), False, order_file)
    operator.optimise()
    operator.press("F9", "Space", "Esc", "Ctrl+Z")
    assert (operator.document.title, operator.document.progress.bars) == ("Jones", 1)


def test_a_pasted_block_with_headings_is_read_by_them(operator, dialogs):
    operator.press("Ctrl+T")
    QApplication.clipboard().setText("Qty\tLength (in)\tPart\n4\t55 3/4\tRail\n2\t30\tPost\n")
    accept_import(operator, dialogs, lambda: operator.press("Ctrl+V"), "Import")
    assert operator.document.draft.unit is Unit.IN
    assert [operator.window.order.parts.rows.text(0, n) for n in range(3)] == [
        "Rail",
        "55 3/4",
        "4",
    ]


def test_a_template_is_saved(operator, dialogs, tmp_path):
    dialogs.choose_file(tmp_path / "blank")
    operator.choose("template")
    sheet = openpyxl.load_workbook(tmp_path / "blank.xlsx").worksheets[0]
    assert "Quantity" in [cell for row in sheet.iter_rows(values_only=True) for cell in row]


def test_the_examples_bars_are_not_carried_into_the_first_real_order(operator, dialogs, order_file):
    operator.choose("example")
    stock = operator.window.order.stock.rows
    stock.type_in([(len(operator.document.draft.stock), 0, "7000")])
    accept_import(
        operator, dialogs, lambda: operator.window.open_file(order_file), "Replace the order"
    )
    assert [row.length for row in operator.document.draft.stock] == [7000 * MM]
