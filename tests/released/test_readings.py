"""What a release read rightly is still read so. `record.py` wrote what each read."""

from ordinary import sample
from record import COUNT, RECORD, checksum, outcome


def test_what_a_release_read_is_still_read():
    inputs, *releases = (line.split()[1] for line in RECORD.read_text().splitlines())
    cases = [sample(seed) for seed in range(COUNT)]
    assert checksum(cases) == inputs, "the inputs have changed; run record.py"
    for case, *before in zip(cases, *releases, strict=True):
        if "R" in before:
            assert outcome(case)[0] == "R", case
        elif "r" in before and (now := outcome(case))[0] not in "rR":
            # The releases disagree. The later reading stays, and the manual lists it.
            assert set(before[1:]) == {"x"} and now[0] == "x", case
            if "--input-format edges" in now[1]:
                assert outcome(case, input_format="edges")[0] == "r", case
            else:
                assert "0 means no parent" in now[1], case
                assert outcome(case, root=case.root)[0] == "R", case
