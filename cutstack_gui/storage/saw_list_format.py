"""The form of the saw list that one length stop reads."""

import json
from dataclasses import asdict, dataclass
from typing import Self

from cutstack_gui.draft.fields import expect
from cutstack_gui.i18n import tr, tr_noop
from solver import Unit

USUAL_COLUMNS = {
    "step": tr_noop("Step"),
    "bar": tr_noop("Number of the bar"),
    "material": tr_noop("Material"),
    "stock_length": tr_noop("Length of the bar"),
    "label": tr_noop("Part"),
    "length": tr_noop("Length"),
    "quantity": tr_noop("Quantity"),
    "order": tr_noop("Order"),
    "place": tr_noop("Place"),
    "start": tr_noop("Start on the bar"),
    "end": tr_noop("End on the bar"),
    "unit": tr_noop("Unit"),
}
COLUMNS = USUAL_COLUMNS | {
    "left": tr_noop("Left angle"),
    "right": tr_noop("Right angle"),
    "turn": tr_noop("Turned"),
    "shares_cut": tr_noop("Shares a cut"),
}
SEPARATORS = {"comma": ",", "semicolon": ";", "tab": "\t", "pipe": "|"}
DECIMAL_MARKS = {"point": ".", "comma": ","}


@dataclass(frozen=True)
class SawListFormat:
    """Without `columns`, the usual ones. Without a `unit`, the job's.

    Raises ValueError, with a message for the operator, for a list that could not be read.
    """

    columns: tuple[str, ...] | None = None
    heading: bool = True
    separator: str = ","
    decimal_mark: str = "."
    unit: Unit | None = None
    # Without it, Excel garbles every accent. Some stops take it for part of the first cell.
    byte_order_mark: bool = True

    def __post_init__(self) -> None:
        if self.columns == ():
            raise ValueError(tr("Choose at least one column."))
        for name in self.columns or ():
            if name not in COLUMNS:
                text = tr(
                    "There is no column “{name}”. The columns are: {names}.",
                    name=name,
                    names=", ".join(COLUMNS),
                )
                raise ValueError(text)
        if self.separator == self.decimal_mark:
            raise ValueError(tr("A comma cannot be both the separator and the decimal mark."))

    def columns_for(self, *, mitred: bool) -> tuple[str, ...]:
        """A job with no mitres keeps the file that older programs were written for."""
        return self.columns or tuple(COLUMNS if mitred else USUAL_COLUMNS)

    def to_text(self) -> str:
        return json.dumps(asdict(self))

    @classmethod
    def from_text(cls, text: str) -> Self:
        """A missing key takes its default."""
        data = asdict(cls()) | expect(dict, json.loads(text))
        columns, separator, mark = data["columns"], data["separator"], data["decimal_mark"]
        if separator not in SEPARATORS.values() or mark not in DECIMAL_MARKS.values():
            raise ValueError(text)
        return cls(
            None if columns is None else tuple(expect(list, columns)),
            expect(bool, data["heading"]),
            separator,
            mark,
            None if data["unit"] is None else Unit(data["unit"]),
            expect(bool, data["byte_order_mark"]),
        )


STANDARD = SawListFormat()
