"""What a repair does, what a new plan would save against it, and which pages either changes."""

from collections.abc import Collection

from cutstack_gui.cutting import step_text
from cutstack_gui.cutting.changed_pages import ChangedPages
from cutstack_gui.cutting.repair import Recut, Repair
from cutstack_gui.i18n import format_number, tr, trn
from cutstack_gui.reports.bar_layout import bar_length
from cutstack_gui.reports.gains import against, key_figures
from cutstack_gui.reports.phrases import isolated, length_text, part_name, shortened
from solver import Plan

_MOST_NAMED = 4
_LONGEST_LIST = 200


def repair_lines(repair: Repair) -> list[str]:
    lines = [_replacement_text(repair.plan, each) for each in repair.replacements[:_MOST_NAMED]]
    if more := len(repair.replacements[_MOST_NAMED:]):
        lines.append(tr("…and {count} more", count=format_number(more)))
    if repair.lost:
        lines.append(
            trn(
                "{n} piece cannot be cut again: the stock is used up.",
                "{n} pieces cannot be cut again: the stock is used up.",
                repair.lost,
            )
        )
    return lines


def _replacement_text(plan: Plan, replacement: Recut) -> str:
    job, step = plan.job, plan.steps[replacement.step]
    length = length_text(job, bar_length(plan, step))
    if not replacement.added:
        source = tr("from a rest, so it takes no more bars")
    elif job.stock[step.stock].offcut:
        source = tr("from an offcut of {length}", length=length)
    else:
        source = trn(
            "from {n} more bar of {length}",
            "from {n} more bars of {length}",
            step.repeat,
            length=length,
        )
    return trn(
        "{part}: {n} piece is cut in step {step}, {source}.",
        "{part}: {n} pieces are cut in step {step}, {source}.",
        replacement.pieces,
        part=isolated(part_name(job, replacement.part)),
        step=step_text(plan, replacement.step),
        source=source,
    )


def replan_text(plan: Plan, repair: Repair | None) -> str:
    if repair is None:
        return tr("The rest needs {figures}.", figures=key_figures(plan))
    if plan.rank >= repair.plan.rank:
        return tr("It would save nothing.")
    fewer_uncut = _uncut(repair.plan) - _uncut(plan)
    if fewer_uncut > 0:
        return trn("It would cut {n} piece more.", "It would cut {n} pieces more.", fewer_uncut)
    return against(plan, repair.plan, tr("keeping the steps")) or tr(
        "It would leave other pieces uncut."
    )


def changed_pages_text(pages: ChangedPages) -> str:
    if pages.everything:
        return tr("All pages need printing again.")
    replaced = trn(
        "Page {pages} needs printing again.",
        "Pages {pages} need printing again.",
        len(pages.replace),
        pages=shortened(", ".join(pages.replace), _LONGEST_LIST),
    )
    sentences = [replaced] if pages.replace else []
    if pages.throw_away:
        sentences.append(throw_away_text(pages.throw_away))
    return " ".join(sentences)


def throw_away_text(pages: Collection[str]) -> str:
    return trn(
        "Page {pages} is no longer needed: throw it away.",
        "Pages {pages} are no longer needed: throw them away.",
        len(pages),
        pages=shortened(", ".join(pages), _LONGEST_LIST),
    )


def _uncut(plan: Plan) -> int:
    return sum(each.quantity for each in plan.uncut)
