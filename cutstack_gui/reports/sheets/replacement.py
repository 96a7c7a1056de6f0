"""Only the pages that a change of plan has made wrong. They keep their page numbers."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from itertools import takewhile
from typing import NamedTuple

from cutstack_gui.cutting.changed_pages import PageGroup, SetComparison, compare_sets, page_names
from cutstack_gui.cutting.lettered import Lettered
from cutstack_gui.cutting.printed_sheets import (
    Instruction,
    PrintedPage,
    PrintedSheets,
    PrintedStep,
    SheetSet,
    page_one_of,
    printed_steps,
)
from cutstack_gui.i18n import tr
from cutstack_gui.reports.painting.papers import PAPERS
from cutstack_gui.reports.progress import OnProgress, counted
from cutstack_gui.reports.sheets.blocks import Block
from cutstack_gui.reports.sheets.document import LaidPage, PageFrame, Printout
from cutstack_gui.reports.sheets.excerpt import Excerpt
from cutstack_gui.reports.sheets.saw_pages import SawPages, page_of
from solver import Plan


class Reprint(NamedTuple):
    """`printout` may have no pages. `throw_away` are the old ones that no new page replaces.

    They can be more than `changed_pages` foresaw, where the steps now take fewer pages.
    """

    printout: Printout
    throw_away: tuple[str, ...]
    everything: bool


def replacement_pages(
    printed: PrintedSheets,
    plan: Plan,
    title: str,
    bars_cut: int = 0,
    progress: OnProgress | None = None,
) -> Reprint:
    """Each set keeps the choices that it was printed with, but all take the last one's paper."""
    papers = [each.choices.paper for each in printed.sets if each.choices.paper in PAPERS]
    frame, told = PageFrame(plan, title, papers[-1] if papers else "A4"), printed_steps(plan)
    comparisons = compare_sets(printed, plan, told, bars_cut)
    pages: list[LaidPage] = []
    sets, throw_away = [], []
    for comparison in comparisons:
        old = comparison.printed
        saw_pages = SawPages(Excerpt(plan, old.choices, bars_cut), frame, told)
        if comparison.afresh:
            laid, new = saw_pages.whole_set(progress)
            plans = ", ".join(dict.fromkeys(page.plan_id for page in old.pages))
            laid[0] = laid[0]._replace(notice=tr("Replaces all pages of plan {id}", id=plans))
        else:
            laid, new = _mended(comparison, saw_pages, told, progress)
            names = {page.name for page in new.pages}
            throw_away += page_names(old, (page for page in old.pages if page.name not in names))
        pages += laid
        sets += [new] if new.pages else []
    everything = bool(comparisons) and all(each.afresh for each in comparisons)
    printout = Printout(frame, pages, PrintedSheets(tuple(sets)))
    return Reprint(printout, tuple(throw_away), everything)


def _mended(
    comparison: SetComparison,
    saw_pages: SawPages,
    told: Sequence[PrintedStep],
    progress: OnProgress | None,
) -> tuple[list[LaidPage], SheetSet]:
    old, groups, excerpt = comparison.printed, comparison.groups, saw_pages.excerpt
    taken = {step.instruction: step.taken for step in told}
    pages: list[PrintedPage] = []
    fresh: dict[str, list[Block]] = {}
    start = 0
    while start < len(groups):
        if not groups[start].changed:
            pages += (_recounted(page, taken) for page in groups[start].pages)
            start += 1
            continue
        stop, laid, names = _lay_out_run(groups, start, saw_pages, progress)
        pages += saw_pages.recorded(laid, names)
        fresh.update(zip(names, laid, strict=True))
        start = stop
    new = SheetSet(old.choices, page_one_of(excerpt.plan, old.choices), tuple(pages))
    return list(_finished(old, pages, fresh, excerpt.scope)), new


def _recounted(page: PrintedPage, taken: dict[Instruction, int]) -> PrintedPage:
    """A page that stays may have more or fewer bars before it than it had."""
    steps = (step._replace(taken=taken.get(step.instruction, step.taken)) for step in page.steps)
    return replace(page, steps=tuple(steps))


def _lay_out_run(
    groups: Sequence[PageGroup], start: int, saw_pages: SawPages, progress: OnProgress | None
) -> tuple[int, list[list[Block]], list[str]]:
    """Changed pages that follow each other share their steps out anew.

    Gives where they end, and the new pages with their names.
    """
    stop = start + len(list(takewhile(lambda group: group.changed, groups[start:])))
    while True:
        run = [group for group in groups[start:stop] if group.needed]
        if not run:
            return stop, [], []
        positions = [at for group in run for at in group.positions]
        steps = counted(positions, len(positions), progress)
        laid = saw_pages.lay_out(steps, opens=run[0] is groups[0], closes=stop == len(groups))
        old = [page for group in run for page in group.pages]
        more, last = len(laid) - len(old), old[-1]
        # No name lies between 3 and 3a, so page 3a has to take part of what page 3 cannot hold.
        if more > 0 and stop < len(groups) and groups[stop].pages[0].number == last.number:
            stop += 1
            continue
        added = (str(Lettered.parse(last.name).following(by)) for by in range(1, more + 1))
        return stop, laid, [*(page.name for page in old), *added][: len(laid)]


def _finished(
    old: SheetSet, pages: Sequence[PrintedPage], fresh: dict[str, list[Block]], scope: str
) -> Iterator[LaidPage]:
    """Each says what to do with it, and which page comes next where that cannot be guessed."""
    was = {page.name: at for at, page in enumerate(old.pages)}
    names = {page.name for page in pages}
    for at, page in enumerate(pages):
        if page.name not in fresh:
            continue
        if page.name in was:
            later = old.pages[was[page.name] + 1 :]
            gone = takewhile(lambda each: each.name not in names, later)
            notice = _replaces([old.pages[was[page.name]], *gone])
        else:
            notice = tr("New page: put it after page {page}", page=pages[at - 1].text)
        number = page_of(page.text, pages[-1].number)
        following = pages[at + 1] if at + 1 < len(pages) else None
        if following and following.name != str(page.number + 1):
            number = tr("{page}, then {next}", page=number, next=following.text)
        yield LaidPage(fresh[page.name], number, scope, notice)


def _replaces(pages: Sequence[PrintedPage]) -> str:
    plans = ", ".join(dict.fromkeys(page.plan_id for page in pages))
    if len(pages) == 1:
        return tr("Replaces page {page} of plan {id}", page=pages[0].text, id=plans)
    return tr(
        "Replaces pages {first} to {last} of plan {id}",
        first=pages[0].text,
        last=pages[-1].text,
        id=plans,
    )
