"""Reading lists: check beside a short Python script, and compare --file on ten million rows."""

import json
import random

import pages
from measure import BUILT, Command, agree, medians, run, tool

ROWS = 2_000_000
FORMATS = ("plain", "bfile", "csv", "jsonl")
LARGE = "-n 2 --to 299999999999"


def checking():
    files = {name: BUILT / f"rows.{name}" for name in FORMATS}
    for name, file in files.items():
        run(tool(f"list -n 2 --limit {ROWS} --format {name} -o {file}"))
    script, *ours = medians(
        [Command(f"python3 benchmarks/rivals/check.py {files['plain']}")]
        + [tool(f"check -n 2 --format json --file {file}") for file in files.values()], rounds=3)
    agree("the script's true lines", int(script.out), ROWS)
    rows = [["`rivals/check.py` on two million plain lines", script]]
    for (name, file), result in zip(files.items(), ours):
        agree(f"the true rows of {name}", int(json.loads(result.out)["true"]), ROWS)
        speed, wanted = script.seconds / result.seconds, 2 if name == "plain" else 1
        pages.target(f"check of two million rows as {name}", f"{speed:.1f}× the script's speed", f"{wanted}×", speed >= wanted)
        rows.append([f"`check -n 2` of the same rows as {name}", result])
        file.unlink()
    return rows


def comparing():
    """The rows are shuffled, and one in a thousand is left out."""
    file = BUILT / "own.txt"
    run(tool(f"list {LARGE} --format plain -o {file}"))
    whole = file.read_bytes().splitlines(keepends=True)
    random.Random(1).shuffle(whole)
    lost = len(whole) // 1000
    file.write_bytes(b"".join(whole[lost:]))
    result = run(tool(f"compare {LARGE} --format json --file {file}", heap="1g", codes=(1, 3)))
    file.unlink()
    if result.code == 1:
        own = json.loads(result.out)["comparisons"][0]["engines"][-1]
        agree("the rows that the file has and lacks", (int(own["count"]), int(own["missed_count"])), (len(whole) - lost, lost))
    pages.target("compare --file in a heap of 1 GB", f"{len(whole) - lost:,} rows in {result.seconds:.0f} s", "10,000,000 rows",
                 result.code == 1 and len(whole) - lost >= 10_000_000)
    return [[f"`compare {LARGE} --file` of {len(whole) - lost:,} shuffled rows, in a heap of 1 GB", result]]


def publish():
    pages.write("performance.md", "reading", pages.table(
        ["Job", "Time", "Memory"],
        [[job, f"{result.seconds:.2f} s", f"{result.megabytes:.0f} MB"] for job, result in checking() + comparing()]))
