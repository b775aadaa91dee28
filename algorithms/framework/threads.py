"""Keeping QGIS's worker threads alive, for the sake of the CRSs that they have made."""

from __future__ import annotations

from qgis.PyQt.QtCore import QThreadPool

from . import compat


def keep_worker_threads() -> None:
    """Qt ends a thread after 30 idle seconds, and QGIS then empties each CRS that it has made.

    A result layer would lose its strip, and be drawn and saved without one. Unloading the plugin
    does not undo this, since those layers stay.
    """
    for pool in (QThreadPool.globalInstance(), compat.task_pool()):
        pool.setExpiryTimeout(-1)
