import pytest
from PySide6.QtWidgets import QWidget

from cutstack_gui.cutting import Progress
from cutstack_gui.cutting.label_changes import assumed_labels, changed_labels
from cutstack_gui.cutting.printed_labels import LabelKind
from cutstack_gui.window.printing.label_dialog import LabelDialog
from solver import Part
from tests.cutting.relabelling import repaired
from tests.cutting.test_label_changes import RAIL, doors, everything
from tests.dialogs import press, text_of
from tests.reports.plans import MM, one_part
from tests.reports.reading import page_texts


@pytest.fixture
def open_labels(qtbot, dialogs):
    qtbot.addWidget(window := QWidget())

    def show(plan, *given, **more):
        dialog = LabelDialog(window, plan, "Job", *given, **more)
        dialog.show()
        return dialog

    yield show
    for dialog in window.findChildren(LabelDialog):
        dialog.close()


@pytest.fixture
def saved_text(dialogs, tmp_path):
    def save(dialog):
        dialogs.choose_file(tmp_path / "labels.pdf")
        press(dialog, "Save as PDF…")
        # Of small type, the reader has to guess the spaces.
        return "".join(page_texts(tmp_path / "labels.pdf")).replace(" ", "")

    return save


def test_one_material_is_printed_and_recorded_but_not_remembered(open_labels, saved_text, dialogs):
    dialog = open_labels(doors())
    assert not dialog.scope.isVisible()
    dialogs.cancel()
    press(dialog, "Save as PDF…")
    assert dialog.printed is None
    dialog.materials.menu().actions()[-1].trigger()
    text = saved_text(dialog)
    assert text.count("Step") == text.count("Step3") == 2
    assert [m for m in ("Oak", "Steel") if dialog.printed.covers(LabelKind.PIECES, m)] == ["Steel"]
    assert open_labels(doors()).materials.chosen() is None
    # That the printed labels still hold would seem to be said of the kinds not yet printed too.
    assert not open_labels(doors(), dialog.printed).scope.isVisible()


def test_the_changed_labels_of_all_kinds_go_out_together(open_labels, saved_text):
    plan = repaired(doors(), Progress(1).spoil(RAIL), RAIL, after=0)
    dialog = open_labels(plan, everything(doors()), only_changed=True)
    assert "2 labels are new (step 1a)." in text_of(dialog)
    press(dialog, "All labels")
    assert dialog.total.text().startswith("15 labels")
    press(dialog, "Only the changed ones")
    text = saved_text(dialog)
    assert text.count("Step") == text.count("Step1a") == 2
    assert not changed_labels(dialog.printed, plan, 0)


def test_the_labels_to_throw_away_are_listed(open_labels):
    plan = repaired(doors(), Progress(1).spoil(RAIL), RAIL, after=0)
    dialog = open_labels(doors(), assumed_labels(plan), 1, only_changed=True)
    assert dialog.scope.obsolete.isVisible()
    assert dialog.scope.obsolete.toPlainText() == "Step 1: 1 × Rail, 1000 mm, to A"
    assert not dialog.print_button.isEnabled()


def test_past_the_limit_enter_leads_to_the_stacks(open_labels, dialogs):
    dialog = open_labels(one_part(Part("Peg", 50 * MM, 10**6), 100))
    assert "past the limit of 100,000" in text_of(dialog)
    dialogs.click("Go past the limit")
    assert dialog.confirm()
    dialogs.expect(lambda box: box.defaultButton().click())
    press(dialog, "Save as PDF…")
    assert dialog.total.text() == "1 label on 1 sheet"
    assert "limit" not in text_of(dialog)
