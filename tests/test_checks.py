"""The checks of the paper's functions stop just where they say."""

import pytest
from graphs import path

from passbuck import TooLargeError
from passbuck.checks import at_most, bounded, checked_edges, shallow


def test_a_tree_of_250_rows_and_1023_vertices_is_let_through():
    broom = (*range(250), *[249] * 773)
    assert bounded(broom, 1) == broom
    assert checked_edges(path(1023)) == path(1023)
    assert shallow(path(251), 2) == path(251)


def test_only_one_item_too_many_is_read():
    items = iter("abcd")
    with pytest.raises(TooLargeError):
        at_most(2, items)
    assert list(items) == ["d"]
