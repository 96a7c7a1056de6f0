"""The shop's saws, each with its settings. A new job starts on the one that was picked last."""

import json
import re
from dataclasses import dataclass
from typing import Any

from cutstack_gui.draft.draft import Draft
from cutstack_gui.draft.fields import Unread, expect
from cutstack_gui.draft.next_job import JOB_ONLY
from cutstack_gui.draft.schema import SAW_LOSSES, SETTING_FIELDS, SETTINGS
from cutstack_gui.draft.units import usual_offcut, with_unit
from cutstack_gui.i18n import tr, tr_noop
from cutstack_gui.storage.preferences import ini_file, remembered
from cutstack_gui.storage.preferences.ini_file import UNKNOWN, preferences
from cutstack_gui.storage.saw_list_format import STANDARD, SawListFormat
from cutstack_gui.storage.values import FAULTS, record_to_json
from solver import Unit

_FIELDS = [field for field in SETTING_FIELDS if field.name not in JOB_ONLY]
# Where the whole record is lost, these spoil material if they silently become 0.
_LOST = {name: SETTINGS[name].to_stored(Unread(UNKNOWN)) for name in SAW_LOSSES}
_GROUP = re.compile(r"saw(?:-([2-9]|[1-9][0-9]{1,8}))?")
_PICKED = "saws/picked"


@dataclass(frozen=True, order=True)
class Saw:
    """Its group in the preferences. Number 1 has the one where earlier releases keep their saw."""

    number: int

    @property
    def name(self) -> str:
        return ini_file.stored_text(self._key("name")) or tr("Saw {number}", number=self.number)

    def rename(self, name: str) -> None:
        preferences().setValue(self._key("name"), name)

    def draft(self) -> Draft:
        """No rows. A setting that cannot be read is a mistake in it, until it is typed again."""
        return self._draft_from(self._stored())

    def remember(self, values: dict[str, object]) -> None:
        """Only these change. What this release does not know, or could not read, stays as it is."""
        stored = self._stored()
        old = new = self._draft_from(stored)
        for name, value in values.items():
            if isinstance(value, Unit):
                new = with_unit(new, value)
            elif not isinstance(value, Unread) and name not in JOB_ONLY:
                new = new.with_setting(name, value)
        changed = {name for name in SETTINGS if new.setting(name) != old.setting(name)}
        if changed:
            untouched = {key: stored[key] for key in stored if key not in changed}
            self._store(record_to_json(_FIELDS, new.typed_settings()) | untouched)

    def record(self) -> str | None:
        """Its settings exactly as they are stored, for `restore`."""
        return ini_file.stored_text(self._key("settings"))

    def restore(self, record: str | None) -> None:
        if record is None:
            preferences().remove(self._key("settings"))
        else:
            preferences().setValue(self._key("settings"), record)

    def confirmed(self) -> list[str]:
        """The unusual values that the operator has said are right, such as `kerf=0`."""
        return remembered.texts(self._key("confirmed"), tr_noop("Saw"))

    def confirm(self, fact: str) -> None:
        remembered.remember_texts(self._key("confirmed"), dict.fromkeys([*self.confirmed(), fact]))

    def list_format(self) -> SawListFormat:
        """Of the CSV that its length stop reads."""
        key = self._key("list-format")
        return ini_file.recall(key, tr_noop("Saw list"), SawListFormat.from_text, STANDARD)

    def remember_list_format(self, form: SawListFormat) -> None:
        preferences().setValue(self._key("list-format"), form.to_text())

    def remove(self) -> None:
        """For one of several."""
        ini = preferences()
        if picked() == self:
            ini.remove(_PICKED)
        ini.remove(self._group)

    @property
    def _group(self) -> str:
        return "saw" if self.number == 1 else f"saw-{self.number}"

    def _key(self, name: str) -> str:
        return f"{self._group}/{name}"

    def _draft_from(self, stored: dict[str, Any]) -> Draft:
        draft = Draft()
        for field in _FIELDS:
            if field.name in stored:
                try:
                    value = field.from_stored(stored[field.name])
                except FAULTS:
                    value = Unread(json.dumps(stored[field.name], ensure_ascii=False).strip('"'))
                    ini_file.keep_unreadable(self._key(field.name), field.title, value.text)
                draft = draft.with_setting(field.name, value)
        if "min_offcut" not in stored:
            draft = draft.with_setting("min_offcut", usual_offcut(draft.unit))
        return draft

    def _stored(self) -> dict[str, Any]:
        def read(text: str) -> dict[str, Any]:
            return expect(dict, json.loads(text)["settings"])

        if self.record() is None:
            # Only the first saw is there before anything is stored for it.
            return {} if self.number == 1 else _LOST
        return ini_file.recall(self._key("settings"), tr_noop("Saw"), read, _LOST)

    def _store(self, settings: dict[str, Any]) -> None:
        # The first release wants the empty tables too.
        ini_file.store_json(self._key("settings"), {"settings": settings, "parts": [], "stock": []})


def saws() -> list[Saw]:
    """From the oldest. There is always one."""
    groups = filter(None, map(_GROUP.fullmatch, preferences().childGroups()))
    return sorted(Saw(int(group[1] or 1)) for group in groups) or [Saw(1)]


def add(name: str, like: Draft) -> Saw:
    known = saws()
    # The first may have nothing stored yet, and would then drop out of the list.
    known[0].rename(known[0].name)
    saw = Saw(known[-1].number + 1)
    saw._store(record_to_json(_FIELDS, like.typed_settings()))
    saw.rename(name)
    return saw


def picked() -> Saw:
    known = {str(saw.number): saw for saw in saws()}
    return known[remembered.choice(_PICKED, tr_noop("Saw"), known, next(iter(known)))]


def pick(saw: Saw) -> None:
    remembered.remember_choice(_PICKED, saw.number)


def blank_draft() -> Draft:
    return picked().draft()
