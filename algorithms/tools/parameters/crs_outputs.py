"""The parameters that hand a CRS on: `SAVE_CRS` and `PRJ`, and the `NAME` of a new one."""

from __future__ import annotations

from qgis.core import (
    QgsProcessingAlgorithm,
    QgsProcessingException,
    QgsProcessingParameterBoolean,
    QgsProcessingParameterFileDestination,
    QgsProcessingParameterString,
)

from ...crs.prj import Prj, datum_warning, prj_of
from ...crs.reference_system import Crs
from ...crs.site_crs import Site
from ...framework.i18n import tr
from ...layers.user_crs import UserCrs
from ..run import Run
from .common import add

_LONGEST_NAME = 200


def add_name(algorithm: QgsProcessingAlgorithm, if_empty: str) -> None:
    parameter = QgsProcessingParameterString("NAME", tr("Name of the new CRS"), optional=True)
    add(algorithm, parameter, tr("The name that QGIS shows.") + " " + if_empty)


def given_name(run: Run) -> str:
    """`NAME` on one line; empty if it is not set."""
    if not run.is_set("NAME"):
        return ""
    name = one_line(run.text("NAME"))
    if len(name) > _LONGEST_NAME:
        text = tr("$NAME has {count} characters. Shorten it to {limit}.")
        raise QgsProcessingException(text.format(count=len(name), limit=_LONGEST_NAME))
    return name


def one_line(text: str) -> str:
    return " ".join("".join(letter if letter.isprintable() else " " for letter in text).split())


def add_crs_outputs(algorithm: QgsProcessingAlgorithm) -> None:
    """`SAVE_CRS` and `PRJ`."""
    # Optional, or the designer would call each older model incomplete.
    add(
        algorithm,
        QgsProcessingParameterBoolean("SAVE_CRS", tr("Save among my CRSs"), False, True),
        tr(
            "Stores the CRS under its name, so that every CRS chooser offers it as user-defined. "
            "A user-defined CRS of that name is replaced."
        ),
    )
    file = QgsProcessingParameterFileDestination(
        "PRJ", tr("Projection file"), tr("Projection files (*.prj)"), None, True, False
    )
    add(
        algorithm,
        file,
        tr(
            "The CRS for CAD and older software, in ESRI's WKT. That holds only a plain "
            "projection, so a rotated grid gets the nearest oblique Mercator. The log states the "
            "difference."
        ),
    )


def hand_on(
    run: Run,
    crs: Crs,
    site: Site | None = None,
    name: str = "",
    always_prj: bool = False,
    is_usable: bool = True,
) -> Prj | None:
    """Stage what `SAVE_CRS` and `PRJ` ask for. An equivalent projection is fitted to the `site`.

    Returns the .prj if one was made, which `always_prj` asks for also without a file.
    """
    if run.flag("SAVE_CRS") and not is_usable:
        run.log.warn(tr("The CRS is not saved, since it could replace a good one of that name."))
    elif run.flag("SAVE_CRS"):
        if name or crs.qgis.authid().partition(":")[0] in ("", "USER"):
            name = name or crs.qgis.description() or crs.definition.tree.name
            run.job.transaction.change(UserCrs, lambda: UserCrs(crs.qgis, name))
        else:
            run.log.info(tr("QGIS knows this CRS as {code}.").format(code=crs.qgis.authid()))
    if not (run.is_set("PRJ") or always_prj):
        return None
    prj = prj_of(crs, site or Site.in_middle_of(crs))
    if not run.is_set("PRJ"):
        return prj
    if prj is None:
        raise QgsProcessingException(
            tr(
                "$PRJ: no plain projection with axes to the east and north comes near {crs}. Leave "
                "$PRJ empty, and hand on its WKT or a GeoPackage."
            ).format(crs=crs.name)
        )
    (run.log.info if prj.is_close else run.log.warn)(prj.statement)
    if warning := datum_warning(crs, prj):
        run.log.warn(warning)
    run.write_text("PRJ", prj.text)
    return prj
