"""Teixeira and Poldi's method: patterns, repeats and sequence in one integer program.

It minimises bars, plus each pattern's position, plus the stacks open at each position.
"""

from collections.abc import Callable
from functools import partial

from solver.clock import Clock
from solver.errors import MethodError
from solver.linear.paper_search import PaperSearch
from solver.linear.progress import ProgramProgress
from solver.model.blocks import Blocks
from solver.model.bounds import Duals, length_bound
from solver.params import MILP
from solver.plan import Plan
from solver.search.construction import initial_solution


def milp(
    blocks: Blocks, clock: Clock, seed: int, iterations: int | None, progress: ProgramProgress
) -> Plan:
    """`iterations` caps the segments of each block that the program is solved on."""
    searches = _first_solutions(blocks, clock, seed)
    for instance in blocks.instances:
        for sub in instance.by_material:
            progress.set_bound(sub, length_bound(sub, blocks.limit))
    report = partial(progress.report, lambda: [search.best for search in searches])
    report()
    items_left = sum(len(instance.items) for instance in blocks.instances)
    for search in searches:
        share = clock.share(len(search.instance.items) / items_left)
        items_left -= len(search.instance.items)
        if not (share.expired or _unbeatable(search)):
            _bound(search, share.share(MILP.column_time), progress)
            _improve(search, share, iterations, progress, report)
    return progress.finish([search.best for search in searches])


def _first_solutions(blocks: Blocks, clock: Clock, seed: int) -> list[PaperSearch]:
    if any(len(instance.items) > MILP.max_items for instance in blocks.instances):
        raise MethodError(
            "The milp method takes at most {most} part lines of one material, or of materials "
            "that share stacks. Use the integrated method.",
            most=MILP.max_items,
        )
    with clock.halting() as halt:
        starts = [initial_solution(instance, blocks.limit, halt) for instance in blocks.instances]
    if any(start.unmet for start in starts):
        raise MethodError(
            "The milp method cannot plan a job whose stock runs short, or nearly so. "
            "Use the integrated method."
        )
    return [PaperSearch(start, blocks.limit, seed) for start in starts]


def _unbeatable(search: PaperSearch) -> bool:
    best = search.best
    return best.setups == 1 and best.cost <= length_bound(search.instance, search.limit)


def _bound(search: PaperSearch, clock: Clock, progress: ProgramProgress) -> None:
    """Of the stock's cost alone. Its duals also guide some of the beam searches."""
    by_length, materials = search.duals[0], search.instance.by_material
    duals = Duals(dict(by_length.items), dict(by_length.bars))
    for index, sub in enumerate(materials):
        share = clock.share(1 / (len(materials) - index))
        if share.expired:
            break
        columns = progress.generate_columns(sub, search.limit, share, MILP.column_rounds)
        if columns.bound > length_bound(sub, search.limit):
            duals.items.update(columns.duals.items)
            duals.bars.update(columns.duals.bars)
    search.duals.append(duals)


def _improve(
    search: PaperSearch,
    clock: Clock,
    iterations: int | None,
    progress: ProgramProgress,
    report: Callable[[], None],
) -> None:
    def search_beams(patience: int, within: Clock) -> None:
        search.idle_searches = 0
        with within.halting() as halt:
            while search.idle_searches < patience and not halt.raised:
                search.search_beam(halt)
                report()

    def solve(program: Callable[[Clock], None], time: float) -> None:
        iterations, rounds, columns = search.iterations, search.rounds, search.columns
        program(clock.share(time))
        progress.iterations += search.iterations - iterations
        progress.rounds += search.rounds - rounds
        progress.patterns += search.columns - columns
        report()

    search_beams(MILP.start_patience.at(len(search.instance.items)), clock.share(MILP.start_time))
    solve(search.solve_whole, MILP.whole_time)
    while not (clock.expired or search.finished or search.iterations == iterations):
        solve(search.solve_segment, MILP.segment_time)
        search_beams(MILP.searches_between, clock)
