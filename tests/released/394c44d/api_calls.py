"""Uses every name that `solver` exported at 394c44d, as docs/solver.md describes. Exits 0."""

# The calls stay as they were written.
# ruff: noqa: B023, C408, SIM105

import threading
from fractions import Fraction

from solver import (
    MAX_LENGTH,
    MAX_PARTS,
    MAX_QUANTITY,
    Cut,
    Job,
    JobError,
    Method,
    MethodError,
    OpenStack,
    Part,
    Plan,
    PlanError,
    Sequencing,
    Settings,
    SolverError,
    Stack,
    StackBy,
    Step,
    Stock,
    TakenBars,
    Uncut,
    UncutReason,
    Underway,
    Unit,
    check,
    generate,
    place_name,
    sequence,
    solve,
    tradeoff,
)

mm = Unit.MM.nanometres


def raises(kind, call):
    try:
        call()
    except kind as error:
        assert isinstance(error, SolverError)
        assert error.template.format(**error.values) == str(error)
    else:
        raise AssertionError(f"no {kind.__name__}")


# Constants and enumerations. Limits may grow.
assert MAX_PARTS >= 50_000 and MAX_QUANTITY >= 10**6 and MAX_LENGTH >= 10**12
units = (Unit.MM, Unit.CM, Unit.M, Unit.IN, Unit.FT)
assert [u.nanometres for u in units] == [10**6, 10**7, 10**9, 25_400_000, 304_800_000]
assert tuple(map(Unit, ("mm", "cm", "m", "in", "ft"))) == units
assert [*map(StackBy, ("part", "length", "order"))] == [StackBy.PART, StackBy.LENGTH, StackBy.ORDER]
methods = (Method.INTEGRATED, Method.TWO_STAGE, Method.MILP)
assert tuple(map(Method, ("integrated", "two-stage", "milp"))) == methods
reasons = (UncutReason.TOO_LONG, UncutReason.NO_STOCK, UncutReason.STOCK_USED_UP)
assert tuple(map(UncutReason, ("too-long", "no-stock", "stock-used-up"))) == reasons
assert [place_name(0), place_name(1), place_name(place=26)] == ["A", "B", "AA"]

# Every class, by position and by keyword. Settings takes keywords only.
saw = Settings(
    unit=Unit.MM,
    kerf=3 * mm,
    trim_start=10 * mm,
    trim_end=5 * mm,
    max_stacks=2,
    stack_by=StackBy.PART,
    max_pieces=8,
    surplus=Fraction(0),
    setup_cost=Fraction(1),
    min_offcut=500 * mm,
)
rail, post = Part("Rail", 1180 * mm, 10, "Alu", "1"), Part("Post", 2400 * mm, 4, "Alu", "2")
bar = Stock(6000 * mm, 9, Fraction(49, 2), "Alu", False)
job = Job((rail, post), (bar,), saw, Underway())
steps = (Step("Alu", 0, 2, (Cut(0, 5),)), Step("Alu", 0, 2, (Cut(1, 2),)))
for kind, fields in (
    (Part, dict(label="Rail", length=mm, quantity=10, material="Alu", order="1")),
    (Stock, dict(length=mm, count=9, cost=Fraction(49, 2), material="Alu", offcut=True)),
    (TakenBars, dict(stock=0, material="Alu", count=1)),
    (OpenStack, dict(part=0, place=1, pieces=5)),
    (Underway, dict(made=(5,), taken=(TakenBars(0, "Alu", 1),), open_stacks=(OpenStack(0, 1, 5),))),
    (Job, dict(parts=(rail,), stock=(bar,), settings=saw, underway=Underway((1,)))),
    (Cut, dict(part=0, count=5)),
    (Step, dict(material="Alu", stock=0, repeat=2, cuts=(Cut(0, 5),))),
    (Uncut, dict(part=0, quantity=3, reason=UncutReason.TOO_LONG)),
    (Stack, dict(place=0, first=1, last=2, parts=(0,), pieces=10, carried=True)),
    (Plan, dict(job=job, steps=steps, uncut=(), cost_bound=Fraction(98))),
    (Sequencing, dict(order=(1, 0), peak_stacks=2, proven_optimal=True)),
):
    made = kind(*fields.values())
    assert made == kind(**fields), kind
    assert {name: getattr(made, name) for name in fields} == fields, kind
assert Part("a", mm, 1) == Part("a", mm, 1, "", "")
assert Stock(mm) == Stock(mm, None, None, None, False)
assert Settings() == Settings(
    unit=Unit.MM,
    kerf=0,
    trim_start=0,
    trim_end=0,
    max_stacks=None,
    stack_by=StackBy.PART,
    max_pieces=None,
    surplus=0,
    setup_cost=0,
    min_offcut=None,
)
try:
    rail.quantity = 1
except AttributeError:
    pass
assert rail.quantity == 10

