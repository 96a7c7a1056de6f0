cimport cython

from solver.kernels.instance_data cimport InstanceData
from solver.kernels.structs cimport Child, int64

@cython.final
cdef class Remainder:
    cdef InstanceData data
    cdef int64* left  # pieces by item, then bars by bar
    cdef int64* unfinished  # items, by stack
    cdef int64* begun  # above 0 for a stack that is carried or has been fed
    cdef int64 items_left, stacks_left, free
    cdef void cut(self, Child* run, int64 sign) noexcept nogil
    cdef bint opens(self, Child* run, int64 size, int64 stack) noexcept nogil
    cdef bint limit_binds(self) noexcept nogil
