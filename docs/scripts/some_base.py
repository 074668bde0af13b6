"""OEIS A279688: the k that are an anagram of 2k in some base."""

from permutiple import Permutiple, value

LAST = 50

with Permutiple() as tool:
    # One digit is never enough, so no base above k can serve.
    terms = {
        value(row["multiplicand"], base)
        for base in range(3, LAST + 1)
        for row in tool.ask("list", "-b", base, "-n", 2, "--to", f"{LAST}_10")["rows"]
    }
print(*sorted(terms))
