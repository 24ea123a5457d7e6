"""A right port in small steps, and the mistakes that a porter would make in them."""

from collections import defaultdict
from dataclasses import dataclass, field
from decimal import Decimal
from fractions import Fraction
from functools import reduce
from math import gcd, lcm, prod
from operator import floordiv


def spaced(numbers):
    return " ".join(map(str, numbers))


def by_vertex(chips):
    return [chips[v] for v in sorted(chips)]


def period(R, children):
    return (len(children) + 2) * R - sum(R // P_c * R_c for R_c, P_c in children)


@dataclass
class Port:
    """Chapter 7's two passes. Each field is a step that can be done wrongly."""

    read: object = lambda line: list(map(int, line.split()))
    root: object = lambda numbers: numbers[0]
    arrows: object = lambda a, b: [(a, b), (b, a)]
    restoration: object = lambda children: lcm(*[P for _, P in children])
    period: object = period
    key: object = None  # What a subtree's numbers are stored under, if anything.
    share: object = lambda chips, R, P: chips // P * R
    held: object = int  # What becomes of a number in a variable.
    write: object = lambda chips: spaced(by_vertex(chips))
    stored: dict = field(default_factory=dict)

    def __call__(self, line):
        numbers = self.read(line)
        root, near = self.root(numbers), defaultdict(list)
        for edge in zip(numbers[1::2], numbers[2::2]):
            for a, b in self.arrows(*edge):
                near[a].append(b)
        order, below = [root], {}
        for v in order:
            below[v] = [w for w in near[v] if w not in order]
            order += below[v]
        up, chips = self.climb(below), {}
        for v in order:
            chips.setdefault(v, up[v][0])
            for c in below[v]:
                chips[c] = self.held(self.share(chips[v], *up[c]))
        return self.write(chips)

    def climb(self, below):
        up, size = {}, {}
        for v in reversed(below):
            children = [up[c] for c in below[v]]
            size[v] = 1 + sum(size[c] for c in below[v])
            R = self.held(self.restoration(children))
            up[v] = R, self.held(self.period(R, children))
            if self.key:
                up[v] = self.stored.setdefault(self.key(v, size[v]), up[v])
        return up


def signed(bits):
    return lambda x: (x + 2 ** (bits - 1)) % 2**bits - 2 ** (bits - 1)


def unsigned(bits):
    return lambda x: x % 2**bits


def rounded(x):
    return int(float(x))


def checked(bits):
    """As in a language that stops at an overflow."""
    return lambda x: range(2 ** (bits - 1)).index(x)


def of_periods(combine):
    return lambda children: combine([P for _, P in children] or [1])


def narrow_gcd(held):
    return lambda a, b: held(gcd(a, b))


def lcm_by(find_gcd, divide=floordiv, periods=list):
    def pair(a, b):
        return divide(a, find_gcd(a, b)) * b

    return of_periods(lambda given: reduce(pair, periods(given), 1))


def written(write):
    return Port(write=lambda chips: write(by_vertex(chips)))


def past(power):
    return f"right until a count passes 2^{power}: use long integers"


LONG = "use long integers"
# Each mistake, its port, and the cause that must be named. With "", none may be.
WRONG = {
    # Numbers that are too short.
    "32 bits": (Port(held=signed(32)), past(31)),
    "32 bits, unsigned": (Port(held=unsigned(32)), past(32)),
    "32 bits, checked": (Port(held=checked(32)), LONG),
    "doubles": (Port(held=rounded), past(53)),
    "64 bits": (Port(held=signed(64)), past(63)),
    "64 bits, unsigned": (Port(held=unsigned(64)), past(64)),
    "64 bits, checked": (Port(held=checked(64)), LONG),
    "decimals of 28 digits": (Port(held=lambda x: int(+Decimal(x))), LONG),
    "128 bits": (Port(held=signed(128)), past(127)),
    "128 bits, unsigned": (Port(held=unsigned(128)), past(128)),
    "256 bits": (Port(held=unsigned(256)), LONG),
    "a division in floats": (Port(share=lambda x, R, P: int(x / P) * R), LONG),
    "a share in floats": (Port(share=lambda x, R, P: round(x * (R / P))), LONG),
    "a product in 64 bits": (Port(share=lambda x, R, P: signed(64)(x * R) // P), LONG),
    "an lcm in floats": (Port(restoration=lcm_by(gcd, lambda a, b: int(a / b))), LONG),
    "a gcd in 64 bits": (
        Port(restoration=lcm_by(lambda a, b: gcd(a % 2**64, b % 2**64))),
        LONG,
    ),
    "a gcd kept in a double": (Port(restoration=lcm_by(narrow_gcd(rounded))), LONG),
    "a gcd of the distinct periods, kept in 32 bits": (
        Port(restoration=lcm_by(narrow_gcd(unsigned(32)), periods=set)),
        LONG,
    ),
    "a gcd of the distinct periods, kept in 64 bits": (
        Port(restoration=lcm_by(narrow_gcd(unsigned(64)), periods=set)),
        LONG,
    ),
    "the rounds of a child in 128 bits": (
        Port(
            period=lambda R, cs: (
                (len(cs) + 2) * R - sum(R // P % 2**128 * r for r, P in cs)
            )
        ),
        LONG,
    ),
    "printed as floats": (written(lambda xs: spaced(map(rounded, xs))), past(53)),
    # The wrong rule.
    "a product for the lcm": (Port(restoration=of_periods(prod)), "not their product"),
    "a product of the distinct periods": (
        Port(restoration=of_periods(lambda periods: prod(set(periods)))),
        "not their product",
    ),
    "the product over the gcd of all": (
        Port(restoration=of_periods(lambda ps: prod(ps) // gcd(*ps) ** (len(ps) - 1))),
        "not their product",
    ),
    "the longest period": (Port(restoration=of_periods(max)), ""),
    "the lcm of two children": (
        Port(restoration=of_periods(lambda periods: lcm(*periods[:2]))),
        "",
    ),
    "the lcm of the children's R": (
        Port(restoration=lambda children: lcm(*[R for R, _ in children])),
        "",
    ),
    "shares in lowest terms": (
        Port(restoration=lambda cs: lcm(*[P // gcd(R, P) for R, P in cs])),
        "",
    ),
    "the total for the period": (Port(period=lambda R, cs: period(R, cs) - R), ""),
    "a leaf's period as 1": (Port(period=lambda R, cs: period(R, cs) if cs else 1), ""),
    "the children's chips not scaled": (
        Port(period=lambda R, cs: (len(cs) + 2) * R - sum(R_c for R_c, _ in cs)),
        "",
    ),
    "each subtree's R for its chips": (Port(share=lambda chips, R, P: R), ""),
    "R // P taken first": (Port(share=lambda chips, R, P: chips * (R // P)), ""),
    "values stored from the last tree": (Port(key=lambda v, size: v), ""),
    "values stored by a subtree's size": (Port(key=lambda v, size: size), ""),
    # The input misread.
    "the root taken as 1": (Port(root=lambda numbers: 1), "only when the root is 1"),
    "the root taken as n": (Port(root=max), ""),
    "edges taken as parent and child": (Port(arrows=lambda a, b: [(a, b)]), ""),
    "parents taken as the lower labels": (
        Port(arrows=lambda *edge: [sorted(edge)]),
        "only when the root is 1",
    ),
    "a crash on the tree with no edges": (Port(root=lambda xs: xs[0] + 0 * xs[1]), ""),
    "nothing for the tree with no edges": (
        written(lambda xs: spaced(xs) if xs[1:] else ""),
        "the one-vertex tree has no edges",
    ),
    "labels of one digit": (
        Port(read=lambda line: [int(c) for c in line if c != " "]),
        "right up to 9 vertices",
    ),
    "labels in a signed byte": (
        Port(read=lambda line: [signed(8)(int(word)) for word in line.split()]),
        "wrong order",
    ),
    "a line of 1,024 characters": (
        Port(read=lambda line: list(map(int, line[:1024].split()))),
        "look for a fixed size",
    ),
    # The output miswritten.
    "in the order of the walk": (Port(write=lambda c: spaced(c.values())), "order"),
    "labels sorted as text": (
        Port(write=lambda chips: spaced(chips[v] for v in sorted(chips, key=str))),
        "wrong order",
    ),
    "a vertex 0": (written(lambda xs: spaced([0, *xs])), "start at 1"),
    "a list with commas": (written(str), "only their digits"),
    "the paper's pairs": (written(lambda xs: str([*enumerate(xs, 1)])), "only their"),
    "JavaScript's 13n": (written(lambda xs: spaced(f"{x}n" for x in xs)), "only their"),
    "13.0": (written(lambda xs: spaced(map(float, xs))), "only their digits"),
    "chances": (written(lambda xs: spaced(x / sum(xs) for x in xs)), "the chances"),
    "fractions": (
        written(lambda xs: spaced(Fraction(x, sum(xs)) for x in xs)),
        "the chances",
    ),
}
