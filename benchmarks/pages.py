"""Writes figures into the docs, between the marks <!-- NAME --> and <!-- end -->."""

import os
import re
import subprocess
import sys
from pathlib import Path


def table(header, rows):
    lines = [header, ["---"] * len(header), *rows]
    return "\n".join("| " + " | ".join(map(str, line)) + " |" for line in lines)


def target(what, measured, wanted, met):
    """Targets go to standard output, and never into the docs."""
    print(f"{'met' if met else 'MISSED':6} {what}: {measured} (target {wanted})", flush=True)


def duration(seconds):
    unit, size = next((u, s) for u, s in (("h", 3600), ("min", 60), ("s", 1)) if seconds >= 2 * s or s == 1)
    return f"{seconds / size:.2g} {unit}" if seconds / size < 10 else f"{seconds / size:.0f} {unit}"


def write(page, name, text):
    path = Path("docs", page)
    marked = re.compile(f"(<!-- {name} -->\n).*?(<!-- end -->)", re.S)
    content, found = marked.subn(lambda match: f"{match[1]}{text}\n{match[2]}", path.read_text())
    if found != 1:
        sys.exit(f"{path} has no place marked {name}")
    path.write_text(content)
    print(text, file=sys.stderr)


def machine():
    def first_line(*command):
        return subprocess.run(command, capture_output=True, text=True, check=True).stdout.splitlines()[0]

    processor = re.search(r"model name\s*: (.*)", Path("/proc/cpuinfo").read_text())
    memory = os.sysconf("SC_PHYS_PAGES") * os.sysconf("SC_PAGE_SIZE") / 2**30
    return (f"{processor[1] if processor else os.uname().machine}, {len(os.sched_getaffinity(0))} cores, {memory:.0f} GiB; "
            f"{first_line('java', '--version')}; GCC {first_line('gcc', '-dumpfullversion')}.")
