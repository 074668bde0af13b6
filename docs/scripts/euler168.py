"""Project Euler 168: the sum of the numbers from 11 to 10^100 that divide their last-to-front rotation."""

from permutiple import Permutiple, value

with Permutiple() as tool:
    rows = tool.ask("list", "--sigma", "last-to-front", "--length", "2..100")["rows"]
total = sum(value(row["multiplicand"], 10) for row in rows)
# A repdigit is its own rotation. Its multiplier is 1, which the tool leaves out.
total += sum(value([digit] * length, 10) for digit in range(1, 10) for length in range(2, 101))
print(f"{total % 10**5:05}")
