"""The solutions found for one instance that no other dominates on cost, setups and stacks."""

from solver.model.solution import Solution


def weakly_dominates(one: Solution, other: Solution) -> bool:
    return (
        one.setups <= other.setups
        and one.objective() <= other.objective()
        and one.peak <= other.peak
    )


class ParetoArchive:
    """`solutions` is replaced, never changed, so other threads can read it while one offers."""

    def __init__(self, first: Solution) -> None:
        self.solutions: tuple[Solution, ...] = (first,)

    def offer(self, new: Solution) -> bool:
        """Keep the solution unless one kept is as good; say whether it was kept."""
        for kept in self.solutions:
            if weakly_dominates(kept, new) and (
                not weakly_dominates(new, kept) or kept.tie_breakers <= new.tie_breakers
            ):
                return False
        self.solutions = (*(s for s in self.solutions if not weakly_dominates(new, s)), new)
        return True

    def within(self, limit: int) -> list[Solution]:
        return [solution for solution in self.solutions if solution.peak <= limit]

    def best(self, limit: int, setup_cost: int) -> Solution | None:
        within = self.within(limit)
        return min(within, key=lambda s: (s.objective(setup_cost), s.setups, s.peak), default=None)

    def least_peak(self, setup_cost: int) -> int:
        """The fewest stacks at which the least objective is reached."""
        return min(self.solutions, key=lambda s: (s.objective(setup_cost), s.peak)).peak
