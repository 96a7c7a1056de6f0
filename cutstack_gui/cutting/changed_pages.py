"""Which of the printed pages a plan has made wrong. It needs no layout, and so is quick."""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, field
from typing import NamedTuple

from cutstack_gui.cutting.printed_sheets import (
    UNCUT_ON_PAGE_ONE,
    WORK_ON_PAGE_ONE,
    PrintedPage,
    PrintedSheets,
    PrintedStep,
    SheetSet,
    bars_used,
    page_one_of,
    printed_steps,
)
from cutstack_gui.cutting.progress import position
from cutstack_gui.i18n import tr
from cutstack_gui.sorting import natural_key
from solver import Plan


class ChangedPages(NamedTuple):
    """Such as "3", "3a", or "3 (Oak)" in a printout of chosen materials. False if there are none.

    With `everything`, new printouts take the place of all that is on paper.
    """

    replace: tuple[str, ...] = ()
    throw_away: tuple[str, ...] = ()
    everything: bool = False

    def __bool__(self) -> bool:
        return bool(self.replace or self.throw_away)


@dataclass
class PageGroup:
    """Pages that share a step or a list, and so are replaced together. Mostly it is one page.

    `positions` are the plan's steps that are still to cut and belong on them. `needed` says that
    there are such steps, or page one, or the whole list of what is not cut.
    """

    pages: list[PrintedPage]
    positions: list[int] = field(default_factory=list)
    changed: bool = False
    needed: bool = False


class SetComparison(NamedTuple):
    """With `afresh`, no page that is still of use is right, and the set is printed anew."""

    printed: SheetSet
    groups: list[PageGroup]
    afresh: bool


def changed_pages(printed: PrintedSheets, plan: Plan, bars_cut: int = 0) -> ChangedPages:
    """`bars_cut` are those of this plan, as in `Progress.bars`."""
    return summary_of(compare_sets(printed, plan, printed_steps(plan), bars_cut))


def compare_sets(
    printed: PrintedSheets, plan: Plan, steps: Sequence[PrintedStep], bars_cut: int
) -> list[SetComparison]:
    """`steps` are the plan's `printed_steps`."""
    return [_compare(each, plan, steps, bars_cut) for each in printed.sets]


def summary_of(comparisons: Sequence[SetComparison]) -> ChangedPages:
    def names(*, needed: bool) -> Iterator[str]:
        for printed, groups, afresh in comparisons:
            for group in groups:
                if group.needed == needed and (group.changed or (afresh and needed)):
                    yield from page_names(printed, group.pages)

    everything = bool(comparisons) and all(each.afresh for each in comparisons)
    return ChangedPages(tuple(names(needed=True)), tuple(names(needed=False)), everything)


def page_names(printed: SheetSet, pages: Iterable[PrintedPage]) -> list[str]:
    materials = sorted(printed.choices.materials or (), key=natural_key)
    named = ", ".join(material or tr("Unnamed material") for material in materials)
    return [f"{page.text} ({named})" if named else page.text for page in pages]


def _compare(
    printed: SheetSet, plan: Plan, steps: Sequence[PrintedStep], bars_cut: int
) -> SetComparison:
    groups = _grouped(printed.pages)
    first, includes = position(plan, bars_cut).step, printed.choices.includes
    to_cut = [at for at in range(first, len(steps)) if includes(plan.steps[at].material)]
    _share_out(groups, to_cut, steps)
    now = {step.instruction.number: at for at, step in enumerate(steps)}
    used = bars_used(plan.job)

    def is_cut(step: PrintedStep) -> bool:
        told = step.instruction
        if (at := now.get(told.number)) is not None:
            return at < first
        return used[told.bar.material, told.bar.length] >= step.taken

    def is_told(old: PrintedStep, new: PrintedStep) -> bool:
        is_cleared = bars_cut or not new.clears or set(new.clears) <= set(old.clears)
        return old.instruction == new.instruction and bool(is_cleared)

    some_step_is_right = False
    for group in groups:
        on_paper = [step for page in group.pages for step in page.steps if not is_cut(step)]
        right = list(map(is_told, on_paper, (steps[at] for at in group.positions)))
        group.changed = len(on_paper) != len(group.positions) or not all(right)
        group.needed = bool(group.positions)
        some_step_is_right |= any(right)
    page_one_changed = _mark_lists(printed, groups, plan, has_steps=bool(to_cut))
    with_steps = [group for group in groups if group.positions]
    afresh = (
        bool(with_steps)
        and all(group.changed for group in with_steps)
        and (
            page_one_changed
            or groups[0].changed
            or (len(with_steps) > 1 and not some_step_is_right)
        )
    )
    return SetComparison(printed, groups, afresh)


def _grouped(pages: Sequence[PrintedPage]) -> list[PageGroup]:
    groups: list[PageGroup] = []
    for page in pages:
        if page.continued and groups:
            groups[-1].pages.append(page)
        else:
            groups.append(PageGroup([page]))
    return groups


def _share_out(
    groups: Sequence[PageGroup], to_cut: Sequence[int], steps: Sequence[PrintedStep]
) -> None:
    """A step stays on its page. One that is new, or out of turn, joins the step before it."""
    homes = {
        step.instruction.number: at
        for at, group in enumerate(groups)
        for page in group.pages
        for step in page.steps
    }
    wanted = [homes.get(steps[at].instruction.number) for at in to_cut]
    home = next((each for each in wanted if each is not None), max(homes.values(), default=0))
    for at, own in zip(to_cut, wanted, strict=True):
        home = max(home, own or 0)
        groups[home].positions.append(at)


def _mark_lists(
    printed: SheetSet, groups: Sequence[PageGroup], plan: Plan, *, has_steps: bool
) -> bool:
    """Whether page one's have changed. A list that is too long for it is on the last page."""
    old, new = printed.page_one, page_one_of(plan, printed.choices)
    # Work that is complete drops off the list, and leaves the rest of it true.
    on_paper = {work for work, _ in old.complete}
    other_steps = has_steps and any(work in on_paper for work, _ in new.complete - old.complete)
    changed = old.uncut != new.uncut or (has_steps and old.bars != new.bars) or other_steps
    groups[0].changed |= changed
    groups[0].needed = has_steps or bool(new.uncut)
    groups[-1].needed |= has_steps and len(new.uncut) > UNCUT_ON_PAGE_ONE
    if old.uncut != new.uncut and max(len(old.uncut), len(new.uncut)) > UNCUT_ON_PAGE_ONE:
        groups[-1].changed = True
    if other_steps and len(old.complete) > WORK_ON_PAGE_ONE:
        groups[-1].changed = groups[-1].needed = True
    return changed
