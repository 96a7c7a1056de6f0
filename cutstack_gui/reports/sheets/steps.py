"""Each step, in the sequence of the work: take the bars, start stacks, cut, count and clear."""

from collections import defaultdict
from collections.abc import Collection, Iterator, Sequence

from PySide6.QtCore import QPointF, QRectF, Qt
from PySide6.QtGui import QColor, QPainter

from cutstack_gui.draft.schema import SETTINGS
from cutstack_gui.i18n import format_number, tr, trn
from cutstack_gui.lengths import format_length
from cutstack_gui.reports import mitre_phrases, phrases
from cutstack_gui.reports.bar_layout import Run, runs_of
from cutstack_gui.reports.mitre_phrases import TURN_SIGNS, run_angles
from cutstack_gui.reports.painting.lettering import RIGHT, Lettering, lettering
from cutstack_gui.reports.painting.palette import part_colours, tint
from cutstack_gui.reports.painting.shapes import BLACK, GREY, WHITE, draw_box, draw_line
from cutstack_gui.reports.painting.signs import signed_lettering
from cutstack_gui.reports.sheets.blocks import Block, gap, paragraph
from cutstack_gui.reports.sheets.drawing import drawing
from cutstack_gui.reports.sheets.table import Column, table
from cutstack_gui.reports.sheets.ticks import BOX, boxes_width, count_field, paint_boxes
from solver import Part, Plan, Step, Unit, place_name

_BOXES_BESIDE_TITLE = 10
_POSITIONS_LISTED = 8
_SHORT_ORDER = 8


class _SignedColumn(Column):
    @property
    def style(self) -> Lettering:
        return signed_lettering(self.points, self.bold)


def step_blocks(
    plan: Plan, width: float, page_height: float, details: Collection[str]
) -> Iterator[list[Block]]:
    """The blocks of each step, kept together unless they are longer than a page."""
    starts: defaultdict[int, list[str]] = defaultdict(list, {0: phrases.clearing_cues(plan)})
    finishes: defaultdict[int, list[str]] = defaultdict(list)
    for stack in sorted(plan.stacks, key=lambda stack: stack.place):
        starts[stack.first].append(phrases.start_cue(plan, stack))
        finishes[stack.last].append(phrases.finish_cue(plan, stack))
    columns = _columns(plan)
    for position, step in enumerate(plan.steps):
        if plan.keeps_rest(step):
            length = mitre_phrases.rest_text(plan, step)
            keep = trn(
                "Keep {n} offcut of {length}",
                "Keep {n} offcuts of {length}",
                step.repeat,
                length=length,
            )
            finishes[position].append(keep)
        continued = tr("Step {step}, continued", step=format_number(position + 1))
        above = (paragraph(continued, width, lettering(12, bold=True)), gap(14))
        blocks = [
            *_change_of_material(plan, position, width),
            *_title(plan, position, width),
            *_cues(starts[position], width, above, finishing=False),
            gap(12),
            drawing(plan, step, width),
            *_pieces(plan, step, columns, width, above, details),
            *_key(plan, step, width),
            gap(10),
            *_cues(finishes[position], width, above, finishing=True),
        ]
        whole = sum(block.height for block in blocks) <= page_height
        for block in blocks[:-1] if whole else blocks[:3]:
            block.keep_with_next = True
        for block in () if whole else blocks[3:]:
            block.page_top = block.page_top or above
        # A step that is longer than a page starts on a fresh one.
        yield [gap(42 if whole else page_height), *blocks]


def _change_of_material(plan: Plan, position: int, width: float) -> list[Block]:
    material = plan.steps[position].material
    if position == 0 or plan.steps[position - 1].material == material:
        return []
    style = lettering(11, bold=True)
    text = tr("Change material: {material}", material=phrases.material_name(material))

    def paint(painter: QPainter) -> None:
        box = QRectF(2, 2, width - 4, 66)
        draw_box(painter, box, "#E2E2E2", weight=4)
        style.centre(painter, box, style.shorten(text, width - 60))

    return [Block(92, paint)]


