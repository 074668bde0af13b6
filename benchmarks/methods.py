"""What each algorithm is kept for: a question on which it beats the next best, and how its declared cost compares with the clock."""

import pages
from measure import BUILT, Command, agree, run

LIMIT = 5

# The algorithm, the next best, the goal and the question.
CONTESTS = [
    ("circuit", "classes/multiplicity", "count", "-n 2 --length 40"),
    ("join", "merge/direct", "count", "-b 16 -n 5 --pandigital"),
    ("merge/direct", "merge/hashed", "count", "-n 7 --length 18"),
    ("merge/hashed", "classes/tours", "count", "-b 14 -n 9 --length 10"),
    ("classes/bounded", "descent", "any", "-b 34 -n 28 --length 38 --where 'sum(c) <= L'"),
    ("classes/cofactor", "classes/tours", "count", "-b 40 -n 20 --length 7"),
    ("classes/matching", "classes/multiplicity", "count", "-b 16 -n 5 --pandigital"),
    ("classes/matching", "classes/multiplicity", "any", "-b 100 -n 71 --pandigital"),
    ("classes/tours", "classes/multiplicity", "count", "-b 30 -n 7 --length 8"),
    ("classes/multiplicity", "classes/tours", "count", "-b 4 -n 3 --length 24"),
    ("automaton/reversals", "positions", "count", "-n 4 --sigma reverse --length 80"),
    ("automaton/rotations", "positions", "count", "-n 4 --sigma cyclic --length 18"),
    ("automaton/every-multiplier", "multiples", "count", "--any-multiplier --leading-zeros --sigma reverse --length 7"),
    ("multiples", "brute", "count", "--any-multiplier --leading-zeros --length 7"),
    ("multiples/stepped", "descent", "least", "-n 10001/10000 --length 10"),
    ("backtrack/bits", "backtrack", "count", "-b 13 -n 7 --pandigital"),
    ("descent", "backtrack", "least", "-n 2..6 --together --length 13 --without 7"),
]


def timed(algorithm, goal, question):
    """Its seconds, the seconds that it declared, and its result."""
    line = f"java -cp target/permutiple.jar:{BUILT} OneAlgorithm {algorithm} {goal} {LIMIT} {question}"
    seconds, declared, result = run(Command(line)).out.strip().split(" ", 2)
    return float(seconds), float(declared), result


def publish():
    run(Command(f"javac -proc:none -cp target/permutiple.jar -d {BUILT} benchmarks/OneAlgorithm.java"))
    rows = []
    for algorithm, rival, goal, question in CONTESTS:
        (seconds, declared, result), (slower, _, other) = (timed(name, goal, question) for name in (algorithm, rival))
        if "stopped" not in (result, other):
            agree(question, result, other)
        pages.target(f"{algorithm} against {rival}", f"{slower / seconds:.1f}x", "1.2x", slower >= 1.2 * seconds)
        rows.append([
            f"`{algorithm}`", f"{goal}: `{question}`", pages.duration(seconds), pages.duration(declared) if 0 < declared < 1e6 else "",
            f"`{rival}`", f"over {LIMIT} s" if other == "stopped" else pages.duration(slower)])
    pages.write("performance.md", "methods", pages.table(["Algorithm", "Question", "Takes", "Declares", "Another", "Takes"], rows))
