cimport cython

from solver.kernels.structs cimport Child, int64, uint64

@cython.final
cdef class TopK:
    cdef Child** heap
    cdef uint64* hashes
    cdef double* ranks
    cdef int64 size, capacity, mask
    cdef uint64 epoch
    cdef double threshold
    cdef void clear(self, double threshold) noexcept nogil
    cdef void offer(self, Child* child) noexcept nogil
    cdef void sort(self) noexcept nogil
    cdef bint superseded(self, Child* child) noexcept nogil
    cdef void _sift_down(self, int64 size) noexcept nogil

cdef void copy_child(Child* target, Child* source) noexcept nogil
