"""The plan as a flat table for saw stops: a row for each run of equal pieces on each bar."""

import csv
import io
import re
from collections.abc import Collection, Iterator
from dataclasses import replace
from decimal import Decimal
from fractions import Fraction
from itertools import chain, islice
from pathlib import Path

from cutstack_gui.cutting import whole_step_number
from cutstack_gui.draft.fields import as_decimal
from cutstack_gui.files import atomic_write
from cutstack_gui.lengths import to_decimal
from cutstack_gui.reports.bar_layout import Run, bar_length, is_mitred, runs_of
from cutstack_gui.reports.phrases import one_line
from cutstack_gui.reports.progress import OnProgress, counted
from cutstack_gui.storage.saw_list_format import STANDARD, SawListFormat
from solver import Plan, Step, Unit, place_name

# The decimals of a length that has no end in the chosen unit. Both are about 0.003 mm.
ROUNDED_PLACES = {Unit.IN: 4, Unit.FT: 5}
# A spreadsheet splits at commas or semicolons, whatever the file has. Where it is at commas, the
# quotes round a cell hold.
_CELL_START = re.compile(r"(^|[;,|])(?=[ \"]*[-=+@])")
_CELL_START_WITH_COMMAS = re.compile(r"(^|;)(?=[ \"]*[-=+@])")

_Row = list[object]


def write_saw_csv(
    plan: Plan,
    path: Path,
    *,
    form: SawListFormat = STANDARD,
    materials: Collection[str] | None = None,
    bars_before: int = 0,
    progress: OnProgress | None = None,
) -> None:
    """The same in every language. `bars_before` were cut under earlier plans of the job.

    `progress` counts the bars.
    """
    encoding = "utf-8-sig" if form.byte_order_mark else "utf-8"
    table = _SawTable(plan, form, materials, bars_before)
    with (
        atomic_write(path) as temporary,
        temporary.open("w", encoding=encoding, errors="replace", newline="") as file,
    ):
        csv.writer(file, delimiter=form.separator).writerows(table.rows(progress))


def saw_csv_sample(
    plan: Plan,
    form: SawListFormat,
    materials: Collection[str] | None,
    rows: int,
    bars_before: int = 0,
) -> str:
    """How the file starts."""
    text = io.StringIO()
    first = islice(_SawTable(plan, form, materials, bars_before).rows(None), rows)
    csv.writer(text, delimiter=form.separator, lineterminator="\n").writerows(first)
    return text.getvalue().removesuffix("\n")


class _SawTable:
    def __init__(
        self, plan: Plan, form: SawListFormat, materials: Collection[str] | None, bars_before: int
    ) -> None:
        self._plan, self._form, self._bars_before = plan, form, bars_before
        self._materials = frozenset(plan.job.materials if materials is None else materials)
        self._columns = form.columns_for(mitred=plan.job.mitred)
        self._unit = form.unit or plan.job.settings.unit

    def rows(self, progress: OnProgress | None) -> Iterator[_Row]:
        if self._form.heading:
            yield list(self._columns)
        bars = sum(step.repeat for step in self._plan.steps if step.material in self._materials)
        yield from chain.from_iterable(counted(self._bars(), bars, progress))

    def _bars(self) -> Iterator[list[_Row]]:
        plan, first = self._plan, self._bars_before + 1
        for position, step in enumerate(plan.steps):
            if step.material in self._materials:
                number = whole_step_number(plan, position)
                runs = [self._cells(step, run) | {"step": number} for run in self._runs(step)]
                for bar in range(first, first + step.repeat):
                    yield [[cells.get(name, bar) for name in self._columns] for cells in runs]
            first += step.repeat

    def _runs(self, step: Step) -> Iterator[Run]:
        """With no column to count them, each piece needs a row of its own."""
        runs = runs_of(self._plan, step)
        if "quantity" in self._columns:
            yield from runs
            return
        pieces = self._plan.layout(step) if is_mitred(self._plan, step) else ()
        for run in runs:
            for index, along in enumerate(range(run.first, run.first + run.count)):
                lies = pieces[along] if pieces else None
                yield replace(run, count=1, start=run.piece(index).start, first=along, lies=lies)

    def _cells(self, step: Step, run: Run) -> dict[str, object]:
        """All but the numbers of the step and the bar. `shares_cut` is of the run's first piece."""
        plan, part = self._plan, self._plan.job.parts[run.part]
        left, right = (self._number(as_decimal(angle).normalize()) for angle in run.angles)
        shares_cut = run.lies.shares_cut if run.lies else run.first > 0
        return {
            "material": self._inert(step.material),
            "stock_length": self._length(bar_length(plan, step)),
            "label": self._inert(part.label),
            "length": self._length(run.length),
            "quantity": run.count,
            "order": self._inert(part.order),
            "place": place_name(plan.stack_for(run.part).place),
            "start": self._length(run.start),
            "end": self._length(run.end),
            "unit": self._unit,
            "left": left,
            "right": right,
            "turn": run.turn,
            "shares_cut": "yes" if shares_cut else "no",
        }

    def _length(self, length: int) -> str:
        figure, exact = to_decimal(length, self._unit), Fraction(length, self._unit.nanometres)
        if self._form.unit and Fraction(figure) != exact:
            figure = as_decimal(round(exact, ROUNDED_PLACES[self._unit])).normalize()
        return self._number(figure)

    def _number(self, number: Decimal) -> str:
        return f"{number:f}".replace(".", self._form.decimal_mark)

    def _inert(self, text: str) -> str:
        """An apostrophe stops a spreadsheet from running the text as a formula."""
        start = _CELL_START_WITH_COMMAS if self._form.separator == "," else _CELL_START
        return start.sub(r"\1'", one_line(text))
