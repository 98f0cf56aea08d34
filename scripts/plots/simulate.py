"""Runs the binary that BIOSCAPE names, and reads what it writes."""

import csv
import os
import subprocess
import sys
import tempfile
from collections.abc import Iterable, Iterator, Mapping
from contextlib import contextmanager
from dataclasses import dataclass
from pathlib import Path

import numpy as np
from numpy.typing import NDArray
from PIL import Image

ROOT = Path(__file__).resolve().parents[2]
# The status with which `converge` says that a result moves.
MOVES = 4

Array = NDArray[np.float64]
Parameters = Mapping[str, float]


@dataclass(frozen=True)
class Ensemble:
    """For each count and each measure, the values of each run (first axis) at each time (second axis)."""

    times: Array
    columns: dict[str, Array]

    def __getitem__(self, column: str) -> Array:
        return self.columns[column]


@dataclass(frozen=True)
class Entities:
    """Those of some kinds at one time, a row for each, in the order of their ids."""

    ids: Array
    centres: Array
    # From the centre to one end of a rod's axis; zero for any other entity.
    half_axes: Array


def mean_and_error(samples: Array) -> tuple[Array, Array]:
    """The mean along the first axis, and its standard error."""
    return samples.mean(axis=0), samples.std(axis=0, ddof=1) / np.sqrt(len(samples))


def ensemble(model: Path, runs: int, parameters: Parameters, **flags: float | str) -> Ensemble:
    with _run(model, parameters, runs=runs, **flags) as folder:
        return _read(folder, runs)


def _read(folder: Path, runs: int) -> Ensemble:
    columns: dict[str, Array] = {}
    for path in filter(Path.exists, [folder / "counts.csv", folder / "measures.csv"]):
        names, *rows = csv.reader(path.read_text("utf-8").splitlines())
        table = np.array(rows, np.float64).reshape(runs, -1, len(names))
        columns |= {name: table[:, :, index] for index, name in enumerate(names)}
    return Ensemble(columns["time"][0], columns)


class Trajectory:
    """Every entity of one run at every sample."""

    def __init__(self, model: Path, parameters: Parameters, **flags: float | str) -> None:
        fields = ["time", "id", "x", "y", "z", "qw", "qx", "qy", "qz", "length"]
        kinds, numbers = [], []
        with (
            _run(model, parameters, trajectory="csv", **flags) as folder,
            open(folder / "trajectory.csv") as file,
        ):
            for row in csv.DictReader(file):
                kinds.append(row["entity"])
                numbers.append([float(row.get(field) or 0) for field in fields])
        self._kinds, self._numbers = np.array(kinds), np.array(numbers)
        self.times: Array = np.unique(self._numbers[:, 0])

    def at(self, time: float, *kinds: str) -> Entities:
        """The entities of these kinds, or of all kinds if none is named."""
        rows = self._numbers[(self._numbers[:, 0] == time) & np.isin(self._kinds, kinds or self._kinds)]
        rows = rows[np.argsort(rows[:, 1])]
        w, x, y, z, length = rows[:, 5:].T
        own_z = np.stack([2 * (x * z + w * y), 2 * (y * z - w * x), 1 - 2 * (x * x + y * y)])
        return Entities(rows[:, 1], rows[:, 2:5], (own_z * length / 2).T)


@dataclass(frozen=True)
class Recording:
    """One run with its trajectory. A look is a line of flags for `render`."""

    folder: Path

    def results(self) -> Ensemble:
        return _read(self.folder, 1)

    def picture(self, look: str) -> Image.Image:
        self._render(look, self.folder / "render.png")
        return Image.open(self.folder / "render.png").convert("RGB")

    def save_movie(self, name: str, look: str) -> None:
        self._render(look, ROOT / "docs/images" / f"{name}.gif")

    def _render(self, look: str, path: Path) -> None:
        command = [os.environ["BIOSCAPE"], "render", str(self.folder), "--quiet", "--force", "-o", str(path)]
        subprocess.run(command + look.split(), check=True)


@contextmanager
def recorded(model: Path, parameters: Parameters, **flags: float | str) -> Iterator[Recording]:
    with _run(model, parameters, trajectory="csv,vtk", **flags) as folder:
        yield Recording(folder)


def rendered(model: Path, parameters: Parameters, *looks: str, **flags: float | str) -> list[Image.Image]:
    with recorded(model, parameters, **flags) as recording:
        return [recording.picture(look) for look in looks]


def convergence(
    model: Path, runs: int, parameters: Parameters, status: int, **flags: float | str
) -> dict[str, dict[str, tuple[float, float]]]:
    """What `converge` finds: for each change and each column, the value and its standard error.

    It is an error if it ends with another status than the page reports: 0, or `MOVES`.
    """
    found: dict[str, dict[str, tuple[float, float]]] = {}
    with _run(model, parameters, "converge", status, runs=runs, **flags) as folder:
        for row in csv.DictReader((folder / "convergence.csv").read_text("utf-8").splitlines()):
            found.setdefault(row["change"], {})[row["column"]] = float(row["value"]), float(row["error"])
    return found


@contextmanager
def extended(model: Path, lines: Iterable[str]) -> Iterator[Path]:
    """A model with more lines."""
    with tempfile.TemporaryDirectory() as folder:
        path = Path(folder, f"more-{model.name}")
        path.write_text("\n".join([f'use "{model.as_posix()}"', *lines]), "utf-8")
        yield path


@contextmanager
def _run(
    model: Path, parameters: Parameters, verb: str = "run", status: int = 0, /, **flags: float | str
) -> Iterator[Path]:
    arguments = [f"--{name}={value}" for name, value in {"seed": 1, **flags}.items()]
    arguments += [f"--param={name}={value}" for name, value in parameters.items()]
    print(model.name, *arguments, file=sys.stderr)
    with tempfile.TemporaryDirectory() as folder:
        command = [os.environ["BIOSCAPE"], verb, str(model), "-o", folder, "--quiet"]
        done = subprocess.run(command + arguments + ["--no-report"] * (verb == "run"), check=False)
        if done.returncode != status:
            sys.exit(f"{verb} of {model.name} ended with status {done.returncode}, not {status}")
        yield Path(folder)
