"""Fits a model's parameters to measurements."""

from __future__ import annotations

import tempfile
from collections.abc import Callable, Mapping
from concurrent.futures import Executor
from dataclasses import dataclass
from functools import partial
from pathlib import Path
from typing import TYPE_CHECKING, Any

import numpy as np
from numpy.typing import NDArray

from . import _native
from ._arguments import Options, PathLike, by_name, check_range, flag, native_options, optional, swept, whole
from ._dask import Client
from ._estimates import Fit
from ._fit_folder import FitFolder
from ._measurements import Measurements, Names, Table, read
from ._messages import Progress, warn
from ._trials import Design, Trial, run_all

if TYPE_CHECKING:
    from ._abc import Search
    from ._misfit import Misfit
    from ._model import Model

Array = NDArray[np.float64]
# How often the best sample is run again, to see whether the model's own noise is what ended a fit.
_REPEATS = 8


class FitOptions(Options, total=False):
    """What `Model.fit` takes besides."""

    names: Names | None
    log: bool
    samples: int | None
    generations: int | None
    folder: PathLike | None
    executor: Executor | Client | None
    progress: bool | None


@dataclass(frozen=True)
class Ranges:
    """Maps the unit cube onto the parameters: evenly in the logarithm where a range is positive."""

    bounds: dict[str, list[float]]

    def at(self, points: Array) -> dict[str, Array]:
        return {
            name: low * (high / low) ** shares if low > 0 else low + (high - low) * shares
            for (name, (low, high)), shares in zip(self.bounds.items(), points.T, strict=True)
        }


# A stored fit is known by these options, in this order.
_IDENTIFYING = (
    "until",
    "tick",
    "sample",
    "runs",
    "max_entities",
    "solid",
    "frames",
    "report",
    "semantics",
    "params",
    "sweep",
)


