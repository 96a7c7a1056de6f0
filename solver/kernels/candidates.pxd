cimport cython

from solver.kernels.judge cimport Judge
from solver.kernels.shapes cimport whole
from solver.kernels.shop cimport Shop

# Some pieces of one item, as they might lie on a bar.
cdef struct Chunk:
    whole item, count, weight
    double worth, gain  # priced; and with the heuristic terms
    double top_worth, top_gain  # of this chunk and the lighter ones

@cython.final
cdef class Candidates:
    cdef Shop shop
    cdef Judge judge
    cdef whole* items
    cdef whole* direct
    cdef whole* repeats
    cdef whole* seen
    cdef Chunk* all_chunks
    cdef Chunk* chunks
    cdef whole item_count, open_count, direct_count, repeat_count, all_chunk_count, chunk_count
    cdef whole lightest
    cdef double worth_rate, gain_rate
    cdef void gather(self, whole bar) noexcept nogil
    cdef whole heaviest_within(self, whole room) noexcept nogil
    cdef void _list_items(self, whole bar, bint open) noexcept nogil
    cdef void _list_chunks(self, whole bar) noexcept nogil
    cdef void _list_repeats(self, whole bar) noexcept nogil
    cdef void _add_repeat(self, whole repeat) noexcept nogil
    cdef whole most(self, whole item, whole capacity) noexcept nogil

cdef int by_weight(const void* one, const void* other) noexcept nogil
