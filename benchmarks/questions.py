"""Draws questions from a seed: everyday ones, those with no length, and each with one thing changed."""

import math
import random
import re
import shlex

LETTERS = "0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZ"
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


TURNED = {"smallest": "largest", "find": "smallest", "list --limit 20": "find", "count": "find"}
SPELLINGS = [
    (r"--without (\d+)", r"--where 'count(q, \1) = 0'"),
    (r"--divisible-by (\d+)", r"--where 'value(q) mod \1 = 0'"),
    (r"--pattern '\*(\d)'", r"--where 'q[0] = \1'"),
    (r"--sigma reverse", "--where 'forall(j in 0..L-1)(p[j] = q[L-1-j])'"),
    (r"--pandigital", "--distinct --length {base}"),
    (r"q\[0\] != 0'", "q[0] > 0'"),
    (r"max\(q\) < b - 1", "count(q, b - 1) = 0"),
    (r"uses\(0, 0\) = 0", "forall(j in 0..L-1)(p[j] + q[j] > 0)"),
]
OPTIONS = ["--primitive", "--leading-zeros", "--by product", "--without 0", "--divisible-by 2", "--divisible-by 7", "--where 'q[0] != 0'"]


def tenfold(option, question):
    return re.sub(rf"(?<={option} )\d+", lambda number: number[0] + "0", question)


def changes(question, source):
    """Each way to change one thing that applies, by its name."""
    verb = next((verb for verb in TURNED if question.startswith(verb + " ")), None)
    base = re.search(r"-b (\d+)", question)
    if not verb or not base:
        return {}
    n = source.choice((2, 3, 10, 100))
    spelt = (re.sub(old, new.replace("{base}", base[1]), question) for old, new in SPELLINGS)
    changed = {
        "an option added": f"{question} {source.choice([option for option in OPTIONS if option.split()[0] not in question])}",
        "the verb turned round": question.replace(verb, TURNED[verb], 1),
        "a fraction": re.sub(r"-n \d+ (?!--any)", f"-n {n + 1}/{n} ", question),
        "another spelling": next((other for other in spelt if other != question), question),
        # Letters stand for digits only to base 36.
        "ten times the base": question if re.search("--(digits|pattern|from|to) ", question) else tenfold("-b", question),
        "ten times the length": tenfold("--length", question),
    }
    return {name: other for name, other in changed.items() if other != question}


def everyday(seed, count):
    source = random.Random(seed)
    return [Draw(source).question() for _ in range(count)]


def endless(seed, count):
    source = random.Random(seed)
    return list(dict.fromkeys(OpenDraw(source).question() for _ in range(count)))


def neighbours(seed, count):
    source = random.Random(seed)
    changed = filter(None, (changes(question, source) for question in everyday(seed, count)))
    return [ways[source.choice(sorted(ways))] for ways in changed]
