cimport cython

from solver.kernels.shapes cimport bits, whole

@cython.final
cdef class Arena:
    cdef list blocks
    cdef void* take(self, size_t count, size_t size) except NULL
    cdef whole* wholes(self, size_t count) except NULL
    cdef double* doubles(self, size_t count) except NULL

@cython.final
cdef class Halt:
    cdef public bint raised

@cython.final
cdef class Dice:
    cdef bits state
    cdef bits roll(self) noexcept nogil
    cdef whole below(self, whole limit) noexcept nogil
    cdef double share(self) noexcept nogil
    cdef void shuffle(self, whole* values, whole count) noexcept nogil
