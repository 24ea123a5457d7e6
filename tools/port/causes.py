"""The likely cause of wrong answers. A guess must fit them all, and not just one."""

import re
from collections.abc import Callable
from fractions import Fraction

from tools.port.cases import Case


# A case, and the line that the port printed for it. That is None if it crashed there.
Reply = tuple[Case, str | None]
SHORT = 2**15  # Any language's integers hold a count up to this.
LONG = 2**30  # If only counts past this are wrong, the rules themselves are right.
NUMBER = re.compile(
    r"""[0-9]{1,999}
        (?: / [1-9][0-9]{0,999}                       # a fraction
          | \. [0-9]{1,999} (?:[eE]-[0-9]{1,3})?      # or a decimal
        )?""",
    re.VERBOSE,
)


def numbers(line: str) -> list[Fraction]:
    return [Fraction(number) for number in NUMBER.findall(line)]


def has_more_than_digits(case: Case, line: str) -> bool:
    """The numbers are right, but perhaps after their vertices, or among commas."""
    return case.chips in (numbers(line), numbers(line)[1::2])


def has_a_vertex_0(case: Case, line: str) -> bool:
    return numbers(line)[1:] == case.chips


def is_out_of_order(case: Case, line: str) -> bool:
    return sorted(numbers(line)) == sorted(case.chips)


def has_chances(case: Case, line: str) -> bool:
    found = numbers(line)
    sums_to_1 = 99 < 100 * sum(found) < 101
    return len(found) == len(case.chips) and min(found) > 0 and sums_to_1


def is_a_multiple(case: Case, line: str) -> bool:
    found = numbers(line)
    factors = {got / right for got, right in zip(found, case.chips)}
    return len(found) == len(case.chips) and len(factors) == 1 and min(factors) > 1


SIGNS: dict[Callable[[Case, str], bool], str] = {
    has_more_than_digits: "the counts are right: print only their digits, and spaces",
    has_a_vertex_0: "there is an extra number first: the vertices start at 1",
    is_out_of_order: "the counts are right, in the wrong order: go from vertex 1 to n",
    has_chances: "these are the chances: print the chips",
    is_a_multiple: "each answer is a multiple of the right one: R is the least common "
    "multiple of the children's periods, and not their product",
}


def from_the_lines(wrong: list[Reply]) -> str:
    """A pattern in what was printed. Long counts may overflow, so are left out."""
    short = [(case, line) for case, line in wrong if max(case.chips) < SHORT]
    for fits, cause in SIGNS.items():
        if short and all(line is not None and fits(case, line) for case, line in short):
            return cause
    return ""


def from_the_trees(right: list[Case], wrong: list[Case]) -> str:
    """Something that all the failing trees have in common."""
    smallest = min(len(case.chips) for case in wrong)
    least_count = min(max(case.chips) for case in wrong)
    if all(len(case.chips) == 1 for case in wrong):
        return "the one-vertex tree has no edges, so its line holds only the root"
    if not right:
        return ""
    counts = [max(case.chips) for case in right]
    longest_is_wrong = any(max(case.chips) > max(counts) for case in wrong)
    if least_count >= LONG or (least_count >= SHORT and longest_is_wrong):
        last_right = max((count for count in counts if count < least_count), default=0)
        # Where the cases leave a gap, name a power from its lower end.
        power = min(last_right.bit_length() + 1, least_count.bit_length() - 1)
        return (
            f"right until a count passes 2^{power}: use long integers, of any length, "
            "for every product, quotient, gcd and lcm"
        )
    largest = max(len(case.chips) for case in right)
    if 9 <= largest < smallest and len(wrong) > 1:
        return (
            f"right up to {largest} vertices: look for a fixed size, or for labels "
            "that are read or sorted as text"
        )
    if len(right) > 1 and all(case.root == 1 for case in right):
        return "right only when the root is 1: the root is the first number on the line"
    return ""


def likely_cause(right: list[Case], wrong: list[Reply]) -> str:
    """It is empty if nothing fits."""
    return from_the_lines(wrong) or from_the_trees(right, [case for case, _ in wrong])
