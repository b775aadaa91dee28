"""Map to the conformal sphere."""

from __future__ import annotations

from typing import Any

from qgis.core import QgsProcessingException

from ....core import Strip
from ...crs.definitions import Definition
from ...crs.reference_system import Crs, read_crs
from ...crs.sphere_crs import origin_of, sphere_crs
from ...crs.strip_crs import meridian_label, strip_crs
from ...framework import compat
from ...framework.algorithm import Algorithm
from ...framework.i18n import tr
from ...framework.parameters import add_flag, add_input, add_outputs
from ...framework.run import Run
from ...layers.source import open_file
from ...pipeline.conversion import add_tolerance, read_tolerance
from ...pipeline.job import Job
from ...pipeline.strip_parameters import (
    add_strip_parameters,
    choose_strip,
    input_crs,
    layer_crs,
    strip_for_layer,
)
from .sphere_steps import from_sphere, sphere_of, to_sphere


class Sphere(Algorithm):
    ID = "sphere"
    GROUP = "projections"

    def displayName(self) -> str:
        return tr("Map to the conformal sphere")

    def search_words(self) -> str:
        return tr("Lapaine,sphere,conformal,rectifying,double mapping,inverse")

    def shortHelpString(self) -> str:
        return tr(
            "Maps a layer conformally from its ellipsoid to Lapaine's sphere, on which the central "
            "meridian keeps its length, or back. The transverse Mercator projection of that sphere "
            "is the Gauss-Krüger projection of the ellipsoid.\n"
            "The result is in degrees on the sphere. These coordinates will not overlay "
            "ellipsoidal ones: QGIS draws them about 16 km off at middle latitudes.\n"
            "Of the strip, only the datum, the central meridian and the method matter. The "
            "output's CRS records the first two, so the way back needs no parameters. GeoPackage "
            "and shapefile keep that record.\n"
            "The sphere has two gaps, on the equator 90° east and west of the central meridian. "
            "Lines and polygons are split there, and polygons are joined again on the way back."
        )

    def initAlgorithm(self, configuration: dict[str, Any] | None = None) -> None:
        add_input(self, tr("Points, lines or polygons in any CRS. Z and M are kept."))
        add_flag(
            self,
            "INVERSE",
            tr("From the sphere back to the ellipsoid"),
            tr(
                "The input is on the sphere. The strip's parameters then say which sphere that "
                "is, and are needed only if the layer's CRS has lost its record."
            ),
        )
        add_strip_parameters(self, basic=True)
        # The convention changes nothing on the sphere, so it need not be in sight.
        convention = self.parameterDefinition("CONVENTION")
        convention.setFlags(convention.flags() | compat.ADVANCED)
        add_tolerance(self)
        add_outputs(
            self, tr("Mapped"), tr("Longitude and latitude on the sphere, or on the ellipsoid.")
        )

    def process(self, run: Run) -> dict[str, Any]:
        return (_back if run.flag("INVERSE") else _there)(run, Job.of(run))


def _there(run: Run, job: Job) -> dict[str, Any]:
    crs = input_crs(run, job.source)
    if origin_of(crs.definition):
        raise QgsProcessingException(
            tr("INPUT is on a conformal sphere already. Set INVERSE to return to the ellipsoid.")
        )
    chosen = strip_for_layer(run, job.source, crs)
    label = tr("sphere {meridian}").format(meridian=meridian_label(chosen.strip.central_meridian))
    results = to_sphere(job, crs, chosen, read_tolerance(run)).write(label)
    if (staged := job.outputs.main.staged) and _loses_record(run, staged.uri):
        run.log.warn(
            tr(
                "This format cannot hold the sphere's CRS, so the file will pass for ellipsoidal. "
                "Save as GeoPackage instead, or give DATUM and CENTRAL_MERIDIAN ({meridian:.15g}) "
                "on the way back."
            ).format(meridian=chosen.strip.central_meridian)
        )
    return {**results, **chosen.outputs}


def _loses_record(run: Run, uri: str) -> bool:
    crs = open_file(uri, run.context).crs()
    # A file without any CRS has had its warning from the writer.
    return crs.isValid() and origin_of(Definition.of(crs)) is None


def _back(run: Run, job: Job) -> dict[str, Any]:
    own = layer_crs(job.source)
    recorded = _recorded_strip(own) if own else None
    has_datum = run.is_set("DATUM") or bool(own and own.ellipsoid.flattening)
    if not (recorded or run.is_set("STRIP") or (has_datum and run.is_set("CENTRAL_MERIDIAN"))):
        raise QgsProcessingException(
            tr(
                "The CRS of INPUT is not a conformal sphere. If its coordinates are on one, say "
                "which: set STRIP, or DATUM and CENTRAL_MERIDIAN. Otherwise turn INVERSE off."
            )
        )
    chosen = choose_strip(run, recorded or (own.geographic if own else None), True, lambda _: 0.0)
    if own and not (recorded and _same_sphere(recorded, chosen.strip)):
        run.log.warn(
            tr(
                "The layer's CRS is {crs}, but its coordinates are read as those of the sphere "
                "given here."
            ).format(crs=own.name)
        )
    start = own or read_crs(sphere_crs(sphere_of(chosen), chosen.crs))
    conversion = from_sphere(job, start, chosen, read_tolerance(run))
    return {**conversion.write(conversion.end.name), **chosen.outputs}


def _recorded_strip(crs: Crs) -> Crs | None:
    origin = origin_of(crs.definition)
    if origin is None:
        return None
    datum = read_crs(origin.geographic_crs)
    return read_crs(strip_crs(Strip(datum.ellipsoid, origin.central_meridian), datum.definition))


def _same_sphere(recorded: Crs, strip: Strip) -> bool:
    return recorded.strip == Strip(strip.ellipsoid, strip.central_meridian)
