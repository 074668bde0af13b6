"""How long the tool's working is: for seeded puzzles and small questions, and for each "none of any length"."""

import json
import random
import statistics
import subprocess
import time
from itertools import combinations
from pathlib import Path

import pages
import questions as drawn
import referee
from measure import medians, run, tool

SEED = 28
QUESTIONS = 240
READABLE = 30
REFEREED = 10


def answers(questions):
    """Each question's JSON answer and its seconds, from one batch."""
    with subprocess.Popen(["./permutiple", "batch"], stdin=subprocess.PIPE, stdout=subprocess.PIPE, text=True) as batch:
        for question in questions:
            started = time.perf_counter()
            print(f"{question} --timeout 10s", file=batch.stdin, flush=True)
            yield question, json.loads(batch.stdout.readline()), time.perf_counter() - started


def small_question(source):
    """Half are puzzles made from a true permutiple, and a quarter from shuffled letters; the rest have given digits."""
    n, length, kind = source.randint(2, 9), source.randint(4, 6), source.random()
    found = [k for k in range(10 ** (length - 1), 10**length // n, 9 if n % 3 != 1 else 1) if sorted(str(k)) == sorted(str(n * k))]
    if kind < 0.75 and kind >= 0.5 or not found:
        letters = "ABCDEF"[:length]
        return f"explain '{letters} x {n} = {''.join(source.sample(letters, length))}'"
    k = source.choice(found)
    if kind >= 0.75:
        return f"explain -n {n} --digits {n * k} --no-leading-zeros"
    names = dict(zip(dict.fromkeys(str(k)), "ABCDEF"))
    return f"explain '{''.join(map(names.get, str(k)))} x {n} = {''.join(map(names.get, str(n * k)))}'"


def long_question(source):
    """Of 7 to 12 digits: a puzzle that exchanges blocks or shuffles letters, given digits, or only a length."""
    n, length = source.randint(2, 9), source.randint(7, 12)
    letters, cut = "ABCDEFGHIJKL"[:length], source.randrange(1, length)
    return "explain " + source.choice((
        f"'{letters} x {n} = {letters[cut:] + letters[:cut]}' --distinct=false",
        f"'{letters} x {n} = {''.join(source.sample(letters, length))}' --distinct=false",
        f"-n {n} --digits {9 * source.randrange(10 ** (length - 1) // 8, 10**length // 9)}",
        f"-n {n} --length {length}"))


def slowest(results):
    """The seconds of the question that took longest in its batch, as a process of its own."""
    question = max(results[1:], key=lambda result: result[2])[0]
    return medians([tool(question, codes=(0, 1, 3))], rounds=3)[0].seconds


def row(name, results):
    steps = [len(answer["steps"]) for _, answer, _ in results if "steps" in answer and not answer.get("limited")]
    seconds = slowest(results)
    pages.target(f"{name}: the slowest explanation", f"{seconds:.2f} s", "2 s", seconds < 2)
    return [name, f"{len(results):,}", f"{len(steps):,}", f"{sum(count <= READABLE for count in steps):,}", f"{statistics.median(steps):g}", f"{seconds:.2f} s"]


def sets_without_example():
    minimal = [line.split()[:2] for line in Path("docs/data/digit-sets.txt").read_text().splitlines()[1:]]
    for n in map(str, range(2, 10)):
        for barred in (own for size in range(1, 10) for own in combinations("0123456789", size)):
            if all(other != n or set(digits) & set(barred) for other, digits in minimal):
                yield f"explain -n {n} --without {','.join(barred)}"


def open_nones():
    questions = drawn.endless(SEED, 200)
    return [f"explain {question.split(' ', 1)[1]}" for question, answer, _ in answers(questions) if answer["status"] == "none"]


def paper_model():
    """What the paper's own model costs on its own questions, against the fastest other."""
    for question in ("find -n 4 --digits 87912", "classes -b 6 -n 2 --digits 43512 --empty", "classes -n 2 --digits 2857140"):
        ours, other = medians([tool(question), tool(f"{question} --engine classes")])
        pages.target(f"{question} by sigma", f"{ours.seconds - other.seconds:+.2f} s", "+0.1 s", ours.seconds - other.seconds <= 0.1)


def publish():
    source = random.Random(SEED)
    small, long, sets, nones = (list(answers(questions)) for questions in (
        [small_question(source) for _ in range(QUESTIONS)], [long_question(source) for _ in range(QUESTIONS // 4)],
        sets_without_example(), open_nones()))
    for question, *_ in source.sample([result for result in sets if len(result[1]["steps"]) >= 3], REFEREED):
        referee.work(run(tool(question, codes=(1,))).out)
    paper_model()
    pages.write("performance.md", "explanations", pages.table(
        ["Explained", "Questions", "With a complete argument", f"Within {READABLE} steps", "Median steps", "Slowest"], [
            row("Puzzles and given digits, 4 to 6 digits", small), row("Puzzles, digits and lengths, 7 to 12 digits", long),
            row("Each decimal set of digits with no example", sets), row("Other questions with no example of any length", nones)]))
