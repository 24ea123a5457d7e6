"""Write the mathematics from the chapters, or check that it is as they say.

The header of each file holds a checksum of the rest. That is how a hand edit is
told from a file that is merely out of date, with or without git.
"""

import argparse
import re
import sys
from collections.abc import Container
from hashlib import sha256
from itertools import zip_longest
from pathlib import Path

from tools.book import ROOT, BookError
from tools.fragments import Line, Web
from tools.screen import say


HEADER = "# Tangled from "
TARGET = re.compile(r"passbuck(/\w+)+\.py")
SEAL = re.compile(r" \[[0-9a-f]{8}\]$", re.M)


def sealed(text: str) -> str:
    """The text with its checksum at the end of its first line."""
    header, _, body = text.partition("\n")
    return f"{header} [{sha256(text.encode()).hexdigest()[:8]}]\n{body}"


def hand_edited(text: str) -> bool:
    return sealed(SEAL.sub("", text, count=1)) != text


def file_text(lines: list[Line], web: Web, name: str) -> str:
    sources = dict.fromkeys(
        block.chapter for block in web.blocks[name] + [line.block for line in lines]
    )
    header = f"{HEADER}{', '.join(sources)}. Do not edit."
    return sealed("\n".join([header, *(line.text for line in lines), ""]))


def on_disk(root: Path, targets: Container[str] = ()) -> dict[str, str]:
    """The modules that have a tangled header, or should. Other files are not ours."""
    found = {}
    for path in root.glob("passbuck/**/*.py"):
        name = path.relative_to(root).as_posix()
        if TARGET.fullmatch(name) and path.is_file():
            text = path.read_text("utf-8", "replace")
            if name in targets or text.startswith(HEADER):
                found[name] = text
    return found


def difference(web: Web, name: str, want: str | None, have: str | None) -> str:
    """Where a file parts from the book."""
    if want is None:
        return f"{name}: comes from no chapter"
    if have is None:
        return f"{web.blocks[name][0].where}: {name} is missing"
    rows = zip_longest(web.files[name], have.splitlines()[1:])
    for number, (line, text) in enumerate(rows, start=2):
        if line and line.text != text:
            return f"{line.block.chapter}:{line.number}: {name}:{number} differs"
    return f"{web.blocks[name][0].where}: {name} differs at its header or its end"


def tangle(root: Path, *, check: bool = False, force: bool = False) -> list[str]:
    """Bring the files up to date and list the changed ones, or raise and write none."""
    web = Web(root)
    for name in web.files:
        if not TARGET.fullmatch(name):
            raise BookError(
                f"{web.blocks[name][0].where}: {name} is no module of passbuck; "
                "write file=passbuck/name.py"
            )
    want = {name: file_text(lines, web, name) for name, lines in web.files.items()}
    have = on_disk(root, want)
    stale = sorted(name for name in want | have if want.get(name) != have.get(name))
    edited = [name for name in stale if name in have and hand_edited(have[name])]
    by_hand = (
        f"{', '.join(edited)}: edited by hand. Copy any edit that you want into its "
        "chapter. Then make tangle FORCE=1 writes the code anew."
    )
    if check and stale:
        faults = [difference(web, n, want.get(n), have.get(n)) for n in stale]
        advice = by_hand if edited else "Run make tangle, to bring the code up to date."
        raise BookError("\n".join([*faults, advice]))
    if edited and not force:
        raise BookError(f"Nothing was written.\n{by_hand}")
    for name in stale:
        if name in want:
            (root / name).parent.mkdir(parents=True, exist_ok=True)
            (root / name).write_text(want[name], "utf-8", newline="\n")
        else:
            (root / name).unlink()
    return stale


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--check", action="store_true", help="compare, write nothing")
    parser.add_argument("--force", action="store_true", help="discard hand edits")
    args = parser.parse_args()
    try:
        changed = tangle(ROOT, check=args.check, force=args.force)
    except BookError as error:
        sys.exit(str(error))
    say(f"Tangled {', '.join(changed)}" if changed else "The code matches the book.")


if __name__ == "__main__":
    main()
