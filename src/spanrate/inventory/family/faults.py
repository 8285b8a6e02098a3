"""Messages about a template or a table of sizes."""

from spanrate.deck.decoding import decode_lines
from spanrate.deck.errors import RefusalError
from spanrate.results.messages import DeckError, Message, Status


def fault(file: str, line: int | None, text: str, status: Status = "E") -> Message:
    return Message(status=status, code="family", file=file, line=line, text=text)


def refusal(file: str, line: int | None, text: str) -> DeckError:
    return DeckError([fault(file, line, text)])


def lines_of(source: bytes, file: str) -> tuple[str, ...]:
    if source.startswith((b"PK\x03\x04", b"\xd0\xcf\x11\xe0")):
        raise refusal(file, None, "this is a workbook or a document; save it as CSV or plain text")
    try:
        return decode_lines(source)
    except RefusalError as error:
        raise refusal(file, error.line, error.text) from None
