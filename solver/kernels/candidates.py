# cython: infer_types=True, annotation_typing=False, cdivision=True
"""What can go on one kind of bar at a state, and which repeats would finish something."""

import cython
from cython.cimports.libc.stdlib import qsort
from cython.cimports.solver.kernels.candidates import Chunk
from cython.cimports.solver.kernels.judge import Judge

TABLED_COUNTS = cython.declare(cython.longlong, 32)
REPEAT_SLOTS = cython.declare(cython.longlong, 512)


def by_weight(one: cython.p_void, other: cython.p_void) -> int:
    first = cython.cast(cython.pointer(Chunk), one)
    second = cython.cast(cython.pointer(Chunk), other)
    # Ties go by item, so that every C library sorts alike.
    difference = first.weight - second.weight or first.item - second.item
    return 1 if difference > 0 else -1 if difference < 0 else 0


class Candidates:
    """`items` has those of open stacks first, each kind in random order.

    The last gap on a bar is filled by looking it up in `chunks`, which is sorted by weight.
    Items of open stacks, and those with too many counts for that table, are in `direct`.
    """

    def __init__(self, judge: Judge) -> None:
        self.judge = judge
        self.shop = self.judge.shop
        self.items = self.shop.arena.wholes(self.shop.item_count)
        self.direct = self.shop.arena.wholes(self.shop.item_count)
        self.repeats = self.shop.arena.wholes(REPEAT_SLOTS)
        self.seen = self.shop.arena.wholes(REPEAT_SLOTS)
        room = self.shop.item_count * TABLED_COUNTS
        memory = self.shop.arena.take(2 * room, cython.sizeof(Chunk))
        self.all_chunks = cython.cast(cython.pointer(Chunk), memory)
        self.chunks = self.all_chunks + room
        self.all_chunk_count = self.repeat_count = 0
        for index in range(self.shop.item_count):
            item = self.shop.items + index
            most = min(self.shop.longest // item.weight, item.need - 1, self.shop.max_pieces)
            for count in range(1, most + 1 if most <= TABLED_COUNTS else 1):
                chunk = self.all_chunks + self.all_chunk_count
                chunk.item, chunk.count, chunk.weight = index, count, count * item.weight
                self.all_chunk_count += 1
        qsort(self.all_chunks, self.all_chunk_count, cython.sizeof(Chunk), by_weight)

    def gather(self, bar: int) -> None:
        self.item_count = self.direct_count = self.chunk_count = 0
        self.worth_rate = self.gain_rate = 0.0
        self.lightest = self.shop.longest
        self._list_items(bar, True)
        self.open_count = self.item_count
        if self.judge.free > 0:
            self._list_items(bar, False)
            self._list_chunks(bar)
        self._list_repeats(bar)

    def heaviest_within(self, room: int) -> int:
        """The last chunk that fits, or -1."""
        low, count = 0, self.chunk_count
        while count > 1:
            half = count // 2
            low += half if self.chunks[low + half].weight <= room else 0
            count -= half
        return low if count and self.chunks[low].weight <= room else -1

    def _list_items(self, bar: int, open: bool) -> None:
        first = self.item_count
        for index in range(self.shop.item_count):
            item = self.shop.items + index
            if self.judge.state.left[index] == 0 or self.judge.places[item.stack].open != open:
                continue
            if item.material != self.shop.bars[bar].material:
                continue
            if item.weight > self.shop.bars[bar].capacity:
                continue
            self.items[self.item_count] = index
            self.item_count += 1
            most = min(self.shop.longest // item.weight, item.need - 1, self.shop.max_pieces)
            if open or most > TABLED_COUNTS:
                self.direct[self.direct_count] = index
                self.direct_count += 1
            price = self.judge.prices[index]
            self.worth_rate = max(self.worth_rate, price / item.weight)
            self.gain_rate = max(self.gain_rate, (price + self.judge.credits[index]) / item.weight)
            self.lightest = min(self.lightest, item.weight)
        self.shop.dice.shuffle(self.items + first, self.item_count - first)

    def _list_chunks(self, bar: int) -> None:
        top_worth = top_gain = 0.0
        for k in range(self.all_chunk_count):
            source = self.all_chunks + k
            item = self.shop.items + source.item
            if self.judge.state.left[source.item] == 0 or self.judge.places[item.stack].open:
                continue
            if item.material != self.shop.bars[bar].material:
                continue
            chunk = self.chunks + self.chunk_count
            self.chunk_count += 1
            chunk.item, chunk.count, chunk.weight = source.item, source.count, source.weight
            chunk.worth = chunk.count * self.judge.prices[chunk.item]
            chunk.gain = chunk.worth + chunk.count * self.judge.credits[chunk.item]
            top_worth, top_gain = max(top_worth, chunk.worth), max(top_gain, chunk.gain)
            chunk.top_worth, chunk.top_gain = top_worth, top_gain

    def _list_repeats(self, bar: int) -> None:
        for k in range(self.repeat_count):
            self.seen[self.repeats[k] % REPEAT_SLOTS] = 0
        self.repeat_count = 0
        on_hand = self.judge.state.left[self.shop.item_count + bar]
        for k in range(self.item_count):
            index = self.items[k]
            left = self.judge.state.left[index]
            count = self.most(index, self.shop.bars[bar].capacity)
            for _ in range(2 * TABLED_COUNTS):
                repeat = (left + count - 1) // count
                if 0 <= on_hand < repeat:
                    break
                count = (left + repeat - 1) // repeat
                if count * repeat <= left + self.shop.items[index].extra:
                    self._add_repeat(repeat)
                count -= 1
                if count == 0:
                    break
        self.shop.dice.shuffle(self.repeats, self.repeat_count)

    def _add_repeat(self, repeat: int) -> None:
        if not self.seen[repeat % REPEAT_SLOTS]:
            self.seen[repeat % REPEAT_SLOTS] = 1
            self.repeats[self.repeat_count] = repeat
            self.repeat_count += 1

    def most(self, item: int, capacity: int) -> int:
        fitting = capacity // self.shop.items[item].weight
        return min(fitting, self.judge.state.left[item], self.shop.max_pieces)
