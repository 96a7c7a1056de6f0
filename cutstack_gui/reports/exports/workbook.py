"""The plan as an Excel workbook: summary, steps, parts and bars to buy, with real numbers."""

import datetime
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import replace
from decimal import Decimal
from fractions import Fraction
from pathlib import Path

from cutstack_gui.cutting import bars_before, step_number
from cutstack_gui.draft.details import detail_headers, spread
from cutstack_gui.draft.fields import Field
from cutstack_gui.draft.schema import PART_FIELDS, STOCK_FIELDS, in_use, later
from cutstack_gui.files import atomic_write
from cutstack_gui.i18n import tr
from cutstack_gui.lengths import to_decimal
from cutstack_gui.reports import figures, phrases
from cutstack_gui.reports.bar_layout import Run, bar_length, runs_of, shared_mitre
from cutstack_gui.reports.exports.spreadsheet import MONEY, PERCENT, Figure, Row, Spreadsheet
from cutstack_gui.reports.milestones import Milestone, milestones_of
from cutstack_gui.reports.mitre_phrases import turn_name
from cutstack_gui.reports.plan_id import plan_id
from cutstack_gui.reports.printed_settings import own_settings, settings_lines
from cutstack_gui.reports.progress import OnProgress
from cutstack_gui.reports.uncut import uncut_reason
from cutstack_gui.reports.urgency_cost import urgency_cost
from solver import Part, Plan, Turn, place_name

_WEIGHT = "#,##0.0"


def write_workbook(
    plan: Plan, path: Path, *, title: str, progress: OnProgress | None = None
) -> None:
    """`progress` counts the rows of steps and parts."""
    total = sum(len(runs_of(plan, step)) for step in plan.steps) + len(plan.job.parts)
    done = 0

    def reported(rows: Iterable[Row]) -> Iterator[Row]:
        nonlocal done
        for row in rows:
            yield row
            done += 1
            if progress:
                progress(done, total)

    with atomic_write(path) as temporary, Spreadsheet(temporary) as book:
        book.add_form(tr("Summary"), title, _summary(plan))
        book.add_table(tr("Steps"), _step_columns(plan), reported(_steps(plan)), banded=True)
        book.add_table(tr("Parts"), _part_columns(plan), reported(_parts(plan)))
        book.add_table(tr("Bars to buy"), _stock_columns(plan), _stock(plan))
        if plan.offcuts:
            columns = [
                (tr("Material"), 30),
                (_measured(plan, tr("Length")), 14),
                (tr("Offcuts"), 12),
            ]
            kept = figures.offcuts_to_keep(plan).items()
            rows = ((name, _number(plan, size), n) for (name, size), n in kept)
            book.add_table(tr("Offcuts to keep"), columns, rows)
        if milestones := milestones_of(plan):
            columns = [(tr("Work"), 36), (tr("After step"), 12), (tr("Pieces not cut"), 14)]
            book.add_table(tr("Complete"), columns, (_milestone(plan, m) for m in milestones))


def _milestone(plan: Plan, milestone: Milestone) -> Row:
    step = None if milestone.step is None else _step_cell(plan, milestone.step)
    return milestone.name, step, milestone.missing or None


def _step_cell(plan: Plan, position: int) -> int | str:
    number = step_number(plan, position)
    return int(number) if number.isdecimal() else number


def _weight_heading(plan: Plan) -> str:
    return f"{tr('Weight')} ({figures.mass_unit(plan.job.settings.unit)})"


def _weight(plan: Plan, kilograms: Fraction | None) -> Figure | None:
    unit = plan.job.settings.unit
    return Figure(figures.weight_number(kilograms, unit), _WEIGHT) if kilograms else None


def _number(plan: Plan, length: int) -> Decimal:
    return to_decimal(length, plan.job.settings.unit)


def _measured(plan: Plan, name: str) -> str:
    return f"{name} ({plan.job.settings.unit})"


def _columns(plan: Plan, fields: Iterable[Field]) -> list[tuple[str, int]]:
    return [(field.heading(plan.job.settings.unit), field.width) for field in fields]


def _cells(plan: Plan, fields: Iterable[Field], record: object) -> Row:
    return [field.exported(field.cell_in(record), plan.job.settings.unit) for field in fields]


def _summary(plan: Plan) -> Iterator[Row]:
    yield tr("Plan"), plan_id(plan)
    yield tr("Date"), datetime.date.today()
    yield ()
    yield tr("Pieces not cut"), sum(entry.quantity for entry in plan.uncut)
    yield tr("Pieces"), sum(plan.pieces)
    yield tr("Bars"), plan.bars
    yield tr("Setups"), plan.setups
    yield tr("Stacks at once"), plan.peak_stacks
    yield ()
    for share in figures.shares_of(plan):
        yield share.name, Figure(share.fraction, PERCENT)
    yield ()
    priced, verdict = figures.is_priced(plan), phrases.bound_verdict(plan)
    if priced:
        yield tr("Cost"), Figure(float(plan.cost), MONEY), verdict
    yield _measured(plan, tr("Stock")), _number(plan, plan.stock_length), "" if priced else verdict
    yield _measured(plan, tr("Pieces")), _number(plan, plan.cut_length)
    yield _measured(plan, tr("Offcuts")), _number(plan, plan.offcut_length)
    yield _measured(plan, tr("Scrap")), _number(plan, plan.scrap_length)
    if weight := figures.weight_of(plan):
        yield _weight_heading(plan), _weight(plan, weight.kilograms), weight.caveat
    if cost := urgency_cost(plan):
        yield tr("Urgency"), None, cost
    yield ()
    yield from settings_lines(plan.job)
    if own := own_settings(plan.job):
        yield ()
        yield from ((material, None, text) for material, text in own)


