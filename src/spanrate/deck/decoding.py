"""From a file's bytes to lines of text, however the file was saved."""

import codecs
import re
from pathlib import Path

from spanrate.deck.errors import RefusalError

MOST_BYTES = 2 * 1024 * 1024

_NOT_TEXT = re.compile("[\x00-\x08\x0e-\x1f\x7f\ud800-\udfff]")
_DOCUMENT_STARTS = ("%PDF-", "{\\rtf")
_END_OF_FILE = "\x1a"


def read_capped(path: Path) -> bytes:
    """The file's bytes; of one that is too large, just enough to tell that it is."""
    with path.open("rb") as file:
        return file.read(MOST_BYTES + 1)


def decode_lines(source: bytes | str) -> tuple[str, ...]:
    """The file's lines without their ends. Raises RefusalError if it is too large or not text."""
    data = source[: MOST_BYTES + 1]
    if len(data.encode(errors="replace") if isinstance(data, str) else data) > MOST_BYTES:
        raise RefusalError("too-large", "the file is larger than the limit of 2 MB")
    text = (data if isinstance(data, str) else _decode(data)).lstrip("\ufeff")
    text = text.replace("\r\n", "\n").replace("\r", "\n")
    if _END_OF_FILE in text:
        text = text.rstrip(_END_OF_FILE + " \n")
    if text.startswith(_DOCUMENT_STARTS):
        raise _not_text("it is a formatted document")
    if control := _NOT_TEXT.search(text):
        line = text.count("\n", 0, control.start()) + 1
        raise _not_text(f"it holds the control character {ord(control[0]):#04x}", line)
    return tuple(text.removesuffix("\n").split("\n")) if text else ()


def _decode(data: bytes) -> str:
    wide = data.startswith((codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE))
    if wide and len(data) % 2:
        # An old copy command adds its Ctrl-Z as a single byte.
        data = data.removesuffix(_END_OF_FILE.encode())
    for encoding in ("utf-16",) if wide else ("utf-8", "cp1252"):
        try:
            return data.removeprefix(codecs.BOM_UTF8).decode(encoding)
        except UnicodeDecodeError:
            continue
    raise _not_text("it is not in UTF-8, UTF-16 or Windows-1252")


def _not_text(cause: str, line: int | None = None) -> RefusalError:
    text = f"the file is not text: {cause}; save it as plain text"
    return RefusalError("not-text", text, line=line)
