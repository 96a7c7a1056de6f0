"""Where a setting makes a plan worse than the operator would expect."""

from collections import defaultdict

from cutstack_gui.i18n import format_number, trn
from solver import Plan, Step


def piece_limit_remark(plan: Plan) -> str:
    """Said only where the room that the limit leaves unused comes to a whole bar or more."""
    job, limit = plan.job, plan.job.settings.max_pieces
    if limit is None:
        return ""
    shortest: dict[str, int] = {}
    for part, pieces in zip(job.parts, plan.pieces, strict=True):
        if pieces:
            shortest[part.material] = min(part.length, shortest.get(part.material, part.length))

    def room(step: Step) -> int:
        saw = job.settings_for(step.material)
        held = max(0, saw.clamp + saw.kerf - saw.trim_end) if saw.clamp else 0
        return plan.rest(step) - held

    held_back: defaultdict[str, list[Step]] = defaultdict(list)
    for step in plan.steps:
        if step.pieces_per_bar == limit and room(step) >= shortest[step.material]:
            held_back[step.material].append(step)
    bars = sum(
        step.repeat
        for steps in held_back.values()
        if sum(room(s) * s.repeat for s in steps) >= min(job.stock[s.stock].length for s in steps)
        for step in steps
    )
    if not bars:
        return ""
    return trn(
        "“Pieces per bar” is set to {limit}, which leaves {n} bar part empty.",
        "“Pieces per bar” is set to {limit}, which leaves {n} bars part empty.",
        bars,
        limit=format_number(limit),
    )
