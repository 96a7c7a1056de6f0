"""Page one: what the job comes to, what is not cut, what to fetch, and what to keep."""

from collections.abc import Collection, Iterable, Iterator, Sequence
from functools import partial

from PySide6.QtCore import QRectF
from PySide6.QtGui import QColor, QPainter

from cutstack_gui.draft.schema import angles_text
from cutstack_gui.i18n import format_number, tr, trn
from cutstack_gui.lengths import format_total
from cutstack_gui.reports import figures, phrases
from cutstack_gui.reports.milestones import Milestone
from cutstack_gui.reports.painting.lettering import CENTRE, RIGHT, fitted, lettering
from cutstack_gui.reports.painting.shapes import BLACK, GREY, RULE, WHITE, draw_box, draw_line
from cutstack_gui.reports.printed_settings import own_settings, settings_lines
from cutstack_gui.reports.sheets.blocks import Block, gap, heading, more_at_the_end, paragraph
from cutstack_gui.reports.sheets.completion import on_page_one
from cutstack_gui.reports.sheets.table import Column, table, two_tables
from cutstack_gui.reports.sheets.timeline import timeline
from cutstack_gui.reports.uncut import uncut_reason
from solver import Plan, Uncut

# More would push the bars to fetch off the page; the whole list then closes the printout.
_UNCUT_ON_PAGE_ONE = 8
_MATERIALS_ON_PAGE_ONE = 6
_SETTINGS_ACROSS = 6
_ROWS_IN_ONE_TABLE = 7


def overview(
    plan: Plan,
    milestones: Sequence[Milestone],
    title: str,
    date: str,
    width: float,
    height: float,
    details: Collection[str],
) -> list[Block]:
    """The timeline takes what height the rest leaves, so that it all fits one page if it can."""
    blocks = list(_opening(plan, title, date, width, details))
    if not plan.steps:
        return blocks
    blocks += [*_fetch(plan, width), *heading(tr("Stacks on the floor"))]
    below = on_page_one(plan, milestones, width) + (_offcuts(plan, width) if plan.offcuts else [])
    room = height - sum(block.height for block in blocks + below) % height
    return [*blocks, *timeline(plan, milestones, width, room - 1), *below]


def _opening(
    plan: Plan, title: str, date: str, width: float, details: Collection[str]
) -> Iterator[Block]:
    yield paragraph(title, width, lettering(20, bold=True))
    again = any(plan.job.underway.made) or plan.job.underway.open_stacks
    kind = tr("Cutting plan for the rest of the job") if again else tr("Cutting plan")
    yield paragraph(f"{kind}  ·  {date}", width, lettering(10.5), GREY)
    yield gap(30)
    if plan.uncut:
        more = _uncut_put_off(plan)
        yield from _uncut(plan, plan.uncut[: len(plan.uncut) - more], width, details)
        yield from more_at_the_end(more, width)
        yield gap(40)
    if plan.steps:
        yield _figures(plan, width)
        yield from _run_on(_totals(plan), width)
    else:
        yield paragraph(tr("There is nothing to cut."), width, lettering(13, bold=True))
    yield from heading(tr("Settings"))
    yield from _settings(plan, width)
    own = own_settings(plan.job)
    yield from _own_settings(own[:_MATERIALS_ON_PAGE_ONE], width)
    yield from more_at_the_end(len(own[_MATERIALS_ON_PAGE_ONE:]), width)


def appendix(plan: Plan, width: float, details: Collection[str]) -> Iterator[Block]:
    if _uncut_put_off(plan):
        yield from (gap(70), *_uncut(plan, plan.uncut, width, details))
    if len(own := own_settings(plan.job)) > _MATERIALS_ON_PAGE_ONE:
        yield from (*heading(tr("Settings")), *_own_settings(own, width))


def _uncut_put_off(plan: Plan) -> int:
    return max(0, len(plan.uncut) - _UNCUT_ON_PAGE_ONE) if plan.steps else 0


def _settings(plan: Plan, width: float) -> Iterator[Block]:
    cell, names, values = width / _SETTINGS_ACROSS, lettering(8), lettering(10, bold=True)

    def paint(row: Sequence[tuple[str, str]], painter: QPainter) -> None:
        for at, (name, value) in enumerate(row):
            names.draw(painter, at * cell, 0, names.shorten(name, cell - 20), colour=GREY)
            values.draw(painter, at * cell, names.height, values.shorten(value, cell - 20))

    lines = settings_lines(plan.job)
    for first in range(0, len(lines), _SETTINGS_ACROSS):
        row = lines[first : first + _SETTINGS_ACROSS]
        yield Block(names.height + values.height + 10, partial(paint, row))


def _own_settings(lines: Sequence[tuple[str, str]], width: float) -> list[Block]:
    columns = [
        Column(tr("Material"), share=1, points=9, bold=True),
        Column(tr("Its own settings"), share=3, points=9),
    ]
    return table(columns, lines, width) if lines else []


