"""A blank workbook to type an order into, laid out so that it reads without a question."""

from pathlib import Path

from openpyxl import Workbook
from openpyxl.styles import Alignment, Font, PatternFill
from openpyxl.utils import get_column_letter
from openpyxl.worksheet.datavalidation import DataValidation
from openpyxl.worksheet.worksheet import Worksheet

from cutstack_gui.draft.fields import Field, LengthField
from cutstack_gui.draft.rows import Table
from cutstack_gui.files import atomic_write
from cutstack_gui.i18n import tr, tr_noop
from cutstack_gui.lengths import is_imperial
from solver import MAX_PARTS, MAX_QUANTITY, Unit

# The stock sheet is filled in like an order: each material, and how many bars of it.
_TITLES = {"count": tr_noop("Quantity")}


def write_template(path: Path, unit: Unit) -> None:
    """Raises `FileError` if the file cannot be written."""
    book = Workbook()
    book.properties.creator = "CutStack"
    book.remove(book.worksheets[0])
    for table in Table:
        fields = [field for field in table.columns if field.imported]
        if table is Table.STOCK:
            fields.sort(key=lambda field: field.name != "material")
        sheet = book.create_sheet(table.heading)
        for number, field in enumerate(fields, 1):
            _add_column(sheet, get_column_letter(number), field, unit)
        sheet.row_dimensions[1].height = 22
        sheet.freeze_panes = "A2"
        sheet.print_title_rows = "1:1"
    with atomic_write(path) as temporary:
        book.save(temporary)


def _add_column(sheet: Worksheet, letter: str, field: Field, unit: Unit) -> None:
    cell = sheet[f"{letter}1"]
    cell.value = tr(_TITLES[field.name]) if field.name in _TITLES else field.heading(unit)
    cell.font = Font(name="Calibri", bold=True, color="FFFFFF")
    cell.fill = PatternFill("solid", fgColor="1F3A5F")
    cell.alignment = Alignment(horizontal="center", vertical="center")
    # As text, Excel leaves 3/4 and 007 alone, where it would make a date and a 7 of them.
    as_text = not field.numeric or (isinstance(field, LengthField) and is_imperial(unit))
    column = sheet.column_dimensions[letter]
    column.width, column.number_format = field.width + 2, "@" if as_text else "General"
    if field.name in ("quantity", "count"):
        hint = "" if field.required else tr("Leave it blank if there are as many bars as needed.")
        _whole_numbers(sheet, letter, hint)


def _whole_numbers(sheet: Worksheet, letter: str, hint: str) -> None:
    rule = DataValidation(
        type="whole", operator="between", formula1="0", formula2=str(MAX_QUANTITY)
    )
    rule.error = tr("A quantity must be a whole number from 1 to 1,000,000.")
    rule.allow_blank = rule.showErrorMessage = True
    rule.prompt, rule.showInputMessage = hint, bool(hint)
    rule.add(f"{letter}2:{letter}{MAX_PARTS + 1}")
    sheet.add_data_validation(rule)
