ctypedef long long int64
ctypedef unsigned long long uint64

cdef struct ItemData:
    int64 weight, demand, max_surplus, stack, material
    int64 shape, excess_alone  # the shape is -1 in a material without mitres
    double loss, penalty  # for a piece left uncut: its length, by urgency; and what it costs
    bint may_run_out  # it fits only on counted bars
    uint64 hash  # random; a state's hash is the sum over the pieces and counted bars it has used

cdef struct BarData:
    int64 capacity, count, material  # a count of -1 is as many as needed
    int64 rest_loss, min_offcut  # of what the weights leave: what is no rest, and the least kept
    double cost
    uint64 hash

cdef struct StackData:
    bint carried, kept_open
    int64 level

# A nonzero of a pattern's column.
cdef struct Entry:
    int64 item, count

cdef struct KnapsackItem:
    int64 item, weight, most, stack
    double profit, ratio
    int64 lightest  # this and the next: over this item and those after it
    double max_profit

# What a partial solution adds up to. The search ranks it by bound + heuristic, lowest first.
cdef struct Totals:
    double cost, uncut, penalties
    double bound  # cost and penalties so far, plus the dual value of what is left
    double heuristic  # charges less rewards
    double offcuts  # the sum of their squares, where they come first
    double tie_break  # decides between solutions of equal cost and setups
    int64 setups, unfinished, material, path
    uint64 hash

cdef struct State:
    Totals totals
    int64* left  # pieces by item, then bars by bar

# A state with one more pattern run.
cdef struct Child:
    Totals totals
    double rank
    State* parent
    int64 bar, repeat, size  # a bar of -1 leaves the pieces uncut
    Entry* cuts
