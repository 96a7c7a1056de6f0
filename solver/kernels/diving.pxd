cimport cython

from solver.kernels.generation cimport Generation
from solver.kernels.instance_data cimport InstanceData
from solver.kernels.knapsack cimport Knapsack
from solver.kernels.remainder cimport Remainder
from solver.kernels.structs cimport Child, int64, uint64

@cython.final
cdef class Diving:
    cdef InstanceData data
    cdef Generation generation
    cdef Knapsack knapsack
    cdef Remainder remainder
    cdef int64* left
    cdef double* saved_duals
    cdef double* profits
    cdef Child* candidates
    cdef Child* trial
    cdef Child** path
    cdef uint64* tabu
    cdef int64 span, max_depth, depth, tabu_count, nodes_left, discrepancies
    cdef double cutoff, noise, long_first, stack_charge
    cdef bint sequenced
    cdef bint _dive(self, int64 depth, double cost, int64 discrepancies) noexcept nogil
    cdef int64 _choose(self, Child* chosen) noexcept nogil
    cdef bint _fit_to_demand(self, Child* run) noexcept nogil
    cdef int64 _rank(self, Child* chosen, int64 count, double closeness) noexcept nogil
    cdef void _price_within_limit(self) noexcept nogil
