"""What to tell the user of a file: how it was read, or why it was not."""

from __future__ import annotations

import tempfile

from ....core.lists import errors
from ....core.lists.errors import ListError, Refusal
from ....core.lists.store import Fault, StoredList, Tally
from ...framework.i18n import label_of, tr
from ...framework.log import Log

_QUOTED_LENGTH = 60


def excerpt(text: object, length: int = _QUOTED_LENGTH) -> str:
    text = " ".join(str(text)[: 10 * length].split())
    return text if len(text) <= length else text[:length] + "…"


def delimiter_names() -> dict[str, str]:
    """In the order of the choices of `DELIMITER`."""
    return {
        "": tr("As the file shows"),
        ",": tr("Commas"),
        ";": tr("Semicolons"),
        "\t": tr("Tabs"),
        " ": tr("Spaces"),
        "  ": tr("Two or more spaces"),
        "|": tr("Vertical bars"),
        ", ": tr("Commas with a space after them"),
    }


def refusal(error: ListError, name: str) -> str:
    text = {
        Refusal.NOT_TEXT: tr(
            "'{name}' is neither a text file nor a workbook. Export the list as text, or set "
            "$ENCODING."
        ),
        Refusal.UNKNOWN_ENCODING: tr(
            "$ENCODING '{detail}' is unknown. Give a name such as UTF-8, UTF-16 or windows-1250, "
            "or leave it empty."
        ),
        Refusal.OTHER_ENCODING: tr(
            "'{name}' is not in the encoding {detail}, near line {line}. Set $ENCODING to the "
            "right one, or save the file again."
        ),
        Refusal.LONG_LINE: tr(
            "Line {line} of '{name}' is longer than the limit of {max_line} characters. Check that "
            "the file is a list, with a line to each point."
        ),
        Refusal.MANY_COLUMNS: tr(
            "Line {line} of '{name}' goes beyond the limit of {max_columns} columns. Check that "
            "the file is a list, with a line to each point."
        ),
        Refusal.TWO_DELIMITERS: tr(
            "Line {line} of '{name}' is ambiguous: in '{detail}' the columns may be separated by "
            "commas or by spaces. Set $DELIMITER."
        ),
        Refusal.NO_HEADER_THERE: tr(
            "$HEADER_ROW is {line}, but that line of '{name}' is empty or missing. Correct it, or "
            "leave it empty."
        ),
        Refusal.DAMAGED: tr(
            "'{name}' is damaged, has a password, or is no workbook ({detail}). Open it in a "
            "spreadsheet program and save it again, as XLSX or CSV."
        ),
        Refusal.LARGE_WORKBOOK: tr(
            "'{name}' unpacks to more than the limit of {max_megabytes} MB or {max_cells} cells. "
            "Save the list as CSV, which has no such limit."
        ),
        Refusal.NO_TEMPORARY_SPACE: tr(
            "The rows of '{name}' cannot be put into the temporary folder '{folder}' ({detail}). "
            "Free some disk space there."
        ),
        Refusal.NO_SUCH_SHEET: tr("'{name}' has no such sheet. Choose one of: {detail}"),
        Refusal.HEADER_MISFIT: tr(
            "The header in line {line} of '{name}' does not fit its rows (cells in the header/in "
            "a row: {detail}), so its names stand above the wrong values. Correct it, or give the "
            "order of the columns in $COLUMNS."
        ),
        Refusal.OBSERVATIONS: tr(
            "'{name}' holds raw observations ({detail}), which are not reduced here. In the "
            "instrument or its office software, export the coordinates instead: as PNEZD text, "
            "LandXML, or GSI or SDR33 with coordinates."
        ),
        Refusal.NO_POINTS: tr(
            "'{name}' is in the format {detail}, but holds no points. Export their coordinates; in "
            "LandXML those are CgPoints."
        ),
        Refusal.LARGE_RECORDS: tr(
            "'{name}' is larger than the limit of {max_records} MB. Export the points as text, "
            "which has no such limit."
        ),
        Refusal.DAMAGED_XML: tr(
            "'{name}' is damaged near line {line}, or is no plain LandXML ({detail}). Export it "
            "again."
        ),
    }[error.refusal]
    return f"{label_of('INPUT')}: " + text.format(
        name=name,
        line=error.line,
        folder=tempfile.gettempdir(),
        detail=excerpt(error.detail, 100),
        max_line=errors.MAX_LINE,
        max_columns=errors.MAX_COLUMNS,
        max_megabytes=errors.MAX_UNPACKED // 10**6,
        max_records=errors.MAX_RECORDS // 10**6,
        max_cells=errors.MAX_CELLS,
    )


