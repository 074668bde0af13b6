"""What a script meets: many small questions in one batch, a long list in each format, and a long b-file to check."""

import json
import random

import pages
from measure import BUILT, Command, agree, medians, run, tool

LONG_LIST = "list -b 14 -n 5 --pandigital"


def small_questions(count):
    draw = random.Random(count)
    for _ in range(count):
        base = draw.randint(4, 16)
        verb = draw.choice(("count --length 6", "smallest", "largest --length 6", "find --length 7", "list --length 4", "check 1035"))
        yield f"{verb} -b {base + 2} -n {draw.randint(2, min(base - 1, 9))}\n"


def batch(count, heap):
    """A batch in a heap so small that a leak would end it."""
    file = BUILT / f"batch-{count}.txt"
    file.write_text("".join(small_questions(count)))
    result = run(Command(f"sh -c 'exec ./permutiple batch < {file}'", {"PERMUTIPLE_OPTS": heap}))
    agree(f"a batch of {count}", sum(json.loads(line)["exit"] < 2 for line in result.out.splitlines()), count)
    return result


def publish():
    rows = []
    for count, heap in ((1_000, ""), (1_000, "-Xmx64m"), (100_000, "-Xmx64m")):
        result = batch(count, heap)
        rows.append([f"`batch` of {count:,} small questions" + (", in a heap of 64 MB" if heap else ""), result])
    pages.target("a batch of 1,000", f"{rows[0][1].seconds:.1f} s", "10 s", rows[0][1].seconds < 10)

    file = BUILT / "million.txt"
    run(tool(f"list -n 2 --limit 1000000 --format bfile -o {file}"))
    rows.append(["`check -n 2 --complete` of a b-file of a million terms", *medians([tool(f"check -n 2 --complete --file {file}")], rounds=3)])

    wanted = {"plain": 1, "csv": 1.5, "jsonl": 1.5, "bfile": 2}
    lists = medians([tool(f"{LONG_LIST} --format {name} -o /dev/null") for name in wanted])
    for (name, most), result in zip(wanted.items(), lists):
        ratio = result.seconds / lists[0].seconds
        pages.target(f"the long list as {name}", f"{ratio:.2f}× plain", f"{most}×", ratio <= most)
        rows.append([f"`{LONG_LIST} --format {name}`", result])
    pages.write("data/timings.md", "scripts", pages.table(
        ["Job", "Time", "Memory"], [[job, f"{result.seconds:.2f} s", f"{result.megabytes:.0f} MB"] for job, result in rows]))
