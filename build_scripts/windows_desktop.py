"""Works one program's real windows from outside by keyboard, on Windows.

Through ctypes, since the pywin32-ctypes that comes with PyInstaller sends no keys.
"""

import ctypes
import re
import sys
import time
from ctypes import wintypes

assert sys.platform == "win32"

_user32 = ctypes.WinDLL("user32")
_KEYS = {"ctrl": 0x11, "Return": 0x0D, "F5": 0x74, "End": 0x23, "BackSpace": 0x08}
_LONGEST_NAME = 260
_TRIES = 15
_INPUT_KEYBOARD, _KEY_UP, _UNICODE = 1, 0x2, 0x4
_EachWindow = ctypes.WINFUNCTYPE(wintypes.BOOL, wintypes.HWND, wintypes.LPARAM)


class _KeyInput(ctypes.Structure):
    """INPUT holding a KEYBDINPUT, on 64-bit Windows."""

    _fields_ = (
        ("kind", ctypes.c_uint64),
        ("key", wintypes.WORD),
        ("character", wintypes.WORD),
        ("flags", wintypes.DWORD),
        ("unused", ctypes.c_uint64 * 3),
    )


class WindowsDesktop:
    """It may be somebody's own desktop, so other programs' windows are never seen or typed into."""

    def __init__(self, process: int) -> None:
        self._process = process

    def window(self, title: str) -> str | None:
        found = []

        def look(window: int, _: int) -> bool:
            process, text = wintypes.DWORD(), ctypes.create_unicode_buffer(512)
            _user32.GetWindowThreadProcessId(window, ctypes.byref(process))
            if process.value == self._process and _user32.IsWindowVisible(window):
                _user32.GetWindowTextW(window, text, len(text))
                if re.search(title, text.value):
                    found.append(str(window))
            return True

        _user32.EnumWindows(_EachWindow(look), 0)
        return next(iter(found), None)

    def press(self, window: str, key: str) -> None:
        _send(int(window), _strokes(key))

    def type(self, window: str, text: str) -> None:
        # Not every edit field knows Ctrl+A.
        keys = _strokes("End") + _strokes("BackSpace") * _LONGEST_NAME
        keys += [
            _KeyInput(_INPUT_KEYBOARD, 0, character, _UNICODE | motion)
            for character in memoryview(text.encode("utf-16-le")).cast("H")
            for motion in (0, _KEY_UP)
        ]
        _send(int(window), keys)


def _strokes(key: str) -> list[_KeyInput]:
    codes = [_KEYS.get(name) or ord(name.upper()) for name in key.split("+")]
    down = [_KeyInput(_INPUT_KEYBOARD, code) for code in codes]
    return down + [_KeyInput(_INPUT_KEYBOARD, code, 0, _KEY_UP) for code in reversed(codes)]


def _send(window: int, keys: list[_KeyInput]) -> None:
    """Nothing is sent to a window that a dialog blocks, or that does not come to the front."""
    for _ in range(_TRIES):
        time.sleep(0.3)
        if not (_user32.IsWindowVisible(window) and _user32.IsWindowEnabled(window)):
            continue
        if _user32.GetForegroundWindow() == window:
            _user32.SendInput(len(keys), (_KeyInput * len(keys))(*keys), ctypes.sizeof(_KeyInput))
            return
        _bring_to_front(window)


def _bring_to_front(window: int) -> None:
    # Windows lets only the thread that has the focus hand it on.
    own = ctypes.WinDLL("kernel32").GetCurrentThreadId()
    focused = _user32.GetWindowThreadProcessId(_user32.GetForegroundWindow(), None)
    _user32.AttachThreadInput(own, focused, True)
    _user32.SetForegroundWindow(window)
    _user32.AttachThreadInput(own, focused, False)
