"""The folder of the rack and the shop's materials, which several computers may share.

A chosen folder gets its rack at the moment it is chosen. So where the rack is not to be seen, the
folder is away, even if an empty one stands in its place, as a mount point does.
"""

import json
import os
from pathlib import Path

from cutstack_gui.draft.fields import expect
from cutstack_gui.i18n import tr, tr_noop
from cutstack_gui.storage.folders import data_folder
from cutstack_gui.storage.preferences.ini_file import preferences, recall, store_json

RACK_FILE, MATERIALS_FILE = "rack.sqlite3", "materials.json"
_KEY = "shop/folder"


def chosen_folder() -> Path | None:
    """None where this computer keeps its own."""
    title = tr_noop("Folder of the rack")
    return recall(_KEY, title, lambda text: Path(expect(str, json.loads(text))), None)


def shop_folder() -> Path:
    return chosen_folder() or data_folder()


def remember_folder(folder: Path | None) -> None:
    if folder is None:
        preferences().remove(_KEY)
    else:
        store_json(_KEY, str(folder.absolute()))
    preferences().sync()


def shows_rack(folder: Path) -> bool:
    return os.path.isfile(folder / RACK_FILE)  # noqa: PTH113 (Path.is_file raises on a lost share)


def away_text(folder: Path) -> str:
    return tr(
        "The rack and the materials in {folder} cannot be reached just now. Check the network, "
        "and that the computer that holds them is on.",
        folder=folder,
    )
