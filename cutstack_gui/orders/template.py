"""A blank workbook to type an order into, laid out so that it reads without a question."""

from collections.abc import Sequence
from pathlib import Path

from openpyxl import Workbook
from openpyxl.styles import Alignment, Font, PatternFill
from openpyxl.utils import get_column_letter
from openpyxl.worksheet.datavalidation import DataValidation
from openpyxl.worksheet.worksheet import Worksheet

from cutstack_gui.files import atomic_write
from cutstack_gui.i18n import tr
from solver import MAX_PARTS, MAX_QUANTITY, Unit

_TEXT, _GENERAL = "@", "General"


def write_template(path: Path, unit: Unit) -> None:
    """Raises `FileError` if the file cannot be written."""
    # As text, Excel leaves 3/4 and 007 alone, where it would make a date and a 7 of them.
    length = (f"{tr('Length')} ({unit})", 16, _TEXT if unit in (Unit.IN, Unit.FT) else _GENERAL)
    material, quantity = (tr("Material"), 28, _TEXT), (tr("Quantity"), 14, _GENERAL)
    book = Workbook()
    book.properties.creator = "CutStack"
    book.remove(book.worksheets[0])
    parts, stock = book.create_sheet(tr("Parts")), book.create_sheet(tr("Stock"))
    _head(parts, [(tr("Part"), 32, _TEXT), length, quantity, material, (tr("Order"), 22, _TEXT)])
    _head(stock, [material, length, quantity, (tr("Cost"), 14, _GENERAL)])
    _whole_numbers(parts, "")
    _whole_numbers(stock, tr("Leave it blank if there are as many bars as needed."))
    with atomic_write(path) as temporary:
        book.save(temporary)


def _head(sheet: Worksheet, columns: Sequence[tuple[str, int, str]]) -> None:
    for number, (heading, width, number_format) in enumerate(columns, 1):
        cell = sheet.cell(1, number, heading)
        cell.font = Font(name="Calibri", bold=True, color="FFFFFF")
        cell.fill = PatternFill("solid", fgColor="1F3A5F")
        cell.alignment = Alignment(horizontal="center", vertical="center")
        column = sheet.column_dimensions[get_column_letter(number)]
        column.width, column.number_format = width, number_format
    sheet.row_dimensions[1].height = 22
    sheet.freeze_panes = "A2"
    sheet.print_title_rows = "1:1"


def _whole_numbers(sheet: Worksheet, hint: str) -> None:
    rule = DataValidation(
        type="whole", operator="between", formula1="0", formula2=str(MAX_QUANTITY)
    )
    rule.error = tr("A quantity must be a whole number from 1 to 1,000,000.")
    rule.allow_blank = rule.showErrorMessage = True
    rule.prompt, rule.showInputMessage = hint, bool(hint)
    rule.add(f"C2:C{MAX_PARTS + 1}")
    sheet.add_data_validation(rule)
