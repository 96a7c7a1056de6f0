"""The label papers and rolls that can be printed on, in millimetres."""

from dataclasses import dataclass

from cutstack_gui.i18n import language, tr
from cutstack_gui.reports.painting.papers import PAPERS, Paper


@dataclass(frozen=True)
class LabelLayout:
    """A grid in the middle of the paper, with `gap` between its columns."""

    name: str
    paper: Paper
    width: float
    height: float
    columns: int = 1
    rows: int = 1
    gap: float = 0

    @property
    def per_page(self) -> int:
        return self.columns * self.rows

    @property
    def description(self) -> str:
        size = self.name.replace(".", language().decimal_mark)
        if self.per_page == 1:
            return tr("Roll, {size}", size=size)
        return tr("{size}, {count} a sheet", size=size, count=self.per_page)

    def pages(self, labels: int, start: int) -> int:
        """`start` is the first free label of the first page, from 1."""
        return -(-(start - 1 + labels) // self.per_page)

    def corner(self, position: int) -> tuple[float, float]:
        """The top left of a label. Positions count from 0, across and then down."""
        row, column = divmod(position, self.columns)
        pitch = self.width + self.gap
        left = (self.paper.width - self.columns * pitch + self.gap) / 2
        top = (self.paper.height - self.rows * self.height) / 2
        return left + column * pitch, top + row * self.height


_A4, _LETTER = PAPERS["A4"], PAPERS["Letter"]
LABEL_LAYOUTS = {
    "a4-21": LabelLayout("A4, 63.5 × 38.1 mm (L7160)", _A4, 63.5, 38.1, 3, 7, 2.54),
    "a4-14": LabelLayout("A4, 99.1 × 38.1 mm (L7163)", _A4, 99.1, 38.1, 2, 7, 2.5),
    "a4-24": LabelLayout("A4, 70 × 36 mm (3475)", _A4, 70, 36, 3, 8),
    "letter-30": LabelLayout('Letter, 2 5/8 × 1" (5160)', _LETTER, 66.675, 25.4, 3, 10, 3.175),
    "letter-10": LabelLayout('Letter, 4 × 2" (5163)', _LETTER, 101.6, 50.8, 2, 5, 4.7625),
    "roll-89x36": LabelLayout("89 × 36 mm", Paper(89, 36), 89, 36),
    "roll-100x50": LabelLayout("100 × 50 mm", Paper(100, 50), 100, 50),
}
DEFAULT_LAYOUT = "a4-21"
# In one go, unless more are asked for. This many take minutes, and make a PDF of over 300 MB.
LABEL_LIMIT = 100_000
