cimport cython

from solver.kernels.candidates cimport Candidates, Chunk
from solver.kernels.evaluator cimport Evaluator
from solver.kernels.instance_data cimport InstanceData
from solver.kernels.structs cimport Entry, int64

cdef struct PartialPattern:
    int64 size, space, pieces_left, free  # `free` counts places for stacks
    double value, score

@cython.final
cdef class PatternEnumerator:
    cdef InstanceData data
    cdef Evaluator evaluator
    cdef Candidates candidates
    cdef Entry* cuts
    cdef Chunk* finishers
    cdef int64* fillers
    cdef int64* most
    cdef int64* fed
    cdef int64 bar, repeat, finisher_count, open_finishers, filler_count, open_fillers
    cdef double base, least_value, top_reward
    cdef bint max_repeat
    cdef int64 finishing(self, int64 bar, int64 repeat, int64 budget) noexcept nogil
    cdef int64 non_finishing(self, int64 bar, int64 repeat, bint max_repeat, int64 budget) noexcept nogil
    cdef PartialPattern _begin(self, int64 bar, int64 repeat) noexcept nogil
    cdef int64 _add_finishers(self, PartialPattern* pattern, int64 first, int64 budget) noexcept nogil
    cdef int64 _add_fillers(self, PartialPattern* pattern, int64 first, int64 budget) noexcept nogil
    cdef void _add_last(self, PartialPattern* pattern) noexcept nogil
    cdef int64 _opens(self, int64 item) noexcept nogil
    cdef PartialPattern _with(self, PartialPattern* pattern, int64 item, int64 count, int64 opens) noexcept nogil
    cdef bint _promising(self, double value, double score) noexcept nogil
    cdef bint _fillable(self, PartialPattern* pattern, double reward) noexcept nogil
    cdef void _offer(self, int64 size) noexcept nogil
