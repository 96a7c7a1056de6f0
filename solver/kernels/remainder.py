# cython: infer_types=True, annotation_typing=False, cdivision=True
"""What is left to cut and which stacks are open, for a search that takes runs back again."""

import cython
from cython.cimports.libc.string import memcpy
from cython.cimports.solver.kernels.instance_data import InstanceData
from cython.cimports.solver.kernels.structs import Child, int64


class Remainder:
    """No run may cut more than is left."""

    def __init__(self, data: InstanceData) -> None:
        self.data = data
        self.left = self.data.arena.ints(self.data.item_count + self.data.bar_count)
        memcpy(
            self.left,
            self.data.start,
            (self.data.item_count + self.data.bar_count) * cython.sizeof(int64),
        )
        self.unfinished = self.data.arena.ints(self.data.stack_count)
        self.begun = self.data.arena.ints(self.data.stack_count)
        self.items_left, self.stacks_left, self.free = (
            self.data.item_count,
            self.data.stack_count,
            self.data.limit,
        )
        for item in range(self.data.item_count):
            self.unfinished[self.data.items[item].stack] += 1
        for stack in range(self.data.stack_count):
            self.begun[stack] = self.data.stacks[stack].carried
            self.free -= self.begun[stack]

    def cut(self, run: Child, sign: int) -> None:
        """Take a run off what is left, or with a `sign` of -1 put it back."""
        if self.data.bars[run.bar].count >= 0:
            self.left[self.data.item_count + run.bar] -= sign * run.repeat
        for k in range(run.size):
            item, stack = run.cuts[k].item, self.data.items[run.cuts[k].item].stack
            self.free += self.begun[stack] > 0 and self.unfinished[stack] > 0
            self.stacks_left -= self.unfinished[stack] > 0
            change = -1 if self.left[item] else 0
            self.left[item] -= sign * run.repeat * run.cuts[k].count
            change += 1 if self.left[item] else 0
            self.items_left += change
            self.unfinished[stack] += change
            self.begun[stack] += sign
            self.stacks_left += self.unfinished[stack] > 0
            self.free -= self.begun[stack] > 0 and self.unfinished[stack] > 0

    def opens(self, run: Child, size: int, stack: int) -> bool:
        """Whether the stack needs a place that it has neither now nor by the run's first cuts."""
        for k in range(size):
            if self.data.items[run.cuts[k].item].stack == stack:
                return False
        return self.begun[stack] == 0

    def limit_binds(self) -> bool:
        return self.stacks_left > self.data.limit
