"""The results in docs/results.md. Each is computed by the tool, and again by a separate program."""

import json
import re
from pathlib import Path

import pages
import remember
from measure import BUILT, Command, agree, rival, run, tool
from remember import remembered

CHECKER = "java src/checker/CheckProof.java"
DIVISIBLE = "count --by product --any-multiplier --leading-zeros --at-least 1 --sigma reverse --length"
PRIME = 2**61 - 1
# The lengths past 24 that sorted.cpp counts within 16 GB.
SORTED_REACH = {3: 26, 4: 26}
# The last base that subsets.cpp holds in memory.
SUBSETS_REACH = 19


def answers(*results):
    return [json.loads(line) for result in results for line in result.out.splitlines()]


def by_tool(arguments):
    return remembered(tool(arguments, heap="16g", codes=(0, 1, 3)))


def by_rival(arguments):
    return remembered(rival(arguments)).out.strip()


def data(name, terms):
    Path("docs/data", name).write_text("".join(f"{index} {value}\n" for index, value in terms))
    return f"[{name}]({name})"


def spelt(digits):
    return "".join("0123456789ABCDEF"[digit] for digit in digits)


def pandigital():
    results = {bases: [by_tool(f"count -b {bases} --pandigital --format jsonl")] for bases in ("3..16", 17)}
    results |= {b: [by_tool(f"count -b {b} -n {n} --pandigital --format jsonl") for n in range(2, b)] for b in (18, 19, 20)}
    counts = {(answer["base"], answer["multiplier"]): answer["count"] for runs in results.values() for answer in answers(*runs)}
    for (b, n), count in counts.items():
        if b > SUBSETS_REACH:
            continue
        # b − 1 must divide n − 1 times the digit sum, so these are 0 with no search.
        barred = b > 16 and (n - 1) * sum(range(b)) % (b - 1) != 0
        agree(f"n={n}, b={b}", count, "0" if barred else by_rival(f"{'subsets' if b > 3 else 'halves'} {b} {n}"))
    tables = [
        pages.table(["n", *(f"b={b}" for b in bases)], [[n, *(counts.get((b, n), "") for b in bases)] for n in range(2, bases[-1])])
        for bases in (range(3, 11), range(11, 16), range(16, 19), range(19, 21))
    ]
    pages.write("data/results.md", "pandigital", "\n\n".join(tables))


def zeroless_term(b):
    """A080203(b). The separate program starts at base 4; below it the entry's own terms are 0."""
    digits = ",".join(map(str, range(1, b)))
    counts = [answer["count"] for answer in answers(by_tool(f"count -b {b} --digits {digits} --format jsonl"))]
    agree(f"A080203({b})", counts, [by_rival(f"subsets {b} {n} zeroless") for n in range(2, b)])
    return sum(map(int, counts))


def zeroless():
    terms = [(2, 0), (3, 0), *((b, zeroless_term(b)) for b in range(4, 19))]
    table = pages.table(["Base", "Equations"], terms[-5:])
    pages.write("data/results.md", "zeroless", f"All the terms are in {data('b080203.txt', terms)}.\n\n{table}")


def confirmed(n):
    """The counts in a data file. Each was counted twice when it was entered; delete the file to have that done again."""
    file = Path("docs/data", f"lengths-{n}.txt")
    return [line.split()[1] for line in file.read_text().splitlines() if "#" not in line] if file.exists() else []


def lengths():
    rows = []
    for n in range(2, 10):
        result = by_tool(f"count -n {n} --length 1..26 --format jsonl")
        counts, known = [answer["count"] for answer in answers(result)], confirmed(n)
        agree(f"n={n}", counts[:len(known)], known[:len(counts)])
        twice = max(len(known), SORTED_REACH.get(n, 24))
        for length in range(len(known) + 1, twice + 1):
            agree(f"n={n}, length {length}", counts[length - 1], by_rival(f"{'conditions ' + str(n) + ' 1' if length <= 24 else 'sorted ' + str(n)} {length}"))
        name = f"lengths-{n}.txt"
        if n not in (2, 5):
            data(name, ((length, count if length <= twice else f"{count} # counted once") for length, count in enumerate(counts, 1)))
        rows.append([n, counts[11], counts[25], f"to {twice}", f"[{name}]({name})"])
    pages.write("data/results.md", "lengths", pages.table(["n", "12 digits", "26 digits", "Counted twice", "All lengths"], rows))


def long_lengths():
    residues = [line.split() for line in by_rival("circuits 200").splitlines()]
    for n in (2, 5):
        counts = [answer["count"] for answer in answers(by_tool(f"count -n {n} --length 1..200 --format jsonl"))]
        for length, count in enumerate(counts, 1):
            agree(f"n={n}, length {length}", str(int(count) % PRIME), residues[length - 1][1 if n == 2 else 2])
            if length <= 20:
                agree(f"n={n}, length {length}", count, by_rival(f"conditions {n} 1 {length}"))
        data(f"lengths-{n}.txt", enumerate(counts, 1))


def growth():
    """The formula beside the exact counts that are on file."""
    rows = []
    for n in range(2, 10):
        [estimate] = answers(run(tool(f"count -n {n} --length 1 --estimate --format jsonl")))
        counts = confirmed(n)
        ratios = [f"{int(counts[length - 1]) / 10**length * length**4.5 / estimate['constant']:.2f}" if length <= len(counts) else "" for length in (12, 24, 100, 200)]
        rows.append([n, estimate["constant"], *ratios])
    pages.write("data/results.md", "growth", pages.table(["n", "C", "Count over formula at 12 digits", "At 24", "At 100", "At 200"], rows))


