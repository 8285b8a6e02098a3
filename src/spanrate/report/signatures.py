"""How a run tells its own earlier reports, of any version, from files that it must not replace."""

import codecs
import re
from typing import BinaryIO

TEXT_BANNER = "SPANRATE LOAD RATING REPORT"
PDF_CREATOR = "Spanrate load rating report"
WORKBOOK_AUTHOR = "Spanrate load ratings"
# `bridge` leads, so that a reader which trips on a byte-order mark still finds `id`.
CSV_COLUMNS = (
    *("bridge", "id", "deck", "program", "status", "vehicle", "level", "rf", "tons"),
    *("member", "effect", "limit_state", "x", "fill", "check", "posting_tons", "posting"),
    *("scope", "failed_checks", "not_checked", "cautions", "title", "reason"),
)

_TEXT = re.compile(rb"\s*=+\s+" + TEXT_BANNER.encode())
_JSON = re.compile(rb'\{\s*"format": \d+,\s*"version": "[^"]*",\s*"program": "\w*",\s*"status": ')
_SCREENING = re.compile(rb'\{"format": \d+, "truck": "(?:[^"\\]|\\.)*", "verdict": "\w+", "struct')
_CSV = ",".join(CSV_COLUMNS).encode() + b"\r\n"
# A spreadsheet program that saves the workbook puts in another name or a later time.
_WORKBOOK = re.compile(
    rb"<cp:lastModifiedBy>" + WORKBOOK_AUTHOR.encode() + rb"</cp:lastModifiedBy>"
    rb"<dcterms:created [^>]*>([^<]*)</dcterms:created><dcterms:modified [^>]*>\1<"
)


def is_own_report(file: BinaryIO) -> bool:
    """Whether Spanrate wrote this text report, PDF, JSON result, screening, CSV or workbook."""
    content = file.read(4096)
    if content.startswith(b"%PDF-"):
        content += file.read()
        # A copy that has been signed or marked up in a viewer gains a second end; it is the user's.
        return f"/Creator ({PDF_CREATOR})".encode() in content and content.count(b"%%EOF") == 1
    if content.startswith(b"PK"):
        return _is_own_workbook(file)
    if content.removeprefix(codecs.BOM_UTF8).startswith(_CSV):
        return True
    return bool(_TEXT.match(content) or _JSON.match(content) or _SCREENING.match(content))


def _is_own_workbook(file: BinaryIO) -> bool:
    import zipfile

    try:
        with zipfile.ZipFile(file) as archive, archive.open("docProps/core.xml") as properties:
            return bool(_WORKBOOK.search(properties.read(4096)))
    # Damaged and encrypted archives raise errors of many kinds, and none of them is ours.
    except Exception:
        return False
