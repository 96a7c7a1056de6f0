cimport cython

from solver.kernels.runtime cimport Arena
from solver.kernels.structs cimport Entry, int64

cdef struct Column:
    Entry* entries  # the row in `item`, the coefficient in `count`
    int64 size, bar
    double cost, surcharge, reduced, alpha
    bint basic, active

@cython.final
cdef class Simplex:
    cdef Arena arena
    cdef int64 rows, active_count, pivots
    cdef Column* surplus
    cdef Column** basis
    cdef Column** former
    cdef Column** active
    cdef double* inverse
    cdef double* demand
    cdef double* values
    cdef double* duals
    cdef double* direction
    cdef void reset(self) noexcept nogil
    cdef bint reinvert(self) noexcept nogil
    cdef bint restore_feasibility(self) noexcept nogil
    cdef bint optimise(self) noexcept nogil
    cdef void update_duals(self) noexcept nogil
    cdef double _reduced_cost(self, Column* column) noexcept nogil
    cdef double _dot(self, double* row, Column* column) noexcept nogil
    cdef void _set_direction(self, Column* column) noexcept nogil
    cdef void _pivot(self, Column* column, int64 row) noexcept nogil
