"""Recounts a plan from its steps alone. It shares no code with the methods, on purpose."""

from collections import Counter
from collections.abc import Sequence
from datetime import date
from fractions import Fraction
from functools import lru_cache
from itertools import groupby
from math import cos, radians, sin
from operator import attrgetter

from solver.errors import PlanError
from solver.job import Job
from solver.mitres import Turn
from solver.plan import Plan, Step
from solver.settings import Settings, StackBy

_FLOAT_ERROR = 0.01  # nanometres: what a sine or a tangent in floating point may be out by
_REST_ERROR = 2000  # nanometres: a rest may be understated by so much, for a rounded sine


def check(plan: Plan, *, since: Plan | None = None) -> None:
    """Raise PlanError unless the plan keeps every rule of its job and states true figures.

    `since` is a plan that has passed. The bars of the steps taken over from it are not measured
    again, if it is for the same job.
    """
    passed = set(map(id, since.steps)) if since is not None and since.job is plan.job else ()
    for number, step in enumerate(plan.steps, 1):
        if id(step) not in passed:
            _check_step(plan.job, step, number)
            _check_fit(plan, step, number)
    _check_stock(plan)
    _check_quantities(plan)
    _check_stacks(plan)
    if plan.job.settings.urgent_first:
        _check_urgency(plan)


def _counts(*numbers: int) -> bool:
    return all(type(number) is int and number > 0 for number in numbers)


def _check_step(job: Job, step: Step, number: int) -> None:
    saw = job.settings
    if not (
        step.cuts
        and _counts(step.repeat, *(cut.count for cut in step.cuts))
        and step.stock in range(len(job.stock))
        and all(cut.part in range(len(job.parts)) for cut in step.cuts)
    ):
        raise PlanError("Step {step} is empty or names something not in the job.", step=number)
    bar = job.stock[step.stock]
    materials = {job.parts[cut.part].material for cut in step.cuts}
    if materials != {step.material} or bar.material not in (None, step.material):
        raise PlanError("Step {step} mixes materials.", step=number)
    pieces = sum(cut.count for cut in step.cuts)
    if saw.max_pieces is not None and pieces > saw.max_pieces:
        raise PlanError("Step {step} has too many pieces on one bar.", step=number)
    if step.turns and (len(step.turns) != pieces or not set(Turn).issuperset(step.turns)):
        raise PlanError("Step {step} turns a piece that may not be turned.", step=number)


def _check_fit(plan: Plan, step: Step, number: int) -> None:
    job, saw = plan.job, plan.job.settings_for(step.material)
    last_cut: float = saw.kerf
    if step.turns or (job.mitred and any(job.parts[cut.part].mitred for cut in step.cuts)):
        last_tip, last_cut = _walk_along(plan, step, saw, number)
    else:
        taken = sum((job.parts[cut.part].length + saw.kerf) * cut.count for cut in step.cuts)
        last_tip = saw.trim_start + taken - saw.kerf
    beyond = job.stock[step.stock].length - last_tip
    if beyond < saw.trim_end:
        raise PlanError("Step {step} does not fit its bar.", step=number)
    if saw.clamp and beyond - last_cut < saw.clamp - _FLOAT_ERROR:
        raise PlanError("Step {step} leaves too little for the clamp.", step=number)
    if job.mitred:
        rest = max(0, beyond - last_cut - saw.trim_end)
        if not rest - _REST_ERROR <= plan.rest(step) <= rest + _FLOAT_ERROR:
            raise PlanError("Step {step} misstates its rest.", step=number)


def _walk_along(plan: Plan, step: Step, saw: Settings, number: int) -> tuple[int, float]:
    """Hold each piece against the one before. Gives the last tip, and the width of its cut."""
    pieces, height = plan.layout(step), (saw.height or 0) if saw.nest_mitres else 0
    if [piece.part for piece in pieces] != [c.part for c in step.cuts for _ in range(c.count)]:
        raise PlanError("Step {step} is empty or names something not in the job.", step=number)
    tip, before = saw.trim_start, None
    for piece in pieces:
        part, left, right = plan.job.parts[piece.part], float(piece.left), float(piece.right)
        ordered = float(part.left), float(part.right)
        if piece.turn != Turn.NONE and not saw.turn:
            raise PlanError("Step {step} turns a piece that may not be turned.", step=number)
        one, other = ordered if piece.turn in (Turn.NONE, Turn.UPSIDE_DOWN) else ordered[::-1]
        if piece.turn in (Turn.UPSIDE_DOWN, Turn.BOTH):
            one, other = 180 - one, 180 - other
        if abs(one - left) + abs(other - right) > 1e-9 or piece.end - piece.start != part.length:
            raise PlanError("Step {step} misstates the shape of a piece.", step=number)
        least = 0.0 if before is None else _least_gap(before, left, saw.kerf, height)
        if piece.start - tip < least - _FLOAT_ERROR or piece.start < saw.trim_start:
            raise PlanError("In step {step}, a cut runs into a piece.", step=number)
        tip, before = piece.end, right
    return max(piece.end for piece in pieces), saw.kerf / sin(radians(pieces[-1].right))


