"""The methods' tuning values. The kernels keep theirs as constants, at the top of each file.

Costs are in units of the highest bar cost. A change here may change the plan that a seed gives.
"""

from dataclasses import dataclass
from math import inf

Range = tuple[float, float]


@dataclass(frozen=True)
class Ramp:
    """A whole number that grows with a count, up to a cap."""

    start: int
    slope: float
    cap: float = inf

    def at(self, count: int) -> int:
        return int(min(self.cap, self.start + self.slope * count))


@dataclass(frozen=True)
class ModelParams:
    penalty: float = 20.0  # for the shortest piece left uncut: it must exceed what cutting costs
    least_penalty_share: float = 0.1  # so that tiny pieces are still worth a bar
    shortest_a_bar: int = 100  # "shortest" is at least a bar over this, which caps the penalties
    max_listed_sums: int = 4_000_000  # past this work, a bound is rounded only to the costs' gcd
    max_one_stack_pairs: int = 200_000  # past so many items x bars, no bound for a single stack


@dataclass(frozen=True)
class StockParams:
    """Many stock lines. More of them in an instance give a wider choice, in a slower search."""

    max_as_given: int = 400  # lines of a material that are planned on as they are, unless
    listed_in_all: int = 25_000  # the lines that serve every material come to more than this
    least_listed: int = 16  # that is then shared by the materials, with each getting at least this
    max_listed: int = 100  # and at most this
    band_share: float = 0.4  # of a shortlist, for bars of every length
    spare_room: float = 1.5  # the best buys hold the pieces so many times, since some go to waste
    length_steps: int = 3  # they are chosen for the longest piece, and for so many shorter ones
    lots_tried: int = 4  # the cheapest, for one that has all the bars of a run
    rate_rankings: int = 8  # for different kerfs and trims: a tighter bound, a slower start


@dataclass(frozen=True)
class NestingParams:
    # The states of the dynamic program that arranges one bar: a closer fit, in a slower search.
    exact_states: int = 512
    exact_states_many_shapes: int = 32  # where few bars are alike, so that little is remembered
    few_shapes: int = 8  # in a material
    excess_reward: Range = (0.5, 2)  # long runs, against bars that end in square cuts
    remembered_bars: int = 4096  # whole arrangements, for building plans


@dataclass(frozen=True)
class UrgencyParams:
    joined_blocks: int = 4  # at most so many are planned as one,
    joined_items: int = 128  # with at most so many items,
    joined_items_no_limit: int = 24  # or so many where that can only save stacks
    # Where stock runs short, what a level counts for over the next, and the first over the last.
    loss_factor: float = 1e6  # in choosing between solutions: high enough to decide
    max_loss_factor: float = 1e250
    penalty_factor: float = 4  # in bounds and linear programs: low enough to compute with
    max_penalty_factor: float = 1e3
    # The share of its dual that a less urgent piece loses in a ranking.
    filler_charge: Range = (0.001, 0.1)  # urgent work done sooner, against closer fits
    initial_filler_charge: float = 0.002
    short_filler_charge: Range = (0.3, 1)  # with stock short, it must not displace urgent pieces


@dataclass(frozen=True)
class DriverParams:
    program_time_factor: float = 4  # of the time, a program gets its block's share of lines x this
    max_program_time: float = 0.4  # but no more than this share, or the search would starve
    proven_time: float = 0.3  # of its share of the time, for a block whose cost is proven
    report_seconds: float = 0.05  # between reports: fresher plans against time for the search
    early_report_share: float = 0.25  # or this share of the time so far, while that is less
    silent_report_seconds: float = 1.0  # the same where nobody listens
    report_pause_factor: float = 9  # at least this many times what the last report took