def _figures(plan: Plan, width: float) -> Block:
    parts = figures.shares_of(plan).parts
    boxed = [
        (tr("Bars"), format_number(plan.bars)),
        figures.cost_total(plan),
        (parts.name, parts.text),
        (tr("Pieces"), format_number(sum(plan.pieces))),
        (tr("Setups"), format_number(plan.setups)),
        (tr("Stacks at once"), format_number(plan.peak_stacks)),
    ]
    cell = width / len(boxed)

    def paint(painter: QPainter) -> None:
        draw_box(painter, QRectF(1, 0, width - 2, 160), radius=10)
        for at, (name, figure) in enumerate(boxed):
            if at:
                draw_line(painter, (at * cell, 24), (at * cell, 136), colour=RULE, weight=1.5)
            style, _ = fitted(figure, cell - 30, 84, 18, bold=True)
            style.centre(painter, QRectF(at * cell, 16, cell, 84), figure)
            style, lines = fitted(name, cell - 20, 40, 9)
            style.draw(painter, (at + 0.5) * cell, 102, lines, CENTRE, GREY)

    return Block(176, paint)


def _run_on(texts: Iterable[str], width: float) -> list[Block]:
    """A line breaks between two texts, rather than inside one."""
    style = lettering(9.5)
    lines: list[str] = []
    for text in texts:
        if lines and style.width(longer := f"{lines[-1]}  ·  {text}") <= width:
            lines[-1] = longer
        else:
            lines.append(text)
    return [paragraph(line, width, style) for line in lines]


def _totals(plan: Plan) -> Iterator[str]:
    unit = plan.job.settings.unit
    _, *rests = figures.shares_of(plan)
    totals = [share.with_length(unit) for share in rests]
    totals += [figures.stock_total(plan)] if figures.is_priced(plan) else []
    yield from map(str, filter(None, (*totals, figures.weight_total(plan))))
    if verdict := phrases.bound_verdict(plan):
        yield verdict
    if surplus := sum(max(0, n - plan.job.needed(part)) for part, n in enumerate(plan.pieces)):
        yield trn("{n} piece more than ordered", "{n} pieces more than ordered", surplus)


def _uncut(
    plan: Plan, entries: Sequence[Uncut], width: float, details: Collection[str]
) -> list[Block]:
    job = plan.job
    missing = sum(entry.quantity for entry in plan.uncut)
    warning = trn("NOT CUT: {n} piece", "NOT CUT: {n} pieces", missing)

    def paint(painter: QPainter) -> None:
        style = lettering(15, bold=True)
        painter.fillRect(QRectF(0, 0, width, 96), QColor("#8A1010"))
        draw_box(painter, QRectF(22, 18, 60, 60), WHITE, WHITE, radius=30)
        style.centre(painter, QRectF(22, 18, 60, 60), "!", BLACK)
        style.draw(painter, 104, 48 - style.height / 2, warning, colour=WHITE)

    columns = [
        Column(tr("Part"), share=3, bold=True),
        Column(tr("Material"), share=2.2),
        Column(tr("Reason"), share=4.8, points=9),
        Column(tr("Length"), RIGHT, bold=True),
        Column(tr("Pieces"), RIGHT, bold=True),
    ]
    rows = [
        [
            phrases.part_name(job, entry.part),
            phrases.one_line(job.parts[entry.part].material),
            uncut_reason(plan, entry),
            phrases.length_text(job, job.parts[entry.part].length),
            format_number(entry.quantity),
        ]
        for entry in entries
    ]
    parts = (job.parts[entry.part] for entry in entries)
    notes = [
        "  ·  ".join(filter(None, (angles_text(p), *phrases.part_notes(p, details)))) for p in parts
    ]
    banner = Block(96, paint, keep_with_next=True)
    return [banner, *table(columns, rows, width, notes=notes, above=(banner,))]


def _fetch(plan: Plan, width: float) -> list[Block]:
    fetches, priced = figures.bars_to_fetch(plan), figures.is_priced(plan)
    unit, weighed = plan.job.settings.unit, any(fetch.weight for fetch in fetches)
    roomy = len(fetches) <= _ROWS_IN_ONE_TABLE
    columns = _stock_columns(tr("Bars"), roomy)
    columns += [Column(tr("Total length"), RIGHT, least=260)] if roomy else []
    columns += [Column(tr("Weight"), RIGHT, least=240 if roomy else 0)] if weighed else []
    columns += [Column(tr("Cost"), RIGHT, least=240 if roomy else 0)] if priced else []
    rows = []
    for fetch in fetches:
        material = phrases.material_name(fetch.material)
        name = tr("{material} (offcut)", material=material) if fetch.offcut else material
        row = [name, phrases.length_text(plan.job, fetch.length), format_number(fetch.bars)]
        if roomy:
            row.append(format_total(fetch.length * fetch.bars, unit))
        if weighed:
            row.append(figures.weight_text(fetch.weight, unit) if fetch.weight else "–")
        if priced:
            row.append(figures.money_text(fetch.cost))
        rows.append(row)
    return [*heading(tr("Bars to fetch")), *(table if roomy else two_tables)(columns, rows, width)]


def _offcuts(plan: Plan, width: float) -> list[Block]:
    rows = [
        [phrases.material_name(material), phrases.length_text(plan.job, length), format_number(n)]
        for (material, length), n in figures.offcuts_to_keep(plan).items()
    ]
    roomy = len(rows) <= _ROWS_IN_ONE_TABLE
    columns = _stock_columns(tr("Offcuts"), roomy)
    lay_out = table if roomy else two_tables
    return [*heading(tr("Offcuts to keep")), *lay_out(columns, rows, width)]


def _stock_columns(counted: str, roomy: bool) -> list[Column]:
    return [
        Column(tr("Material"), share=1),
        Column(tr("Length"), RIGHT, points=10, bold=True),
        Column(counted, RIGHT, least=180 if roomy else 0, points=11, bold=True),
    ]
