"""Choosing each role's column, by the headers and by what the cells below them hold."""

from collections.abc import Callable, Sequence
from dataclasses import replace
from itertools import permutations
from math import isclose

from cutstack_gui.i18n import tr
from cutstack_gui.lengths import LengthError, parse_length, unit_named
from cutstack_gui.orders.cells import is_count, is_measure
from cutstack_gui.orders.detect.headers import meaning_of, unit_in
from cutstack_gui.orders.detect.layout import Layout, Role
from cutstack_gui.orders.detect.plain_fields import PLAIN_PART_FIELDS, columns_headed
from cutstack_gui.orders.detect.vocabulary import OTHER_MEASURES, PIECES, PROFILE, HeaderKind, fold
from solver import Unit


class _Columns:
    """A table's columns with a sample of their cells."""

    def __init__(self, layout: Layout, sample: Sequence[list[str]]) -> None:
        self.layout = layout
        self.meanings = {c: m for c, text in enumerate(layout.headers) if (m := meaning_of(text))}
        self.used = {column for row in sample for column, cell in enumerate(row) if cell}
        self.width = max(map(len, sample), default=0)
        # Rows with a single figure are mostly headings and subtotals.
        full = [row for row in sample if sum(map(is_measure, row)) > 1]
        self.sample = full or sample

    def cells(self, column: int) -> list[str]:
        return [row[column] if column < len(row) else "" for row in self.sample]

    def share(self, column: int, test: Callable[[str], object]) -> float:
        """Of the cells that are filled, the share that passes."""
        filled = [cell for cell in self.cells(column) if cell]
        return sum(bool(test(cell)) for cell in filled) / len(filled) if filled else 0

    def of(self, *kinds: HeaderKind) -> list[int]:
        """The columns of these kinds that have no role yet, best first."""
        free = [
            c for c, m in self.meanings.items() if m.kind in kinds and c not in self.layout.roles
        ]
        return sorted(free, key=lambda column: -self.meanings[column].rank)

    def filled(self, *kinds: HeaderKind) -> list[int]:
        return [column for column in self.of(*kinds) if column in self.used]

    def unknown(self) -> list[int]:
        """The filled columns that have neither a known header nor a role."""
        return sorted(self.used - {*self.meanings, *self.layout.roles})

    def best(self, kind: HeaderKind) -> list[int]:
        """One column at most. One that is blank at the top may be filled further down."""
        return (self.filled(kind) or self.of(kind))[:1]

    def holds_figures(self, column: int) -> bool:
        return self.share(column, is_measure) >= 0.5

    def holds_profiles(self, column: int) -> bool:
        return self.share(column, PROFILE.search) >= 0.7

    def values(self, column: int) -> list[float]:
        unit = unit_in(self.layout.header(column)) or Unit.MM
        return [_millimetres(cell, unit) for cell in self.cells(column)]

    def give(self, column: int, role: Role, note: str = "") -> None:
        self.layout = self.layout.assign(column, role)
        if note:
            self.layout = replace(self.layout, notes={**self.layout.notes, column: note})

    def doubt(self, role: Role, question: str) -> None:
        self.layout = replace(self.layout, doubts={**self.layout.doubts, role: question})


def _millimetres(cell: str, unit: Unit) -> float:
    try:
        return parse_length(cell, unit, ".") / Unit.MM.nanometres
    except LengthError:
        return 0


def _alike(first: list[float], second: list[float]) -> bool:
    return all(isclose(a, b, rel_tol=0.002) for a, b in zip(first, second, strict=True))


def _is_product(table: _Columns, column: int) -> bool:
    """Whether a column is the length times the quantity, whatever its header says."""
    values = table.values(column)
    for length in table.of(HeaderKind.LENGTH) + table.layout.columns(Role.LENGTH):
        for count in table.of(HeaderKind.QUANTITY):
            lengths, counts = table.values(length), table.values(count)
            if column not in (length, count) and any(n > 1 for n in counts):
                totals = [each * n for each, n in zip(lengths, counts, strict=True)]
                if any(_alike([v * scale for v in values], totals) for scale in (1, 1000)):
                    return True
    return False


