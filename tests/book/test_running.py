"""What runs an example in the page, and the trial that decides which examples can."""

import sys
from unittest.mock import patch

import pytest

from tools.book import read
from tools.examples import faults
from tools.site.running.prompt import MOST_CHARACTERS, code_of, run
from tools.site.running.trial import preludes


@pytest.fixture(autouse=True)
def own_modules():
    """A run forgets the package, and the other tests must keep theirs."""
    with patch.dict(sys.modules):
        for name in [name for name in sys.modules if name.startswith("passbuck")]:
            del sys.modules[name]
        yield


def ran(code, block=">>> 0\n0", above=""):
    shown = []
    outcome = run(above, block, code, shown.append)
    return outcome, "".join(shown)


RAISES = ">>> int('x')\nTraceback (most recent call last):\n"


@pytest.mark.parametrize(
    "block, is_right",
    [
        (">>> [1, 2]\n[1,\n   2]", True),
        (">>> list(range(9))\n[0, ..., 8]", True),
        (">>> 1; 2\n1\n2\n>>> x = 3", True),
        (">>> for n in 1, 2:\n...     n\n1\n2", True),
        (">>> import sys\n>>> print('aside', file=sys.stderr)", True),
        (RAISES + "ValueError: invalid ...\n>>> 2\n2", True),
        (">>> [1, 2]\n[1,2]", False),
        (">>> 1\n>>> 2\n1\n2", False),
        (">>> 91\n92", False),
        (RAISES + "TypeError: invalid ...", False),
        (RAISES + "ValueError: invalid ...\n>>> 2\n3", False),
        (RAISES.replace("'x'", "1") + "ValueError: invalid ...", False),
    ],
)
def test_the_verdict_is_that_of_make_test(block, is_right):
    assert (not list(faults("c.md", f"```pycon\n{block}\n```\n"))) == is_right
    outcome, _ = ran(code_of(block), block)
    assert outcome.end == ("same" if is_right else "different")


def test_changed_code_gets_no_verdict_and_shows_each_value():
    code = "x + 1\nNone\nprint('a')\n'a'"
    assert ran(code, above="x = 1\nprint") == (("ran", ""), "2\na\n'a'\n")


def test_an_error_ends_the_run_and_shows_only_the_readers_frames():
    code = (
        "from passbuck import root\n"
        "try:\n    root(())\nexcept ValueError:\n    1 / 0\n"
        "print('after')"
    )
    outcome, shown = ran(code)
    assert outcome == ("error", "")
    assert [line for line in shown.splitlines() if "File" in line] == [
        '  File "<example>", line 3, in <module>',
        '  File "<example>", line 5, in <module>',
    ]
    assert "    root(())\n" in shown and "GraphError" in shown
    assert shown.endswith("ZeroDivisionError: division by zero\n")


@pytest.mark.parametrize(
    "code, name",
    [
        ("1 +", "SyntaxError"),
        ("input()", "EOFError"),
        ("def f(): g()\ndef g(): f()\nf()", "RecursionError"),
        ("raise SystemExit", "SystemExit"),
    ],
)
def test_other_ends_are_errors_too(code, name):
    outcome, shown = ran(code)
    assert outcome.end == "error" and shown.splitlines()[-1].startswith(name)


@pytest.mark.parametrize(
    "code, library",
    [
        ("import absent.part", "absent"),
        ("import passbuck.absent", ""),
        ("import io, passbuck; passbuck.read(io.StringIO('>>graph6<<Bg'))", "networkx"),
    ],
)
def test_a_missing_library_is_named(code, library):
    sys.modules.pop("networkx", None)
    path = [folder for folder in sys.path if "site-packages" not in folder]
    with patch("sys.path", path):
        assert ran(code)[0] == ("error", library)


def test_endless_output_is_cut():
    code = (
        "while True:\n    try:\n        print(12)\n    except Exception:\n        pass"
    )
    outcome, shown = ran(code)
    assert outcome.end == "cut" and len(shown) == MOST_CHARACTERS
    assert f"at {len(shown):,} characters" in read("docs/reference/contributing.md")


def test_a_run_leaves_nothing_for_the_next():
    depth = sys.getrecursionlimit()
    start = "from passbuck.examples import test1\n"
    ran(start + f"x = test1.pop()\nimport sys\nsys.setrecursionlimit({depth + 1})")
    assert ran(start + "len(test1), 'x' in dir()")[1] == "(7, False)\n"
    assert sys.getrecursionlimit() == depth


def test_the_trial_sees_no_library_and_keeps_what_later_examples_need():
    blocks = (
        ">>> a = 1\n>>> a\n1",
        ">>> import math\n>>> found = []\n>>> import sympy\n>>> found += [sympy.pi]",
        ">>> math.gcd(a, 2)\n1",
        ">>> found\n[pi]",
        ">>> from passbuck import solve_markov\n>>> x = solve_markov([(1, 2)], 1)",
    )
    above = ["a = 1\n", "import math\n"]
    assert preludes("c.md", blocks) == [[], None, above, None, None]
