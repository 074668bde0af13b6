"""Works a printed proof of "none of any length" by hand's rules. It reads only the text, and knows nothing of the tool.

    ./permutiple explain -n 2 --without 1 | python3 benchmarks/referee.py

It takes one whole multiplier in base 10 under --without, and proofs that weigh or count columns and follow carries.
"""

import re
import sys


class Refused(Exception):
    """The text is no proof."""


def require(holds, fault):
    if not holds:
        raise Refused(fault)


def table(step):
    """The rows of a step's table: the column, what it receives, what it passes on, and perhaps its weight."""
    rows = re.findall(r"^ +(\d+)→(\d+) +\d+ × \d+ \+ \d+ = \d+ +(\d+) +(\d+)(?: +(-?\d+))? *$", step, re.M)
    return {(int(p), int(q), int(out), int(into)): weight for q, p, into, out, weight in rows}


def reached(starts, arcs):
    found = set(starts)
    while more := {target for source, target in arcs if source in found} - found:
        found |= more
    return found


def usable(columns):
    """The columns that lie between a first column and a units column."""
    firsts = {column for column in columns if column[1] > 0 and column[2] == 0}
    from_left = reached({into for *_, into in firsts}, [(out, into) for *_, out, into in columns])
    from_right = reached({0}, [(into, out) for *_, out, into in columns])
    return {column for column in columns if (column in firsts or column[2] in from_left) and column[3] in from_right}


def weigh(step, columns):
    w, h = ({int(at): int(weight) for at, weight in re.findall(letter + r"\((\d+)\) = (-?\d+)", step)} for letter in "wh")
    weights = {(p, q, out, into): w.get(q, 0) - w.get(p, 0) + h.get(out, 0) - h.get(into, 0) for p, q, out, into in columns}
    require(table(step) == {column: str(weight) for column, weight in weights.items()}, "a table of weights is wrong")
    require(min(weights.values()) >= 0, "a column weighs less than 0")
    return {column for column in columns if weights[column] == 0}


def numbers(text):
    return set(map(int, re.findall(r"\d+", text)))


def points(step):
    """The points that a step by counting gives to a column."""
    if found := re.match(r"Count the ([^.]*)\. The (\w+) has|No column that is left has ([^.]*) in the (\w+)", step):
        digits, sign = numbers(found[1] or found[3]), 1 if (found[2] or found[4]) == "product" else -1
        return lambda p, q, out, into: sign * ((q in digits) - (p in digits))
    gains = step.split(". Take one away")[0]
    terms = [numbers(found[1]) if (found := re.search(words + r" ((?:\d|, (?!and)| or )+)", gains)) else set()
             for words in ("in the number is", "in the product is", "passes on", "receives")]
    return lambda p, q, out, into: (((q in terms[0]) - (p in terms[0])) - ((q in terms[1]) - (p in terms[1]))
                                    + ((out in terms[2]) - (into in terms[2])) - ((out in terms[3]) - (into in terms[3])))


def count(step, columns):
    score = points(step)
    require(all(score(*column) >= 0 for column in columns), "a column has less than 0 points")
    named = set(re.findall(r"(\d+)→(\d+)", step.split("That rules out")[1].splitlines()[0]))
    require(named == {(str(column[1]), str(column[0])) for column in columns if score(*column) > 0}, "the wrong columns are ruled out")
    return {column for column in columns if score(*column) == 0}


def work(text):
    """The number of steps of a proof that holds."""
    n, barred = re.search(r"multiplying by (\d+) just rearranges the digits\? The number must have no ([^.]*)\.", text).groups()
    n, barred = int(n), numbers(barred)
    columns = {((n * q + c) % 10, q, (n * q + c) // 10, c) for q in range(10) for c in range(n)}
    columns = {column for column in columns if not barred & set(column[:2])}
    *steps, _ = re.split(r"^ +\d+\. ", text.replace("−", "-"), flags=re.M)[1:]
    for step in steps:
        if step.startswith("Give each digit a weight"):
            columns = weigh(step, columns)
        elif "That rules out" in step:
            columns = count(step, columns)
        elif not step.startswith(("If the number starts with", "Whichever allowed digit")):
            require(usable(columns) <= set(table(step)) <= columns, "a column is dropped that could occur")
            columns = set(table(step))
    require("no solution" in text and not usable(columns), "columns are left that make a multiplication")
    return len(steps) + 1


if __name__ == "__main__":
    print(f"The {work(sys.stdin.read())} steps hold.")
