cimport cython

from solver.kernels.instance_data cimport InstanceData
from solver.kernels.knapsack cimport Knapsack
from solver.kernels.simplex cimport Column, Simplex
from solver.kernels.structs cimport Entry, int64

@cython.final
cdef class Relaxation:
    cdef InstanceData data
    cdef Simplex simplex
    cdef Knapsack knapsack
    cdef Column* columns
    cdef int64* bar_rows
    cdef int64 column_count, capacity, cursor
    cdef double value
    cdef bint solve(self, int64* left, double* duals) noexcept nogil
    cdef bint load(self, int64* left) noexcept nogil
    cdef double read_duals(self, double* duals) noexcept nogil
    cdef void _activate(self, int64* left) noexcept nogil
    cdef double _price(self, int64* left) noexcept nogil
    cdef void add(self, int64 bar, Entry* cuts, int64 size) noexcept nogil
