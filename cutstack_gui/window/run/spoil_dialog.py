"""Asks which pieces are bad, and how many."""

from PySide6.QtCore import QEvent, QObject, QSize, Qt
from PySide6.QtGui import QColor, QIcon, QKeyEvent, QPixmap
from PySide6.QtWidgets import (
    QAbstractSpinBox,
    QDialog,
    QHBoxLayout,
    QLineEdit,
    QListWidget,
    QListWidgetItem,
    QPushButton,
    QScroller,
    QSpinBox,
    QWidget,
)

from cutstack_gui.cutting import replay
from cutstack_gui.draft.schema import angles_text
from cutstack_gui.i18n import tr
from cutstack_gui.reports.painting.palette import part_colours
from cutstack_gui.reports.phrases import isolated, length_text, one_line, part_name, part_notes
from cutstack_gui.window.common.layouts import Stretch, hbox, vbox
from cutstack_gui.window.common.messages import plain_label
from cutstack_gui.window.run.scaled_painter import screen_zoom
from cutstack_gui.window.run.state import RunState
from solver import place_name

_PART, _PLACE = Qt.ItemDataRole.UserRole, Qt.ItemDataRole.UserRole + 1
_LONG_LIST = 6


class SpoilDialog(QDialog):
    """Offers every part with good pieces: first those on the floor, then the latest cut."""

    def __init__(self, state: RunState, parent: QWidget) -> None:
        super().__init__(parent)
        self.setWindowTitle(tr("Spoiled piece"))
        self._state, self._zoom = state, screen_zoom(parent.width(), parent.height())
        font = self.font()
        font.setPixelSize(round(26 * self._zoom))
        self.setFont(font)
        self.resize(round(parent.width() * 0.94), round(parent.height() * 0.8))
        self._history = replay(state.plan, state.progress)
        self.parts = QListWidget()
        self.parts.setAccessibleName(tr("Part"))
        self.search = QLineEdit(placeholderText=tr("Search"))
        self.count = QSpinBox()
        self._record = self._button(tr("Record"))
        self._record.setDefault(True)
        self._fill()
        self._lay_out()
        self.parts.currentRowChanged.connect(self._limit_count)
        self.parts.setCurrentRow(0)
        self._limit_count()
        self.parts.setFocus()
        self.parts.installEventFilter(self)

    def choice(self) -> tuple[int, int]:
        """The part and the number of pieces."""
        return self.parts.currentItem().data(_PART), self.count.value()

    def eventFilter(self, watched: QObject, event: QEvent) -> bool:
        """Typing in the list searches, and the arrows still choose among what is found."""
        if not (isinstance(event, QKeyEvent) and event.type() is QEvent.Type.KeyPress):
            return False
        typed = event.text()
        if event.key() == Qt.Key.Key_Backspace:
            self.search.backspace()
        elif typed and typed.isprintable() and (self.search.text() + typed).strip():
            self.search.show()
            self.search.insert(typed)
        else:
            return False
        return True

    def _fill(self) -> None:
        state, job = self._state, self._state.plan.job
        place_of = {
            part: standing.place
            for standing in self._history.on_floor
            for part, _ in standing.contents
        }
        steps = state.plan.steps[: state.step_index + 1]
        latest = (cut.part for step in reversed(steps) for cut in step.cuts)
        side = round(44 * self._zoom)
        self.parts.setIconSize(QSize(side, side))
        self.parts.setSpacing(round(6 * self._zoom))
        self.parts.setUniformItemSizes(True)
        self.parts.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self.parts.setTextElideMode(Qt.TextElideMode.ElideMiddle)
        QScroller.grabGesture(self.parts.viewport(), QScroller.ScrollerGestureType.TouchGesture)
        icons: dict[str, QIcon] = {}
        noted = any(map(part_notes, job.parts))
        for index in dict.fromkeys([*place_of, *latest, *range(len(job.parts))]):
            if not self._history.lines[index].made:
                continue
            part, colour = job.parts[index], part_colours(job)[index]
            place = place_name(place_of[index]) if index in place_of else ""
            words = [place, part_name(job, index), length_text(job, part.length)]
            words += angles_text(part), one_line(part.material), one_line(part.order)
            lines = [" · ".join(map(isolated, filter(None, words)))]
            if noted:
                # On the first line, a long remark would push the material out of sight.
                lines.append(" · ".join(part_notes(part)))
            if colour not in icons:
                icons[colour] = _swatch(colour, side)
            item = QListWidgetItem(icons[colour], "\n".join(lines))
            item.setData(_PART, index)
            item.setData(_PLACE, place)
            self.parts.addItem(item)

    def _lay_out(self) -> None:
        hint = plain_label(
            tr("For a piece of the bar on the saw, mark that bar as done first."), wrap=True
        )
        search = self.search
        search.setAccessibleName(tr("Search"))
        search.textChanged.connect(self._filter)
        spacing = round(12 * self._zoom)
        self.setLayout(vbox(hint, search, self.parts, self._bottom_row(), spacing=spacing))
        search.setVisible(self.parts.count() > _LONG_LIST)

    def _bottom_row(self) -> QHBoxLayout:
        self.count.setAccessibleName(tr("Pieces"))
        self.count.setButtonSymbols(QAbstractSpinBox.ButtonSymbols.NoButtons)
        self.count.setAlignment(Qt.AlignmentFlag.AlignCenter)
        self.count.setFixedSize(QSize(130, 68) * self._zoom)
        fewer, more, cancel = self._button("−"), self._button("+"), self._button(tr("Cancel"))
        for button, name, key in (fewer, tr("Fewer"), "-"), (more, tr("More"), "+"):
            button.setAccessibleName(name)
            button.setShortcut(key)
            button.setFocusPolicy(Qt.FocusPolicy.NoFocus)
        fewer.clicked.connect(self.count.stepDown)
        more.clicked.connect(self.count.stepUp)
        cancel.clicked.connect(self.reject)
        self._record.clicked.connect(self.accept)
        counter = plain_label(tr("Pieces")), fewer, self.count, more
        return hbox(*counter, Stretch(1), (cancel, 1), (self._record, 1))

    def _button(self, text: str) -> QPushButton:
        button = QPushButton(text)
        button.setMinimumHeight(round(68 * self._zoom))
        return button

    def _filter(self, text: str) -> None:
        """The likeliest is chosen: the stack at that place, or else the part of that name."""
        wanted, job = text.strip().casefold(), self._state.plan.job
        found = []
        for row in range(self.parts.count()):
            item = self.parts.item(row)
            item.setHidden(wanted not in item.text().casefold())
            if not item.isHidden():
                names = item.data(_PLACE), job.parts[item.data(_PART)].label
                found.append(([not wanted or name.casefold() != wanted for name in names], row))
        self.parts.setCurrentRow(min(found)[1] if found else -1)

    def _limit_count(self) -> None:
        is_chosen = self.parts.currentRow() >= 0
        self._record.setEnabled(is_chosen)
        self.count.setRange(1, self._history.lines[self.choice()[0]].made if is_chosen else 1)


def _swatch(colour: str, side: int) -> QIcon:
    square = QPixmap(side, side)
    square.fill(QColor(colour))
    icon = QIcon(square)
    icon.addPixmap(square, QIcon.Mode.Selected)
    return icon
