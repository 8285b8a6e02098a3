"""The command line."""

from spanrate.cli.app import main

__all__ = ["main"]
