from fractions import Fraction

import pytest
from PySide6.QtCore import Qt
from PySide6.QtWidgets import QApplication

from cutstack_gui.draft.fields import Unread
from tests.dialogs import press
from tests.rows import part_row, stock_row
from tests.window.driving import MM, small_job

INCH = 25_400_000


@pytest.fixture
def parts(operator):
    operator.press("Ctrl+T")
    return operator.window.order.parts


def cursor(table):
    return table.currentIndex().row(), table.currentIndex().column()


def labels(operator):
    return [row[0] for row in operator.document.draft.parts]


def test_tab_goes_along_and_enter_starts_the_waiting_row(operator, parts):
    operator.type("Rail\t2.4 m\t10\nPost\t4' 7 3/4\"\t2\n")
    assert operator.document.draft.parts == (
        part_row("Rail", 2400 * MM, 10, "", ""),
        part_row("Post", 55 * INCH + 3 * INCH // 4, 2, "", ""),
    )
    assert cursor(parts) == (2, 0)
    assert parts.rows.rowCount() == 3
    assert operator.window.order.totals.text() == "2 lines · 12 pieces · 26.83 m"


def test_enter_alone_goes_down_a_column(operator, parts):
    operator.type("\t")
    operator.press("Left", "Right")
    operator.type("100\n200\n")
    assert [row[1] for row in operator.document.draft.parts] == [100 * MM, 200 * MM]


def test_suggested_materials_do_not_get_in_the_way(operator, parts):
    operator.type("a\t1\t1\tAlu 40\nb\t1\t1\tAlu\t17\nc\t1\t1\tal")
    operator.press("Down", "Return")
    assert [row[3:5] for row in operator.document.draft.parts] == [
        ("Alu 40", ""),
        ("Alu", "17"),
        ("Alu 40", ""),
    ]
    assert cursor(parts) == (3, 0)


def test_an_arrow_key_keeps_what_was_typed(operator, parts):
    operator.type("Rail\nPost")
    operator.press("Up")
    assert (labels(operator), cursor(parts)) == (["Rail", "Post"], (0, 0))


def test_tab_leaves_the_table_at_its_end(operator, parts):
    operator.type("\t" * 5)
    assert QApplication.focusWidget() is operator.window.order.stock


def test_a_mistake_is_kept_marked_and_explained(operator, parts, dialogs):
    operator.type("Rail\t<b>12oo\t2.5\n")
    assert operator.document.draft.parts[0][1:3] == (Unread("<b>12oo"), Unread("2.5"))
    cell = parts.rows.index(0, 1)
    assert cell.data() == "<b>12oo"
    assert cell.data(Qt.ItemDataRole.BackgroundRole) is not None
    assert "&lt;b&gt;12oo” is not a length" in cell.data(Qt.ItemDataRole.ToolTipRole)
    assert "whole number" in parts.rows.mistake(0, 2)

    seen = dialogs.click()
    operator.press("F5")
    assert seen.text == "Parts, row 1, Length: “<b>12oo” is not a length."
    assert cursor(parts) == (0, 1)
    assert not operator.window.optimiser.running


def test_a_missing_quantity_is_pointed_out_once_the_row_is_left(operator, parts):
    notice = operator.window.order.mistake_notice
    operator.type("Rail\t1200\t")
    assert not notice.isVisible()
    operator.type("\n")
    assert notice.label.text() == "Parts, row 1, Quantity: This must be filled in."


def test_every_kind_of_edit_can_be_undone_and_redone(operator):
    operator.load(small_job())
    order = operator.window.order
    states = [operator.document.draft]

    def note():
        assert operator.document.draft != states[-1]
        states.append(operator.document.draft)

    operator.go_to(order.parts, 0, 1)
    operator.type("1300\n")
    note()
    for chord in ("Del", "Ctrl+Shift+I", "Ctrl+Del"):
        operator.press(chord)
        note()
    operator.choose("sort_rows")
    note()
    operator.go_to(order.stock, 0, 4)
    operator.press("Space")
    note()
    order.settings.go_to("kerf")
    operator.type("4\n")
    note()
    for state in reversed(states[:-1]):
        operator.press("Ctrl+Z")
        assert operator.document.draft == state
    assert not operator.document.modified
    assert cursor(order.parts) == (0, 1)
    for state in states[1:]:
        operator.choose("redo")
        assert operator.document.draft == state


def test_a_block_is_pasted_at_the_cursor_and_undone_in_one_step(operator, parts):
    QApplication.clipboard().setText('Rail\t48"\t10\r\nPost\t2.4 m\tsix\r\n')
    operator.press("Ctrl+V")
    assert operator.document.draft.parts == (
        part_row("Rail", 48 * INCH, 10, "", ""),
        part_row("Post", 2400 * MM, Unread("six"), "", ""),
    )
    operator.press("Ctrl+Z")
    assert operator.document.draft.parts == ()


def test_copied_rows_come_back_the_same(operator, parts):
    operator.type('=1+1\t1180.5\t10\t\t"A" 7\n')
    operator.press("Ctrl+A", "Ctrl+C")
    assert not QApplication.clipboard().text().startswith("=")
    operator.go_to(parts, 1, 0)
    operator.press("Ctrl+V")
    assert operator.document.draft.parts == (part_row("=1+1", 1_180_500_000, 10, "", '"A" 7'),) * 2


def test_one_copied_cell_fills_the_selection(operator):
    operator.load(small_job())
    operator.go_to(operator.window.order.parts, 0, 3)
    operator.press(*["Shift+Down"] * 3)
    QApplication.clipboard().setText("Steel\n")
    operator.press("Ctrl+V")
    assert [row[3] for row in operator.document.draft.parts] == ["Steel"] * 3


def test_a_block_that_is_too_wide_is_not_cut_short(operator, parts, dialogs):
    operator.go_to(parts, 0, 3)
    QApplication.clipboard().setText("1\t2\t3\n")
    seen = dialogs.click()
    operator.press("Ctrl+V")
    assert "more columns" in seen.text
    assert operator.document.draft.parts == ()


def test_rows_sort_with_their_numbers_in_order_and_back(operator, parts):
    operator.type("P10\t1\t1\np2\t1\t1\nP1\t1\t1\n")
    parts.horizontalHeader().sectionClicked.emit(0)
    assert labels(operator) == ["P1", "p2", "P10"]
    parts.horizontalHeader().sectionClicked.emit(0)
    assert labels(operator) == ["P10", "p2", "P1"]


def test_delete_takes_out_rows_that_are_selected_whole(operator):
    operator.load(small_job())
    operator.window.order.parts.selectRow(1)
    operator.press("Del")
    assert labels(operator) == ["Rail", "Bead"]


def test_materials_without_stock_get_a_length_in_one_step(operator, parts):
    QApplication.clipboard().setText("a\t1\t1\tAlu\nb\t1\t1\tOak\nc\t1\t1\tAsh\n")
    operator.press("Ctrl+V")
    order = operator.window.order
    operator.go_to(order.stock, 0, 0)
    operator.type("4000\t\t12.5\tOak\n")
    assert order.stock_notice.label.text().startswith("No stock for Alu, Ash.")
    order.stock_notice.length.setText("6.5 m")
    press(order.stock_notice, "Add stock")
    assert operator.document.draft.stock == (
        stock_row(4000 * MM, None, Fraction(25, 2), "Oak"),
        stock_row(6500 * MM, None, None, "Alu"),
        stock_row(6500 * MM, None, None, "Ash"),
    )
    assert not order.stock_notice.isVisible()
    assert order.cost_notice.isVisible()


def test_a_rush_line_shows_wherever_the_table_is_scrolled(operator):
    operator.load(small_job())
    table = operator.window.order.parts
    operator.go_to(table, 1, 0)
    table.mark_rush()
    headers = [table.rows.headerData(row, Qt.Orientation.Vertical) for row in range(3)]
    assert headers == ["1", "! 2", "3"]
    assert table.rows.index(1, 0).data(Qt.ItemDataRole.FontRole).bold()
