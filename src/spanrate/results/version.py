"""The release, and the version of the result format that it writes."""

VERSION = "0.1.0"
RESULT_FORMAT = 1
