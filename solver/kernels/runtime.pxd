cimport cython

from solver.kernels.structs cimport int64, uint64

cdef struct Header:  # before each array of an arena
    Header* earlier
    void* padding  # keeps the array aligned as `calloc` aligns

@cython.final
cdef class Arena:
    cdef Header* last
    cdef void* take(self, size_t count, size_t size) except NULL
    cdef int64* ints(self, size_t count) except NULL
    cdef double* doubles(self, size_t count) except NULL

@cython.final
cdef class Halt:
    cdef public bint raised

@cython.final
cdef class Rng:
    cdef uint64 state
    cdef uint64 draw(self) noexcept nogil
    cdef int64 below(self, int64 end) noexcept nogil
    cdef double uniform(self) noexcept nogil
    cdef void shuffle(self, int64* values, int64 count) noexcept nogil
