cimport cython

from solver.kernels.instance_data cimport InstanceData
from solver.kernels.structs cimport Entry, int64

cdef struct KnapsackItem:
    int64 item, weight, most, stack
    double profit, ratio
    int64 lightest  # this and the next: over this item and those after it
    double max_profit

@cython.final
cdef class Knapsack:
    cdef InstanceData data
    cdef KnapsackItem* items
    cdef int64* fed
    cdef Entry* trial
    cdef Entry* cuts
    cdef int64 bar, item_count, size, nodes_left
    cdef double value, upper_bound
    cdef void solve(self, int64 bar, double* profits, int64* most, double cutoff, int64 nodes) noexcept nogil
    cdef void _sort_items(self, int64 bar, double* profits, int64* most) noexcept nogil
    cdef void _branch(self, int64 first, int64 size, int64 space, int64 pieces_left, int64 free, double value) noexcept nogil
