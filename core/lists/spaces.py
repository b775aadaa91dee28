"""Columns between spaces, where a name or a description may hold spaces too."""

from __future__ import annotations

import re
from collections.abc import Iterator, Sequence
from itertools import groupby, islice, takewhile

from .cells import COMMENT_MARKS, Cell, Row, is_comment, is_value, shape, text_of
from .layout import Hints, Layout, body_of, commonest, find_layout, named_columns

_NUMBER = r"\d{1,3}(?:[.,]\d{1,20})?"
# The parts of 51° 15' 30" N are one cell. N 51° is one too, where no letter follows.
_ANGLE = rf"[-+−]?{_NUMBER} ?[°º](?: ?{_NUMBER} ?['′’](?: ?{_NUMBER} ?(?:[\"″”]|''))?)?"
# A bearing. With a number straight after it, it may be two angles: N 51 15 E 10 30.
_QUADRANT = r"[NS] \d{1,2}(?:[ -]\d{1,2}){0,2}(?:[.,]\d{1,20})? [EW](?! \d)"
_REFERENCE = r"\d\d?[C-X] ?[A-Z]{2} (?:\d{4,5} \d{4,5}|\d{3} ?\d{3}|\d{8}|\d{10})"
_TOKEN = re.compile(
    rf'(?:"(?P<quoted>(?:[^"\s][^"]*)?(?:""[^"]*)*)"|[NSEWO] ?{_ANGLE}(?: [EW]\b(?! ?\d+ ?[°º]))?'
    rf"|{_ANGLE}(?: ?[NSEWO])?|{_QUADRANT}|{_REFERENCE})(?![^ \t])|[^ \t]+"
)
# Angles whose parts only their letters hold together, as in N51 15.000 E10 30.000.
_MINUTES = r"\d{1,3}°? \d{1,2}[.,]\d{1,20}['′]?"
_SECONDS = r"\d{1,3}°? \d{1,2}['′]? \d{1,2}(?:[.,]\d{1,20})?[\"″]?"
_LETTERED_PAIR = re.compile(
    r"(?<!\S)(?:{})(?!\S)".format(
        "|".join(
            rf"([NS] ?{form})[ \t]+([EWO] ?{form})|({form} ?[NS])[ \t]+({form} ?[EWO])"
            for form in (_SECONDS, _MINUTES)
        )
    )
)
# Stands for a space inside a cell. The lines hold no NUL of their own.
_HELD = "\0"
# No name's number and no height has so many digits before its decimals.
_GRID_DIGITS = 5
_GAP = re.compile(r"[ \t]{2,}|\t")
_MAX_WORDS = 8


def split_at_spaces(line: str) -> list[str]:
    """
    >>> split_at_spaces('''"Old mill" 10° 30' E 51.25''')
    ['Old mill', "10° 30' E", '51.25']
    """
    return [_cell(token) for token in _tokens(line)]


def has_more_words(line: str, count: int) -> bool:
    return next(islice(_TOKEN.finditer(line), count, None), None) is not None


def split_at_gaps(line: str) -> list[str]:
    """At two or more spaces."""
    return _GAP.split(line.strip())


def _tokens(line: str) -> list[re.Match[str]]:
    def held(pair: re.Match[str]) -> str:
        text = pair[0]
        for angle in filter(None, pair.groups()):
            text = text.replace(angle, angle.replace(" ", _HELD))
        return text

    if "N" in line or "S" in line:
        line = _LETTERED_PAIR.sub(held, line)
    return [*_TOKEN.finditer(line)]


def _cell(token: re.Match[str]) -> str:
    text = token[0] if token["quoted"] is None else token["quoted"].replace('""', '"')
    return text.replace(_HELD, " ")


def _values_end(cells: Sequence[object]) -> int:
    """The place after the last of the first values that stand side by side."""
    end = 0
    for are_values, run in groupby(is_value(str(cell)) for cell in cells):
        count = len(list(run))
        end += count
        if are_values and count > 1:
            break
    return end


def _with_whole_names(row: Row) -> Row:
    """Words side by side before the values become one cell."""
    end, cells = _values_end(row.cells), []
    for are_values, run in groupby(map(text_of, row.cells[:end]), is_value):
        words = [*run]
        cells += words if are_values else [" ".join(words)]
    return Row(row.line, [*cells, *row.cells[end:]])


def _grid_pair(cells: Sequence[Cell]) -> int | None:
    """Where the first two values stand that can only be grid coordinates."""
    large = [is_value(cell) and shape(cell)[0] >= _GRID_DIGITS for cell in cells[:_MAX_WORDS]]
    return next((place for place, pair in enumerate(zip(large, large[1:])) if all(pair)), None)


