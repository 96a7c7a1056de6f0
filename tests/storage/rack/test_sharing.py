import sys
from pathlib import PureWindowsPath

import pytest
from PySide6.QtCore import QLockFile

from cutstack_gui.storage.folders import data_folder
from cutstack_gui.storage.rack.database import RackAwayError, RackError, file_uri
from cutstack_gui.storage.rack.lines import RackLine
from cutstack_gui.storage.rack.moving import FolderMove
from cutstack_gui.storage.rack.rack import SAFETY_COPY, Rack, RackChangedError
from cutstack_gui.storage.shop_folder import chosen_folder
from cutstack_gui.storage.shop_materials import MaterialsAwayError, ShopMaterials
from tests.rows import material_row
from tests.storage.rack.test_reserving import BARS, OFFCUT, taking

OAK, THEIRS = material_row("Oak", kerf=4), RackLine("Steel", 5, 5)


@pytest.fixture
def share(tmp_path):
    Rack().add(BARS, OFFCUT)
    ShopMaterials().save([], [OAK])
    (folder := tmp_path / "Säge #1, 100% & more").mkdir()
    return folder


def everything(rack):
    return rack.inventory(), rack.bookings(), rack.offcut_percent()


def test_everything_is_taken_along_and_the_old_folder_is_left_as_it_was(share):
    own = Rack()
    own.set_offcut_percent(30)
    own.reserve("a", "Smith", taking((OFFCUT, 1)))
    booking = own.book("b", "Jones", own.preview(taking((BARS, 3))))
    before = everything(own)
    FolderMove(share).make(take_along=True)
    assert (Rack().path.parent, ShopMaterials().path.parent) == (share, share)
    assert (everything(Rack()), ShopMaterials().rows()) == (before, (OAK,))
    Rack().undo(booking, Rack().preview_undo(booking))
    assert Rack(data_folder() / SAFETY_COPY).lines() == Rack().lines() == (BARS, OFFCUT)
    FolderMove(data_folder()).make(take_along=True)
    assert (chosen_folder(), everything(Rack())) == (None, before)


def test_a_folder_with_its_own_rack_and_materials_is_never_overwritten(share):
    too_late = FolderMove(share)
    Rack(share / "rack.sqlite3").add(THEIRS)
    ShopMaterials(share / "materials.json").save([], [material_row("Ash")])
    with pytest.raises(RackChangedError):
        too_late.make(take_along=True)
    assert chosen_folder() is None
    FolderMove(share).make(take_along=True)
    assert (Rack().lines(), ShopMaterials().rows()) == ((THEIRS,), (material_row("Ash"),))


@pytest.mark.parametrize("leaves_an_empty_folder", [False, True])
def test_a_share_that_is_away_is_never_replaced_by_an_empty_one(share, leaves_an_empty_folder):
    FolderMove(share).make(take_along=True)
    materials, away = ShopMaterials(), share.rename(share.with_name("away"))
    if leaves_an_empty_folder:
        share.mkdir()
    for work in (Rack().lines, lambda: Rack().add(THEIRS)):
        with pytest.raises(RackAwayError, match="cannot be reached"):
            work()
    for work in (lambda: materials.save([], [OAK]), materials.rows):
        with pytest.raises(MaterialsAwayError, match="cannot be reached"):
            work()
    if leaves_an_empty_folder:
        share.rmdir()  # Fails if anything was put there.
    away.rename(share)
    materials.try_again()
    assert (Rack().lines(), materials.rows()) == ((BARS, OFFCUT), (OAK,))


def test_a_shared_rack_that_was_emptied_is_damaged_and_comes_back_from_its_copy(share):
    FolderMove(share).make(take_along=True)
    Rack().add(THEIRS)
    Rack().path.write_bytes(b"")
    with pytest.raises(RackError, match="damaged"):
        Rack().add(THEIRS)
    (other := share / "other").mkdir()
    move = FolderMove(other)
    assert move.copied_at is not None
    move.make(take_along=True)
    assert (chosen_folder(), Rack().lines()) == (other, (BARS, OFFCUT, THEIRS))


@pytest.mark.parametrize(
    "name",
    ["a b", "Säge 鋼", "#1", "100%", "%41", "a&b=c", *["?mode=ro"] * (sys.platform != "win32")],
)
def test_the_rack_lands_in_its_folder_whatever_that_is_called(tmp_path, name):
    (folder := tmp_path / name).mkdir()
    FolderMove(folder).make(take_along=False)
    Rack().add(THEIRS)
    assert [file.name for file in folder.iterdir()] == ["rack.sqlite3"]
    assert Rack().lines() == (THEIRS,)


def test_drives_and_shares_are_spelt_with_no_host_as_sqlite_wants_them():
    assert file_uri(PureWindowsPath(r"R:\Saw 1\rack")) == "file:///R:/Saw%201/rack"
    assert file_uri(PureWindowsPath(r"\\server\shop$\rack")) == "file:////server/shop%24/rack"


def test_materials_are_not_written_while_another_computer_is_at_it(share):
    FolderMove(share).make(take_along=True)
    materials, ash = ShopMaterials(patience=0), material_row("Ash")
    lock = QLockFile(f"{materials.path}.lock")
    assert lock.tryLock(0)
    with pytest.raises(MaterialsAwayError, match="Another program"):
        materials.save([], [ash])
    assert materials.rows() == (OAK,)
    lock.unlock()
    materials.save([], [ash])
    assert set(materials.rows()) == {OAK, ash}
    assert {file.name for file in share.iterdir()} == {"rack.sqlite3", "materials.json"}
