import json
from dataclasses import replace

import pytest
from PySide6.QtWidgets import QLineEdit

from cutstack_gui.draft.draft import Draft
from cutstack_gui.storage.job_file import SavedJob, save_job
from cutstack_gui.storage.preferences import saw
from cutstack_gui.storage.preferences.ini_file import preferences
from cutstack_gui.storage.preferences.saw import Saw
from solver import Unit
from tests.dialogs import press, text_of
from tests.released.releases import each_release, expected, move_in
from tests.window.driving import MM, small_job


def form_of(operator):
    return operator.window.order.settings


def entries(operator):
    menu = form_of(operator).saws.entries
    menu.popup(operator.window.pos())
    menu.close()
    return {action.text(): action for action in menu.actions() if action.text()}


def choose(operator, text):
    entries(operator)[text].trigger()
    operator.turn_to(operator.window)


def name_it(operator, dialogs, entry, name):
    def fill_in(dialog):
        dialog.findChild(QLineEdit).setText(name)
        press(dialog, "OK")

    dialogs.expect(fill_in)
    choose(operator, entry)


def type_setting(operator, name, text):
    form_of(operator).go_to(name)
    operator.type(text + "\t")


def kerf_and_limit(draft):
    return draft.settings.kerf, draft.settings.max_pieces


@pytest.fixture
def two_saws(operator, dialogs):
    """Saw 1 has a kerf of 3 mm. The job is on the slitter, which has none, and 8 knives."""
    operator.press("Ctrl+T")
    type_setting(operator, "kerf", "3")
    name_it(operator, dialogs, "New saw…", "Slitter")
    type_setting(operator, "kerf", "0")
    type_setting(operator, "max_pieces", "8")
    return operator


def test_each_saw_keeps_its_own_settings(two_saws, start_cutstack):
    assert kerf_and_limit(start_cutstack().document.draft) == (0, 8)
    choose(two_saws, "Saw 1")
    assert kerf_and_limit(two_saws.document.draft) == (3 * MM, None)
    assert [text for text, entry in entries(two_saws).items() if entry.isChecked()] == ["Saw 1"]
    again = start_cutstack()
    assert (form_of(again).saws.text(), again.document.draft.settings.kerf) == ("Saw 1", 3 * MM)


def test_picking_a_saw_is_one_step_of_undo(two_saws):
    choose(two_saws, "Saw 1")
    two_saws.choose("undo")
    assert kerf_and_limit(two_saws.document.draft) == kerf_and_limit(saw.blank_draft()) == (0, 8)
    assert form_of(two_saws).saws.text() == "Slitter"
    two_saws.choose("redo")
    assert (form_of(two_saws).saws.text(), saw.picked()) == ("Saw 1", Saw(1))


def test_undo_takes_a_typed_setting_back_from_the_saw_too(two_saws):
    two_saws.choose("undo")
    assert kerf_and_limit(saw.blank_draft()) == (0, None)
    two_saws.choose("redo")
    assert kerf_and_limit(saw.blank_draft()) == (0, 8)


def test_a_saw_brings_its_unit_only_to_a_job_with_no_lengths(two_saws):
    Saw(1).remember({"unit": Unit.IN})
    choose(two_saws, "Saw 1")
    assert two_saws.document.draft.unit is Unit.IN
    two_saws.load(small_job())
    choose(two_saws, "Saw 1")
    settings = two_saws.document.draft.settings
    assert (settings.unit, settings.min_offcut) == (Unit.MM, 500 * MM)
    assert form_of(two_saws).saws.text() == "Saw 1"