def _step_columns(plan: Plan) -> Sequence[tuple[str, int]]:
    return [
        (tr("Step"), 9),
        (tr("Material"), 26),
        (_measured(plan, tr("Stock")), 13),
        (tr("Bars"), 9),
        (tr("Part"), 32),
        (_measured(plan, tr("Length")), 13),
        (tr("Per bar"), 10),
        (tr("In all"), 10),
        (tr("Place"), 9),
        (tr("Order"), 18),
        (_measured(plan, tr("From")), 12),
        (_measured(plan, tr("To")), 12),
        (_measured(plan, tr("Rest")), 12),
        *_columns(plan, in_use(later(STOCK_FIELDS), plan.job.stock)),
        *_columns(plan, later(_part_fields(plan))),
        *([(tr("Turned"), 26)] if _has_turns(plan) else []),
        *([(tr("Shares a cut"), 12)] if _nests(plan) else []),
        *([(tr("Bars cut earlier"), 16)] if _is_under_way(plan) else []),
    ]


def _is_under_way(plan: Plan) -> bool:
    return any(map(bars_before, plan.steps))


def _has_turns(plan: Plan) -> bool:
    return any(step.turns for step in plan.steps)


def _nests(plan: Plan) -> bool:
    return plan.job.settings.nest_mitres and plan.job.mitred


def _as_it_lies(plan: Plan, run: Run) -> Part:
    part, (left, right) = plan.job.parts[run.part], run.angles
    return part if run.turn is Turn.NONE else replace(part, left=left, right=right)


def _steps(plan: Plan) -> Iterator[Row]:
    """The bars and the rest stand only on a step's first row, so that the column adds up."""
    of_bar = in_use(later(STOCK_FIELDS), plan.job.stock)
    of_part = later(_part_fields(plan))
    turns, nests, under_way = _has_turns(plan), _nests(plan), _is_under_way(plan)
    for position, step in enumerate(plan.steps):
        for at, run in enumerate(runs_of(plan, step)):
            yield (
                _step_cell(plan, position),
                step.material,
                _number(plan, bar_length(plan, step)),
                None if at else step.repeat,
                phrases.part_label(plan.job, run.part),
                _number(plan, run.length),
                run.count,
                run.count * step.repeat,
                place_name(plan.stack_for(run.part).place),
                plan.job.parts[run.part].order,
                _number(plan, run.start),
                _number(plan, run.end),
                None if at else _number(plan, plan.rest(step)),
                *_cells(plan, of_bar, plan.job.stock[step.stock]),
                *_cells(plan, of_part, _as_it_lies(plan, run)),
                *([turn_name(run.turn)] if turns else []),
                *([tr("Yes") if run.lies and shared_mitre(run.lies) else None] if nests else []),
                *([None if at else bars_before(step) or None] if under_way else []),
            )


def _part_fields(plan: Plan) -> list[Field]:
    return spread(in_use(PART_FIELDS, plan.job.parts), detail_headers(plan.job.parts))


def _part_columns(plan: Plan) -> Sequence[tuple[str, int]]:
    return [
        *_columns(plan, _part_fields(plan)),
        (tr("Cut earlier"), 12),
        (tr("In this plan"), 12),
        (tr("Not cut"), 11),
        (tr("Place"), 9),
        (tr("Reason"), 50),
    ]


def _parts(plan: Plan) -> Iterator[Row]:
    uncut = {entry.part: entry for entry in plan.uncut}
    fields = _part_fields(plan)
    for index, (part, pieces) in enumerate(zip(plan.job.parts, plan.pieces, strict=True)):
        yield (
            *_cells(plan, fields, replace(part, label=phrases.part_label(plan.job, index))),
            plan.job.made(index),
            pieces,
            max(0, plan.job.needed(index) - pieces),
            place_name(plan.stack_for(index).place) if pieces else None,
            uncut_reason(plan, uncut[index]) if index in uncut else None,
        )


def _stock_columns(plan: Plan) -> Sequence[tuple[str, int]]:
    return [
        (tr("Material"), 30),
        (_measured(plan, tr("Length")), 14),
        (tr("Bars"), 10),
        (tr("Offcuts on hand"), 16),
        (_measured(plan, tr("Total length")), 18),
        *([(tr("Cost"), 14)] if figures.is_priced(plan) else []),
        *([(_weight_heading(plan), 14)] if figures.weight_of(plan) else []),
    ]


def _stock(plan: Plan) -> Iterator[Row]:
    """Offcuts have a column of their own: nobody is to order them."""
    priced, weighed = figures.is_priced(plan), figures.weight_of(plan)
    for fetch in figures.bars_to_fetch(plan):
        yield (
            fetch.material,
            _number(plan, fetch.length),
            None if fetch.offcut else fetch.bars,
            fetch.bars if fetch.offcut else None,
            _number(plan, fetch.length * fetch.bars),
            *([Figure(float(fetch.cost), MONEY)] if priced else []),
            *([_weight(plan, fetch.weight)] if weighed else []),
        )
