"""File names that are safe and distinct on any system, whatever a structure is called."""

import hashlib
import re

_LONGEST_LABEL = 40
_DIGITS = 12
_PLAIN = re.compile(rf"[A-Za-z0-9][A-Za-z0-9._-]{{0,{_LONGEST_LABEL - 1}}}")
_WINDOWS_DEVICE = re.compile(r"(con|prn|aux|nul|com\d|lpt\d)(\.|$)", re.IGNORECASE)


def keyed_stem(label: str, key: str) -> str:
    """What can be kept of `label`, and a digest of `key` that tells it from all others."""
    readable = re.sub("[^a-z0-9]+", "-", label.lower())[:_LONGEST_LABEL].strip("-")
    digest = hashlib.sha256(key.encode(errors="surrogatepass")).hexdigest()
    return f"{readable or 'structure'}_{digest[:_DIGITS]}"


def plain_stem(name: str) -> str:
    """The name itself where every system allows it."""
    is_plain = _PLAIN.fullmatch(name) and not _WINDOWS_DEVICE.match(name)
    return name if is_plain else keyed_stem(name, name)
