# cython: infer_types=True, annotation_typing=False, cdivision=True
"""The most valuable pattern for one bar, within the limits on pieces and stacks.

Branch and bound, because a bar can be billions of units long and no table would hold it.
"""

from collections.abc import Mapping

import cython
from cython.cimports.libc.string import memcpy
from cython.cimports.solver.kernels.knapsack import Offer
from cython.cimports.solver.kernels.shapes import Cut
from cython.cimports.solver.kernels.shop import Shop


class Knapsack:
    def __init__(self, shop: Shop) -> None:
        self.shop = shop
        memory = self.shop.arena.take(self.shop.item_count, cython.sizeof(Offer))
        self.offers = cython.cast(cython.pointer(Offer), memory)
        self.held = self.shop.arena.wholes(self.shop.stack_count)
        self.trial = self.shop.new_cuts(1)
        self.cuts = self.shop.new_cuts(1)

    def best(
        self, bar: int, prices: Mapping[int, float], nodes: int
    ) -> tuple[list[tuple[int, int]], float, float]:
        """The best pattern found, its value, and a value that no pattern exceeds."""
        listed = cython.declare(cython.p_double, self.shop.arena.doubles(self.shop.item_count))
        for index in range(self.shop.item_count):
            listed[index] = prices[self.shop.item_ids[index]]
        number = cython.declare(cython.longlong, self.shop.bar_ids.index(bar))
        allowed = cython.declare(cython.longlong, nodes)
        with cython.nogil:
            self.fill(number, listed, self.shop.start, 0.0, allowed)
        self.shop.arena.blocks.pop()
        return self.shop.named(self.cuts, self.size), self.value, self.ceiling

    def fill(
        self, bar: int, prices: cython.p_double, most: cython.p_longlong, floor: float, nodes: int
    ) -> None:
        """Leave the best pattern worth more than `floor` in `cuts`; `size` is 0 if none is."""
        self._rank(bar, prices, most)
        self.size = 0
        self.value = self.ceiling = floor
        self.nodes_left = nodes
        room = self.shop.bars[bar].capacity
        self._branch(0, 0, room, self.shop.max_pieces, self.shop.limit, 0.0)
        self.ceiling = max(self.ceiling, self.value) * (1 + 1e-10)

    def _rank(self, bar: int, prices: cython.p_double, most: cython.p_longlong) -> None:
        """List the items that fit, the dearest by length first."""
        self.offer_count = 0
        for index in range(self.shop.item_count):
            item = self.shop.items + index
            if prices[index] <= 0 or most[index] == 0 or item.weight > self.shop.bars[bar].capacity:
                continue
            if item.material != self.shop.bars[bar].material:
                continue
            rate = prices[index] / item.weight
            at = self.offer_count
            while at > 0 and self.offers[at - 1].rate < rate:
                self.offers[at] = self.offers[at - 1]
                at -= 1
            offer = self.offers + at
            offer.item, offer.weight, offer.stack = index, item.weight, item.stack
            offer.most, offer.price, offer.rate = most[index], prices[index], rate
            self.offer_count += 1
        for at in range(self.offer_count - 1, -1, -1):
            offer = self.offers + at
            offer.lightest, offer.dearest = offer.weight, offer.price
            if at + 1 < self.offer_count:
                offer.lightest = min(offer.weight, offer[1].lightest)
                offer.dearest = max(offer.price, offer[1].dearest)

    def _branch(
        self, first: int, size: int, room: int, slots: int, places: int, value: float
    ) -> None:
        if value > self.value:
            self.value, self.size = value, size
            memcpy(self.cuts, self.trial, size * cython.sizeof(Cut))
        for at in range(first, self.offer_count):
            offer = self.offers + at
            reach = value + min(room * offer.rate, slots * offer.dearest)
            if room < offer.lightest or reach <= self.value * (1 + 1e-11):
                return
            if self.nodes_left <= 0:
                self.ceiling = max(self.ceiling, reach)
                return
            opens = 0 if self.held[offer.stack] else 1
            if offer.weight > room or opens > places:
                continue
            next_rate = offer[1].rate if at + 1 < self.offer_count else 0.0
            self.held[offer.stack] += 1
            self.trial[size].item = offer.item
            for count in range(min(offer.most, room // offer.weight, slots), 0, -1):
                rest, worth = room - count * offer.weight, value + count * offer.price
                if worth + rest * next_rate <= self.value * (1 + 1e-11):
                    break
                if self.nodes_left <= 0:
                    self.ceiling = max(self.ceiling, reach)
                    break
                self.nodes_left -= 1
                self.trial[size].count = count
                self._branch(at + 1, size + 1, rest, slots - count, places - opens, worth)
            self.held[offer.stack] -= 1
