"""The numbers that the live boards tell, as they are played in Node."""

from graphs import K5, path
from scripts import from_one, on_board, reply, spoken, vertices, words

from passbuck import solve
from passbuck.common.text import brief
from passbuck.examples import test1
from tools.site.drawing.boards import TREES


TEST1, THREE = from_one(test1, 8), TREES["three players"]
WAIT = ["wait"]


def press(label):
    return [["press", label], WAIT]


def touch(name):
    return [["touch", name], WAIT]


def last_words(sights):
    return [sight.said[-1] for sight in sights]


def test_a_selected_vertex_tells_its_chance():
    assert last_words(on_board("chances", TEST1, touch("5"))) == [
        "Vertex 8 wins with chance 91/212, or 0.429.",
        "Vertex 5 wins with chance 7/212, or 0.033.",
    ]
    # The paths' totals are Fibonacci numbers of 20 and of 21 digits.
    short, long = (on_board("chances", from_one(path(n), 1))[0] for n in (48, 49))
    s = solve(path(48), 1)
    assert short.said == [
        f"Vertex 1 wins with chance {s.chips[1]}/{s.total}, or 0.618."
    ]
    assert long.said == ["Vertex 1 wins with chance 0.618."]
    assert spoken(long.picture)[0] == "0.618"


def taking(total):
    """A graph that is said to take so many chips, to meet a limit exactly."""
    return reply(K5) | {"total": str(total)}


def test_a_fraction_is_left_out_from_twenty_one_digits():
    (seen,) = on_board("chances", taking(10**20))
    assert seen.said == ["Vertex a wins with chance 2e-20."]


def test_a_selected_vertex_tells_its_r_and_p():
    _, seven = on_board("periods", TEST1, touch("7"))
    assert seven.said == ["Vertex 7 tops a subtree with R = 5 and P = 13."]
    assert spoken(seven.picture)[6] == "R = 5, P = 13"
    (top,), s = on_board("periods", from_one(path(60), 1)), solve(path(60), 1)
    R, P = brief(s.restoration_number), brief(s.period)
    assert top.said == [f"Vertex 1 tops a subtree with R = {R} and P = {P}."]


def test_the_climb_starts_at_a_leaf_and_goes_both_ways():
    steps = [press("Back"), *[press("Next")] * 8, press("Back")]
    first, same, *onward, stuck, before = on_board("climb", TEST1, *steps)
    assert (same.picture, stuck.picture) == (first.picture, onward[-1].picture)
    assert before.picture == onward[-2].picture
    assert last_words([first, *onward[:3], onward[-1]]) == [
        "Step 1 of 8. A leaf has no child to send chips back, "
        "so its parent must send them all.",
        "Step 2 of 8. Vertex 4 fires until its 3 subtrees all finish a round together.",
        "Step 3 of 8. What does not come back up to 4 must come from its parent.",
        "Step 4 of 8. Vertex 6 fires until its one subtree finishes a round.",
        "Step 8 of 8. Both subtrees finish a round after 91 firings. By then "
        "vertex 4 has won 13 × 2 = 26, and vertex 7 has won 7 × 5 = 35.",
    ]
    assert "P = (3 + 2) × 2 − (1 + 1 + 1) = 7" in words(onward[1].picture)


def test_a_game_tells_its_lots_and_counts_its_winner():
    # A passes to C, which keeps the buck. In the next game A keeps it.
    games = [["rig", 0.5, 0.9], *press("Play one game")]
    again = [["rig", 0.9], *press("Play one game")]
    start, first, second, moved = on_board("game", THREE, games, again, touch("B"))
    assert start.said[0].startswith("A holds the buck, and has 3 equal lots")
    assert spoken(start.picture) == [
        f"0 wins, chance {p}" for p in ("2/4 = 1/2", "1/4", "1/4")
    ]
    assert [line for line in first.said if not line.endswith("…")] == [
        "A holds the buck, and draws one of 3 equal lots: pass to C.",
        "C holds the buck, and draws one of 2 equal lots: keep it.",
        "C keeps the buck, and wins.",
        "C kept the buck, and has won 1 of 1 game.",
    ]
    assert words(start.picture)[-4:-1] == ["pass", "pass", "keep"]
    assert "wins!" in words(first.picture)
    assert second.said[-1] == "A kept the buck, and has won 1 of 2 games."
    assert [says.split(",")[0] for says in spoken(second.picture)] == [
        "1 win",
        "0 wins",
        "1 win",
    ]
    assert moved.said[0].startswith("B holds the buck, and has 2 equal lots")
    assert spoken(moved.picture) == [
        f"0 wins, chance {p}" for p in ("2/8 = 1/4", "5/8", "1/8")
    ]


