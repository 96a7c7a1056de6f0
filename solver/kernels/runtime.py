# cython: infer_types=True, annotation_typing=False, cdivision=True
"""What code that runs without the GIL needs: memory, random numbers and a way to be stopped."""

import cython
from cython.cimports.libc.stdlib import calloc, free
from cython.cimports.solver.kernels.runtime import Header
from cython.cimports.solver.kernels.structs import int64, uint64


class Arena:
    """Hands out zeroed C arrays that live as long as it does."""

    def __init__(self) -> None:
        self.last = cython.NULL

    def __dealloc__(self) -> None:
        while self.last:
            header, self.last = self.last, self.last.earlier
            free(header)

    def take(self, count: int, size: int) -> cython.p_void:
        # `calloc` leaves a large array's pages untouched. Clearing them would hold the GIL.
        memory = calloc(1, cython.sizeof(Header) + count * size)
        if not memory:
            raise MemoryError
        header = cython.cast(cython.pointer(Header), memory)
        header.earlier, self.last = self.last, header
        return header + 1

    def ints(self, count: int) -> cython.p_longlong:
        return cython.cast(cython.p_longlong, self.take(count, cython.sizeof(int64)))

    def doubles(self, count: int) -> cython.p_double:
        return cython.cast(cython.p_double, self.take(count, cython.sizeof(cython.double)))


class Halt:
    """Raised by one thread, read by the kernels in others."""

    def __init__(self) -> None:
        self.raised = False


class Rng:
    """SplitMix64: the same numbers on every platform."""

    def __init__(self, seed: int) -> None:
        self.state = seed

    def draw(self) -> int:
        self.state += cython.cast(uint64, 0x9E3779B97F4A7C15)
        mixed = (self.state ^ (self.state >> 30)) * cython.cast(uint64, 0xBF58476D1CE4E5B9)
        mixed = (mixed ^ (mixed >> 27)) * cython.cast(uint64, 0x94D049BB133111EB)
        return mixed ^ (mixed >> 31)

    def below(self, end: int) -> int:
        return cython.cast(int64, self.uniform() * end)

    def uniform(self) -> float:
        return (self.draw() >> 12) / 4503599627370496.0  # 52 bits, over 2**52

    def shuffle(self, values: cython.p_longlong, count: int) -> None:
        for last in range(1, count):
            other = self.below(last + 1)
            values[last], values[other] = values[other], values[last]
