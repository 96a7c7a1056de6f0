"""Where output goes. Paths are tried before the search, so that no plan is found and then lost."""

import sys
from argparse import Namespace
from pathlib import Path
from typing import Any

from cutstack_gui.cli.status import Refusal
from cutstack_gui.files import atomic_write, obstacle_to_writing
from cutstack_gui.reports.exports.plan_json import json_text

_STANDARD_OUTPUT = Path("-")
_OUTPUT_OPTIONS = ("json", "csv", "xlsx", "pdf", "labels")


def wants_summary(options: Namespace) -> bool:
    return bool(options.json != _STANDARD_OUTPUT)


def check_destinations(options: Namespace) -> None:
    claimed: dict[str, str] = {}
    for option in _OUTPUT_OPTIONS:
        path: Path | None = getattr(options, option, None)
        if path is None or (option == "json" and path == _STANDARD_OUTPUT):
            continue
        try:
            obstacle = _obstacle(path, options.file)
            # Windows and macOS take names that differ only by case for one file.
            first = claimed.setdefault(str(path.resolve()).casefold(), option)
        except OSError as error:
            raise Refusal(f"--{option} {path}: cannot be written: {error.strerror}.") from error
        if obstacle:
            raise Refusal(f"--{option} {path}: {obstacle}.")
        if first != option:
            raise Refusal(f"--{option} {path}: --{first} writes to the same file.")


def _obstacle(path: Path, source: Path) -> str | None:
    if path == _STANDARD_OUTPUT:
        return "only --json can go to standard output"
    if not path.parent.is_dir():
        return "there is no such folder"
    if path.exists():
        if not path.is_file():
            return "that is a folder or a device, not a file"
        if path.samefile(source):
            return "that is the input file, which is never overwritten"
        try:
            path.open("r+b").close()
        except PermissionError:
            return "the file is read-only, or open in another program such as Excel"
    cause = obstacle_to_writing(path)
    return cause and f"cannot be written. {cause.removesuffix('.')}"


def write_json(data: dict[str, Any], path: Path) -> None:
    encoded = (json_text(data).rstrip("\n") + "\n").encode()
    if path == _STANDARD_OUTPUT:
        sys.stdout.buffer.write(encoded)
        return
    with atomic_write(path) as temporary:
        temporary.write_bytes(encoded)
