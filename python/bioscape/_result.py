"""What a run, an ensemble or a sweep gave."""

from __future__ import annotations

import html
from collections.abc import Callable, Container, Iterable
from dataclasses import dataclass
from functools import cached_property, partial
from pathlib import Path
from typing import TYPE_CHECKING, Any

import numpy as np
from numpy.typing import NDArray

from . import _native
from ._arguments import PathLike, Quantity, duration, flag, number, numbers, optional, string, strings, whole
from ._families import add_family
from ._fields import over_time
from ._frame import Frame, unpack_frame
from ._lineage import read_lineage
from ._messages import Progress, warn
from ._waiting import abandonable, stoppable

if TYPE_CHECKING:
    import pandas
    import xarray

    from ._model import Model

_REPORT_HEIGHT = 720


@dataclass(frozen=True)
class Failure:
    """A run that did not reach `until`."""

    where: dict[str, float]
    """Its swept values and its number, as `counts.sel` takes them."""
    reason: str


class Figure:
    """A plot of counts or measures over time. A notebook shows it."""

    def __init__(self, draw: Callable[[bool], bytes]) -> None:
        self._draw = draw
        self._svg = draw(False)

    def save(self, path: PathLike) -> None:
        """Writes an SVG, or a PNG at 300 dots an inch, as the extension says."""
        path = Path(path)
        if path.suffix.lower() not in (".svg", ".png"):
            raise ValueError(f"cannot tell the format of {path}: end its name in .svg or .png")
        path.write_bytes(self._draw(True) if path.suffix.lower() == ".png" else self._svg)

    def _repr_svg_(self) -> str:
        return self._svg.decode()


