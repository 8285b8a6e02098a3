"""Faults that stop a deck from being read at all."""


class RefusalError(Exception):
    """One clear error in place of many. `file` is given where the fault is not in the deck."""

    def __init__(
        self, code: str, text: str, *, line: int | None = None, file: str | None = None
    ) -> None:
        super().__init__(text)
        self.code = code
        self.text = text
        self.line = line
        self.file = file


def bad_definitions(file: object, text: str) -> RefusalError:
    return RefusalError("bad-definitions", text, file=str(file))
