"""Prints the named tables in Markdown."""

import sys

from .gpu import gpu
from .living import bonds, cells, fields, flows, pushing
from .pictures import pictures
from .sizes import sizes
from .tables import cliffs, reactions, rivals, threads

TABLES = {
    table.__name__: table
    for table in (
        rivals,
        reactions,
        cells,
        pushing,
        bonds,
        fields,
        flows,
        pictures,
        cliffs,
        threads,
        sizes,
        gpu,
    )
}

names = sys.argv[1:] or [name for name in TABLES if name not in ("sizes", "gpu")]
if not set(names) <= set(TABLES):
    sys.exit(f"usage: benchmarks/run [{'] ['.join(TABLES)}]")
for name in names:
    for index, row in enumerate(TABLES[name]()):
        print(f"| {' | '.join(row)} |", flush=True)
        if index == 0:
            print("|---" * len(row) + "|")
    print()
