"""A block set in lines of text, not yet cut into pages."""

from collections.abc import Callable, Sequence, Set
from dataclasses import dataclass

from spanrate.report.wording import wrap


@dataclass(frozen=True, kw_only=True)
class Passage:
    """The title, subtitle and heading stand over the body on each of its pages.

    glued: the body lines that should not start a page.
    resume: the lines to print in place of a body line that starts a continued page.
    """

    body: Sequence[str]
    title: str = ""
    subtitle: str = ""
    heading: Sequence[str] = ()
    glued: Set[int] = frozenset()
    resume: Callable[[int], Sequence[str]] | None = None

    @property
    def bookmark(self) -> str:
        return f"{self.title}: {self.subtitle}" if self.title and self.subtitle else self.title

    def top(self, continued: bool) -> list[str]:
        lines = underlined(self.title + " (cont.)" * continued) if self.title else []
        if self.subtitle:
            lines += wrap(self.subtitle)
        return [*lines, *([""] if lines else []), *self.heading]


def underlined(text: str) -> list[str]:
    lines = wrap(text)
    return [*lines, "-" * max(map(len, lines))]
