from cutstack_gui.window.printing.materials_button import MaterialsButton
from solver import Job, Part, Stock
from tests.reports.plans import checked


def plan_of(*materials):
    job = Job([Part("Leg", 10, 1, material) for material in materials], [Stock(100)])
    return checked(job, [(0, 1, [(part, 1)]) for part in range(len(materials))])


def test_ticks_narrow_the_choice_and_can_never_leave_it_empty(qtbot):
    qtbot.addWidget(button := MaterialsButton(plan_of("Oak", "", "R&D")))
    entries = {action.text(): action for action in button.menu().actions()}
    seen = []
    button.changed.connect(lambda: seen.append((button.chosen(), button.text())))
    for text in ("Oak", "Oak", "Unnamed material", "R&&D", "All materials"):
        entries[text].trigger()
    assert seen == [
        ({"Oak"}, "Materials: 1 of 3"),
        (None, "All materials"),
        ({""}, "Materials: 1 of 3"),
        ({"", "R&D"}, "Materials: 2 of 3"),
        (None, "All materials"),
    ]
    assert [text for text, entry in entries.items() if entry.isChecked()] == ["All materials"]


def test_materials_are_sorted_as_on_the_fetch_list(qtbot):
    qtbot.addWidget(button := MaterialsButton(plan_of("PL10", "HEA", "PL8")))
    assert [action.text() for action in button.menu().actions()[2:]] == ["HEA", "PL8", "PL10"]