def _decimals_from(cells: Sequence[Cell], place: int) -> int:
    """How many values with decimals stand side by side from there."""
    return len([*takewhile(lambda cell: is_value(cell) and shape(cell)[1], cells[place:])])


def _first_coordinate(rows: Sequence[Row], body: Sequence[Row], hints: Hints) -> int:
    """The column in which the coordinates begin: by the letters, the header, or most rows."""
    found = [place for row in body if (place := _grid_pair(row.cells)) is not None]
    lettered = [place for place, letter in enumerate(hints.letters) if letter in "NE"]
    named = (named_columns(row.cells, hints) for row in rows if body and row.line < body[0].line)
    return min(lettered or next(filter(None, named), [commonest(found or [0])]))


def _with_numbered_name(row: Row, first: int, usual: int) -> Row:
    """A name such as CP 1 becomes one cell, if its number would stand among the coordinates.

    Other rows have `usual` values with decimals from the column `first` on.
    """
    cells = row.cells
    place = _grid_pair(cells) or (first + 1 if 1 < usual == _decimals_from(cells, first + 1) else 0)
    if not first or place <= first:
        return row
    *name, number = map(text_of, cells[first - 1 : place])
    if not number.isdigit() or any(map(is_value, name)):
        return row
    return Row(row.line, [*cells[: first - 1], " ".join([*name, number]), *cells[place:]])


class SpacedColumns:
    """Finds the layout in the first `lines`, by their numbers, and splits any line by it."""

    def __init__(self, lines: dict[int, str], hints: Hints) -> None:
        rows = [Row(number, split_at_spaces(line)) for number, line in lines.items()]
        body = body_of(rows)
        in_body = {row.line for row in body}
        least = min((_values_end(_with_whole_names(row).cells) for row in body), default=2)
        rows = [r if r.line in in_body else _as_header(r, lines[r.line], least) for r in rows]
        self._first = first = _first_coordinate(rows, body, hints)
        usual = max((_decimals_from(row.cells, first) for row in body), default=0)
        rows = [_with_numbered_name(r, first, usual) if r.line in in_body else r for r in rows]
        joined = [_with_whole_names(row) if row.line in in_body else row for row in rows]
        layouts = [find_layout(each, hints, " ") for each in (rows, joined)]
        ends = {_values_end(row.cells) for row in rows if row.line in in_body}
        if len(ends) > 1 and not layouts[0].header:
            layouts.reverse()
        self.layout = layout = max(layouts, key=lambda each: _agreement(each, hints))
        body = [row for row in body if row.line >= layout.start]
        #: Whether every row has one word to a column.
        self.is_regular = all(len(row.cells) == layout.width for row in body)
        if not layout.header:
            self._limit_width(hints.letters)
            self.is_regular &= all(len(row.cells) == layout.width for row in body)
        self._spans = self._find_spans([lines[row.line] for row in body])
        self._usual_row = _usual_row(layout)

    def may_have_shifted(self, columns: Sequence[Sequence[str]]) -> bool:
        """Whether a word among the coordinates is a small number, which may end a name."""
        if not self._first or self._first >= len(columns):
            return False
        cells = columns[self._first]
        return min(map(len, cells)) < _GRID_DIGITS and any(map(str.isdigit, cells))

    def split_usual(self, line: str) -> Sequence[str] | None:
        """A quick way to what `split` gives, if each value has a shape that its column knows."""
        match = self._usual_row and self._usual_row.fullmatch(line)
        if not match:
            return None
        *cells, description = match.groups()
        words = (description or "").split()
        return [*cells, " ".join(words)] if words else cells

    def _limit_width(self, letters: str) -> None:
        """The words of a description are one column."""
        layout = self.layout
        if letters.endswith("D"):
            width = len(letters)
        elif self.is_regular:
            return
        else:
            width = (
                min((c for c in layout.texts if c > max(layout.core[:2] or [0])), default=-1) + 1
            )
            width = max(width, max(layout.core, default=0) + 1 + (width > 0))
            if max(layout.texts, default=-1) < width - 1:
                return
        layout.width = min(width, max([*layout.shapes, *layout.texts], default=0) + 1)
        if layout.width == width:
            layout.shapes = {c: shapes for c, shapes in layout.shapes.items() if c < width - 1}
            layout.core = [column for column in layout.core if column < width - 1]
            layout.texts.add(width - 1)

    def _find_spans(self, lines: Sequence[str]) -> list[tuple[int, int]]:
        """Where each column stands, if the rows are aligned."""
        layout, width = self.layout, self.layout.width
        rows = [*map(_tokens, lines)]
        rows = [row[:width] for row in rows if len(row) >= width]
        fits = [layout.fit([*map(_cell, row)]) for row in rows]
        rows = [row for row, fit in zip(rows, fits) if fit == max(fits)]
        spans = [(min(t.start() for t in one), max(t.end() for t in one)) for one in zip(*rows)]
        is_aligned = all(left[1] < right[0] for left, right in zip(spans, spans[1:]))
        return spans if is_aligned and any("  " in line for line in lines) else []

    def split(self, line: str) -> list[str] | None:
        """The likeliest cells. None if two readings with other values are as likely."""
        layout, tokens = self.layout, _tokens(line)
        plain = [_cell(token) for token in tokens]
        if is_comment(plain) and layout.skip(plain):
            return plain
        plain = self._with_description(plain)
        best = 2 * len(layout.shapes)
        if len(plain) <= layout.width and layout.fit(plain) == best:
            return plain
        firm = [*self._by_position(tokens), plain]
        readings = [*firm, *self._with_other_names([_cell(token) for token in tokens])]
        readings = [cells for cells in readings if len(cells) <= layout.width] or [plain]
        scores = [layout.fit(cells) for cells in readings]
        likeliest = [cells for cells, score in zip(readings, scores) if score == max(scores)]
        values = {tuple(cells[c] for c in layout.core if c < len(cells)) for cells in likeliest}
        if likeliest[0] in firm:
            return likeliest[0]
        if not layout.is_complete(likeliest[0]):
            return plain
        return likeliest[0] if len(values) == 1 else None

    def _with_description(self, cells: list[str]) -> list[str]:
        last = self.layout.width - 1
        if len(cells) > last + 1 and (last not in self.layout.shapes or not is_value(cells[last])):
            return [*cells[:last], " ".join(cells[last:])]
        return cells

    def _by_position(self, tokens: Sequence[re.Match[str]]) -> Iterator[list[str]]:
        if not self._spans or len(tokens) > 10 * len(self._spans) + 100:
            return
        words: list[list[str]] = [[] for _ in self._spans]
        column = 0
        for token in tokens:
            start, end = token.span()
            under = [i for i, (a, b) in enumerate(self._spans) if start < b and a < end]
            if len(under) > 1:
                return
            column = under[0] if under else column
            words[column].append(_cell(token))
        if all(
            len(words[c]) < 2 or not is_value(words[c][0])
            for c in self.layout.shapes
            if c < len(words)
        ):
            yield [" ".join(each) for each in words]

    def _with_other_names(self, cells: list[str]) -> Iterator[list[str]]:
        """Readings in which one column of text is empty, or has several words."""
        for column, cell in enumerate(cells[: min(self.layout.width - 1, _MAX_WORDS)]):
            if column in self.layout.texts:
                yield self._with_description([*cells[:column], "", *cells[column:]])
            if not is_value(cell):
                for end in range(column + 2, min(len(cells), column + _MAX_WORDS)):
                    name = " ".join(cells[column:end])
                    yield self._with_description([*cells[:column], name, *cells[end:]])