def least(n, last):
    """The terms of the least examples, once the joined cycles have given the same."""
    result = run(tool(f"smallest -n {n} -b {n + 1}..{last} --format bfile"))
    again = []
    for line in run(rival(f"cycles {n} {n + 1} {last}")).out.splitlines():
        b, *digits = map(int, line.split())
        again.append(f"{b} {sum(digit * b**j for j, digit in enumerate(reversed(digits)))}")
    agree(f"the least examples for n={n}", result.out.splitlines()[1:], again)
    return result


def smallest():
    rows = []
    for n in range(2, 11):
        last, name = 1000 if n == 2 else 200, f"b{23092 + n:06}.txt"
        result = least(n, last)
        Path("docs/data", name).write_text(result.out)
        rows.append([f"A{name[1:7]}", f"`smallest -n {n} -b {n + 1}..{last} --format bfile`", f"[{name}]({name})"])
    pages.write("data/results.md", "smallest", pages.table(["Sequence", "Command", "Terms"], rows))


def proved(k):
    """A373407(k + 1): the search alone, the search with its proof, and the check."""
    question, file = f"smallest -n 2..9 --exactly {k}", BUILT / f"exactly-{k}.gz"
    alone, proving = run(tool(f"{question} --format plain")), run(tool(f"{question} --format plain --proof {file}"))
    checking = run(Command(f"{CHECKER} {file}"))
    agree(question, alone.out, checking.out.split("\n", 1)[1])
    megabytes = file.stat().st_size / 1e6
    pages.target(f"{question} with its proof", f"{proving.seconds / alone.seconds:.1f}× the search", "3×", proving.seconds <= 3 * alone.seconds)
    pages.target("its proof", f"{megabytes:.1f} MB", "200 MB", megabytes < 200)
    pages.target("its check", f"{checking.seconds:.1f} s", "120 s", checking.seconds < 120)
    multipliers = ", ".join(equation.split()[2] for equation in alone.out.split(";"))
    return [f"A373407({k + 1})", k, alone.out.split()[-1], multipliers, *(f"{r.seconds:.1f} s" for r in (alone, proving, checking)), f"{megabytes:.1f} MB"]


def joint():
    pages.write("data/results.md", "joint", pages.table(["Term", "K", "Least k", "Multipliers", "Search", "With its proof", "Check", "Proof"], [proved(k) for k in (6, 7, 8)]))


def together():
    rows = []
    for b in range(3, 13):
        file = BUILT / f"together-{b}.gz"
        result = by_tool(f"smallest -b {b} --together --proof {file} --format jsonl --timeout 8m")
        k = spelt(answers(result)[0]["example"]["multiplicand"])
        agree(f"base {b}", k, remembered(Command(f"{CHECKER} {file}")).out.split()[-1].split("_")[0])
        rows.append([b, k, len(k)])
    pages.write("data/results.md", "together", pages.table(["Base", "Least k, in that base", "Digits"], rows))


def product(m):
    """The least product with m divisors, or how long it is at least."""
    result = by_tool(f"smallest --by product --exactly {m} --timeout 10m --format jsonl")
    if "example" not in (answer := answers(result)[0]):
        least = int(re.search(r"fewer than (\d+) digits", result.out)[1])
        agree(f"the products below {least} digits with {m} divisors", "none", by_rival(f"products {m} {least - 1}"))
        return [m, f"open; none below {least} digits", ""]
    digits = spelt(answer["example"]["product"])
    agree(f"the least product with {m} divisors", digits, by_rival(f"products {m} {len(digits)}"))
    return [m, digits, ", ".join(map(str, answer["example"]["multipliers"]))]


def products():
    for m, known in ((7, 9634278085487903657219145120), (8, 9523834587696912587904761654123030874120)):
        run(tool(f"check --by product --exactly {m} {known}"))
        agree(known, m, sum(known % n == 0 and sorted(str(known // n)) == sorted(str(known)) for n in range(2, 10)))
    pages.write("data/results.md", "products", pages.table(["m", "Least product", "Its quotients are by"], [product(m) for m in range(1, 9)]))


def divisible(last):
    result = by_tool(f"{DIVISIBLE} 1..{last} --format jsonl")
    counts = [answer["count"] for answer in answers(result)]
    agree("A222809", counts, [by_rival(f"reversals divisible {length}") for length in range(1, last + 1)])
    return counts


def reversible(last):
    result = by_tool(f"find -b 3..{last} --sigma reverse --format plain")
    lines = iter(result.out.splitlines())
    counts = [(b, sum(" = " in next(lines) for _ in range(2, b))) for b in range(3, last + 1)]
    agree("A222819", [f"{b} {count}" for b, count in counts], by_rival(f"reversals multipliers {last}").splitlines())
    return counts


def reversals():
    counts = divisible(24)
    table = pages.table(["Digits", "Count"], list(enumerate(counts, 1))[13:])
    pages.write("data/results.md", "divisible", f"All 24 are in {data('b222809.txt', enumerate(counts, 1))}.\n\n{table}")
    counts = reversible(1000)
    b, most = max(counts, key=lambda term: term[1])
    pages.write("data/results.md", "reversible", (
        f"Base 1000 has {counts[-1][1]}, and the most is {most}, in base {b}. "
        f"All are in {data('b222819.txt', [(2, 0), *counts])}."))


def tiny():
    remember.FORGETS = True
    least(3, 40)
    divisible(11)
    reversible(40)
    product(3)
    product(5)
    proved(2)
    agree("A080203(10), as the OEIS has it", zeroless_term(10), 24603)

    agree("the single circuit", run(tool("count -n 2,5 --length 20 --format plain")).out.split(), run(rival("circuits 20")).out.split()[-2:])
    agree("the subsets", run(tool("count -b 12 -n 7 --pandigital --format plain")).out, run(rival("subsets 12 7")).out)
    print("the small results agree with the separate programs")
