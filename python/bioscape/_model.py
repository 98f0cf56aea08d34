"""Models, and the ways to run them."""

from __future__ import annotations

from collections.abc import Iterable, Mapping
from concurrent.futures import Executor
from functools import partial
from pathlib import Path
from typing import TYPE_CHECKING, Literal, Unpack

from . import _native
from ._arguments import (
    Options,
    PathLike,
    Quantity,
    by_name,
    duration,
    flag,
    native_options,
    number,
    optional,
    string,
    strings,
    swept,
    whole,
)
from ._dask import Client
from ._estimates import Fit
from ._executor import distribute
from ._fit import FitOptions, fit
from ._measurements import Table
from ._messages import Progress, warn
from ._result import Result, announced
from ._sensitivity import SensitivityOptions, sensitivity
from ._simulation import Simulation
from ._waiting import abandonable, stoppable

if TYPE_CHECKING:
    import pandas
    import xarray


class RunOptions(Options, total=False):
    """What `Model.run` and `Model.sweep` take besides."""

    runs: int | None
    frames: bool
    report: bool
    progress: bool | None
    folder: PathLike | None
    force: bool
    trajectory: str | Iterable[str]
    checkpoint_every: Quantity | None
    executor: Executor | Client | None
    batch: int | None


class ConvergeOptions(Options, total=False):
    """What `Model.converge` takes besides."""

    runs: int | None
    progress: bool | None


def load(path: PathLike) -> Model:
    """Reads a `.bio` or `.spi` file, and the files that it names."""
    return Model(abandonable(_native.Model.load, Path(path)))


def parse(text: str, name: str = "model.bio") -> Model:
    """Takes a model's text. `name` stands for it in messages; if that ends in `.spi`, so is the dialect.

    The files that it names are read from the folder of `name`.
    """
    return Model(abandonable(_native.Model, string("name", name), string("text", text)))


def _unpickled(name: str, text: str, files: list[tuple[str, bytes]]) -> Model:
    return Model(_native.Model.of_parts(name, text, files))


