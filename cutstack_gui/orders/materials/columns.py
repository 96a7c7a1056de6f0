"""Which column of a material table holds what. The headers alone tell."""

import re
from dataclasses import dataclass, replace
from fractions import Fraction
from itertools import islice

from cutstack_gui.draft.fields import Field
from cutstack_gui.draft.material_fields import weight_unit_in
from cutstack_gui.draft.material_schema import MATERIAL, MATERIAL_FIELDS
from cutstack_gui.i18n import tr
from cutstack_gui.lengths import is_imperial, unit_named
from cutstack_gui.orders.detect.headers import bare_words, in_brackets, spaced, unit_in
from cutstack_gui.orders.detect.vocabulary import fold, terms
from cutstack_gui.orders.rows.prices import unit_priced
from cutstack_gui.orders.sheet import Sheet
from solver import Unit

SHEET_NAMES = terms(
    "materials, material, material table, Materialien, Werkstoffe, materiales, materiais"
)
_TITLE_ROWS = 20
_PER_LENGTH = terms("length, Länge, longitud, comprimento")
# Such as (1/10 mm), €/100 kg or (thou), where the bare figure would be far out.
_OTHER_UNIT = re.compile(
    r"/ ?\d|\b(?:per|pro|por|je) \d|\b(?:thou|mils?|dm|[µμu]m|yds?|yards?)\b", re.IGNORECASE
)
_CURRENCY = re.compile(r"\b(?:[A-Z]{0,2}[$€£¥]|EUR|USD|GBP|CHF|BRL|MXN)")
_MONEY_PER = re.compile(r"(?:[A-Z]{0,2}[$€£¥]|EUR|USD|GBP|CHF|BRL|MXN) ?/ ?\w+")


@dataclass(frozen=True)
class MaterialColumn:
    """With what its header states: a length's `unit`, a weight's, or what a price is `per`."""

    field: Field
    unit: Unit | None = None
    kg_a_metre: Fraction | None = None
    per: str = ""


@dataclass(frozen=True)
class MaterialHeaders:
    row: int
    columns: dict[int, MaterialColumn]

    @property
    def names(self) -> set[str]:
        return {column.field.name for column in self.columns.values()}

    def column_of(self, name: str) -> int:
        """The first, for a field among `names`."""
        return next(at for at, column in self.columns.items() if column.field.name == name)


def headers_of(sheet: Sheet) -> MaterialHeaders | None:
    """The first row that names the material and something more, or else the material alone."""
    rows = islice(sheet.rows.items(), _TITLE_ROWS)
    found = [MaterialHeaders(row, _columns(cells)) for row, cells in rows]
    named = [headers for headers in found if "name" in headers.names]
    return next((headers for headers in named if len(headers.columns) > 1), [*named, None][0])


def _columns(headers: list[str]) -> dict[int, MaterialColumn]:
    """A field has one column, except that the bar lengths may have several."""
    known = {
        _words(name): field
        for field in MATERIAL_FIELDS
        for name in (*field.headers, field.title, tr(field.title))
    }
    columns: dict[int, MaterialColumn] = {}
    # "Material" comes before a "Name" or a "Profile" beside it.
    for at, header in sorted(enumerate(headers), key=lambda each: fold(each[1]) != "material"):
        if column := _column(header, known):
            taken = any(other.field is column.field for other in columns.values())
            if not taken or column.field.name == "bars":
                columns[at] = column
    return dict(sorted(columns.items()))


def _words(header: str) -> str:
    return " ".join(word for word in bare_words(spaced(header)) if not word.isdecimal())


def _column(header: str, known: dict[str, Field]) -> MaterialColumn | None:
    if _OTHER_UNIT.search(header):
        return None
    if kg_a_metre := weight_unit_in(header):
        return MaterialColumn(MATERIAL["weight"], kg_a_metre=kg_a_metre)
    if per := unit_priced(header):
        before = re.sub(r"(?:/|\b(?:per|pro|por|par|je) ).*", "", header, flags=re.IGNORECASE)
        field = known.get(_words(_CURRENCY.sub("", before)))
        if field is MATERIAL["price"] or _MONEY_PER.fullmatch(header):
            return MaterialColumn(MATERIAL["price"], per=per)
        if field is MATERIAL["weight"]:
            return _weight_per(per)
    field = known.get(_words(header))
    if field is MATERIAL["weight"] and in_brackets(header):
        return None  # such as (kg), which is that of a bar
    return MaterialColumn(field, unit_in(header)) if field else None


def _weight_per(word: str) -> MaterialColumn | None:
    column = MaterialColumn(MATERIAL["weight"])
    if (unit := unit_named(word)) in (Unit.M, Unit.FT):
        return replace(column, kg_a_metre=weight_unit_in("lb/ft" if is_imperial(unit) else "kg/m"))
    return column if fold(word) in _PER_LENGTH else None
