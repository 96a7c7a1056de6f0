cimport cython

from solver.kernels.runtime cimport Arena, Dice
from solver.kernels.shapes cimport Bar, Cut, Item, Stack, whole

@cython.final
cdef class Shop:
    cdef Arena arena
    cdef Dice dice
    cdef list item_ids, bar_ids
    cdef whole item_count, bar_count, stack_count, limit, max_pieces, longest
    cdef Item* items
    cdef Bar* bars
    cdef Stack* stacks
    cdef whole* start
    cdef Cut* new_cuts(self, size_t patterns) except NULL
    cdef list named(self, Cut* cuts, whole size)
