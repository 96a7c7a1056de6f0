"""The one place that says which kerf, trims and shortest offcut hold for a material.

The checker does not come here: it reads the job and does its own arithmetic.
"""

from typing import NamedTuple

from solver.job import Job


class Allowances(NamedTuple):
    """Pieces fit on a bar if their weights sum to no more than its capacity."""

    kerf: int
    trim_start: int
    trim_end: int
    min_offcut: int | None

    def weight(self, piece_length: int) -> int:
        return piece_length + self.kerf

    def capacity(self, bar_length: int) -> int:
        """The length between the trims, with the kerf that the last piece does not need."""
        return bar_length - self.trim_start - self.trim_end + self.kerf


def allowances(job: Job, material: str) -> Allowances:
    saw = job.settings
    return Allowances(saw.kerf, saw.trim_start, saw.trim_end, saw.min_offcut)
