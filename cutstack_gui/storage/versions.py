"""How every stored format grows: it has a version, and a table of upgrades that lead to it.

An entry of the table changes, in place, what an earlier version stored into what its own version
stores. Add entries; never edit a released one. A key that is only added needs none, since a missing
key takes its default.
"""

from collections.abc import Callable, Mapping
from typing import TypeVar

Stored = TypeVar("Stored")
Upgrades = Mapping[int, Callable[[Stored], None]]


class NewerVersionError(Exception):
    """It was stored by a later release, and could be misread."""


def latest(upgrades: Upgrades[Stored]) -> int:
    return max(upgrades, default=1)


def upgrade(stored: Stored, version: int, upgrades: Upgrades[Stored]) -> None:
    for target in sorted(upgrades):
        if target > version:
            upgrades[target](stored)
