cimport cython

from solver.kernels.candidates cimport Candidates, Chunk
from solver.kernels.judge cimport Judge
from solver.kernels.shapes cimport Cut, whole
from solver.kernels.shop cimport Shop

# A pattern under construction.
cdef struct Draft:
    whole size, room, slots, free
    double worth, gain

@cython.final
cdef class Patterns:
    cdef Shop shop
    cdef Judge judge
    cdef Candidates candidates
    cdef Cut* cuts
    cdef Chunk* finishers
    cdef whole* partials
    cdef whole* most
    cdef whole* held
    cdef whole bar, repeat, finisher_count, open_finishers, partial_count, open_partials
    cdef double base, least_worth, top_bonus
    cdef bint stretch
    cdef whole finishing(self, whole bar, whole repeat, whole budget) noexcept nogil
    cdef whole unfinishing(self, whole bar, whole repeat, bint stretch, whole budget) noexcept nogil
    cdef Draft _begin(self, whole bar, whole repeat) noexcept nogil
    cdef whole _finish(self, Draft* draft, whole first, whole budget) noexcept nogil
    cdef whole _fill(self, Draft* draft, whole first, whole budget) noexcept nogil
    cdef void _close_gap(self, Draft* draft) noexcept nogil
    cdef whole _opens(self, whole item) noexcept nogil
    cdef Draft _with(self, Draft* draft, whole item, whole count, whole opens) noexcept nogil
    cdef bint _promising(self, double worth, double gain) noexcept nogil
    cdef bint _fillable(self, Draft* draft, double bonus) noexcept nogil
    cdef void _offer(self, whole size) noexcept nogil
