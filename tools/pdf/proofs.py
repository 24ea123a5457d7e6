"""Read the finished PDF's text, as a last check of it."""

import re
from pathlib import Path
from unicodedata import normalize

from pypdf import PdfReader

from tools.site.edition import version


MAX_PAGES = 50
EXPECTED = ["Definition 3.1", "Theorem 3.4", "Theorem 3.5", "(3.1)", "(3.2)", "(3.3)"]
EXPECTED += ["Figure 2.1", "64663283", "agrees", "<<p-of-a-leaf>> p.", "Solutions"]
RAW_MARKUP = re.compile(r"\\(?:frac|sum|tag)|<!--|!!!")


def packed(text: str) -> str:
    """Text as it is compared, since the PDF does not keep its spaces."""
    return "".join(normalize("NFKC", text).split())


def faults(pdf: Path, titles: list[str]) -> list[str]:
    """What the PDF's text lacks, or has and should not."""
    pages = [packed(page.extract_text()) for page in PdfReader(pdf).pages]
    whole = "".join(pages)
    found = [f"it lacks {words!r}" for words in EXPECTED if packed(words) not in whole]
    found += [f"it has raw {raw!r}" for raw in RAW_MARKUP.findall(whole)]
    for title in titles:
        if not re.search(re.escape(packed(title)) + r"\.*\d", pages[0]):
            found.append(f"the contents lack {title!r} with a page")
    if packed(f"Version {version()}") not in pages[0]:
        found.append("the title lacks the version")
    if len(pages) > MAX_PAGES:
        found.append(f"it has {len(pages)} pages, and may have {MAX_PAGES}")
    return found
