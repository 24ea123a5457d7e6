"""The API reference, from the signatures and docstrings of the public names."""

import ast
import inspect
import re
import textwrap
from pathlib import Path
from typing import Any

import passbuck
from passbuck.witnesses.giant_steps import LIMIT
from tools.book import ROOT
from tools.site.running.prompt import code_of
from tools.site.weaving.weave import slug
from tools.tangle import HEADER


def signature(function: Any) -> str:
    """The signature as the source has it, with its type aliases unexpanded."""
    node = ast.parse(textwrap.dedent(inspect.getsource(function))).body[0]
    assert isinstance(node, ast.FunctionDef) and node.returns
    arguments = re.sub(r"^self(, )?", "", ast.unparse(node.args))
    arguments = re.sub(r"(?<=\S)=", " = ", arguments).replace("LIMIT", f"{LIMIT:_}")
    return f"{node.name}({arguments}) -> {ast.unparse(node.returns)}"


def members(cls: type) -> str:
    lines = []
    for name, member in vars(cls).items():
        if name == "__init__" and "<" not in member.__code__.co_filename:
            lines.append(f"- `{signature(member).replace(name, cls.__name__)[:-8]}`")
        elif not name.startswith("_") and inspect.isfunction(member):
            lines.append(f"- `{signature(member)}`: {inspect.getdoc(member)}")
        elif not name.startswith("_") and (
            hasattr(member, "func") or hasattr(member, "fget")
        ):
            lines.append(f"- `{name}`: {inspect.getdoc(member)}")
    if fields := inspect.get_annotations(cls):
        lines.insert(0, "- Fields: " + ", ".join(f"`{field}`" for field in fields))
    return "\n".join(lines)


def with_import(example: str) -> str:
    """A docstring's example, after the import of the public names that it uses."""
    names = [
        n for n in ast.walk(ast.parse(code_of(example))) if isinstance(n, ast.Name)
    ]
    assigned = {name.id for name in names if isinstance(name.ctx, ast.Store)}
    used = {name.id for name in names}.intersection(passbuck.__all__) - assigned
    return f">>> from passbuck import {', '.join(sorted(used))}\n{example}"


def entry(name: str) -> str:
    thing = getattr(passbuck, name)
    file = Path(inspect.getfile(thing)).relative_to(ROOT).as_posix()
    tangled = (ROOT / file).read_text("utf-8").startswith(HEADER)
    source = (
        f"[Source](files.md#{slug(file)}){{ .on-screen }}"
        if tangled
        else f"(In `{file}`.)"
    )
    prose, prompt, example = (inspect.getdoc(thing) or "").partition("\n\n>>> ")
    return "\n\n".join(
        [
            f"### {name}",
            f"`{signature(thing)}`" if inspect.isfunction(thing) else "",
            f"{prose} {source}",
            members(thing) if inspect.isclass(thing) else "",
            f"```pycon\n{with_import(f'>>> {example}')}\n```" if prompt else "",
        ]
    )