def fault(kind: int, text: str) -> str:
    return {
        Fault.MORE_CELLS: tr(
            "'{text}' has more cells than the list has columns, so its values may have shifted. "
            "Put quotes round cells that hold the delimiter, or set $DELIMITER."
        ),
        Fault.UNCLEAR_WORDS: tr(
            "In '{text}' it is unclear which words belong to which column. Put quotes round cells "
            "that hold spaces, or set $DELIMITER."
        ),
        Fault.BAD_RECORD: tr(
            "The record '{text}' is damaged, or has another unit than the first. Export the file "
            "again."
        ),
    }[Fault(kind)].format(text=excerpt(text))


def _counted(text: str, tally: Tally) -> str:
    return text.format(count=tally.count, line=tally.line, text=excerpt(tally.text))


def other_sheet(stored: StoredList) -> str:
    text = tr("For another sheet, load it as a layer, or add |layername={sheet} to the path.")
    return text.format(sheet=stored.other_sheets[0]) if stored.other_sheets else ""


def describe(log: Log, stored: StoredList, name: str) -> None:
    if stored.format_name:
        parts = [tr("'{name}' was read as {format}.").format(name=name, format=stored.format_name)]
    elif stored.encoding:
        text = tr("'{name}' was read as text. Encoding: {encoding}. Delimiter: {delimiter}.")
        delimiter = delimiter_names().get(stored.delimiter, stored.delimiter)
        parts = [text.format(name=name, encoding=stored.encoding.name, delimiter=delimiter)]
        if stored.encoding.is_guess:
            parts.append(tr("That encoding is the likeliest; if letters are wrong, set $ENCODING."))
    else:
        parts = [
            tr("The sheet '{sheet}' of '{name}' was read.").format(sheet=stored.sheet, name=name)
        ]
        parts += filter(None, [other_sheet(stored)])
    line = stored.layout.header_line
    text = tr("The header is in line {line}.") if line else tr("There is no header.")
    parts += [] if stored.format_name else [text.format(line=line)]
    parts.append(tr("It has {count} row(s).").format(count=stored.count))
    log.info(" ".join(parts))
    _describe_doubts(log, stored)
    if stored.titles.count:
        text = tr("{count} line(s) above the list were left out, first line {line}: '{text}'")
        log.info(_counted(text, stored.titles))
    if stored.comments.count:
        text = tr("{count} comment(s) or heading(s) were left out, first line {line}: '{text}'")
        log.info(_counted(text, stored.comments))
    if stored.commented_rows.count:
        text = tr(
            "{count} row(s) are marked as comments and were left out, first line {line}: '{text}'. "
            "To keep them, remove the mark."
        )
        log.warn(_counted(text, stored.commented_rows))
    if stored.short_rows.count:
        text = tr(
            "{count} line(s) have fewer cells than the list has columns, first line {line}: "
            "'{text}'. Check that their values have not shifted."
        )
        log.warn(_counted(text, stored.short_rows))
    if stored.other_tables.count:
        text = tr(
            "{count} line(s) belong to a table with other columns and were left out, from line "
            "{line}: '{text}'. To read that table, set $HEADER_ROW to its line."
        )
        log.warn(_counted(text, stored.other_tables))
    if stored.observations.count:
        text = tr(
            "{count} observation(s) have no coordinates and were left out, first line {line}: "
            "'{text}'. To keep them, export their coordinates."
        )
        log.warn(_counted(text, stored.observations))


def _describe_doubts(log: Log, stored: StoredList) -> None:
    layout = stored.layout
    if layout.header_shift:
        text = tr("To fit the rows, the header's words were read as {names}.")
        log.info(text.format(names=", ".join(f"'{excerpt(name, 30)}'" for name in stored.names)))
    if layout.misfit:
        text = tr(
            "The header has {names} names, but the rows have {cells} cells. Check that each name "
            "stands above its values, or correct the header."
        )
        log.warn(text.format(names=layout.misfit[0], cells=layout.misfit[1]))
    if stored.is_hidden:
        text = tr("The sheet '{sheet}' is hidden, but no other has a list. Check that it is meant.")
        log.warn(text.format(sheet=stored.sheet))
    if stored.twin_sheet:
        text = tr(
            "The sheet '{other}' has the same columns as '{sheet}', and was not read. To choose "
            "one, load it as a layer, or add |layername={other} to the path."
        )
        log.warn(text.format(sheet=stored.sheet, other=stored.twin_sheet))
