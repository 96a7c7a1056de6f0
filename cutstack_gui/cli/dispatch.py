"""Runs the command that was asked for, and turns refusals into a message and an exit status."""

import io
import os
import sys
from importlib import import_module
from pathlib import Path

from cutstack_gui.cli import status
from cutstack_gui.cli.arguments import COMMANDS, build_parser
from cutstack_gui.cli.launch import open_window
from cutstack_gui.cli.terminal import complain
from cutstack_gui.files import FileError
from solver import JobError, MethodError, PlanError


def main(argv: list[str] | None = None) -> int:
    words = sys.argv[1:] if argv is None else argv
    for stream in (sys.stdout, sys.stderr):
        # A Windows pipe has a legacy code page, which cannot hold every label.
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(errors="backslashreplace")
    if not words or (len(words) == 1 and words[0] not in COMMANDS and Path(words[0]).suffix):
        return open_window(words)
    options = build_parser().parse_args(words)
    try:
        result: int = import_module(f"cutstack_gui.cli.{options.command}").run(options)
        sys.stdout.flush()
    except (status.Refusal, FileError, JobError, MethodError) as error:
        complain(str(error))
        return status.BAD_INPUT
    except PlanError as error:
        complain(f"The plan failed its recount and was not written. {error}")
        return status.FAILED
    except KeyboardInterrupt:
        complain("Interrupted.")
        return status.INTERRUPTED
    except BrokenPipeError:
        # The reader left, as `head` does. Python would fail again when it flushes on exit.
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
        return status.FAILED
    return result
