"""The icon and the version, in the forms that each system reads."""

import sys
from pathlib import Path

from packaging.version import Version
from PIL import Image, ImageQt
from PySide6.QtCore import QSize
from PySide6.QtGui import QImageReader

from cutstack_gui import __version__
from cutstack_gui.assets import resource
from cutstack_gui.storage.job_file import JOB_SUFFIX
from cutstack_gui.translations import LANGUAGES

MACOS_INFO = {
    "CFBundleExecutable": "cutstack-gui",
    # PyInstaller would hide the window from the Dock, since one of the programs has a console.
    "LSBackgroundOnly": False,
    # The oldest that the pinned Qt and NumPy run on.
    "LSMinimumSystemVersion": "14.0",
    "NSHighResolutionCapable": True,
    # macOS keeps its dialogs, and the languages that it tells Qt, to those that are named here.
    "CFBundleLocalizations": [code.replace("_", "-") for code in LANGUAGES],
    "CFBundleDocumentTypes": [
        {
            "CFBundleTypeName": "CutStack job",
            "CFBundleTypeExtensions": [JOB_SUFFIX.removeprefix(".")],
            "CFBundleTypeRole": "Editor",
        }
    ],
}
_ICON_SUFFIXES = {"win32": ".ico", "darwin": ".icns"}


def write_icon(folder: Path, platform: str = sys.platform) -> str | None:
    """Linux programs hold no icon: the desktop entry names the drawing itself."""
    if platform not in _ICON_SUFFIXES:
        return None
    reader = QImageReader(str(resource("icon.svg")))
    reader.setScaledSize(QSize(1024, 1024))
    picture: Image.Image = ImageQt.fromqimage(reader.read())
    path = folder / f"cutstack{_ICON_SUFFIXES[platform]}"
    picture.save(path)
    return str(path)


def windows_version(program: str) -> object:
    from PyInstaller.utils.win32 import versioninfo as info

    numbers = (*Version(__version__).release, 0)
    texts = {
        "ProductName": "CutStack",
        "FileDescription": "CutStack",
        "ProductVersion": __version__,
        "FileVersion": __version__,
        "OriginalFilename": f"{program}.exe",
    }
    english_in_unicode = info.StringTable(
        "040904B0", [*map(info.StringStruct, texts, texts.values())]
    )
    return info.VSVersionInfo(
        ffi=info.FixedFileInfo(filevers=numbers, prodvers=numbers),
        kids=[
            info.StringFileInfo([english_in_unicode]),
            info.VarFileInfo([info.VarStruct("Translation", [0x0409, 0x04B0])]),
        ],
    )
