"""A blank workbook to type an order into, laid out so that it reads without a question."""

from pathlib import Path

from openpyxl import Workbook
from openpyxl.styles import Alignment, Font, PatternFill
from openpyxl.utils import get_column_letter
from openpyxl.worksheet.datavalidation import DataValidation
from openpyxl.worksheet.worksheet import Worksheet

from cutstack_gui.draft.fields import AngleField, DateField, Field, LengthField, NumberField
from cutstack_gui.draft.rows import Table
from cutstack_gui.files import atomic_write
from cutstack_gui.i18n import tr, tr_noop
from cutstack_gui.lengths import is_imperial
from solver import MAX_PARTS, MAX_QUANTITY, Unit

# The stock sheet is filled in like an order: each material, and how many bars of it.
_TITLES = {"count": tr_noop("Quantity")}
_ANGLE_RULE = (
    tr_noop("An angle must be from 10 to 170 degrees. 90 is square."),
    tr_noop("Leave it blank for a square end. A frame's mitres are 45 and 45."),
)
# What Excel says to a wrong number, and when the cell is entered.
_RULES = {
    "quantity": (tr_noop("A quantity must be a whole number from 1 to 1,000,000."), ""),
    "count": (
        tr_noop("A count of bars must be a whole number, 0 or more."),
        tr_noop("Leave it blank if there are as many bars as needed."),
    ),
    "left": _ANGLE_RULE,
    "right": _ANGLE_RULE,
    "priority": (
        tr_noop("A priority must be a whole number, 1 or more. 1 is first."),
        tr_noop("1 is the most urgent. Empty comes last."),
    ),
}


def write_template(path: Path, unit: Unit) -> None:
    """Raises `FileError` if the file cannot be written."""
    book = Workbook()
    book.properties.creator = "CutStack"
    book.remove(book.worksheets[0])
    for table in (Table.PARTS, Table.STOCK):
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


def _heading(field: Field, unit: Unit) -> str:
    if isinstance(field, AngleField):
        return tr("{angle} (90 = square)", angle=tr(field.title))
    return tr(_TITLES[field.name]) if field.name in _TITLES else field.heading(unit)


def _add_column(sheet: Worksheet, letter: str, field: Field, unit: Unit) -> None:
    cell, heading = sheet[f"{letter}1"], _heading(field, unit)
    cell.value = heading
    cell.font = Font(name="Calibri", bold=True, color="FFFFFF")
    cell.fill = PatternFill("solid", fgColor="5B6F8C" if field.optional else "1F3A5F")
    cell.alignment = Alignment(horizontal="center", vertical="center")
    column = sheet.column_dimensions[letter]
    column.width = max(field.width, len(heading)) + 2
    column.number_format = _number_format(field, unit)
    if rule := _rule(field):
        rule.allow_blank = rule.showErrorMessage = True
        rule.showInputMessage = bool(rule.prompt)
        rule.add(f"{letter}2:{letter}{MAX_PARTS + 1}")
        sheet.add_data_validation(rule)


def _number_format(field: Field, unit: Unit) -> str:
    if isinstance(field, DateField):
        return "yyyy-mm-dd"
    # As text, Excel leaves 3/4 and 007 alone, where it would make a date and a 7 of them.
    as_text = not field.numeric or (isinstance(field, LengthField) and is_imperial(unit))
    return "@" if as_text else "General"


def _rule(field: Field) -> DataValidation | None:
    if not isinstance(field, NumberField) or field.name not in _RULES:
        return None
    error, prompt = _RULES[field.name]
    return DataValidation(
        type="decimal" if isinstance(field, AngleField) else "whole",
        operator="between",
        formula1=str(field.least),
        formula2=str(field.most or MAX_QUANTITY),
        error=tr(error),
        prompt=prompt and tr(prompt),
    )
