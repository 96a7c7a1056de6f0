# cython: infer_types=True, annotation_typing=False, cdivision=True
"""What code that runs without the GIL needs: memory, random numbers and a way to be stopped."""

import cython
from cython.cimports.solver.kernels.shapes import bits, whole


class Arena:
    """Hands out zeroed C arrays that live as long as it does."""

    def __init__(self) -> None:
        self.blocks: list[bytearray] = []

    def take(self, count: int, size: int) -> cython.p_void:
        block = bytearray(count * size + 1)
        self.blocks.append(block)
        return cython.cast(cython.p_char, block)

    def wholes(self, count: int) -> cython.p_longlong:
        return cython.cast(cython.p_longlong, self.take(count, cython.sizeof(whole)))

    def doubles(self, count: int) -> cython.p_double:
        return cython.cast(cython.p_double, self.take(count, cython.sizeof(cython.double)))


class Halt:
    """Raised by one thread, read by the kernels in others."""

    def __init__(self) -> None:
        self.raised = False


class Dice:
    """SplitMix64: the same numbers on every platform."""

    def __init__(self, seed: int) -> None:
        self.state = seed

    def roll(self) -> int:
        self.state += cython.cast(bits, 0x9E3779B97F4A7C15)
        mixed = (self.state ^ (self.state >> 30)) * cython.cast(bits, 0xBF58476D1CE4E5B9)
        mixed = (mixed ^ (mixed >> 27)) * cython.cast(bits, 0x94D049BB133111EB)
        return mixed ^ (mixed >> 31)

    def below(self, limit: int) -> int:
        return cython.cast(whole, self.share() * limit)

    def share(self) -> float:
        return (self.roll() >> 12) / 4503599627370496.0

    def shuffle(self, values: cython.p_longlong, count: int) -> None:
        for last in range(1, count):
            other = self.below(last + 1)
            values[last], values[other] = values[other], values[last]