def fit(model: Model, data: Table, ranges: Mapping[str, Any], options: FitOptions) -> Fit:
    try:
        from ._abc import Search
        from ._misfit import Misfit
    except ModuleNotFoundError as error:
        raise ModuleNotFoundError(f'a fit needs {error.name}: pip install "bioscape[fit]"') from None

    native = native_options(model._native, options, FitOptions)
    native |= {"threads": native["threads"] or 1, "report": False}
    log, names = flag("log", options.get("log", False)), dict(options.get("names") or {})
    size = optional(whole, "samples", options.get("samples")) or 100
    generations = optional(whole, "generations", options.get("generations")) or 50
    bounds = dict(by_name(partial(swept, model._native), "ranges", ranges))
    run = _native.Simulation(model._native, native)
    warn(run.warnings())
    table = read(data, names, model._native, run.info())
    _check(bounds, table, native, run.info())
    if min(sum(np.sum(~np.isnan(column)) for column in table.values.values()), size // 4) <= len(bounds):
        raise ValueError(
            f"give more measurements than parameters, and more than {4 * len(bounds) + 3} samples"
        )
    misfit = Misfit(table, run.info().columns, len(bounds), log)

    design = Design(model, native, table.times, table.conditions, list(table.values))
    with tempfile.TemporaryDirectory() as scratch:
        settings = {name: native[name] for name in _IDENTIFYING}
        # Fits from before there were devices ran on the processor, and any card may carry on another's.
        if (options.get("device") or "cpu").strip().lower() != "cpu":
            settings["device"] = "gpu"
        about = (model.text, model._native.files(), table.times.tolist(), bounds, settings, log, size)
        columns = {name: column.tolist() for name, column in (table.conditions | table.values).items()}
        path, database = Path(options.get("folder") or Path(scratch, "fit")), Path(scratch, "working.db")
        folder = FitFolder(path, repr((about, columns)), options.get("seed"))
        folder.migrate(misfit.is_of_one_spread)
        folder.fetch(database)
        search = Search(database, len(bounds), size, misfit)
        problem = _Problem(design, Ranges(bounds), misfit, options, folder.seed)
        _advance(search, problem, size, generations, partial(folder.store, database))
        points, weights = search.population()
    if (effective := 1 / np.sum(weights**2)) < size / 5:
        warn([f"the samples weigh as {effective:.0f}, so the intervals are rough: use more"], RuntimeWarning)
    _warn_of_edges(list(bounds), points, weights)
    return Fit(design, table, names, Ranges(bounds).at(points), weights, log, folder.seed)


def _check(
    bounds: dict[str, list[float]], table: Measurements, native: dict[str, Any], info: _native.Info
) -> None:
    if not bounds:
        raise ValueError('there is nothing to fit: give ranges such as {"growth": (0.1, 10)}')
    parameters = dict(info.params)
    for name, ends in bounds.items():
        if name not in parameters:
            raise ValueError(f"the model has no parameter `{name}`: it has {', '.join(parameters)}")
        check_range(name, ends)
        if name in table.conditions or name in dict(native["params"]):
            raise ValueError(f"`{name}` cannot be fitted, since the table or params gives its value")
    if not table.values:
        outputs = ", ".join([*info.columns, *info.measures])
        raise ValueError(f"{table.source} has no column for a count or a measure: the model has {outputs}")
    for name, column in table.values.items():
        if np.isnan(column).all():
            raise ValueError(f"{table.source}, column `{table.header(name)}`: it has no number")


class _Problem:
    """Turns points of the unit cube into misfits, and remembers the runs that failed."""

    def __init__(
        self, design: Design, ranges: Ranges, misfit: Misfit, options: FitOptions, seed: int
    ) -> None:
        self.design, self.ranges, self.misfit, self.options = design, ranges, misfit, options
        self.seed = seed
        self.trials = 0
        self.failures: list[str] = []

    def __call__(self, points: Array, seeds: list[int]) -> list[float]:
        values = self.ranges.at(points)
        params = ({name: float(column[row]) for name, column in values.items()} for row in range(len(seeds)))
        outcomes = run_all(self.design, list(map(Trial, params, seeds)), self.options.get("executor"))
        self.trials += len(outcomes)
        self.failures += [outcome for outcome in outcomes if isinstance(outcome, str)]
        if len(self.failures) == self.trials:
            raise _native.ModelError(f"every trial failed, the first {self.failures[0]}")
        return [np.inf if isinstance(outcome, str) else self.misfit(outcome) for outcome in outcomes]


def _advance(search: Search, problem: _Problem, size: int, most: int, store: Callable[[], None]) -> None:
    """Adds generations until the fit ends, and says so if it ends short of what the data can tell."""
    done, is_stuck = search.generations, False
    with Progress(problem.options.get("progress")) as progress:

        def tell(accepted: int, trials: int) -> None:
            progress.show(accepted / size, f"of generation {len(done) + 1}, in {trials:,} trials")

        while not (is_stuck or search.is_tight() or search.is_costly()) and len(done) < most:
            is_stuck = not search.add_generation(problem, problem.seed, tell)
            store()
    if not done:
        raise _native.ModelError("hardly a trial gives a number for every measurement: narrow the ranges")
    if not search.is_tight():
        if not (is_stuck or search.is_costly()):
            warn([f"the fit is still improving after {len(done)} generations"], RuntimeWarning)
        elif is_stuck or not _is_limited_by_noise(search, problem):
            cause = f"the fit stopped early, after {len(done)} generations, as hardly a trial was accepted"
            effect = "its estimates may be off, and its intervals too wide"
            warn(
                [f"{cause}: {effect}. Use more samples, narrower ranges or fewer parameters"], RuntimeWarning
            )
    if problem.failures:
        share = f"{len(problem.failures):,} of {problem.trials:,}"
        warn([f"{share} trials failed and were rejected, the first {problem.failures[0]}"], RuntimeWarning)


def _is_limited_by_noise(search: Search, problem: _Problem) -> bool:
    """Whether even the best sample is at times rejected when it is run with other seeds."""
    seeds = np.random.SeedSequence(problem.seed).generate_state(_REPEATS).tolist()
    misfits = problem(np.tile(search.best_point(), (_REPEATS, 1)), seeds)
    return max(misfits) > search.generations[-1].threshold


def _warn_of_edges(names: list[str], points: Array, weights: Array) -> None:
    """Where the samples are as thick at an end of a range as on average, the range has cut them off."""
    for name, shares in zip(names, points.T, strict=True):
        margin = 0.1 * np.ptp(shares)
        if max(weights[shares < margin].sum(), weights[shares > 1 - margin].sum()) > 0.05:
            warn([f"`{name}` reaches an end of its range, which so decides its interval"], RuntimeWarning)
