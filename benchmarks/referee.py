"""Works a printed proof of "none of any length" by hand's rules. It reads only the text, and knows nothing of the tool.

    ./permutiple explain -n 2 --without 1 | python3 benchmarks/referee.py

It takes one whole multiplier under --without, and proofs that weigh columns and follow carries.
"""

import re
import sys


class Refused(Exception):
    """The text is no proof."""


def require(holds, fault):
    if not holds:
        raise Refused(fault)


def table(step):
    """The rows of a step's table: the column, what it passes on, what it receives, and perhaps its weight."""
    rows = re.findall(r"^ +\((\d+),(\d+)\) +\d+ × \d+ \+ \d+ = \d+ +(\d+) +(\d+)(?: +(-?\d+))? *$", step, re.M)
    return {(int(p), int(q), int(out), int(into)): weight for p, q, out, into, weight in rows}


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


def work(text):
    """The number of steps of a proof that holds."""
    base, n, barred = re.search(r"Base (\d+), multiplier (\d+), without ([\d,]+); leading zeros barred", text).groups()
    base, n, barred = int(base), int(n), set(map(int, barred.split(",")))
    columns = {((n * q + c) % base, q, (n * q + c) // base, c) for q in range(base) for c in range(n)}
    columns = {column for column in columns if not barred & set(column[:2])}
    *steps, last = re.split(r"^ +\d+\. ", text.replace("−", "-"), flags=re.M)[1:]
    for step in steps:
        if step.startswith("Give each digit a weight"):
            columns = weigh(step, columns)
        else:
            require(usable(columns) <= set(table(step)) <= columns, "a column is dropped that could occur")
            columns = set(table(step))
    require("no such number" in last and not usable(columns), "columns are left that make a multiplication")
    return len(steps) + 1


if __name__ == "__main__":
    print(f"The {work(sys.stdin.read())} steps hold.")
