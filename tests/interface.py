"""What the loaded plugin offers to scripts and models, as plain data."""

import inspect

from evaluation import evaluate, xy
from layers import layer, run
from qgis.core import QgsApplication, QgsExpression, QgsGeometry, QgsProcessingParameterDefinition

#: The vertices, in EPSG:4326, of the line that each stored layer was made from.
LINE = [(10.5, 50.25), (40.0, 20.0), (85.0, 5.0)]
#: The stored layers: the algorithm and parameters that wrote each.
STORED = {
    "strip": ("project", {"CENTRAL_MERIDIAN": 13.25, "SCALE": 0.9999, "ORIGIN_LATITUDE": 12}),
    "utm": ("project", {"CENTRAL_MERIDIAN": 9, "CONVENTION": 3}),
    "bonne": ("pseudoproject", {"PROJECTION": 0, "STANDARD_PARALLEL": 30}),
    "werner": ("pseudoproject", {"PROJECTION": 1, "CENTRAL_MERIDIAN": 20}),
    "wiechel": ("pseudoproject", {"PROJECTION": 2, "TWIST": 0.25}),
    "equidistant": ("pseudoproject", {"PROJECTION": 3}),
    "sphere": ("sphere", {"CENTRAL_MERIDIAN": 15}),
}
#: The grids that were made for a site, which came with format version 2. Each has a stored layer.
SITE_LINE = [(9.01, 50.01), (9.02, 50.015)]
SITE_GRIDS = {
    "ground": (
        "groundgrid",
        {"CRS": "EPSG:32632", "BASE_POINT": "501000,5540000", "HEIGHT": 400, "TRUE_NORTH": True},
    ),
    "site": ("sitegrid", {"EAST_FIELD": "a", "NORTH_FIELD": "b", "ROTATION": 23.5}),
}

_SHORT = "LineString(10 50, 10.1 50.1)"
_MAP = {"CRS": "EPSG:32632", "EXTENT": "6,12,48,54 [EPSG:4326]"}
_FACTORS = {"ADD_FACTORS": True, "HEIGHT": 100}
_CALLS = [
    ("project", "Point(10 50)", {}),
    ("project", _SHORT, _FACTORS),
    ("unproject", _SHORT, {"STRIP": "EPSG:32632", **_FACTORS}),
    ("addfactors", _SHORT, {"HEIGHT": 100}),
    ("reduce", _SHORT, {"HEIGHT": 100}),
    ("reduce", "Polygon((10 50, 11 50, 11 51, 10 50))", {"HEIGHT": 100}),
    ("convertfields", "Point(0 0)", {"EAST_FIELD": "a", "NORTH_FIELD": "b", "HEIGHT": 100}),
    (
        "convertfields",
        "Point(0 0)",
        {"EAST_FIELD": "a", "NORTH_FIELD": "b", "INVERSE": True, "STRIP": "EPSG:32632"},
    ),
    ("comparemethods", _SHORT, {}),
    ("sphere", _SHORT, {}),
    ("pseudoproject", _SHORT, {}),
    ("adddistortion", _SHORT, {"CRS": "EPSG:3035"}),
    ("graticule", None, _MAP),
    ("isolines", None, _MAP),
    ("indicatrices", None, _MAP),
    ("addzones", "Point(10 50)", {}),
    ("addzones", _SHORT, {"SYSTEM": 1, "HEIGHT": 100}),
    ("sitegrid", "Point(10 50)", SITE_GRIDS["site"][1]),
    (
        "traverse",
        "Point(0 0)",
        {"BEARING_FIELD": "a", "DISTANCE_FIELD": "b", "CRS": "EPSG:32632", "START": "5e5,5e6"},
    ),
]
_EXPRESSIONS = [
    "strip_scale($geometry)",
    "strip_scale($geometry, 15)",
    "strip_convergence($geometry, 'EPSG:32633')",
    "strip_project($geometry, 'EPSG:32633')",
    "strip_unproject($geometry)",
    "strip_combined_factor($geometry, 1000, 'ft', 47)",
    "strip_ground_length($geometry, 300)",
    "strip_ground_area(convex_hull($geometry), 300)",
    "strip_grid_bearing($geometry)",
    "strip_true_azimuth($geometry)",
    "strip_bearing_dms(-1.001, 1)",
    "strip_bearing_quadrant(134.5)",
    "strip_angle_dms(-1.001, 1)",
]


def _arguments(function):
    parameters = inspect.signature(function).parameters.values()
    return [
        [p.name, p.kind.name, None if p.default is p.empty else repr(p.default)] for p in parameters
    ]


def core():
    """For each export and public member its arguments, its value, or None for an attribute."""
    import widestrip.core

    found = {}
    for name in widestrip.core.__all__:
        export = getattr(widestrip.core, name)
        found[name] = _arguments(export) if callable(export) else list(export)
        for member, value in vars(export).items() if inspect.isclass(export) else ():
            if not member.startswith("_"):
                found[f"{name}.{member}"] = _arguments(value) if callable(value) else None
    return found


def _parameter(definition):
    return {
        "type": definition.type(),
        "default": definition.defaultValue(),
        "optional": bool(definition.flags() & QgsProcessingParameterDefinition.FlagOptional),
        "choices": definition.options() if definition.type() == "enum" else [],
    }


def algorithms():
    provider = QgsApplication.processingRegistry().providerById("widestrip")
    return {
        algorithm.name(): {
            "parameters": {p.name(): _parameter(p) for p in algorithm.parameterDefinitions()},
            "outputs": {output.name(): output.type() for output in algorithm.outputDefinitions()},
        }
        for algorithm in provider.algorithms()
    }


def dialog_defaults():
    """What each dialog starts with in an empty project, where that is not the script's default."""
    provider = QgsApplication.processingRegistry().providerById("widestrip")
    return {
        f"{algorithm.name()} {each.name()}": each.guiDefaultValueOverride()
        for algorithm in provider.algorithms()
        for each in algorithm.parameterDefinitions()
        if isinstance(each.guiDefaultValueOverride(), (bool, int, float, str))
    }


def site_grid(name):
    """The WKT of one of `SITE_GRIDS`."""
    algorithm, parameters = SITE_GRIDS[name]
    control = layer(
        ["Point(501000 5540000)"], "EPSG:32632", None, "a:double,b:double", [(1e3, 2e3)]
    )
    return run(algorithm, control, **parameters)["CRS_WKT"]


def expression_values():
    """The value of some calls of each function; of a geometry, its first vertex."""
    line = layer(["LineString(600000 5540000, 601000 5540500, 602000 5543000)"], "EPSG:32632")
    values = {text: evaluate(text, line) for text in _EXPRESSIONS}
    return {k: xy(v).tolist() if isinstance(v, QgsGeometry) else v for k, v in values.items()}


def fields():
    """The names and types of the fields that each of some calls writes."""
    found = {}
    for name, geometry, parameters in _CALLS:
        source = geometry and layer([geometry], fields="a:double,b:double", rows=[(10.0, 50.0)])
        result = run(name, source, FAILED="memory:", **parameters)
        for output in {"OUTPUT", "FAILED"} & set(result):
            columns = [[f.name(), f.isNumeric()] for f in result.layer(output).fields()]
            found[f"{name} {geometry} {parameters} {output}"] = columns
    return found


def functions():
    return {
        function.name(): [[p.name(), p.optional()] for p in function.parameters()]
        for function in QgsExpression.Functions()
        if function.name().startswith("strip_")
    }


PARTS = core, algorithms, dialog_defaults, fields, functions, expression_values
