"""Page one: what the job comes to, what is not cut, what to fetch, and what to keep."""

from collections.abc import Collection, Iterable, Iterator, Sequence
from functools import partial

from PySide6.QtCore import QRectF
from PySide6.QtGui import QColor, QPainter

from cutstack_gui.cutting.printed_sheets import UNCUT_ON_PAGE_ONE, SheetLayout
from cutstack_gui.draft.schema import angles_text
from cutstack_gui.i18n import format_number, tr, trn
from cutstack_gui.lengths import format_total
from cutstack_gui.reports import figures, phrases
from cutstack_gui.reports.figures import Total
from cutstack_gui.reports.painting.lettering import CENTRE, RIGHT, Lettering, fitted, lettering
from cutstack_gui.reports.painting.shapes import BLACK, GREY, RULE, WHITE, draw_box, draw_line
from cutstack_gui.reports.printed_settings import own_settings, settings_lines
from cutstack_gui.reports.sheets.blocks import Block, gap, heading, more_at_the_end, paragraph
from cutstack_gui.reports.sheets.completion import on_page_one
from cutstack_gui.reports.sheets.document import PageFrame
from cutstack_gui.reports.sheets.excerpt import Excerpt
from cutstack_gui.reports.sheets.table import Column, table, two_tables
from cutstack_gui.reports.sheets.timeline import timeline
from cutstack_gui.reports.uncut import uncut_reason
from solver import Plan, Uncut

_MATERIALS_ON_PAGE_ONE = 6
_SETTINGS_ACROSS = 6
_ROWS_IN_ONE_TABLE = 7


def overview(excerpt: Excerpt, frame: PageFrame) -> list[Block]:
    """The timeline takes what height the rest leaves, so that it all fits one page if it can.

    The compact layout has neither it nor the offcuts: each step tells both.
    """
    plan, width, height = excerpt.printed, frame.width, frame.height
    blocks = list(_opening(excerpt, frame))
    if not plan.steps:
        return blocks
    blocks += _fetch(excerpt, width)
    below = on_page_one(excerpt, width)
    if excerpt.choices.layout is SheetLayout.COMPACT:
        return [*blocks, gap(10), *below]
    blocks += heading(tr("Stacks on the floor"))
    below += _offcuts(plan, width) if plan.offcuts else []
    room = height - sum(block.height for block in blocks + below) % height
    return [*blocks, *timeline(excerpt, width, room - 1), *below]


def title_blocks(excerpt: Excerpt, frame: PageFrame, kind: str) -> Iterator[Block]:
    yield paragraph(frame.title, frame.width, lettering(20, bold=True))
    yield paragraph(f"{kind}  ·  {frame.date}", frame.width, lettering(10.5), GREY)
    if excerpt.scope:
        yield from (gap(8), paragraph(excerpt.scope, frame.width, lettering(12, bold=True)))
    yield gap(30)


def _opening(excerpt: Excerpt, frame: PageFrame) -> Iterator[Block]:
    plan, choices, width = excerpt.printed, excerpt.choices, frame.width
    again, compact = excerpt.is_rest_of_job, choices.layout is SheetLayout.COMPACT
    kind = tr("Cutting plan for the rest of the job") if again else tr("Cutting plan")
    yield from title_blocks(excerpt, frame, kind)
    if plan.uncut:
        more = _uncut_put_off(plan)
        yield from _uncut(plan, plan.uncut[: len(plan.uncut) - more], width, choices.details)
        yield from more_at_the_end(more, width)
        yield gap(40)
    if not plan.steps:
        yield paragraph(tr("There is nothing to cut."), width, lettering(13, bold=True))
    elif compact:
        yield from _run_on(map(str, _main_totals(excerpt)), width, lettering(10, bold=True))
    else:
        yield _figures(_main_totals(excerpt), width)
    yield from _run_on(_totals(excerpt), width, lettering(9.5)) if plan.steps else ()
    settings = settings_lines(plan.job, costs=choices.costs)
    if compact:
        yield from _run_on((f"{name}: {value}" for name, value in settings), width, lettering(9.5))
        yield gap(10)
    else:
        yield from (*heading(tr("Settings")), *_settings(settings, width))
    own = own_settings(plan.job, choices.materials)
    yield from _own_settings(own[:_MATERIALS_ON_PAGE_ONE], width)
    yield from more_at_the_end(len(own[_MATERIALS_ON_PAGE_ONE:]), width)


def appendix(excerpt: Excerpt, width: float) -> Iterator[Block]:
    plan, choices = excerpt.printed, excerpt.choices
    if _uncut_put_off(plan):
        yield from (gap(70), *_uncut(plan, plan.uncut, width, choices.details))
    if len(own := own_settings(plan.job, choices.materials)) > _MATERIALS_ON_PAGE_ONE:
        yield from (*heading(tr("Settings")), *_own_settings(own, width))


