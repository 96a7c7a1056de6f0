"""The saw's settings, the search time and the recent files, as kept in the preferences."""

import json
from pathlib import Path

from cutstack_gui.draft.draft import Draft
from cutstack_gui.draft.fields import Unread
from cutstack_gui.draft.units import usual_offcut, with_unit
from cutstack_gui.storage.job_json import FAULTS, draft_from_json, draft_to_json
from cutstack_gui.storage.preferences.ini_file import preferences
from solver import Unit

SEARCH_TIMES = (2, 5, 10, 30, 60, 300)
_USUAL_SEARCH_TIME = 10
_RECENT_FILES = 10


def blank_draft() -> Draft:
    """No rows, and the settings that were last typed."""
    try:
        return draft_from_json(_recall("saw/settings"))
    except FAULTS:
        draft = Draft()
        return draft.with_setting("min_offcut", usual_offcut(draft.unit))


def remember_setting(name: str, value: object) -> None:
    """One at a time, so that a job from elsewhere does not pass its saw on to the next ones."""
    if isinstance(value, Unit):
        _keep("saw/settings", draft_to_json(with_unit(blank_draft(), value)))
    elif not isinstance(value, Unread):
        _keep("saw/settings", draft_to_json(blank_draft().with_setting(name, value)))


def search_seconds() -> int:
    seconds = _recall("search/seconds")
    return seconds if isinstance(seconds, int) and seconds in SEARCH_TIMES else _USUAL_SEARCH_TIME


def remember_search_seconds(seconds: int) -> None:
    _keep("search/seconds", seconds)


def recent_files() -> list[Path]:
    names = _recall("files/recent")
    return [Path(str(name)) for name in names] if isinstance(names, list) else []


def remember_file(path: Path) -> None:
    _keep_recent([path.absolute(), *recent_files()])


def _keep_recent(paths: list[Path]) -> None:
    # As paths, not as text: on Windows, names that differ only by case are the same file.
    _keep("files/recent", [str(path) for path in dict.fromkeys(paths)][:_RECENT_FILES])


def _keep(key: str, value: object) -> None:
    preferences().setValue(key, json.dumps(value))


def _recall(key: str) -> object:
    """As JSON, because an ini file keeps no types. What is missing or damaged gives None."""
    try:
        return json.loads(str(preferences().value(key, "null")))
    except ValueError:
        return None