class Result:
    """What a run, an ensemble or a sweep gave. A notebook shows its report."""

    def __init__(self, native: _native.Results) -> None:
        self._native = native
        self._info = native.info()
        self._record = self._record_now()

    @cached_property
    def counts(self) -> xarray.Dataset:
        """A variable for each column, over the swept parameters, `run` if there are runs, and `time`.

        The counts are integers, unless some run ended before another: what it did not reach is NaN.
        """
        times, packed = abandonable(self._files().counts)
        counts: Any = np.frombuffer(packed, np.int64)
        if counts.min(initial=0) < 0:
            counts = np.where(counts < 0, np.nan, counts)
        return self._dataset(self._info.columns, times, counts)

    @cached_property
    def measures(self) -> xarray.Dataset:
        """A variable for each measure, over the same dimensions. What a run did not reach is NaN.

        Measures that a `for` repeats are also one variable, with a dimension for each name that is bound.
        """
        times, packed = abandonable(self._files().measures)
        dataset = self._dataset(self._info.measures, times, np.frombuffer(packed, np.float64))
        for name, unit in self._native.measure_units():
            dataset[name].attrs["units"] = unit
        for family in self._native.families():
            add_family(dataset, *family)
        return dataset

    @property
    def stop_time(self) -> xarray.DataArray:
        """When a `stop` of the model ended each run, or NaN. A run's later samples repeat its last state."""
        import xarray

        axes = self._axes()
        times = np.array(self._native.stop_times(), np.float64).reshape([len(axis) for axis in axes.values()])
        return xarray.DataArray(times, coords=axes | self._rows(), dims=list(axes), name="stop_time")

    @cached_property
    def frames(self) -> list[Frame]:
        """The entities of run 0 at each sample. It needs `frames=True`, or a folder with `trajectory.csv`."""
        return [unpack_frame(frame, self._info.entities) for frame in abandonable(self._files().frames)]

    @cached_property
    def fields(self) -> dict[str, xarray.DataArray]:
        """Each field on a grid of run 0, over `time`, `x`, `y` and `z`.

        It needs `frames=True` with no folder, or a folder and `trajectory="vtk"`.
        """
        return over_time(abandonable(self._files().fields))

    @cached_property
    def lineage(self) -> pandas.DataFrame:
        """The births and ends of run 0, as in `lineage.csv`. It needs `trajectory="lineage"`."""
        return read_lineage(self._files().lineage_file(), is_whole=self.ending != "unfinished")

    @property
    def model(self) -> Model:
        """The model that was run."""
        from ._model import Model

        return Model(self._native.model())

    @property
    def seed(self) -> int:
        """The seed that was given or drawn."""
        return self._info.seed

    @property
    def params(self) -> dict[str, float]:
        """The parameters that are the same in every run."""
        return dict(self._info.params)

    @property
    def folder(self) -> Path | None:
        """Where the results lie, unless they are in memory."""
        return self._native.folder()

    @property
    def ending(self) -> str:
        """`"finished"` if every run reached `until` or a `stop` of the model; else `"stopped"`,
        `"interrupted"`, `"failed"` or `"unfinished"`."""
        return self._native.ending()

    @property
    def failures(self) -> list[Failure]:
        """The first thousand runs that did not reach `until`."""
        axes = self._axes()

        def where(job: int) -> dict[str, float]:
            indices = np.unravel_index(job, [len(values) for values in axes.values()])
            return {name: axes[name][index] for name, index in zip(axes, indices, strict=True)}

        return [Failure(where(job), reason) for job, reason in self._native.failures()]

    @property
    def warnings(self) -> list[str]:
        """What the checker and the engine noticed."""
        return self._native.warnings()

    @property
    def statistics(self) -> dict[str, int]:
        """The steps, reactions, stuck redexes, moves and refused moves of all the runs."""
        return dict(self._native.statistics())

    def plot(
        self,
        columns: str | Iterable[str] = (),
        *,
        log: bool = False,
        title: str | None = None,
        x_label: str | None = None,
        y_label: str | None = None,
    ) -> Figure:
        """Draws counts or measures, as `bioscape plot` does: by default every count, or a sweep's first."""
        given = {"title": title, "x_label": x_label, "y_label": y_label}
        labels = [optional(string, name, label) for name, label in given.items()]
        chosen = strings("columns", columns)
        return Figure(partial(abandonable, self._files().plot, chosen, flag("log", log), labels))

    def render(
        self,
        path: PathLike,
        *,
        time: Quantity | None = None,
        colour: str | None = None,
        view: str | Iterable[float] | None = None,
        slice: str | None = None,
        size: Iterable[int] | None = None,
        field: str | None = None,
        hide: str | Iterable[str] = (),
        background: str | None = None,
        force: bool = False,
        progress: bool | None = None,
    ) -> None:
        """Draws run 0 in 3D, as `bioscape render` does: a `.png`, or a movie as `.gif` or `.mp4`."""
        if view is not None and not isinstance(view, str):
            view = ",".join(map(str, numbers(2, "view", view)))
        pixels = None if size is None else "x".join(f"{side:g}" for side in numbers(2, "size", size))
        given = dict(colour=colour, view=view, slice=slice, size=pixels, field=field, background=background)
        texts = [optional(string, name, text) for name, text in given.items()]
        wanted = Path(path), self._time(time), texts, strings("hide", hide), flag("force", force)
        with Progress(progress) as bar:
            warnings = self._files().render(*wanted, bar)
        warn(warnings, RuntimeWarning)

    def stack(
        self,
        path: PathLike,
        *,
        voxel: Iterable[float],
        time: Quantity | None = None,
        psf: Iterable[float] | None = None,
        labels: bool = False,
        force: bool = False,
        progress: bool | None = None,
    ) -> None:
        """Writes what a confocal microscope would see of run 0, as `bioscape stack` does."""
        blur = optional(partial(numbers, 2), "psf", psf)
        microscope = numbers(3, "voxel", voxel), blur, flag("labels", labels)
        with Progress(progress) as bar:
            self._files().stack(Path(path), self._time(time), microscope, flag("force", force), bar)

    def report(self) -> str:
        """The report, as one HTML page that works offline."""
        return abandonable(self._files().report)

    def save(self, folder: PathLike, *, force: bool = False) -> None:
        """Writes the tables, record and report as the command would. `force` replaces a run's files."""
        abandonable(self._files().save, Path(folder), flag("force", force))

    def _time(self, time: Quantity | None) -> float | None:
        return optional(partial(duration, self._native.model()), "time", time)

    def _record_now(self) -> bytes | None:
        return (self.folder / "run.json").read_bytes() if self.folder else None

    def _files(self) -> _native.Results:
        """The results, for reading. Those in a folder must not have been replaced by another run's."""
        if self._record_now() != self._record:
            raise OSError(f"{self.folder} has changed since this result was made: open it again")
        return self._native

    def _dataset(self, names: list[str], times: list[float], values: NDArray[Any]) -> xarray.Dataset:
        # Importing it takes a second, which the command and a cluster's workers can do without.
        import xarray

        axes = {**self._axes(), "time": times}
        table = values.reshape(*map(len, axes.values()), len(names))
        variables = {name: (list(axes), table[..., index]) for index, name in enumerate(names)}
        # The seed is text because netCDF 3 has no integer that holds it.
        about = {"model": self.model.name, "seed": str(self.seed), "semantics": self._info.semantics}
        dataset = xarray.Dataset(variables, coords=axes | self._rows(), attrs=about)
        if unit := self._native.time_unit():
            dataset["time"].attrs["units"] = unit
        return dataset

    def _axes(self) -> dict[str, list[float]]:
        runs = self._info.runs
        swept = dict(self._info.sweep)
        if self._info.sweep_rows:
            swept = {"setting": list(range(len(self._info.sweep[0][1])))}
        return swept | ({} if runs is None else {"run": list(range(runs))})

    def _rows(self) -> dict[str, Any]:
        """The values in each setting, if those are the rows of a table."""
        return {name: ("setting", values) for name, values in self._info.sweep if self._info.sweep_rows}

    def __repr__(self) -> str:
        return (
            f"<bioscape.Result of {self._native.model().name()}, seed {self.seed}: {self._native.message()}>"
        )

    def _repr_html_(self) -> str:
        # A frame of its own keeps the page's styles and script apart from the notebook's.
        style, page = f"width: 100%; height: {_REPORT_HEIGHT}px; border: 0", html.escape(self.report())
        return f'<iframe title="BioScape report" style="{style}" srcdoc="{page}"></iframe>'


