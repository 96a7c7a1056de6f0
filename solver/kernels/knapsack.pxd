cimport cython

from solver.kernels.instance_data cimport InstanceData
from solver.kernels.structs cimport Entry, KnapsackItem, int64
from solver.kernels.value_table cimport ValueTable

@cython.final
cdef class Knapsack:
    cdef InstanceData data
    cdef ValueTable table
    cdef KnapsackItem* items
    cdef int64* place
    cdef int64* fed
    cdef Entry* trial
    cdef Entry* cuts
    cdef int64 bar, item_count, size, nodes_left
    cdef double value, upper_bound
    cdef bint tabled, complete
    cdef void solve(self, int64 bar, double* profits, int64* most, double cutoff, int64 nodes) noexcept nogil
    cdef void prepare(self, int64 material, int64 capacity, double* profits, int64* most) noexcept nogil
    cdef void tabulate(self) noexcept nogil
    cdef void search(self, int64 bar, double cutoff, int64 nodes) noexcept nogil
    cdef void search_with(self, int64 at, int64 bar, double cutoff, int64 nodes) noexcept nogil
    cdef void search_within(self, int64 bar, int64* begun, int64 free, int64 nodes) noexcept nogil
    cdef void ban_pattern(self) noexcept nogil
    cdef void unban(self, int64* most) noexcept nogil
    cdef void _begin(self, int64 bar, double cutoff, int64 nodes) noexcept nogil
    cdef inline double _most_added(self, int64 at, int64 space) noexcept nogil
    cdef void _branch(self, int64 first, int64 size, int64 space, int64 pieces_left, int64 free, double value) noexcept nogil
