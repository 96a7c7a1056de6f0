cimport cython

from solver.kernels.candidates cimport Candidates
from solver.kernels.enumeration cimport PatternEnumerator
from solver.kernels.evaluator cimport Evaluator
from solver.kernels.instance_data cimport InstanceData
from solver.kernels.simplex cimport Simplex
from solver.kernels.structs cimport Entry, int64

@cython.final
cdef class Branching:
    cdef InstanceData data
    cdef Evaluator evaluator
    cdef Candidates candidates
    cdef PatternEnumerator enumerator
    cdef Entry* cuts
    cdef int64* bars
    cdef void offer_all(self, int64 budget, bint short_runs) noexcept nogil
    cdef void offer_basis(self, Simplex simplex) noexcept nogil
    cdef void _search_bar(self, int64 bar, int64 budget, bint short_runs) noexcept nogil
    cdef int64 _fallback_item(self) noexcept nogil
    cdef bint _offer_alone(self, int64 item) noexcept nogil
    cdef void _offer_uncut(self, int64 item) noexcept nogil
