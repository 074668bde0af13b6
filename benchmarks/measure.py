"""Runs whole processes, and takes their time and peak memory."""

import os
import shlex
import signal
import statistics
import subprocess
import sys
import tempfile
import threading
import time
from dataclasses import dataclass, field
from pathlib import Path

BUILT = Path("target/benchmarks")
QUICK_SECONDS = 3
LONG_SECONDS = 10


@dataclass
class Command:
    line: str
    env: dict = field(default_factory=dict)
    limit: float = 3600
    codes: tuple = (0,)


@dataclass
class Run:
    seconds: float
    megabytes: float
    finished: bool
    out: str = ""
    err: str = ""
    code: int = 0


def tool(arguments, heap=None, codes=(0,)):
    return Command(f"./permutiple {arguments}", {"PERMUTIPLE_OPTS": f"-Xmx{heap}" if heap else ""}, codes=codes)


def rival(arguments):
    return Command(f"{BUILT}/{arguments}")


def cpsat(arguments, limit=3600):
    classpath = f"{BUILT}:{(BUILT / 'cpsat.classpath').read_text()}"
    return Command(f"java -cp {shlex.quote(classpath)} {arguments}", limit=limit)


def run(command, keep=True):
    """One run. GNU time starts the command, so that Python's own memory is not counted as its peak."""
    with tempfile.TemporaryFile() as out, tempfile.TemporaryFile() as err, tempfile.NamedTemporaryFile() as peak:
        started = time.perf_counter()
        process = subprocess.Popen(
            ["/usr/bin/time", "-q", "-f", "%M", "-o", peak.name, *shlex.split(command.line)],
            stdout=out if keep else subprocess.DEVNULL, stderr=err,
            env=os.environ | command.env, start_new_session=True)
        timer = threading.Timer(command.limit, os.killpg, (process.pid, signal.SIGKILL))
        timer.start()
        code = process.wait()
        seconds = time.perf_counter() - started
        timer.cancel()
        out.seek(0)
        err.seek(0)
        result = Run(seconds, int(peak.read() or 0) / 1024, seconds < command.limit, out.read().decode(), err.read().decode(), code)
    if result.finished and code not in command.codes:
        sys.exit(f"{command.line} exited with {code}:\n{result.err[-2000:]}")
    return result


def medians(commands, rounds=None):
    """A first run of each gives its output. Timed runs then alternate, so that all meet the same machine.

    A first run that is long is itself the timed one."""
    firsts = [run(command) for command in commands]
    runs = [[first] if first.seconds >= LONG_SECONDS or not first.finished else [] for first in firsts]
    for done in range(rounds or 7):
        for command, first, timed in zip(commands, firsts, runs):
            if first.finished and first.seconds < LONG_SECONDS and (rounds or done < 3 or first.seconds < QUICK_SECONDS):
                timed.append(run(command, keep=False))
    results = [
        Run(statistics.median(r.seconds for r in timed), max(r.megabytes for r in timed), first.finished, first.out, first.err)
        for first, timed in zip(firsts, runs)
    ]
    for command, result in zip(commands, results):
        print(f"{result.seconds:8.2f} s {result.megabytes:6.0f} MB  {command.line[-100:]}", file=sys.stderr)
    return results


def agree(what, one, other):
    if one != other:
        sys.exit(f"the answers differ for {what}: {str(one)[:200]} and {str(other)[:200]}")
