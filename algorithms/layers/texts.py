"""Users' texts as a file can hold them, with a warning for each change."""

from __future__ import annotations

import re
import unicodedata

from ..framework.i18n import tr
from ..framework.log import Log
from .formats import Format
from .ogr_table import same_encoding

_NOT_IN_XML = re.compile("[\x00-\x08\x0b\x0c\x0e-\x1f\ufffe\uffff]")


class TextRules:
    """What a format and an encoding do to texts. An empty `encoding` is UTF-8."""

    def __init__(self, output: Format, encoding: str, log: Log) -> None:
        self._format, self._log = output, log
        self._encoding = "" if same_encoding(encoding, "UTF-8") else encoding
        #: Whether any text may need a look.
        self.apply = bool(output.formula or output.is_xml or self._encoding)

    def fitted(self, text: str, field: str) -> str:
        """The text to write into a field."""
        if self._format.formula and self._format.formula.match(text):
            self._log.warn_once(
                tr(
                    "Some texts would run as formulas in a spreadsheet, so they are saved with an "
                    "apostrophe in front. To keep them as they are, save as XLSX or GeoPackage."
                )
            )
            text = f"'{text}"
        if self._format.is_xml and _NOT_IN_XML.search(text):
            self._log.warn_once(
                tr(
                    "This format cannot hold the control characters in the field '{field}', so "
                    "they are saved as spaces. To keep them, save as GeoPackage."
                ).format(field=field)
            )
            text = _NOT_IN_XML.sub(" ", text)
        if self._encoding and not text.isascii() and not self._is_encodable(text):
            self._log.warn_once(
                tr(
                    "The encoding {encoding} lacks some letters in the field '{field}', which are "
                    "lost. To keep them, choose UTF-8 for this output."
                ).format(encoding=self._encoding, field=field)
            )
        return text

    def fitted_name(self, name: str) -> str:
        """The name to give a field."""
        if name.isascii() or not self._format.has_ascii_names:
            return self.fitted(name, name)
        letters = unicodedata.normalize("NFKD", name.replace("ß", "ss"))
        plain = "".join(c if c.isascii() else "_" for c in letters if not unicodedata.combining(c))
        text = tr(
            "This format holds only plain letters in a field's name, so '{old}' is saved as "
            "'{new}'."
        )
        self._log.warn_once(text.format(old=name, new=plain))
        return plain

    def _is_encodable(self, text: str) -> bool:
        """An encoding that Python does not know cannot be vouched for."""
        try:
            text.encode(self._encoding)
        except (UnicodeError, LookupError):
            return False
        return True