def _uncut_put_off(plan: Plan) -> int:
    return max(0, len(plan.uncut) - UNCUT_ON_PAGE_ONE) if plan.steps else 0


def _settings(lines: Sequence[tuple[str, str]], width: float) -> Iterator[Block]:
    cell, names, values = width / _SETTINGS_ACROSS, lettering(8), lettering(10, bold=True)

    def paint(row: Sequence[tuple[str, str]], painter: QPainter) -> None:
        for at, (name, value) in enumerate(row):
            names.draw(painter, at * cell, 0, names.shorten(name, cell - 20), colour=GREY)
            values.draw(painter, at * cell, names.height, values.shorten(value, cell - 20))

    for first in range(0, len(lines), _SETTINGS_ACROSS):
        row = lines[first : first + _SETTINGS_ACROSS]
        yield Block(names.height + values.height + 10, partial(paint, row))


def _own_settings(lines: Sequence[tuple[str, str]], width: float) -> list[Block]:
    columns = [
        Column(tr("Material"), share=1, points=9, bold=True),
        Column(tr("Its own settings"), share=3, points=9),
    ]
    return table(columns, lines, width) if lines else []


def _main_totals(excerpt: Excerpt) -> list[Total]:
    plan, parts = excerpt.printed, figures.shares_of(excerpt.printed).parts
    stacks = max(excerpt.plan.open_stacks[at] for at in excerpt.positions)
    return [
        Total(tr("Bars"), format_number(plan.bars)),
        figures.cost_total(plan) if excerpt.shows_costs else figures.stock_total(plan),
        Total(parts.name, parts.text),
        Total(tr("Pieces"), format_number(sum(plan.pieces))),
        Total(tr("Setups"), format_number(plan.setups)),
        Total(tr("Stacks at once"), format_number(stacks)),
    ]


def _figures(boxed: Sequence[Total], width: float) -> Block:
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


def _run_on(texts: Iterable[str], width: float, style: Lettering) -> list[Block]:
    """A line breaks between two texts, rather than inside one."""
    lines: list[str] = []
    for text in texts:
        if lines and style.width(longer := f"{lines[-1]}  ·  {text}") <= width:
            lines[-1] = longer
        else:
            lines.append(text)
    return [paragraph(line, width, style) for line in lines]


def _totals(excerpt: Excerpt) -> Iterator[str]:
    plan, unit = excerpt.printed, excerpt.plan.job.settings.unit
    _, *rests = figures.shares_of(plan)
    totals = [share.with_length(unit) for share in rests]
    totals += [figures.stock_total(plan)] if excerpt.shows_costs else []
    yield from map(str, filter(None, (*totals, figures.weight_total(plan))))
    if excerpt.is_whole and excerpt.choices.costs and (verdict := phrases.bound_verdict(plan)):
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


def _fetch(excerpt: Excerpt, width: float) -> list[Block]:
    plan, unit = excerpt.printed, excerpt.plan.job.settings.unit
    fetches = figures.bars_to_fetch(plan, located=True)
    locations = [phrases.one_line(fetch.location) for fetch in fetches]
    lots = [phrases.one_line(fetch.lot) for fetch in fetches]
    located = any(locations) or any(lots)
    roomy = len(fetches) <= _ROWS_IN_ONE_TABLE
    material, length, bars = _stock_columns(tr("Bars"), roomy)
    cells = {material: [phrases.stock_name(f.material, offcut=f.offcut) for f in fetches]}
    if any(locations):
        cells[Column(tr("Location"), share=0.6, bold=True)] = locations
    if any(lots):
        cells[Column(tr("Lot"), share=0.6)] = lots
    cells[length] = [phrases.length_text(plan.job, fetch.length) for fetch in fetches]
    cells[bars] = [format_number(fetch.bars) for fetch in fetches]
    least = 240 if roomy and not located else 0
    if least:
        totals = [format_total(fetch.length * fetch.bars, unit) for fetch in fetches]
        cells[Column(tr("Total length"), RIGHT, least=260)] = totals
    if any(fetch.weight for fetch in fetches):
        weights = [figures.weight_text(f.weight, unit) if f.weight else "–" for f in fetches]
        cells[Column(tr("Weight"), RIGHT, least=least)] = weights
    if excerpt.shows_costs:
        costs = [figures.money_text(fetch.cost) for fetch in fetches]
        cells[Column(tr("Cost"), RIGHT, least=least)] = costs
    lay_out = table if roomy or located else two_tables
    rows = list(zip(*cells.values(), strict=True))
    return [*heading(tr("Bars to fetch")), *lay_out(list(cells), rows, width)]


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
