"""The window, started on what a release left in the user's folders."""

from PySide6.QtGui import QGuiApplication

from cutstack_gui.draft.fields import Unread
from cutstack_gui.draft.schema import SETTING_FIELDS
from cutstack_gui.storage.preferences import remembered
from cutstack_gui.storage.values import record_to_json
from cutstack_gui.translations import install_language
from cutstack_gui.window.importing.dialog import ImportDialog
from tests.released.releases import each_release, expected, move_in


@each_release
def test_the_saw_the_look_and_the_columns_come_through(release, home, start_cutstack, request):
    move_in(release, home)
    request.addfinalizer(lambda: install_language("en"))
    ini, operator = expected(release)["home"]["ini"], start_cutstack()
    window = operator.window
    assert record_to_json(SETTING_FIELDS, operator.document.draft.typed_settings()) == ini["saw"]
    assert window.order.settings.typed["kerf"].text() == "3,5"
    assert window.order.settings.search.currentData() == ini["search_seconds"]
    assert [remembered.appearance(name) for name in ("language", "theme")] == ["de", "dark"]
    assert window.menuBar().actions()[0].text() == "&Datei"
    assert QGuiApplication.palette().window().color().lightness() < 100

    window.open_file(release / ini["import_mapping"]["file"])
    operator.wait_until(lambda: window.findChild(ImportDialog))
    dialog = window.findChild(ImportDialog)
    layout = dialog.view.sheet.proposal.layout
    roles = {layout.header(column): role for column, role in layout.roles.items()}
    assert roles == ini["import_mapping"]["columns"]
    assert dialog.view.sheet.reading.usable
    dialog.reject()


@each_release
def test_a_mistyped_cell_is_still_there_to_be_put_right(release, operator):
    typed = expected(release)["jobs"]["mistyped.cutstack"]["opens_in_window_with"]
    operator.window.open_file(release / "mistyped.cutstack")
    assert operator.document.draft.parts[typed["row"] - 1].length == Unread(
        typed["length_as_typed"]
    )
    assert typed["length_as_typed"] in operator.window.order.mistake_notice.label.text()
