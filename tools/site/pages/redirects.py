"""Make old addresses lead on from disk too, where a folder shows a listing."""

import re
from collections.abc import Iterable
from pathlib import Path


ONWARD = re.compile(r'((?:location\.href="|url=|<a href=")[^"]*/)"')


def name_their_files(site: Path, old_pages: Iterable[str]) -> None:
    for page in old_pages:
        file = site / page.removesuffix(".md") / "index.html"
        html = ONWARD.sub(r'\1index.html"', file.read_text("utf-8"))
        file.write_text(html, "utf-8")
