"""Runs first in the packaged program, which leaves out Qt's OpenGL bindings.

The diagrams never use OpenGL, but pyqtgraph imports both modules and derives classes from their
widget as it loads. These empty ones let it.
"""

import sys
from types import ModuleType

for name in ("PySide6.QtOpenGL", "PySide6.QtOpenGLWidgets"):
    sys.modules[name] = ModuleType(name)
vars(sys.modules["PySide6.QtOpenGLWidgets"])["QOpenGLWidget"] = type("QOpenGLWidget", (), {})
