"""The plan as a flat table for saw stops: a row for each run of equal pieces on each bar."""

import csv
import re
from collections.abc import Iterator
from pathlib import Path

from cutstack_gui.draft.fields import as_decimal
from cutstack_gui.files import atomic_write
from cutstack_gui.lengths import to_decimal
from cutstack_gui.reports.bar_layout import Run, bar_length, runs_of
from cutstack_gui.reports.phrases import one_line
from cutstack_gui.reports.progress import OnProgress, counted
from solver import Plan, place_name

_HEADER = "step bar material stock_length label length quantity order place start end unit"
# Only for a job with mitres: any other keeps the file that older programs were written for.
_MITRE_HEADER = "left right turn shares_cut"
_FORMULA_START = re.compile(r"(^|;)(?=[ \"]*[-=+@])")


def write_saw_csv(plan: Plan, path: Path, *, progress: OnProgress | None = None) -> None:
    """Commas and decimal points in every language. `progress` counts the bars."""
    # Without the byte order mark, Excel garbles every accent.
    with (
        atomic_write(path) as temporary,
        temporary.open("w", encoding="utf-8-sig", errors="replace", newline="") as file,
    ):
        writer = csv.writer(file)
        writer.writerow(_HEADER.split() + (_MITRE_HEADER.split() if plan.job.mitred else []))
        for bar, (step, rows) in enumerate(counted(_bars(plan), plan.bars, progress), 1):
            writer.writerows((step, bar, *row) for row in rows)


def _bars(plan: Plan) -> Iterator[tuple[int, list[tuple[object, ...]]]]:
    unit = plan.job.settings.unit

    def number(length: int) -> str:
        return f"{to_decimal(length, unit):f}"

    for position, step in enumerate(plan.steps, 1):
        rows: list[tuple[object, ...]] = [
            (
                _inert(step.material),
                number(bar_length(plan, step)),
                _inert(plan.job.parts[run.part].label),
                number(run.length),
                run.count,
                _inert(plan.job.parts[run.part].order),
                place_name(plan.stack_for(run.part).place),
                number(run.start),
                number(run.end),
                unit,
                *(_lying(run) if plan.job.mitred else ()),
            )
            for run in runs_of(plan, step)
        ]
        for _ in range(step.repeat):
            yield position, rows


def _lying(run: Run) -> tuple[str, ...]:
    """`shares_cut` is that of the run's first piece."""
    left, right = (f"{as_decimal(angle).normalize():f}" for angle in run.angles)
    shares_cut = run.lies.shares_cut if run.lies else run.first > 0
    return left, right, run.turn, "yes" if shares_cut else "no"


def _inert(text: str) -> str:
    """An apostrophe stops a spreadsheet from running the text as a formula.

    Where Excel splits at semicolons, what follows one opens a cell too.
    """
    return _FORMULA_START.sub(r"\1'", one_line(text))
