"""How a mitred piece lies on its bar, in words and in the signs that stand for them."""

from collections.abc import Callable, Iterable, Sequence
from fractions import Fraction
from functools import lru_cache

from cutstack_gui.draft.schema import PART
from cutstack_gui.i18n import Language, format_number, language, tr
from cutstack_gui.lengths import is_round, tape_mark
from cutstack_gui.reports.bar_layout import Run, is_mitred, shared_mitre
from cutstack_gui.reports.phrases import length_text
from solver import Piece, Plan, Step, Turn, Unit

UPSIDE_DOWN, END_FOR_END, SHARED_CUT = "↕", "↔", "▲"
TURN_SIGNS = {
    Turn.NONE: "",
    Turn.UPSIDE_DOWN: UPSIDE_DOWN,
    Turn.END_FOR_END: END_FOR_END,
    Turn.BOTH: UPSIDE_DOWN + END_FOR_END,
}
_NUMBERS_LISTED = 3


def turn_name(turn: Turn) -> str:
    match turn:
        case Turn.UPSIDE_DOWN:
            return tr("Upside down")
        case Turn.END_FOR_END:
            return tr("End for end")
        case Turn.BOTH:
            return tr("Upside down and end for end")
    return ""


def sign_name(sign: str) -> str:
    if sign == SHARED_CUT:
        return tr("One cut for two pieces")
    return turn_name(Turn.UPSIDE_DOWN if sign == UPSIDE_DOWN else Turn.END_FOR_END)


def signs_on(plan: Plan, steps: Sequence[Step]) -> list[str]:
    """Those that the steps' bars have."""
    job = plan.job
    if not job.mitred:
        return []
    turns = "".join(TURN_SIGNS[turn] for turn in set().union(*(step.turns for step in steps)))
    signs = [sign for sign in (UPSIDE_DOWN, END_FOR_END) if sign in turns]
    nested = (step for step in steps if job.settings.nest_mitres and is_mitred(plan, step))
    if any(shared_mitre(piece) for step in nested for piece in plan.layout(step)):
        signs.append(SHARED_CUT)
    return signs


def key_to(signs: Iterable[str]) -> str:
    return "     ".join(f"{sign} {sign_name(sign)}" for sign in signs)


def angle_text(angle: Fraction) -> str:
    return _angle_text(angle.as_integer_ratio(), language())


@lru_cache(maxsize=1024)  # Each repaint asks for every end in view.
def _angle_text(ratio: tuple[int, int], _: Language) -> str:
    return PART["left"].show(Fraction(*ratio), Unit.MM)


def ends_text(left: Fraction, right: Fraction) -> str:
    """Empty where both are square."""
    return "" if left == right == 90 else f"{angle_text(left)} / {angle_text(right)}"


def run_angles(plan: Plan, step: Step, run: Run) -> str:
    """Among mitres, square ends are spelled out: a blank would leave the saw where it stands."""
    return " / ".join(map(angle_text, run.angles)) if is_mitred(plan, step) else ""


def turned_text(piece: Piece) -> str:
    """Empty for a piece that lies as it was ordered."""
    angles = ends_text(piece.left, piece.right)
    match piece.turn:
        case Turn.UPSIDE_DOWN:
            return tr("Cut upside down, as {angles}", angles=angles)
        case Turn.END_FOR_END:
            return tr("Cut end for end, as {angles}", angles=angles)
        case Turn.BOTH:
            return tr("Cut upside down and end for end, as {angles}", angles=angles)
    return ""


def listed(run: Run, text: Callable[[int], str], most: int, comma: str) -> str:
    """A text for each piece of a run. A long run gives its first two and its last."""
    if run.count <= most:
        return comma.join(map(text, range(run.count)))
    return f"{text(0)}{comma}{text(1)}\u00a0… {text(run.count - 1)}"


def cut_sign(run: Run, index: int) -> str:
    """For the cut that ends a piece of the run."""
    return SHARED_CUT if run.shared and run.shared[index] else ""


def piece_numbers(run: Run, *, with_signs: bool = False) -> str:
    """Which pieces of the bar a run has, counted from 1."""

    def number(index: int) -> str:
        sign = cut_sign(run, index) if with_signs else ""
        return format_number(run.first + index * run.stride + 1) + sign

    if run.stride == 1 and run.count > 1 and not (with_signs and any(run.shared)):
        return f"{number(0)}–{number(run.count - 1)}"
    return listed(run, number, _NUMBERS_LISTED, ", ")


def to_tape(length: int, unit: Unit, *, down: bool = False) -> int:
    """A length along a mitred bar has sines in it, so it is told to 0.1 mm or 1/64 in."""
    mark = tape_mark(unit)
    return (length + (0 if down else mark // 2)) // mark * mark or length


def shown_rest(plan: Plan, step: Step) -> int:
    """Never more than there is."""
    rest, unit = plan.rest(step), plan.job.settings.unit
    is_exact = is_round(rest, unit) and not is_mitred(plan, step)
    return rest if is_exact else to_tape(rest, unit, down=True)


def rest_text(plan: Plan, step: Step) -> str:
    return length_text(plan.job, shown_rest(plan, step))
