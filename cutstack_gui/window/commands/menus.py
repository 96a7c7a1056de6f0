"""Turns the table of commands into Qt's actions, menus and toolbar."""

from collections.abc import Iterable
from functools import partial
from pathlib import Path

from PySide6.QtCore import QObject, QPoint, QSize, Qt, Signal
from PySide6.QtGui import QAction, QActionGroup, QKeySequence
from PySide6.QtWidgets import QMainWindow, QMenu, QToolBar, QToolButton

from cutstack_gui.i18n import tr
from cutstack_gui.storage.preferences import remembered
from cutstack_gui.translations import LANGUAGES
from cutstack_gui.window.commands import actions
from cutstack_gui.window.common.icons import icon
from cutstack_gui.window.common.messages import menu_text, tooltip

_ICON_ONLY = ("undo", "redo")


class Commands(QObject):
    """The window's actions, by the names that they have in the table."""

    appearance_chosen = Signal()
    file_chosen = Signal(Path)

    def __init__(
        self,
        window: QMainWindow,
        menus: Iterable[actions.Menu],
        finish_typing: actions.Action,
        columns: QMenu,
    ) -> None:
        super().__init__(window)
        self._window, self._finish_typing = window, finish_typing
        self._actions: dict[str, QAction] = {}
        self._commands: list[actions.Command] = []
        self.submenus = {
            "recent": QMenu(tr("Open recent"), window),
            "columns": columns,
            "theme": self._choices(
                "theme", tr("Theme"), {"light": tr("Light"), "dark": tr("Dark")}
            ),
            "language": self._choices("language", tr("Language"), LANGUAGES),
        }
        self.submenus["recent"].aboutToShow.connect(self._list_recent)
        for title, entries in menus:
            menu = window.menuBar().addMenu(title)
            for entry in entries:
                if entry is None:
                    menu.addSeparator()
                elif isinstance(entry, str):
                    menu.addMenu(self.submenus[entry])
                else:
                    menu.addAction(self._action(entry))
        self._table_menu = QMenu(window)
        self._add_toolbar()
        self.draw_icons()

    def __getitem__(self, name: str) -> QAction:
        return self._actions[name]

    def refresh(self) -> None:
        for command in self._commands:
            self[command.name].setEnabled(command.enabled())

    def draw_icons(self) -> None:
        for name, action in self._actions.items():
            action.setIcon(icon(name, self._window.palette()))

    def show_table_menu(self, names: tuple[str | None, ...], where: QPoint) -> None:
        self._table_menu.clear()
        self._fill(self._table_menu, names)
        self._table_menu.popup(where)

    def _action(self, command: actions.Command) -> QAction:
        action = QAction(menu_text(command.text), self._window)
        if isinstance(command.keys, str):
            action.setShortcut(QKeySequence(command.keys))
        else:
            action.setShortcuts(command.keys)
        name = command.text.removesuffix("…")
        keys = action.shortcut().toString(QKeySequence.SequenceFormat.NativeText)
        action.setIconText(name)
        action.setIconVisibleInMenu(False)
        action.setToolTip(tooltip(f"{command.hint or name}  {keys and f'({keys})'}"))
        action.setStatusTip(command.hint)
        action.triggered.connect(partial(self._run, command))
        self._actions[command.name] = action
        self._commands.append(command)
        return action

    def _run(self, command: actions.Command) -> None:
        # What is still being typed counts, and may put the plan out of date.
        self._finish_typing()
        if command.enabled():
            command.run()

    def _add_toolbar(self) -> None:
        bar = QToolBar(tr("Toolbar"), movable=False, iconSize=QSize(20, 20))
        bar.setToolButtonStyle(Qt.ToolButtonStyle.ToolButtonTextBesideIcon)
        bar.toggleViewAction().setVisible(False)
        self._fill(bar, actions.TOOLBAR)
        for name in _ICON_ONLY:
            if isinstance(button := bar.widgetForAction(self[name]), QToolButton):
                button.setToolButtonStyle(Qt.ToolButtonStyle.ToolButtonIconOnly)
        self._window.addToolBar(bar)

    def _fill(self, holder: QMenu | QToolBar, names: tuple[str | None, ...]) -> None:
        for name in names:
            if name is None:
                holder.addSeparator()
            else:
                holder.addAction(self[name])

    def _choices(self, key: str, title: str, texts: dict[str, str]) -> QMenu:
        menu = QMenu(title, self._window)
        group = QActionGroup(menu)
        chosen = remembered.appearance(key)
        for value, text in {"system": tr("Follow the system"), **texts}.items():
            action = group.addAction(text)
            action.setCheckable(True)
            action.setChecked(value in ("system", chosen))
            action.triggered.connect(partial(self._choose, key, value))
        menu.addActions(group.actions())
        return menu

    def _choose(self, key: str, value: str) -> None:
        remembered.remember_appearance(key, value)
        self.appearance_chosen.emit()

    def _list_recent(self) -> None:
        menu = self.submenus["recent"]
        menu.clear()
        for path in remembered.recent_files():
            action = menu.addAction(menu_text(path.name))
            action.setStatusTip(str(path))
            action.triggered.connect(partial(self.file_chosen.emit, path))
        if menu.isEmpty():
            menu.addAction(tr("No recent files")).setEnabled(False)
