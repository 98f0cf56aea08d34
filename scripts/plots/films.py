"""What the studies share: COMSTAT's measures, and how little they depend on the tick and the grid."""

from collections.abc import Mapping
from pathlib import Path

import numpy as np

from plots.publish import estimate, save_table
from plots.simulate import Ensemble, Parameters, convergence

RUNS = 4
COMSTAT = {
    "Biovolume (µm)": "biovolume",
    "Thickness (µm)": "thickness",
    "Roughness": "roughness",
    "Coverage": "coverage",
}


def structure(runs: Ensemble, columns: Mapping[str, str]) -> list[str]:
    """A film that has gone has no roughness."""
    finals = (runs[column][:, -1] for column in columns.values())
    return ["–" if np.isnan(final).any() else estimate(final, 2) for final in finals]


def save_convergence(
    page: str,
    model: Path,
    parameters: Parameters,
    runs: int,
    until: float,
    columns: Mapping[str, str],
    status: int = 0,
) -> None:
    found = convergence(model, runs, parameters, status, until=until, columns=",".join(columns.values()))
    usual = found.pop("none")

    def shift(change: str, column: str) -> str:
        (before, error), (after, other) = usual[column], found[change][column]
        return f"{100 * (after / before - 1):+.1f} ± {100 * np.hypot(error, other) / before:.1f}"

    rows = ([change, *(shift(change, column) for column in columns.values())] for change in found)
    save_table(page, "convergence", ["Change (%)", *(name.split(" (")[0] for name in columns)], rows)