def _usual_row(layout: Layout) -> re.Pattern[str] | None:
    """A word or a plain number to each column, and then a description or none."""
    last, cells = layout.width - 1, []
    if last not in layout.texts or last in layout.shapes or len(layout.core) < 2:
        return None
    for column in range(last):
        forms = [
            # Point numbers grow.
            "[0-9]+" if not (column or more) else f"-?[0-9]{{{digits}}}" + "[.,][0-9]+" * more
            for digits, more in layout.shapes.get(column, ())
            if digits
        ]
        cells.append("({})".format("|".join(sorted(set(forms))) or r'[^\W_][^\s"°º]*'))
    return re.compile("[ \t]*" + "[ \t]+".join(cells) + r'(?:[ \t]([^"°º\xa0]*))?')


def _as_header(row: Row, line: str, least: int) -> Row:
    """A line without values, split as a header should be."""
    if any(map(is_value, row.cells[1:])) and not is_comment(row.cells):
        return row
    mark = next((m for m in COMMENT_MARKS if line.lstrip().startswith(m)), "")
    line = line.lstrip().lstrip(mark)
    cells = split_at_gaps(line)
    if len(cells) < least:
        cells = []
        for word in split_at_spaces(line):
            if cells and word.startswith(("(", "[")):
                word = f"{cells.pop()} {word}"
            cells.append(word)
    return Row(row.line, [mark + "".join(cells[:1]), *cells[1:]])


def _agreement(layout: Layout, hints: Hints) -> int:
    """Above 0 if the columns that should hold coordinates hold values, and 2 without a shift."""
    lettered = [place for place, letter in enumerate(hints.letters) if letter in "NE"]
    columns = lettered or named_columns(layout.header, hints)
    fits_header = not layout.header or max(layout.core, default=0) < len(layout.header)
    agrees = fits_header and all(column in layout.shapes for column in columns[:2])
    return agrees * (1 if layout.header_shift else 2)
