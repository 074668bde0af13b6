"""Runs the sections of the benchmark that are named, or all of them."""

import sys
from pathlib import Path

import classes
import digit_sets
import explanations
import interfaces
import pages
import paper
import races
import reading
import records
import scripts
import slow
import studies
import theorems

SECTIONS = {
    "races": races.publish,
    "classes": classes.publish,
    "deadlines": studies.deadlines,
    "verbs": interfaces.verbs,
    "formats": interfaces.formats,
    "library": interfaces.library,
    "choco": studies.choco,
    "slow": slow.publish,
    "explain": explanations.publish,
    "paper": paper.publish,
    "theorems": theorems.publish,
    "digit-sets": digit_sets.publish,
    "scripts": scripts.publish,
    "reading": reading.publish,
    "beta": studies.beta,
    "threads": studies.threads,
    "checkpoints": studies.checkpoints,
    "heaviest": studies.heaviest,
    "estimate": studies.estimate,
    "pandigital": records.pandigital,
    "zeroless": records.zeroless,
    "smallest": records.smallest,
    "joint": records.joint,
    "together": records.together,
    "products": records.products,
    "reversals": records.reversals,
    "long-lengths": records.long_lengths,
    "lengths": records.lengths,
    "growth": records.growth,
}


def main(names):
    if names == ["--tiny"]:
        races.tiny()
        records.tiny()
        paper.tiny()
        classes.tiny()
    elif set(names) <= set(SECTIONS):
        if not names:
            pages.write("performance.md", "machine", pages.machine())
        elif pages.machine() not in Path("docs/performance.md").read_text():
            sys.exit("the figures in the docs are from another machine; run all sections, so that none are mixed")
        for name in names or SECTIONS:
            SECTIONS[name]()
    else:
        sys.exit(f"usage: benchmarks/run [--tiny | SECTION...]; the sections are {', '.join(SECTIONS)}")


if __name__ == "__main__":
    main(sys.argv[1:])
