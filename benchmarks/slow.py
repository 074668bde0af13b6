"""Hunts for slow questions. To try another seed: python3 benchmarks/slow.py SEED"""

import statistics
import sys

import pages
import questions
from measure import run, tool

SEED = 2026
PATIENCE = 5
REFUSED = 2

# Each needs a method of its own to be quick.
HARD = [
    "smallest -n 1001/1000",
    "smallest -n 2001/2000",
    "smallest -n 10001/10000",
    "smallest -n 1000000/999999",
    "find -n 2 -b 10000 --length 5 --leading-zeros --where 'uses(0,0)=0'",
    "find -n 2 -b 1000 --length 1000 --leading-zeros --where 'uses(0,0)=0'",
    "find -n 2 -b 10 --length 10000 --leading-zeros --where 'uses(0,0)=0'",
    "count -n 4 --length 30 --leading-zeros --where 'uses(9,9)+uses(2,8)+uses(8,2)+uses(1,7)+uses(7,1)=L'",
    "count -n 2 --length 30 --where 'q[0] != 0'",
    "count -b 30 -n 2 --pandigital --divisible-by 2",
    "count -n 2 --length 13 --primitive",
    "count -n 2 --length 30 --primitive",
    "smallest -n 2 --primitive --pattern '*0'",
    "count -n 2..9 --exactly 1 --length 12",
    "smallest -n 2 --pattern '*7777*'",
    "smallest -n 3 --pattern '*123456789*'",
    "largest -b 20 -n 7 --distinct",
    "largest -n 2..6 --together --length 30",
    "list --limit 20 -b 19 -n 2..4 --together --length 20 --where 'max(q) < b - 1' --by product",
    "list --limit 20 -b 34 -n 2..4 --together --length 56",
    "count -b 36 -n 5/2 --to ZKBRFXZO2C --distinct",
    "count -b 17 -n 6 --to G8CG0FDCF0DE5 --by product --without 9",
    "find -b 36 -n 29 --length 40 --where 'sum(q) >= 31*L'",
]


def kinds(seed):
    return {
        "Everyday": questions.everyday(seed, 200),
        "With no length": questions.endless(seed, 100),
        "Everyday, with one thing changed": questions.neighbours(seed, 100),
        "Known to be hard": HARD,
    }


def attempt(question):
    """The question's verdict, and its run."""
    command = tool(question, codes=(0, 1, 2, 3))
    command.limit = PATIENCE
    result = run(command, keep=False)
    if result.finished and result.code <= REFUSED:
        return "refused" if result.code == REFUSED else "quick", result
    print(f"slow {question[:200]}", file=sys.stderr, flush=True)
    return "warned" if "out of reach" in result.err else "slow", result


def hunt(seed):
    """A row for each kind of question, and the questions that are slow with no warning."""
    rows, silent = [], []
    for kind, asked in kinds(seed).items():
        results = [(question, *attempt(question)) for question in asked]
        verdicts = [verdict for _, verdict, _ in results if verdict != "refused"]
        median = statistics.median(result.seconds for *_, result in results)
        share = verdicts.count("quick") / len(verdicts)
        pages.target(f"{kind}: answered in {PATIENCE} s", f"{share:.1%}", "98%", share >= 0.98)
        rows.append([kind, len(verdicts), *map(verdicts.count, ("quick", "warned", "slow")), f"{median:.2f} s"])
        silent += [question for question, verdict, _ in results if verdict == "slow"]
    return rows, silent


def publish():
    rows, silent = hunt(SEED)
    text = pages.table(["Kind", "Questions", f"Answered in {PATIENCE} s", "Slow, and says so", "Slow", "Median"], rows)
    listed = "\n".join("    " + (line if len(line) < 150 else line[:80] + "…" + line[-60:]) for line in dict.fromkeys(silent))
    pages.write("performance.md", "slow", text + (f"\n\nThese are slow, with no warning:\n\n{listed}" if silent else ""))


if __name__ == "__main__":
    hunt(int(sys.argv[1]))
