"""Works a program's real windows from outside by keyboard: on Linux, on a virtual screen."""

import os
import subprocess
import time
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import Protocol, TypeVar

Found = TypeVar("Found")

_PATIENCE_S = 90


def wait_for(what: str, look: Callable[[], Found | None], pause: float = 0.2) -> Found:
    deadline = time.monotonic() + _PATIENCE_S
    while time.monotonic() < deadline:
        if found := look():
            return found
        time.sleep(pause)
    raise TimeoutError(f"Waited in vain for {what}.")


@contextmanager
def running(
    command: list[str | Path], environment: dict[str, str], folder: Path
) -> Iterator[subprocess.Popen[bytes]]:
    with subprocess.Popen(command, env=environment, cwd=folder) as process:
        try:
            yield process
        finally:
            process.kill()


class Desktop(Protocol):
    def window(self, title: str) -> str | None:
        """A visible window whose title matches the regular expression."""

    def press(self, window: str, key: str) -> None:
        """`key` is named as xdotool names it: Return, F5, ctrl+e."""

    def type(self, window: str, text: str) -> None:
        """In place of what the field holds."""


class X11Desktop:
    def __init__(self, display: str) -> None:
        self.display = display

    def window(self, title: str) -> str | None:
        return next(iter(self._xdotool("search", "--onlyvisible", "--name", title).split()), None)

    def press(self, window: str, key: str) -> None:
        # There is no window manager to hand the focus on.
        self._xdotool("windowfocus", window, "sleep", "0.2", "key", key)

    def type(self, window: str, text: str) -> None:
        self.press(window, "ctrl+a")
        self._xdotool("type", text)

    def _xdotool(self, *words: str) -> str:
        environment = os.environ | {"DISPLAY": self.display}
        done = subprocess.run(["xdotool", *words], env=environment, capture_output=True, timeout=30)
        return done.stdout.decode()


@contextmanager
def virtual_screen() -> Iterator[str]:
    """Gives the value for DISPLAY."""
    # Xvfb picks a free display and prints its number. Without -noreset it would restart, and
    # turn new windows away, each time that xdotool leaves.
    command = ["Xvfb", "-displayfd", "1", "-noreset", "-nolisten", "tcp"]
    command += ["-screen", "0", "1366x768x24"]
    with subprocess.Popen(command, stdout=subprocess.PIPE, stderr=subprocess.DEVNULL) as server:
        try:
            assert server.stdout is not None
            yield f":{int(server.stdout.readline())}"
        finally:
            server.terminate()