def _choose_figures(table: _Columns, role: Role, named: list[int]) -> None:
    test = is_measure if role is Role.LENGTH else is_count
    fitting = [column for column in named if table.share(column, test) >= 0.5]
    if len(fitting) > 1:
        fitting = [column for column in fitting if not _is_product(table, column)] or fitting
    # A plainly named column keeps its role even with bad cells, so that they get reported.
    candidates = fitting or [column for column in named if table.meanings[column].rank > 1][:1]
    if not candidates:
        return
    best = candidates[0]
    rank, values = table.meanings[best].rank, table.values(best)
    rivals = [column for column in candidates[1:] if not _alike(values, table.values(column))]
    tied = [column for column in rivals if table.meanings[column].rank == rank]
    if tied:
        listed = ", ".join(table.layout.describe(column) for column in [best, *tied])
        if role is Role.LENGTH:
            question = tr("Which column holds the length to cut: {columns}?", columns=listed)
        else:
            question = tr("Which column holds the quantity to cut: {columns}?", columns=listed)
        table.doubt(role, question)
    # A rival of rank 1 is a mere "No." or "L"; the others, as "Assembly qty", may matter.
    elif rank == 0 or any(table.meanings[column].rank != 1 for column in rivals):
        column = table.layout.describe(best)
        if role is Role.LENGTH:
            note = tr("Column {column} was taken as the length.", column=column)
        else:
            note = tr("Column {column} was taken as the quantity.", column=column)
        table.give(best, role, note)
    else:
        table.give(best, role)


def _choose_feet_and_inches(table: _Columns) -> bool:
    """American lists may give the feet in one column and the odd inches in the next."""
    header = table.layout.header
    for feet in table.of(HeaderKind.LENGTH):
        meaning = meaning_of(header(feet + 1))
        named = unit_named(header(feet + 1).strip("()[]")) or (
            meaning and meaning.kind is HeaderKind.LENGTH
        )
        units = unit_in(header(feet)), unit_in(header(feet + 1))
        odd = max(table.values(feet + 1), default=0) < Unit.FT.nanometres / Unit.MM.nanometres
        if named and units == (Unit.FT, Unit.IN) and odd:
            table.give(feet, Role.LENGTH)
            table.give(feet + 1, Role.INCHES)
            return True
    return False


def _choose_length(table: _Columns) -> None:
    if _choose_feet_and_inches(table):
        return
    _choose_figures(table, Role.LENGTH, table.of(HeaderKind.LENGTH))
    if table.layout.column(Role.LENGTH) is None and not table.layout.doubts:
        # A slitter's list has only widths or sizes. With a height beside them they are panels.
        sizes = [c for c in table.of(HeaderKind.WIDTH, HeaderKind.SIZE) if table.holds_figures(c)]
        if len(sizes) == 1 and table.meanings[sizes[0]].rank > 1 and not table.of(HeaderKind.DECOY):
            _choose_figures(table, Role.LENGTH, sizes)


def _is_unit(cell: str) -> bool:
    return bool(unit_named(cell)) or fold(cell) in PIECES or fold(cell) in OTHER_MEASURES


def _is_plain_unit(cell: str) -> bool:
    return cell in tuple(Unit)


def _choose_unit(table: _Columns) -> None:
    length = table.layout.column(Role.LENGTH)
    if length is None:
        return
    # "Units" may head a count or a unit.
    headed = table.of(HeaderKind.UNIT, HeaderKind.QUANTITY)
    named = [column for column in headed if table.share(column, _is_unit) >= 0.5]
    named = named or [c for c in table.unknown() if table.share(c, _is_plain_unit) == 1]
    beside = length + 1
    if table.share(beside, unit_named) >= 0.5 and beside not in table.layout.roles:
        table.give(beside, Role.UNIT)
    elif named:
        table.give(min(named, key=lambda column: abs(column - beside)), Role.UNIT)


