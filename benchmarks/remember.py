"""Long runs that are made once. Their output stays in target/benchmarks/answers, so a stopped section goes on from there."""

import os
import re

from measure import BUILT, Run, run


FORGETS = False


def remembered(command):
    """The output of a command, with its processor time as its seconds."""
    if FORGETS:
        return run(command)
    folder = BUILT / "answers"
    folder.mkdir(exist_ok=True)
    name = re.sub("[ /]", "_", command.line.removeprefix("./").removeprefix(f"{BUILT}/"))
    out, cpu = folder / name, folder / f"{name}.cpu"
    if not out.exists():
        command.limit = 24 * 3600
        before = os.times()
        text = run(command).out
        after = os.times()
        cpu.write_text(f"{after.children_user - before.children_user} {after.children_system - before.children_system}")
        out.write_text(text)
    return Run(sum(map(float, cpu.read_text().split())) if cpu.exists() else 0, 0, True, out.read_text())
