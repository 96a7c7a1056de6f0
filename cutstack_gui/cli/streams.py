"""Standard output and error, made so that their failure cannot cost the command its files."""

import errno
import io
import os
import sys
from collections.abc import Iterator
from contextlib import contextmanager, redirect_stderr, redirect_stdout, suppress
from typing import TextIO

# Windows reports a pipe whose reader has left as an invalid argument.
_READER_LEFT = (errno.EPIPE, errno.EINVAL) if sys.platform == "win32" else (errno.EPIPE,)


class GuardedStream:
    """Passes text and bytes on until the stream fails, and drops them from then on.

    `failure` says why. A reader that has had enough, as `head` has, is no failure.
    """

    def __init__(self, stream: TextIO | None) -> None:
        self.failure: OSError | None = None
        self._stream = stream
        # A Windows pipe has a legacy code page, which cannot hold every label.
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(errors="backslashreplace")

    @property
    def buffer(self) -> "GuardedStream":
        return self

    def isatty(self) -> bool:
        return self._stream is not None and self._stream.isatty()

    def write(self, data: str | bytes) -> int:
        if self._stream is not None:
            with self._giving_up(self._stream):
                if isinstance(data, bytes):
                    self._stream.buffer.write(data)
                else:
                    self._stream.write(data)
        return len(data)

    def flush(self) -> None:
        if self._stream is not None:
            with self._giving_up(self._stream):
                self._stream.flush()

    @contextmanager
    def _giving_up(self, stream: TextIO) -> Iterator[None]:
        try:
            yield
        except OSError as error:
            self.failure = None if error.errno in _READER_LEFT else error
            self._stream = None
            # Python would fail again, aloud, when it flushes the stream on exit.
            with suppress(OSError), open(os.devnull, "wb") as nowhere:  # noqa: PTH123
                os.dup2(nowhere.fileno(), stream.fileno())


@contextmanager
def guarded_streams() -> Iterator[GuardedStream]:
    """Gives the one that stands for standard output."""
    output = GuardedStream(sys.stdout)
    with redirect_stdout(output), redirect_stderr(GuardedStream(sys.stderr)):
        try:
            yield output
        finally:
            output.flush()
