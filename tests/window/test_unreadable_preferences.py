"""What cannot be read is reported and kept. It never passes for a default."""

import json

import pytest
from PySide6.QtCore import QSettings

from cutstack_gui.storage.preferences import ini_file, remembered, saw
from cutstack_gui.storage.preferences.ini_file import SAW_KEY, preferences
from solver import StackBy
from tests.released.releases import RELEASES, move_in
from tests.window.driving import MM


@pytest.fixture
def ini(home, start_cutstack):
    """A released home, in English."""
    move_in(RELEASES[0], home)
    path = home / "config" / "cutstack.ini"
    edit(path, "language=de", "language=en")
    return path


def edit(path, old, new):
    text = path.read_text("utf-8")
    assert old in text
    path.write_text(text.replace(old, new), "utf-8")


def started_with_report(start_cutstack, dialogs):
    seen = dialogs.click()
    operator = start_cutstack()
    operator.wait_until(lambda: seen.answered)
    operator.turn_to(operator.window)
    return operator, seen.text


def stored_saw():
    return json.loads(preferences().value(SAW_KEY))["settings"]


def test_a_bad_kerf_stops_the_search_until_it_is_typed_again(ini, start_cutstack, dialogs):
    edit(ini, "3500000", "3.5")
    operator, report = started_with_report(start_cutstack, dialogs)
    assert "could not be read: Kerf" in report
    assert str(ini) in report
    form = operator.window.order.settings
    assert (form.typed["kerf"].text(), form.typed["trim_start"].text()) == ("3.5", "10")

    saw.picked().remember({"trim_end": 7 * MM})
    assert (stored_saw()["kerf"], stored_saw()["trim_end"]) == (3.5, 7 * MM)
    operator.choose("example")
    seen = dialogs.click()
    operator.press("F5")
    assert seen.text == "Kerf: Type this again."
    operator.type("4\t")
    assert stored_saw()["kerf"] == 4 * MM
    assert not list(start_cutstack().document.draft.mistakes())
    assert "=3.5\n" in ini.read_text("utf-8")


@pytest.mark.parametrize(
    ("name", "old", "new", "keys", "value"),
    [
        ("stack_by", r"\"part\"", r"\"colour\"", ["End"], StackBy.ORDER),
        ("max_stacks", r"stacks\": 3", r"stacks\": 0", ["Tab"], 4),
    ],
)
def test_a_setting_that_is_not_typed_can_be_put_right_too(
    ini, start_cutstack, dialogs, name, old, new, keys, value
):
    edit(ini, old, new)
    operator, _ = started_with_report(start_cutstack, dialogs)
    assert list(operator.document.draft.unread) == [name]
    operator.press("Ctrl+T")
    operator.window.order.go_to_mistake()
    operator.press(*keys)
    assert operator.document.draft.setting(name) == stored_saw()[name] == value


def test_a_lost_record_of_the_saw_is_no_kerf_of_0(ini, start_cutstack, dialogs):
    edit(ini, r"\"parts\": [], ", "junk")
    operator, report = started_with_report(start_cutstack, dialogs)
    assert "could not be read: Saw" in report
    assert {"kerf", "trim_start", "trim_end"} <= operator.document.draft.unread.keys()
    saw.picked().remember({"kerf": 2 * MM})
    assert {"kerf", "trim_start"} & saw.blank_draft().unread.keys() == {"trim_start"}
    assert "3500000" in ini.read_text("utf-8")


def test_a_missing_setting_takes_its_default_and_an_unknown_one_is_kept(ini, start_cutstack):
    edit(ini, r"\"trim_end\"", r"\"laser\"")
    settings = start_cutstack().document.draft.settings
    assert (settings.kerf, settings.trim_end) == (3_500_000, 0)
    saw.picked().remember({"kerf": MM})
    assert stored_saw()["laser"] == 5 * MM


def test_a_line_that_qt_would_drop_is_kept_in_a_copy(ini, start_cutstack, dialogs):
    edit(ini, "settings=", "settings ")
    before = ini.read_bytes()
    operator, report = started_with_report(start_cutstack, dialogs)
    (copy,) = ini.parent.glob("cutstack.unreadable-*.ini")
    assert (copy.read_bytes(), str(copy) in report) == (before, True)
    assert "kerf" in operator.document.draft.unread
    assert remembered.search_seconds() == 5


@pytest.mark.parametrize("version", ["2", "0", "one"])
def test_a_file_of_another_format_is_left_alone(ini, start_cutstack, dialogs, version):
    edit(ini, "format=1", f"format={version}")
    before = ini.read_bytes()
    operator, report = started_with_report(start_cutstack, dialogs)
    assert "newer CutStack" in report
    assert "kerf" in operator.document.draft.unread
    saw.picked().remember({"kerf": 2 * MM})
    assert start_cutstack().document.draft.settings.kerf == 2 * MM
    assert ini.read_bytes() == before


def test_an_upgrade_runs_once_and_leaves_the_older_release_its_settings(ini, monkeypatch):
    def double_the_search_time(settings):
        settings.setValue("search/seconds", 2 * int(settings.value("search/seconds")))

    before = ini.read_bytes()
    with monkeypatch.context() as later_release:
        later_release.setitem(ini_file.UPGRADES, 2, double_the_search_time)
        assert [remembered.search_seconds(), remembered.search_seconds()] == [10, 10]
    assert QSettings(str(ini), QSettings.Format.IniFormat).value("format", type=int) == 2
    assert ini.with_name("cutstack.format-1.ini").read_bytes() == before
    assert (remembered.search_seconds(), saw.blank_draft().setting("kerf")) == (5, 3_500_000)


@pytest.mark.parametrize(
    ("old", "new", "name"),
    [("theme=dark", "theme=plum", "Theme"), ("seconds=5", "seconds=5, 6", "Search time")],
)
def test_a_small_choice_is_reported_once(qtbot, ini, start_cutstack, dialogs, old, new, name):
    edit(ini, old, new)
    _, report = started_with_report(start_cutstack, dialogs)
    assert f"could not be read: {name}." in report
    with qtbot.assertNotEmitted(ini_file.reports.unreadable):
        start_cutstack()
    assert new in ini.read_text("utf-8")


def test_columns_that_cannot_be_read_are_reported_and_asked_for(ini, start_cutstack, dialogs):
    edit(ini, r"\"material\"", r"\"flavour\"")
    operator, both = start_cutstack(), [dialogs.cancel(), dialogs.cancel()]
    operator.window.open_file(RELEASES[0] / "mapped.csv")
    operator.wait_until(lambda: all(seen.answered for seen in both))
    texts = "".join(seen.text for seen in both)
    assert "could not be read: The columns of this order" in texts
    assert "the columns need to be confirmed" in texts


def test_there_is_a_sample_of_each_format():
    files = [release / "home" / "config" / "cutstack.ini" for release in RELEASES]
    formats = {line for file in files for line in file.read_text("utf-8").splitlines()}
    newest = max(ini_file.UPGRADES, default=1)
    assert {f"format={version}" for version in range(1, newest + 1)} <= formats
