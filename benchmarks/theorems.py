"""What holds in every base or at every length: the families and the identities, each checked by separate code."""

import json
import math
from fractions import Fraction
from itertools import groupby
from pathlib import Path

import pages
from measure import agree, medians, rival, run, tool

LONGEST = {2: 8, **dict.fromkeys(range(3, 10), 4)}


def answer(question):
    return json.loads(run(tool(f"{question} --format json")).out)


def covered(classes, period, known):
    """One byte for each residue modulo the period: whether it is known, or lies in one of some classes."""
    marks = bytearray(known)
    for modulus, residue in classes:
        marks[residue::modulus] = b"\1" * (period // modulus)
    return marks


def runs(numbers):
    """Ascending numbers, with four or more in a row as "2 to 9"."""
    rows = [[number for _, number in row] for _, row in groupby(enumerate(numbers), lambda pair: pair[1] - pair[0])]
    return ", ".join(f"{row[0]} to {row[-1]}" if len(row) > 3 else ", ".join(map(str, row)) for row in rows)


def residues(classes):
    return "; ".join(f"{runs(residue for _, residue in own)} mod {modulus}" for modulus, own in groupby(sorted(classes), lambda pair: pair[0]))


def checked_summary(n, longest):
    """The tool's summary, held to families.cpp at each length: the number, the bases and their share."""
    summary = answer(f"families -n {n} --length 2..{longest} --summary")
    period = math.lcm(*(n**k - 1 for k in range(1, longest + 1)))
    known = bytearray(period)
    for row in summary["answers"]:
        what = f"n={n}, {row['length']} digits"
        count, *lines = run(rival(f"families {n} {row['length']}")).out.splitlines()
        now = covered([tuple(map(int, line.split())) for line in lines], period, known)
        agree(what, row["count"], count)
        agree(what, covered(row["tests"], period, known), now)
        agree(what, Fraction(row["share"]), Fraction(now.count(1) - known.count(1), period))
        known = now
    agree(f"the bases left for n={n}", Fraction(summary["left"][0]["share"]), Fraction(known.count(0), period))
    return summary


def exceptions(row):
    return "".join(f"; {words} {', '.join(map(str, row[field]))}" for words, field in (("but not", "except"), ("also", "also")) if row[field])


def families():
    summaries = {n: checked_summary(n, longest) for n, longest in LONGEST.items()}
    left = {n: summary["left"][0]["share"] for n, summary in summaries.items()}
    pages.write("data/results.md", "least-double", pages.table(["Digits", "Families", "Share of the bases", "b"], [
        [row["length"], f"{int(row['count']):,}", row["share"], residues(row["tests"]) + exceptions(row)] for row in summaries[2]["answers"]])
        + f"\n\nThat leaves {left[2]} of the bases.")
    pages.write("data/results.md", "families", pages.table(["n", "Families of 2, 3 and 4 digits", "Share of the bases that need more"], [
        [n, "; ".join(f"{int(row['count']):,}" for row in summaries[n]["answers"]), left[n]] for n in range(3, 10)]))
    Path("docs/data/least-lengths.txt").write_text("# multiplier, digits: the bases. A base's least example has the digits of the first line that holds it.\n" + "".join(
        f"{n} {row['length']}: {residues(row['tests'])}{exceptions(row)}\n" for n, summary in summaries.items() for row in summary["answers"]))


def identities():
    """Each identity is also tried on every permutiple of up to six digits, found from the definition."""
    rows = []
    for n in range(2, 10):
        found = answer(f"identities -n {n}")["identities"]
        examples = [str(k) for k in range(1, 10**6 // n + 1) if sorted(str(k)) == sorted(str(n * k))]
        for identity in found:
            totals = {sum(identity["coefficients"][int(digit)] for digit in example) for example in examples}
            agree(identity["text"], {total % identity["modulus"] if identity["modulus"] else total for total in totals}, {0})
        rows.append([n, "; ".join(identity["text"] for identity in found)])
    pages.write("data/results.md", "identities", pages.table(["n", "Every permutiple obeys"], rows))


def speed():
    questions = [
        ("families -n 2 --length 7 --format plain", 3), ("families -n 2 --length 8 --summary", 10), ("families -n 9 --length 5 --summary", 10),
        ("families -n 2 --length 8 -b 1000000000 --format plain", 1), ("identities -b 36 -n 7", 2), ("identities -b 36 -n 35", 2),
        ("explain 'ABCDE x 4 = EDCBA'", 1), ("explain '7 x FRYHAM = 6 x HAMFRY'", 1), ("explain -n 7 --length 12 --limit 5000", None),
    ]
    rows = []
    for question, wanted in questions:
        [result] = medians([tool(question, heap="256m" if "explain" in question else "512m")], rounds=3)
        if wanted:
            pages.target(question, f"{result.seconds:.2f} s", f"{wanted} s", result.seconds <= wanted)
        rows.append([f"`{question.replace(' --format plain', '')}`", f"{result.seconds:.2f} s", f"{result.megabytes:.0f} MB"])
    pages.write("data/timings.md", "theorems", pages.table(["Command", "Time", "Memory"], rows))


def publish():
    families()
    identities()
    speed()
