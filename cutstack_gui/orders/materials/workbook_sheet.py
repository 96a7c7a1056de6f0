"""A workbook's sheet named Materials, which may also be its stock, a bill or the order itself."""

from collections.abc import Iterator
from dataclasses import replace

from cutstack_gui.draft.conflicts import price_cause
from cutstack_gui.draft.materials import MaterialImport
from cutstack_gui.draft.yes_no import yes_or_no
from cutstack_gui.i18n import tr
from cutstack_gui.orders.detect.header_rows import kinds_in
from cutstack_gui.orders.detect.header_words import HeaderKind
from cutstack_gui.orders.detect.headers import meaning_of
from cutstack_gui.orders.materials.columns import MaterialHeaders, headers_of
from cutstack_gui.orders.materials.reading import MAX_MATERIALS, read_materials
from cutstack_gui.orders.order import OrderError
from cutstack_gui.orders.sheet import Sheet, Tab, unwatched
from solver import Unit

_ONLY_OF_MATERIALS = {"turn", "kerf", "trim_start", "trim_end", "clamp", "min_offcut"}
_COUNTS = HeaderKind.QUANTITY, HeaderKind.STOCK_COUNT
_ALSO_OF_STOCK = {"bars", "price", "per"}


class MaterialSheet:
    """Judged by `top`, its first rows. `like_stock` says that they could be a stock table.

    One that lists bars or pieces can still be a table too, for its other columns.
    """

    def __init__(self, tab: Tab, top: Sheet, *, like_stock: bool) -> None:
        self._tab, self._top = tab, top
        self._headers = headers_of(top) or MaterialHeaders(min(top.rows), {})
        names, kinds = self._headers.names - {"name"}, kinds_in(self._titles)
        self._is_certain = not names.isdisjoint(_ONLY_OF_MATERIALS)
        self.has_counts = not kinds.isdisjoint(_COUNTS)
        self.is_stock = like_stock and (
            self.has_counts or names <= _ALSO_OF_STOCK or self._repeats_a_name()
        )
        self._left_out = self._columns_of_the_list() if self.is_stock or self.has_counts else set()
        # In a bill of materials, a plain Length is a sum of the parts, and so is its Weight.
        is_bill = self.has_counts or (HeaderKind.LENGTH in kinds and "height" not in names)
        says_something = len(self._headers.columns.keys() - self._left_out) > 1
        self.is_table = says_something and (self._is_certain or self.is_stock or not is_bill)

    @property
    def _titles(self) -> tuple[str, ...]:
        return tuple(self._top.rows[self._headers.row])

    def _repeats_a_name(self) -> bool:
        """As a stock table does, which has a row for each length."""
        if not self._headers.columns:
            return False
        at, top = self._headers.column_of("name"), self._top
        names = [
            name for row in top.rows if row > self._headers.row and (name := top.cell(row, at))
        ]
        return len(set(names)) < len(names)

    def _columns_of_the_list(self) -> set[int]:
        def is_of_the_list(at: int, title: str) -> bool:
            if (column := self._headers.columns.get(at)) is None:
                return not self._is_certain or _is_harmless(title)
            # A weight that names no unit may be that of the bar.
            is_plain_weight = column.field.name == "weight" and not column.kg_a_metre
            return is_plain_weight or column.field.name in _ALSO_OF_STOCK

        return {at for at, title in enumerate(self._titles) if is_of_the_list(at, title)}

    def read(self, unit: Unit, order_unit: Unit | None, *, as_typed: bool) -> MaterialImport:
        """Raises `OrderError` only for a sheet that is surely meant as a material table."""
        place = tr("Sheet “{name}”", name=self._tab.name)
        try:
            found = read_materials(
                self._tab.load(MAX_MATERIALS + 1, unwatched),
                unit,
                as_typed=as_typed,
                order_unit=order_unit,
                left_out=self._left_out,
            )
        except OrderError as error:
            if self._is_certain:
                raise OrderError(f"{place}: {error}") from error
            return self._unread(str(error).splitlines()[0])
        if not self._is_certain and (cause := next(filter(None, map(price_cause, found.rows)), "")):
            return self._unread(cause)
        return replace(found, warnings=tuple(f"{place}: {text}" for text in found.warnings))

    def _unread(self, cause: str) -> MaterialImport:
        text = tr(
            "Sheet “{name}” was not read as a table of materials. {cause}",
            name=self._tab.name,
            cause=cause,
        )
        return MaterialImport(warnings=(text,))

    def doubts(self) -> Iterator[str]:
        """For one that is not read: figures or answers under an unknown header may be settings."""
        rows = [cells for cells in self._top.rows.values() if sum(map(bool, cells)) > 1]
        titles = rows[0] if rows else []
        unknown = [at for at, title in enumerate(titles) if title and not _is_harmless(title)]
        cells = (cells[at] for cells in rows[1:] for at in unknown if at < len(cells))
        if self.is_table or any(c[:1].isdecimal() or yes_or_no(c) is not None for c in cells):
            yield tr(
                "Sheet “{name}” was not read: it is no table of materials.", name=self._tab.name
            )


def _is_harmless(title: str) -> bool:
    """To an order, a Kerf or a Trim is a remark, and a Depth a size. Here they may be settings."""
    meaning = meaning_of(title)
    return meaning is not None and meaning.kind not in (HeaderKind.REMARK, HeaderKind.SIZE)