class Model:
    """A model whose syntax, names and kinds are sound. `load` and `parse` make one.

    Each of `check`, `run`, `sweep`, `start` and `fit` takes these options:

    params
        Values for the model's `param`s, by name. These and all times may have a unit, as in `"30 [min]"`.
    seed, until, semantics, tick, sample
        In place of the model's `set` lines. With no seed here or there, one is drawn.
    solid
        Makes the shapes of a `.spi` model take room.
    threads
        By default one for each core, or one for each task of an executor. It never changes a result.
    device
        "cpu", which is the default; or "gpu", or "gpu:N" from `devices`, for a graphics card.
    max_entities
        The most entities in a run. By default, what fits in memory.
    """

    def __init__(self, native: _native.Model) -> None:
        self._native = native

    @property
    def name(self) -> str:
        """What it is called in messages."""
        return self._native.name()

    @property
    def text(self) -> str:
        """Its source."""
        return self._native.text()

    def to_bio(self) -> str:
        """The text of a `.spi` model in the `.bio` language, as `bioscape convert` prints it."""
        return abandonable(self._native.to_bio)

    def check(self, **options: Unpack[Options]) -> str:
        """Raises or warns as a run would at its start, and returns the physics that the model implies."""
        experiment = abandonable(
            _native.Experiment, self._native, native_options(self._native, options, Options)
        )
        implications, warnings = abandonable(experiment.survey)
        warn(warnings)
        return implications

    def start(self, **options: Unpack[Options]) -> Simulation:
        """Places the initial state, for a run that you steer. Left unchanged, it is the same as `run`."""
        return Simulation(
            abandonable(_native.Simulation, self._native, native_options(self._native, options, Options))
        )

    def run(self, **options: Unpack[RunOptions]) -> Result:
        """Runs the model, as `bioscape run` does. Besides the options of `Model`, it takes:

        runs
            The size of an ensemble. The counts then have a dimension `run`.
        frames
            Whether to keep the state of run 0 at each sample, for `Result.frames` and `Result.fields`.
        report
            If false, no playback is recorded and no report is written, which saves time.
        progress
            Whether work that takes over a second shows a bar. By default, in a terminal or a notebook.
        folder, force, trajectory, checkpoint_every
            Where and what to write as it goes, like `-o` and the flags of these names. By default, nothing.
        executor
            A `concurrent.futures.Executor` or a `dask.distributed.Client` that does the runs.
        batch
            The runs in each of the executor's tasks.
        """
        return self._perform([], options)

    def sweep(
        self, values: Mapping[str, Iterable[Quantity]] | pandas.DataFrame, **options: Unpack[RunOptions]
    ) -> Result:
        """Runs every combination of the parameters' values `runs` times, as `bioscape sweep` does.

        It takes the options of `run`. A run that fails is listed in `Result.failures`, and costs no other.
        Of a `pandas.DataFrame` it runs the rows instead, and the results have a dimension `setting`.
        """
        is_table = not isinstance(values, Mapping) and hasattr(values, "columns")
        if is_table and "setting" in values:
            raise ValueError("a table cannot sweep `setting`, which names its rows: rename the parameter")
        sweep = by_name(partial(swept, self._native), "values", dict(values.items()) if is_table else values)
        if not sweep:
            raise ValueError('there is nothing to sweep: give values such as {"dose": [0, 10, 100]}')
        return self._perform(sweep, options, is_table)

    def converge(
        self, columns: str | Iterable[str] = (), tolerance: float = 0.05, **options: Unpack[ConvergeOptions]
    ) -> pandas.DataFrame:
        """Runs ensembles with finer numerics, as `bioscape converge` does, and warns of what moves.

        The table has the columns of `convergence.csv`, and a `verdict`: "holds", "unsure" or "moves".
        """
        import pandas

        native = native_options(self._native, options, ConvergeOptions)
        compared = strings("columns", columns), number("tolerance", tolerance)
        with Progress(options.get("progress")) as progress:
            findings, warnings, seed = self._native.converge(native, *compared, progress)
        warn(warnings)
        table = pandas.DataFrame(findings, columns=["change", "column", "value", "error", "verdict"])
        table.attrs["seed"] = seed
        return table

    def sensitivity(
        self,
        ranges: Mapping[str, Iterable[Quantity]],
        method: Literal["sobol", "morris"] = "sobol",
        samples: int = 256,
        **options: Unpack[SensitivityOptions],
    ) -> xarray.Dataset:
        """Finds which parameters matter to each count and measure. It needs the extra `sensitivity`.

        Each range is sampled evenly. The result is over `parameter`, `column` and `time`: for "sobol", `S1`,
        `ST` and the half widths of their 95% intervals, `S1_conf` and `ST_conf`; for "morris", `mu`,
        `mu_star`, `mu_star_conf` and `sigma`. Besides the options of `Model`, it takes `runs`, whose mean is
        analysed, and `executor`, `batch` and `progress`.
        """
        return sensitivity(self, ranges, method, samples, options)

    def fit(
        self, data: Table, ranges: Mapping[str, Iterable[Quantity]], **options: Unpack[FitOptions]
    ) -> Fit:
        """Finds the parameters, each within its range, that fit a table. It needs the extra `fit`.

        `data` is a file or a `pandas.DataFrame`, with a column `time`, one for each condition, named as its
        `param`, and one for each measured count or measure. Besides the options of `Model`, it takes:

        names
            The model's name for a header that differs, or `None` for a column to leave out. Columns that are
            given one name are replicates, and `...: None` leaves out all that match no name.
        log
            Whether to compare logarithms.
        samples, generations
            The size of pyABC's population, by default 100, and the most generations, by default 50.
        folder
            Where to keep each generation. The same call then carries on a fit that was stopped.
        executor, progress
            As for `run`. By default it uses all cores.
        """
        return fit(self, data, ranges, options)

    def _perform(
        self, sweep: list[tuple[str, list[float]]], options: RunOptions, is_table: bool = False
    ) -> Result:
        native = native_options(self._native, options, RunOptions) | {"sweep": sweep, "sweep_rows": is_table}
        executor, batch = options.get("executor"), optional(whole, "batch", options.get("batch"))
        folder = optional(lambda _, path: Path(path).absolute(), "folder", options.get("folder"))
        force = flag("force", options.get("force", False))
        formats = strings("trajectory", options.get("trajectory", ()))
        every = optional(partial(duration, self._native), "checkpoint_every", options.get("checkpoint_every"))
        writes_state = bool(formats) or every is not None
        if executor is not None:
            if native["frames"] or writes_state:
                raise ValueError("an executor brings back no frames, trajectories or checkpoints")
            if native["threads"] is None:
                native["threads"] = 1
        if batch is not None and (executor is None or batch == 0):
            raise ValueError("batch must be 1 or more, and needs an executor")
        if folder is None and (writes_state or force):
            raise ValueError("trajectory, checkpoint_every and force need a folder")
        if folder is not None and native["frames"]:
            formats.append("csv")

        experiment = abandonable(_native.Experiment, self._native, native)
        warn(warned := experiment.warnings())
        with Progress(options.get("progress")) as progress:
            if executor is not None:
                results = distribute(experiment, executor, batch, folder, force, progress)
            elif folder is not None:
                results = stoppable(partial(experiment.run_into, folder, formats, every, force), progress)
            else:
                results = experiment.run(progress)
        return announced(results, warned)

    def __reduce__(self) -> tuple[object, tuple[str, str, list[tuple[str, bytes]]]]:
        return _unpickled, (self.name, self.text, self._native.files())

    def __repr__(self) -> str:
        return f"<bioscape.Model {self.name}>"
