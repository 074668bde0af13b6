"""Takes each everyday question and changes one thing, to find the cliffs beside it."""

import random
import re
import sys

import everyday
import pages
from measure import medians, run, tool

# Nothing was tuned on this seed. Tune on others: python3 benchmarks/neighbours.py SEED COUNT
SEED = 1224
QUESTIONS = 150
PATIENCE = 5
TIMES_AS_LONG = 20
TURNED = {"smallest": "largest", "find": "smallest", "list --limit 20": "find", "count": "find"}
SPELLINGS = [
    (r"--without (\d+)", r"--where 'count(q, \1) = 0'"),
    (r"--divisible-by (\d+)", r"--where 'value(q) mod \1 = 0'"),
    (r"--pattern '\*(\d)'", r"--where 'q[0] = \1'"),
    (r"--sigma reverse", "--where 'forall(j in 0..L-1)(p[j] = q[L-1-j])'"),
    (r"--pandigital", "--distinct --length {base}"),
    (r"q\[0\] != 0'", "q[0] > 0'"),
    (r"max\(q\) < b - 1", "count(q, b - 1) = 0"),
    (r"uses\(0, 0\) = 0", "forall(j in 0..L-1)(p[j] + q[j] > 0)"),
]
OPTIONS = ["--primitive", "--leading-zeros", "--by product", "--without 0", "--divisible-by 2", "--divisible-by 7", "--where 'q[0] != 0'"]

# Kinds of question that were once cliffs, each with its target in seconds.
KNOWN = [
    ("smallest -n 1001/1000", 2),
    ("smallest -n 2001/2000", 2),
    ("smallest -n 10001/10000", 2),
    ("smallest -n 1000000/999999", 2),
    ("find -n 2 -b 10000 --length 5 --leading-zeros --where 'uses(0,0)=0'", 2),
    ("find -n 2 -b 1000 --length 1000 --leading-zeros --where 'uses(0,0)=0'", 2),
    ("find -n 2 -b 10 --length 10000 --leading-zeros --where 'uses(0,0)=0'", 2),
    ("count -n 4 --length 30 --leading-zeros --where 'uses(9,9)+uses(2,8)+uses(8,2)+uses(1,7)+uses(7,1)=L'", 2),
    ("count -n 2 --length 30 --where 'q[0] != 0'", 2),
    ("count -b 30 -n 2 --pandigital --divisible-by 2", 2),
    ("count -n 2 --length 13 --primitive", 2),
    ("count -n 2 --length 30 --primitive", 2),
    ("smallest -n 2 --primitive --pattern '*0'", 2),
    ("count -n 2..9 --exactly 1 --length 12", 2),
    ("smallest -n 2 --pattern '*7777*'", 2),
    ("smallest -n 3 --pattern '*123456789*'", 2),
    ("largest -b 20 -n 7 --distinct", 2),
    ("largest -n 2..6 --together --length 30", 2),
    ("list --limit 20 -b 19 -n 2..4 --together --length 20 --where 'max(q) < b - 1' --by product", 5),
    ("list --limit 20 -b 34 -n 2..4 --together --length 56", 5),
    ("count -b 36 -n 5/2 --to ZKBRFXZO2C --distinct", 5),
    ("count -b 17 -n 6 --to G8CG0FDCF0DE5 --by product --without 9", 5),
    ("find -b 36 -n 29 --length 40 --where 'sum(q) >= 31*L'", 5),
]


def tenfold(option, question):
    return re.sub(rf"(?<={option} )\d+", lambda number: number[0] + "0", question)


def changes(question, source):
    """Each way to change one thing that applies, by its name."""
    verb = next((verb for verb in TURNED if question.startswith(verb + " ")), None)
    base = re.search(r"-b (\d+)", question)
    if not verb or not base:
        return {}
    n = source.choice((2, 3, 10, 100))
    spelt = (re.sub(old, new.replace("{base}", base[1]), question) for old, new in SPELLINGS)
    changed = {
        "an option added": f"{question} {source.choice([option for option in OPTIONS if option.split()[0] not in question])}",
        "the verb turned round": question.replace(verb, TURNED[verb], 1),
        "a fraction": re.sub(r"-n \d+ (?!--any)", f"-n {n + 1}/{n} ", question),
        "another spelling": next((other for other in spelt if other != question), question),
        # Letters stand for digits only to base 36.
        "ten times the base": question if re.search("--(digits|pattern|from|to) ", question) else tenfold("-b", question),
        "ten times the length": tenfold("--length", question),
    }
    return {name: other for name, other in changed.items() if other != question}


def attempt(question, limit):
    command = tool(question, codes=(0, 1, 2, 3))
    command.limit = limit
    return run(command, keep=False)


def study(seed, count=QUESTIONS):
    """For each neighbour that is not refused: its change, its text, and whether it is quick, warned of, or a silent cliff."""
    source = random.Random(seed)
    results = []
    for question in everyday.questions(seed, count):
        changed = changes(question, source)
        seconds = changed and everyday.timed(question, PATIENCE)
        if seconds:
            name = source.choice(sorted(changed))
            result = attempt(changed[name], max(PATIENCE, min(2 * PATIENCE, TIMES_AS_LONG * seconds)))
            verdict = "quick" if result.finished and result.code < 2 else "warned" if "out of reach" in result.err else "cliff"
            if result.code != 2:
                results.append((name, changed[name], verdict))
            if verdict != "quick":
                print(f"{'refused' if result.code == 2 else verdict:8} {changed[name][:200]}", file=sys.stderr, flush=True)
    return results


def known():
    rows = []
    for question, wanted in KNOWN:
        command = tool(question, codes=(0, 1))
        command.limit = 2 * PATIENCE
        [result] = medians([command], rounds=3)
        seconds = f"{result.seconds:.2f} s" if result.finished else f"over {command.limit} s"
        pages.target(question, seconds, f"{wanted} s", result.seconds <= wanted)
        rows.append([f"`{question}`", seconds])
    pages.write("performance.md", "cliffs", pages.table(["Command", "Time"], rows))


def publish():
    results = study(SEED)

    def row(name, own):
        return [name, len(own), *(sum(verdict == wanted for *_, verdict in own) for wanted in ("quick", "warned", "cliff"))]

    rows = [row(name.capitalize(), [result for result in results if result[0] == name]) for name in sorted({name for name, *_ in results})]
    total = row("All", results)
    share = total[2] / total[1]
    pages.target("neighbours that are no cliff", f"{share:.1%}", "99%", share >= 0.99)
    pages.write("performance.md", "neighbours", (
        pages.table(["Change", "Neighbours", "Quick", "Slow, and says so", "Slow"], [*rows, total])
        + f"\n\nSo {share:.1%} of the neighbours from seed {SEED} are quick. Those that are slow without a warning:\n\n"
        + everyday.listed([question for _, question, verdict in results if verdict == "cliff"])))


if __name__ == "__main__":
    study(*map(int, sys.argv[1:]))
