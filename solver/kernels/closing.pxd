cimport cython

from solver.kernels.runtime cimport Arena, Halt
from solver.kernels.structs cimport int64, uint64

cdef struct Node:
    int parent, stack, next  # `next` links the nodes of one bucket

@cython.final
cdef class ClosingSearch:
    cdef Arena arena
    cdef Halt halt
    cdef int64 stacks, words, limit, width, capacity, node_count, mask
    cdef uint64* neighbours
    cdef uint64* opened
    cdef uint64* new_stacks
    cdef Node* nodes
    cdef int* table
    cdef int* buckets
    cdef int64* sizes
    cdef int64* choices
    cdef int64* closes
    cdef public bint complete
    cdef uint64* _new_sets(self, int64 count) except NULL
    cdef int64 _search(self) noexcept nogil
    cdef int64 _expand(self, int64 node, int64 closed, int64 open_count) noexcept nogil
    cdef int64 _list_choices(self, int64 node, int64 open_count) noexcept nogil
    cdef int64 _closes_with(self, int64 choice, int64 count) noexcept nogil
    cdef int64 _add(self, int64 parent, int64 stack, int64 closed, int64 open_count) noexcept nogil

cdef int64 count_bits(uint64 word) noexcept nogil
