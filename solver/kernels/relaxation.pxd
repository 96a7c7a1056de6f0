cimport cython

from solver.kernels.knapsack cimport Knapsack
from solver.kernels.shapes cimport whole
from solver.kernels.shop cimport Shop
from solver.kernels.simplex cimport Column, Simplex

@cython.final
cdef class Relaxation:
    cdef Shop shop
    cdef Simplex simplex
    cdef Knapsack knapsack
    cdef Column* columns
    cdef whole* bar_rows
    cdef whole column_count, capacity, cursor
    cdef double value
    cdef bint solve(self, whole* left, double* prices) noexcept nogil
    cdef void _activate(self, whole* left) noexcept nogil
    cdef double _price(self, whole* left) noexcept nogil
    cdef void _add(self, whole bar) noexcept nogil
