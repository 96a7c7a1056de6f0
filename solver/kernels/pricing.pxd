cimport cython

from solver.kernels.instance_data cimport InstanceData
from solver.kernels.knapsack cimport Knapsack
from solver.kernels.structs cimport Child, int64

@cython.final
cdef class Pricing:
    cdef InstanceData data
    cdef Knapsack knapsack
    cdef double* duals
    cdef double* point
    cdef double* master
    cdef double* max_values
    cdef Child* columns
    cdef int64 count, capacity, bar_columns, table_rounds, thorough_nodes
    cdef bint complete  # no search of the last round was cut short
    cdef readonly double bound
    cdef void restart(self, int64* left) noexcept nogil
    cdef void price(self, int64* left) noexcept nogil
    cdef void _price_at_point(self, int64* left, int64 nodes) noexcept nogil
    cdef void _price_bar(self, int64 bar, int64 nodes) noexcept nogil
    cdef bint _keep(self, int64 bar) noexcept nogil
    cdef void _take_bound(self, int64* left) noexcept nogil
    cdef double _worth(self, double* duals, int64* left) noexcept nogil
