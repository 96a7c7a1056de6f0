"""The names and sentences that the screen and the paper share. All of it is plain text."""

import math
import re
import unicodedata
from collections.abc import Callable, Collection, Sequence
from fractions import Fraction
from functools import lru_cache
from itertools import groupby

from cutstack_gui.cutting.printed_sheets import pieces_missing
from cutstack_gui.dates import format_date
from cutstack_gui.draft.fields import Details
from cutstack_gui.draft.schema import SETTINGS, angles_text
from cutstack_gui.i18n import format_number, percent_text, tr, tr_noop, trn
from cutstack_gui.lengths import format_length, unit_named
from solver import Job, Part, Plan, Stack, StackBy, UncutReason, place_name

UNCUT_REASONS = {
    UncutReason.TOO_LONG: tr_noop("Too long for every bar of its material."),
    UncutReason.NO_STOCK: tr_noop("There is no stock of its material."),
    UncutReason.STOCK_USED_UP: tr_noop("The stock that it fits is used up."),
}
_LONGEST_NAME, _LONGEST_DETAIL = 50, 500
# What stands between or after numbers in a size or a count, besides a unit of length.
_COUNTING_WORDS = frozenset(("x", "\N{CYRILLIC SMALL LETTER HA}", "pc", "pcs", "off", "ea", "stk"))
_BREAKS = re.compile(r"[\x00-\x20\x7f-\x9f\u2028\u2029\ud800-\udfff\ufffe\uffff]+")


def one_line(text: str) -> str:
    """A cell's text without its line breaks and control characters."""
    return _BREAKS.sub(" ", text).strip()


def shortened(name: str, most: int = _LONGEST_NAME) -> str:
    """A header, a material or a detail, where it must leave room for what stands beside it."""
    half = most // 2
    return name if len(name) <= most else f"{name[:half]}…{name[-half:]}"


def isolated(text: str) -> str:
    """Keep an Arabic or Hebrew name from turning round the numbers that stand next to it."""
    if text.isascii() or not any(unicodedata.bidirectional(c) in ("R", "AL") for c in text):
        return text
    return f"\u2068{text}\u2069"


def length_text(job: Job, length: int) -> str:
    return format_length(length, job.settings.unit, with_unit=True)


@lru_cache(maxsize=4096)  # Each repaint asks for every piece in view.
def reads_as_figure(name: str) -> bool:
    """Whether it could be taken for a count or a length: 2, 12.5, 3/4, 2x4, x2 or 100 mm."""
    words = ["".join(run).casefold() for is_word, run in groupby(name, str.isalpha) if is_word]
    if not any(map(str.isnumeric, name)) or (name[0].isalpha() and words[0] != "x"):
        return False
    return all(word in _COUNTING_WORDS or unit_named(word.strip("x")) for word in words)


def part_label(job: Job, part: int) -> str:
    """As the order has it: for a cell or a code, which other programs match with the order."""
    return one_line(job.parts[part].label) or tr("Part {number}", number=part + 1)


def part_name(job: Job, part: int) -> str:
    """For people to read. Beside counts and lengths, a name such as 2 must say that it is one."""
    label = part_label(job, part)
    if not reads_as_figure(label):
        return label
    if label.isdecimal() and not _is_unnamed_line(job, label):
        return tr("Part {number}", number=label)
    return tr("Part “{name}”", name=label)


def _is_unnamed_line(job: Job, digits: str) -> bool:
    """Whether a part with no name goes by this number already."""
    line = int(digits) if len(digits) <= len(str(len(job.parts))) else 0
    return 0 < line <= len(job.parts) and not one_line(job.parts[line - 1].label)


def material_name(material: str) -> str:
    return one_line(material) or tr("Unnamed material")


def stock_name(material: str, *, offcut: bool) -> str:
    name = material_name(material)
    return tr("{material} (offcut)", material=name) if offcut else name


def order_name(order: str) -> str:
    return tr("Order {order}", order=isolated(one_line(order)))


def urgency(parts: Sequence[Part]) -> list[str]:
    """The first priority and the earliest due date among the parts, where they have any."""
    texts = []
    if priority := min((part.priority for part in parts if part.priority), default=None):
        texts.append(tr("Priority {priority}", priority=format_number(priority)))
    if due := min((part.due for part in parts if part.due), default=None):
        texts.append(tr("Due {date}", date=format_date(due)))
    return texts


