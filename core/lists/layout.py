"""Where a list's header and rows are, and which columns hold values, as its first rows show."""

from __future__ import annotations

import re
from collections import Counter
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field
from enum import Enum, auto
from typing import NamedTuple, TypeVar

from . import headers
from .cells import (
    Cell,
    Row,
    filled_width,
    holds_a_point,
    is_comment,
    is_measured,
    is_reference,
    is_value,
    is_word,
    shape,
    text_of,
)
from .errors import ListError, Refusal

#: The layout is found in so many rows.
SAMPLE_ROWS = 500
# So many lines with values, such as a base point, may stand above a header.
_VALUES_ABOVE = 3

_RULE = re.compile(r"[-=_+|: ]*[-=_]{2}[-=_+|: ]*|```")
_Item = TypeVar("_Item")


class Hints(NamedTuple):
    """What the user has said of a list. Whatever is left out is found from the file."""

    names: Sequence[str] = ()  # of columns that are asked for
    letters: str = ""  # the order of the columns, such as PNEZD
    header_line: int | None = None  # 0 for none
    discarded: int = 0  # lines at the top
    delimiter: str = ""
    encoding: str = ""
    # A layer's settings, which may be no more than QGIS's defaults.
    likely_delimiter: str = ""
    likely_encoding: str = ""


class Skip(Enum):
    """A line that is no row."""

    EMPTY = auto()
    COMMENT = auto()  # also a rule, or a line of units
    COMMENTED_ROW = auto()
    OWN_HEADER = auto()
    OTHER_HEADER = auto()  # which begins another table


@dataclass
class Layout:
    """Where a list's header and rows are, and what its columns hold.

    `shapes` has the columns of values, each with the shapes seen; `core` those seldom empty.
    """

    header: list[str] = field(default_factory=list)
    header_line: int = 0
    start: int = 1  # no earlier line is a row
    width: int = 0
    shapes: dict[int, set[tuple[int, bool]]] = field(default_factory=dict)
    core: list[int] = field(default_factory=list)
    texts: set[int] = field(default_factory=set)
    example: Sequence[Cell] = ()
    #: By how many columns the header's names were moved to stand above their values.
    header_shift: int = 0
    #: The header's count of cells and that of the rows, if nothing shows how they go together.
    misfit: tuple[int, int] | None = None

    def is_complete(self, cells: Sequence[Cell]) -> bool:
        """Whether the cells could be a whole row."""
        last = max(self.core, default=self.width - 1)
        values = [cells[column] for column in self.core if column < len(cells)]
        return last < len(cells) and sum(map(is_word, values)) <= max(len(values) - 2, 0)

    def fit(self, cells: Sequence[Cell]) -> int:
        """Two points for each value that resembles its column, and one for any other value."""
        return sum(
            1 + (shape(cells[column]) in shapes)
            for column, shapes in self.shapes.items()
            if column < len(cells) and is_value(cells[column])
        )

    def may_have_shifted(self, cells: Sequence[Cell]) -> bool:
        """Whether a short row lacks more than descriptions."""
        return 1 < len(cells) < self.width and not self.texts >= {*range(len(cells), self.width)}

    def ends_in_text(self, cells: Sequence[Cell]) -> bool:
        """Whether all that a long row has too much belongs to a description at its end."""
        last = self.width - 1
        return last not in self.shapes and self.is_complete(cells) and not is_value(cells[last])

    def skip(self, cells: Sequence[Cell]) -> Skip | None:
        probe = self.core[-1] if self.core else len(cells)
        if probe < len(cells) and is_value(cells[probe]) and not is_comment(cells):
            return None
        texts = [text_of(cell) for cell in cells[: filled_width(cells)]]
        if not texts:
            return Skip.EMPTY
        if is_comment(cells):
            values = sum(is_value(cells[column]) for column in self.core if column < len(cells))
            if re.match(r"\W+(\s|$)", texts[0]) or texts[0].startswith("//"):
                is_row = values and sum(map(is_measured, [texts[0][1:].strip(), *texts[1:]])) > 1
                is_row = is_row or values == len(self.core) > 1
                return Skip.COMMENTED_ROW if is_row else Skip.COMMENT
            # #12 is a point's name.
            return None if values and len(cells) > self.core[-1] else Skip.COMMENT
        if _RULE.fullmatch("".join(texts)[:200]):
            return Skip.COMMENT
        return self._as_header(texts) if self.header else None

    def _as_header(self, texts: Sequence[str]) -> Skip | None:
        # Between spaces, a name of two words is two cells.
        theirs, own = (headers.bare(" ".join(each)).split() for each in (texts, self.header))
        own = [word for word in own if headers.position_of(word) is None and word != "time"]
        if theirs == own or texts == self.header[: filled_width(self.header)]:
            return Skip.OWN_HEADER
        if any(map(is_value, texts)) or len(texts) <= min(self.core[1:2], default=1):
            return None
        if theirs[: len(own)] == own or own[: len(theirs)] == theirs:
            return Skip.OWN_HEADER
        known = {word for word in theirs if word in own or headers.is_known(word)}
        return Skip.OTHER_HEADER if len(known) > 1 else None


