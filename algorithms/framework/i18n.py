"""Translation of what users read, and the names that messages give to parameters.

A message marks a parameter as in "Set $STRIP". A script's user reads the id, STRIP, and a dialog's
user the label. That is settled before any text of the user's own is filled in. Tools share
messages, so advice on a parameter that the running tool lacks is left out.
"""

from __future__ import annotations

import re
from collections.abc import Container, Iterable, Iterator, Mapping
from contextlib import contextmanager
from contextvars import ContextVar
from pathlib import Path
from string import Template

from qgis.core import QgsApplication
from qgis.PyQt.QtCore import QCoreApplication, QTranslator

CONTEXT = "WideStrip"
_FOLDER = Path(__file__).resolve().parents[2] / "i18n"
_MARK = r"\$[A-Z][A-Z0-9_]*"
_labels: ContextVar[Mapping[str, str] | None] = ContextVar("labels", default=None)


class _Message(Template):
    """A text with marked parameters. Only capitals make an id, so that $geometry stays as it is."""

    idpattern = "(?-i:[A-Z][A-Z0-9_]*)"


class _Labels(dict):
    """Gives a template the label of any parameter that it asks for."""

    def __missing__(self, parameter: str) -> str:
        return label_of(parameter)


def tr(text: str) -> str:
    """Translate a literal. Fill its named placeholders afterwards, with `format`."""
    translated = QCoreApplication.translate(CONTEXT, text)
    if "$" not in translated:
        return translated
    if offered := _labels.get():
        translated = _with_only(offered, translated)
    return _Message(translated).safe_substitute(_Labels())


def _with_only(offered: Container[str], text: str) -> str:
    """Shortens each list of parameters, and drops a later sentence in which one has none left."""

    def shortened(match: re.Match[str]) -> str:
        kept = [each for each in re.findall(_MARK, match[0]) if each[1:] in offered]
        if len(kept) < 2:
            return "".join(kept) or match[0]
        return ", ".join(kept[:-1]) + (match[1] or ", ") + kept[-1]

    either = re.escape(tr("or"))
    text = re.sub(rf"{_MARK}(?:, {_MARK})*(?:( {either} ){_MARK})?", shortened, text)
    first, *rest = re.split(r"(?<=\.) (?=[A-ZÄÖÜ$'{])", text)
    fitting = (each for each in rest if all(m[1:] in offered for m in re.findall(_MARK, each)))
    return " ".join([first, *fitting])


def is_offered(parameter: str) -> bool:
    """Whether the running tool has this parameter."""
    return parameter in (_labels.get() or {})


def label_of(parameter: str) -> str:
    """What a message calls the parameter with this id."""
    return (_labels.get() or {}).get(parameter, parameter)


def labels_of(parameters: Iterable[str]) -> str:
    return ", ".join(map(label_of, parameters))


@contextmanager
def using_labels(labels: Mapping[str, str]) -> Iterator[None]:
    """Within the block, this thread's messages call parameters by these labels, keyed by id."""
    earlier = _labels.set(labels)
    try:
        yield
    finally:
        _labels.reset(earlier)


def install_translator() -> QTranslator | None:
    """Speak QGIS's language from now on, if there is a translation. Keep the result alive."""
    # The window knows its language, also after `--lang`; `qgis_process` has only the settings.
    language = QgsApplication.instance().translation() or QgsApplication.locale()
    translator = QTranslator()
    # Qt falls back from de_AT to de.
    if not translator.load(f"widestrip_{language}", str(_FOLDER)):
        return None
    QCoreApplication.installTranslator(translator)
    return translator