def _title(plan: Plan, position: int, width: float) -> list[Block]:
    job, step = plan.job, plan.steps[position]
    large, small = lettering(13, bold=True), lettering(9.5)
    number = tr("Step {step}", step=format_number(position + 1))
    tab = QRectF(0, 0, max(230, large.width(number) + 44), 84)
    beside = step.repeat <= _BOXES_BESIDE_TITLE
    left = tab.right() + 26
    room = width - left - (boxes_width(step.repeat) + 30 if beside else 0)
    stock = job.stock[step.stock]
    length = phrases.length_text(job, stock.length)
    if stock.offcut:
        bars = trn("{n} offcut of {length}", "{n} offcuts of {length}", step.repeat, length=length)
    else:
        bars = trn("{n} bar of {length}", "{n} bars of {length}", step.repeat, length=length)
    material = phrases.isolated(phrases.one_line(step.material))
    title = large.wrap(f"{bars}  ·  {material}" if material else bars, room, 3)
    notes = small.wrap("  ·  ".join(_notes(plan, step)), room, 2)
    notes_top = 6 + len(title) * large.height

    def paint(painter: QPainter) -> None:
        draw_line(painter, (2, 2), (width - 2, 2), weight=4)
        painter.fillRect(tab, QColor(BLACK))
        large.centre(painter, tab, number, WHITE)
        large.draw(painter, left, 10, title)
        small.draw(painter, left, notes_top, notes, colour=GREY)
        if beside:
            paint_boxes(painter, width - boxes_width(step.repeat) - 2, 46 - BOX / 2, step.repeat)

    head = Block(notes_top + len(notes) * small.height + 10, paint)
    return [head] if beside else [head, count_field(step.repeat, width)]


def _notes(plan: Plan, step: Step) -> Iterator[str]:
    job = plan.job
    if trim := job.settings_for(step.material).trim_start:
        yield tr(
            "Trim {length} first", length=SETTINGS["trim_start"].printed(trim, job.settings.unit)
        )
    yield trn("{n} piece from each bar", "{n} pieces from each bar", step.pieces_per_bar)
    rest = mitre_phrases.rest_text(plan, step)
    if plan.keeps_rest(step):
        yield tr("Offcut {length}", length=rest)
    elif plan.rest(step):
        yield tr("Scrap {length}", length=rest)


def _cues(
    texts: Sequence[str], width: float, above: tuple[Block, ...], *, finishing: bool
) -> list[Block]:
    """An arrow before what starts; a box to tick before what finishes."""
    style, indent = lettering(10, bold=finishing), 54
    across = 2 if all(style.width(text) + indent + 20 <= width / 2 for text in texts) else 1

    def line(cues: Sequence[str]) -> Block:
        wrapped = [style.wrap(cue, width / across - indent) for cue in cues]

        def paint(painter: QPainter) -> None:
            for column, lines in enumerate(wrapped):
                x, y = column * width / across, 4 + style.height / 2
                if finishing:
                    draw_box(painter, QRectF(x + 4, y - 17, 34, 34), weight=2.5, radius=4)
                else:
                    painter.setPen(Qt.PenStyle.NoPen)
                    painter.setBrush(QColor(BLACK))
                    corners = (x + 10, y - 14), (x + 36, y), (x + 10, y + 14)
                    painter.drawPolygon([QPointF(*corner) for corner in corners])
                style.draw(painter, x + indent, 4, lines)

        return Block(max(map(len, wrapped)) * style.height + 6, paint, page_top=above)

    return [line(texts[first : first + across]) for first in range(0, len(texts), across)]


