import pytest
from PySide6.QtCore import Qt

from cutstack_gui.cutting import Progress, carry_over
from cutstack_gui.storage.preferences import ini_file, saw
from cutstack_gui.storage.preferences.saw import Saw
from cutstack_gui.storage.saw_list_format import STANDARD, SawListFormat
from cutstack_gui.window.printing.saw_list_export import set_up_saw_list
from tests.dialogs import press, text_of
from tests.reports.plans import nested, workshop
from tests.window.saws.test_saw_list import choose, form_of, name_it

LENGTHS = SawListFormat(("length", "quantity"), heading=False)


@pytest.fixture
def export(operator, dialogs, tmp_path):
    def first_row():
        dialogs.choose_file(path := tmp_path / "saw.csv")
        operator.window.printing.export_csv(workshop(), "Job")
        row = path.read_text("utf-8-sig").splitlines()[0]
        path.unlink()
        return row

    operator.window.type_order()
    return first_row


def test_the_form_is_kept_with_its_saw(operator, dialogs, export):
    def set_up(dialog):
        for row in range(12):
            if row not in (4, 5):
                dialog.columns.item(row).setCheckState(Qt.CheckState.Unchecked)
        dialog.columns.setCurrentRow(5)
        press(dialog, "Move up")
        press(dialog, "Heading row")
        dialog.decimal_mark.setCurrentText("Comma")
        assert dialog.sample.toPlainText().startswith("2100;A1\n2100;A1\n1180,5;A2")
        dialog.separator.setCurrentText("Comma")
        assert "cannot be both" in text_of(dialog)
        assert not any(button.isEnabled() for button in dialog._ways_on)
        dialog.separator.setCurrentText("Vertical bar")
        press(dialog, "OK")

    name_it(operator, dialogs, "New saw…", "Stop")
    dialogs.expect(set_up)
    choose(operator, "Saw list options…")
    name_it(operator, dialogs, "Rename…", "Long stop")
    assert export() == "2100|Stile"
    choose(operator, "Saw 1")
    assert export().startswith("step,bar,")
    choose(operator, "Long stop")
    assert export() == "2100|Stile"


def test_a_job_on_no_saw_is_asked_only_where_the_saws_differ(operator, dialogs, export):
    def pick(dialog):
        assert "Choose the saw" in text_of(dialog)
        dialog.saw.setCurrentText("Other")
        press(dialog, "Export…")

    other = saw.add("Other", Saw(1).draft())
    name_it(operator, dialogs, "New saw…", "Gone")
    dialogs.click("Remove")
    choose(operator, "Remove…")
    assert form_of(operator).choice.saw is None
    assert export().startswith("step,bar,")
    other.remember_list_format(LENGTHS)
    dialogs.expect(pick)
    assert export() == "2100,2"


def test_a_choice_of_materials_is_for_one_list(operator, dialogs, export, tmp_path):
    def steel(dialog):
        dialog.materials.menu().actions()[-1].trigger()
        assert dialog.sample.toPlainText() == "1450,2"
        press(dialog, "Export…")

    Saw(1).remember_list_format(LENGTHS)
    dialogs.expect(steel)
    dialogs.choose_file(tmp_path / "steel.csv")
    assert "steel.csv" in set_up_saw_list(operator.window, workshop(), "Job")
    assert (tmp_path / "steel.csv").read_text("utf-8-sig") == "1450,2\n"
    assert export() == "2100,2"


def test_cancel_keeps_the_form_and_the_standard_one_can_be_had_back(operator, dialogs):
    Saw(1).remember_list_format(LENGTHS)
    for answer, form in (("Cancel", LENGTHS), ("OK", STANDARD)):
        seen = dialogs.expect(
            lambda d, answer=answer: press(d, "Back to the standard list") or press(d, answer)
        )
        assert not set_up_saw_list(operator.window, nested(), "Job")
        assert "lacks their angles" in seen.text
        assert Saw(1).list_format() == form


@pytest.mark.parametrize("text", ["[", '{"columns": [[]]}', '{"decimal_mark": ","}', '{"unit": 3}'])
def test_a_form_that_cannot_be_read_is_reported(qtbot, text):
    ini_file.preferences().setValue("saw/list-format", text)
    with qtbot.waitSignal(ini_file.reports.unreadable):
        assert Saw(1).list_format() == STANDARD


def test_the_sample_counts_on_from_the_bars_cut_and_not_the_bent_ones(operator, dialogs):
    def read(dialog):
        assert dialog.sample.toPlainText().split("\n")[1].split(",")[1] == "3"
        press(dialog, "Cancel")

    operator.window.document.set_progress(carry_over(workshop(), Progress(2).bend(workshop())))
    dialogs.expect(read)
    set_up_saw_list(operator.window, workshop(), "Job")