@dataclass(frozen=True)
class BestPlanParams:
    cost_chance: float = 0.6  # of working on an unproven cost, not on setups or stacks
    cost_chance_no_limit: float = 0.85  # the same with no stack limit
    offcuts_chance: float = 0.6  # otherwise, of working on offcuts, where they are preferred
    lower_peak_chance: float = 0.05  # otherwise, of working on stacks, not on setups
    lower_peak_chance_no_limit: float = 0.6  # there, for a block that sets the plan's peak
    jump_chance: float = 0.3  # there, of trying any lower peak, not just the next
    high_peak: int = 10  # above it always, and by these factors:
    high_peak_jump: Range = (0.45, 0.95)
    peak_time: float = 5  # times its share, for a block that sets a high peak
    # Iterations without a gain that end a block, by its items squared: quality against waiting.
    patience: Ramp = Ramp(200, 16)
    patience_at_bound: Ramp = Ramp(100, 6)
    patience_at_proof: Ramp = Ramp(10, 1 / 2)  # only the rests can still be gathered better


@dataclass(frozen=True)
class PortfolioParams:
    """Work is counted in iterations of the neighbourhood search, where no clock is to decide."""

    iteration_seconds: float = 0.001
    # The time for dives, times what the neighbourhood search has spent on the cost:
    roomy_dive_time: float = 3  # with room to follow the program, they are much the better,
    tight_dive_time: float = 0.15  # but without it, the beam search is
    least_roomy_limit: int = 10
    most_success: int = 4  # each gain by a dive adds as much again, up to this many times
    setup_cost_dives: float = 0.1  # they take no account of setups
    dive_work_items: int = 16  # a dive is reckoned as one iteration, and the square of items / this
    roomy_limit: float = 1.6  # times the root of its stacks, for a first dive where there is none,
    mostly_distinct: float = 0.7  # unless it has fewer lengths than this share of them
    tight_limit: int = 4  # that a large block's search also tries where there is more room,
    tight_chance: Range = (0.3, 0.8)  # this often, and while the cheapest solution keeps to it
    sparse_time: float = 1  # of what a program may take, for a large master that is then rounded,
    sparse_time_under_limit: float = 0.3  # and for one that can only raise the bound
    proof_time: float = 0.3  # times all that the others have spent,
    proof_advance: float = 8  # and so many iterations on top, which settle most small blocks


@dataclass(frozen=True)
class DivingParams:
    """What each dive draws its `DiveParams` from, and where it is used."""

    nodes: Ramp = Ramp(30, 2)  # by items: more backtracking, against more fresh starts
    discrepancies: tuple[int, ...] = (0, 0, 1, 2)
    noise: Range = (0.05, 0.6)
    long_first: Range = (0, 1.5)
    stack_charge: Range = (0.05, 1)
    max_items: int = 3000  # a larger block could not be sequenced afterwards
    part_items: int = 160  # of a material too large for a dense master, that one dive cuts anew
    wasteful_share: float = 0.6  # of that part's runs; the others are drawn at random


@dataclass(frozen=True)
class ProofParams:
    # The exhaustive search's nodes for one question: more proofs, against a later end.
    first_nodes: int = 20_000
    nodes_factor: int = 3  # from one try to the next
    most_cost_nodes: int = 40_000_000
    most_setups_nodes: int = 1_000_000
    nodes_an_iteration: int = 10_000  # where no clock is to decide
    # The integer master.
    tries_before_master: int = 4  # of the exhaustive search, which needs no PuLP loaded
    master_items: int = 150  # a program with more rows,
    master_patterns: int = 4000  # or more columns, is seldom solved in time
    listing_nodes: int = 2_000_000  # to list the columns
    master_nodes: int = 2000
    master_time: float = 0.6  # of what a program may take
    master_work: float = 60  # in iterations, where no clock is to decide
    most_cost_steps: int = 10**6  # in a bar's cost; a finer step would drown in HiGHS's tolerances


@dataclass(frozen=True)
class ParetoParams:
    extra_stacks: int = 2  # limits tried above the cheapest solution's peak, for fewer setups
    least_drawn_limit: float = 1.3  # above 1, so that one stack, with little to find, is rare
    full_limit_chance: float = 0.2  # of using all the room, until a cost is proven
    cost_chance: float = 0.4  # of working on an unproven cost
    cheapest_chance: float = 0.6  # that included, of working on a limit's cheapest solution
    patience: Ramp = Ramp(300, 20)  # as for the best plan
    max_plans: int = 12  # for each peak: a finer front, against the time to check the plans
    max_steps: int = 4000  # in those plans together, so that a large job gets fewer


