"""Where CutStack keeps its own files. Setting CUTSTACK_HOME puts them all in one folder."""

import os
from collections.abc import Callable
from contextlib import suppress
from pathlib import Path

import platformdirs


def data_folder() -> Path:
    return _folder("data", platformdirs.user_data_path)


def config_folder() -> Path:
    return _folder("config", platformdirs.user_config_path)


def log_folder() -> Path:
    return _folder("logs", platformdirs.user_log_path)


def _folder(name: str, usual: Callable[..., Path]) -> Path:
    home = os.environ.get("CUTSTACK_HOME")
    folder = Path(home) / name if home else usual("CutStack", appauthor=False)
    # A folder that cannot be made is reported by whatever then fails to write there.
    with suppress(OSError):
        folder.mkdir(parents=True, exist_ok=True)
    return folder
