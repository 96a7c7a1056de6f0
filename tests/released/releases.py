"""What each release stored, in a folder named after its commit. None of it may ever be changed."""

import json
import shutil
from pathlib import Path

import pytest

RELEASES = sorted(path.parent for path in Path(__file__).parent.glob("*/expected.json"))
each_release = pytest.mark.parametrize("release", RELEASES, ids=lambda folder: folder.name)


def expected(release):
    return json.loads((release / "expected.json").read_text("utf-8"))


def move_in(release, home):
    shutil.copytree(release / "home", home, dirs_exist_ok=True)
