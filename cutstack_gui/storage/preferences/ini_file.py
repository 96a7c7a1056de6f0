"""What the window remembers between runs. Each feature keeps its own group of keys."""

from PySide6.QtCore import QSettings

from cutstack_gui.storage.folders import config_folder

FORMAT = 1


def preferences() -> QSettings:
    settings = QSettings(str(config_folder() / "cutstack.ini"), QSettings.Format.IniFormat)
    if not settings.contains("format"):
        settings.setValue("format", FORMAT)
    return settings
