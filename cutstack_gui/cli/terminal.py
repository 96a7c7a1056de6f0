"""Messages, tables and progress for a person at a terminal."""

import shutil
import signal
import sys
import time
from collections.abc import Callable, Collection, Iterator, Sequence
from concurrent.futures import ThreadPoolExecutor, wait
from contextlib import contextmanager
from pathlib import Path
from threading import Event
from typing import TypeVar

from solver import Plan

Result = TypeVar("Result")

_REFRESH_S = 0.1
# A label from a customer's file must not move the cursor or recolour the terminal.
_CONTROLS = dict.fromkeys((*range(32), *range(127, 160)), " ")


def printable(text: str) -> str:
    return text.translate(_CONTROLS)


def complain(message: str) -> None:
    print("cutstack:", "\n".join(map(printable, message.splitlines())), file=sys.stderr)


def print_table(rows: Sequence[Sequence[str]], *, numeric: Collection[int] = ()) -> None:
    """The `numeric` columns are set flush right."""
    cells = [[printable(cell) for cell in row] for row in rows]
    widths = [max(map(len, column)) for column in zip(*cells, strict=True)]
    for row in cells:
        padded = (
            cell.rjust(widths[i]) if i in numeric else cell.ljust(widths[i])
            for i, cell in enumerate(row)
        )
        print("  ".join(padded).rstrip())


@contextmanager
def status_line() -> Iterator[Callable[[str], None]]:
    """Gives a function that rewrites one line of a terminal. Logs and pipes get nothing."""
    if not sys.stderr.isatty():
        yield lambda text: None
        return
    width = shutil.get_terminal_size().columns - 1
    due = 0.0

    def show(text: str) -> None:
        nonlocal due
        if time.monotonic() >= due:
            due = time.monotonic() + _REFRESH_S
            print(f"\r{printable(text):{width}.{width}}", end="", file=sys.stderr, flush=True)

    try:
        yield show
    finally:
        print(f"\r{'':{width}}\r", end="", file=sys.stderr, flush=True)


def search(work: Callable[[Event], Result], best_so_far: Callable[[], str] = str) -> Result:
    """Run `work(stop)`. Ctrl+C sets `stop`, and a second one ends the program."""
    stop = Event()

    def interrupt(*_: object) -> None:
        signal.signal(signal.SIGINT, signal.SIG_DFL)
        stop.set()

    started = time.monotonic()
    previous = signal.signal(signal.SIGINT, interrupt)
    try:
        # Only the main thread sees signals, and only while it is not inside compiled code.
        with ThreadPoolExecutor(1) as pool, status_line() as show:
            running = pool.submit(work, stop)
            while wait([running], _REFRESH_S).not_done:
                show(f"Searching, {time.monotonic() - started:.0f} s. {best_so_far()}")
    finally:
        signal.signal(signal.SIGINT, previous)
    if stop.is_set():
        complain("Stopped early; keeping the best found so far.")
    return running.result()


def write_with_progress(writer: Callable[..., object], plan: Plan, path: Path) -> None:
    with status_line() as show:
        show(f"Writing {path}")
        writer(plan, path, progress=lambda done, total: show(f"Writing {path}: {done} of {total}"))
