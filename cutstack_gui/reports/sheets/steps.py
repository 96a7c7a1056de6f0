"""Each step, in the sequence of the work: take the bars, start stacks, cut, count and clear."""

from collections.abc import Collection, Iterator, Sequence

from PySide6.QtCore import QRectF
from PySide6.QtGui import QColor, QPainter

from cutstack_gui.cutting import step_text
from cutstack_gui.i18n import format_number, tr, trn
from cutstack_gui.lengths import format_length
from cutstack_gui.reports import mitre_phrases, phrases
from cutstack_gui.reports.bar_layout import Run, runs_of
from cutstack_gui.reports.mitre_phrases import TURN_SIGNS, run_angles
from cutstack_gui.reports.painting.lettering import RIGHT, Lettering, lettering
from cutstack_gui.reports.painting.palette import part_colours, tint
from cutstack_gui.reports.painting.shapes import BLACK, GREY, WHITE, draw_box, draw_line
from cutstack_gui.reports.painting.signs import signed_lettering
from cutstack_gui.reports.sheets.blocks import Block, gap, heading, paragraph
from cutstack_gui.reports.sheets.drawing import drawing, legend
from cutstack_gui.reports.sheets.excerpt import Excerpt
from cutstack_gui.reports.sheets.table import Column, table
from cutstack_gui.reports.sheets.ticks import (
    BOX,
    boxes_width,
    count_field,
    draw_cue_box,
    draw_start_arrow,
    paint_boxes,
)
from solver import Part, Plan, Step, Unit, place_name

_BOXES_BESIDE_TITLE = 10
_POSITIONS_LISTED = 8
_SHORT_ORDER = 8


class _SignedColumn(Column):
    @property
    def style(self) -> Lettering:
        return signed_lettering(self.points, self.bold)


class FullSteps:
    page_top: tuple[Block, ...] = ()

    def __init__(self, excerpt: Excerpt, width: float, page_height: float) -> None:
        self._excerpt, self._width, self._page_height = excerpt, width, page_height
        self._columns = _columns(excerpt.printed)

    def guide(self) -> list[Block]:
        text = tr(
            "Cut the steps in order, and each bar from left to right. Put each piece on the "
            "stack at its lettered place. “Pieces end at” is measured from the start of the "
            "uncut bar, with the trim and the kerfs included."
        )
        if self._excerpt.plan.job.mitred:
            text += " " + tr(
                "The angles are those of the left and the right end as the piece lies on the "
                "bar, inside the piece. 90° is square, and lengths are from tip to tip. Slants "
                "are not to scale."
            )
        explanation = paragraph(text, self._width, lettering(9), GREY)
        explanation.keep_with_next = True
        return [*heading(tr("How to read the steps")), explanation, legend(self._excerpt.printed)]

    def blocks(self, at: int) -> list[Block]:
        """Kept together, unless they are longer than a page."""
        excerpt, plan, width = self._excerpt, self._excerpt.plan, self._width
        step, cues = plan.steps[at], excerpt.cues[at]
        starts = [*cues.before, *(phrases.start_cue(plan, stack) for stack in cues.starting)]
        finishes = [phrases.finish_cue(plan, stack) for stack in cues.finishing]
        continued = tr("Step {step}, continued", step=step_text(plan, at))
        above = (paragraph(continued, width, lettering(12, bold=True)), gap(14))
        blocks = [
            *([_change_of_material(step.material, width)] if excerpt.changes_material(at) else []),
            *_title(excerpt, at, width),
            *_cues(starts, width, above, finishing=False),
            gap(12),
            drawing(plan, step, width),
            *_pieces(excerpt, at, self._columns, width, above),
            *_key(plan, step, width),
            gap(10),
            *_cues([*finishes, *cues.after, *excerpt.keep_cue(at)], width, above, finishing=True),
        ]
        whole = sum(block.height for block in blocks) <= self._page_height
        for block in blocks[:-1] if whole else blocks[:3]:
            block.keep_with_next = True
        for block in () if whole else blocks[3:]:
            block.page_top = block.page_top or above
        # A step that is longer than a page starts on a fresh one.
        return [gap(42 if whole else self._page_height), *blocks]


def _change_of_material(material: str, width: float) -> Block:
    style = lettering(11, bold=True)
    text = tr("Change material: {material}", material=phrases.material_name(material))

    def paint(painter: QPainter) -> None:
        box = QRectF(2, 2, width - 4, 66)
        draw_box(painter, box, "#E2E2E2", weight=4)
        style.centre(painter, box, style.shorten(text, width - 60))

    return Block(92, paint)


def _title(excerpt: Excerpt, at: int, width: float) -> list[Block]:
    plan, step, (cut, bars) = excerpt.plan, excerpt.plan.steps[at], excerpt.bars(at)
    large, small = lettering(13, bold=True), lettering(9.5)
    number = tr("Step {step}", step=step_text(plan, at))
    tab = QRectF(0, 0, max(230, large.width(number) + 44), 84)
    beside = bars <= _BOXES_BESIDE_TITLE
    left = tab.right() + 26
    room = width - left - (boxes_width(bars) + 30 if beside else 0)
    material = phrases.isolated(phrases.one_line(step.material))
    title = large.wrap("  ·  ".join(filter(None, (excerpt.bars_to_take(at), material))), room, 3)
    notes = small.wrap("  ·  ".join((*excerpt.notes_on_bars(at), *_notes(plan, step))), room)
    notes_top = 6 + len(title) * large.height

    def paint(painter: QPainter) -> None:
        draw_line(painter, (2, 2), (width - 2, 2), weight=4)
        painter.fillRect(tab, QColor(BLACK))
        large.centre(painter, tab, number, WHITE)
        large.draw(painter, left, 10, title)
        small.draw(painter, left, notes_top, notes, colour=GREY)
        if beside:
            paint_boxes(painter, width - boxes_width(bars) - 2, 46 - BOX / 2, bars, cut)

    head = Block(notes_top + len(notes) * small.height + 10, paint)
    return [head] if beside else [head, count_field(bars, width, cut)]


def _notes(plan: Plan, step: Step) -> Iterator[str]:
    if trim := plan.job.settings_for(step.material).trim_start:
        yield phrases.trim_cue(plan.job, trim)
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
                (draw_cue_box if finishing else draw_start_arrow)(painter, x, y)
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
    excerpt: Excerpt,
    at: int,
    columns: dict[str, Column],
    width: float,
    above: tuple[Block, ...],
) -> list[Block]:
    plan, step, details = excerpt.plan, excerpt.plan.steps[at], excerpt.choices.details
    _, bars = excerpt.bars(at)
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
            "in all": format_number(run.count * bars),
            "ends": _positions(run, job.settings.unit),
        }
        rows.append([cells[name] for name in columns])
    badges = [tint(part_colours(job)[run.part]) for run in runs]
    notes = [_note(job.parts[run.part], details, "order" not in columns) for run in runs]
    return table(list(columns.values()), rows, width, badges=badges, notes=notes, above=above)


def _note(part: Part, details: Collection[str], with_order: bool) -> str:
    notes = phrases.part_notes(part, details)
    if with_order and part.order:
        notes.insert(0, phrases.order_name(part.order))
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
