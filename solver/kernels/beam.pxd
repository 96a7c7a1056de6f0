cimport cython

from solver.kernels.branching cimport Branching
from solver.kernels.evaluator cimport Evaluator
from solver.kernels.instance_data cimport InstanceData
from solver.kernels.relaxation cimport Relaxation
from solver.kernels.runtime cimport Halt
from solver.kernels.structs cimport Child, State, int64
from solver.kernels.top_k cimport TopK

@cython.final
cdef class BeamSearch:
    cdef InstanceData data
    cdef Evaluator evaluator
    cdef Branching branching
    cdef Relaxation relaxation
    cdef TopK selected
    cdef Halt halt
    cdef State* states
    cdef State* successors
    cdef int64* paths
    cdef int64 state_count, path_size, path_capacity, budget, stop_at, short_run_depth
    cdef double reward, slack_reward
    cdef bint use_lp, must_finish
    cdef State* _new_states(self, int64 width) except NULL
    cdef void _grow_paths(self) except *
    cdef void _start(self) noexcept nogil
    cdef int64 _search(self) noexcept nogil
    cdef void _expand(self, State* state, int64 depth) noexcept nogil
    cdef bint _solve_lp(self, State* state) noexcept nogil
    cdef void _advance(self) noexcept nogil
    cdef int64 _record(self, Child* child) noexcept nogil
    cdef list _runs(self, int64 path)
