cimport cython

from solver.kernels.runtime cimport Arena, Rng
from solver.kernels.structs cimport BarData, Entry, ItemData, StackData, int64

@cython.final
cdef class InstanceData:
    cdef Arena arena
    cdef Rng rng
    cdef list item_ids, bar_ids
    cdef int64 item_count, bar_count, stack_count, limit, max_pieces, longest
    cdef ItemData* items
    cdef BarData* bars
    cdef StackData* stacks
    cdef int64* start
    cdef Entry* new_cuts(self, size_t count) except NULL
    cdef list to_cuts(self, Entry* cuts, int64 size)
