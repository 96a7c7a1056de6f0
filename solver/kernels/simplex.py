# cython: infer_types=True, annotation_typing=False, cdivision=True
"""A small dense simplex for covering programs: least cost with every row at its demand or above.

The search solves thousands of nearly equal programs a second, each from the last one's basis.
They only guide it: a bound rests on the pricing alone, and holds whatever happens here.
"""

import cython
from cython.cimports.libc.math import INFINITY, fabs
from cython.cimports.libc.string import memcpy, memset
from cython.cimports.solver.kernels.runtime import Arena
from cython.cimports.solver.kernels.simplex import Column
from cython.cimports.solver.kernels.structs import Entry

PIVOTS_A_ROW = cython.declare(cython.longlong, 8)  # then it gives up, in case it is cycling
PRIMAL_TOLERANCE = cython.declare(cython.double, 1e-7)  # a value may be this far below 0
DUAL_TOLERANCE = cython.declare(cython.double, 1e-8)  # and a reduced cost this far
LEAST_PIVOT = cython.declare(cython.double, 1e-7)  # dividing by less would magnify errors
RATIO_SHIFT = cython.declare(cython.double, 1e-9)  # so the largest pivot wins among ratios of 0
NEGLIGIBLE = cython.declare(cython.double, 1e-12)  # a row with a smaller factor is not updated


class Simplex:
    def __init__(self, rows: int, columns: int) -> None:
        self.arena = Arena()
        self.rows = rows
        size = cython.sizeof(cython.p_void)
        pointers = self.arena.take(3 * rows + columns, size)
        self.basis = cython.cast(cython.pointer(cython.pointer(Column)), pointers)
        self.former = self.basis + self.rows
        self.active = self.former + self.rows
        self.inverse = self.arena.doubles(rows * rows)
        self.demand = self.arena.doubles(rows)
        self.values = self.arena.doubles(rows)
        self.duals = self.arena.doubles(rows)
        self.direction = self.arena.doubles(rows)
        memory = self.arena.take(rows, cython.sizeof(Column))
        self.surplus = cython.cast(cython.pointer(Column), memory)
        entries = cython.cast(cython.pointer(Entry), self.arena.take(rows, cython.sizeof(Entry)))
        for row in range(self.rows):
            entries[row].item, entries[row].count = row, -1
            self.surplus[row].entries, self.surplus[row].size = entries + row, 1
            self.surplus[row].bar = -1
            self.basis[row] = self.active[row] = self.surplus + row
        self.active_count = self.rows
        self.reset()

    def reset(self) -> None:
        """Back to the basis of surplus columns, which also sheds rounding errors."""
        memset(self.inverse, 0, self.rows * self.rows * cython.sizeof(cython.double))
        for row in range(self.rows):
            self.basis[row].basic = False
        for row in range(self.rows):
            self.basis[row] = self.surplus + row
            self.basis[row].basic = True
            self.inverse[row * self.rows + row] = -1.0
        self.pivots = 0

    def reinvert(self) -> bool:
        """Build the inverse of the same basis anew. False if it cannot be made feasible again."""
        memcpy(self.former, self.basis, self.rows * cython.sizeof(cython.p_void))
        for row in range(self.rows):
            self.surplus[row].active = self.surplus[row].basic
        self.reset()
        for k in range(self.rows):
            if self.former[k].basic:
                continue
            self._set_direction(self.former[k])
            leaving, largest = -1, LEAST_PIVOT
            for row in range(self.rows):
                if self.basis[row] != self.surplus + row or self.surplus[row].active:
                    continue
                if fabs(self.direction[row]) > largest:
                    leaving, largest = row, fabs(self.direction[row])
            if leaving >= 0:
                self._pivot(self.former[k], leaving)
        self.pivots = 0
        feasible = self.restore_feasibility()
        self.update_duals()
        return feasible

    def restore_feasibility(self) -> bool:
        """The dual simplex, after the demand has changed."""
        for row in range(self.rows):
            value = 0.0
            for k in range(self.rows):
                value += self.inverse[row * self.rows + k] * self.demand[k]
            self.values[row] = value
        self.update_duals()
        for k in range(self.active_count):
            # Shifting costs makes any basis a valid start; `optimise` works with the true ones.
            self.active[k].reduced = max(0.0, self._reduced_cost(self.active[k]))
        for _ in range(PIVOTS_A_ROW * self.rows):
            leaving = 0
            for row in range(self.rows):
                if self.values[row] < self.values[leaving]:
                    leaving = row
            if self.values[leaving] > -PRIMAL_TOLERANCE:
                return True
            entering, least = -1, INFINITY
            for k in range(self.active_count):
                column = self.active[k]
                column.alpha = self._dot(self.inverse + leaving * self.rows, column)
                reduced = column.reduced + RATIO_SHIFT
                if column.alpha < -LEAST_PIVOT and reduced < -least * column.alpha:
                    entering, least = k, reduced / -column.alpha
            if entering < 0:
                return False
            step = self.active[entering].reduced / -self.active[entering].alpha
            for k in range(self.active_count):
                column = self.active[k]
                column.reduced = max(0.0, column.reduced + step * column.alpha)
            self._set_direction(self.active[entering])
            self._pivot(self.active[entering], leaving)
        return False

    def optimise(self) -> bool:
        """The primal simplex over the active columns. The duals must be up to date."""
        for _ in range(PIVOTS_A_ROW * self.rows):
            entering, reduced = -1, -DUAL_TOLERANCE
            for k in range(self.active_count):
                candidate = self._reduced_cost(self.active[k])
                if candidate < reduced and not self.active[k].basic:
                    entering, reduced = k, candidate
            if entering < 0:
                return True
            self._set_direction(self.active[entering])
            leaving, least = -1, INFINITY
            for row in range(self.rows):
                value = max(0.0, self.values[row]) + RATIO_SHIFT
                if self.direction[row] > LEAST_PIVOT and value < least * self.direction[row]:
                    leaving, least = row, value / self.direction[row]
            if leaving < 0:
                return False
            self._pivot(self.active[entering], leaving)
            for k in range(self.rows):
                self.duals[k] += reduced * self.inverse[leaving * self.rows + k]
        return False

    def update_duals(self) -> None:
        memset(self.duals, 0, self.rows * cython.sizeof(cython.double))
        for row in range(self.rows):
            cost = self.basis[row].cost + self.basis[row].surcharge
            if cost != 0:
                for k in range(self.rows):
                    self.duals[k] += cost * self.inverse[row * self.rows + k]

    def _reduced_cost(self, column: Column) -> float:
        return column.cost - self._dot(self.duals, column)

    def _dot(self, row: cython.p_double, column: Column) -> float:
        total = 0.0
        for k in range(column.size):
            total += row[column.entries[k].item] * column.entries[k].count
        return total

    def _set_direction(self, column: Column) -> None:
        for row in range(self.rows):
            self.direction[row] = self._dot(self.inverse + row * self.rows, column)

    def _pivot(self, column: Column, row: int) -> None:
        rows, scale = self.rows, 1.0 / self.direction[row]
        source = self.inverse + row * rows
        for k in range(rows):
            source[k] *= scale
        self.values[row] *= scale
        for other in range(rows):
            factor = self.direction[other]
            if other != row and not -NEGLIGIBLE < factor < NEGLIGIBLE:
                target = self.inverse + other * rows
                for k in range(rows):
                    target[k] -= factor * source[k]
                self.values[other] -= factor * self.values[row]
        self.basis[row].basic = False
        self.basis[row] = column
        column.basic = True
        self.pivots += 1
