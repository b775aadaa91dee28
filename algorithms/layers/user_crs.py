"""Storing a CRS among the user's own, as one of a run's outputs."""

from __future__ import annotations

import shutil
from contextlib import suppress
from pathlib import Path

from qgis.core import QgsApplication, QgsCoordinateReferenceSystem, QgsProcessingException

from ..crs import wkt
from ..framework.i18n import tr
from ..framework.log import Log
from .transaction import Change


class UserCrs(Change):
    """Adds the CRS under its name, or brings the entry of that name up to date."""

    def __init__(self, crs: QgsCoordinateReferenceSystem, name: str) -> None:
        self._crs, self._name = crs, name
        self._registry = QgsApplication.coordinateReferenceSystemRegistry()
        self._changed: int | None = None
        self._before: QgsCoordinateReferenceSystem | None = None

    def apply(self, log: Log) -> None:
        _create_database()
        known = [entry for entry in self._registry.userCrsList() if entry.name == self._name]
        text = _tidy(wkt.text_of(self._crs))
        if same := [entry for entry in known if _tidy(entry.wkt) == text]:
            message = tr("'{name}' is among your CRSs already, as USER:{number}.")
            log.info(message.format(name=self._name, number=same[0].id))
        elif known:
            old = known[0]
            before = QgsCoordinateReferenceSystem(old.crs)
            self._check(self._registry.updateUserCrs(old.id, self._crs, self._name))
            self._changed, self._before = old.id, before
            log.warn(
                tr(
                    "Your CRS '{name}' (USER:{number}) had another definition, which is replaced. "
                    "To keep both, give another name. The log has the old one."
                ).format(name=self._name, number=old.id)
            )
            log.debug(old.wkt or old.proj)
        else:
            number = self._registry.addUserCrs(self._crs, self._name)
            self._check(number >= 0)
            self._changed = number
            message = tr("'{name}' is now among your CRSs, as USER:{number}.")
            log.info(message.format(name=self._name, number=number))

    def confirm(self) -> None:
        self._changed = None

    def undo(self) -> None:
        number, self._changed = self._changed, None
        if number is not None and self._before is not None:
            self._registry.updateUserCrs(number, self._before, self._name)
        elif number is not None:
            self._registry.removeUserCrs(number)

    def _check(self, succeeded: bool) -> None:
        if not succeeded:
            raise QgsProcessingException(
                tr(
                    "$SAVE_CRS: QGIS could not write to {path}. Check your right to write there, "
                    "or turn $SAVE_CRS off."
                ).format(path=QgsApplication.qgisUserDatabaseFilePath())
            )


def _create_database() -> None:
    """Only the desktop sets a new profile's database up. qgis_process leaves an empty file."""
    own = Path(QgsApplication.qgisUserDatabaseFilePath())
    # If this fails, so does storing the CRS, with a message.
    with suppress(OSError):
        if not (own.exists() and own.stat().st_size):
            shutil.copyfile(QgsApplication.qgisMasterDatabaseFilePath(), own)


def _tidy(text: str) -> str:
    """Without the layout that the dialog for custom projections gives it."""
    return "".join(text.split())
