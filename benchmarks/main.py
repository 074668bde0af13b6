"""Runs the sections of the benchmark that are named, or all of them."""

import sys

import races
import records
import studies

SECTIONS = {
    "races": races.publish,
    "deadlines": studies.deadlines,
    "beta": studies.beta,
    "threads": studies.threads,
    "checkpoints": studies.checkpoints,
    "parts": studies.parts,
    "pandigital": records.pandigital,
    "smallest": records.smallest,
    "joint": records.joint,
}


def main(names):
    if names == ["--tiny"]:
        races.tiny()
        records.tiny()
    elif set(names) <= set(SECTIONS):
        for name in names or SECTIONS:
            SECTIONS[name]()
    else:
        sys.exit(f"usage: benchmarks/run [--tiny | SECTION...]; the sections are {', '.join(SECTIONS)}")


if __name__ == "__main__":
    main(sys.argv[1:])