def test_a_thousand_games_are_counted_and_their_worst_gap_is_rounded_up():
    # The root keeps the buck 400 times, and passes it to vertex 2 for the other 600.
    draws = ["rig", *[0.9] * 400, *[0, 0.9] * 600]
    _, seen, more = on_board(
        "game",
        from_one(path(2), 1),
        [draws, *press("Play 1,000")],
        [["press", "Play 1,000"], ["wait", 500], *press("Play 1,000")],
    )
    # 2/3 − 0.4 is 26.67 points.
    assert seen.said[-1] == (
        "After 1,000 games, every share is within 26.7 points of its exact chance."
    )
    assert spoken(seen.picture) == ["400 wins, chance 2/3", "600 wins, chance 1/3"]
    assert more.said[-1].startswith("After 3,000 games")


def test_the_count_of_games_climbs_to_a_thousand():
    _, seen = on_board("game", THREE, press("Play 1,000"))
    games = [int(line.split()[1].replace(",", "")) for line in seen.said]
    assert games == sorted(games) and len(games) > 10
    assert (games[0], games[-1]) == (1, 1000)


def test_the_gap_is_that_of_the_share_furthest_from_its_chance():
    # The root keeps it: 1 − 91/212 is 57.08 points, and no other is over 17.
    _, seen = on_board("game", TEST1, [["rig", 0.9], ["press", "Play 1,000"]])
    assert seen.said == [
        "After 1 game, every share is within 57.1 points of its exact chance."
    ]
    # A share may also fall short: the root of two has won none, against 2/3.
    passed = [["rig", 0, 0.9], ["press", "Play 1,000"]]
    _, seen = on_board("game", from_one(path(2), 1), passed)
    assert "within 66.7 points" in seen.said[0]


def test_the_front_page_counts_the_game_that_it_showed():
    rigged = [["touch", "B"], ["rig", 0, 0.9, *[0] * 9], ["wait", 6100]]
    _, seen = on_board("front", THREE, rigged)
    assert "A keeps the buck, and wins." in seen.said
    assert spoken(seen.picture)[0] == "1 win, chance 2/8 = 1/4"


def test_the_paused_front_page_tells_the_chance_of_a_new_start():
    _, seen = on_board("front", TEST1, [["press", "Pause"], *touch("5")])
    assert seen.said == ["When 5 starts, it wins with chance 131/212."]
    assert "Wins in 10,000 games" in words(seen.picture)


def position(sight):
    """What each vertex holds, and then what each has won."""
    counts = (says.partition(";")[0] for says in spoken(sight.picture))
    held, won = zip(*(words[6:].split(", has won ") for words in counts))
    return f"{''.join(held)} {''.join(won)}"


END = (
    "Back at critical loading. The root won 2 of 4 chips{}. "
    "So the root's chance is 2/4 = 1/2."
)


def test_the_abacus_tells_each_move_of_the_three_players():
    start, *seen = on_board("abacus", THREE, *[press("Step")] * 9)
    assert start.said[0].startswith("Critical loading: every vertex is one chip short")
    assert "add a chip" in words(start.picture)
    assert [(position(sight), sight.said[-1]) for sight in seen[:8]] == [
        ("311 000", "Added chip 1. Vertex A is full, and ready to fire."),
        ("022 100", "Vertex A fired. Vertices B, C are ready: choose any."),
        ("102 110", "Vertex B fired. Vertex C is full, and ready to fire."),
        ("200 111", "Vertex C fired. Nothing can fire."),
        ("300 111", "Added chip 2. Vertex A is full, and ready to fire."),
        ("011 211", "Vertex A fired. Nothing can fire."),
        ("111 211", "Added chip 3. Nothing can fire."),
        ("211 211", END.format("")),
    ]
    assert [sight.range for sight in seen[:8]] == [[f"{n}", "8"] for n in range(1, 9)]
    assert seen[0].said[:-1] == [] and seen[8].said == []
    assert seen[1].said[:-1] == ["Vertex A fires a chip along each of its arrows."]


