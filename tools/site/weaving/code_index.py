"""The index of the code: fragments, functions, files and helpers."""

import ast
import posixpath
import re
from html import escape

from tools.site.weaving import names
from tools.site.weaving.weave import INDEX, Weaver, file_link, slug


def helpers(weaver: Weaver) -> str:
    """The interfaces of the ordinary code that the fragments use."""
    used = {
        name: found
        for file in weaver.web.files
        for name, found in names.visible(file).items()
        if found.file not in weaver.web.files
    }
    items = []
    for name, (file, node) in sorted(used.items()):
        given = (
            [a.arg for a in node.args.args]
            if isinstance(node, ast.FunctionDef)
            else None
        )
        call = name + (f"({', '.join(given)})" if given is not None else "")
        gist = (ast.get_docstring(node) or "").partition("\n")[0]
        items.append(
            f'<li id="helper-{slug(node.name)}"><code>{call}</code> {escape(gist)} '
            f"<small>{file.removeprefix('passbuck/')}</small></li>"
        )
    return f'## Helpers\n\n<ul class="helpers">{"".join(items)}</ul>\n'


def definitions(weaver: Weaver) -> str:
    here = INDEX
    files = [(name, file_link(here, name)) for name in weaver.web.files]
    fragments, functions = [], []
    for name, pieces in weaver.web.blocks.items():
        if name not in weaver.web.files:
            fragments.append((name, weaver.to(here, pieces[0], name)))
    for file, lines in weaver.web.files.items():
        module = f" <small>{posixpath.basename(file).removesuffix('.py')}</small>"
        for text, block, _ in lines:
            if found := re.match(r" *(?:def|class) ([A-Za-z]\w*)", text):
                functions.append((found[1], weaver.to(here, block, found[1]) + module))
    sections = {
        "Fragments": fragments,
        "Functions and classes": functions,
        "Files": files,
    }
    return "\n".join(
        f'## {heading}\n\n<ul class="index">'
        + "".join(
            f"<li>{item}</li>"
            for _, item in sorted(entries, key=lambda e: e[0].lower())
        )
        + "</ul>\n"
        for heading, entries in sections.items()
    )
