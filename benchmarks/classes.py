"""Classes against a hand-pruned search, and the speed at which they are written."""

import json
import shlex

import pages
from measure import Command, agree, medians, rival, run, tool
from races import times

ROUNDS = 2

# The rival needs over 3 s for each. Classes are rare in the first two, and nearly every choice of columns is one in the last.
PANDIGITALS = [(14, 9), (17, 7), (23, 5), (30, 3)]
ENGINES = [("auto", 3), ("classes", 1)]  # with the least ratio of the rival's time to ours

REPEATED = "-n 7 --digits 00112233445566778899"
REPEATED_SECONDS = 12.8

ROWS = "-b 12 -n 3 --pandigital"
WRITERS = ["classes --format table", "classes --format csv", "classes --format jsonl", "list --format table"]
LEAST_SHARE = 0.5  # of the bytes a second of `list --format csv`


def summary(base, n, digits, engine):
    return tool(f"classes -b {base} -n {n} --digits '({','.join(map(str, digits))})' --summary --engine {engine} --format json")


def search(base, n, digits):
    return rival(f"classes {base} {n} {' '.join(map(str, digits))}")


def check(what, ours, theirs):
    """The rival adds its members in floating point, so a sum past 2⁵³ agrees only in its first digits."""
    answer = json.loads(ours.out)
    classes, _, members, _ = theirs.out.split()
    agree(f"the classes of {what}", int(answer["summary"]["classes"]), int(classes))
    exact, rounded = int(answer["count"]), int(members)
    if exact < 2**53 or abs(exact - rounded) * 10**9 > exact:
        agree(f"the members of {what}", exact, rounded)


def tiny():
    for base, n, digits in [(12, 7, range(12)), (12, 4, range(12)), (10, 3, [d // 2 for d in range(20)])]:
        theirs = run(search(base, n, digits))
        for engine, _ in ENGINES:
            what = f"n={n}, b={base}, {len(digits)} digits by {engine}"
            check(what, run(summary(base, n, digits, engine)), theirs)
            print(f"classes of {what}: agree with C++ backtracking")


def pandigitals():
    rows = []
    for base, n in PANDIGITALS:
        digits = range(base)
        theirs, *ours = medians([search(base, n, digits), *(summary(base, n, digits, engine) for engine, _ in ENGINES)], ROUNDS)
        row = [f"n={n}, b={base}", f"{int(theirs.out.split()[0]):,}", f"{theirs.seconds:.2f} s"]
        for (engine, wanted), result in zip(ENGINES, ours):
            what, ratio = f"n={n}, b={base} by {engine}", theirs.seconds / result.seconds
            check(what, result, theirs)
            pages.target(f"summary of {what} against C++ backtracking", times(ratio), times(wanted), ratio >= wanted)
            row.append(f"{result.seconds:.2f} s, {times(ratio)}")
        rows.append(row)
    return pages.table(["`classes --pandigital --summary`", "Classes", "C++ backtracking", "Permutiple", "With `--engine classes`"], rows)


def repeated():
    questions = [f"classes {REPEATED} --summary", f"count {REPEATED}"]
    results = medians([tool(f"{question} --format json") for question in questions], ROUNDS)
    agree(REPEATED, *(json.loads(result.out)["count"] for result in results))
    for question, result in zip(questions, results):
        pages.target(f"`{question}`", f"{result.seconds:.1f} s", f"{REPEATED_SECONDS} s", result.seconds < REPEATED_SECONDS)
    return pages.table(["Repeated digits", "Time", "Memory"],
                       [[f"`{question}`", f"{result.seconds:.1f} s", f"{result.megabytes:.0f} MB"] for question, result in zip(questions, results)])


def written(writer):
    """Its megabytes, and its run. The output is too large to keep, so a first run only counts it."""
    command = tool(f"{writer} {ROWS}")
    counted = run(Command(f"bash -o pipefail -c {shlex.quote(command.line + ' | wc -c')}"))
    return int(counted.out) / 1e6, run(command, keep=False)


def writing():
    results = {writer: written(writer) for writer in ["list --format csv", *WRITERS]}
    speeds = {writer: megabytes / result.seconds for writer, (megabytes, result) in results.items()}
    for writer in WRITERS:
        share = speeds[writer] / speeds["list --format csv"]
        pages.target(f"bytes a second of `{writer}` against `list --format csv`", f"{share:.2f}×", f"{LEAST_SHARE}×", share >= LEAST_SHARE)
    return pages.table([f"Every row of `{ROWS}`", "Output", "Time", "Speed", "Memory"],
                       [[f"`{writer}`", f"{megabytes:.0f} MB", f"{result.seconds:.1f} s", f"{speeds[writer]:.0f} MB/s", f"{result.megabytes:.0f} MB"]
                        for writer, (megabytes, result) in results.items()])


def publish():
    pages.write("performance.md", "classes", "\n\n".join([pandigitals(), repeated(), writing()]))
