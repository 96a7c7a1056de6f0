import pytest

from cutstack_gui.window.plan import PlanPanel


@pytest.fixture
def panel(qtbot):
    panel = PlanPanel()
    qtbot.addWidget(panel)
    panel.resize(850, 620)
    panel.show()
    return panel


@pytest.fixture
def show(qtbot, panel):
    """Shows a plan, and gives the diagrams once they are on screen."""

    def show(plan):
        panel.show_plan(plan)
        qtbot.waitUntil(
            lambda: panel.diagrams.steps.index.plan is plan and panel.diagrams.updatesEnabled(),
            timeout=30_000,
        )
        qtbot.wait(20)
        return panel.diagrams

    return show