def commonest(items: Iterable[_Item]) -> _Item:
    """The first of them, in a tie."""
    return Counter(items).most_common(1)[0][0]


def body_of(rows: Sequence[Row]) -> list[Row]:
    """The rows that surely hold coordinates."""
    body = [row for row in rows if holds_a_point(row.cells)]
    body = [row for row in body if not is_comment(row.cells)] or body
    # A title may hold a number and a year.
    measured = [row for row in body if sum(map(is_measured, row.cells)) > 1]
    return measured if 4 * len(measured) >= len(body) else body


def named_columns(cells: Sequence[Cell], hints: Hints) -> list[int]:
    """Where a row has the names that are asked for, or else a pair of clear ones."""
    names = [headers.bare(text_of(cell)) for cell in cells]
    asked = [headers.bare(name) for name in hints.names if headers.position_of(name) is None]
    if any(map(is_word, asked)) and set(asked) <= set(names):
        return [names.index(name) for name in asked]
    if sum(map(is_measured, cells)) > 1:
        return []
    east, north = headers.clear_columns(names, angles=True)
    if not (east and north):
        return []
    # A row may have N and E beside its angles.
    is_clear = len(names[east[0]]) > 1 or sum(map(is_value, cells)) < 2
    return [east[0], north[0]] if is_clear else []


def find_layout(rows: Sequence[Row], hints: Hints, delimiter: str = "") -> Layout:
    """`rows` are the first that are not empty. `delimiter` is empty for a workbook."""
    top = hints.header_line or 0
    above = [row for row in rows if row.line == top]
    if top and not above:
        raise ListError(Refusal.NO_HEADER_THERE, top)
    rows = [row for row in rows if row.line > top]
    body = [row for row in body_of(rows) if not _is_named_header(row, hints)]
    if hints.header_line is None:
        body = _below_header(rows, body)
    layout = Layout(start=top + 1)
    _find_values(layout, body)
    is_row = (row for row in body if not _is_like_header(layout, row.cells))
    first = next(is_row, Row(rows[-1].line + 1 if rows else 1, ())).line
    preamble = [row for row in rows if row.line < first]
    body = [row for row in body if row.line >= first]
    _find_values(layout, body)
    layout.example = body[0].cells if body else ()

    header = above[0] if above else None
    if hints.header_line is None:
        header = _find_header(layout, preamble, hints, delimiter)
    if header:
        layout.header = [text_of(cell) for cell in header.cells]
        layout.header_line, layout.start = header.line, header.line + 1
        below = next((row for row in preamble if row.line > header.line), None)
        if below and _is_units(below.cells):
            layout.start = below.line + 1
        later = (row for row in rows if row.line > first)
        end = next((r.line for r in later if layout.skip(r.cells) is Skip.OTHER_HEADER), None)
        if end:
            body = [row for row in body if row.line < end]
            _find_values(layout, body)
        if delimiter and body:
            _fit_header(layout, body, hints, delimiter)
    elif body:
        layout.start = first
        for row in reversed(preamble):
            is_prose = delimiter == " " and _is_prose(row.cells)
            if _is_faulty_row(layout, row.cells, hints, is_prose):
                layout.start = row.line
            elif not is_comment(row.cells):
                break
    layout.width = _width(layout, body or [r for r in rows if r.line >= layout.start], delimiter)
    return layout


