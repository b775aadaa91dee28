"""Bonne, Werner and Wiechel."""

from __future__ import annotations

from functools import partial
from typing import Any

from qgis.core import QgsProcessingException

from ....core import Ellipsoid
from ....core.pseudo import Bonne, EquidistantPseudoazimuthal, Pseudoazimuthal, Wiechel
from ...crs.pseudo_crs import pseudo_crs, pseudo_title
from ...crs.reference_system import Crs, read_crs
from ...framework.i18n import label_of, tr
from ...layers.reader import LayerReader
from ...pipeline.operations import Conversion
from ..algorithm import Algorithm
from ..parameters.common import (
    add,
    add_choice,
    add_crs,
    add_flag,
    add_input,
    add_outputs,
    add_short_way,
    add_tolerance,
    number,
    read_short_way,
    read_tolerance,
)
from ..parameters.grid_warnings import check_longitudes, check_typed_meridian, first_vertices
from ..parameters.grids import input_crs, layer_crs
from ..run import Run

BONNE, WERNER, WIECHEL, EQUIDISTANT = range(4)


class PseudoProject(Algorithm):
    ID = "pseudoproject"
    GROUP = "projections"
    BASIC = "INPUT PROJECTION CENTRAL_MERIDIAN STANDARD_PARALLEL SOUTH INVERSE TOLERANCE"

    def displayName(self) -> str:
        return tr("Project to Bonne, Werner or Wiechel")

    def search_words(self) -> str:
        return tr(
            "Stab-Werner,heart,cordiform,pinwheel,sinusoidal,pseudoconic,pseudoazimuthal,"
            "equal area,equidistant,polar,Joos"
        )

    def shortHelpString(self) -> str:
        return tr(
            "Projects a layer to one of the four maps of Joos (1989), or back.\n"
            "Bonne and the heart-shaped Stab-Werner map show the whole earth with true areas and "
            "true parallels. Lines and polygons are split at the back meridian.\n"
            "Wiechel's map has true areas and meridians; the equidistant pseudoazimuthal map has "
            "true meridians and parallels. Both show one hemisphere and clip the layer at the "
            "equator. On an ellipsoid they use the sphere of equal area, so areas stay true and "
            "lengths are off by about 0.1 %. QGIS cannot reproject these two on the fly: set the "
            "project's CRS to the layer's.\n"
            "The output's CRS records the parameters, so the way back needs only 'Inverse'."
        )

    def initAlgorithm(self, configuration: dict[str, Any] | None = None) -> None:
        add_input(self, tr("Points, lines or polygons in any CRS. Z and M are kept."))
        names = [tr("Bonne"), tr("Stab-Werner"), tr("Wiechel"), tr("Equidistant pseudoazimuthal")]
        add_choice(
            self,
            "PROJECTION",
            tr("Projection"),
            names,
            tr("The first two map the whole earth, the others one hemisphere."),
        )
        add(
            self,
            number("CENTRAL_MERIDIAN", tr("Central meridian (degrees)")),
            tr("Positive to the east of the datum's prime meridian. If empty: 0."),
        )
        add(
            self,
            number("STANDARD_PARALLEL", tr("Standard parallel (degrees)")),
            tr(
                "Bonne only: the parallel without distortion, negative in the south. 0 gives the "
                "sinusoidal map. If empty: 45."
            ),
        )
        add_flag(
            self,
            "SOUTH",
            tr("Centre on the south pole"),
            tr("For all but Bonne, which takes a negative standard parallel instead."),
        )
        add_flag(
            self,
            "INVERSE",
            tr("Back to longitude and latitude"),
            tr("Converts back to longitude and latitude. The map is read from the layer's CRS."),
        )
        add_tolerance(self)
        add_short_way(self)
        add(
            self,
            number("TWIST", tr("Twist")),
            tr(
                "Joos's ωR/v: the degrees by which the map turns with each degree from the pole. "
                "If empty: 0.5 for Wiechel (at most 10 either way) and 1 for the equidistant map "
                "(at most 1). With other values Wiechel keeps only its areas and the equidistant "
                "map only its meridians."
            ),
        )
        add_crs(
            self,
            "DATUM",
            tr("Datum"),
            tr(
                "The geographic CRS that the result lies on; a custom one gives any sphere or "
                "ellipsoid. If empty: the layer's. A layer without a CRS is taken to be on it."
            ),
        )
        add_outputs(self, tr("Projected"), tr("The layer on the map, or back from it."))

    def process(self, run: Run) -> dict[str, Any]:
        source = run.reader()
        datum = run.crs("DATUM")
        sample = partial(first_vertices, source)
        if run.flag("INVERSE"):
            start = _map_of_coordinates(run, source, datum)
            if datum is None:
                check_longitudes(run, start, sample, "DATUM")
            end = (datum or start).geographic
            back = Conversion(run.job, start, end, read_tolerance(run), end.name, keep_valid=True)
            return run.convert(source, back)
        start = input_crs(run, source)
        end, title = _chosen_map(run, datum or start)
        check_typed_meridian(run, start, end, sample)
        if isinstance(end.projection, Pseudoazimuthal):
            run.log.info(
                tr(
                    "QGIS cannot reproject this layer on the fly, because PROJ lacks the "
                    "projection. To see it, set the project's CRS to the layer's; to convert it, "
                    "run this algorithm with $INVERSE."
                )
            )
        conversion = Conversion(
            run.job,
            start,
            end,
            read_tolerance(run),
            title,
            keep_valid=True,
            short_way=read_short_way(run),
        )
        return run.convert(source, conversion)