def announced(native: _native.Results, warned: Container[str] = ()) -> Result:
    """The result, once the user has been told of what is amiss in it."""
    result = Result(native)
    warn(warning for warning in result.warnings if warning not in warned)
    if result.ending != "finished":
        first = [reason for _, reason in native.failures()[:1]]
        warn(["\n".join([native.message(), *first])], RuntimeWarning)
    return result


def open(folder: PathLike) -> Result:
    """Opens a folder that a run, an ensemble or a sweep wrote, or is writing."""
    # Its files are read later, maybe from another working directory.
    native = _native.Results.open(Path(folder).absolute())
    return announced(native, warned=native.warnings())


def resume(
    folder: PathLike,
    *,
    until: Quantity | None = None,
    threads: int | None = None,
    max_entities: int | None = None,
    device: str | None = None,
    progress: bool | None = None,
) -> Result:
    """Carries on the work in a folder, as `bioscape resume` does: by default, on its own device."""
    limits = optional(whole, "threads", threads), optional(whole, "max_entities", max_entities)
    if isinstance(until, str):
        until = duration(_native.Results.open(Path(folder)).model(), "until", until)
    end = optional(number, "until", until)
    chosen = optional(string, "device", device)
    with Progress(progress) as bar:
        work = partial(_native.Results.resume, Path(folder).absolute(), end, *limits, chosen)
        native = stoppable(work, bar)
    return announced(native)
