cimport cython

from solver.kernels.candidates cimport Candidates
from solver.kernels.judge cimport Judge
from solver.kernels.patterns cimport Patterns
from solver.kernels.shapes cimport Cut, whole
from solver.kernels.shop cimport Shop
from solver.kernels.simplex cimport Simplex

@cython.final
cdef class Moves:
    cdef Shop shop
    cdef Judge judge
    cdef Candidates candidates
    cdef Patterns patterns
    cdef Cut* cuts
    cdef whole* bars
    cdef void offer_all(self, whole budget, bint loose) noexcept nogil
    cdef void offer_basis(self, Simplex simplex) noexcept nogil
    cdef void _search_bar(self, whole bar, whole budget, bint loose) noexcept nogil
    cdef whole _anchor(self) noexcept nogil
    cdef bint _offer_alone(self, whole item) noexcept nogil
    cdef void _offer_uncut(self, whole item) noexcept nogil
