"""The front ends: the command, and the own-tree page's side of it."""

from passbuck.cli.commands import main


__all__ = ["main"]
