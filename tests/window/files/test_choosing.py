from pathlib import Path

from PySide6.QtCore import QStandardPaths

from cutstack_gui.storage.preferences import remembered
from cutstack_gui.window.files.choosing import usual_folder


def test_dialogs_start_in_the_first_folder_that_exists(qapp, tmp_path, monkeypatch):
    preferred, orders, documents = (tmp_path / name for name in ("sheets", "orders", "documents"))
    monkeypatch.setattr(QStandardPaths, "writableLocation", lambda _: str(documents))
    remembered.remember_file(orders / "order.xlsx")
    assert usual_folder(str(preferred)) == Path.home()
    for folder in documents, orders, preferred:
        folder.mkdir()
        assert usual_folder(str(preferred)) == folder
    assert usual_folder() == orders
