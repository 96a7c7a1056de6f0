"""The routes found for one problem that no other beats on material, setups and stacks."""

from solver.model.routes import Route


def expense(route: Route, setup_cost: int) -> tuple[int, int]:
    return route.uncut, route.cost + setup_cost * route.setups


def beats_or_equals(one: Route, other: Route) -> bool:
    return (
        one.setups <= other.setups
        and expense(one, 0) <= expense(other, 0)
        and one.peak <= other.peak
    )


class Archive:
    """`routes` is replaced, never changed, so other threads can read it while one offers."""

    def __init__(self, first: Route) -> None:
        self.routes: tuple[Route, ...] = (first,)

    def offer(self, route: Route) -> bool:
        """Keep the route unless one kept is as good; say whether it was kept."""
        for kept in self.routes:
            if beats_or_equals(kept, route) and (
                not beats_or_equals(route, kept) or kept.blemishes <= route.blemishes
            ):
                return False
        self.routes = (*(kept for kept in self.routes if not beats_or_equals(route, kept)), route)
        return True

    def within(self, limit: int) -> list[Route]:
        return [route for route in self.routes if route.peak <= limit]

    def best(self, limit: int, setup_cost: int) -> Route | None:
        return min(
            self.within(limit),
            key=lambda route: (expense(route, setup_cost), route.setups, route.peak),
            default=None,
        )

    def least_room(self, setup_cost: int) -> int:
        """The fewest stacks at which the least expense is reached."""
        return min(self.routes, key=lambda route: (expense(route, setup_cost), route.peak)).peak
