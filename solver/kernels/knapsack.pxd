cimport cython

from solver.kernels.shapes cimport Cut, whole
from solver.kernels.shop cimport Shop

cdef struct Offer:
    whole item, weight, most, stack
    double price, rate
    whole lightest  # of this offer and those after it
    double dearest

@cython.final
cdef class Knapsack:
    cdef Shop shop
    cdef Offer* offers
    cdef whole* held
    cdef Cut* trial
    cdef Cut* cuts
    cdef whole offer_count, size, nodes_left
    cdef double value, ceiling
    cdef void fill(self, whole bar, double* prices, whole* most, double floor, whole nodes) noexcept nogil
    cdef void _rank(self, whole bar, double* prices, whole* most) noexcept nogil
    cdef void _branch(self, whole first, whole size, whole room, whole slots, whole places, double value) noexcept nogil
