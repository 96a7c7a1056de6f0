"""The saw's settings as they were last typed, with which each new job starts."""

import json
from typing import Any

from cutstack_gui.draft.draft import Draft
from cutstack_gui.draft.fields import Unread, expect
from cutstack_gui.draft.schema import SAW_LOSSES, SETTING_FIELDS, SETTINGS
from cutstack_gui.draft.units import usual_offcut, with_unit
from cutstack_gui.i18n import tr_noop
from cutstack_gui.storage.preferences import ini_file
from cutstack_gui.storage.preferences.ini_file import SAW_KEY, UNKNOWN
from cutstack_gui.storage.values import FAULTS, record_to_json
from solver import Unit

# Where the whole record is lost, these spoil material if they silently become 0.
_LOST = {name: SETTINGS[name].to_stored(Unread(UNKNOWN)) for name in SAW_LOSSES}


def blank_draft() -> Draft:
    """No rows. A setting that cannot be read is a mistake in it, until it is typed again."""
    return _draft_from(_stored())


def _draft_from(stored: dict[str, Any]) -> Draft:
    draft = Draft()
    for field in SETTING_FIELDS:
        if field.name in stored:
            try:
                value = field.from_stored(stored[field.name])
            except FAULTS:
                value = Unread(json.dumps(stored[field.name], ensure_ascii=False).strip('"'))
                ini_file.keep_unreadable(f"saw/{field.name}", field.title, value.text)
            draft = draft.with_setting(field.name, value)
    if "min_offcut" not in stored:
        draft = draft.with_setting("min_offcut", usual_offcut(draft.unit))
    return draft


def remember_setting(name: str, value: object) -> None:
    """One at a time, so that a job from elsewhere does not pass its saw on to the next ones."""
    if isinstance(value, Unread):
        return
    stored = _stored()
    old = _draft_from(stored)
    new = with_unit(old, value) if isinstance(value, Unit) else old.with_setting(name, value)
    changed = {other for other in SETTINGS if new.setting(other) != old.setting(other)}
    # What this release does not know, or could not read, stays as it is.
    untouched = {key: stored[key] for key in stored if key not in changed}
    settings = record_to_json(SETTING_FIELDS, new.typed_settings()) | untouched
    # The first release wants the empty tables too.
    ini_file.store_json(SAW_KEY, {"settings": settings, "parts": [], "stock": []})


def _stored() -> dict[str, Any]:
    if ini_file.stored_text(SAW_KEY) is None:
        return {}
    return ini_file.recall(
        SAW_KEY, tr_noop("Saw"), lambda text: expect(dict, json.loads(text)["settings"]), _LOST
    )