@dataclass(frozen=True)
class LnsParams:
    # The chance of a restart, against repairing a segment. On top of it comes a chance that is 1
    # at first and has halved after `restart_decay` iterations.
    cost_restart_chance: float = 0.35  # when working on the cost
    setups_restart_chance: float = 0.15  # when working on setups
    cheap_restart_items: int = 20  # past this, restarts are slow and those two fall by the square
    restart_decay: int = 5
    large_restart_chance: float = 0.3  # for a large block, whatever it works on
    large_restart_decay: int = 4
    aggregate_chance: float = 0.6  # of restarting a large block as its few lengths, if it has few
    # A segment. More of each gives more to gain, in a slower repair.
    segment_runs: Range = (5, 30)  # its length
    max_spare_bars: int = 16  # kinds of bar that it does not use yet
    max_uncut_items: int = 24  # that it may take on
    # The most that a beam's width is drawn as: better solutions against more iterations.
    restart_width: Ramp = Ramp(4, 1 / 2, 128)  # by iterations
    stalled_width: Ramp = Ramp(0, 1 / 8, 512)  # on top, by iterations without a gain
    repair_width: Ramp = Ramp(2, 1, 48)  # by iterations
    uncapped_width: int = 8  # for a restart that has no cost to beat
    aggregate_width: int = 32  # for a restart on a large block's few lengths
    # Cut-offs on cost: tighter ones prune more, and more often leave nothing.
    strict_chance: float = 0.7  # of asking for a lower cost, where a tie would also do
    optimistic_chance: float = 0.5  # of asking a restart to close most of the gap to the bound
    optimistic_gap_divisor: int = 4  # the gap is then to shrink by this factor
    max_cost_factor: int = 2  # fewer setups are of no use at more than this times the cost
    assumed_slack: float = 0.03  # for each item, to scale rewards by where there is no cut-off
    # A linear program at each state: better duals, but slow, and of little use if lengths mix well.
    max_lp_rows: int = 128  # its simplex is dense, so a pivot costs the square of this
    lp_chance: float = 0.05  # of using it, but for the next two cases
    cost_lp_chance: float = 0.5  # when working on the cost of a block that is not large
    weak_bound_lp_chance: float = 0.9  # where the length bound is weak, or there is no cut-off
    weak_bound_ratio: float = 1.005  # it is weak if the cost exceeds this times it, plus a bar
    cost_lp_narrowing: int = 2  # where it is not, the width is divided by this to pay for the LP
    setups_lp_narrowing: int = 8  # the same when working on setups
    least_lp_width: int = 2  # but to no less
    dives: int = 3  # in so many first iterations, a restart with the LP only follows it
    resequence_above: int = 2  # a new solution with a higher peak is sequenced again
    resequence_width: int = 16  # narrow, to be quick rather than exact
    large_resequencing: tuple[int, int] = (1, 3)  # the width and the tries for a large block


@dataclass(frozen=True)
class SamplingParams:
    """What each beam search draws its `BeamParams` from. That class says what they mean."""

    width_spread: float = 8  # the widest over the narrowest
    filter_width: Ramp = Ramp(2, 1 / 2)  # by width
    budget: Range = (200, 4000)  # better patterns against more searches
    least_reward: float = 1e-5  # keeps the terms that scale with the reward from vanishing
    setup_reward: Range = (0.3, 1.5)  # times the setup cost
    any_cost_reward: Range = (0.05, 5)  # on top, when setups are to fall at any cost
    cost_slack_reward: Range = (0.02, 3)  # low: waste is not to be spent on finishing items
    setups_slack_reward: Range = (0.7, 30)  # high: that is what saves setups
    lp_reward: Range = (0.05, 6)  # following the LP, against finishing items
    cost_lp_reward_factor: float = 10  # cost falls by following the LP, not by searching beside it
    cost_lp_budget_divisor: float = 8  # for the same reason
    short_runs_chance: float = 0.4  # more ways to pair pieces, against more setups
    long_first_chance: float = 0.3  # of having the next at all, in a search without the LP
    long_first: Range = (0.003, 0.2)  # waste early, against long pieces left over late
    stack_charge: Range = (0, 0.8)  # free places later, against a wider choice at once
    length_reward: Range = (0, 2.2)  # long runs, against runs that finish many items
    long_reward: Range = (0, 0.5)  # like `long_first`, but in step with the reward
    noise: Range = (0, 0.4)  # variety between searches, against a true ranking
    dive_width: int = 2  # a dive has a narrow beam
    dive_budget: int = 8  # and hardly any patterns of its own
    dive_lp_reward: float = 1000.0  # outweighs every other reward


