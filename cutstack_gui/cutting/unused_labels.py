"""Which printed labels were still unused when a later plan for the same job began."""

from collections.abc import Iterator

from cutstack_gui.cutting.history import History, OrderLine
from cutstack_gui.cutting.lettered import Lettered
from cutstack_gui.cutting.printed_labels import (
    IN_USE,
    LabelBatch,
    LabelledOffcut,
    LabelledPiece,
    LabelledStack,
    PrintedLabels,
    bars_taken_earlier,
    labelled_pieces,
)
from cutstack_gui.cutting.running_numbers import NumberRun, label_count, sliced
from cutstack_gui.cutting.shop_steps import bars_before, step_number
from solver import Job, Part, Plan, Turn

_Batches = tuple[LabelBatch, ...]


def unused_labels(printed: PrintedLabels, plan: Plan) -> tuple[tuple[Part, ...], list[_Batches]]:
    """Those of each recorded step, and then the spare ones.

    With the parts that they point to: the plan's, and then those that have left the order.
    """
    job = plan.job
    parts, rows = _rows(printed.parts, job.parts)
    unused = [*_after_cutting(printed, plan, rows), printed.spare]
    if rows != list(range(len(rows))):
        unused = [tuple(_in_rows(batch, rows, job) for batch in batches) for batches in unused]
    return parts, unused


def intact_steps(printed: PrintedLabels, plan: Plan, unused: list[_Batches]) -> set[int]:
    """The numbers of steps whose pieces have just their own labels. Quick, but may miss some."""
    patterns = {
        step.number: pattern
        for step, pattern, batches in zip(printed.steps, printed.patterns, unused, strict=False)
        if batches is step.batches
    }
    numbers = [step_number(plan, at) for at in range(len(plan.steps))]
    places = {part: stack.place for stack in plan.stacks for part in stack.parts}
    intact, unturned = set(), Turn.NONE
    for number, step in zip(numbers, plan.steps, strict=True):
        bars = step.repeat
        if step.turns:
            pattern = [(*piece, n, n * bars) for piece, n in labelled_pieces(plan, step).items()]
        else:
            pattern = [
                (c.part, unturned, places[c.part], c.count, c.count * bars) for c in step.cuts
            ]
        if number.isdecimal() and pattern == patterns.get(number):
            intact.add(int(number))
    # Step 7 shares its labels with 7a.
    lettered = (n for n in (*numbers, *(s.number for s in printed.steps)) if not n.isdecimal())
    shared = {Lettered.parse(number).whole for number in lettered}
    return intact - shared - {batch.step for batch in printed.spare}


def _rows(old: tuple[Part, ...], parts: tuple[Part, ...]) -> tuple[tuple[Part, ...], list[int]]:
    if old[: len(parts)] == parts:
        return old, list(range(len(old)))
    paired = History(tuple(map(OrderLine, old))).rows(parts)
    known, rows = list(parts), []
    for line, part in enumerate(old):
        if line in paired and _reads_the_same(part, parts[paired[line]]):
            rows.append(paired[line])
        else:
            rows.append(len(known))
            known.append(part)
    return tuple(known), rows


def _reads_the_same(old: Part, new: Part) -> bool:
    """Another quantity or urgency, or one more detail, does not make it another piece."""
    details = dict(new.details)
    return (old.label, old.order) == (new.label, new.order) and all(
        details.get(header, text) == text for header, text in old.details
    )


def _in_rows(batch: LabelBatch, rows: list[int], job: Job) -> LabelBatch:
    if isinstance(batch.subject, LabelledOffcut):
        return batch
    row = rows[batch.subject.part]
    if isinstance(batch.subject, LabelledStack) and row < len(job.parts):
        row = job.stack_of[row]
    return batch._replace(subject=batch.subject._replace(part=row))


def _after_cutting(printed: PrintedLabels, plan: Plan, rows: list[int]) -> Iterator[_Batches]:
    # Bars that were cut from stock that has since left the table show only in their pieces.
    made = plan.job.underway.made
    unexplained = {
        line: made[row] - printed.made[line]
        for line, row in enumerate(rows)
        if row < len(made) and made[row] > printed.made[line]
    }
    bars_cut = _bars_cut(printed, plan)
    if unexplained:
        for step, bars in zip(printed.steps, bars_cut, strict=True):
            for subject, _, _, per_bar, _ in step.batches if bars > 0 else ():
                if isinstance(subject, LabelledPiece) and subject.part in unexplained:
                    unexplained[subject.part] -= bars * per_bar
        unexplained = {line: pieces for line, pieces in unexplained.items() if pieces > 0}
    for step, bars in zip(printed.steps, bars_cut, strict=True):
        if bars or unexplained:
            yield tuple(_used(batch, bars, unexplained) for batch in step.batches)
        else:
            yield step.batches


def _bars_cut(printed: PrintedLabels, plan: Plan) -> list[int]:
    """For each step. One that the plan still has says so itself.

    Those before the first such step were cut, as far as the bars taken since then go.
    """
    now = {step_number(plan, at): bars_before(step) for at, step in enumerate(plan.steps)}
    left = taken_since = bars_taken_earlier(plan.job) - printed.bars_taken
    cut = []
    for step in printed.steps:
        if step.number in now:
            bars, left = min(step.bars, now[step.number] - step.bars_before), 0
        else:
            bars = max(0, min(step.bars, left))
            left -= bars
        # Only a plan that Undo has brought back is behind the record.
        cut.append(bars if taken_since < 0 else max(0, bars))
    return cut


def _used(batch: LabelBatch, bars: int, unexplained: dict[int, int]) -> LabelBatch:
    subject, count, used = batch.subject, label_count(batch.numbers), bars * batch.per_bar
    if isinstance(subject, LabelledStack):
        return batch._replace(step=IN_USE) if bars > 0 else batch
    if bars < 0:
        # Undo has brought back an earlier plan, whose first bars had their labels long ago.
        return batch._replace(numbers=(NumberRun(1, 0, -used, stride=0), *batch.numbers))
    if isinstance(subject, LabelledPiece) and unexplained.get(subject.part):
        more = max(0, min(count - used, unexplained[subject.part]))
        unexplained[subject.part] -= more
        used += more
    return batch._replace(numbers=sliced(batch.numbers, used, count) if used < count else ())
