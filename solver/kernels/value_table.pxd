cimport cython

from solver.kernels.instance_data cimport InstanceData
from solver.kernels.structs cimport KnapsackItem, int64

@cython.final
cdef class ValueTable:
    cdef InstanceData data
    cdef int64 cell, width
    cdef double per_length
    cdef double* values
    cdef void fill(self, KnapsackItem* items, int64 count) noexcept nogil
    cdef void _add(self, double* row, double* before, int64 cells, double profit) noexcept nogil