# The figures of a plan made by hand.
hand = Plan(job, steps, (), Fraction(98))
assert check(hand) is None and check(plan=hand) is None
assert (hand.bars, hand.cost, hand.setups, hand.peak_stacks) == (
    4,
    98,
    2,
    1,
) and hand.proven_optimal
assert hand.bars_taken == {("Alu", 0): 4} and hand.offcuts == {("Alu", 1179 * mm): 2}
assert (hand.open_stacks, hand.pieces) == ((1, 1), (10, 4))
assert hand.stacks == (Stack(0, 0, 0, (0,), 10, False), Stack(0, 1, 1, (1,), 4, False))
assert hand.stack_for(0) == hand.stacks[0] and hand.stack_for(part=1) == hand.stacks[1]
assert (hand.rest(steps[0]), hand.rest(step=steps[1])) == (70 * mm, 1179 * mm)
assert not hand.keeps_rest(steps[0]) and hand.keeps_rest(step=steps[1])
totals = (hand.stock_length, hand.cut_length, hand.offcut_length, hand.scrap_length)
assert totals == (24000 * mm, 21400 * mm, 2358 * mm, 242 * mm)
assert hand.rank < Plan(job, (steps[0], Step("Alu", 0, 4, (Cut(1, 1),)))).rank

# Solving.
for method in methods:
    seen = []
    plan = solve(
        job,
        method=method,
        time_limit=20,
        seed=1,
        iterations=5,
        stop=threading.Event(),
        on_progress=lambda p: seen.append((p, threading.current_thread())),
    )
    check(plan)
    assert isinstance(plan, Plan) and isinstance(plan.cost, Fraction) and plan.job == job
    assert plan.pieces == (10, 4) and not plan.uncut and plan.peak_stacks <= 2
    assert plan.cost_bound <= 98 <= plan.cost and (method != Method.INTEGRATED or plan.cost == 98)
    assert seen and all(isinstance(p, Plan) and t is threading.current_thread() for p, t in seen)
assert solve(job, iterations=5, seed=3).steps == solve(job=job, iterations=5, seed=3).steps
stop = threading.Event()
stop.set()
assert solve(job, stop=stop).pieces == (10, 4)
assert solve(Job((Part("a", 1000 * mm, 6),), (Stock(6000 * mm),)), time_limit=2).cost == 6000

seen = []
front = tradeoff(
    job,
    method=Method.INTEGRATED,
    time_limit=20,
    seed=1,
    iterations=5,
    stop=threading.Event(),
    on_progress=seen.append,
)
assert front and seen and all(isinstance(p, Plan) for p in (*front, *seen[-1]))
assert list(front) == sorted(front, key=lambda p: (p.peak_stacks, p.cost))
assert tradeoff(job=job, iterations=3)[0].peak_stacks == 1

begun = Underway((5,), (TakenBars(0, "Alu", 1),), (OpenStack(0, 1, 5),))
rest = solve(Job(job.parts, job.stock, saw, begun), iterations=5)
stack = rest.stack_for(0)
assert rest.pieces == (5, 4) and (stack.place, stack.pieces, stack.carried) == (1, 10, True)

parts = (Part("a", 7000 * mm, 1, "Alu"), Part("b", mm, 2, "Oak"), Part("c", 4000 * mm, 12, "Alu"))
short = Job(parts, (bar,))
assert set(solve(short, iterations=5).uncut) == set(map(Uncut, (0, 1, 2), (1, 2, 3), reasons))

patterns = [{0, 1}, {2, 3}, {1, 2}]
for found in (
    sequence(patterns),
    sequence(patterns=patterns, time_limit=5, stop=threading.Event()),
):
    assert isinstance(found, Sequencing) and sorted(found.order) == [0, 1, 2]
    assert found.peak_stacks == 2 and found.proven_optimal

instance = generate(1, 1)
assert isinstance(instance, Job) and instance == generate(class_number=1, index=1, seed=1994)
assert instance != generate(1, 1, seed=7)
assert [(p.length // mm, p.quantity) for p in instance.parts] == [
    (164, 13),
    (158, 13),
    (139, 17),
    (135, 17),
    (125, 11),
    (114, 4),
    (108, 5),
    (74, 6),
    (64, 10),
    (12, 4),
]

# Errors.
raises(JobError, lambda: Part("a", MAX_LENGTH + 1, 1))
raises(JobError, lambda: Part("a", mm, MAX_QUANTITY + 1))
raises(JobError, lambda: Job((), (bar,)))
raises(JobError, lambda: Settings(max_stacks=0))
raises(JobError, lambda: solve(job, iterations=0))
raises(PlanError, lambda: check(Plan(job, (Step("Alu", 0, 1, (Cut(0, 10),)), steps[1]))))
raises(MethodError, lambda: solve(short, method=Method.MILP, time_limit=5))
print("ok")
