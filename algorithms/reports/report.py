"""A self-contained HTML report. Every text given to it is escaped."""

from __future__ import annotations

import re
from collections.abc import Iterable, Sequence
from html import escape
from pathlib import Path

from qgis.core import QgsProcessingException

from ..framework.i18n import tr
from .plot import Axis, Series, plot

_STYLE = """
body { font: 15px/1.45 sans-serif; color: #222; background: #fff; max-width: 820px;
       margin: 2em auto; padding: 0 1em; }
h1 { font-size: 1.5em; } h2 { font-size: 1.15em; margin-top: 1.8em; }
table { border-collapse: collapse; margin: 1em 0; }
th, td { padding: .3em .8em; border-bottom: 1px solid #ddd; text-align: left; }
th { border-bottom-color: #777; vertical-align: bottom; }
.number { text-align: right; } td.number { white-space: nowrap; }
.warning { background: #fdf0e4; border-left: 4px solid #d55e00; padding: .5em .8em; }
figure { margin: 1em 0; } figcaption { color: #555; font-size: .9em; } svg { max-width: 100%; }
pre { background: #f4f4f4; padding: .8em; font-size: .8em; white-space: pre-wrap;
      word-wrap: break-word; }
"""
# A figure with at most a short unit, or a dash for none.
_NUMBER = re.compile(r"[<>≤≥±+−-]? ?\d[\d\s.,e+−-]*\S{0,3}|[–—-]?")


class Report:
    """Collects a page from top to bottom."""

    def __init__(self, title: str) -> None:
        self._title = title
        self._body = [_element("h1", title)]

    def heading(self, text: str) -> None:
        self._body.append(_element("h2", text))

    def paragraph(self, text: str) -> None:
        self._body.append(_element("p", text))

    def warning(self, text: str) -> None:
        self._body.append(f'<p class="warning">{escape(text)}</p>')

    def preformatted(self, text: str) -> None:
        self._body.append(_element("pre", text))

    def table(self, header: Sequence[str], rows: Iterable[Sequence[str]]) -> None:
        """Add a table, whose header may be empty. Columns of figures are set flush right."""
        body = list(rows)
        numeric = [all(map(_NUMBER.fullmatch, column)) for column in zip(*body)]
        numeric = numeric or [False] * len(header)

        def line(tag: str, cells: Sequence[str]) -> str:
            columns = (_element(tag, cell, number) for cell, number in zip(cells, numeric))
            return f"<tr>{''.join(columns)}</tr>"

        top = [line("th", header)] if header else []
        self._body += ["<table>", *top, *(line("td", row) for row in body), "</table>"]

    def plot(self, x_axis: Axis, y_axis: Axis, series: Sequence[Series], caption: str = "") -> None:
        self.figure(plot(x_axis, y_axis, series), caption)

    def figure(self, drawing: str, caption: str = "") -> None:
        """`drawing` is SVG from `plot` or `plans`, which have escaped its texts."""
        self._body += ["<figure>", drawing, _element("figcaption", caption), "</figure>"]

    def html(self) -> str:
        head = f'<meta charset="utf-8">{_element("title", self._title)}<style>{_STYLE}</style>'
        body = "\n".join(self._body)
        return f"<!DOCTYPE html>\n<html><head>{head}</head><body>\n{body}\n</body></html>\n"

    def write(self, path: str) -> None:
        try:
            Path(path).write_text(self.html(), encoding="utf-8", errors="replace")
        except OSError as error:
            message = tr("The report cannot be written to {path}: {reason}. Choose another place.")
            raise QgsProcessingException(
                message.format(path=path, reason=error.strerror)
            ) from error


def _element(tag: str, text: str, number: bool = False) -> str:
    style = ' class="number"' if number else ""
    return f"<{tag}{style}>{escape(text)}</{tag}>"
