"""What hovering and selecting tell, as plain text."""

from collections import Counter
from collections.abc import Iterable, Iterator, Sequence
from fractions import Fraction

from cutstack_gui.cutting import step_text
from cutstack_gui.draft.schema import angles_text
from cutstack_gui.i18n import format_number, tr, trn
from cutstack_gui.lengths import small_unit, typed_length
from cutstack_gui.reports import figures, mitre_phrases, phrases
from cutstack_gui.reports.bar_layout import (
    CutStretch,
    Segment,
    SegmentKind,
    bar_length,
    is_mitred,
    rest_kind,
    shared_mitre,
)
from cutstack_gui.reports.painting.bar_painter import kind_name
from cutstack_gui.reports.phrases import isolated, length_text, material_name, one_line
from cutstack_gui.window.plan.plan_index import PlanIndex
from solver import SQUARE, Cut, Job, Plan, Stack, Step, place_name

_MOST_LINES, _MOST_PLACES = 12, 5


def joined(texts: Iterable[str]) -> str:
    return "  ·  ".join(text for text in texts if text)


def _listed(lines: list[str], total: int) -> list[str]:
    """`lines` are the first of `total`."""
    more = total - len(lines)
    return [*lines, tr("…and {count} more", count=format_number(more))] if more else lines


def room(limit: int | None) -> str:
    return tr("No limit") if limit is None else tr("Room for {limit}", limit=format_number(limit))


def step_name(plan: Plan, position: int) -> str:
    return tr("Step {step}", step=step_text(plan, position))


def of_part(job: Job, part: int) -> str:
    """No comma follows the name: Part 4, 135 mm long, would read as 4,135 mm."""
    return joined((isolated(phrases.part_name(job, part)), _size(job, part)))


def of_cut(job: Job, cut: Cut) -> str:
    name = isolated(phrases.part_name(job, cut.part))
    return f"{format_number(cut.count)} × {_size(job, cut.part)} ({name})"


def _size(job: Job, part: int) -> str:
    line = job.parts[part]
    return ", ".join(filter(None, (length_text(job, line.length), angles_text(line))))


def of_bar(plan: Plan, step: Step) -> str:
    length = length_text(plan.job, bar_length(plan, step))
    if plan.job.stock[step.stock].offcut:
        length = tr("from an offcut of {length}", length=length)
    return joined((isolated(one_line(step.material)), length))


def of_rest(plan: Plan, step: Step) -> str:
    if not plan.rest(step):
        return ""
    return f"{kind_name(rest_kind(plan, step))} {mitre_phrases.rest_text(plan, step)}"


def by_part(cuts: Iterable[Cut | CutStretch]) -> list[Cut]:
    """Each part once, however often it recurs along the bar."""
    counts: Counter[int] = Counter()
    for cut in cuts:
        counts[cut.part] += cut.count
    return [Cut(*each) for each in counts.items()]


def _pieces(plan: Plan, step: Step) -> list[str]:
    cuts = by_part(step.cuts)
    lines = [
        f"{of_cut(plan.job, cut)} → {place_name(plan.stack_for(cut.part).place)}"
        for cut in cuts[:_MOST_LINES]
    ]
    return _listed(lines, len(cuts))