def _unnamed_section(table: _Columns) -> list[int]:
    """The columns that give the cross-section where none is called so."""
    # A description serves only if something else can name the part.
    described = table.filled(HeaderKind.DESCRIPTION) if table.filled(HeaderKind.LABEL) else []
    others = table.filled(HeaderKind.TYPE, HeaderKind.SIZE, HeaderKind.LENGTH) + described
    if profiles := [column for column in others if table.holds_profiles(column)]:
        return profiles[:1]
    types = [] if table.filled(HeaderKind.MATERIAL) else table.filled(HeaderKind.TYPE)[:1]
    return types + _sizes(table)


def _sizes(table: _Columns) -> list[int]:
    sizes = table.filled(HeaderKind.DIAMETER, HeaderKind.WIDTH, HeaderKind.SIZE)
    return [column for column in sizes if table.share(column, lambda cell: cell.strip("0.,"))]


def _has_figure(cell: str) -> bool:
    return any(map(str.isdigit, cell))


def _choose_material(table: _Columns) -> None:
    """Parts may share a bar only if section, grade and colour all agree."""
    kinds = (HeaderKind.MATERIAL, HeaderKind.SECTION, HeaderKind.GRADE, HeaderKind.COLOUR)
    chosen = [column for kind in kinds for column in table.best(kind)]
    if not any(map(table.holds_profiles, chosen)):
        if not (sections := table.filled(HeaderKind.SECTION)):
            chosen += _unnamed_section(table)
        elif table.share(sections[0], _has_figure) < 0.5:
            # "Rafter" or "Flat bar" is only the shape.
            chosen += _sizes(table)
    for column in chosen:
        table.give(column, Role.MATERIAL)


def choose_columns(layout: Layout, sample: Sequence[list[str]]) -> Layout:
    """Give roles to the columns under `layout.headers`. What is not sure becomes a doubt."""
    table = _Columns(layout, sample)
    for column, field in columns_headed(PLAIN_PART_FIELDS, layout.headers).items():
        table.give(column, Role(field.name))
    _choose_length(table)
    _choose_figures(table, Role.QUANTITY, table.of(HeaderKind.QUANTITY))
    _choose_unit(table)
    _choose_material(table)
    # "Nombre" is a count in French and a name in Spanish; "Peças" may be either, too.
    worded = [c for c in table.filled(HeaderKind.QUANTITY) if not table.holds_figures(c)]
    labels = table.filled(HeaderKind.LABEL, HeaderKind.DESCRIPTION) + worded
    # Failing those, words in the first column name the parts, whatever its header.
    first = min(table.used, default=0)
    if first in table.unknown() and not table.holds_figures(first):
        labels.append(first)
    for column in labels[:1]:
        table.give(column, Role.LABEL)
    for column in table.best(HeaderKind.ORDER):
        table.give(column, Role.ORDER)
    return table.layout


def _is_joint(cell: str) -> bool:
    return not fold(cell) or fold(cell) in PIECES


def guess_columns(layout: Layout, sample: Sequence[list[str]]) -> Layout:
    """A first offer for a table with no known headers, for the operator to confirm."""
    table = _Columns(layout, sample)
    figures = [c for c in range(table.width) if table.share(c, is_measure) >= 0.8]
    # The "x" of "4 x 1200" names nothing.
    others = (c for c in range(table.width) if c not in figures and any(table.cells(c)))
    words = [column for column in others if table.share(column, _is_joint) < 1]
    if len(figures) > 2 and figures[0] == 0:
        words.insert(len(words[:1]), figures.pop(0))  # most likely item numbers
    sums = {column: sum(table.values(column)) for column in figures[:8]}
    pairs = [(a, b) for a, b in permutations(sums, 2) if table.share(b, is_count) == 1]
    if pairs:
        length, quantity = max(pairs, key=lambda pair: sums[pair[0]] - sums[pair[1]])
        table.give(length, Role.LENGTH)
        table.give(quantity, Role.QUANTITY)
    elif figures:
        table.give(figures[0], Role.LENGTH)
    for column in words[:1]:
        table.give(column, Role.LABEL)
    for column in filter(table.holds_profiles, words[1:]):
        table.give(column, Role.MATERIAL)
    question = tr("No known column headers were found, so the columns need to be confirmed.")
    for role in (Role.LENGTH, Role.QUANTITY):
        table.doubt(role, question)
    return replace(table.layout, guessed=True)
