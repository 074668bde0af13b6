"""The tool against its rivals: the same question, the same answer, and the time each takes."""

import os
import re
from dataclasses import dataclass
from typing import Callable, Optional

import pages
from measure import BUILT, Command, agree, cpsat, medians, rival, run, tool

SOLVER_LIMIT = 60
A084687 = "list --by product --at-least 1 --without 0 --where 'forall(j in 0..L-2)(q[j] >= q[j+1])'"


@dataclass
class Race:
    label: str
    ours: Command
    name: str
    theirs: Command
    wanted: Optional[float] = None  # the least ratio of the rival's time to ours
    ours_read: Callable = str
    theirs_read: Callable = str


def pandigital(verb, n, b):
    return tool(f"{verb} -b {b} -n {n} --pandigital --format plain")


def backtracking(verb, n, b, wanted=None):
    return Race(f"{verb}, n={n}, b={b}", pandigital(verb, n, b), "C backtracking", rival(f"backtrack {verb} {b} {n}"), wanted)


def halves(n, b):
    return Race(f"count, n={n}, b={b}", pandigital("count", n, b), "C++ halves", rival(f"halves {b} {n}"))


def subsets(n, b, wanted=None):
    return Race(f"count, n={n}, b={b}", pandigital("count", n, b), "C++ subsets", rival(f"subsets {b} {n}"), wanted)


def sorted_arrays(n, length, wanted=None):
    question = f"count -n {n} --length {length}"
    return Race(f"`{question}`", tool(f"{question} --format plain"), "C++ sorted arrays", rival(f"sorted {n} {length}"), wanted)


def circuits(length):
    question = f"count -n 2 --length {length}"
    return Race(f"`{question}`", tool(f"{question} --format plain"), "C++ circuits", rival(f"circuits {length}"),
                ours_read=str.strip, theirs_read=lambda out: out.split()[-2])


def ascending(terms):
    return Race(f"A084687, {terms} terms", tool(f"{A084687} --limit {terms} --format plain"), "C ascending", rival(f"ascending {terms}"), 1 / 5,
                ours_read=lambda out: [line.split()[0] for line in out.splitlines()], theirs_read=str.split)


def conditions(question, arguments, wanted=None):
    return Race(f"`count {question}`", tool(f"count {question} --format plain"), "C++ halves", rival(f"conditions {arguments}"), wanted)


def scan(last):
    ours = tool(f"smallest -n 2 -b 3..{last} --format bfile")
    return Race(f"smallest, n=2, b=3..{last}", ours, "C scan", rival(f"scan 2 3 {last}"), ours_read=lambda out: out.split("\n", 1)[1])


def solvers(verb, n, b, wanted=None, engine=None):
    """Gecode is timed on a model that is already compiled, with all cores."""
    model = BUILT / f"pandigital-{b}-{n}.fzn"
    run(Command(f"minizinc -c --solver gecode --no-output-ozn -D 'b={b};n={n}' benchmarks/rivals/pandigital.mzn --fzn {model}"))
    gecode = Command(f"fzn-gecode -a -p {len(os.sched_getaffinity(0))} {model}", limit=SOLVER_LIMIT)

    def read_gecode(out):
        rows = re.findall(r"^q = .*\[(.*)\]", out, re.M)
        values = sorted(sum(int(digit) * b**j for j, digit in enumerate(row.split(","))) for row in rows)
        return values if verb == "list" else [len(values)]

    def read_ours(out):
        return [int(line.split()[-1].split("_")[0], b if verb == "list" else 10) for line in out.splitlines()]

    label, ours = f"{verb}, n={n}, b={b}", pandigital(verb, n, b)
    if engine:
        label, ours = f"{label}, `--engine {engine}`", tool(f"{verb} -b {b} -n {n} --pandigital --format plain --engine {engine}")
    return [
        Race(label, ours, "Gecode", gecode, wanted, read_ours, read_gecode),
        Race(label, ours, "CP-SAT", cpsat(f"Pandigital {verb} {b} {n}", SOLVER_LIMIT), wanted, read_ours,
             lambda out: list(map(int, out.split()))),
    ]


