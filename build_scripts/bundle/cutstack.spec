# Both programs in one folder, sharing their libraries. Build it with `run.py package`.
import sys
from pathlib import Path

from PyInstaller.utils.hooks import collect_submodules

from build_scripts.bundle import contents, identity, libraries, notices
from build_scripts.shell import ROOT
from cutstack_gui import __version__
from cutstack_gui.assets import NOTICES

work = Path(workpath)
analysis = Analysis(
    [ROOT / "cutstack_gui" / "__main__.py", Path(SPECPATH, "start_window.py")],
    pathex=[ROOT],
    binaries=contents.overlooked_libraries(),
    datas=contents.own_files(),
    # Commands are imported by name, and compiled kernels hide what they import.
    hiddenimports=[*collect_submodules("cutstack_gui"), *collect_submodules("solver")],
    runtime_hooks=[
        str(Path(SPECPATH, name)) for name in ("restore_library_path.py", "without_opengl.py")
    ],
    excludes=contents.UNUSED_MODULES,
)
binaries, datas = contents.trim(analysis.binaries, analysis.datas)
if missing := libraries.missing_libraries(binaries + datas):
    sys.exit("\n  ".join(["The package would lack libraries:", *missing]))
notices.write_notices(work / NOTICES, analysis.pure, binaries, datas)
datas.append((f"cutstack_gui/resources/{NOTICES}", str(work / NOTICES), "DATA"))
binaries = contents.stripped(binaries, work / "stripped")
modules = PYZ(analysis.pure)
icon = identity.write_icon(work)


def program(name, *, without, console):
    return EXE(
        modules,
        [script for script in analysis.scripts if script[0] != without],
        exclude_binaries=True,
        name=name,
        console=console,
        # macOS hands a double-clicked file over as an event, not as an argument.
        argv_emulation=not console,
        icon=icon,
        version=identity.windows_version(name) if sys.platform == "win32" else None,
    )


programs = [program("cutstack", without="start_window", console=True)]
# Linux has no consoles to hide, so there a link to the command saves a copy of all the modules.
if sys.platform != "linux":
    # "CutStack.exe" and "cutstack.exe" would be one file.
    programs.insert(0, program("cutstack-gui", without="__main__", console=False))
folder = COLLECT(*programs, binaries, datas, name="CutStack")
if sys.platform == "darwin":
    BUNDLE(
        folder,
        name="CutStack.app",
        icon=icon,
        version=__version__,
        bundle_identifier="app.cutstack.CutStack",
        info_plist=identity.MACOS_INFO,
    )
