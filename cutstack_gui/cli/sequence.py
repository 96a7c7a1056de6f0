"""`cutstack sequence`"""

from argparse import Namespace
from pathlib import Path

from cutstack_gui.cli import status
from cutstack_gui.cli.destinations import check_destinations, wants_summary, write_json
from cutstack_gui.cli.status import Refusal
from cutstack_gui.cli.terminal import search
from solver import sequence

_MAX_BYTES = 50_000_000


def run(options: Namespace) -> int:
    patterns = read_matrix(options.file)
    check_destinations(options)
    found = search(lambda stop: sequence(patterns, time_limit=options.time_limit, stop=stop))
    if options.json:
        answer = {
            "order": list(found.order),
            "peak_stacks": found.peak_stacks,
            "proven_optimal": found.proven_optimal,
        }
        write_json(answer, options.json)
    if wants_summary(options):
        verdict = "the fewest possible" if found.proven_optimal else "the fewest found"
        print(f"Peak stacks: {found.peak_stacks} ({verdict})")
        print("Order (rows from 0):", *found.order)
    return status.DONE


def read_matrix(path: Path) -> list[list[int]]:
    """For each pattern, the stacks that it feeds."""
    lines = _numbered_lines(path)
    size = lines[0][1] if lines else []
    if len(size) != 2 or not all(word.isdecimal() and len(word) < 10 for word in size):
        raise Refusal(f"{path}: the first line must hold the numbers of patterns and of stacks.")
    patterns, stacks = map(int, size)
    if len(lines) - 1 != patterns:
        raise Refusal(f"{path}: the first line says {patterns} patterns; {len(lines) - 1} follow.")
    for number, cells in lines[1:]:
        if len(cells) != stacks:
            raise Refusal(f"{path}, line {number}: {len(cells)} values for {stacks} stacks.")
        if wrong := next((cell for cell in cells if cell not in ("0", "1")), None):
            raise Refusal(f"{path}, line {number}: {wrong[:20]!r} is neither 0 nor 1.")
    return [[i for i, cell in enumerate(cells) if cell == "1"] for _, cells in lines[1:]]


def _numbered_lines(path: Path) -> list[tuple[int, list[str]]]:
    try:
        with path.open("rb") as file:
            raw = file.read(_MAX_BYTES + 1)
    except OSError as error:
        raise Refusal(f"{path}: cannot be read: {error.strerror}.") from error
    if len(raw) > _MAX_BYTES:
        raise Refusal(f"{path}: a file can be at most 50 MB.")
    # PowerShell's > writes UTF-16.
    encoding = "utf-16" if raw[:2] in (b"\xff\xfe", b"\xfe\xff") else "utf-8-sig"
    lines = raw.decode(encoding, errors="replace").splitlines()
    return [(number, line.split()) for number, line in enumerate(lines, 1) if line.strip()]
