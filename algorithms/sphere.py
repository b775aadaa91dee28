"""Map to the conformal sphere."""

from __future__ import annotations

from typing import Any

from qgis.core import (
    QgsProcessingException,
    QgsProcessingFeatureSource,
    QgsProcessingParameterBoolean,
    QgsVectorLayer,
)

from ..core import Strip
from .shared import compat, destinations
from .shared.base import Algorithm, Run
from .shared.conversion import add_geometry_block
from .shared.definitions import Definition
from .shared.frames import Frame, frame_of
from .shared.i18n import tr
from .shared.parameters import add, add_input, add_outputs
from .shared.sphere_crs import origin_of, sphere_crs
from .shared.sphere_road import FromSphere, ToSphere, sphere_of
from .shared.strip_block import add_strip_block, choose_strip, input_frame, strip_for_layer
from .shared.strip_crs import meridian_label, strip_crs


class Sphere(Algorithm):
    ID = "sphere"
    GROUP = "projections"

    def displayName(self) -> str:
        return tr("Map to the conformal sphere")

    def own_tags(self) -> str:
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
        add(
            self,
            QgsProcessingParameterBoolean(
                "INVERSE", tr("From the sphere back to the ellipsoid"), defaultValue=False
            ),
            tr(
                "The input is on the sphere. The strip's parameters then say which sphere that "
                "is, and are needed only if the layer's CRS has lost its record."
            ),
        )
        add_strip_block(self, basic=True)
        # The convention changes nothing on the sphere, so it need not be in sight.
        convention = self.parameterDefinition("CONVENTION")
        convention.setFlags(convention.flags() | compat.ADVANCED)
        add_geometry_block(self)
        add_outputs(
            self, tr("Mapped"), tr("Longitude and latitude on the sphere, or on the ellipsoid.")
        )

    def process(self, run: Run) -> dict[str, Any]:
        return (_back if run.flag("INVERSE") else _there)(run, run.source())


def _there(run: Run, source: QgsProcessingFeatureSource) -> dict[str, Any]:
    frame = input_frame(run, source)
    if origin_of(frame.definition):
        raise QgsProcessingException(
            tr("INPUT is on a conformal sphere already. Set INVERSE to return to the ellipsoid.")
        )
    chosen = strip_for_layer(run, source, frame)
    label = tr("sphere {meridian}").format(meridian=meridian_label(chosen.strip.central_meridian))
    results = ToSphere(run, source, frame, chosen).write(label)
    if _loses_record(run, results["OUTPUT"]):
        run.warn(
            tr(
                "This format cannot hold the sphere's CRS, so the file will pass for ellipsoidal. "
                "Save as GeoPackage instead, or give DATUM and CENTRAL_MERIDIAN ({meridian:.15g}) "
                "on the way back."
            ).format(meridian=chosen.strip.central_meridian)
        )
    return results | chosen.outputs


def _loses_record(run: Run, uri: str) -> bool:
    if destinations.destination(run, "OUTPUT") is None:
        return False
    options = QgsVectorLayer.LayerOptions(run.context.transformContext(), False)
    options.skipCrsValidation = True
    crs = QgsVectorLayer(uri, "", "ogr", options).crs()
    # A file without any CRS has had its warning from the writer.
    return crs.isValid() and origin_of(Definition.of(crs)) is None


def _back(run: Run, source: QgsProcessingFeatureSource) -> dict[str, Any]:
    own = frame_of(run.crs(source)) if run.crs(source).isValid() else None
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
        run.warn(
            tr(
                "The layer's CRS is {crs}, but its coordinates are read as those of the sphere "
                "given here."
            ).format(crs=own.name)
        )
    start = own or frame_of(sphere_crs(sphere_of(chosen), chosen.frame))
    conversion = FromSphere(run, source, start, chosen)
    return conversion.write(conversion.end.name) | chosen.outputs


def _recorded_strip(frame: Frame) -> Frame | None:
    origin = origin_of(frame.definition)
    if origin is None:
        return None
    datum = frame_of(origin.geographic_crs)
    return frame_of(strip_crs(Strip(datum.ellipsoid, origin.central_meridian), datum.definition))


def _same_sphere(recorded: Frame, strip: Strip) -> bool:
    return recorded.strip == Strip(strip.ellipsoid, strip.central_meridian)
