"""Warnings about an order that reads without fault, yet may not be what was meant."""

from collections.abc import Iterator
from itertools import islice

from cutstack_gui.i18n import tr
from cutstack_gui.lengths import format_length, is_imperial
from cutstack_gui.orders.cells import amount_and_word, is_broken
from cutstack_gui.orders.detect.layout import Layout, Role
from cutstack_gui.orders.detect.vocabulary import PROFILE
from cutstack_gui.orders.rows.decimal_marks import SHORTEST_LIKELY
from cutstack_gui.orders.rows.reading import Reading
from cutstack_gui.orders.sheet import Sheet, row_names
from solver import Unit


def spelling_key(material: str) -> str:
    """Equal for spellings such as `RHS 40x40` and `rhs40×40`."""
    return "".join(material.casefold().split()).replace("×", "x").replace("*", "x")


def cautions(sheet: Sheet, layout: Layout, reading: Reading, unit: Unit) -> Iterator[str]:
    parts = reading.parts
    if hidden := sheet.hidden_rows & parts.keys():
        yield tr("Hidden rows are included: {rows}.", rows=row_names(hidden))
    if struck := sheet.struck_rows & parts.keys():
        yield tr("Struck-out rows are included: {rows}.", rows=row_names(struck))
    suspects = (row for row, part in parts.items() if part.label.startswith(("#", "=")))
    if broken := [row for row in suspects if is_broken(sheet.cell(row, layout.column(Role.LABEL)))]:
        yield tr("These rows have a failed formula as their label: {rows}.", rows=row_names(broken))
    if layout.one_each:
        yield tr("There is no quantity column, so each line counts as one piece.")
    if parts:
        yield from _about_materials(sheet, reading)
        yield from _about_units(sheet, layout, reading, layout.stated_unit or unit)


def _about_materials(sheet: Sheet, reading: Reading) -> Iterator[str]:
    parts = reading.parts
    blank = [row for row, part in parts.items() if not part.material]
    if 0 < len(blank) < len(parts):
        yield tr("These rows name no material, though others do: {rows}.", rows=row_names(blank))
    elif blank:
        sections = (PROFILE.search(part.label) for part in islice(parts.values(), 500))
        if len({spelling_key(found[0]) for found in sections if found}) > 1:
            yield tr(
                "The labels name different sections, but no column is the material, so all parts "
                "will share bars."
            )
        lone = [row for row in reading.skipped if sum(map(bool, sheet.rows[row])) == 1]
        headings = [row for row in lone if row + 1 in parts]
        if len(headings) > 1:
            yield tr(
                "These rows look like group headings: {rows}. If they name materials, add a "
                "material column, or the groups will share bars.",
                rows=row_names(headings),
            )
    spellings: dict[str, str] = {}
    for material in dict.fromkeys(part.material for part in parts.values()):
        first = spellings.setdefault(spelling_key(material), material)
        if first != material:
            yield tr(
                "“{first}” and “{second}” are spelt differently, so they count as two materials.",
                first=first,
                second=material,
            )


def _about_units(sheet: Sheet, layout: Layout, reading: Reading, unit: Unit) -> Iterator[str]:
    column = layout.column(Role.LENGTH)
    cells = (sheet.cell(row, column) for row in reading.parts)
    bare_fractions = (cell for cell in cells if "/" in cell and not amount_and_word(cell)[1])
    unstated = reading.stated_units.total() < len(reading.parts)
    fractions = not is_imperial(unit) and any(bare_fractions)
    if (unstated and reading.stated_units.keys() - {unit}) or fractions:
        yield tr(
            "Lengths that name no unit were read as {unit}. Check that this is right.", unit=unit
        )
    longest = max(part.length for part in reading.parts.values())
    if unstated and longest < 2 * SHORTEST_LIKELY:
        yield tr(
            "The longest part is only {length}. Check the unit.",
            length=format_length(longest, unit, with_unit=True),
        )
