"""Cells between delimiters, where a quotation mark may also be seconds, inches or a ditto mark."""

from __future__ import annotations

import csv
import re
from collections.abc import Iterable, Sequence
from functools import lru_cache

from .layout import Layout

#: A quoted cell may hold so many line breaks.
MAX_BREAKS = 1000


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
