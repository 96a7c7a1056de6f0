cimport cython

from solver.kernels.runtime cimport Arena
from solver.kernels.structs cimport Entry, int64, uint64

cdef struct EndData:
    int64 width, lean
    int64 share  # of the gap beside it, which its piece's weight already holds
    int64 margin  # the excess where it comes first or last on a bar
    uint64 hash

cdef struct ShapeData:
    int64 ways, exact_states, worst  # no joint or margin of its material exceeds `worst`
    EndData left[4]
    EndData right[4]
    uint64 hash

# `check` is the key xor the value, so a slot that two threads wrote at once matches no key.
cdef struct Slot:
    uint64 check
    int64 value

# A bar that is being laid. The pieces still to come are (shape, count), sorted by shape.
cdef struct Walk:
    Entry* pieces
    int64 size, excess
    EndData* end
    Entry* laid  # (shape, way) for each piece, or NULL where only the excess is wanted

cdef int64 joint(EndData* before, EndData* after) noexcept nogil
cdef copy_end(EndData* target, source, uint64 hash)

@cython.final
cdef class Nester:
    cdef Arena arena
    cdef ShapeData* shapes
    cdef Slot* slots
    cdef int64 excess(self, Entry* pieces, int64 size) noexcept nogil
    cdef bint is_exact(self, Entry* pieces, int64 size) noexcept nogil
    cdef uint64 _hash(self, Entry* pieces, int64 size) noexcept nogil
    cdef int64 _recall(self, uint64 key) noexcept nogil
    cdef void _remember(self, uint64 key, int64 value) noexcept nogil
    cdef int64 _least(self, Entry* pieces, int64 size, uint64 left, EndData* end) noexcept nogil
    cdef int64 _least_from(self, Entry* pieces, int64 size, uint64 left, EndData* end, int64 at, int64 way, int64 cutoff) noexcept nogil
    cdef void _lay_greedily(self, Walk* walk) noexcept nogil
    cdef void _lay_run(self, Walk* walk, int64 at) noexcept nogil
    cdef void _lay_exactly(self, Walk* walk) noexcept nogil
    cdef int64 _best_way(self, EndData* end, int64 shape) noexcept nogil
    cdef void _lay(self, Walk* walk, int64 at, int64 way) noexcept nogil