def _is_named_header(row: Row, hints: Hints) -> bool:
    return any(map(is_word, row.cells)) and bool(named_columns(row.cells, hints))


def _below_header(rows: Sequence[Row], body: list[Row]) -> list[Row]:
    """Without the few lines of values that stand above the first header, in a form of their own."""

    def is_header(cells: Sequence[Cell]) -> bool:
        names = {text_of(cell) for cell in cells if headers.is_known(text_of(cell))}
        return len(names) > 1 and not any(map(is_value, cells))

    line = next((row.line for row in rows if is_header(row.cells)), 0)
    above, below = [r for r in body if r.line < line], [r for r in body if r.line > line]
    forms = {tuple(map(is_value, row.cells)) for row in below}
    is_apart = all(tuple(map(is_value, row.cells)) not in forms for row in above)
    return below if below and len(above) <= _VALUES_ABOVE and is_apart else body


def _fit_header(layout: Layout, body: Sequence[Row], hints: Hints, delimiter: str) -> None:
    """Holds the header's names against the columns, of which there may be more or fewer.

    The names of coordinates and heights must stand above values. Between spaces, where a name may
    have two words, the header is moved if only that puts them there.
    """
    names = layout.header[: filled_width(layout.header)]
    least = most = commonest(len(row.cells) for row in body)
    if delimiter == " ":
        # The words of a description may be one column or several.
        end = max(layout.core, default=0) + 1
        least, most = end + (most > end), max(len(row.cells) for row in body)
    elif most in (len(names), len(layout.header)):
        return
    else:
        least = commonest(filled_width(row.cells) for row in body)
    measures = {i for i, name in enumerate(names) if headers.is_measure(name)}
    measures.update(named_columns(names, hints))

    def score(shift: int) -> int:
        shapes = [layout.shapes[c + shift] for c in measures if c + shift in layout.shapes]
        measured = sum(any(more or digits > 4 for digits, more in each) for each in shapes)
        # Two coordinates are written with the same marks, unlike a time and a latitude.
        pair = [layout.example[c + shift :][:1] for c in sorted(measures)[:2]]
        marks = {re.sub(r"[\w+-]", "", "".join(map(text_of, cell))) for cell in pair}
        return len(shapes) + measured + (len(marks) == 1)

    first = min(measures, default=0)
    others = [
        shift
        for shift in range(least - len(names), most - len(names) + 1)
        if shift and first + shift >= min(first, 1)
        if measures and all(column + shift in layout.shapes for column in measures)
    ]
    best = [shift for shift in others if score(shift) >= max(map(score, [0, *others]))]
    if len(best) == 1 and score(best[0]) > score(0) and delimiter == " ":
        layout.header_shift = shift = best[0]
        if shift < 0:
            names[: 1 - shift] = [" ".join(names[: 1 - shift])]
        # A receiver's log has one name above the date and the time.
        below = layout.example[first : first + max(shift, 0)]
        names[first:first] = ["time" if ":" in text_of(cell) else "" for cell in below]
        layout.header = names
    elif best and score(best[0]) > score(0) and not hints.letters:
        raise ListError(Refusal.HEADER_MISFIT, layout.header_line, f"{len(names)}/{least}")
    elif (best or not measures) and not least <= len(names) <= most:
        layout.misfit = len(names), least


