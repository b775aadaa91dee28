"""The names of columns: which are the same, and which clearly name a coordinate."""

from __future__ import annotations

import re
import unicodedata
from collections.abc import Sequence

# East and north, for angles and for grid values. X and Y are left out: geodesists swap them.
_ANGLES = (
    {"lon", "long", "lng", "longitude", "longitud", "länge", "laenge", "längengrad"},
    {"lat", "latitude", "latitud", "breite", "breitengrad"},
)
_GRID = (
    {"easting", "eastings", "east", "e", "rechtswert", "rechts", "ostwert", "ost", "rw"}
    | {"westing"},
    {"northing", "northings", "north", "n", "hochwert", "hoch", "nordwert", "nord", "hw"}
    | {"southing"},
)
# On a south-oriented grid we write each value under two names.
_TWINS = {"westing", "southing"}
_HEIGHTS = {"z", "h", "height", "elevation", "elev", "altitude", "alt", "höhe", "hoehe"}
_MEASURES = {"x", "y"}.union(_HEIGHTS, *_ANGLES, *_GRID)
_USUAL = {"id", "nr", "name", "point", "punkt", "code", "mgrs", "utmref", "ref", *_MEASURES}
# A point's name and its description, the likeliest words first.
_NAMES = "point|pt|pnt|punkt|pkt|station|corner|ecke", "name|number|nr|no|num", "id|label"
_REMARKS = (
    r"desc\w*|beschreibung",
    "code|punktart",
    r"remarks?|notes?|comments?|bemerkung|bezeichnung",
)
# Of the other tables that a field book has.
_OBSERVATIONS = {"station", "from", "to", "hz", "v", "ha", "va", "sd", "hd", "bearing", "distance"}
_UNIT = r"(?:m|ft|usft|met(?:er|re)s?|feet|dd|dms|deg|degrees?|grad|gon|°)"
_ADDITION = re.compile(rf"^[#/%!;* ]+|^geogr\w*\.? |\s*[(\[].*[)\]]$|[ _/]+(?:in )?{_UNIT}$|[.:]$")
# Words that leave a coordinate what it is. Any other may make it an error or a difference.
_QUALIFIER = re.compile(
    rf"[xy]|grid|gps|gnss|dec(?:imal)?|coord(?:inate)?|(?:utm|gk|mga|wgs|etrs|nad|gda)\d*|{_UNIT}"
)
_UNIT_CELL = re.compile(rf"[(\[]?(?:{_UNIT}|-+)?[)\]]?")


def bare(name: str) -> str:
    """Without what does not make another name: spaces, quotes, a comment's mark and case."""
    name = unicodedata.normalize("NFC", name.strip("\ufeff"))
    name = " ".join(name.split()).strip("\"'").casefold()
    return name.lstrip("#/% ") or name


def _stem(name: str) -> str:
    return _ADDITION.sub("", bare(name[:100]))


def words(name: str) -> list[str]:
    """
    >>> words("decimalLatitude [WGS 84]")
    ['decimal', 'latitude', 'wgs84']
    """
    name = re.sub(r"\b(wgs|etrs|nad|gda|utm) (?=\d)", r"\1", bare(name[:100]).replace("_", " "))
    return re.findall(r"decimal|\w+", name)


def _unqualified(name: str) -> str:
    return " ".join(word for word in words(name) if not _QUALIFIER.fullmatch(word))


def is_usual(name: str) -> bool:
    return _stem(name) in _USUAL


def is_known(name: str) -> bool:
    """Whether surveyors call a column so, in any kind of table."""
    return is_usual(name) or _stem(name) in _OBSERVATIONS


def is_measure(name: str) -> bool:
    """Whether it names a coordinate or a height."""
    return _stem(name) in _MEASURES


def is_unit(text: str) -> bool:
    return bool(_UNIT_CELL.fullmatch(bare(text)))


def position_of(name: str) -> int | None:
    """The column that field_3 stands for, or Field3 as GDAL spells it in a workbook."""
    match = re.fullmatch(r"field_?([1-9][0-9]{0,3})", bare(name))
    return int(match[1]) - 1 if match else None


