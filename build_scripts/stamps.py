"""Stamps say what a set-up step was last done for, so that it is done again only on a change."""

import hashlib
from collections.abc import Callable, Iterable
from pathlib import Path


def digest(files: Iterable[Path], names: Iterable[str] = ()) -> str:
    state = [(file.name, file.read_bytes()) for file in files], list(names)
    return hashlib.sha256(ascii(state).encode()).hexdigest()


def keep_up(stamp: Path, state: Callable[[], str], step: Callable[[], None]) -> None:
    """Do `step` unless it was last finished in this state. One that fails leaves no stamp."""
    if not (stamp.exists() and stamp.read_text("ascii") == state()):
        stamp.unlink(missing_ok=True)
        step()
        stamp.write_text(state(), "ascii")
