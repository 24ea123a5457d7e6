"""The options of the passbuck command, and its help."""

from argparse import ArgumentParser, BooleanOptionalAction, RawDescriptionHelpFormatter

from passbuck import __version__
from passbuck.reading.recognition import FORMATS
from passbuck.showing.output import WRITERS
from passbuck.witnesses.giant_steps import LIMIT


COMMANDS = {
    "solve": (
        "find each vertex's exact chance of winning",
        "passbuck solve test1",
        "passbuck solve mine.csv --root A",
        "passbuck solve big.nwk --float -o chances.csv",
    ),
    "abacus": ("run Engel's abacus, by firing chips", "passbuck abacus test1 --trace"),
    "draw": ("draw the chances, or the abacus", "passbuck draw test1 -o test1.svg"),
    "reproduce": ("check each claim of the paper", "passbuck reproduce"),
}


def add_source(parser: ArgumentParser) -> None:
    """The options of the three commands that read a graph."""
    add = parser.add_argument
    add("source", metavar="SOURCE", help="a file, - for stdin, or test1 or test2")
    add("--root", metavar="V", help="where the buck starts, if not the file's own root")
    add("--component", action="store_true", help="play on the root's component alone")
    add = parser.add_argument_group("where the file is ambiguous").add_argument
    add("--input-format", choices=FORMATS, metavar="F", help=", ".join(FORMATS))
    add("--encoding", metavar="E", help="such as utf-8, cp1251 or shift_jis")
    add("--delimiter", metavar="D", help="a character, or comma, semicolon, tab, space")
    add("--header", action=BooleanOptionalAction, help="whether there is a header")
    add("--columns", metavar="A,B", help="the ends of an edge, by title or number")
    add("--comments", metavar="C", help="characters that start a comment; '' for none")


def make_parser() -> ArgumentParser:
    """The parser of the whole command line."""

    def examples(lines: list[str]) -> str:
        return "\n  ".join(["examples:", *lines])

    parser = ArgumentParser(
        prog="passbuck",
        description="Exact chances of winning Pass the Buck on a tree or a graph.",
        epilog=examples([line for _, *lines in COMMANDS.values() for line in lines]),
        formatter_class=RawDescriptionHelpFormatter,
    )
    parser.add_argument(
        "--version", action="version", version=f"passbuck {__version__}"
    )
    commands = parser.add_subparsers(dest="command", metavar="COMMAND", required=True)
    solve, abacus, draw, _ = (
        commands.add_parser(
            name,
            help=purpose,
            description=purpose,
            epilog=examples(lines),
            formatter_class=RawDescriptionHelpFormatter,
            allow_abbrev=False,
        )
        for name, (purpose, *lines) in COMMANDS.items()
    )
    for command in (solve, abacus, draw):
        add_source(command)
    add = solve.add_argument
    add("--float", action="store_true", help="use floats, for very large graphs")
    add("--format", choices=WRITERS, help="default: by FILE's extension, or table")
    add("-o", "--output", metavar="FILE", help="write here, not to stdout")
    add = abacus.add_argument
    add("--trace", action="store_true", help="list each chip added and each firing")
    add("--limit", type=int, default=LIMIT, help="steps of work (default: %(default)s)")
    add = draw.add_argument
    add("--abacus", action="store_true", help="draw the abacus at the end of its run")
    add(
        "-o",
        "--output",
        metavar="FILE",
        required=True,
        help="a .svg, .pdf, .png or .dot",
    )
    return parser
