"""The figures of docs/open-questions.md. The tool gives each, and a separate program confirms it."""

import json
import subprocess
from collections import Counter
from functools import reduce
from itertools import count, permutations, product
from math import factorial
from pathlib import Path

import pages
import twelve
from measure import agree, medians, rival, run, tool

LAST_BASE = 16
LONGEST_SIGMA = 10
LONGEST_ASKED = 6
LONGEST_DOUBLE = 22


class Batch:
    """One process that answers many questions."""

    def __init__(self):
        self.process = subprocess.Popen(["./permutiple", "batch"], stdin=subprocess.PIPE, stdout=subprocess.PIPE, text=True)

    def ask(self, question):
        print(question, file=self.process.stdin, flush=True)
        return json.loads(self.process.stdout.readline())


def shortest_miss(batch, base, n):
    for length in count(2):
        [comparison] = batch.ask(f"compare -b {base} -n {n} --length {length} --engine paper,backtrack --timeout 600s")["comparisons"]
        agree("the engines that finished", [trial["status"] for trial in comparison["engines"]], ["incomplete", "complete"])
        if comparison["missed"]:
            digits = comparison["missed"][0]["multiplicand"]
            value = reduce(lambda value, digit: value * base + digit, digits)
            agree(f"the miss for {n} in base {base}", f"{length} {value}", run(rival(f"misses {base} {n}")).out.strip())
            return digits


def misses(batch, last_base):
    return {(base, n): shortest_miss(batch, base, n) for base in range(4, last_base + 1) for n in range(3, base) if base % n}


def least_multiplier(batch, sigma):
    images = ",".join(map(str, sigma))
    return next(n for n in count(2) if batch.ask(f"families -n {n} --sigma [{images}]")["families"])


def sigmas(batch, longest):
    rows = []
    for length in range(2, longest + 1):
        least = Counter(dict(map(int, line.split()) for line in run(rival(f"sigmas {length}")).out.splitlines()))
        if length <= LONGEST_ASKED:
            moving = (sigma for sigma in permutations(range(length)) if sigma[-1] != length - 1)
            agree(f"the σ of {length} digits", Counter(least_multiplier(batch, sigma) for sigma in moving), least)
        more = "; ".join(f"{least[n]} at n = {n}" for n in sorted(least) if n > 4)
        rows.append([length, *(f"{total:,}" for total in (least.total(), least[2], least[3], least[4])), more])
    return rows


def swaps_halves(h, n):
    """Whether the swap of two halves of h digits occurs with n, by the divisors g in the page's proof."""
    return any(pow(b, h, g) == n for g in range(n + 1, n * n) if (n * n - 1) % g == 0 for b in range(g))


def swaps(batch):
    """The proof's test agrees with the tool on short halves, and fails for the long ones that the proof names."""
    for h, n in product((1, 2), range(2, 7)):
        found = bool(batch.ask(f"families -n {n} --length {2 * h} --sigma psi^{h}")["families"])
        agree(f"the swap of halves of {h} digits with n = {n}", found, swaps_halves(h, n))
    agree("the least n for halves of four digits", next(n for n in count(2) if swaps_halves(4, n)), 16)
    for bound in range(2, 13):
        agree(f"the swap for the bound {bound}", any(swaps_halves(factorial(bound**2), n) for n in range(2, bound + 1)), False)


def sizes(longest):
    """The number of classes of decimal doubles. Each has the size that the proof's formula gives."""
    lines = run(tool(f"classes -n 2 --length 6..{longest} --sizes --format jsonl")).out.splitlines()
    for line in map(json.loads, lines):
        digits = line["reference"][::-1]
        totals = Counter(2 * digits[image] + p % 2 for p, image in zip(digits, line["beta"]))
        agree("the size of a class", (int(line["size"]), 0), (twelve.size([totals[t] for t in twelve.TOTALS]), int(line["size"]) % 12))
    return len(lines)


def tiny():
    batch = Batch()
    misses(batch, 6)
    sigmas(batch, 4)
    swaps(batch)
    sizes(9)
    agree("the proof that 12 divides the sizes", twelve.holds(), True)


def publish():
    [seven] = medians([tool("compare -n 2..9 --length 7 --engine paper,sigma")], rounds=3)
    pages.target("the hand method beside the model at seven digits", f"{seven.seconds:.1f} s", "10 s", seven.seconds < 10)
    batch = Batch()
    missed = misses(batch, LAST_BASE)
    multipliers = range(3, LAST_BASE)
    pages.write("open-questions.md", "misses", pages.table(["b \\\\ n", *multipliers], [
        [f"**{base}**", *(len(missed[base, n]) if (base, n) in missed else "all" if n < base else "" for n in multipliers)]
        for base in range(4, LAST_BASE + 1)]))
    Path("docs/data/hand-method-misses.txt").write_text("# base, multiplier, and the digits of the least number that the hand method misses\n" + "".join(
        f"{base} {n} {','.join(map(str, digits))}\n" for (base, n), digits in missed.items()))
    pages.write("open-questions.md", "sigmas", pages.table(["Digits", "Such σ", "Least n is 2", "3", "4", "More"], sigmas(batch, LONGEST_SIGMA)))
    swaps(batch)
    agree("the proof that 12 divides the sizes", twelve.holds(), True)
    pages.write("open-questions.md", "sizes", f"The formula gives the tool's size for each of the {sizes(LONGEST_DOUBLE):,} classes of 6 to {LONGEST_DOUBLE} digits.")
