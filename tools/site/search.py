"""Make the search lead with the paper's numbered statements.

The theme indexes a page by its headings, and a statement has none.
"""

import json
import re
from pathlib import Path

from tools.book import ROOT


PAGE = "paper/theorems"
STATEMENT = re.compile(
    r"^\[(?P<number>(?:Definition|Theorem) \d\.\d)\]\((?P<anchor>#[\w-]+)\)"
    r" \*\*(?P<name>.+?)\.\*\*",
    re.MULTILINE,
)
# The index cannot typeset, so each statement is summed up in words.
GISTS = {
    "3.1": "How often the root fires in one run of the abacus.",
    "3.2": "The chips that each vertex has won at the end of that run.",
    "3.3": "How many chips a tree must get from a parent to come round once.",
    "3.4": "P is m + 2 times the root's chips, less those of its m children.",
    "3.5": "R is the lcm of the subtrees' periods, and their chips are scaled to fit.",
}


def add_statements(index: Path) -> None:
    """Give each statement an entry of its own, which outranks mentions of it.

    A word should lead to its definition before a theorem that uses it.
    """
    saved = json.loads(index.read_text("utf-8"))
    text = (ROOT / f"docs/{PAGE}.md").read_text("utf-8")
    saved["docs"] += [
        {
            "location": f"{PAGE}/{found['anchor']}",
            "title": f"{found['number']}: {found['name']}",
            "text": f"<p>{GISTS[found['number'].split()[1]]}</p>",
            "boost": 80 if found["number"].startswith("Definition") else 20,
        }
        for found in STATEMENT.finditer(text)
    ]
    index.write_text(json.dumps(saved), "utf-8")
