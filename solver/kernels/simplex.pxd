cimport cython

from solver.kernels.runtime cimport Arena
from solver.kernels.shapes cimport Cut, whole

cdef struct Column:
    Cut* entries  # the row in `item`, the coefficient in `count`
    whole size, bar
    double cost, penalty, reduced, alpha
    bint basic, active

@cython.final
cdef class Simplex:
    cdef Arena arena
    cdef whole rows, active_count, pivots
    cdef Column* surplus
    cdef Column** basis
    cdef Column** active
    cdef double* inverse
    cdef double* demand
    cdef double* levels
    cdef double* duals
    cdef double* direction
    cdef void reset(self) noexcept nogil
    cdef bint restore_feasibility(self) noexcept nogil
    cdef bint improve(self) noexcept nogil
    cdef void update_duals(self) noexcept nogil
    cdef double _reduced_cost(self, Column* column) noexcept nogil
    cdef double _along(self, double* row, Column* column) noexcept nogil
    cdef void _aim(self, Column* column) noexcept nogil
    cdef void _pivot(self, Column* column, whole row) noexcept nogil
