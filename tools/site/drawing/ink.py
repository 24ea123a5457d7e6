"""The pictures' language, for Python. It lives in the scripts, and Node speaks it."""

from functools import cache
from typing import Any

from tools.book import ROOT
from tools.site.node import ask


ASSETS = ROOT / "docs/assets"
# The scripts that draw, and so need no browser.
DRAWING = [ASSETS / f"board/{name}.js" for name in ("rules", "literal", "words")]
DRAWING += sorted(ASSETS.glob("pictures/*.js"))

Point = tuple[float, float]


@cache
def colours() -> dict[str, str]:
    """The one set of colours. Asking for it also loads the scripts."""
    script = "".join(path.read_text("utf-8") for path in DRAWING)
    return dict(ask("the pictures", "load", f"{script}\nInk.COLOURS"))


def numbered(edges: list[Any], root: Any) -> dict[str, Any]:
    """A tree as the scripts take it."""
    names = list(dict.fromkeys(v for edge in edges for v in edge))
    return {
        "names": list(map(str, names)),
        "edges": [[names.index(a), names.index(b)] for a, b in edges],
        "root": names.index(root),
    }


def call(*calls: list[Any]) -> Any:
    """The results of some of the scripts' functions, each a name and its arguments."""
    colours()
    return ask("a figure", "call", calls)


def draw(function: str, tree: dict[str, Any], *given: Any) -> Any:
    """The result of a function whose first argument is a solved tree."""
    colours()
    return ask("a figure", "draw", [function, tree, *given])


def rows(edges: list[Any], root: Any, across: int, down: int) -> dict[Any, Point]:
    """A tree's places, as on the boards."""
    places = draw("Layout.rows", numbered(edges, root), across, down)["places"]
    return dict(zip(dict.fromkeys(v for edge in edges for v in edge), places))


def shift(point: Point, dx: float, dy: float) -> Point:
    return point[0] + dx, point[1] + dy


def between(a: Point, b: Point, t: float = 0.5) -> Point:
    return shift(a, t * (b[0] - a[0]), t * (b[1] - a[1]))


class Sheet:
    """A still figure, built from the functions of pictures/ink.js."""

    def __init__(self) -> None:
        self.calls: list[list[Any]] = []
        self.points: list[Point] = []

    def put(self, thing: str, place: Point, *given: Any) -> None:
        self.calls.append([f"Ink.{thing}", place, *given])
        self.points.append(place)

    def text(self, place: Point, words: object, size: int = 14, **more: str) -> None:
        look = {name.replace("_", "-"): value for name, value in more.items()}
        self.calls.append(["Svg.text", place, words, size, look])
        self.points.append(place)

    def line(self, *route: Point, dashed: bool = False) -> None:
        look = {"stroke-dasharray": "3 4"} if dashed else {}
        self.calls.append(["Ink.line", route, look])
        self.points += route

    def arrow(
        self,
        a: Point,
        b: Point,
        start: int,
        end: int,
        gap: int = 0,
        colour: str = "line",
    ) -> None:
        """An arrow that is cut short at its ends, and lies `gap` to its own right."""
        (route,) = call(["Svg.lane", [a, b], gap])
        self.calls.append(["Ink.arrow", route, start, end, 8, colours()[colour]])

    def svg(self, sides: int = 34, ends: int = 20) -> str:
        """The figure, with these margins round the places that were drawn at."""
        xs, ys = zip(*self.points)
        size = max(xs) - min(xs) + 2 * sides, max(ys) - min(ys) + 2 * ends
        box = [min(xs) - sides, min(ys) - ends, *size]
        return str(call(["Svg.picture", box, "", ["".join(call(*self.calls))]])[0])


def stylesheet() -> str:
    """A colour in a picture is that colour in a sentence: `*words*{ .as-root }`."""
    rules = [
        f".md-typeset .as-{name} {{ --swatch: {colour}; }}\n"
        for name, colour in colours().items()
    ]
    return "".join(rules)
