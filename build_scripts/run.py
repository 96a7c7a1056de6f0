#!/usr/bin/env python3
"""Set CutStack up in .venv, as far as that is still needed, and run it.

run.py              the window
run.py ARGS         `cutstack ARGS`
run.py test [ARGS]  the tests; ARGS go to pytest
run.py translate    update and compile the translations
run.py screenshots  make the pictures in docs/images
run.py package      build dist/CutStack and an archive of it
run.py smoke        try the built package from outside
run.py lowest       solve and print the example on the lowest versions that are declared
run.py wine STEP    test, package or smoke, for Windows, on Debian
"""

import os
import signal
import subprocess
import sys
from pathlib import Path

OLDEST_PYTHON = (3, 11)
TOOLS = {
    "test": "pytest",
    "translate": "build_scripts.translate",
    "screenshots": "build_scripts.screenshots",
    "package": "build_scripts.package",
    "smoke": "build_scripts.smoke",
    "lowest": "build_scripts.lowest",
    "wine": "build_scripts.wine",
}


def main(words: "list[str]") -> int:
    from build_scripts import environment, system_packages
    from build_scripts.shell import ROOT, SetupError

    tool = words[0] if words and words[0] in TOOLS else None
    try:
        system_packages.provide_for(words)
        environment.prepare(ROOT, for_development=tool is not None)
    except SetupError as error:
        print(error, file=sys.stderr)
        return 1
    if tool is None:
        return hand_over([str(environment.program(ROOT, "cutstack")), *words])
    os.chdir(ROOT)
    return hand_over([str(environment.program(ROOT, "python")), "-m", TOOLS[tool], *words[1:]])


def hand_over(command: "list[str]") -> int:
    if os.name == "posix":
        os.execv(command[0], command)
    # Windows has no real exec. Ctrl+C reaches the child too, which decides what it means.
    signal.signal(signal.SIGINT, lambda *_: None)
    return subprocess.call(command)


if __name__ == "__main__":
    if sys.version_info < OLDEST_PYTHON:
        sys.exit(f"CutStack needs Python 3.11 or newer; this is {sys.version.split()[0]}.")
    sys.path[0] = str(Path(__file__).resolve().parent.parent)
    try:
        sys.exit(main(sys.argv[1:]))
    except KeyboardInterrupt:
        sys.exit("Set-up was interrupted. The next start takes it up again.")
