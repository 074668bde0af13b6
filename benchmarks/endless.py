"""Questions with no length: how many are decided, and which sets of digits have an example."""

import math
import random
import shlex
import sys
from itertools import combinations

import pages
from everyday import PATIENCE, Draw, listed, timed
from measure import BUILT, Command, agree, run, tool

SEED = 1221
QUESTIONS = 200
DIGITS = frozenset(range(10))


class OpenDraw(Draw):
    """One question with no length, under one to three conditions that the tests follow."""

    def __init__(self, source):
        super().__init__(source, last_base=20)

    def expression(self):
        pick, digit, small = self.random.choice, self.random.randrange(self.base), self.random.randint(2, 9)
        return pick((
            f"q[{pick((0, 1, -1, -2))}] = {digit}", "p[0] = q[-1]", "q[-1] < q[0]", f"sum(q) mod {small} = {pick((0, 1))}",
            f"sum(q) {pick(('=', '<='))} {small * self.base // 2}", f"count(q, {digit}) {pick(('=', '>='))} {pick((1, 2, 3))}",
            "forall(j in 0..L-1)(q[j] != p[j])", "forall(j in 0..L-2)(q[j] != q[j+1])", "exists(j in 0..L-2)(q[j] = q[j+1])",
            f"forall(j in 0..L-1)(q[j] mod 2 = {pick((0, 1))})"))

    def question(self):
        pick, end = self.random.choice, self.numeral(self.random.randint(1, 2))
        barred = self.random.sample(range(self.base), self.random.randint(1, max(1, self.base // 2)))
        multipliers = pick((f"-n {self.n}",) * 6 + ("-n " + pick(("3/2", "4/3", "5/2")), f"-n 2..{min(self.base - 1, 3)} " + pick(("--together", "--at-least 1"))))
        kinds = [
            f"--without {','.join(map(str, sorted(barred)))}", f"--pattern '{pick(('*' + end, end + '*', '*' + end + '*'))}'",
            f"--divisible-by {pick((2, 3, 4, 5, 7, 11, 15))}", f"--from {self.numeral(self.random.randint(3, 12))}", "--by product",
            f"--where {shlex.quote(self.expression())}", f"--sigma {pick(('reverse', 'last-to-front', 'first-to-last'))}",
        ]
        conditions = dict.fromkeys(self.random.choices(kinds, (5, 3, 2, 1, 1, 5, 1), k=self.random.randint(1, 3)))
        return f"{pick(('find', 'smallest'))} -b {self.base} {multipliers} {' '.join(conditions)}"


def study(seed, count=QUESTIONS):
    source, times = random.Random(seed), {}
    for question in [OpenDraw(source).question() for _ in range(count)]:
        times[question] = timed(question, PATIENCE) or math.inf
        if times[question] > 2:
            print(f"{times[question]:5.1f} s {question}", file=sys.stderr, flush=True)
    return times


def publish():
    times = study(SEED)
    slow = [question for question, seconds in times.items() if seconds == math.inf]
    share = 1 - len(slow) / len(times)
    pages.target("questions with no length decided in 5 s", f"{share:.1%}", "98%", share >= 0.98)
    pages.write("performance.md", "endless", (
        f"Of {len(times)} different questions from seed {SEED}, {len(times) - len(slow)} ({share:.1%}) are decided within {PATIENCE} s. "
        f"The median takes {sorted(times.values())[len(times) // 2]:.2f} s." + (f" These are not:\n\n{listed(slow)}" if slow else "")))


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


def digit_sets():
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
    pages.write("results.md", "digit-sets", pages.table(["n", "Sets that suffice", "Minimal", "The smallest of those", "Digits of the longest least example"], rows))


if __name__ == "__main__":
    study(*map(int, sys.argv[1:]))