def of_step(index: PlanIndex, position: int) -> str:
    plan, step = index.plan, index.plan.steps[position]
    starting, finishing = index.starting(position), index.finishing(position)
    clearing = [] if position else phrases.clearing_cues(plan)[:_MOST_LINES]
    cues = [phrases.start_cue(plan, stack) for stack in starting[: _MOST_LINES // 2]]
    cues += [phrases.finish_cue(plan, stack) for stack in finishing[: _MOST_LINES // 2]]
    return "\n".join(
        (
            joined((step_name(plan, position), trn("{n} bar", "{n} bars", step.repeat))),
            joined((of_bar(plan, step), of_rest(plan, step))),
            *_pieces(plan, step),
            *clearing,
            *_listed(cues, len(starting) + len(finishing)),
            trn("{n} stack is open", "{n} stacks are open", plan.open_stacks[position]),
        )
    )


def of_segment(index: PlanIndex, position: int, segment: Segment) -> str:
    plan, job, piece = index.plan, index.plan.job, segment.piece
    if segment.part is None:
        return "\n".join(_beside_pieces(plan, plan.steps[position], segment))
    tips = segment.start, segment.end
    start, end = (
        length_text(job, mitre_phrases.to_tape(tip, job.settings.unit) if piece else tip)
        for tip in tips
    )
    here = [tr("From {start} to {end} along the bar", start=start, end=end)]
    if piece:
        here.append(mitre_phrases.turned_text(piece))
        if shared_mitre(piece):
            here.append(tr("Shares a cut with the piece before"))
    return "\n".join(_part_lines(index, segment.part, here))


def _beside_pieces(plan: Plan, step: Step, segment: Segment) -> Iterator[str]:
    job, kind = plan.job, segment.kind
    if kind is SegmentKind.WEDGE:
        yield kind_name(kind)
    elif kind in (SegmentKind.SCRAP, SegmentKind.OFFCUT):
        yield of_rest(plan, step)
        if is_mitred(plan, step) and plan.layout(step)[-1].right != SQUARE:
            yield tr("Its slanted end is not counted in that length")
    else:
        yield f"{kind_name(kind)} {_small_length(job, segment.length)}"
    if segment.piece and shared_mitre(segment.piece):
        yield mitre_phrases.sign_name(mitre_phrases.SHARED_CUT)
    clamp = job.settings_for(step.material).clamp
    if clamp and segment.end > bar_length(plan, step) - clamp:
        yield tr("The clamp holds the last {length} of the bar", length=_small_length(job, clamp))


def _small_length(job: Job, length: int) -> str:
    """A kerf, a trim or a clamp, in the unit that it is typed in."""
    return typed_length(length, small_unit(job.settings.unit), with_unit=True)


def _part_lines(index: PlanIndex, line: int, here: Sequence[str] = ()) -> list[str]:
    plan, part = index.plan, index.plan.job.parts[line]
    order = tr("Order {order}", order=isolated(one_line(part.order))) if part.order else ""
    lines = [of_part(plan.job, line), joined((isolated(one_line(part.material)), order))]
    if stack := index.stack_of(line):
        lines.append(trn("{n} piece in all", "{n} pieces in all", plan.pieces[line]))
        lines.append(_where_and_when(plan, stack))
    lines += *here, joined(phrases.urgency([part]))
    lines += _listed(phrases.detail_lines(part.details[:_MOST_LINES]), len(part.details))
    return [text for text in lines if text]


def _where_and_when(plan: Plan, stack: Stack) -> str:
    place = place_name(stack.place)
    first, last = step_text(plan, stack.first), step_text(plan, stack.last)
    if first == last:
        return tr("At {place} during step {step}", place=place, step=first)
    return tr("At {place} from step {first} to step {last}", place=place, first=first, last=last)


def of_stack(index: PlanIndex, stack: Stack) -> str:
    plan = index.plan
    if len(stack.parts) == 1 and not stack.carried:
        return "\n".join(_part_lines(index, stack.parts[0]))
    contents = [of_cut(plan.job, Cut(p, plan.pieces[p])) for p in stack.parts[:_MOST_LINES]]
    lines = [phrases.start_cue(plan, stack), *_listed(contents, len(stack.parts))]
    urgency = phrases.urgency([plan.job.parts[part] for part in stack.parts])
    return "\n".join([*lines, _where_and_when(plan, stack), *urgency])


def of_selection(index: PlanIndex, step: int | None, part: int | None) -> str:
    """One line. Empty when nothing is selected."""
    if part is not None:
        return joined(_part_lines(index, part))
    if step is not None:
        return joined((step_name(index.plan, step), *_pieces(index.plan, index.plan.steps[step])))
    return ""


def stack_changes(index: PlanIndex, step: int) -> str:
    """The places at which a step starts and finishes stacks."""
    starting, finishing = index.starting(step), index.finishing(step)
    return joined(
        (
            tr("Start {places}", places=_places(starting)) if starting else "",
            tr("Finish {places}", places=_places(finishing)) if finishing else "",
        )
    )


def _places(stacks: Sequence[Stack]) -> str:
    named = sorted(stack.place for stack in stacks)[:_MOST_PLACES]
    return ", ".join(map(place_name, named)) + ("…" if len(stacks) > _MOST_PLACES else "")


def _bars_line(job: Job, count: int, material: str, length: int) -> str:
    name = isolated(material_name(material))
    return f"{format_number(count)} × {length_text(job, length)} ({name})"


def of_stock(plan: Plan) -> str:
    job, fetches = plan.job, figures.bars_to_fetch(plan)
    lines = [
        joined((_bars_line(job, f.bars, f.material, f.length), _weight(job, f.weight)))
        for f in fetches[:_MOST_LINES]
    ]
    totals = figures.stock_total(plan), figures.cost_total(plan), figures.weight_total(plan)
    summed = dict.fromkeys(str(total) for total in totals if total)
    return "\n".join([tr("Bars to fetch"), *_listed(lines, len(fetches)), "", *summed])


def _weight(job: Job, kilograms: Fraction | None) -> str:
    return figures.weight_text(kilograms, job.settings.unit) if kilograms else ""


def of_shares(index: PlanIndex) -> str:
    lines = [
        tr(
            "Yield is the share of the bars that becomes parts. Offcuts are the rests that are "
            "kept. Scrap is all else: kerfs, trims and short rests."
        )
    ]
    if offcuts := index.offcuts:
        longest = sorted(offcuts, key=lambda key: -key[1])[:_MOST_LINES]
        kept = [_bars_line(index.plan.job, offcuts[key], *key) for key in longest]
        lines += ["", tr("Offcuts to keep"), *_listed(kept, len(offcuts))]
    return "\n".join(lines)


def times(repeat: int) -> str:
    return f"{format_number(repeat)} ×"