def detail_lines(details: Details, headers: Collection[str] | None = None) -> list[str]:
    """Each with its header: those under `headers`, or else all.

    Long ones come last, so that it is they that are cut short where room runs out.
    """
    return [
        f"{isolated(shortened(one_line(header)))}: "
        f"{isolated(shortened(one_line(text), _LONGEST_DETAIL))}"
        for header, text in sorted(details, key=lambda pair: len(pair[1]) > _LONGEST_NAME)
        if headers is None or header in headers
    ]


def part_notes(part: Part, headers: Collection[str] | None = None) -> list[str]:
    return [*urgency([part]), *detail_lines(part.details, headers)]


def stack_name(plan: Plan, stack: Stack) -> str:
    """What the stack holds: a part, a length or an order."""
    return _holding(plan.job, stack.parts)


def stack_label(plan: Plan, stack: Stack) -> str:
    """With a part as `part_label` has it."""
    return _holding(plan.job, stack.parts, part_label)


def _holding(job: Job, parts: tuple[int, ...], name: Callable[[Job, int], str] = part_name) -> str:
    first = job.parts[parts[0]]
    if job.settings.stack_by is StackBy.ORDER and first.order:
        return tr("Order {order}", order=one_line(first.order))
    if job.settings.stack_by is StackBy.LENGTH:
        length = ", ".join(filter(None, (length_text(job, first.length), angles_text(first))))
        if material := one_line(first.material):
            # Material 40 and a length of 900 mm must not read as 40,900 mm.
            return f"{isolated(material)}{' · ' if reads_as_figure(material) else ', '}{length}"
        return tr("Length {length}", length=length)
    return name(job, parts[0])


def start_cue(plan: Plan, stack: Stack) -> str:
    place, name = place_name(stack.place), isolated(stack_name(plan, stack))
    if stack.carried:
        there = stack.pieces - sum(plan.pieces[part] for part in stack.parts)
        return tr(
            "Keep the stack at {place}: {name}, {there} of {total} already there",
            place=place,
            name=name,
            there=format_number(there),
            total=format_number(stack.pieces),
        )
    return trn(
        "Start a stack at {place}: {name}, {n} piece",
        "Start a stack at {place}: {name}, {n} pieces",
        stack.pieces,
        place=place,
        name=name,
    )


def finish_cue(plan: Plan, stack: Stack) -> str:
    """A stack that lacks uncut pieces is never called complete."""
    place, count = place_name(stack.place), format_number(stack.pieces)
    if missing := pieces_missing(plan, stack):
        return tr(
            "{place} gets no more: count {count} and clear it ({missing} not cut)",
            place=place,
            count=count,
            missing=format_number(missing),
        )
    return tr("{place} is complete: count {count} and clear it", place=place, count=count)


def trim_cue(job: Job, trim: int) -> str:
    return tr("Trim {length} first", length=SETTINGS["trim_start"].printed(trim, job.settings.unit))


def clearing_cues(plan: Plan) -> list[str]:
    """For stacks left from before re-planning that get nothing more: their places count as free."""
    return list(clearing_cues_by_place(plan).values())


def clearing_cues_by_place(plan: Plan) -> dict[int, str]:
    job = plan.job
    kept = {stack.place for stack in plan.stacks if stack.carried}
    return {
        stack.place: tr(
            "First clear {place}: {name} gets no more pieces",
            place=place_name(stack.place),
            name=isolated(_holding(job, (stack.part,))),
        )
        for stack in job.underway.open_stacks
        if stack.place not in kept
    }


def gap_text(cost: Fraction, bound: Fraction) -> str:
    """Rounded up, so that "at most" stays true."""
    return percent_text(math.ceil(1000 * (cost / bound - 1)) / 1000)


def bound_verdict(plan: Plan) -> str:
    """How close the plan is proven to be to the best. Empty while nothing is proven."""
    if not plan.steps or not (plan.cost_bound or plan.proven_optimal):
        return ""
    by_cost = any(line.cost is not None for line in plan.job.stock)
    if plan.proven_optimal:
        return tr("Lowest cost possible") if by_cost else tr("Least material possible")
    gap = gap_text(plan.cost, plan.cost_bound)
    if by_cost:
        return tr("At most {gap} above the lowest cost possible", gap=gap)
    return tr("At most {gap} above the least material possible", gap=gap)
