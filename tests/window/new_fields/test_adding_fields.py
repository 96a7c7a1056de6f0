"""Adds fields to a copy of the source, as docs/architecture.md says, and tries that copy."""

import shutil
import subprocess
import sys
from pathlib import Path

import pytest

from cutstack_gui.storage.job_file import FORMAT, JobFileError, open_job

ROOT = Path(__file__).parents[3]
SINCE = FORMAT + 1
# By file: the class or the table, and the lines that it gains at its end.
ADDITIONS = {
    "solver/job.py": {
        "class Part:": 'finish: str = ""; notch: int | None = None',
        "class Stock:": 'temper: str = ""',
    },
    "solver/settings.py": {"class Settings:": "pusher: int = 0"},
    "cutstack_gui/draft/schema.py": {
        "PART_FIELDS:": f'TextField("finish", "Finish", default="", since={SINCE}, identity=False),'
        f'LengthField("notch", "Notch", since={SINCE}, headers=("Ausklinkung",)),',
        "STOCK_FIELDS:": f'TextField("temper", "Temper", default="", since={SINCE}),',
        "SETTING_FIELDS:": f'LengthField("pusher", "Pusher", default=0, since={SINCE}),',
    },
}


def add(path, opening, lines):
    source = path.read_text("utf-8")
    end = source.index("\n    def " if "class" in opening else "\n)\n", source.index(opening))
    path.write_text(f"{source[:end]}\n    {lines}\n{source[end:]}", "utf-8")


def test_two_files_are_enough_to_carry_a_field_everywhere(tmp_path):
    for folder in ("solver", "cutstack_gui", "resources", "tests"):
        shutil.copytree(ROOT / folder, tmp_path / folder, ignore=shutil.ignore_patterns("*.c"))
    shutil.copy(ROOT / "pyproject.toml", tmp_path)
    for file, additions in ADDITIONS.items():
        for opening, lines in additions.items():
            add(tmp_path / file, opening, lines)

    checks = Path(__file__).with_name("with_the_fields.py").relative_to(ROOT)
    command = [sys.executable, "-m", "pytest", "-q", checks]
    run = subprocess.run(command, cwd=tmp_path, capture_output=True, text=True, errors="replace")
    assert run.returncode == 0, run.stdout + run.stderr

    # This process is the release before the fields. It must refuse only what it would misread.
    assert open_job(tmp_path / "without.cutstack").plan.bars == 1
    for name in ("finish", "temper", "pusher", "cut-earlier"):
        with pytest.raises(JobFileError, match="newer CutStack"):
            open_job(tmp_path / f"{name}.cutstack")
