"""Seeded everyday questions over every verb and option, to find those that get no answer in seconds."""

import math
import random
import shlex
import sys

import pages
from measure import run, tool

SEED = 2026
QUESTIONS = 300
PATIENCE = 5
LETTERS = "0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZ"
ENGINES = "sigma positions classes descent merge join automaton backtrack circuit multiples".split()
EXPRESSIONS = [
    "q[0] != 0", "q[0] != 0 and p[0] != 0", "q[-1] < q[0]", "p[0] = q[-1]", "sum(c) <= L", "count(q, 1) = 2", "max(q) < b - 1",
    "uses(0, 0) = 0", "forall(j in 0..L-1)(q[j] != p[j])", "exists(j in 0..L-2)(q[j] = q[j+1])", "sum(q) mod 2 = 0",
]


class Draw:
    """One question. Most are in base 10, as most that people ask are."""

    def __init__(self, source, last_base=36):
        self.random = source
        self.base = 10 if self.chance(0.6) else source.randint(3, last_base)
        self.n = source.randint(2, min(self.base - 1, source.choice((5, 9, 35))))

    def chance(self, share):
        return self.random.random() < share

    def numeral(self, length):
        return self.random.choice(LETTERS[1:self.base]) + "".join(self.random.choices(LETTERS[:self.base], k=length - 1))

    def decimal_digits(self, least, most):
        """A length whose numerals are about as large as decimal ones of so many digits."""
        return max(3, int(self.random.randint(least, most) / math.log10(self.base)))

    def given(self, length):
        """Digits that pass the digit-sum test, as those that fail it are answered at once."""
        while True:
            digits = self.numeral(length)
            if (self.n - 1) * sum(int(digit, 36) for digit in digits) % (self.base - 1) == 0:
                return f"--digits {digits}"

    def multipliers(self):
        kind = self.random.random()
        if kind < 0.08:
            return "-n " + self.random.choice(("3/2", "4/3", "1/2", "5/2"))
        if kind < 0.12:
            return f"-n {self.base + self.random.randint(1, 9)} --any-multiplier --leading-zeros"
        if kind < 0.2 and self.base > 4:
            return f"-n 2..{min(self.base - 1, self.random.randint(3, 4))} " + self.random.choice(("--at-least 1", "--at-least 2", "--together", "--exactly 1"))
        return f"-n {self.n}"

    def conditions(self, length):
        pick, end = self.random.choice, self.numeral(self.random.randint(1, 3))
        kinds = [
            f"--divisible-by {pick((3, 4, 7, 11, 13))}", f"--without {pick((0, self.base - 1, self.random.randrange(self.base)))}",
            f"--pattern '{pick(('*' + end, end + '*', '*' + end + '*'))}'", f"--from {self.numeral(length)}", "--by product",
            f"--sigma {pick(('reverse', 'cyclic', 'last-to-front', 'psi^2'))}", f"--where {shlex.quote(pick(EXPRESSIONS))}",
            "--leading-zeros", *(["--distinct"] if length <= self.base else []),
        ]
        return " ".join(self.random.sample(kinds, pick((0, 0, 1, 1, 1, 2))))

    def question(self):
        verb = self.random.choices(("count", "smallest", "find", "list --limit 20", "classes", "other"), (30, 20, 20, 18, 7, 5))[0]
        if verb == "other":
            return self.random.choice((
                f"check {self.numeral(200)} -b {self.base}", "derive 1025748", f"graph -b {self.base} -n {self.n} --format dot",
                f"export -b {self.base} -n {self.n} --length 12 {self.conditions(12)}", "compare -n 4 --digits 87912", "run models/euler-52.toml",
                f"count --any-multiplier --leading-zeros --by product --length {self.random.randint(3, 7)}"))
        if verb == "classes":
            length = self.decimal_digits(5, 10)
            size = self.given(length) if self.chance(0.6) else f"--length {length}"
            return f"classes {self.random.choice(('--summary', '--sizes'))} -b {self.base} -n {self.n} {size} {self.conditions(length)}"
        if verb == "count":
            length = self.decimal_digits(6, 16)
            size = self.random.choice((f"--length {length}", f"--length {length}", f"--to {LETTERS[self.base - 1]}{self.numeral(length - 1)}", self.given(length)))
        else:
            length = self.random.randint(6, self.random.choice((20, 60)))
            size = f"--length {length}"
            if self.chance(0.3):
                length = self.random.randint(8, self.random.choice((30, 200)))
                size = self.given(length)
            elif self.chance(0.08):
                length, size = self.base, "--pandigital"
        words = f"{verb} -b {self.base} {self.multipliers()} {size} {self.conditions(length)}"
        return words.replace(" --leading-zeros", "", words.count(" --leading-zeros") - 1 if "--leading-zeros" in words else 0).strip()


def questions(seed, count=QUESTIONS):
    source = random.Random(seed)
    return [Draw(source).question() for _ in range(count)]


def timed(question, limit):
    """The seconds to an answer, or None. A refusal is no answer."""
    command = tool(question, codes=(0, 1, 2, 3))
    command.limit = limit
    result = run(command, keep=False)
    return result.seconds if result.finished and result.code < 2 else None


def rival_engine(question, seconds):
    """An engine for which auto took more than three times as long, and a second. No process ends within 0.15 s."""
    limit = (seconds - 1) / 3
    if limit < 0.15 or question.split()[0] not in ("count", "smallest", "find", "list", "classes"):
        return None
    return next((engine for engine in ENGINES if timed(f"{question} --engine {engine}", limit)), None)


def study(seed, count=QUESTIONS):
    slow, beaten, times = [], [], []
    for question in questions(seed, count):
        seconds = timed(question, PATIENCE)
        engine = rival_engine(question, seconds or PATIENCE)
        times.append(seconds or math.inf)
        slow += [] if seconds else [question]
        beaten += [f"{question}  # {engine}"] if engine else []
        if engine or not seconds:
            print(f"{seconds or math.inf:5.1f} s {engine or '':10} {question}", file=sys.stderr, flush=True)
    return slow, beaten, sorted(times)


def listed(lines):
    return "\n".join("    " + (line if len(line) < 150 else line[:80] + "…" + line[-60:]) for line in lines)


def publish():
    slow, beaten, times = study(SEED)
    share = 1 - len(slow) / QUESTIONS
    pages.target("everyday questions answered in 5 s", f"{share:.1%}", "98%", share >= 0.98)
    pages.target("everyday questions where auto takes over three times the best engine and a second", len(beaten), 0, not beaten)
    pages.write("performance.md", "everyday", (
        f"Of {QUESTIONS} questions from seed {SEED}, {QUESTIONS - len(slow)} ({share:.1%}) are answered within {PATIENCE} s. "
        f"The median takes {times[QUESTIONS // 2]:.2f} s." + (f" These are not:\n\n{listed(slow)}" if slow else "")
        + f"\n\nOn {len(beaten)} of them `auto` is known to take more than three times the best engine's time and a second"
        + (f":\n\n{listed(beaten)}" if beaten else ".")))


if __name__ == "__main__":
    study(*map(int, sys.argv[1:]))
