"""The only module that knows MkDocs. It stays thin, so that the builder can change."""

import re
from collections.abc import Callable
from functools import cache
from html import escape
from pathlib import Path

from mkdocs.config.defaults import MkDocsConfig
from mkdocs.exceptions import PluginError
from mkdocs.structure.files import File, Files
from mkdocs.structure.pages import Page

import passbuck
from passbuck.showing.verdicts import HEADINGS
from passbuck.witnesses.claims import claims
from tools.bench import report
from tools.book import BookError
from tools.site import api, figures, gallery, maths, player, plots, search, vendor
from tools.site.weave import Weaver, copyable_examples


@cache
def claims_table() -> str:
    rows = claims()
    if wrong := [claim.what for claim in rows if not claim.agrees]:
        raise PluginError(f"these checks disagree with the paper: {wrong}")
    cells = [[escape(cell) for cell in claim.cells()] for claim in rows]
    table = report.table(HEADINGS, cells, left=len(HEADINGS))
    return f'<div class="claims" markdown>\n\n{table}\n</div>'


INSERTS: dict[str, Callable[[], str]] = {
    "api": api.reference,
    "benchmark-ratios": report.headline,
    "benchmark-times": report.all_times,
    "claims": claims_table,
    "code-index": lambda: weaver.index(),
    "files": lambda: "".join(map(weaver.whole_file, sorted(weaver.web.files))),
    "player": player.html,
    "version": lambda: passbuck.__version__,
}
weaver: Weaver


def on_files(files: Files, config: MkDocsConfig) -> Files:
    global weaver
    try:
        weaver = Weaver()
    except BookError as error:
        raise PluginError(str(error)) from None
    made = figures.files() | gallery.files() | plots.files() | vendor.files()
    for name, content in made.items():
        files.append(File.generated(config, name, content=content))
    return files


def on_page_markdown(markdown: str, page: Page, **_: object) -> str:
    markdown = weaver.weave(f"docs/{page.file.src_uri}", markdown)
    return re.sub(r"<!-- insert: ([a-z-]+) -->", lambda m: INSERTS[m[1]](), markdown)


def on_page_content(html: str, page: Page, **_: object) -> str:
    chapter = f"docs/{page.file.src_uri}"
    try:
        html = maths.typeset(chapter, copyable_examples(page.markdown or "", html))
    except BookError as error:
        raise PluginError(str(error)) from None
    if page.is_homepage:
        return html
    if chapter.startswith("docs/paper/") and page.file.name != "results":
        ours = "The Python, small examples, exercises and teal boxes are ours."
        return f'<p class="origin paper">From the paper, retold. {ours}</p>{html}'
    return f'<p class="origin">Ours, not in the paper</p>{html}'


def on_post_build(config: MkDocsConfig) -> None:
    search.add_statements(Path(config.site_dir, "search/search_index.json"))