def test_chips_in_flight_have_left_but_are_not_yet_counted():
    _, _, flying = on_board(
        "abacus", THREE, press("Step"), [["press", "Step"], ["wait", 300]]
    )
    assert position(flying) == "011 000" and "1 added" in words(flying.picture)


def test_a_finished_abacus_takes_no_more_chips():
    _, end, touched = on_board("abacus", THREE, [["slide", 8]], [["touch", "A"]])
    assert touched.picture == end.picture


def test_the_full_vertices_are_the_ones_that_invite_a_touch():
    _, seen = on_board("abacus", THREE, [["slide", 2]])
    invited = ["fire" in words(v) for v in vertices(seen.picture).values()]
    assert position(seen) == "022 100" and invited == [False, True, True]
    assert [says.endswith("; fire") for says in spoken(seen.picture)] == invited


def test_the_abacus_is_wound_both_ways_and_played_again():
    winds = [[["slide", step]] for step in (8, 2, 3, 0)]
    _, *seen, played, again = on_board(
        "abacus", THREE, *winds, press("Play"), press("Play")
    )
    assert list(map(position, seen)) == ["211 211", "022 100", "102 110", "211 000"]
    assert played.said == again.said and played.said[-1] == END.format("")
    assert played.said[0].startswith("Added chip 1.")


def test_any_order_of_firing_gives_the_same_winnings():
    seen = on_board("abacus", THREE, *map(touch, "BAACABAAAAA"), [["slide", 3]])
    assert seen[1].said[-1] == "Vertex B holds 1 chip, and needs 2 to fire."
    assert position(seen[4]) == position(seen[-1]) == "120 101"
    assert seen[5].said[-1] == "Vertex A holds 1 chip, and needs 3 to fire."
    assert seen[10].said == seen[11].said == [END.format(", as it does in any order")]
    *_, forced = on_board("abacus", THREE, *map(touch, "AA"), press("Play"))
    assert forced.said[-1] == END.format("")


def test_a_choice_after_winding_back_replaces_the_later_moves():
    *_, chosen, end = on_board(
        "abacus", THREE, [["slide", 8], ["slide", 2]], touch("C"), [["slide", 8]]
    )
    assert (position(chosen), position(end)) == ("120 101", "211 211")


def test_the_abacus_plays_on_from_where_it_is_until_a_hand_stops_it():
    play = [["slide", 4], ["press", "Play"]]
    _, on, wound, touched = on_board(
        "abacus", THREE, [*play, WAIT], [*play, ["slide", 2], WAIT], play + touch("B")
    )
    assert on.said[1].startswith("Added chip 2.")
    assert (position(wound), position(touched)) == ("022 100", "300 111")


def test_the_abacus_names_six_ready_vertices_at_most():
    for leaves, more in [(6, ""), (7, " and more")]:
        star = from_one([(1, v + 2) for v in range(leaves)], 1)
        _, seen = on_board("abacus", star, [["slide", 2]])
        assert f"Vertices 2, 3, 4, 5, 6, 7{more} are ready" in seen.said[0]


def test_the_abacus_runs_on_a_graph_with_cycles():
    _, end = on_board("abacus", reply(K5), [["slide", 12]])
    assert position(end) == "44444 21111" and end.said[0].endswith(
        "chance is 2/6 = 1/3."
    )


def test_a_run_that_is_too_long_to_watch_tells_its_length():
    watched, *too_long = (
        on_board("abacus", from_one(path(n), 1))[0] for n in (9, 10, 36, 37, 60)
    )
    assert watched.range == ["0", "5168"]
    totals = [solve(path(n), 1).total for n in (10, 36, 37, 60)]
    lengths = [f"{totals[0]:,}", f"{totals[1]:,}", f"{totals[2]}", brief(totals[3])]
    for sight, length in zip(too_long, lengths, strict=True):
        assert sight.said[0].startswith(f"This run takes {length} chips, too many")
        assert sight.range is None


def test_the_limits_of_a_run_that_is_watched_and_of_a_length_with_commas():
    most, more, vast = (on_board("abacus", taking(n))[0] for n in (5000, 5001, 10**15))
    assert most.range == ["0", "10000"] and more.range is None
    assert vast.said[0].startswith(f"This run takes {10**15} chips")
