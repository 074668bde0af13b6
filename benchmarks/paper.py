"""The figures of docs/paper.md. The tool gives each, and a separate program confirms it."""

import json
import subprocess
from collections import Counter
from functools import reduce
from itertools import count, permutations, product
from math import lcm
from pathlib import Path

import pages
import twelve
from measure import agree, medians, rival, run, tool

LAST_BASE = 16
LONGEST_SIGMA = 6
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


def cycles_of(sigma):
    cycles, seen = [], set()
    for j in range(len(sigma)):
        cycle = []
        while j not in seen:
            seen.add(j)
            cycle.append(j)
            j = sigma[j]
        cycles += [cycle] if cycle else []
    return cycles


def occurs(sigma, n):
    """Whether some base has a permutiple with q[j] = p[σ(j)], by solving Theorem 1 for each string of carries.

    Each digit is (u·b − v)/M, where M = nᵏ − 1 for the order k of σ, and u and v lie from 0 to M. Whether it is
    whole repeats with the period M, and whether it is a digit no longer changes from b = 2M on.
    """
    order = lcm(*map(len, cycles_of(sigma)))
    modulus = n**order - 1
    for inner in product(range(n), repeat=len(sigma) - 1):
        carries, shares = (0, *inner, 0), []
        for j in range(len(sigma)):
            u = v = 0
            for power in range(order):
                u, v, j = u + n**power * carries[j + 1], v + n**power * carries[j], sigma[j]
            shares.append((u, v))
        for base in range(n + 1, 3 * modulus + n + 2):
            if all((u * base - v) % modulus == 0 and 0 <= u * base - v < modulus * base for u, v in shares):
                u, v = shares[sigma[-1]]
                if u * base > v:
                    return True
    return False


def least_multiplier(batch, sigma):
    images = ",".join(map(str, sigma))
    for n in count(2):
        found = bool(batch.ask(f"families -n {n} --sigma [{images}]")["families"])
        agree(f"σ = {sigma} with n = {n}", found, occurs(sigma, n))
        if found:
            return n


def sigmas(batch, longest):
    rows = []
    for length in range(2, longest + 1):
        least = Counter(least_multiplier(batch, sigma) for sigma in permutations(range(length)) if sigma[-1] != length - 1)
        agree("the greatest of the least multipliers", max(*least, 4), 4)
        rows.append([length, least.total(), least[2], least[3], least[4]])
    return rows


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
    sigmas(batch, 3)
    sizes(9)
    agree("the proof that 12 divides the sizes", twelve.holds(), True)


def publish():
    [seven] = medians([tool("compare -n 2..9 --length 7 --engine paper,sigma")], rounds=3)
    pages.target("the hand method beside the model at seven digits", f"{seven.seconds:.1f} s", "10 s", seven.seconds < 10)
    batch = Batch()
    missed = misses(batch, LAST_BASE)
    multipliers = range(3, LAST_BASE)
    pages.write("paper.md", "misses", pages.table(["b \\\\ n", *multipliers], [
        [f"**{base}**", *(len(missed[base, n]) if (base, n) in missed else "all" if n < base else "" for n in multipliers)]
        for base in range(4, LAST_BASE + 1)]))
    Path("docs/data/hand-method-misses.txt").write_text("# base, multiplier, and the digits of the least number that the hand method misses\n" + "".join(
        f"{base} {n} {','.join(map(str, digits))}\n" for (base, n), digits in missed.items()))
    pages.write("paper.md", "sigmas", pages.table(["Digits", "Such σ", "Least n is 2", "3", "4"], sigmas(batch, LONGEST_SIGMA)))
    agree("the proof that 12 divides the sizes", twelve.holds(), True)
    pages.write("paper.md", "sizes", f"The formula gives the tool's size for each of the {sizes(LONGEST_DOUBLE):,} classes of 6 to {LONGEST_DOUBLE} digits.")
