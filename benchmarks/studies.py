"""The tool against the clock, and against itself."""

import json
import os
import random
import re
import statistics

import pages
from measure import BUILT, agree, medians, run, tool
from pages import duration
from races import A084687
from records import DIVISIBLE

PLAIN = "count -n 7 --length 16"
CHOCO_LIMIT = 10
NONES = [
    "-n 2 --pattern '5*'", "-n 9 --without 0", "-n 2 --without 1", "-n 4 --without 1,2", "-n 2 --where 'sum(q) mod 9 != 0'",
    "-n 2,4,8 --at-least 1 --where 'sum(q) mod 3 != 0'", "-n 2 --where 'sum(q) = 10'", "-n 2..6 --together --without 0 --where 'q[0] mod 2 = 0'",
    "-n 2 --where 'p[0] = q[-1] and p[-1] = q[0] and forall(j in 1..L-2)(p[j] = q[j])'", "-n 4 --sigma reverse --where 'q[0] != 8 or q[1] != 7'",
    "-n 3 --without 0,3,8,9 --pattern '*55*' --divisible-by 15", "-n 6 --without 0,4,6,8,9 --length 1004",
]


def class_question(name, b, n, product, multiplicand, length, code):
    """Repeats some columns up to a length, shuffles them, and states them as --digits and --beta."""
    columns = list(zip(product, multiplicand)) * (length // len(product))
    random.Random(length).shuffle(columns)
    places = {}
    for j, (p, _) in enumerate(columns):
        places.setdefault(p, []).append(j)
    digits, beta = BUILT / f"{name}-{length}.digits", BUILT / f"{name}-{length}.beta"
    digits.write_text(str([p for p, _ in reversed(columns)]))
    beta.write_text(str([places[q].pop() for _, q in columns]))
    return tool(f"find -b {b} -n {n} --digits @{digits} --beta @{beta} --format plain", codes=(code,))


def classes_of(length):
    """A class with members, of a thousand distinct columns, and the paper's empty β₄."""
    example = json.loads(run(tool("find -b 1000 -n 2 --pandigital --format json")).out)["example"]
    return [
        class_question("full", 1000, 2, example["product"], example["multiplicand"], length, 0),
        class_question("empty", 6, 2, [2, 1, 5, 3, 4], [1, 3, 5, 4, 2], length, 1),
    ]


def beta():
    rows = [[f"{length:,}", *(f"{result.seconds:.2f} s" for result in medians(classes_of(length)))]
            for length in (1_000, 2_000, 10_000, 25_000, 50_000, 100_000)]
    pages.write("data/timings.md", "beta", pages.table(["Digits", "With members, base 1000", "Empty, base 6"], rows))


def deadlines():
    """Each question with the seconds that it should take, if there is a target."""
    draw = random.Random(70)
    digits = next(d for d in iter(lambda: "".join(draw.choices("0123456789", k=70)), None) if sum(map(int, d)) % 9 == 0)
    (BUILT / "random70").write_text(digits)
    (BUILT / "cyclic600").write_text("142857" * 100)
    questions = [
        ("count -b 30 -n 2 --pandigital", 1), ("count -b 35 -n 6 --pandigital", 1),
        ("count -b 100 -n 2 --pandigital", 1), ("count -b 36 -n 6 --pandigital", 1),
        ("count -n 2 --length 40 --leading-zeros", None), ("count -n 2 --length 100", 2), ("count -n 5 --length 100", 2),
        ("count -b 4 -n 3 --length 100", 2), ("count -n 2 --length 20 --divisible-by 7", 30), ("count -n 2 --to 314159265358979323", None),
        ("count --sigma reverse --length 1000", 2), (f"{DIVISIBLE} 1..20", 10),
        ("count -n 2 --length 30 --where 'sum(q) = 135'", 5), (PLAIN, None), (f"{PLAIN} --where 'q[0] != 0 and p[0] != 0'", "twice"),
        ("smallest -n 3 --length 40 --where 'forall(j in 0..L-1)(q[j] != p[j])'", 5),
        ("smallest -n 2 -b 3..1000", 10), ("smallest -n 3..10 -b 4..200", 120), ("smallest -b 3..100", 60),
        ("smallest -n 2 --sigma last-to-front -b 3..100", 20), ("smallest -n 5 --sigma psi^-2", 1),
        ("smallest -n 3 --pattern '*777' --length 13", 2), ("smallest -n 3 --pattern '*777' --length 23", 2),
        ("smallest -b 36 -n 7 --pandigital", 10), ("find -b 100 -n 99 --pandigital", 10),
        (f"find -n 5 --digits @{BUILT}/random70", 1), (f"list -n 3 --limit 20 --digits @{BUILT}/cyclic600", 1),
        ("count -n 9 --length 24", 180), (f"{A084687} --limit 1950", 5), ("smallest -b 3..1000 --by product --at-least 1", 180),
        ("count -b 16 -n 16 --any-multiplier --leading-zeros --length 4 --engine classes", None),
        ("smallest -n 3 --length 20", None), ("largest -n 3 --length 20", None), ("largest -b 36 -n 7 --pandigital", None),
        ("count -b 100 -n 99 --length 10000 --estimate", 1),
        *((f"find {question}", 1) for question in NONES),
        ("smallest -n 6,7 --together --without 3,6,8", 3), ("smallest -n 8/7 --without 0,1,3,4,5,7", 3),
        ("smallest -n 7,8 --together --without 3,8", 20), ("find -n 2..9 --together --by product", 20),
    ]
    rows, seconds = [], {}
    for question, limit in questions:
        [result] = medians([tool(question, codes=(0, 1))])
        seconds[question] = result.seconds
        limit = round(2 * seconds[PLAIN], 2) if limit == "twice" else limit
        if limit:
            pages.target(question, f"{result.seconds:.2f} s", f"{limit} s", result.seconds <= limit)
        rows.append([f"`{question.replace(f'{BUILT}/', '')}`", engine_of(result), f"{result.seconds:.2f} s", f"{result.megabytes:.0f} MB"])
    pages.write("data/timings.md", "deadlines", pages.table(["Command", "Engine", "Time", "Memory"], rows))


def engine_of(result):
    return (re.findall(r"Engine: ([a-z+]+)", result.out) or ["formula"])[-1]


def choco():
    """Each Choco model on its own, beside what auto takes."""
    rows = []
    for question in ("count -n 3 --length 10", "count -n 2 --pandigital", "smallest -n 7 --length 20", "smallest -n 2..6 --together", "find -b 20 -n 7 --pandigital"):
        commands = [tool(f"{question} --engine {engine}") for engine in ("auto", "sigma", "classes", "descent")]
        for command in commands:
            command.limit = CHOCO_LIMIT
        auto, *results = medians(commands, rounds=3)
        for result in results:
            if result.finished and not question.startswith("find"):
                agree(question, result.out.splitlines()[2], auto.out.splitlines()[2])
        rows.append([f"`{question}`", *(f"{r.seconds:.2f} s" if r.finished else f"over {CHOCO_LIMIT} s" for r in results), f"{auto.seconds:.2f} s, by {engine_of(auto)}"])
    pages.write("performance.md", "choco", pages.table(["Command", "`sigma`", "`classes`", "`descent`", "`auto`"], rows))


def threads():
    rows = []
    for question in ("-b 19 -n 7 --pandigital", "-n 7 --length 20 --leading-zeros", "-n 2 --length 42 --leading-zeros --engine classes",
                     "-b 14 -n 3 --pandigital --engine backtrack"):
        one, two = medians([tool(f"count {question} --format json --threads {count}") for count in (1, 2)], rounds=1)
        agree(question, one.out, two.out)
        gain = one.seconds / two.seconds
        pages.target(f"count {question} on two threads", f"{gain:.2f}×", "1.7×", gain >= 1.7)
        rows.append([f"`count {question}`", json.loads(one.out)["engine"], f"{one.seconds:.1f} s", f"{two.seconds:.1f} s", f"{gain:.2f}×"])
    pages.write("data/timings.md", "threads", pages.table(["Command", "Engine", "One thread", "Two", "Gain"], rows))


def checkpoints():
    question, file = "count -b 20 -n 7 --pandigital --format plain -v", BUILT / "count.checkpoint"
    plain, saved = [], []
    ways = [(plain, question), (saved, f"{question} --checkpoint {file}")]
    for _ in range(4):
        file.unlink(missing_ok=True)
        for runs, command in ways:
            runs.append(run(tool(command)))
        ways.reverse()  # so that a drift in the machine's speed favours neither
        agree(question, plain[-1].out, saved[-1].out)
    saving = statistics.median(sum(map(int, re.findall(r"saved in (\d+)", r.err))) / 1e6 / r.seconds for r in saved)
    rows = [[name, ", ".join(f"{r.seconds:.1f}" for r in runs), f"{statistics.median(r.seconds for r in runs):.1f}"]
            for name, runs in (("without", plain), ("with", saved))]
    cost = float(rows[1][2]) / float(rows[0][2]) - 1
    pages.target("the cost of checkpoints", f"{cost:+.1%}", "3%", cost < 0.03)
    pages.write("data/timings.md", "checkpoints", pages.table(["Checkpoint", "Runs, s", "Median, s"], rows) + (
        f"\n\nThe medians differ by {cost:+.1%}. "
        f"By the log, saving lasts {saving:.1%} of the run."))


def part_times(b, n, sample):
    """The seconds of each part that finished in time, in order, the number of all parts, and the seconds before them."""
    command = tool(f"count -b {b} -n {n} --pandigital -vv" + (f" --timeout {sample}s" if sample else ""), codes=(0, 3))
    logged = re.findall(r"\[ *(\d+) ms\] part (\d+) of (\d+): (\d+)", run(command).err)
    ordered = sorted((int(part), int(micros) / 1e6) for _, part, _, micros in logged)
    return [seconds for _, seconds in ordered], int(logged[0][2]), int(logged[0][0]) / 1e3


def heaviest():
    """In any one run the compiler's threads hold up some parts, so each part counts with its median."""
    runs = [part_times(18, 7, None)[0] for _ in range(7)]
    times = [statistics.median(part) for part in zip(*runs)]
    share = max(times) / sum(times)
    pages.target("the heaviest part", f"{share:.2%}", "1%", share < 0.01)
    pages.write("data/timings.md", "heaviest", (
        f"The heaviest of the {len(times):,} parts of `count -b 18 -n 7 --pandigital` takes {share:.2%} of their total, "
        f"by each part's median time in seven runs."))


def estimate():
    rows = []
    for b, n, sample in ((18, 7, None), (18, 17, None), (20, 7, None), (20, 19, 150)):
        times, count, setup = part_times(b, n, sample)
        # The first part of each thread also holds the set-up.
        typical = times[len(os.sched_getaffinity(0)):]
        total = statistics.mean(typical) * count
        rows.append([b, n, f"{len(times):,} of {count:,}", duration(total), duration(setup),
                     *(duration(setup + max(total / cores, max(typical))) for cores in (100, 1000))])
    header = ["Base", "n", "Parts timed", "Core time", "Set-up", "On 100 cores (estimate)", "On 1,000 (estimate)"]
    pages.write("data/timings.md", "estimate", pages.table(header, rows))