def clear_columns(names: Sequence[str], angles: bool) -> tuple[list[int], list[int]]:
    """The columns that are named as east and as north, by preference of the given kind.

    >>> clear_columns(["Nr", "Hochwert [m]", "RECHTSWERT", "x", "y"], angles=False)
    ([2], [1])
    >>> clear_columns(["Easting RMS", "X (Easting)", "Grid Northing (m)"], angles=False)
    ([1], [2])
    """
    # A second conversion has added easting_2, which is as likely to be meant.
    stems = [re.sub(r"_\d$", "", _stem(name)) for name in names]
    unqualified = [*map(_unqualified, names)]
    pairs = [
        tuple([i for i, stem in enumerate(each) if stem in known] for known in kind)
        for kind in ((_ANGLES, _GRID) if angles else (_GRID, _ANGLES))
        for each in (stems, unqualified)
    ]
    east, north = next(filter(all, pairs), pairs[0])
    twins = _TWINS if {"easting", "northing"} <= {*stems} else set()
    return [i for i in east if stems[i] not in twins], [i for i in north if stems[i] not in twins]


def named_axis(name: str) -> int | None:
    """0 if any word of a name means east, and 1 if one means north; None for both or neither.

    >>> [named_axis(name) for name in ("SPC N", "local_easting", "N to E", "x")]
    [1, 0, None, None]
    """
    found = [axis for axis in (0, 1) if {*words(name)} & (_ANGLES[axis] | _GRID[axis])]
    return found[0] if len(found) == 1 else None


def rival_columns(names: Sequence[str], east: int, north: int) -> list[int]:
    """Another pair that is named as the same kind of coordinates as these two, if there is one.

    >>> rival_columns(["N", "E", "Grid Northing", "Ground Easting", "lat", "lon"], 1, 0)
    [3, 2]
    """
    plain = [re.sub(r" ?\b(ground|local|site|surface)\b ?", "", _unqualified(n)) for n in names]
    kind = _ANGLES if plain[east] in _ANGLES[0] else _GRID
    found = [
        [i for i, name in enumerate(plain) if name in known - _TWINS and i not in (east, north)]
        for known in kind
    ]
    return [each[0] for each in found] if all(found) else []


def point_columns(names: Sequence[str]) -> list[int | None]:
    """The columns that are named as a point's name, its description and its height.

    >>> point_columns(["fid", "id", "Point No.", "Raw Description", "code"])
    [2, 3, None]
    """
    extra = re.compile(r"^(raw|full) |(?<=\w\w)[ _-]?(id|no|nr|num\w*|name)$")
    stems = [extra.sub("", _stem(name)) for name in names]
    return [
        next(
            (i for form in forms for i, stem in enumerate(stems) if re.fullmatch(form, stem)), None
        )
        for forms in (_NAMES, _REMARKS, ["|".join(_HEIGHTS)])
    ]


def sexagesimal_parts(names: Sequence[str], column: int) -> int:
    """Over how many columns the angle in `column` runs, if the next are minutes and seconds.

    >>> sexagesimal_parts(["lat", "lat_min", "Sec", "lon"], 0)
    3
    >>> sexagesimal_parts(["lat", "lat_min", "lat_max"], 0)
    1
    """
    # A header that is repeated has been numbered, as in Min_1.
    own, after = {*words(names[column]), *"123"}, names[column + 1 : column + 3]
    second, third, *_ = [" ".join(w for w in words(n) if w not in own) for n in (*after, "", "")]
    if not re.fullmatch(r"m|min(?:ute[sn]?)?", second) or third == "max":
        return 1
    return 3 if re.fullmatch(r"s|se[ck](?:onds?|unden?)?", third) else 2


def field_names(header: Sequence[str], width: int) -> list[str]:
    """A distinct name for each column, as QGIS gives them."""
    names: dict[str, None] = {}
    counts: dict[str, int] = {}
    for column in range(width):
        given = (header[column].strip() if column < len(header) else "") or f"field_{column + 1}"
        name = given
        while name in names:
            counts[given] = counts.get(given, 0) + 1
            name = f"{given}_{counts[given]}"
        names[name] = None
    return list(names)