def test_a_job_from_elsewhere_keeps_its_settings_and_changes_no_saw(two_saws, tmp_path):
    save_job(SavedJob(Draft.of(small_job())), tmp_path / "theirs.cutstack")
    before = [each.record() for each in saw.saws()]
    two_saws.window.open_file(tmp_path / "theirs.cutstack")
    assert two_saws.document.draft.settings == small_job().settings
    assert form_of(two_saws).saws.text() == "This job's own settings"
    assert "Kerf, Room for stacks, Pieces per bar" in form_of(two_saws).saws.statusTip()
    assert not any(entry.isChecked() for entry in entries(two_saws).values())
    type_setting(two_saws, "trim_end", "25")
    assert [each.record() for each in saw.saws()] == before

    choose(two_saws, "Keep these settings for “Slitter”")
    assert saw.blank_draft().settings == two_saws.document.draft.settings
    assert form_of(two_saws).saws.text() == "Slitter"
    two_saws.choose("undo")
    assert [each.record() for each in saw.saws()] == before
    assert form_of(two_saws).saws.text() == "This job's own settings"


def test_a_job_with_a_saws_settings_is_shown_on_it(two_saws):
    two_saws.load(replace(small_job(), settings=Saw(1).draft().settings))
    assert (form_of(two_saws).saws.text(), saw.picked().name) == ("Saw 1", "Slitter")


def test_a_limit_taken_from_the_comparison_is_for_this_job_alone(two_saws):
    two_saws.document.edit(two_saws.document.draft.with_setting("max_stacks", 7))
    assert form_of(two_saws).saws.text() == "Slitter, changed for this job"
    type_setting(two_saws, "trim_end", "25")
    settings = saw.blank_draft().settings
    assert (settings.max_stacks, settings.trim_end) == (4, 25 * MM)


def test_a_name_is_kept_as_it_is_typed_but_not_twice(two_saws, dialogs, start_cutstack):
    def try_names(dialog):
        for name in ("  ", "saw  1"):
            dialog.findChild(QLineEdit).setText(name)
            with pytest.raises(AssertionError, match="disabled"):
                press(dialog, "OK")
        assert "Another saw has this name." in text_of(dialog)
        dialog.reject()

    dialogs.expect(try_names)
    choose(two_saws, "Rename…")
    name_it(two_saws, dialogs, "Rename…", '@Säge, "A&B"')
    assert form_of(start_cutstack()).saws.text() == '@Säge, "A&&B"'


@pytest.mark.parametrize(("removed", "left"), [("Saw 1", "Slitter"), ("Slitter", "Saw 1")])
def test_any_saw_but_the_last_can_be_removed(two_saws, dialogs, removed, left):
    choose(two_saws, removed)
    settings = two_saws.document.draft.settings
    dialogs.click("Remove")
    choose(two_saws, "Remove…")
    assert two_saws.document.draft.settings == settings
    assert form_of(two_saws).saws.text() == "This job's own settings"
    while two_saws.can("undo"):
        two_saws.choose("undo")
    assert [each.name for each in saw.saws()] == [left]
    two_saws.press("Ctrl+N", "Ctrl+T")
    assert form_of(two_saws).saws.text() == left
    assert not entries(two_saws)["Remove…"].isEnabled()


@each_release
def test_the_remembered_settings_become_the_first_saw(release, home, start_cutstack, dialogs):
    move_in(release, home)
    preferences().setValue("view/language", "en")
    operator = start_cutstack()
    operator.press("Ctrl+T")
    first = operator.document.draft.settings
    assert (form_of(operator).saws.text(), first.kerf) == ("Saw 1", 3_500_000)
    name_it(operator, dialogs, "Rename…", "Old saw")
    name_it(operator, dialogs, "New saw…", "Shear")
    type_setting(operator, "kerf", "0")
    choose(operator, "Old saw")
    assert operator.document.draft.settings == first
    # The release that stored them still finds them.
    kept = json.loads(preferences().value("saw/settings"))["settings"]
    assert (kept, preferences().value("format")) == (expected(release)["home"]["ini"]["saw"], "1")


def test_a_saw_whose_settings_are_gone_has_no_kerf_of_0(two_saws):
    preferences().remove("saw-2/settings")
    choose(two_saws, "Saw 1")
    choose(two_saws, "Slitter")
    assert "kerf" in two_saws.document.draft.unread
    type_setting(two_saws, "kerf", "1")
    assert [each.draft().setting("kerf") for each in saw.saws()] == [3 * MM, MM]
