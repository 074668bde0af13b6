"""How many terms the single-circuit cut would leave where n only shares a factor with b."""

import json
from collections import Counter
from math import gcd

import pages
from measure import run, tool


def term(named):
    """A column runs from its carry in, by its product digit, to a middle vertex, and on by its multiplicand digit.

    With g = gcd(n, b), the middle is the column's number modulo lcm(n, b), divided by g.
    Classes with the same arcs are one term.
    """
    b, n, digits = named["base"], named["multiplier"], named["reference"][::-1]
    g, arcs = gcd(n, b), Counter()
    for p, q in zip(digits, (digits[j] for j in named["beta"])):
        column = n * q + (p - n * q) % b
        arcs["p", p, column % (n * b // g) // g] += 1
        arcs["q", q, column % (n * b // g) // g] += 1
    return frozenset(arcs.items())


def publish():
    rows = []
    for question in ("-n 5 --length 9", "-n 4 --length 9", "-n 8 --length 9", "-b 12 -n 8 --pandigital", "-b 12 -n 10 --pandigital"):
        classes = [json.loads(line) for line in run(tool(f"classes {question} --sizes --format jsonl")).out.splitlines()]
        rows.append([f"`{question}`", gcd(classes[0]["base"], classes[0]["multiplier"]), len(classes), len(set(map(term, classes)))])
    pages.write("mathematics.md", "cut", pages.table(["Question", "g", "Classes", "Terms"], rows))
