cimport cython

from solver.kernels.runtime cimport Arena, Halt
from solver.kernels.shapes cimport bits, whole

cdef struct Node:
    int parent, stack, next  # `next` links the nodes of one bucket

@cython.final
cdef class Closing:
    cdef Arena arena
    cdef Halt halt
    cdef whole stacks, words, limit, width, capacity, node_count, mask
    cdef bits* neighbours
    cdef bits* opened
    cdef bits* fresh
    cdef Node* nodes
    cdef int* table
    cdef int* buckets
    cdef whole* sizes
    cdef whole* choices
    cdef whole* closes
    cdef public bint complete
    cdef bits* _new_sets(self, whole count) except NULL
    cdef whole _search(self) noexcept nogil
    cdef whole _expand(self, whole node, whole closed, whole standing) noexcept nogil
    cdef whole _list_choices(self, whole node, whole standing) noexcept nogil
    cdef whole _closes_with(self, whole choice, whole count) noexcept nogil
    cdef whole _add(self, whole parent, whole stack, whole closed, whole standing) noexcept nogil

cdef whole count_bits(bits word) noexcept nogil
