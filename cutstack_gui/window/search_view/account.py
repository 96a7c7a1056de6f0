"""A search's figures and proofs in words. No Qt."""

from collections import Counter
from dataclasses import dataclass
from fractions import Fraction

from cutstack_gui.i18n import format_number, tr, trn
from cutstack_gui.lengths import large_unit
from cutstack_gui.reports.phrases import gap_text
from cutstack_gui.window.optimise.methods import USUAL_METHOD, method_name
from cutstack_gui.window.optimise.records import SearchLog
from solver import Job, Method, Plan, Proof, SearchStatus


@dataclass(frozen=True)
class CostScale:
    """Tells a cost in bars, in length or in money. One of those is `per` of cost."""

    title: str
    decimals: int
    per: Fraction

    def of(self, cost: Fraction) -> float:
        return float(cost / self.per)

    def text(self, cost: Fraction) -> str:
        return format_number(self.of(cost), self.decimals)


def cost_scale(job: Job) -> CostScale:
    if len({(bar.length, bar.cost) for bar in job.stock}) == 1 and job.bar_cost(0):
        return CostScale(tr("Bars"), 0, job.bar_cost(0))
    if any(bar.cost for bar in job.stock):
        return CostScale(tr("Cost"), 2, Fraction(1))
    unit, large = job.settings.unit, large_unit(job.settings.unit)
    title = tr("Stock ({unit})", unit=large.value)
    return CostScale(title, 2, Fraction(large.nanometres, unit.nanometres))


def verdict(log: SearchLog) -> str:
    status = log.statuses[-1] if log.statuses else None
    if log.refusal or status is None or status.cost is None:
        return tr("Looking for a first plan…") if log.running else tr("The search gave no plan.")
    if status.cost == status.cost_bound:
        return tr("Proven: no plan can cost less.")
    if not status.cost_bound:
        return tr("Nothing is proven about the cost.")
    gap = gap_text(status.cost, status.cost_bound)
    return tr("Proven: at most {gap} above the lowest cost possible.", gap=gap)


def conditions(log: SearchLog) -> str:
    """What the bound takes as given. Without them it may be beaten, as by usual practice."""
    if log.refusal or not (log.statuses and log.statuses[-1].cost_bound):
        return ""
    settings, said = log.job.settings, []
    if room := settings.max_stacks:
        said.append(
            trn("That is with room for {n} stack.", "That is with room for {n} stacks.", room)
        )
    if settings.urgent_first:
        said.append(tr("Urgent work comes first."))
    if log.plan is not None and log.plan.uncut:
        said.append(tr("Pieces are left uncut, so only plans that cut as much are compared."))
    if settings.setup_cost:
        said.append(tr("The cost is that of the stock, without setups."))
    return " ".join(said)


def course(log: SearchLog) -> str:
    said = [tr("Method: {method}.", method=method_name(log.method))]
    if log.statuses:
        status = log.statuses[-1]
        seconds = format_number(status.seconds, 2 if status.seconds < 1 else 1)
        if log.running:
            said.append(tr("Searching for {seconds} s so far.", seconds=seconds))
            if log.method is USUAL_METHOD and status.cost == status.cost_bound:
                said.append(tr("It now looks for fewer setups and stacks."))
        elif log.stopped:
            said.append(tr("Stopped after {seconds} s.", seconds=seconds))
        else:
            said.append(tr("Ended after {seconds} s.", seconds=seconds))
        if status.iterations:
            said.append(trn("{n} iteration.", "{n} iterations.", status.iterations))
    return " ".join(said)


def proofs(status: SearchStatus, max_stacks: int | None = None) -> list[str]:
    reasons = {
        Proof.LENGTHS: tr("No two stacks can share a bar, and any cheaper stock is then too short.")
        if max_stacks == 1
        else tr("Any cheaper stock is too short in sum for the pieces."),
        Proof.LINEAR_PROGRAM: tr("Column generation shows that no mix of patterns is cheaper."),
        Proof.EXHAUSTION: tr("Every cheaper way to cut was ruled out."),
    }
    counts = Counter(status.proofs)
    if status.blocks <= 1:
        return [reasons[proof] for proof in counts]
    head = tr(
        "The materials are planned in {groups} groups. Proven at their lowest cost: {proven}.",
        groups=format_number(status.blocks),
        proven=format_number(len(status.proofs)),
    )
    return [head] + [
        trn("{n} group: {reason}", "{n} groups: {reason}", counts[proof], reason=reason)
        for proof, reason in reasons.items()
        if counts[proof]
    ]


def plan_caption(log: SearchLog, cost: str) -> str:
    """The program's cost may rise, so its last plan need not be its best by cost."""
    if log.method is Method.MILP:
        return tr("Latest plan: {cost}", cost=cost)
    return tr("Best plan: {cost}", cost=cost)


def objective(log: SearchLog) -> str:
    """The program's own aim, for which it gives up material."""
    if log.method is not Method.MILP or log.plan is None:
        return ""
    terms = log.plan.paper_objective
    decimals = 0 if terms.cost.denominator == 1 else 2
    return tr(
        "This method lowers a sum, for which the cost may rise: {bars} (the cost, in bars of the "
        "dearest stock) + {positions} (the steps' numbers) + {stacks} (the stacks open at each "
        "step) = {total}.",
        bars=format_number(float(terms.cost), decimals),
        positions=format_number(terms.positions),
        stacks=format_number(terms.open_stacks),
        total=format_number(float(terms.total), decimals),
    )


def relation(log: SearchLog, shown: Plan | None, *, stale: bool) -> str:
    """Where the plan in the window is not the one that this search ended with."""
    if log.running or log.plan is None or shown is None:
        return ""
    if stale:
        return tr("The job has been changed since this search.")
    if shown.steps is not log.plan.steps:
        return tr("The plan in the window is from another search.")
    return ""
