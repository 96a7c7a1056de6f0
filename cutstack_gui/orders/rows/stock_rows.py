"""Reading a table of the bars on hand."""

from collections.abc import Sequence
from dataclasses import replace
from fractions import Fraction

from cutstack_gui.i18n import error_text, tr
from cutstack_gui.lengths import LengthError, parse_number, unit_named
from cutstack_gui.orders.cells import is_broken, mark_for, read_count, read_field, read_length
from cutstack_gui.orders.detect.header_words import HeaderKind
from cutstack_gui.orders.detect.headers import meaning_of, unit_in
from cutstack_gui.orders.detect.layout import Layout, Role
from cutstack_gui.orders.detect.plain_fields import PLAIN_STOCK_FIELDS, columns_headed
from cutstack_gui.orders.detect.vocabulary import OTHER_MEASURES, UNLIMITED, fold
from cutstack_gui.orders.rows import decimal_marks
from cutstack_gui.orders.rows.materials import spelling_key
from cutstack_gui.orders.rows.prices import Price, cost_mark, price_in, unit_priced
from cutstack_gui.orders.rows.reading import Reading
from cutstack_gui.orders.rows.texts import Texts
from cutstack_gui.orders.rows.total_words import beside_total
from cutstack_gui.orders.sheet import Sheet, cell_name, quoted
from solver import JobError, Stock, Unit

MAX_STOCK_LINES = 5_000


def _column(layout: Layout, *kinds: HeaderKind) -> int | None:
    found = {m.kind: c for c, text in [*enumerate(layout.headers)][::-1] if (m := meaning_of(text))}
    return next((found[kind] for kind in kinds if kind in found), None)


def stock_length_column(layout: Layout) -> int | None:
    named = _column(layout, HeaderKind.STOCK_LENGTH)
    return layout.column(Role.LENGTH) if named is None else named


def _cost(price: Price, mark: str, header: str, length: int) -> Fraction | None:
    """Of one bar. A price by weight says nothing about that."""
    per = price.per or unit_priced(header)
    if not price.amount or fold(per) in OTHER_MEASURES:
        return None
    cost = parse_number(price.amount, mark_for(price.amount, mark))
    return cost * length / unit.nanometres if (unit := unit_named(per)) else cost


def read_stock(
    sheet: Sheet, layout: Layout, rows: Sequence[int], unit: Unit, reading: Reading
) -> None:
    """Add the table's lines to `reading`. A bad line is left out with a warning."""
    length_at = stock_length_column(layout)
    if length_at is None:
        return
    count_at = _column(layout, HeaderKind.STOCK_COUNT, HeaderKind.QUANTITY)
    cost_at = _column(layout, HeaderKind.COST)
    unit = unit_in(layout.header(length_at)) or layout.noted_unit or unit
    units = {row: unit_named(sheet.cell(row, layout.column(Role.UNIT))) or unit for row in rows}
    prices = {row: price_in(sheet.cell(row, cost_at)) for row in rows}
    amounts = [price.amount for price in prices.values()]
    around = decimal_marks.marks_shown([*amounts, *(sheet.cell(row, length_at) for row in rows)])
    lengths = [(sheet.cell(row, length_at), units[row]) for row in rows]
    verdict = decimal_marks.length_mark(lengths, around, sheet.separator)
    count_mark = decimal_marks.count_mark([sheet.cell(row, count_at) for row in rows], around).mark
    of_costs = cost_mark(amounts, around)
    for doubted in (each for each in (verdict, of_costs) if each.doubtful):
        reading.warnings.append(tr("Stock: {cause}", cause=replace(doubted, open=False).text))
    texts, plain = Texts(sheet, layout), columns_headed(PLAIN_STOCK_FIELDS, layout.headers)
    for row in rows:
        length, count = sheet.cell(row, length_at), sheet.cell(row, count_at)
        if not (length or count) or any(beside_total(cell) == "" for cell in sheet.rows[row]):
            continue
        at: int | None = length_at
        try:
            line = Stock(read_length(length, units[row], verdict.mark))
            at = count_at
            if is_broken(count) or fold(count) not in UNLIMITED:
                line = replace(line, count=read_count(count, count_mark))
            at = cost_at
            cost = _cost(prices[row], of_costs.mark, layout.header(cost_at), line.length)
            line = replace(line, cost=cost)
            for at, field in plain.items():
                its_unit = unit_in(layout.header(at)) or units[row]
                value = read_field(field, sheet.cell(row, at), its_unit, verdict.mark)
                line = replace(line, **{field.name: value})
        except (LengthError, JobError) as error:
            cause = error_text(error) if isinstance(error, JobError) else str(error)
            reading.warnings.append(
                tr(
                    "The stock line at {cell} was left out. {cause}",
                    cell=f"{sheet.name}!{cell_name(row, at or 0)}".lstrip("!"),
                    cause=cause,
                )
            )
        else:
            reading.stock.append(replace(line, material=texts.get(row, Role.MATERIAL) or None))


def match_materials(reading: Reading) -> None:
    """Spell the stock's materials as the parts do, and point out materials that have no stock."""
    materials = list(dict.fromkeys(part.material for part in reading.parts))
    spellings = {spelling_key(material): material for material in materials}
    as_spelt = set(spellings.values())
    if materials == [""] and len({line.material for line in reading.stock}) == 1:
        reading.stock = [replace(line, material=None) for line in reading.stock]
    reading.stock = [
        line
        if line.material is None or line.material in as_spelt
        else replace(line, material=spellings.get(spelling_key(line.material), line.material))
        for line in reading.stock
    ]
    stocked = {line.material for line in reading.stock}
    if stocked and None not in stocked and (missing := [m for m in materials if m not in stocked]):
        reading.warnings.append(
            tr("The file lists no stock for {materials}.", materials=quoted(missing))
        )
