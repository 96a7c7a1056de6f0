cimport cython

from solver.kernels.shapes cimport Move, bits, whole

@cython.final
cdef class Shortlist:
    cdef Move** heap
    cdef bits* marks
    cdef double* ranks
    cdef whole size, capacity, mask
    cdef bits salt
    cdef double threshold
    cdef void clear(self, double threshold) noexcept nogil
    cdef void offer(self, Move* move) noexcept nogil
    cdef void sort(self) noexcept nogil
    cdef bint outdone(self, Move* move) noexcept nogil
    cdef void _sink(self, whole size) noexcept nogil

cdef void copy_move(Move* target, Move* source) noexcept nogil