def _find_values(layout: Layout, body: Sequence[Row]) -> None:
    values: Counter[int] = Counter()
    others: Counter[int] = Counter()
    for row in body:
        for column, cell in enumerate(row.cells):
            if cell != "":
                (values if is_value(cell) or is_reference(cell) else others)[column] += 1
    columns = sorted(column for column in values if values[column] > others[column])
    layout.core = [column for column in columns if 2 * values[column] > len(body)]
    layout.texts = set(others) - set(columns)
    layout.shapes = {column: set() for column in columns}
    for _, cells in body:
        if layout.is_complete(cells):
            for column, shapes in layout.shapes.items():
                if column < len(cells) and is_value(cells[column]):
                    shapes.add(shape(cells[column]))


def _is_like_header(layout: Layout, cells: Sequence[Cell]) -> bool:
    """It has different words above the values, and any number in it is a mere label."""
    over = [cells[column] for column in layout.core if column < len(cells)]
    words = {
        headers.bare(text_of(cell)) for cell in (over if layout.core else cells) if is_word(cell)
    }
    # One column of references holds both coordinates.
    least = 1 if len(layout.core) == 1 and any(headers.is_usual(text_of(c)) for c in cells) else 2
    return len(words) >= least and not any(map(is_measured, over or cells))


def _find_header(
    layout: Layout, preamble: Sequence[Row], hints: Hints, delimiter: str
) -> Row | None:
    def rank(row: Row) -> tuple[bool, int, int, int]:
        usual = sum(headers.is_usual(text_of(cell)) for cell in row.cells)
        filled = sum(cell != "" for cell in row.cells)
        # Such as Job 12 and May 2024, in a title.
        numbered = sum(bool(re.search(r"\w \d+$", text_of(cell)[-9:])) for cell in row.cells)
        return bool(named_columns(row.cells, hints)), usual, filled, -numbered

    def is_candidate(row: Row) -> bool:
        is_named, usual, *_ = rank(row)
        if is_named or not _is_like_header(layout, row.cells):
            return is_named
        if is_comment(row.cells):
            return usual > 1
        if usual > 1 or len(row.cells) <= max(layout.core, default=0):
            return usual > 1
        # Between spaces, any title has words above the values.
        known = max([*layout.shapes, *layout.texts], default=len(row.cells))
        return delimiter != " " or (len(row.cells) <= known + 1 and not _is_prose(row.cells))

    return max(filter(is_candidate, preamble), key=rank, default=None)


def _is_prose(words: Sequence[Cell]) -> bool:
    return any(text_of(word).endswith((",", ":")) for word in words)


def _is_units(cells: Sequence[Cell]) -> bool:
    texts = [text_of(cell) for cell in cells]
    return all(map(headers.is_unit, texts[1:])) and any(text.strip("-") for text in texts[1:])


def _is_faulty_row(layout: Layout, cells: Sequence[Cell], hints: Hints, is_prose: bool) -> bool:
    """Whether a line just above the first good row is a bad row, and not a title."""
    if layout.skip(cells) or len(cells) <= max(layout.core, default=0):
        return False
    over = [cells[column] for column in layout.core]
    if hints.header_line == 0 and "" not in over:
        return True
    if is_prose:
        return any(map(is_measured, over)) or all(map(is_value, over))
    return any(map(is_value, over)) or (len(set(over[-2:])) == 1 and "" not in over)


def _width(layout: Layout, body: Sequence[Row], delimiter: str) -> int:
    """The usual width, and more where longer rows cannot have shifted."""
    width = len(layout.header) or (commonest(len(row.cells) for row in body) if body else 0)
    usual = width
    for _, cells in body:
        if filled_width(cells) <= width or not layout.is_complete(cells):
            continue
        if usual - 1 in layout.texts and delimiter:
            continue
        if not is_value(cells[usual]) or not delimiter:
            width = filled_width(cells) if cells[usual] == "" or not delimiter else usual + 1
        elif not layout.header and (
            delimiter != "," or all(is_measured(cells[column]) for column in layout.core[1:])
        ):
            width = filled_width(cells)
    return width
