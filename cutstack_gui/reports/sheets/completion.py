"""On paper: after which step each priority's, date's and customer's work is complete."""

from collections.abc import Sequence

from cutstack_gui.cutting.printed_sheets import WORK_ON_PAGE_ONE
from cutstack_gui.i18n import tr
from cutstack_gui.reports.figures import is_priced
from cutstack_gui.reports.milestones import Milestone, completed_text
from cutstack_gui.reports.painting.lettering import RIGHT, lettering
from cutstack_gui.reports.painting.shapes import BLACK, GREY
from cutstack_gui.reports.sheets.blocks import Block, gap, heading, more_at_the_end, paragraph
from cutstack_gui.reports.sheets.excerpt import Excerpt
from cutstack_gui.reports.sheets.table import Column, two_tables
from cutstack_gui.reports.urgency_cost import urgency_cost


def on_page_one(excerpt: Excerpt, width: float) -> list[Block]:
    """An order that merely has customers gets a line, if that holds them all."""
    milestones = excerpt.milestones
    if not _has_urgent(milestones):
        if not 0 < len(milestones) <= WORK_ON_PAGE_ONE:
            return []
        return [paragraph("  ·  ".join(map(str, milestones)), width, lettering(8), GREY)]
    blocks = heading(tr("When the work is complete"))
    may_tell = excerpt.is_whole and (excerpt.choices.costs or not is_priced(excerpt.plan))
    if may_tell and (cost := urgency_cost(excerpt.plan)):
        blocks += paragraph(cost, width, lettering(9.5)), gap(12)
    blocks += _listed(milestones[:WORK_ON_PAGE_ONE], width)
    return blocks + more_at_the_end(len(milestones[WORK_ON_PAGE_ONE:]), width)


def at_the_end(milestones: Sequence[Milestone], width: float) -> list[Block]:
    if len(milestones) <= WORK_ON_PAGE_ONE or not _has_urgent(milestones):
        return []
    return [*heading(tr("When the work is complete")), *_listed(milestones, width)]


def below_step(reached: Sequence[Milestone], width: float) -> Block:
    urgent = _has_urgent(reached)
    style = lettering(10, bold=True) if urgent else lettering(9)
    return paragraph(completed_text(reached, 12), width, style, BLACK if urgent else GREY)


def _has_urgent(milestones: Sequence[Milestone]) -> bool:
    return any(milestone.urgent for milestone in milestones)


def _listed(milestones: Sequence[Milestone], width: float) -> list[Block]:
    columns = [Column(tr("Work"), share=1), Column(tr("After step"), RIGHT, points=10, bold=True)]
    rows = [[each.name, each.outcome if each.step is None else each.number] for each in milestones]
    return two_tables(columns, rows, width)
