"""Why a file cannot be read as a list, and the limits that keep reading quick."""

from __future__ import annotations

from enum import Enum, auto

MAX_LINE = 1_000_000  # characters, also of a workbook's cell
MAX_COLUMNS = 2000
MAX_UNPACKED = 1_000_000_000  # bytes of a workbook's XML
MAX_CELLS = 50_000_000  # of a sheet, whose file may repeat one cell any number of times
MAX_RECORDS = 2_000_000_000  # bytes of a GSI, SDR or LandXML file


class Refusal(Enum):
    """Why a file cannot be read as a list."""

    NOT_TEXT = auto()
    UNKNOWN_ENCODING = auto()
    OTHER_ENCODING = auto()
    LONG_LINE = auto()
    MANY_COLUMNS = auto()
    TWO_DELIMITERS = auto()
    NO_HEADER_THERE = auto()
    DAMAGED = auto()
    LARGE_WORKBOOK = auto()
    NO_TEMPORARY_SPACE = auto()
    NO_SUCH_SHEET = auto()
    HEADER_MISFIT = auto()
    OBSERVATIONS = auto()
    NO_POINTS = auto()
    LARGE_RECORDS = auto()
    DAMAGED_XML = auto()


class ListError(ValueError):
    """A file cannot be read as a list.

    `line` counts from 1; `detail` is the text or the name that a message should quote.
    """

    def __init__(self, refusal: Refusal, line: int = 0, detail: str = "") -> None:
        super().__init__(refusal, line, detail)
        self.refusal, self.line, self.detail = refusal, line, detail
