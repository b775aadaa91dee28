"""Which mark separates the columns of a text file, and the cells between such marks.

A quotation mark in a cell may also be seconds, inches or a ditto mark.
"""

from __future__ import annotations

import csv
import re
from collections import Counter
from collections.abc import Iterable, Sequence
from functools import lru_cache

from .cells import Cell, Row, holds_a_point, is_comment, is_value
from .errors import ListError, Refusal
from .layout import Hints, Layout, body_of, named_columns
from .spaces import split_at_gaps, split_at_spaces

SPACES, GAPS, COMMA_AND_SPACE = " ", "  ", ", "
# The earlier wins, since a cell between semicolons may hold commas and spaces.
_DELIMITERS = ("\t", ";", "|", ",", GAPS, SPACES)
# So many rows show the delimiter, in so many characters each.
_ROWS, _LENGTH = 100, 20_000
_INNER_COMMA = re.compile(r"\d,\d")
_SPACED = re.compile(r"\d \d")
_SPACED_FORMS = (
    re.compile(r"\D*\d{1,3} [0-5]?\d(?: [0-5]?\d)?(?:\.\d+)?\D*"),
    re.compile(r"-?\d{1,3}(?: \d{3})+(?:\.\d+)?"),
)
#: A quoted cell may hold so many line breaks.
MAX_BREAKS = 1000


def split(line: str, delimiter: str) -> list[str]:
    if delimiter == SPACES:
        return split_at_spaces(line)
    if delimiter == COMMA_AND_SPACE:
        return [cell.strip() for cell in re.split(r",(?!\S)", line)]
    return split_at_gaps(line) if delimiter == GAPS else split_quoted(line, delimiter)[0]


