"""What the saw takes from a bar of one material, as the methods and the plan reckon it.

The checker does not come here: it reads the job and does its own arithmetic.
"""

from typing import NamedTuple

from solver.job import Job, Part
from solver.mitres import End, Turn, ends


class Allowances(NamedTuple):
    """`nesting_height` is 0 where neighbours may not close up."""

    kerf: int
    trim_start: int
    trim_end: int
    clamp: int
    min_offcut: int | None
    nesting_height: int
    turn: bool

    def tail(self, cut_width: int) -> int:
        """What must be left of a bar beyond the last tip."""
        return max(self.trim_end, self.clamp + cut_width if self.clamp else 0)

    def ends(self, part: Part) -> dict[Turn, tuple[End, End]]:
        return ends(part.left, part.right, self.kerf, self.nesting_height)


def allowances(job: Job, material: str) -> Allowances:
    saw = job.settings_for(material)
    height = (saw.height or 0) if saw.nest_mitres else 0
    return Allowances(
        saw.kerf, saw.trim_start, saw.trim_end, saw.clamp, saw.min_offcut, height, saw.turn
    )
