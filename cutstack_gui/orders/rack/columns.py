"""Which column of a stock table holds what. The headers alone tell."""

from dataclasses import dataclass
from itertools import islice

from cutstack_gui.draft.rack_schema import RACK
from cutstack_gui.i18n import tr
from cutstack_gui.orders.detect.header_words import FILLERS, HeaderKind
from cutstack_gui.orders.detect.headers import bare_words, meaning_of, spaced
from cutstack_gui.orders.detect.tables import TITLE_ROWS
from cutstack_gui.orders.detect.vocabulary import fold, terms
from cutstack_gui.orders.sheet import Sheet

OFFCUT_WORDS = terms(
    """offcut, offcuts, off-cut, remnant, remnants, drop, Reststück, Reststücke, Rest, retal,
    retales, retazo, recorte, retalho, retalhos, sobra, sobras"""
)
NEW_BAR_WORDS = terms(
    """new, new bar, bar, full, full length, neu, neue Stange, Stange, barra, nueva, nuevo,
    barra nueva, nova, novo, barra nova"""
)
# The better kinds first.
_KINDS = {
    "length": (HeaderKind.STOCK_LENGTH, HeaderKind.LENGTH),
    "count": (HeaderKind.STOCK_COUNT, HeaderKind.QUANTITY),
    "cost": (HeaderKind.COST,),
    "unit": (HeaderKind.UNIT,),
}
# What names the material: all columns of the first of these groups that the table has.
_NAMING = (
    (HeaderKind.MATERIAL, HeaderKind.SECTION, HeaderKind.DIAMETER),
    (HeaderKind.CODE,),
    (HeaderKind.DESCRIPTION,),
)
_NARROWING = (
    *(HeaderKind.GRADE, HeaderKind.COLOUR, HeaderKind.FINISH),
    *(HeaderKind.SIZE, HeaderKind.WIDTH),
)


@dataclass(frozen=True)
class RackHeaders:
    """`columns` are by the name of their field. The material may be spread over several."""

    row: int
    columns: dict[str, int]
    material: tuple[int, ...]

    @property
    def known(self) -> set[int]:
        return {*self.columns.values(), *self.material}


def rack_headers(sheet: Sheet) -> RackHeaders | None:
    """Of the rows near the top that name a length, the one that names the most."""
    found = (_headers(sheet, row) for row in islice(sheet.rows, TITLE_ROWS + 1))
    usable = (headers for headers in found if "length" in headers.columns)
    return max(usable, key=lambda headers: len(headers.known), default=None)


def _headers(sheet: Sheet, row: int) -> RackHeaders:
    cells = dict(enumerate(sheet.rows[row]))
    columns: dict[str, int] = {}
    for name in ("location", "lot", "offcut"):
        field = RACK[name]
        words = OFFCUT_WORDS if name == "offcut" else set(map(fold, field.headers))
        words = {*words, fold(field.title), fold(tr(field.title))}
        if (at := next((at for at in cells if _is_one_of(cells[at], words)), None)) is not None:
            columns[name] = at
            del cells[at]
    meanings = {at: meaning for at, cell in cells.items() if (meaning := meaning_of(cell))}

    def of_kind(*kinds: HeaderKind) -> list[int]:
        return [at for at, meaning in meanings.items() if meaning.kind in kinds]

    for name, kinds in _KINDS.items():
        if fitting := next(filter(None, map(of_kind, kinds)), None):
            columns[name] = max(fitting, key=lambda at: meanings[at].rank)
    for at in of_kind(HeaderKind.TYPE):
        said = {fold(sheet.cell(below, at)) for below in sheet.rows if below > row} - {""}
        if said and said <= OFFCUT_WORDS | NEW_BAR_WORDS:
            columns.setdefault("offcut", at)
    naming = next(filter(None, (of_kind(*kinds) for kinds in _NAMING)), [])
    return RackHeaders(row, columns, tuple(sorted([*naming, *of_kind(*_NARROWING)])))


def _is_one_of(header: str, names: set[str]) -> bool:
    """Also `Heat no.` and `Lot / Heat`."""
    words = bare_words(spaced(header))
    telling = [word for word in words if word not in FILLERS and word not in ("or", "o", "ou")]
    return " ".join(words) in names or (bool(telling) and names.issuperset(telling))
