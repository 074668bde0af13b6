"""Counts the lines 'product = multiplier * multiplicand' of a file that are permutiples."""
import sys

true = 0
for line in open(sys.argv[1]):
    p, _, n, _, q = line.split()
    true += int(p) == int(n) * int(q) and sorted(p) == sorted(q)
print(true)
