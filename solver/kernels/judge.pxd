cimport cython

from solver.kernels.shapes cimport Cut, Move, State, Tally, whole
from solver.kernels.shop cimport Shop
from solver.kernels.shortlist cimport Shortlist

cdef struct Place:
    bint open
    whole waiting  # unfinished items of the stack
    whole fed, finished  # by the move being judged

@cython.final
cdef class Judge:
    cdef Shop shop
    cdef Shortlist children
    cdef State* state
    cdef Place* places
    cdef double* prices
    cdef double* credits
    cdef double* bonuses
    cdef Move* trial
    cdef Move* best
    cdef bint solved
    cdef whole free, unopened, pinned_open, waiting_stacks, waiting_weight, max_setups
    cdef double ceiling, setup_cost, granule, opening, changing, tidiness
    cdef double urgency, trust, volume, convexity, evenness, noise
    cdef void weigh(self, double reward) noexcept nogil
    cdef void stand(self, State* state) noexcept nogil
    cdef double slack(self) noexcept nogil
    cdef void offer(self, whole bar, whole repeat, Cut* cuts, whole size, double trust) noexcept nogil
    cdef whole _move_stacks(self, Move* move) noexcept nogil
    cdef void _take_bars(self, Move* move) noexcept nogil
    cdef void _keep_if_best(self, Move* move) noexcept nogil
