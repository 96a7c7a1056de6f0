"""Repairs and re-plans made by hand, so that the tests of labels say exactly what changes."""

from dataclasses import replace

from cutstack_gui.cutting import amended, bars_before, job_to_plan, position, step_number
from cutstack_gui.cutting.label_changes import LabelComparison
from cutstack_gui.cutting.printed_labels import LabelKind
from cutstack_gui.reports.labels.new_labels import NewLabels
from solver import Cut, Plan, Step, Underway, check


def what_is_left(plan, progress):
    """The steps that are not cut, each with its number."""
    at, bar = position(plan, progress.bars)
    steps = [amended(s, number=step_number(plan, i)) for i, s in enumerate(plan.steps)][at:]
    if bar:
        run = steps[0]
        steps[0] = amended(run, repeat=run.repeat - bar, bars_before=bars_before(run) + bar)
    return steps


def repaired(plan, progress, part, after=-1, job=None):
    """With one more piece of `part`, in a step of its own."""
    job = job_to_plan(job or replace(plan.job, underway=Underway()), plan, progress)
    steps = what_is_left(plan, progress)
    after %= len(steps)
    added = Step(job.parts[part].material, steps[after].stock, 1, (Cut(part, 1),))
    steps.insert(after + 1, amended(added, number=steps[after].number + "a"))
    places = tuple((stack.parts[0], stack.place) for stack in plan.stacks)
    check(new := Plan(job, tuple(steps), places=places))
    return new


def new_labels(printed, plan, bars_cut=0):
    return list(NewLabels(plan, LabelComparison(printed, plan, bars_cut).new_labels(), LabelKind))
