"""A job's lengths as weights and capacities, so that a fit is a sum."""

from collections import defaultdict

from solver.allowances import allowances
from solver.job import Job, Part
from solver.model.instance import NO_SHAPE
from solver.model.nesting import Nesting
from solver.model.shapes import Shape, material_shapes


class Weights:
    """Materials go by number and parts by index. A bar's capacity is its length less `bar_loss`."""

    def __init__(self, job: Job, *, exact_only: bool) -> None:
        self._parts = job.parts
        self.material_of = {name: number for number, name in enumerate(job.materials)}
        self.saws = [allowances(job, name) for name in job.materials]
        self.bar_loss = [saw.trim_start + saw.tail(saw.kerf) - saw.kerf for saw in self.saws]
        self.shapes: list[Shape] = []
        self._shape_of: dict[int, int] = {}
        for name, parts in _mitred_materials(job).items():
            material, first = self.material_of[name], len(self.shapes)
            found = material_shapes(parts, self.saws[material])
            self.shapes += found.shapes
            self._shape_of.update((part, first + shape) for part, shape in found.shape_of.items())
            self.bar_loss[material] = found.loss
        self.nesting = Nesting(self.shapes, exact_only=exact_only) if self.shapes else None

    def shape(self, part: int) -> int:
        return self._shape_of.get(part, NO_SHAPE)

    def weight(self, part: int) -> int:
        length, material = self._parts[part].length, self.material_of[self._parts[part].material]
        if part in self._shape_of:
            return length + self.shapes[self._shape_of[part]].extra_weight
        return length + self.saws[material].kerf

    def shortest_bar(self, part: int) -> int:
        """That holds one piece."""
        excess = self.shapes[self._shape_of[part]].excess_alone if part in self._shape_of else 0
        loss = self.bar_loss[self.material_of[self._parts[part].material]]
        return self.weight(part) + excess + loss


def _mitred_materials(job: Job) -> dict[str, dict[int, Part]]:
    """With all of their parts that are still to be cut, the square ones too."""
    parts: defaultdict[str, dict[int, Part]] = defaultdict(dict)
    for index, part in enumerate(job.parts if job.mitred else ()):
        if job.needed(index):
            parts[part.material][index] = part
    return {name: own for name, own in parts.items() if any(part.mitred for part in own.values())}
