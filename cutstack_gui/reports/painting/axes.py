"""Where an axis gets its numbers, on screen and on paper."""

import math


def round_step(least: float) -> float:
    """The smallest of … 0.5, 1, 2, 5, 10, 20 … that is at least `least`."""
    power = 10.0 ** math.floor(math.log10(least))
    return next(digit * power for digit in (1, 2, 5, 10) if digit * power >= least)
