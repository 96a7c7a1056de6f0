"""Lays the sawyer's sheets out on pages, and records what each page then holds."""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import replace

from cutstack_gui.cutting.printed_sheets import (
    PrintedPage,
    PrintedStep,
    SheetLayout,
    SheetSet,
    page_one_of,
)
from cutstack_gui.i18n import format_number, tr
from cutstack_gui.reports.progress import OnProgress, counted
from cutstack_gui.reports.sheets.blocks import Block, gap, paginate
from cutstack_gui.reports.sheets.compact_steps import CompactSteps
from cutstack_gui.reports.sheets.completion import at_the_end, below_step
from cutstack_gui.reports.sheets.document import LaidPage, PageFrame
from cutstack_gui.reports.sheets.excerpt import Excerpt
from cutstack_gui.reports.sheets.overview import appendix, overview
from cutstack_gui.reports.sheets.steps import FullSteps

# What a block belongs to, where that is not a step's position.
_OVERVIEW, _APPENDIX = -1, -2


class SawPages:
    """`told` are the plan's `printed_steps`."""

    def __init__(self, excerpt: Excerpt, frame: PageFrame, told: Sequence[PrintedStep]) -> None:
        self.excerpt, self._frame, self._told = excerpt, frame, told
        self._steps = (
            CompactSteps(excerpt, frame.width)
            if excerpt.choices.layout is SheetLayout.COMPACT
            else FullSteps(excerpt, frame.width, frame.height)
        )

    def whole_set(self, progress: OnProgress | None) -> tuple[list[LaidPage], SheetSet]:
        """`progress` counts the steps."""
        excerpt, positions = self.excerpt, self.excerpt.positions
        steps = counted(positions, len(positions), progress)
        pages = self.lay_out(steps, opens=True, closes=True)
        names = [str(number) for number in range(1, len(pages) + 1)]
        printed = self.recorded(pages, names)
        laid = [
            LaidPage(blocks, page_of(page.text, len(pages)), excerpt.scope)
            for blocks, page in zip(pages, printed, strict=True)
        ]
        page_one = page_one_of(excerpt.plan, excerpt.choices)
        return laid, SheetSet(excerpt.choices, page_one, tuple(printed))

    def lay_out(self, positions: Iterable[int], *, opens: bool, closes: bool) -> list[list[Block]]:
        """These steps, with the overview if it `opens`, and the long lists if it `closes`."""
        excerpt, frame = self.excerpt, self._frame
        blocks = _of(_OVERVIEW, overview(excerpt, frame)) if opens else []
        blocks += self._step_blocks(positions, opens=opens)
        if closes:
            lists = (*at_the_end(excerpt.milestones, frame.width), *appendix(excerpt, frame.width))
            blocks += _of(_APPENDIX, lists)
        return paginate(blocks, frame.height)

    def _step_blocks(self, positions: Iterable[int], *, opens: bool) -> Iterator[Block]:
        excerpt, frame = self.excerpt, self._frame
        for index, at in enumerate(positions):
            if excerpt.choices.page_per_material and excerpt.opens_material(at):
                yield gap(frame.height)
            if opens and not index:
                yield from self._steps.guide()
            blocks = self._steps.blocks(at)
            if at in excerpt.reached:
                blocks[-1].keep_with_next = True
                below = below_step(excerpt.reached[at], frame.width)
                blocks += replace(below, page_top=self._steps.page_top), gap(8)
            yield from _of(at, blocks)

    def recorded(self, pages: Sequence[Sequence[Block]], names: Sequence[str]) -> list[PrintedPage]:
        printed, seen = [], set[int]()
        for name, blocks in zip(names, pages, strict=True):
            items = dict.fromkeys(b.item for b in blocks if b.paint and b.item is not None)
            steps = tuple(self._told[at] for at in items if at >= 0 and at not in seen)
            printed.append(
                PrintedPage(name, self._frame.plan_id, steps, not seen.isdisjoint(items))
            )
            seen.update(items)
        return printed


def page_of(page: str, total: int) -> str:
    return tr("Page {page} of {total}", page=page, total=format_number(total))


def _of(item: int, blocks: Iterable[Block]) -> list[Block]:
    """Copies: a table's headings, which also open later pages, stay as they are."""
    return [replace(block, item=item) for block in blocks]