def find_delimiter(lines: dict[int, str], hints: Hints) -> str:
    """The one that leaves values in the cells of most lines, which are given by their numbers."""
    numbers = list(lines)
    numbers = sorted({*numbers[:_ROWS], *numbers[-_ROWS // 4 :]})
    lines = {number: lines[number][:_LENGTH] for number in numbers}
    text = "\n".join(lines.values())
    marks = dict.fromkeys(filter(None, (hints.likely_delimiter, *_DELIMITERS)))
    rows = {
        mark: [Row(number, split(lines[number], mark)) for number in numbers]
        for mark in marks
        if mark in text or (mark == SPACES and "\t" in text)
    }
    bodies = {mark: _valued(each) for mark, each in rows.items()}
    if GAPS in rows and not _has_spaced_values(bodies[GAPS]):
        del rows[GAPS], bodies[GAPS]
    most = max(map(len, bodies.values()), default=0)
    likely = [mark for mark, body in bodies.items() if 2 * len(body) >= most > 0]
    headed = [mark for mark in rows if _has_header(rows[mark], hints, mark in likely)]
    likely = [mark for mark in likely if mark in headed] or headed or likely
    if not likely:
        return max(rows, key=lambda mark: _even_rows(rows[mark]), default=",")
    best = likely[0]
    if best == hints.likely_delimiter and best != ",":
        return best
    if best == "\t" and SPACES in likely and _is_padded(bodies[best], bodies[SPACES]):
        return SPACES
    if best in (",", GAPS, SPACES) and _has_two_kinds_of_commas(lines, bodies[best]):
        return COMMA_AND_SPACE
    if best == "," and SPACES in likely:
        if _has_commas_in_values(bodies[SPACES]):
            if not _has_spaced_values(bodies[","], strictly=True):
                return GAPS if GAPS in likely else SPACES
        elif not _has_one_spaced_value(bodies[","], bodies[SPACES]):
            return best
        line = bodies[","][0].line
        raise ListError(Refusal.TWO_DELIMITERS, line, lines[line])
    return best


def _valued(rows: Sequence[Row]) -> list[Row]:
    body = [row for row in rows if holds_a_point(row.cells)]
    return [row for row in body if not is_comment(row.cells) or row.cells[0] != "#"]


def _even_rows(rows: Sequence[Row]) -> int:
    """How many rows have the commonest number of cells, if that is more than one."""
    widths = Counter(len(row.cells) for row in rows if len(row.cells) > 1)
    return max(widths.values(), default=0)


def _has_header(rows: Sequence[Row], hints: Hints, has_values: bool) -> bool:
    for place, (_, cells) in enumerate(rows):
        if len(cells) > 1 and named_columns(cells, hints):
            alike = sum(len(row.cells) == len(cells) for row in rows[place:])
            return has_values or 2 * alike > len(rows) - place
    return False


def _is_padded(by_tabs: Sequence[Row], by_spaces: Sequence[Row]) -> bool:
    """Whether tabs only align the columns, so that their number varies."""
    tabs, spaces = ({len(row.cells) for row in body_of(rows)} for rows in (by_tabs, by_spaces))
    return len(tabs) > len(spaces) == 1


def _has_commas_in_values(rows: Sequence[Row]) -> bool:
    """Whether many rows have two values side by side that hold a comma."""

    def has(cells: Sequence[Cell]) -> bool:
        commas = [bool(_INNER_COMMA.search(str(cell))) and is_value(cell) for cell in cells]
        return any(map(all, zip(commas, commas[1:])))

    return 4 * sum(has(row.cells) for row in rows) > len(rows)


def _has_two_kinds_of_commas(lines: dict[int, str], body: Sequence[Row]) -> bool:
    """Whether the rows are like 51,25, 10,5: only a comma before a space separates columns."""
    rows = [Row(row.line, split(lines[row.line], COMMA_AND_SPACE)) for row in body]
    is_quoted = any(str(cell).startswith('"') for row in rows for cell in row.cells)
    return not is_quoted and _has_commas_in_values(rows)


def _has_one_spaced_value(by_commas: Sequence[Row], by_spaces: Sequence[Row]) -> bool:
    """Whether all rows are like 10,5 51, which is two numbers, or a number and 5° 51′."""
    cells = [str(cell) for row in by_spaces for cell in row.cells]
    return all(is_value(cell) for cell in cells if "," in cell) and all(
        sum(bool(_SPACED.search(str(cell))) for cell in row.cells) == 1 for row in by_commas
    )


def _has_spaced_values(rows: Sequence[Row], strictly: bool = False) -> bool:
    """Whether the rows have two values each that hold spaces, as 10 30 15 and 5 412 345 do."""

    def has(row: Row) -> bool:
        cells = [str(cell) for cell in row.cells]
        if not strictly:
            return sum(" " in cell and is_value(cell) for cell in cells) > 1
        spaced = [cell for cell in cells if _SPACED.search(cell)]
        return len(spaced) > 1 and any(all(map(f.fullmatch, spaced)) for f in _SPACED_FORMS)

    share = 1.0 if strictly else 0.5
    return bool(rows) and sum(map(has, rows)) >= share * len(rows)


@lru_cache(maxsize=None)
def _patterns(delimiter: str) -> tuple[re.Pattern[str], ...]:
    mark = re.escape(delimiter)
    pad = rf"[^\S{mark}]*"
    end = rf"{pad}(?={mark}|\Z)"
    return (
        re.compile(rf'{pad}"'),
        re.compile(rf'([^"]*(?:""[^"]*)*)"{end}'),
        # Some programs quote 51°15'00" without doubling its sign.
        re.compile(rf'([^"{mark}]+"[^"{mark}]*)"{end}'),
    )


def split_plainly(line: str, delimiter: str) -> list[str]:
    return [cell.strip() for cell in line.split(delimiter)]


def split_quoted(text: str, delimiter: str) -> tuple[list[str], bool]:
    """The cells, and whether one starts with a quotation mark that nothing closes.

    >>> split_quoted('"a, b",1/2" pipe,",3', ",")
    (['a, b', '1/2" pipe', '"', '3'], True)
    """
    if '"' not in text:
        return split_plainly(text, delimiter), False
    opening, proper, careless = _patterns(delimiter)
    cells, position, is_open = [], 0, False
    while position <= len(text):
        start = opening.match(text, position)
        quoted = start and (proper.match(text, start.end()) or careless.match(text, start.end()))
        if quoted:
            cells.append(quoted[1].replace('""', '"'))
            end = quoted.end()
        else:
            is_open |= start is not None
            end = text.find(delimiter, position) % (len(text) + 1)
            cells.append(text[position:end].strip())
        position = end + 1
    return cells, is_open


def split_all(lines: Sequence[str], delimiter: str) -> list[list[str]] | None:
    """The quick way, if each line is a row of regular CSV."""
    try:
        rows = list(csv.reader(lines, delimiter=delimiter, strict=True))
    except csv.Error:
        return None
    return rows if len(rows) == len(lines) else None


def read_row(
    line: str, following: Iterable[str], delimiter: str, layout: Layout | None = None
) -> tuple[list[str], int]:
    """The row that starts in `line`, and how many of the following lines it takes.

    Quotation marks join cells or lines only if that does not swallow whole rows.
    """
    cells, is_open = split_quoted(line, delimiter)
    if is_open:
        lines = _quotation(line, following, delimiter)
        joined, still_open = split_quoted("\n".join(lines), delimiter)
        if not still_open and not _swallows_rows(lines, joined, delimiter, layout):
            return joined, len(lines) - 1
    elif layout and len(cells) < layout.width and '"' in line:
        plain = split_plainly(line, delimiter)
        if len(plain) == layout.width and '"' in plain and layout.is_complete(plain):
            return plain, 0
    return cells, 0


def _quotation(line: str, following: Iterable[str], delimiter: str) -> list[str]:
    """The lines as far as the one that should close the open quotation."""
    lines = [line]
    for _, other in zip(range(MAX_BREAKS), following):
        lines.append(other)
        single = other.replace('""', "")
        if '"' in single:
            # It must close here, and may open the next cell.
            rest = re.fullmatch(rf'[^"]*" *({re.escape(delimiter)}.*)?', single)
            if not rest:
                break
            if not split_quoted(rest[1] or "", delimiter)[1]:
                return lines
            if len(lines) > 20 and lines[-2].count('"') > 1:
                break
    return [line]


def _swallows_rows(
    lines: Sequence[str], joined: Sequence[str], delimiter: str, layout: Layout | None
) -> bool:
    layout = layout or Layout(width=len(joined))
    alone = (split_quoted(line, delimiter)[0] for line in lines)
    whole = sum(len(cells) >= layout.width and layout.is_complete(cells) for cells in alone)
    return whole > 1 or (whole == 1 and len(joined) != layout.width)
