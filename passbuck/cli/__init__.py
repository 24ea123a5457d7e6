"""The front ends: the command, and the own-tree page's side of it."""

from passbuck.cli.commands import main
from passbuck.common import moved


__all__ = ["main"]

moved.keep_names(__name__)
