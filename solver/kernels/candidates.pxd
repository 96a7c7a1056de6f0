cimport cython

from solver.kernels.evaluator cimport Evaluator
from solver.kernels.instance_data cimport InstanceData
from solver.kernels.structs cimport int64

# Some pieces of one item, as they might lie on a bar.
cdef struct Chunk:
    int64 item, count, weight
    double value, score  # by the duals; and with the rewards
    double top_value, top_score  # of this chunk and the lighter ones

@cython.final
cdef class Candidates:
    cdef InstanceData data
    cdef Evaluator evaluator
    cdef int64* items
    cdef int64* untabled
    cdef int64* repeats
    cdef int64* seen
    cdef Chunk* all_chunks
    cdef Chunk* chunks
    cdef int64 item_count, open_count, untabled_count, repeat_count, all_chunk_count, chunk_count
    cdef int64 lightest
    cdef double value_rate, score_rate
    cdef void gather(self, int64 bar) noexcept nogil
    cdef int64 _due_first(self, int64 start, int64 end) noexcept nogil
    cdef int64 heaviest_within(self, int64 space) noexcept nogil
    cdef void _list_items(self, int64 bar, bint open) noexcept nogil
    cdef void _list_chunks(self, int64 bar) noexcept nogil
    cdef void _list_repeats(self, int64 bar) noexcept nogil
    cdef void _add_repeat(self, int64 repeat) noexcept nogil
    cdef int64 most(self, int64 item, int64 capacity) noexcept nogil

cdef int by_weight(const void* one, const void* other) noexcept nogil