def open_digits(b, n, length, least=False):
    """Our model against Gecode's: all the solutions on all cores, or the least, which only one thread is sure to find first."""
    model = BUILT / f"open-{b}-{n}-{length}.fzn"
    run(Command(f"minizinc -c --solver gecode --no-output-ozn -D 'b={b};n={n};L={length}' benchmarks/rivals/open.mzn --fzn {model}"))
    gecode = Command(f"fzn-gecode {'' if least else f'-a -p {len(os.sched_getaffinity(0))}'} {model}", limit=SOLVER_LIMIT)

    def read_gecode(out):
        rows = re.findall(r"^q = .*\[(.*)\]", out, re.M)
        return sum(int(digit) * b**j for j, digit in enumerate(rows[0].split(","))) if least else len(rows)

    question = f"smallest -b {b} -n {n} --length {length}" if least else f"count -b {b} -n {n} --length {length} --engine sigma"
    return Race(f"`{question}`", tool(f"{question} --format plain"), "Gecode", gecode, None,
                lambda out: int(out.split()[-1].split("_")[0], b if least else 10), read_gecode)


def check(race, ours, theirs):
    agree(f"{race.label} by {race.name}", race.ours_read(ours.out), race.theirs_read(theirs.out))


def tiny():
    races = [
        backtracking("count", 3, 10), backtracking("list", 5, 12), halves(7, 12), halves(4, 9),
        subsets(7, 12), sorted_arrays(2, 12), sorted_arrays(7, 9), ascending(60),
        conditions("-n 3 --to 31415926535 --divisible-by 7", "3 7 to 31415926535"),
        scan(20), *solvers("count", 3, 8), *solvers("list", 5, 8), open_digits(10, 3, 6), open_digits(12, 5, 7, least=True),
    ]
    for race in races:
        check(race, run(race.ours), run(race.theirs))
        print(f"{race.label}: agrees with {race.name}")


def times(ratio):
    return f"{ratio:.1f}× faster" if ratio >= 1 else f"{1 / ratio:.1f}× the time"


def publish():
    first_example = tool("classes -b 6 -n 2 --digits 43512 --empty")
    races = [
        subsets(3, 14), backtracking("count", 3, 14, 15), subsets(9, 14), subsets(7, 16), halves(7, 16),
        subsets(13, 16, 1), subsets(15, 16), subsets(15, 17, 2), subsets(17, 18, 2),
        backtracking("list", 5, 14, 2), backtracking("list", 2, 12, 1), ascending(1950),
        subsets(5, 12), *solvers("count", 5, 12, 8), backtracking("list", 5, 12), *solvers("list", 5, 12, 8),
        *(solvers("count", 5, 12, wanted, engine)[0] for engine, wanted in (("sigma", 2), ("positions", 4), ("classes", 1), ("descent", 1))),
        open_digits(10, 3, 9), open_digits(10, 7, 20, least=True),
        sorted_arrays(7, 16), sorted_arrays(9, 20, 2), sorted_arrays(3, 22, 2), sorted_arrays(2, 24), circuits(24), scan(44),
        conditions("-n 7 --to 123456789012345", "7 1 to 123456789012345", 2), conditions("-n 3 --length 14 --divisible-by 11", "3 11 14", 2),
        Race("the paper's base-6 classes", first_example, "java -version", Command("java -version"), 1 / 10,
             ours_read=lambda out: "16 members in 3 classes" in out, theirs_read=lambda out: True),
    ]
    rows = []
    for race in races:
        ours, theirs = medians([race.ours, race.theirs])
        if theirs.finished:
            check(race, ours, theirs)
        ratio, over = theirs.seconds / ours.seconds, "" if theirs.finished else "over "
        if race.wanted:
            pages.target(f"{race.label} against {race.name}", over + times(ratio), times(race.wanted), ratio >= race.wanted)
        their_memory = f", {theirs.megabytes:.0f} MB" if theirs.finished else ""
        rows.append([race.label, f"{ours.seconds:.2f} s, {ours.megabytes:.0f} MB", race.name,
                     f"{over}{theirs.seconds:.2f} s{their_memory}", over + times(ratio)])
    pages.write("performance.md", "races", pages.table(["Question", "Permutiple", "Rival", "Its time", "Ours is"], rows))
