"""Makes the job from the file and the options. An option overrules what the file holds."""

import re
from argparse import Namespace
from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager
from dataclasses import replace
from typing import Any, NamedTuple

from cutstack_gui.cli.arguments import option_name
from cutstack_gui.cli.materials import material_rows, with_materials
from cutstack_gui.cli.status import Refusal
from cutstack_gui.cli.terminal import complain
from cutstack_gui.draft.draft import Draft
from cutstack_gui.draft.odd_lengths import odd_length
from cutstack_gui.draft.rows import Row, Table
from cutstack_gui.draft.schema import SETTING_FIELDS
from cutstack_gui.lengths import parse_length, parse_number
from cutstack_gui.orders import Order, OrderError, read_order
from cutstack_gui.orders.formats import order_title
from cutstack_gui.orders.materials.near_misses import near_misses
from cutstack_gui.storage.job_file import JOB_SUFFIX, JobFileError, SavedJob, open_job
from solver import Job, Method, Settings, Stock, Unit

_STOCK = re.compile(r"(?P<length>[^xX×@]+)(?:[xX×](?P<count>[^@]+))?(?:@(?P<cost>.+))?")


class _Loaded(NamedTuple):
    """What a file holds, and where in it each part stands.

    `job` lacks the heights and clamps, since the options may yet mend one that is impossible.
    """

    job: Job
    settings: Settings
    material_rows: Sequence[Row]
    part_place: Callable[[int], str]
    saved: SavedJob


def load_job(options: Namespace) -> tuple[Job, str, SavedJob]:
    """The job, its title, and the file's plan and progress. An order has neither."""
    is_saved = options.file.suffix.lower() == JOB_SUFFIX
    job, own, own_rows, part_place, saved = (_saved_job if is_saved else _ordered_job)(options)
    settings = _settings(own, options)
    if options.stock:
        stock = tuple(_stock(text, settings.unit) for text in options.stock)
        # Bars already taken were counted against the stock that this replaces.
        job = replace(job, stock=stock, underway=replace(job.underway, taken=()))
    rows = material_rows(own_rows, job, options, settings.unit)
    clamp_place = "--clamp" if "clamp" in options else f"{options.file}: Clamp"
    job = with_materials(job, settings, rows, part_place, clamp_place)
    if not job.stock:
        raise Refusal(f"{options.file} holds no stock. Give a bar length, such as --stock 6000.")
    return job, options.title or order_title(options.file), saved


def search_options(options: Namespace) -> dict[str, Any]:
    """The arguments that `solve` and `tradeoff` share."""
    return {
        "method": Method(options.method),
        "time_limit": options.time_limit,
        "seed": options.seed,
        "iterations": options.iterations,
    }


def read_order_file(options: Namespace, unit: Unit) -> Order:
    try:
        return read_order(
            options.file,
            unit=unit,
            sheet=options.sheet,
            columns=options.columns,
            strict=options.strict,
        )
    except OrderError as error:
        raise Refusal(str(error)) from error


def _ordered_job(options: Namespace) -> _Loaded:
    order = read_order_file(options, Unit(options.unit or Unit.MM))
    for warning in order.warnings:
        complain(f"warning: {warning}")
    if order.skipped:
        complain(f"Rows skipped: {len(order.skipped)}. `cutstack read` lists them with the reason.")

    def place(part: int) -> str:
        label = order.parts[part].label
        return f"{options.file.name}, row {order.rows[part]}" + (f" ({label})" if label else "")

    job = Job(order.parts, order.stock)
    return _Loaded(job, Settings(), order.materials.rows, place, SavedJob())


def _saved_job(options: Namespace) -> _Loaded:
    if options.sheet or options.columns:
        raise Refusal(f"{options.file} is a saved job: --sheet and --columns do not apply.")
    try:
        saved = open_job(options.file)
    except JobFileError as error:
        raise Refusal(str(error)) from error
    if saved.warning:
        complain(f"warning: {saved.warning}")
    draft, rows = saved.draft, saved.draft.filled(Table.MATERIALS)
    table = Draft(settings=draft.settings, material_table=draft.material_table)
    if mistake := next(table.mistakes(), None):
        raise Refusal(f"{options.file}: {mistake}")
    for warning in near_misses(draft.materials(), rows):
        complain(f"warning: {warning}")

    def place(part: int) -> str:
        filled = [n for n, row in enumerate(draft.parts, 1) if row != Table.PARTS.blank]
        return f"{options.file}: Parts, row {filled[part]}"

    bare = replace(draft, settings=replace(draft.settings, height=None, clamp=0), material_table=())
    try:
        return _Loaded(replace(saved, draft=bare).job(), draft.settings, rows, place, saved)
    except JobFileError as error:
        raise Refusal(f"{options.file}: {error}") from error


def _settings(settings: Settings, options: Namespace) -> Settings:
    """The unit comes first, so that the lengths are read in it."""
    given = {**vars(options), "unit": options.unit or settings.unit}
    for field in SETTING_FIELDS:
        if field.name in given:
            with _blaming(field.name, value := given[field.name]):
                value = field.parse(value, settings.unit) if isinstance(value, str) else value
                settings = replace(settings, **{field.name: value})
            if odd := odd_length(field.name, value, settings.unit):
                complain(f"warning: {odd.sentence(option_name(field.name))}")
    return settings


def _stock(text: str, unit: Unit) -> Stock:
    with _blaming("stock", text):
        if not (match := _STOCK.fullmatch(text)):
            raise ValueError("Write it as LENGTH[xCOUNT][@COST], such as 6000x12@48.50.")
        count = parse_number(match["count"]) if match["count"] else None
        if count is not None and count.denominator != 1:
            raise ValueError("A count of bars must be a whole number.")
        return Stock(
            parse_length(match["length"], unit),
            None if count is None else int(count),
            parse_number(match["cost"]) if match["cost"] else None,
        )


@contextmanager
def _blaming(name: str, text: str) -> Iterator[None]:
    """Put the option in front of what is wrong with its value."""
    try:
        yield
    except ValueError as error:
        raise Refusal(f"{option_name(name)} {text}: {error}") from error
