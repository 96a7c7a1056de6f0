"""Tells which labels are new, and which printed ones are to be thrown away."""

from collections.abc import Sequence
from itertools import groupby

from cutstack_gui.cutting import step_text
from cutstack_gui.cutting.label_changes import LabelChanges, LabelComparison
from cutstack_gui.cutting.printed_labels import IN_USE, LabelledOffcut, LabelledPiece, Subject
from cutstack_gui.cutting.running_numbers import label_count
from cutstack_gui.i18n import format_number, tr, trn
from cutstack_gui.reports.phrases import isolated, length_text, one_line, part_name, shortened
from solver import Job, Part, Plan, place_name

_MOST_STRETCHES = 6


def label_changes_text(changes: LabelChanges, plan: Plan) -> str:
    """A sentence or two."""
    if not changes:
        return tr("The printed labels still hold.")
    sentences = []
    if changes.new:
        steps = _steps({at: step_text(plan, at) for at in changes.new_steps})
        sentences.append(
            trn(
                "{n} label is new ({steps}).",
                "{n} labels are new ({steps}).",
                changes.new,
                steps=steps,
            )
        )
    if changes.obsolete:
        steps = _steps({number: format_number(number) for number in changes.obsolete_steps})
        sentences.append(
            trn(
                "Throw away {n} printed label ({steps}).",
                "Throw away {n} printed labels ({steps}).",
                changes.obsolete,
                steps=steps or tr("on the stacks"),
            )
        )
    return " ".join(sentences)


def obsolete_lines(comparison: LabelComparison, job: Job) -> list[str]:
    """What to look for among the printed labels. Where only some of a kind go, it is the last."""
    lines = []
    for batch in sorted(comparison.obsolete, key=lambda batch: batch.step):
        what = _subject_text(batch.subject, comparison.parts, job)
        if batch.step != IN_USE:
            step, count = format_number(batch.step), format_number(label_count(batch.numbers))
            what = tr("Step {step}: {count} × {label}", step=step, count=count, label=what)
        lines.append(what)
    return lines


def _subject_text(subject: Subject, parts: Sequence[Part], job: Job) -> str:
    if isinstance(subject, LabelledOffcut):
        return f"{tr('Offcut')}, {length_text(job, subject.length)}"
    place = place_name(subject.place)
    if not isinstance(subject, LabelledPiece):
        return trn(
            "Stack at {place}, {n} piece",
            "Stack at {place}, {n} pieces",
            subject.pieces,
            place=place,
        )
    part = parts[subject.part]
    if subject.part < len(job.parts):
        name = part_name(job, subject.part)
    else:
        name = tr("Part “{name}”", name=one_line(part.label)) if one_line(part.label) else ""
    what = ", ".join(filter(None, (isolated(shortened(name)), length_text(job, part.length))))
    return tr("{piece}, to {place}", piece=what, place=place)


def _steps(names: dict[int, str]) -> str:
    """Steps whose keys follow each other make a stretch, as in "steps 3, 8–12"."""
    stretches = []
    for _, pairs in groupby(enumerate(names), lambda pair: pair[1] - pair[0]):
        texts = [names[key] for _, key in pairs]
        stretches += [f"{texts[0]}–{texts[-1]}"] if len(texts) > 2 else texts
    listed = ", ".join(stretches[:_MOST_STRETCHES]) + ("…" if stretches[_MOST_STRETCHES:] else "")
    if len(names) == 1:
        return tr("step {step}", step=listed)
    return listed and tr("steps {steps}", steps=listed)
