"""The results in docs/results.md. Each is computed by the tool, and again by a separate program."""

import json
from pathlib import Path

import pages
from measure import agree, cpsat, rival, run, tool


def answers(result):
    return [json.loads(line) for line in result.out.splitlines()]


def pandigital():
    result = run(tool("count -b 3..16 --pandigital --format jsonl"))
    counts = {(answer["base"], answer["multiplier"]): answer["count"] for answer in answers(result)}
    for (b, n), count in counts.items():
        agree(f"n={n}, b={b}", count, run(rival(f"halves {b} {n}")).out.strip())
    tables = [
        pages.table(["n", *(f"b={b}" for b in bases)], [[n, *(counts.get((b, n), "") for b in bases)] for n in range(2, bases[-1])])
        for bases in (range(3, 11), range(11, 17))
    ]
    pages.write("results.md", "pandigital", f"It takes {result.seconds:.0f} s.\n\n" + "\n\n".join(tables))


def least(n, last):
    """The b-file of the least examples, once the joined cycles have given the same."""
    result = run(tool(f"smallest -n {n} -b {n + 1}..{last} --format bfile"))
    again = []
    for line in run(rival(f"cycles {n} {n + 1} {last}")).out.splitlines():
        b, *digits = map(int, line.split())
        again.append(f"{b} {sum(digit * b**j for j, digit in enumerate(reversed(digits)))}")
    agree(f"the least examples for n={n}", result.out.splitlines(), again)
    return result


def smallest():
    rows = []
    Path("docs/data").mkdir(exist_ok=True)
    for n in range(2, 11):
        last, name = 1000 if n == 2 else 200, f"b{23092 + n:06}.txt"
        result = least(n, last)
        Path("docs/data", name).write_text(result.out)
        rows.append([f"A{name[1:7]}", f"`smallest -n {n} -b {n + 1}..{last} --format bfile`", f"{result.seconds:.1f} s", f"[{name}](data/{name})"])
    pages.write("results.md", "smallest", pages.table(["Sequence", "Command", "Time", "Terms"], rows))


def least_joint(k):
    result = run(tool(f"smallest -n 2..9 --exactly {k} --format bfile", heap="4g"))
    value = result.out.split()[1]
    working = [n for n in range(2, 10) if sorted(str(n * int(value))) == sorted(value)]
    agree(f"the number of multipliers of {value}", len(working), k)
    agree(f"the least with {k} multipliers", value, run(cpsat(f"LeastJoint {k} {value}")).out.strip())
    return [f"A373407({k + 1})", f"`smallest -n 2..9 --exactly {k}`", value, ", ".join(map(str, working)), f"{result.seconds:.1f} s"]


def joint():
    pages.write("results.md", "joint", pages.table(["Term", "Command", "Least k", "Multipliers", "Time"], [least_joint(k) for k in (6, 7, 8)]))


def tiny():
    least(3, 40)
    least_joint(2)
    print("the least examples agree with the joined cycles and with CP-SAT")
