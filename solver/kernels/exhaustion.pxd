cimport cython

from solver.kernels.instance_data cimport InstanceData
from solver.kernels.remainder cimport Remainder
from solver.kernels.runtime cimport Halt
from solver.kernels.structs cimport Child, Entry, int64, uint64

# A state, and the highest budget with which it cannot be completed.
cdef struct Refuted:
    uint64 key
    double budget

# A node of the search, while it lays the pieces of its next run.
cdef struct Node:
    Child* run
    int64 setups, target, required
    double budget
    double slack  # of the budget, over what the duals say that the rest must cost

@cython.final
cdef class Exhaustion:
    cdef InstanceData data
    cdef Remainder remainder
    cdef Halt halt
    cdef double* duals
    cdef double* length_duals
    cdef double* ratios
    cdef int64* by_ratio
    cdef Child* path
    cdef Entry* longer
    cdef Refuted* refuted
    cdef list listed
    cdef int64 max_depth, depth, max_setups, slots, most_listed
    cdef readonly int64 nodes_left
    cdef double setup_cost, max_objective
    cdef bint by_runs, listing
    cdef readonly bint complete
    cdef bint _search(self, Child* run, int64 setups, int64 target, double budget) noexcept nogil
    cdef bint _next_run(self, Node* node) noexcept nogil
    cdef bint _lay(self, Node* node, int64 first, int64 space, int64 pieces, int64 free, double loss) noexcept nogil
    cdef bint _add(self, Node* node, int64 item, int64 first, int64 space, int64 pieces, int64 free, double loss) noexcept nogil
    cdef bint _try(self, Node* node, double loss) noexcept nogil
    cdef bint _is_maximal(self, Child* run, int64 space, int64 pieces) noexcept nogil
    cdef double _worth(self, double* duals) noexcept nogil
    cdef int64 _runs_to_come(self) noexcept nogil
    cdef uint64 _key(self, int64 setups, int64 target) noexcept nogil