@lru_cache(1024)
def _least_gap(before: float, after: float, kerf: int, height: int) -> float:
    """Between two tips, so that the wider cut has room along the top and along the bottom."""
    sines = sin(radians(before)), sin(radians(after))
    runs = height * cos(radians(before)) / sines[0], height * cos(radians(after)) / sines[1]
    top, bottom = max(0, runs[0]) + max(0, runs[1]), max(0, -runs[0]) + max(0, -runs[1])
    return kerf / min(sines) - min(top, bottom)


def _check_stock(plan: Plan) -> None:
    job = plan.job
    taken: Counter[tuple[int, str]] = Counter()
    by_line: Counter[int] = Counter()
    for (stock, material), steps in groupby(plan.steps, attrgetter("stock", "material")):
        bars = sum(map(attrgetter("repeat"), steps))
        taken[stock, material] += bars
        by_line[stock] += bars
    cost = sum((job.bar_cost(stock) * n for stock, n in by_line.items()), Fraction(0))
    for earlier in job.underway.taken:
        if (earlier.stock, earlier.material) in taken:
            taken[earlier.stock, earlier.material] += earlier.count
    for (stock, _), bars in taken.items():
        on_hand = job.stock[stock].count
        if on_hand is not None and bars > on_hand:
            raise PlanError("The plan takes more bars than stock line {line} has.", line=stock + 1)
    if plan.cost != cost or not 0 <= plan.cost_bound <= cost:
        raise PlanError("The plan misstates its cost.")


def _check_quantities(plan: Plan) -> None:
    job = plan.job
    cut_now, uncut = [0] * len(job.parts), [0] * len(job.parts)
    for step in plan.steps:
        for cut in step.cuts:
            cut_now[cut.part] += cut.count * step.repeat
    for entry in plan.uncut:
        if entry.part not in range(len(job.parts)) or not _counts(entry.quantity):
            raise PlanError("The list of uncut parts names something not in the job.")
        uncut[entry.part] += entry.quantity
    share = job.settings.surplus
    for index, part in enumerate(job.parts):
        total = job.made(index) + cut_now[index]
        if total == part.quantity and not uncut[index]:
            continue
        extra = total - part.quantity
        too_many = cut_now[index] > 0 and extra > 0 and extra * 100 > part.quantity * share
        if too_many or uncut[index] != max(0, -extra):
            raise PlanError(
                "Part line {line} gets {cut} of its {ordered} pieces.",
                line=index + 1,
                cut=total,
                ordered=part.quantity,
            )


def _stack_names(job: Job) -> Sequence[object]:
    """By part."""
    match job.settings.stack_by:
        case StackBy.LENGTH:
            return [(part.material, part.length, part.left, part.right) for part in job.parts]
        case StackBy.ORDER:
            return [part.order or index for index, part in enumerate(job.parts)]
        case _:
            return range(len(job.parts))


def _check_stacks(plan: Plan) -> None:
    """Walk the floor step by step, putting each stack where the plan says."""
    job, names = plan.job, _stack_names(plan.job)
    last = {names[cut.part]: at for at, step in enumerate(plan.steps) for cut in step.cuts}
    floor = {names[stack.part]: stack.place for stack in job.underway.open_stacks}
    floor = {name: place for name, place in floor.items() if name in last}
    place_of = {part: stack.place for stack in plan.stacks for part in stack.parts}
    occupied = set(floor.values())
    places, peak = set(occupied), 0
    for position, step in enumerate(plan.steps):
        finished = []
        for cut in step.cuts:
            name, place = names[cut.part], place_of[cut.part]
            if name not in floor and place not in occupied:
                floor[name] = place
                occupied.add(place)
            elif floor.get(name) != place:
                raise PlanError("Step {step} sends pieces to the wrong place.", step=position + 1)
            if last[name] == position:
                finished.append(name)
        if len(floor) > peak:
            peak = len(floor)
        places |= occupied
        for name in finished:
            occupied.discard(floor.pop(name, None))
    limit = job.settings.max_stacks
    if limit is not None and peak > limit:
        raise PlanError(
            "The plan needs {peak} stacks at once, but there is only room for {limit}.",
            peak=peak,
            limit=limit,
        )
    # Stacks that keep their places from an earlier plan may use all the room that there is.
    most_places = (limit or len(places)) if plan.places else peak
    if not plan.peak_stacks == peak <= len(places) <= most_places:
        raise PlanError("The plan misstates its stacks.")


def _check_urgency(plan: Plan) -> None:
    job, never, names = plan.job, float("inf"), _stack_names(plan.job)
    urgency: dict[object, tuple[float, float]] = {}
    for index, part in enumerate(job.parts):
        name, own = names[index], (part.priority or never, _day(part.due))
        urgency[name] = min(own, urgency.get(name, own))
    fed = [{names[cut.part] for cut in step.cuts} for step in plan.steps]
    # On a full floor, the first steps may have to clear a place.
    carried = {names[stack.part] for stack in job.underway.open_stacks}
    clearing = 0
    if len(carried) == job.settings.max_stacks:
        clearing = next((at for at, names in enumerate(fed) if not names & carried), len(fed))
    still_to_come = never, never
    for position in reversed(range(clearing, len(fed))):
        own = min(urgency[name] for name in fed[position])
        if own > still_to_come:
            raise PlanError("Step {step} comes before more urgent work.", step=position + 1)
        still_to_come = own


def _day(due: date | None) -> float:
    return float("inf") if due is None else due.toordinal()