@dataclass(frozen=True)
class HorizonParams:
    """The rolling horizon. Most fields give the `BeamParams` field of that name."""

    max_items: int = 128  # planned in one beam search; a block with more is large
    overlap: float = 0.75  # of a horizon, left unfinished for the next: more choice, more searches
    initial_items: int = 64  # in the first solution's horizon, which has to be quick
    initial_reward: float = 0.01  # with the setup cost on top, as for `reward`
    initial_long_first: float = 0.03  # see `long_first` among the sampled ones
    # Later passes start from these, and grow with their number: better passes against more.
    reward: float = 0.015
    long_first: float = 0.005
    long_first_over_half: float = 0.07  # where a piece takes over half a bar
    items: Ramp = Ramp(96, 8, 256)
    width: Ramp = Ramp(2, 1, 64)
    filter_width: Ramp = Ramp(2, 1 / 3)  # by width
    budget: Ramp = Ramp(0, 400, 8000)  # by width
    # How far a pass strays from the best one so far: exploring, against refining.
    flip_pairing_chance: float = 0.25  # of switching the queue between pairing and shuffled
    reward_factor: Range = (0.4, 2)
    long_first_factor: Range = (0.4, 2.5)
    long_first_limits: Range = (0.001, 0.3)
    stack_charge: Range = (0.2, 1.2)  # this and the next are drawn anew
    length_reward: Range = (0.1, 0.8)


@dataclass(frozen=True)
class Thoroughness:
    pricing_nodes: int  # to show that no pattern is left: a tighter bound, against a slower round
    tailing_off: float  # it ends this share of the way from the bound to the next whole cost


@dataclass(frozen=True)
class ColumnParams:
    root: Thoroughness = Thoroughness(200_000, 0.1)
    dive: Thoroughness = Thoroughness(4000, 0.3)
    root_rounds: int = 300  # for the integrated method's bound: its strength against search time
    rounds_a_report: int = 6  # so that the bound is seen to rise
    max_dense_rows: int = 400  # the kernels' simplex takes about the cube of this
    length_classes: int = 200  # more lengths are first rounded down into so many: quick, but weak
    max_rounded_rows: int = 500  # with the counted bars, which cannot be rounded
    max_bars: int = 400  # kinds that one round of pricing takes, since it cannot be stopped
    max_sparse_rows: int = 2000  # up to so many, a master in PuLP follows the rounded one,
    sparse_rounds: int = 60  # for at most so many rounds


@dataclass(frozen=True)
class PracticeParams:
    bars_tried: int = 4  # stock lines for each bar, by length and by price: cost against time
    iterations: int = 500  # of the two-stage method: a fair plan, against the wait for it


@dataclass(frozen=True)
class TwoStageParams:
    max_items: int = 2000  # of one material; the refusal states this number
    cutting_time: float = 0.85  # of the time, before sequencing
    column_time: float = 0.6  # of a material's time, before the integer program
    dive_time: float = 0.6  # of what is then left, for the pieces that rounding down leaves
    sequencing_time: float = 0.9  # of what is then left; the rest is for the check
    rounds_an_iteration: int = 20  # `iterations` stands in for the clock by these two
    sequencing_width: int = 4096


