cimport cython

from solver.kernels.nester cimport Nester
from solver.kernels.runtime cimport Arena, Rng
from solver.kernels.structs cimport BarData, Child, Entry, ItemData, StackData, int64

cdef enum Fit:
    FITS
    TOO_LONG
    UNSURE  # no arrangement that fits was found, but there may be one

@cython.final
cdef class InstanceData:
    cdef Arena arena
    cdef Rng rng
    cdef list item_ids, bar_ids
    cdef int64 item_count, bar_count, stack_count, limit, max_pieces, longest
    cdef int64 most_cuts  # different items on one bar
    cdef Nester nester
    cdef Entry* shapes
    cdef bint mitred, exact_only
    cdef bint urgent, takes_turns
    cdef int64 last_level, waiting_count
    cdef int64* waiting
    cdef ItemData* items
    cdef BarData* bars
    cdef StackData* stacks
    cdef int64* start
    cdef Fit fit(self, int64 bar, Entry* cuts, int64 size) noexcept nogil
    cdef int64 shorten(self, int64 bar, Entry* cuts, int64 size) noexcept nogil
    cdef int64 _count_shapes(self, Entry* cuts, int64 size) noexcept nogil
    cdef Entry* new_cuts(self, size_t count) except NULL
    cdef Child* new_children(self, size_t count) except NULL
    cdef copy_duals(self, duals, double* target)
    cdef tuple to_pattern(self, Child* run)
    cdef tuple to_run(self, Child* run)
    cdef list to_cuts(self, Entry* cuts, int64 size)
