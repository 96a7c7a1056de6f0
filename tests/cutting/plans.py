"""A small plan built by hand, so that tests know what is on each bar.

Step 1: 2 bars of 3 Rail (A) and 2 Post (B), each leaving an offcut of 1400.
Step 2: 1 bar of 2 Post (B) and 4 Bead (A), leaving 400 of scrap.
"""

from solver import Cut, Job, Part, Plan, Settings, Step, Stock, check

MM = 10**6
RAIL, POST, BEAD = (
    Part("Rail", 1000 * MM, 6, "Alu"),
    Part("Post", 800 * MM, 6, "Alu"),
    Part("Bead", 1000 * MM, 4, "Alu"),
)


def small_plan(bars=None, **settings):
    settings = Settings(**{"max_stacks": 2, "min_offcut": 500 * MM, **settings})
    job = Job((RAIL, POST, BEAD), (Stock(6000 * MM, bars),), settings)
    steps = Step("Alu", 0, 2, (Cut(0, 3), Cut(1, 2))), Step("Alu", 0, 1, (Cut(1, 2), Cut(2, 4)))
    plan = Plan(job, steps)
    check(plan)
    return plan