@dataclass(frozen=True)
class ProgramProgressParams:
    rounds_a_status: int = 5  # of column generation; above 1, to tell when it has converged


@dataclass(frozen=True)
class MilpParams:
    max_items: int = 128  # of a block: what one beam search takes
    # Shares of the time that a block has left, at most.
    column_time: float = 0.15  # for the bound on cost
    start_time: float = 0.5  # for the beam searches before the first program
    whole_time: float = 0.6  # for the program over all patterns
    segment_time: float = 0.3  # for one program on a segment
    column_rounds: int = 200  # for the bound, where no clock binds
    patience: Ramp = Ramp(10, 4)  # programs without a gain that end a block, by its items
    # Beam searches give the start, and columns.
    start_patience: Ramp = Ramp(0, 8)  # without a gain that end the start, by items
    searches_between: int = 16  # two programs, which gives each kind about half of the time
    restart_decay: int = 3  # the chance of searching the whole block has halved after so many
    beam_runs: Range = (2.5, 16)  # the length of a segment
    beam_width: int = 16  # the most that is drawn
    beam_lp_chance: float = 0.5  # of a linear program at each state
    stacks_a_setup: int = 2  # a further pattern costs its position and about so many open stacks,
    setup_factor: Range = (0.6, 1.5)  # times this, for variety
    beam_reward: Range = (0.02, 1.5)  # for finishing an item, times that cost
    spare_setups: float = 0.5  # in the cut-off: a dearer solution may have fewer open stacks
    pool_runs: int = 2000  # the latest runs found, which each master starts from
    # The program. More of each gives more to gain, in fewer programs.
    whole_placements: int = 400  # patterns x positions, for the one over all patterns
    whole_nodes: int = 2000
    segment_nodes: int = 50
    own_patterns_chance: float = 0.25  # of choosing only a segment's repeats and sequence anew
    own_patterns_runs: Range = (4, 10)  # that segment's length
    pinned_chance: float = 0.1  # otherwise, of many columns that each have one repeat and place
    pinned_chance_surplus: float = 0.7  # with surplus allowed, many more of them fit together
    pinned_runs: Range = (3, 12)
    pinned_columns: int = 100
    free_runs: Range = (2, 5.5)  # otherwise a few columns may have any repeat and place
    new_patterns: int = 16  # of those, beside the segment's own
    spare_chance: float = 0.2  # of a position more than that segment has
    # A neighbour's rank is a draw from 0 to 1, and these on top.
    neighbour_waste: float = 10  # for a whole bar's length more of rest
    neighbour_stack: float = 0.5  # for an item more
    neighbour_items: int = 24  # tried on each pattern
    # Pricing: better columns, against time.
    pricing_rounds: int = 8
    priced_bars: int = 2  # kinds, in a round
    priced_repeats: int = 24  # for each of them
    priced_counts: int = 16  # of an item on a bar, beside those that finish it
    priced_limit: int = 5  # a higher stack limit is left out of the table, and checked afterwards
    pricing_cells: int = 1000  # a bar's length is divided into about so many
    first_limit_time: float = 0.4  # of a trade-off's time, for the job's own limit


@dataclass(frozen=True)
class SequencingParams:
    width_factor: int = 4  # after a search that proved nothing: fewer tries, against overshooting
    max_width: int = 2**20
    max_stacks: int = 3000  # a component with more is not searched: its bit sets grow by the square


MODEL, DRIVER, BEST_PLAN, PARETO = ModelParams(), DriverParams(), BestPlanParams(), ParetoParams()
LNS, SAMPLING, HORIZON, COLUMNS = LnsParams(), SamplingParams(), HorizonParams(), ColumnParams()
NESTING, URGENCY, STOCK = NestingParams(), UrgencyParams(), StockParams()
PRACTICE = PracticeParams()
PROGRAM_PROGRESS = ProgramProgressParams()
PORTFOLIO, DIVE, PROOF = PortfolioParams(), DivingParams(), ProofParams()
TWO_STAGE, MILP, SEQUENCING = TwoStageParams(), MilpParams(), SequencingParams()
