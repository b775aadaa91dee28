"""A text file's encoding: its byte-order mark, or UTF-8, or else the likeliest code page."""

from __future__ import annotations

import codecs
import locale
import re
from collections.abc import Iterator
from functools import partial
from typing import Any, BinaryIO, NamedTuple

from .errors import ListError, Refusal

_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
    (codecs.BOM_UTF8, "utf-8"),
)
_WESTERN = "äöüß àâçéèêëîïôùûœ áéíñóúü áâãàçéêíóôõú àèéìòù åäöæøé áéíóúþæöð"
_CENTRAL = "áäčďéěíĺľňóôřšťúůýž ąćęłńóśźż áéíóöőúüű ăâîşţ čćđšž"
_CYRILLIC = "абвгдеёжзийклмнопрстуфхцчшщъыьэюяіїє"
# The letters beyond ASCII of each language that a code page serves. The earlier page wins a tie.
_ALPHABETS = {
    "windows-1252": _WESTERN,
    "windows-1250": _CENTRAL,
    "windows-1251": _CYRILLIC,
    "windows-1254": "çğıİöşüâ",
    "windows-1253": "αβγδεζηθικλμνξοπρσςτυφχψωάέήίόύώϊ",
    "windows-1257": "ąčęėįšųūž āčēģīķļņšūž",
    "cp850": _WESTERN,
    "mac-roman": _WESTERN,
    "iso-8859-2": _CENTRAL,
    "cp852": _CENTRAL,
    "cp866": _CYRILLIC,
}
# The first bytes of the commonly used characters in East Asian code pages.
_COMMON = {
    "cp932": range(0x82, 0x99),
    "cp949": range(0xB0, 0xC9),
    "gbk": range(0xB0, 0xD8),
    "big5": range(0xA4, 0xC7),
}
_SIGNS = "°º′″’‘”“„´–—€²³±µ§\xa0"
_SAMPLE = 4096
_CHUNK = 1 << 18
_MIXED = "widestrip-windows-1252"


class Encoding(NamedTuple):
    """The encoding in which a text file is read.

    `errors` is the codec's handler; it lets a UTF-8 file have some Western bytes pasted in.
    """

    name: str
    is_guess: bool = False
    errors: str = "strict"


def _as_western(error: Any) -> tuple[str, int]:
    return error.object[error.start : error.end].decode("cp1252", "replace"), error.end


codecs.register_error(_MIXED, _as_western)


def find_encoding(file: BinaryIO, given: str = "", preferred: str = "") -> Encoding:
    """`given` overrides all. `preferred` is the code page to take if it reads the file."""
    file.seek(0)
    start = file.read(_SAMPLE)
    marked = next((name for mark, name in _MARKS if start.startswith(mark)), "") or _wide(start)
    if given:
        if not _is_known(given):
            raise ListError(Refusal.UNKNOWN_ENCODING, detail=given)
        if marked.startswith(codecs.lookup(given).name + "-"):
            given = marked
        elif codecs.lookup(given).name in ("utf-16", "utf-32") and not marked:
            given = codecs.lookup(given).name + "-le"
        return _checked(file, given)
    if marked and marked != "utf-8":
        return _checked(file, marked)
    if _bad_line(file, "utf-8") is None:
        return Encoding("utf-8")
    sample = _sample(file)
    text = sample.decode("utf-8", "replace")
    if marked or len(re.findall("[^\0-\x7f\ufffd]", text)) > 2 * text.count("\ufffd"):
        return Encoding("utf-8, windows-1252", True, _MIXED)
    if _is_known(preferred) and _bad_line(file, preferred) is None:
        return Encoding(preferred)
    own = locale.getpreferredencoding(False).replace("cp125", "windows-125")
    pages = sorted([*_ALPHABETS, *_COMMON], key=lambda page: (-_score(sample, page), page != own))
    # Every byte has a meaning in cp850, so one is found.
    return Encoding(next(page for page in pages if _bad_line(file, page) is None), True)


def _is_known(name: str) -> bool:
    try:
        return b"\0\0\0\0".decode(name) != "" and not re.search("escape|idna|puny", name.lower())
    except (LookupError, ValueError):
        return False


def _wide(start: bytes) -> str:
    """UTF-16 without a mark shows in the zero half of each digit."""
    even, odd = (4 * start[side::2].count(0) > len(start) for side in (0, 1))
    return "" if even == odd else "utf-16-be" if even else "utf-16-le"


def _chunks(file: BinaryIO) -> Iterator[bytes]:
    file.seek(0)
    return iter(partial(file.read, _CHUNK), b"")


def _checked(file: BinaryIO, name: str) -> Encoding:
    if (line := _bad_line(file, name)) is not None:
        raise ListError(Refusal.OTHER_ENCODING, line, name)
    return Encoding(name)


def _bad_line(file: BinaryIO, name: str) -> int | None:
    decoder, line, chunk = codecs.getincrementaldecoder(name)(), 1, b""
    try:
        for chunk in _chunks(file):
            line += decoder.decode(chunk).count("\n")
        chunk = b""
        decoder.decode(chunk, final=True)
    except UnicodeError as error:
        return line + chunk[: getattr(error, "start", 0)].count(b"\n")
    return None


def _sample(file: BinaryIO) -> bytes:
    """Stretches that hold bytes beyond ASCII, wherever in the file they are."""
    sample = b""
    for chunk in _chunks(file):
        if not chunk.isascii():
            lines = (line for line in chunk.splitlines() if not line.isascii())
            sample += b"\n".join(lines) + b"\n"
        if len(sample) > _SAMPLE:
            return sample[: sample.find(b"\n", _SAMPLE, 4 * _SAMPLE) % (4 * _SAMPLE)]
    return sample


def _score(sample: bytes, page: str) -> int:
    """How many of the bytes beyond ASCII read as a language's letters in likely places."""
    text = "  " + sample.decode(page, "replace") + " "
    alphabets = [set(letters + letters.upper()) for letters in _ALPHABETS.get(page, "").split()]
    signs, letters = 0, []
    for match in re.finditer("[^\0-\x7f\ufffd]", text):
        earlier, before, letter, after = list(text[match.start() - 2 : match.end() + 1])
        beside_ascii = any(other.isascii() and other.isalpha() for other in (before, after))
        code = letter.encode(page, "replace")
        if letter in _SIGNS:
            if before.isdigit() or not (before.isalpha() and after.isalpha()):
                signs += len(code) * (letter not in "°º" or not after.isalpha() or before.isdigit())
        elif page in _COMMON:
            if len(code) == 2 and code[0] in _COMMON[page] and not beside_ascii:
                signs += sum(byte > 0x7F for byte in code)
        elif letter.isupper() and before.islower():
            continue
        elif letter >= "\u0370":
            letters += [letter] * (not beside_ascii and (before.isalpha() or after.isalpha()))
        elif beside_ascii or ((before + after).isalpha() and earlier.isascii()):
            letters.append(letter)
    return signs + max((sum(one in each for one in letters) for each in alphabets), default=0)
