# cython: infer_types=True, annotation_typing=False, cdivision=True
"""What can go on one kind of bar at a state, and which repeats would finish something."""

import cython
from cython.cimports.libc.stdlib import qsort
from cython.cimports.solver.kernels.candidates import Chunk
from cython.cimports.solver.kernels.evaluator import Evaluator
from cython.cimports.solver.kernels.structs import int64

TABLED_COUNTS = cython.declare(int64, 32)  # chunks of one item: more makes the table slow to list
REPEATS_AN_ITEM = cython.declare(int64, 64)  # finishing repeats looked at, lowest first
REPEAT_SLOTS = cython.declare(int64, 512)  # repeats that are equal modulo this count as one


def by_weight(one: cython.p_void, other: cython.p_void) -> int:
    first = cython.cast(cython.pointer(Chunk), one)
    second = cython.cast(cython.pointer(Chunk), other)
    # Ties go by item, so that every C library sorts alike.
    difference = first.weight - second.weight or first.item - second.item
    return 1 if difference > 0 else -1 if difference < 0 else 0


class Candidates:
    """`items` has those of open stacks first, then the others, each lot shuffled.

    The last gap on a bar is filled by looking it up in `chunks`, which is sorted by weight.
    Items of open stacks, and those with too many counts for that table, are in `untabled`.
    """

    def __init__(self, evaluator: Evaluator) -> None:
        self.evaluator = evaluator
        self.data = self.evaluator.data
        self.items = self.data.arena.ints(self.data.item_count)
        self.untabled = self.data.arena.ints(self.data.item_count)
        self.repeats = self.data.arena.ints(REPEAT_SLOTS)
        self.seen = self.data.arena.ints(REPEAT_SLOTS)
        table_size = self.data.item_count * TABLED_COUNTS
        memory = self.data.arena.take(2 * table_size, cython.sizeof(Chunk))
        self.all_chunks = cython.cast(cython.pointer(Chunk), memory)
        self.chunks = self.all_chunks + table_size
        self.all_chunk_count = self.repeat_count = 0
        for index in range(self.data.item_count):
            item = self.data.items + index
            most = min(self.data.longest // item.weight, item.demand - 1, self.data.max_pieces)
            for count in range(1, most + 1 if most <= TABLED_COUNTS else 1):
                chunk = self.all_chunks + self.all_chunk_count
                chunk.item, chunk.count, chunk.weight = index, count, count * item.weight
                self.all_chunk_count += 1
        qsort(self.all_chunks, self.all_chunk_count, cython.sizeof(Chunk), by_weight)

    def gather(self, bar: int) -> None:
        self.item_count = self.untabled_count = self.chunk_count = 0
        self.value_rate = self.score_rate = 0.0
        self.lightest = self.data.longest
        self._list_items(bar, True)
        self.open_count = self.item_count
        if self.evaluator.free > 0:
            self._list_items(bar, False)
            self._list_chunks(bar)
        if self.data.urgent:
            due = self._due_first(0, self.open_count)
            if due + self._due_first(self.open_count, self.item_count) == 0:
                self.item_count = 0
        self._list_repeats(bar)

    def _due_first(self, start: int, end: int) -> int:
        """Every pattern needs one that is due, and the first items get most of the budget."""
        due = start
        for k in range(start, end):
            if self.evaluator.is_due(self.items[k]):
                self.items[due], self.items[k] = self.items[k], self.items[due]
                due += 1
        return due - start

    def heaviest_within(self, space: int) -> int:
        """The last chunk that fits, or -1."""
        low, count = 0, self.chunk_count
        while count > 1:
            half = count // 2
            low += half if self.chunks[low + half].weight <= space else 0
            count -= half
        return low if count and self.chunks[low].weight <= space else -1

    def _list_items(self, bar: int, open: bool) -> None:
        first, kind = self.item_count, self.data.bars + bar
        for index in range(self.data.item_count):
            item = self.data.items + index
            if self.evaluator.left[index] == 0 or self.evaluator.stacks[item.stack].open != open:
                continue
            if item.material != kind.material or item.weight > kind.capacity:
                continue
            self.items[self.item_count] = index
            self.item_count += 1
            most = min(self.data.longest // item.weight, item.demand - 1, self.data.max_pieces)
            if open or most > TABLED_COUNTS:
                self.untabled[self.untabled_count] = index
                self.untabled_count += 1
            dual, reward = self.evaluator.duals[index], self.evaluator.piece_rewards[index]
            self.value_rate = max(self.value_rate, dual / item.weight)
            self.score_rate = max(self.score_rate, (dual + reward) / item.weight)
            self.lightest = min(self.lightest, item.weight)
        self.data.rng.shuffle(self.items + first, self.item_count - first)

    def _list_chunks(self, bar: int) -> None:
        top_value = top_score = 0.0
        for k in range(self.all_chunk_count):
            source = self.all_chunks + k
            item = self.data.items + source.item
            if self.evaluator.left[source.item] == 0 or self.evaluator.stacks[item.stack].open:
                continue
            if item.material != self.data.bars[bar].material:
                continue
            chunk = self.chunks + self.chunk_count
            self.chunk_count += 1
            chunk.item, chunk.count, chunk.weight = source.item, source.count, source.weight
            chunk.value = chunk.count * self.evaluator.duals[chunk.item]
            chunk.score = chunk.value + chunk.count * self.evaluator.piece_rewards[chunk.item]
            top_value, top_score = max(top_value, chunk.value), max(top_score, chunk.score)
            chunk.top_value, chunk.top_score = top_value, top_score

    def _list_repeats(self, bar: int) -> None:
        for k in range(self.repeat_count):
            self.seen[self.repeats[k] % REPEAT_SLOTS] = 0
        self.repeat_count = 0
        on_hand = self.evaluator.left[self.data.item_count + bar]
        for k in range(self.item_count):
            index = self.items[k]
            left = self.evaluator.left[index]
            count = self.most(index, self.data.bars[bar].capacity)
            for _ in range(REPEATS_AN_ITEM):
                repeat = (left + count - 1) // count
                if 0 <= on_hand < repeat:
                    break
                count = (left + repeat - 1) // repeat
                if count * repeat <= left + self.data.items[index].max_surplus:
                    self._add_repeat(repeat)
                count -= 1
                if count == 0:
                    break
        self.data.rng.shuffle(self.repeats, self.repeat_count)

    def _add_repeat(self, repeat: int) -> None:
        if not self.seen[repeat % REPEAT_SLOTS]:
            self.seen[repeat % REPEAT_SLOTS] = 1
            self.repeats[self.repeat_count] = repeat
            self.repeat_count += 1

    def most(self, item: int, capacity: int) -> int:
        fitting = capacity // self.data.items[item].weight
        return min(fitting, self.evaluator.left[item], self.data.max_pieces)
