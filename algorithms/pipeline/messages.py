"""What the pipeline's failures and notes mean to a user."""

from __future__ import annotations

from ..crs.reference_system import Crs
from ..framework.i18n import tr
from .outcome import Cause, Failure, Note


def metres(distance: float) -> str:
    """To the metre, but with two digits at least."""
    return f"{distance:.0f}" if distance >= 10 else f"{distance:.2g}"


def _method_remedy(crs: Crs) -> str:
    if crs.strip is None or crs.strip.method == "auto":
        return ""
    return tr(
        "The vertex {vertex} is beyond the reach of the method '{method}'. Set METHOD to auto, "
        "which covers the whole ellipsoid."
    ).replace("{method}", crs.strip.method)


def reason(failure: Failure, source: Crs, target: Crs) -> str:
    """The cause and the remedy, short enough for a shapefile's field."""
    if failure.cause == Cause.OFF_SOURCE and source.is_geographic:
        text = tr("The vertex {vertex} is no longitude and latitude. Check it and the layer's CRS.")
    elif failure.cause == Cause.OFF_SOURCE:
        text = _method_remedy(source) or tr(
            "The vertex {vertex} is outside the map of the layer's CRS. Check it and that CRS."
        )
    elif failure.cause == Cause.NO_IMAGE:
        text = _method_remedy(target) or tr(
            "The vertex {vertex} has no image in the target CRS. Choose another central meridian "
            "or CRS, or clip the feature."
        )
    elif failure.cause == Cause.EDGE_LOST:
        text = tr(
            "An edge or the interior leaves the map, or holds a point that has no image. Clip the "
            "feature, or choose another central meridian."
        )
        if _method_remedy(source) or _method_remedy(target):
            text += " " + tr("Or set METHOD to auto.")
    else:
        text = {
            Cause.NOT_FINITE: tr("The vertex {vertex} is not finite. Correct or remove it."),
            Cause.NO_SHIFT: tr(
                "The datum shift does not cover the vertex {vertex}. Choose another operation in "
                "Project Properties, Transformations."
            ),
            Cause.OTHER_HEMISPHERE: tr(
                "The feature lies in the hemisphere that this map leaves out. Map the other one."
            ),
            Cause.NO_AREA: tr(
                "The polygon meets the map's cut and has no area left. Set TOLERANCE, or repair "
                "the polygon."
            ),
            Cause.NO_SCALE: tr(
                "The map has no finite scale at this feature. Choose another CRS or central "
                "meridian."
            ),
            Cause.INSIDE_OUT: tr(
                "The polygon holds a point that the target CRS spreads round its whole map, so it "
                "would turn inside out. Clip it, or choose another CRS."
            ),
        }[failure.cause]
    return text.format(vertex=f"({failure.x:.12g}, {failure.y:.12g})")


def note_text(note: Note, count: int) -> str:
    return {
        Note.CUT: tr("{count} feature(s) met a cut of the map and were split or joined there."),
        Note.CLIPPED: tr("{count} feature(s) were clipped to the hemisphere that is mapped."),
        Note.REBUILT_INVALID: tr(
            "{count} invalid polygon(s) met a cut of the map and were rebuilt from the area that "
            "their rings enclose; spikes are gone. To decide that yourself, run 'Fix geometries' "
            "first."
        ),
        Note.SPOILED: tr(
            "{count} polygon(s) became invalid, because their rings pass within the tolerance of "
            "each other. Lower TOLERANCE."
        ),
    }[note].format(count=count)
