"""Proves that 12 divides the size of every class of decimal doubles with no leading zero.

Number the 20 columns by their totals t = 2q + c, and let m[t] say how often a class has each. Then

    size = M0 · M1 · s · z / (T0 · T1).

T0 columns receive 0, and M0 is the multinomial coefficient of their counts; T1 and M1 are those for
carry 1. s columns start a carry, and z can stand first. By Kummer's theorem, a prime p divides M0 once
for each carry in adding its counts in base p.

So write all the counts in base p, and read them from the units up. Only the carries of a few sums
must be remembered, and each place adds something, never below 0, to the power of p in the size. The
search visits every state that can be reached with less than the wanted power. If the counts can end
in none of them, no class has less.
"""

from collections import defaultdict
from itertools import product
from math import factorial, prod

TOTALS = range(20)
# Each digit is as often in the number as in the product, and as many carries start as end.
BALANCE = [[(t // 2 == digit) - (t % 10 == digit) for t in TOTALS] for digit in range(10)] + [[t // 10 - t % 2 for t in TOTALS]]
T0, T1 = ([t % 2 == carry for t in TOTALS] for carry in (0, 1))
S = [t >= 10 and t % 2 == 0 for t in TOTALS]
Z = [2 <= t < 10 for t in TOTALS]
SUMS = [T0, T1, S, Z]


def dot(row, counts):
    return sum(factor * count for factor, count in zip(row, counts))


def size(counts):
    t0, t1, s, z = (dot(row, counts) for row in SUMS)
    return factorial(t0 - 1) * factorial(t1 - 1) * s * z // prod(map(factorial, counts))


def places(p, carry, most):
    """Each way to give one digit to the counts of the columns that receive a carry: its share of each sum."""
    rows = [row[carry::2] for row in SUMS + BALANCE]
    return {tuple(dot(row, digits) for row in rows) for digits in product(range(p), repeat=10) if sum(digits) <= most}


def can_have_less(p, power):
    """Whether the size of some class has fewer factors p than this."""
    # Two carries at a place may be cancelled by T0 and T1; any more add to the power.
    most = p * (power + 2) - 1
    evens, odds = places(p, 0, most), defaultdict(list)
    for shares in places(p, 1, most):
        odds[tuple(-share % p for share in shares[4:])].append(shares)
    # A state: the carry of each sum, which of the four sums are still 0, and the power so far.
    start = ((0,) * 15, (True,) * 4, 0)
    seen, waiting = {start}, [start]
    while waiting:
        carries, zero, so_far = waiting.pop()
        if not any(carries) and not any(zero):
            return True
        for even in evens:
            half = [carry + share for carry, share in zip(carries, even)]
            for odd in odds.get(tuple(total % p for total in half[4:]), ()):
                totals = [one + other for one, other in zip(half, odd)]
                still = tuple(was and total % p == 0 for was, total in zip(zero, totals))
                added = totals[0] // p + totals[1] // p - still[0] - still[1] + still[2] + still[3]
                assert added >= 0
                state = (tuple(total // p for total in totals), still, so_far + added)
                if state[2] < power and state not in seen:
                    seen.add(state)
                    waiting.append(state)
    return False


def holds():
    """The class of 142857 has 12 members, so the search must also find that 8 and 9 need not divide."""
    return not can_have_less(2, 2) and not can_have_less(3, 1) and can_have_less(2, 3) and can_have_less(3, 2)


if __name__ == "__main__":
    print("12 divides every size." if holds() else "Some size is no multiple of 12.")
