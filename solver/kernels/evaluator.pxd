cimport cython

from solver.kernels.instance_data cimport InstanceData
from solver.kernels.structs cimport Child, Entry, State, Totals, int64
from solver.kernels.top_k cimport TopK

cdef struct StackStatus:
    bint open
    int64 unfinished  # items
    int64 fed, finished  # by the child being evaluated

@cython.final
cdef class Evaluator:
    cdef InstanceData data
    cdef TopK children
    cdef State* state
    cdef int64* left
    cdef StackStatus* stacks
    cdef double* duals
    cdef double* piece_rewards
    cdef double* rewards_in_turn
    cdef double* finish_rewards
    cdef Child* trial
    cdef Child* best
    cdef bint solved, offcuts_first
    cdef int64 level, places
    cdef int64 free, unopened, kept_open, unfinished_stacks, unfinished_weight, max_setups
    cdef double cutoff, setup_cost, cost_step, stack_charge, change_charge, tie_charge
    cdef double long_first, lp_reward, length_reward, long_reward, evenness, noise
    cdef double filler_charge, excess_reward
    cdef void set_rewards(self, double reward) noexcept nogil
    cdef void load(self, State* state) noexcept nogil
    cdef void _load_urgency(self) noexcept nogil
    cdef bint is_due(self, int64 item) noexcept nogil
    cdef bint _in_turn(self, Child* child) noexcept nogil
    cdef bint _fits(self, Child* child) noexcept nogil
    cdef double slack(self) noexcept nogil
    cdef double tie_term(self, Totals* totals) noexcept nogil
    cdef void tighten_cutoff(self) noexcept nogil
    cdef void offer(self, int64 bar, int64 repeat, Entry* cuts, int64 size, double lp_reward) noexcept nogil
    cdef int64 _update_stacks(self, Child* child) noexcept nogil
    cdef void _take_bars(self, Child* child) noexcept nogil
    cdef void _keep_if_best(self, Child* child) noexcept nogil
