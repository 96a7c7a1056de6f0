"""Bounds and proofs, held against exact models that share no code with the methods."""

from dataclasses import replace
from random import Random

import pytest

from solver import Proof, solve
from solver.kernels.exhaustion import Exhaustion
from solver.kernels.runtime import Halt
from solver.model.blocks import Blocks
from solver.model.bounds import length_duals
from solver.params import PROOF
from solver.search import prover
from solver.search.beam_params import Cutoffs
from tests.solver.brute_force import least
from tests.solver.exact_model import least_cost
from tests.solver.jobs import job_of, last_status, mm, random_job, tiny_job, with_everything

SEEDS = 40


def mixed_job(seed):
    job, random = random_job(seed, least_parts=4, most_parts=7, most_quantity=3), Random(seed)
    # No more than four of these fit a bar, which leaves few enough patterns to list.
    parts = [replace(part, length=mm(random.randint(28, 58))) for part in job.parts]
    return with_everything(replace(job, parts=parts), seed)


@pytest.mark.parametrize("by_master", [False, True])
def test_the_bound_is_the_exact_optimum_whatever_the_settings(by_master, monkeypatch):
    if by_master:
        early = replace(PROOF, tries_before_master=0, master_work=1)
        monkeypatch.setattr(prover, "PROOF", early)
    proofs = set()
    for seed in range(SEEDS):
        job = mixed_job(seed + 1000 * by_master)
        plan, status = last_status(job, seed=seed, iterations=30)
        if plan.uncut or not plan.steps:
            continue
        optimum = least_cost(job, sum(part.quantity for part in job.parts))
        assert float(plan.cost_bound) == pytest.approx(optimum, abs=1e-6), seed
        proofs.update(status.proofs)
    assert proofs == set(Proof)


@pytest.mark.parametrize("seed", range(300, 360))
def test_the_exhaustive_search_finds_the_best_and_refutes_anything_better(seed):
    job = tiny_job(seed)
    parts = [replace(p, material="", length=min(p.length, job.stock[0].length)) for p in job.parts]
    stock = [replace(job.stock[0], count=None, material=None), *job.stock[1:]]
    settings = replace(job.settings, surplus=0, trim_start=0, trim_end=0)
    job = replace(job, parts=parts, stock=stock, settings=settings)
    (instance,) = Blocks(job).instances
    rules, limit = instance.rules, settings.max_stacks or 4
    _, objective, setups = least(job, limit)
    best = Cutoffs(limit, rules.setup_cost, objective / rules.cost_unit, setups)

    def outcome(cutoffs):
        search = Exhaustion(instance, cutoffs, length_duals(instance), 10**6, Halt())
        return search.solve() is not None, search.complete

    assert outcome(best) == (True, True)
    assert outcome(replace(best, max_setups=setups - 1)) == (False, True)
    assert outcome(Cutoffs(limit, rules.setup_cost, best.max_objective - 1)) == (False, True)


def test_a_search_that_runs_out_of_nodes_proves_nothing():
    (instance,) = Blocks(job_of([(300 + 7 * i, 3) for i in range(9)])).instances
    search = Exhaustion(instance, Cutoffs(2, 0, 9), length_duals(instance), 5, Halt())
    assert (search.solve(), search.complete) == (None, False)


def test_a_cost_that_only_the_sequence_raises_is_proven():
    """Three bars would feed two orders each, but in a ring, which takes three stacks."""
    lengths = (510, 490, 540, 460, 570, 430)
    parts = [(length, 1, "", order) for length, order in zip(lengths, "ABBCCA", strict=True)]
    assert solve(job_of(parts, stack_by="order", max_stacks=3), iterations=20).bars == 3
    plan, status = last_status(job_of(parts, stack_by="order", max_stacks=2), iterations=20)
    assert (plan.bars, plan.proven_optimal, status.proofs) == (4, True, (Proof.EXHAUSTION,))


def test_one_offs_in_many_materials_are_proven_and_the_search_ends_by_itself():
    random = Random(5)
    parts = [(random.randint(900, 5200), 1, f"M{i % 10}") for i in range(60)]
    plan, status = last_status(job_of(parts, [6000, 7000], kerf=3), iterations=10**6)
    assert plan.proven_optimal
    assert len(status.proofs) == status.blocks == 10
    assert status.iterations < 60 * status.blocks


def test_the_integer_master_proves_a_block_too_large_to_exhaust():
    random = Random(2)
    parts = [(random.randint(1500, 4200), random.randint(150, 400)) for _ in range(9)]
    plan, status = last_status(job_of(parts, [6000, 6700, 7300], kerf=3), iterations=400)
    assert (plan.proven_optimal, status.proofs) == (True, (Proof.EXHAUSTION,))
