"""Every verb, format and method of the library, on a small input and a large one."""

import shlex

import pages
from measure import BUILT, Command, medians

LIMIT = 60
VERBS = [
    ("find -n 6 --length 8", "find -b 60 -n 13 --length 400"),
    ("smallest -n 8", "smallest -b 40 -n 11 --length 60"),
    ("largest -n 6 --length 9", "largest -b 30 -n 11 --pandigital"),
    ("count -n 6 --length 8", "count -b 17 -n 11 --pandigital"),
    ("list -n 6 --length 7", "list -n 6 --length 12"),
    ("classes -n 6 --length 7", "classes -n 6 --length 12"),
    ("classes -n 6 --length 7 --sizes", "classes -b 15 -n 7 --pandigital --sizes"),
    ("classes -n 6 --length 7 --summary", "classes -n 6 --length 14 --summary"),
    ("classes -n 6 --digits 123678 --summary --empty", "classes -b 12 -n 7 --pandigital --summary --empty"),
    ("check 7128", f"check @{BUILT}/long-number -n 3"),
    ("derive 571428 -n 2", "derive 1176470588235294 -n 2 --limit 100000"),
    ("families -n 3 --length 3", "families -n 3 --length 6"),
    ("identities -n 4", "identities -b 90 -n 31"),
    ("graph -n 3", "graph -b 400 -n 190 --format dot"),
    ("graph -n 3 --kind digit --cycles", "graph -b 18 -n 5 --kind digit --cycles"),
    ("model -n 6 --length 8", "model -b 36 -n 11 --length 200"),
    ("export -n 6 --length 8", "export -b 36 -n 11 --length 2000"),
    ("compare -n 6 --length 6", "compare -n 6 --length 10 --engine classes,backtrack,merge"),
    ("explain 'ABCD x 9 = DCBA'", "explain -n 6 --digits 0123456789"),
    ("run models/reversal.toml", "run models/paper.toml"),
]
FORMATS = ["table", "plain", "csv", "jsonl", "json", "bfile", "markdown", "latex", "tabular", "html"]
SMALL_ROWS, MANY_ROWS = "-b 8 -n 5 --pandigital", "-b 14 -n 6 --pandigital"
# A base, a multiplier and a length, as Library.java takes them.
METHODS = {
    "find": ("10 6 8", "60 13 400"),
    "smallest": ("10 8", "40 11 60"),
    "largest": ("10 6 9", "30 11 0"),
    "count": ("10 6 8", "17 11 0"),
    "estimate": ("10 6 30", "150 77 5000"),
    "summary": ("10 6 7", "10 6 14"),
    "list": ("10 6 7", "10 6 12"),
    "classes": ("10 6 7", "10 6 12"),
    "model": ("10 6 6", "10 6 9"),
    "explain": ("10 9 4", "10 6 0"),
    "identities": ("10 4", "90 31"),
    "families": ("10 3 3", "10 3 6"),
    "formula": ("10 4", "80 49"),
}


def counted(arguments):
    """A command whose output is its number of bytes."""
    return Command("bash -o pipefail -c " + shlex.quote(f"./permutiple {arguments} | wc -c"), limit=LIMIT, codes=(0, 1))


def shown(result):
    return f"{result.seconds:.2f} s" if result.finished else f"over {LIMIT} s"


def speed(result):
    return f"{shown(result)}, {int(result.out) / 1e6:.0f} MB" if result.finished else shown(result)


def verbs():
    (BUILT / "long-number").write_text("3105" * 20_000)
    rows = []
    for questions in VERBS:
        small, large = medians(list(map(counted, questions)), rounds=3)
        rows.append([f"`{questions[0]}`", shown(small), f"`{questions[1].replace(f'{BUILT}/', '')}`", shown(large)])
    pages.write("data/timings.md", "verbs", pages.table(["Small", "Time", "Large", "Time"], rows))


def formats():
    rows = []
    for name in FORMATS:
        row = [f"`{name}`"]
        for verb in ("list", "classes"):
            if (verb, name) == ("classes", "bfile"):
                row += ["", ""]
            else:
                small, large = medians([counted(f"{verb} {rows} --format {name}") for rows in (SMALL_ROWS, MANY_ROWS)], rounds=1)
                row += [shown(small), speed(large)]
        rows.append(row)
    header = ["Format", "`list`, small", "`list`, large", "`classes`, small", "`classes`, large"]
    pages.write("data/timings.md", "formats", (
        f"Small is `{SMALL_ROWS}`, and large `{MANY_ROWS}`, with the size of its output. One timed run each.\n\n{pages.table(header, rows)}"))


def described(arguments):
    base, n, *length = arguments.split()
    return ", ".join([f"b = {base}", f"n = {n}", *("pandigital" if one == "0" else f"L = {one}" for one in length)])


def library():
    rows = []
    for method, questions in METHODS.items():
        calls = [Command(f"java -cp target/permutiple.jar:{BUILT} Library {method} {question}", limit=LIMIT) for question in questions]
        small, large = medians(calls, rounds=3)
        rows.append([f"`{method}`", described(questions[0]), shown(small), described(questions[1]), shown(large)])
    pages.write("data/timings.md", "library", pages.table(["Method", "Small", "Time", "Large", "Time"], rows))