def _within(run: Run, name: str, limit: float, default: float) -> float:
    value = run.number(name)
    if value is not None and abs(value) > limit:
        raise QgsProcessingException(
            tr(
                "{parameter} is {value:g}. Give a value between -{limit:g} and {limit:g}, or leave "
                "it empty."
            ).format(parameter=label_of(name), value=value, limit=limit)
        )
    return default if value is None else value


def _projection(run: Run, ellipsoid: Ellipsoid) -> Bonne | Pseudoazimuthal:
    choice, south = run.choice("PROJECTION"), run.flag("SOUTH")
    meridian = _within(run, "CENTRAL_MERIDIAN", 360, 0.0)
    unused = {
        "STANDARD_PARALLEL": choice != BONNE and run.is_set("STANDARD_PARALLEL"),
        "SOUTH": choice == BONNE and south,
        "TWIST": choice in (BONNE, WERNER) and run.is_set("TWIST"),
    }
    for name in filter(unused.get, unused):
        run.log.warn(
            tr("{parameter} does not apply to this projection, and is ignored.").format(
                parameter=label_of(name)
            )
        )
    if choice == BONNE:
        parallel = _within(run, "STANDARD_PARALLEL", 90, 45.0)
        # PROJ could not use a CRS whose parallel is this near the equator, a centimetre.
        return Bonne(ellipsoid, meridian, parallel if abs(parallel) >= 1e-7 else 0.0)
    if choice == WERNER:
        return Bonne(ellipsoid, meridian, -90.0 if south else 90.0)
    kind = Wiechel if choice == WIECHEL else EquidistantPseudoazimuthal
    return kind(ellipsoid, meridian, south, _within(run, "TWIST", kind.MAX_TWIST, kind.twist))


def _chosen_map(run: Run, datum: Crs) -> tuple[Crs, str]:
    """The map that the parameters describe, and its title."""
    projection = _projection(run, datum.ellipsoid)
    crs = read_crs(pseudo_crs(projection, datum.definition))
    _log(run, crs, projection)
    return crs, pseudo_title(projection)


def _map_of_coordinates(run: Run, source: LayerReader, datum: Crs | None) -> Crs:
    """The layer's own map or, where its CRS was lost, the one that the parameters describe."""
    own = layer_crs(source)
    if own and isinstance(own.projection, (Bonne, Pseudoazimuthal)):
        _log(run, own, own.projection)
        for name in ("CENTRAL_MERIDIAN", "STANDARD_PARALLEL", "TWIST"):
            typed, held = run.number(name), getattr(own.projection, name.lower(), None)
            if typed is not None and held is not None and abs(typed - held) > 1e-9:
                run.log.warn(
                    tr(
                        "{parameter} is ignored: the layer's CRS says {value:g}. If that CRS is "
                        "wrong, remove it from the layer and set $DATUM."
                    ).format(parameter=label_of(name), value=held)
                )
        return own
    if datum is None:
        raise QgsProcessingException(
            tr(
                "$INPUT is not in the CRS of one of these maps, so $INVERSE cannot read it. If its "
                "CRS was lost, set $DATUM and the parameters that the map was made with."
            )
        )
    if own:
        run.log.warn(
            tr(
                "The layer's CRS is {crs}, but its coordinates are read as those of the map given "
                "here."
            ).format(crs=own.name)
        )
    return _chosen_map(run, datum)[0]


def _log(run: Run, crs: Crs, projection: Bonne | Pseudoazimuthal) -> None:
    if isinstance(projection, Bonne):
        text = tr(
            "Map: {name}; central meridian {map.central_meridian:.12g}°, standard parallel "
            "{map.standard_parallel:.12g}°."
        )
    else:
        text = tr(
            "Map: {name}; central meridian {map.central_meridian:.12g}°, twist {map.twist:.12g}."
        )
    run.log.info(text.format(name=crs.name, map=projection))
    if isinstance(projection, Pseudoazimuthal) and crs.ellipsoid.flattening:
        run.log.info(
            tr(
                "This projection is defined on a sphere, so the ellipsoid is first mapped onto its "
                "authalic sphere, of the same area and with the radius {radius:.3f} m."
            ).format(radius=projection.sphere.radius)
        )
