"""Run Wolfram Language code under Mathics3."""

import os
from collections.abc import Callable
from glob import escape, glob
from unittest.mock import patch


def glob_in_folder(pattern: str) -> list[str]:
    """Only the last part is a pattern, so a bracket in a folder's name is harmless."""
    folder, name = os.path.split(pattern)
    return glob(os.path.join(escape(folder), name))


def load(code: list[str]) -> Callable[[str], str]:
    """Define the code, and give a function that evaluates an expression to its text."""
    # Mathics3 finds its own modules by glob, and does not escape their folder's path.
    with patch("glob.glob", glob_in_folder):
        from mathics.core.load_builtin import import_and_load_builtins

        import_and_load_builtins()

    from mathics.core.parser import MathicsMultiLineFeeder
    from mathics.session import MathicsSession

    session = MathicsSession(character_encoding="ASCII", catch_interrupt=False)
    session.evaluate('LoadModule["pymathics.graph"]')
    lines = MathicsMultiLineFeeder("\n".join(code), "the fragments")
    while not lines.empty():
        if (definition := session.evaluation.parse_feeder(lines)) is not None:
            definition.evaluate(session.evaluation)
    return lambda text: str(session.evaluate(f"ToString[{text}, InputForm]").value)
