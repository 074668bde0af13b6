"""Long runs that are made once. Their output stays in target/benchmarks/answers, so a stopped section goes on from there."""

import re

from measure import BUILT, Run, run


FORGETS = False


def remembered(command):
    """The output of a command, with no time."""
    if FORGETS:
        return run(command)
    folder = BUILT / "answers"
    folder.mkdir(exist_ok=True)
    out = folder / re.sub("[ /]", "_", command.line.removeprefix("./").removeprefix(f"{BUILT}/"))
    if not out.exists():
        command.limit = 24 * 3600
        out.write_text(run(command).out)
    return Run(0, 0, True, out.read_text())
