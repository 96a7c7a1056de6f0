"""The least stock cost as one integer program over all patterns, sharing no code with the methods.

It takes jobs too large for `brute_force.least`, and leaves out urgency, which can only add cost.
"""

import highspy

from tests.solver.brute_force import patterns_of


def least_cost(job, bars):
    """Of cutting everything from at most so many bars, or None if that cannot be done."""
    model = highspy.Highs()
    model.silent()
    for option, value in {"threads": 1, "mip_rel_gap": 0}.items():
        model.setOptionValue(option, value)
    patterns, limit = patterns_of(job), job.settings.max_stacks
    needed = {i: job.needed(i) for i in range(len(job.parts)) if job.needed(i)}
    stacks = sorted({job.stack_of[i] for i in needed})
    # The sequence goes by stages: in each, the same stacks are open.
    stages = range(len(stacks) if limit else 1)
    costs = [float(job.bar_cost(line)) for _, line, _, _ in patterns]
    cut = [[model.addIntegral(0, bars, cost) for cost in costs] for _ in stages]
    for i, quantity in needed.items():
        made = [p[2][i] * row[k] for row in cut for k, p in enumerate(patterns) if p[2][i]]
        if not made:
            return None
        model.addConstr(model.qsum(made) >= quantity)
    for material, line in {p[:2] for p in patterns}:
        if (on_hand := job.available(line, material)) is not None:
            own = [k for k, p in enumerate(patterns) if p[:2] == (material, line)]
            model.addConstr(model.qsum(row[k] for row in cut for k in own) <= on_hand)
    if limit:
        _keep_to_the_limit(model, job, patterns, cut, stacks, bars)
    model.run()
    if model.getModelStatus() == highspy.HighsModelStatus.kInfeasible:
        return None
    assert model.getModelStatus() == highspy.HighsModelStatus.kOptimal
    return model.getObjectiveValue()


def _keep_to_the_limit(model, job, patterns, cut, stacks, bars):
    standing = {job.stack_of[each.part] for each in job.underway.open_stacks}
    is_open = {stack: [model.addBinary() for _ in cut] for stack in stacks}
    for stack, flags in is_open.items():
        members = [i for i, own in enumerate(job.stack_of) if own == stack]
        feeding = [k for k, p in enumerate(patterns) if any(p[2][i] for i in members)]
        for flag, row in zip(flags, cut, strict=True):
            model.addConstr(model.qsum(row[k] for k in feeding) <= bars * flag)
        opened = [model.addBinary() for _ in flags]
        model.addConstr(model.qsum(opened) <= (0 if stack in standing else 1))
        for stage, flag in enumerate(flags):
            before = flags[stage - 1] if stage else int(stack in standing)
            model.addConstr(flag - opened[stage] <= before)
    for stage in range(len(cut)):
        on_the_floor = model.qsum(flags[stage] for flags in is_open.values())
        model.addConstr(on_the_floor <= job.settings.max_stacks)
