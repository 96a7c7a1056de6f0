"""run.py wine test [ARGS]  the tests, on Python for Windows; ARGS go to pytest
run.py wine package      build the Windows program, and leave its zip in dist/
run.py wine smoke        try that zip from outside, window and printer included
"""

import shutil
import sys

from build_scripts.desktop import virtual_screen
from build_scripts.package import DIST
from build_scripts.shell import SetupError, say
from build_scripts.wine import set_up
from build_scripts.wine.tools import Unavailable, provide_tools
from build_scripts.wine.work_folder import SOURCE, run_python, wine_server

# Tells CI that nothing was tried, as opposed to tried and failed. It is EX_UNAVAILABLE.
NOT_TRIED = 69
_MODULES = {"test": "pytest", "package": "build_scripts.package", "smoke": "build_scripts.smoke"}
_ARCHIVES = "CutStack-*-Windows-*.zip"


def main(words: list[str]) -> int:
    if not words or words[0] not in _MODULES:
        say(__doc__)
        return 2
    try:
        provide_tools()
        with virtual_screen() as display, wine_server(display):
            set_up.prepare()
            return _run(words[0], words[1:])
    except Unavailable as error:
        say(f"{error}\nWindows was NOT tried.")
        return NOT_TRIED
    except SetupError as error:
        say(str(error))
        return 1


def _run(step: str, words: list[str]) -> int:
    if step == "smoke":
        if not any(DIST.glob(_ARCHIVES)):
            raise SetupError(
                "There is no Windows package yet. Build it with `run.py wine package`."
            )
        (SOURCE / DIST.name).mkdir()
        for archive in DIST.glob(_ARCHIVES):
            shutil.copy(archive, SOURCE / DIST.name)
    status = run_python("-m", _MODULES[step], *words)
    if step == "package" and status == 0:
        DIST.mkdir(exist_ok=True)
        for archive in (SOURCE / DIST.name).glob(_ARCHIVES):
            print(shutil.copy(archive, DIST))
    return status


if __name__ == "__main__":
    sys.exit(main(sys.argv[1:]))
