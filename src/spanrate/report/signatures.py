"""How a run tells its own earlier reports, of any version, from files that it must not replace."""

import re
from typing import BinaryIO

TEXT_BANNER = "SPANRATE LOAD RATING REPORT"
PDF_CREATOR = "Spanrate load rating report"

_TEXT = re.compile(rb"\s*=+\s+" + TEXT_BANNER.encode())
_JSON = re.compile(rb'\{\s*"format": \d+,\s*"version": "[^"]*",\s*"program": "\w*",\s*"status": ')
_SCREENING = re.compile(rb'\{"format": \d+, "truck": "(?:[^"\\]|\\.)*", "verdict": "\w+", "struct')


def is_own_report(file: BinaryIO) -> bool:
    """Whether Spanrate wrote this text report, PDF, JSON result or screening."""
    content = file.read(4096)
    if content.startswith(b"%PDF-"):
        content += file.read()
        # A copy that has been signed or marked up in a viewer gains a second end; it is the user's.
        return f"/Creator ({PDF_CREATOR})".encode() in content and content.count(b"%%EOF") == 1
    return bool(_TEXT.match(content) or _JSON.match(content) or _SCREENING.match(content))
