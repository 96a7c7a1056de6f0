ctypedef long long whole
ctypedef unsigned long long bits

cdef struct Item:
    whole weight, need, extra, stack, material
    double length, forfeit
    bint scarce
    bits mark

cdef struct Bar:
    whole capacity, min_offcut, count, material  # a count of -1 is as many as needed
    double cost
    bits mark

cdef struct Stack:
    bint carried, pinned

cdef struct Cut:
    whole item, count

# What a sequence of steps adds up to. The search ranks it by outlook + merit, lowest first.
cdef struct Tally:
    double cost, uncut, forfeits
    double outlook  # cost and forfeits so far, plus the priced remainder: a lower bound
    double merit    # the heuristic part of the rank
    double flaws    # breaks ties between complete routes
    whole setups, unfinished, material, trail
    bits mark       # a hash of what is left

cdef struct State:
    Tally tally
    whole* left  # pieces by item, then bars by bar

cdef struct Move:
    Tally tally  # after the move
    double rank
    State* parent
    whole bar, repeat, size  # a bar of -1 leaves the pieces uncut
    Cut* cuts
