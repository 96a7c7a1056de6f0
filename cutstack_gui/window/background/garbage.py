"""Keeps Python's collector of cycles on the window's thread.

Left alone it runs on whichever thread is allocating, and would destroy Qt objects there.
"""

import gc
from itertools import cycle

from PySide6.QtCore import QObject, QTimer

_CHECK_MS = 100
# A full collection halts the window. With Python's own threshold, a long order would set one
# off every few edits.
_OBJECTS_BETWEEN_COLLECTIONS = 50_000
# The generation that each collection reaches: every tenth the middle one, every hundredth all.
_GENERATIONS = ([0] * 9 + [1]) * 9 + [0] * 9 + [2]


def collect_on_this_thread(parent: QObject) -> QTimer:
    """The timer also fires under modal dialogs, and between the pages that are printed."""
    generations = cycle(_GENERATIONS)

    def collect_if_due() -> None:
        if gc.get_count()[0] > _OBJECTS_BETWEEN_COLLECTIONS:
            gc.collect(next(generations))

    gc.disable()
    timer = QTimer(parent, interval=_CHECK_MS)
    timer.timeout.connect(collect_if_due)
    timer.start()
    return timer
