cimport cython

from solver.kernels.instance_data cimport InstanceData
from solver.kernels.pricing cimport Pricing
from solver.kernels.relaxation cimport Relaxation
from solver.kernels.runtime cimport Halt
from solver.kernels.structs cimport Child, int64

@cython.final
cdef class Generation:
    cdef InstanceData data
    cdef Relaxation master
    cdef readonly Pricing pricing
    cdef Halt halt
    cdef double cost_step, tailing_off
    cdef readonly double value
    cdef readonly int64 rounds, patterns
    cdef bint converge(self, int64* left, double cutoff, int64 rounds) noexcept nogil
    cdef bint _close_enough(self) noexcept nogil
    cdef bint _optimise(self) noexcept nogil