def _columns(plan: Plan) -> dict[str, Column]:
    """The same for every step, with the width shared out by how long the job's texts are."""
    job, signs = plan.job, mitre_phrases.signs_on(plan, plan.steps)
    figures = _SignedColumn if signs else Column
    label = max(len(part.label) for part in job.parts)
    order = max(len(part.order) for part in job.parts)
    columns = {
        "place": Column(tr("Place"), least=105, points=10, bold=True),
        "part": Column(tr("Part"), share=min(40, max(14, label)) + 3),
        "order": Column(tr("Order"), share=min(24, max(8, order)) + 3, points=9),
        "pieces": Column(tr("No."), RIGHT, least=135, points=8),
        "length": Column(tr("Length"), RIGHT, least=220, points=11, bold=True),
        "angles": figures(tr("Angles"), RIGHT, least=330 if signs else 230, points=11, bold=True),
        "per bar": Column(tr("Per bar"), RIGHT, least=130, points=11, bold=True),
        "in all": Column(tr("In all"), RIGHT, least=110),
        "ends": figures(tr("Pieces end at"), RIGHT, share=22 if job.mitred else 28, points=8),
    }
    numbered = _takes_turns(plan)
    # A nested job has little width to spare, so a long order goes below its row.
    with_order = order and not (numbered and order > _SHORT_ORDER)
    used = {"order": with_order, "angles": job.mitred, "pieces": numbered}
    return {name: column for name, column in columns.items() if used.get(name, True)}


def _takes_turns(plan: Plan) -> bool:
    """Whether the rows of any step leave the order of its pieces to be told."""
    steps = plan.steps if plan.job.mitred else ()
    return any(run.stride > 1 for step in steps for run in runs_of(plan, step, alternating=True))


def _key(plan: Plan, step: Step, width: float) -> list[Block]:
    """Each step explains its own signs: page one may not be at the saw."""
    key = mitre_phrases.key_to(mitre_phrases.signs_on(plan, [step]))
    return [gap(10), paragraph(key, width, signed_lettering(8.5))] if key else []


def _pieces(
    plan: Plan,
    step: Step,
    columns: dict[str, Column],
    width: float,
    above: tuple[Block, ...],
    details: Collection[str],
) -> list[Block]:
    job, runs = plan.job, runs_of(plan, step, alternating=True)
    rows = []
    for run in runs:
        cells = {
            "place": place_name(plan.stack_for(run.part).place),
            "pieces": mitre_phrases.piece_numbers(run) if "pieces" in columns else "",
            "part": phrases.part_name(job, run.part),
            "order": phrases.one_line(job.parts[run.part].order),
            "length": phrases.length_text(job, run.length),
            "angles": f"{TURN_SIGNS[run.turn]} {run_angles(plan, step, run)}".strip(),
            "per bar": format_number(run.count),
            "in all": format_number(run.count * step.repeat),
            "ends": _positions(run, job.settings.unit),
        }
        rows.append([cells[name] for name in columns])
    badges = [tint(part_colours(job)[run.part]) for run in runs]
    notes = [_note(job.parts[run.part], details, "order" not in columns) for run in runs]
    return table(list(columns.values()), rows, width, badges=badges, notes=notes, above=above)


def _note(part: Part, details: Collection[str], with_order: bool) -> str:
    notes = phrases.part_notes(part, details)
    if with_order and part.order:
        notes.insert(0, tr("Order {order}", order=phrases.isolated(phrases.one_line(part.order))))
    return "  ·  ".join(notes)


def _positions(run: Run, unit: Unit) -> str:
    """Of the far tips, measured from the start of the uncut bar."""

    def end(index: int) -> str:
        tip = run.piece(index).end
        text = format_length(mitre_phrases.to_tape(tip, unit) if run.lies else tip, unit)
        # A line may break between two lengths, but not inside 47 3/4.
        text = text.replace(" ", "\u00a0").replace("/", "/\u2060")
        return text + mitre_phrases.cut_sign(run, index)

    return mitre_phrases.listed(run, end, _POSITIONS_LISTED, "\u00a0· ")
