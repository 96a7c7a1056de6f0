"""Works the plan's diagram with the mouse, on a plan whose bars the tests know.

Step 1: 2 bars of 3 Rail and 2 Post, with 1400 left.
Step 2: 1 bar of 2 Post and 4 Bead, with 400 left.
Step 3: 1 bar of 2 Sill and 1 Cap, with 888 left.
"""

from PySide6.QtCore import QPoint, Qt
from PySide6.QtTest import QTest

from cutstack_gui.draft.draft import Draft
from cutstack_gui.storage.job_file import SavedJob
from solver import Cut, Job, Part, Plan, Settings, Step, Stock, check
from tests.window.driving import MM

RAIL, POST, BEAD, SILL, CAP = range(5)
LEFT = Qt.MouseButton.LeftButton


def frames_plan(max_stacks=3, stock=None, **settings):
    sizes = (
        ("Rail", 1000, 6),
        ("Post", 800, 6),
        ("Bead", 1000, 4),
        ("Sill", 2350, 2),
        ("Cap", 412, 1),
    )
    parts = [Part(name, length * MM, quantity, "Alu") for name, length, quantity in sizes]
    settings = Settings(max_stacks=max_stacks, min_offcut=500 * MM, **settings)
    steps = (
        Step("Alu", 0, 2, (Cut(RAIL, 3), Cut(POST, 2))),
        Step("Alu", 0, 1, (Cut(POST, 2), Cut(BEAD, 4))),
        Step("Alu", 0, 1, (Cut(SILL, 2), Cut(CAP, 1))),
    )
    plan = Plan(Job(parts, stock or [Stock(6000 * MM)], settings), steps)
    check(plan)
    return plan


class Hands:
    def __init__(self, operator):
        self.operator, self.window = operator, operator.window
        self.diagrams = self.window.plan.diagrams
        self.steps = self.diagrams.steps
        self.window.resize(1400, 900)
        self.open(frames_plan())

    def open(self, plan):
        self.operator.document.load(SavedJob(Draft.of(plan.job), "Frames", plan))
        self.operator.wait_until(lambda: self.steps.index.plan is plan and self.steps.isVisible())
        QTest.qWait(30)

    @property
    def plan(self):
        return self.operator.document.plan

    @property
    def refusal(self):
        notice = self.diagrams.refusal
        return notice.label.text() if notice.isVisible() else ""

    def bars(self):
        """Each step as its bars and the first letters of its pieces."""
        check(self.plan)
        assert self.steps.index.plan is self.plan
        parts = self.plan.job.parts
        return [
            (step.repeat, "".join(parts[cut.part].label[0] * cut.count for cut in step.cuts))
            for step in self.plan.steps
        ]

    def at(self, step, millimetres):
        middle = self.steps.bar_rect(step).center().y()
        return QPoint(round(self.steps.x_of(millimetres * MM)), round(middle))

    def handle(self, step):
        return QPoint(20, round(self.steps.row_rect(step).center().y()))

    def gap_before(self, step):
        return QPoint(200, round(self.steps.row_rect(step).top()) + 2)

    def click(self, point):
        QTest.mouseClick(self.steps.surface, LEFT, pos=point)

    def hold(self, start, over):
        QTest.mousePress(self.steps.surface, LEFT, pos=start)
        QTest.mouseMove(self.steps.surface, start + QPoint(15, 0))
        QTest.mouseMove(self.steps.surface, over)

    def release(self, point):
        QTest.mouseRelease(self.steps.surface, LEFT, pos=point)

    def drag(self, start, end):
        self.hold(start, end)
        self.release(end)

    def colour_at(self, point):
        return self.steps.surface.grab().toImage().pixelColor(point)
