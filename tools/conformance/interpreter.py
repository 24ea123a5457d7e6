"""Run Wolfram Language code under Mathics3."""

from collections.abc import Callable


def load(code: list[str]) -> Callable[[str], str]:
    """Define the code, and give a function that evaluates an expression to its text."""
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
