cimport cython

from solver.kernels.judge cimport Judge
from solver.kernels.moves cimport Moves
from solver.kernels.relaxation cimport Relaxation
from solver.kernels.runtime cimport Halt
from solver.kernels.shapes cimport Move, State, whole
from solver.kernels.shop cimport Shop
from solver.kernels.shortlist cimport Shortlist

@cython.final
cdef class Beam:
    cdef Shop shop
    cdef Judge judge
    cdef Moves moves
    cdef Relaxation relaxation
    cdef Shortlist shortlist
    cdef Halt halt
    cdef State* states
    cdef State* successors
    cdef whole* trails
    cdef whole state_count, trail_size, trail_room, budget, leftover, loose_levels
    cdef double reward, thrift
    cdef bint relaxed, must_finish
    cdef State* _new_states(self, whole width) except NULL
    cdef void _make_trail_room(self) except *
    cdef void _price_start(self) noexcept nogil
    cdef whole _search(self) noexcept nogil
    cdef void _expand(self, State* state, whole level) noexcept nogil
    cdef bint _reprice(self, State* state) noexcept nogil
    cdef void _advance(self) noexcept nogil
    cdef whole _record(self, Move* move) noexcept nogil
    cdef list _steps(self, whole trail)
