"""How long reports tell their caller how far they are."""

from collections.abc import Callable, Iterable, Iterator
from typing import TypeVar

# Gets (done, total), and may raise to cancel.
OnProgress = Callable[[int, int], None]
_Item = TypeVar("_Item")


def counted(items: Iterable[_Item], total: int, progress: OnProgress | None) -> Iterator[_Item]:
    """Pass the items on, reporting after each."""
    for done, item in enumerate(items, 1):
        yield item
        if progress:
            progress(done, total)
