"""Putting edits made on one computer together with those made elsewhere meanwhile."""

from collections.abc import Iterable
from dataclasses import replace
from typing import NamedTuple

from cutstack_gui.storage.rack.lines import RackLine

_CELLS = ("material", "count", "cost", "location", "lot")


class EditClash(NamedTuple):
    """A line that was changed in both places. None is for a side that has removed it."""

    line: RackLine
    mine: RackLine | None
    theirs: RackLine | None


def merged(
    before: Iterable[RackLine], mine: Iterable[RackLine], theirs: Iterable[RackLine]
) -> tuple[list[RackLine], list[EditClash]]:
    """Cell by cell, so that a new cost does not take back a booking. In a clash, mine is taken."""
    old, own, other = ({line.key: line for line in lines} for lines in (before, mine, theirs))
    lines, clashes = [], []
    for key, named in (own | other | own).items():
        line, clashed = _merged_line(old.get(key), own.get(key), other.get(key))
        if line:
            lines.append(line)
        if clashed:
            clashes.append(EditClash(named, line, other.get(key)))
    return lines, clashes


def _merged_line(
    was: RackLine | None, mine: RackLine | None, theirs: RackLine | None
) -> tuple[RackLine | None, bool]:
    if mine == was:
        return theirs, False
    if theirs == was:
        return mine, False
    # Even the same line, added on both sides, may stand for other bars.
    if not (was and mine and theirs):
        return mine, True
    edits = {n: getattr(mine, n) for n in _CELLS if getattr(mine, n) != getattr(was, n)}
    clashed = any(getattr(theirs, n) not in (getattr(was, n), new) for n, new in edits.items())
    return replace(theirs, **edits), clashed
