"""What planning around locked steps costs, against the plan that they were locked in.

That plan shows that no cost need be added. The window would keep it; here the search has only the
locks, as after an edit of the order.
"""

import random
import sys
import time
from dataclasses import replace
from pathlib import Path
from threading import Event

sys.path.insert(0, str(Path(__file__).parents[2]))

from cutstack_gui.cutting import amended
from cutstack_gui.cutting.around_locks import plan_around
from cutstack_gui.cutting.locks import Lock
from solver import generate, solve

SECONDS, CLASSES, STACKS = 2, (3, 4, 5, 6, 9, 10, 11, 12), 4


def main():
    jobs = [generate(number, 1) for number in CLASSES]
    jobs = [replace(job, settings=replace(job.settings, max_stacks=STACKS)) for job in jobs]
    plans = [solve(job, time_limit=SECONDS) for job in jobs]
    print("Locked          Bars  Setups  Longest, s")
    print(f"{'none':14} {sum(p.bars for p in plans):5} {sum(p.setups for p in plans):7}")
    choices = {
        "the first 3": lambda dice, steps: range(3),
        "1 anywhere": lambda dice, steps: dice.sample(steps, 1),
        "3 anywhere": lambda dice, steps: dice.sample(steps, 3),
        "every other": lambda dice, steps: steps[::2],
    }
    for name, choose in choices.items():
        dice, around, longest = random.Random(1), [], 0.0
        for plan in plans:
            positions = sorted(choose(dice, range(plan.setups)))
            locks = [Lock(amended(plan.steps[at], locked=True), at) for at in positions]
            started = time.perf_counter()
            around.append(plan_around(plan.job, locks, stop=Event(), time_limit=SECONDS))
            longest = max(longest, time.perf_counter() - started)
        bars, setups = sum(p.bars for p in around), sum(p.setups for p in around)
        print(f"{name:14} {bars:5} {setups:7} {longest:11.1f}")


if __name__ == "__main__":
    main()
