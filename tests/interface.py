"""What the loaded plugin offers to scripts and models, as plain data."""

import inspect

from layers import layer, run
from qgis.core import QgsApplication, QgsExpression, QgsProcessingParameterDefinition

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
