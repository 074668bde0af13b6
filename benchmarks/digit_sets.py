"""Which sets of decimal digits have an example, for each multiplier."""

from itertools import combinations

import pages
from measure import BUILT, Command, agree, run, tool

DIGITS = frozenset(range(10))


def proved_least(n, digits):
    """The least multiplicand within some digits, or None, as the proof checker reads it from the tool's proof."""
    file = BUILT / "digits.gz"
    barred = f"--without {','.join(map(str, DIGITS - digits))}" if digits != DIGITS else ""
    answer = run(tool(f"smallest -n {n} {barred} --format plain --proof {file}", codes=(0, 1)))
    claim = run(Command(f"java -cp {BUILT} CheckProof {file}")).out
    if answer.code == 1:
        agree(f"n={n} within {digits}", "no multiplicand of any length" in claim, True)
        return None
    agree(f"n={n} within {digits}", answer.out, claim.split("\n", 1)[1])
    return answer.out.split()[-1]


def minimal_sets(n):
    """Going down from all ten digits, a set is asked about only if no proof covers it yet."""
    used, empty = {}, []
    for size in range(10, 0, -1):
        for digits in map(frozenset, combinations(range(10), size)):
            if not any(digits <= other for other in empty) and not any(other <= digits for other in used):
                least = proved_least(n, digits)
                if least:
                    used[frozenset(map(int, least))] = least
                else:
                    empty.append(digits)
    return {digits: least for digits, least in used.items() if not any(other < digits for other in used)}


def publish():
    rows, lines = [], []
    for n in range(2, 10):
        minimal = minimal_sets(n)
        named = sorted(("".join(map(str, sorted(digits))), least) for digits, least in minimal.items())
        enough = sum(any(digits <= set(other) for digits in minimal) for size in range(1, 11) for other in combinations(range(10), size))
        fewest = min(len(digits) for digits, _ in named)
        rows.append([n, enough, len(named), ", ".join(digits for digits, _ in named if len(digits) == fewest), max(len(least) for _, least in named)])
        lines += [f"{n} {digits} {least}\n" for digits, least in named]
    with open("docs/data/digit-sets.txt", "w") as file:
        file.writelines(["# multiplier, a minimal set of digits, the least multiplicand within it\n", *lines])
    pages.write("data/results.md", "digit-sets", pages.table(["n", "Sets that suffice", "Minimal", "The smallest of those", "Digits of the longest least example"], rows))
