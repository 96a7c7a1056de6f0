"""Stock lines that differ only in location or lot are searched as one, and dealt out afterwards.

Searched apart, they offer each pattern many times over, and the plans come out worse.
"""

from collections import Counter, defaultdict
from collections.abc import Iterator
from dataclasses import replace

from solver.checker import check
from solver.job import Job, Stock, TakenBars
from solver.plan import Plan, Step


class StockPools:
    """In the `pooled` job, the first of such lines has the bars of all, and the others none."""

    def __init__(self, job: Job) -> None:
        self._job = self.pooled = job
        alike: defaultdict[Stock, list[int]] = defaultdict(list)
        if any(line.location or line.lot for line in job.stock):
            for index, line in enumerate(job.stock):
                alike[replace(line, count=None, location="", lot="")].append(index)
        self._pools = {lines[0]: lines for lines in alike.values() if len(lines) > 1}
        if self._pools:
            self.pooled = self._pool()

    def dealt_out(self, plan: Plan) -> Plan:
        """A checked plan of the job itself, from one of the pooled job."""
        if not self._pools:
            return plan
        taken: Counter[tuple[int, str]] = Counter()
        steps = tuple(part for step in plan.steps for part in self._deal(step, taken))
        plan = replace(plan, job=self._job, steps=steps)
        check(plan)
        return plan

    def _pool(self) -> Job:
        job, stock = self._job, list(self._job.stock)
        first = {line: pool for pool, lines in self._pools.items() for line in lines}
        for pool, lines in self._pools.items():
            counts = [stock[line].count for line in lines]
            for line in lines:
                stock[line] = replace(stock[line], count=0)
            total = None if None in counts else sum(filter(None, counts))
            stock[pool] = replace(stock[pool], count=total)
        gone: Counter[tuple[int, str]] = Counter()
        for line, material in dict.fromkeys((b.stock, b.material) for b in job.underway.taken):
            if count := job.stock[line].count:
                left = job.available(line, material) or 0
                gone[first.get(line, line), material] += count - left
        taken = tuple(TakenBars(*bars, count) for bars, count in gone.items() if count)
        return replace(job, stock=tuple(stock), underway=replace(job.underway, taken=taken))

    def _deal(self, step: Step, taken: Counter[tuple[int, str]]) -> Iterator[Step]:
        """From the smallest lot that has enough, which uses odd bars up, or else the largest."""
        wanted = step.repeat
        while wanted:
            left = {}
            for line in self._pools.get(step.stock, [step.stock]):
                count = self._job.available(line, step.material)
                left[line] = float("inf") if count is None else count - taken[line, step.material]
            enough = [line for line, count in left.items() if count >= wanted]
            line = min(enough, key=left.__getitem__) if enough else max(left, key=left.__getitem__)
            bars = int(min(wanted, left[line]))
            taken[line, step.material] += bars
            wanted -= bars
            yield replace(step, stock=line, repeat=bars)
