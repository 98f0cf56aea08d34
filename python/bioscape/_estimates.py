"""What a fit gave."""

from __future__ import annotations

from collections.abc import Iterable, Mapping
from concurrent.futures import Executor
from dataclasses import replace
from itertools import product
from typing import TYPE_CHECKING, Any

import numpy as np
from numpy.typing import NDArray

from . import _native
from ._arguments import Quantity, by_name, duration, each, swept
from ._dask import Client
from ._measurements import TIME, Measurements, Names, Table, read
from ._trials import Design, Trial, run_all

if TYPE_CHECKING:
    import matplotlib.figure
    import pandas
    import xarray

Array = NDArray[np.float64]
_QUANTILES = {"estimate": 0.5, "low": 0.025, "high": 0.975}
_POINTS_OF_A_CURVE = 49
_PANELS_IN_A_ROW = 5


def _quantiles(values: Array, weights: Array) -> Array:
    order = np.argsort(values)
    middles = np.cumsum(weights[order]) - weights[order] / 2
    return np.interp(list(_QUANTILES.values()), middles / weights.sum(), values[order])


class Fit:
    """Parameters that fit some measurements. `Model.fit` makes one."""

    def __init__(
        self,
        design: Design,
        table: Measurements,
        names: Names,
        samples: dict[str, Array],
        weights: Array,
        log: bool,
        seed: int,
    ) -> None:
        self._design, self._table, self._names = design, table, names
        self._samples, self._weights, self._log = samples, weights, log
        self.seed = seed
        """The seed that was given or drawn."""

    @property
    def estimates(self) -> pandas.DataFrame:
        """A row for each parameter: the median as `estimate`, and a 95% interval from `low` to `high`."""
        import pandas

        rows = [_quantiles(values, self._weights) for values in self._samples.values()]
        return pandas.DataFrame(rows, index=list(self._samples), columns=list(_QUANTILES))

    @property
    def samples(self) -> pandas.DataFrame:
        """The accepted values of the parameters. The index is their weight."""
        import pandas

        return pandas.DataFrame(self._samples, index=pandas.Index(self._weights, name="weight"))

    def predict(
        self,
        times: Iterable[Quantity],
        conditions: Mapping[str, Iterable[Quantity]] | None = None,
        *,
        executor: Executor | Client | None = None,
    ) -> xarray.Dataset:
        """Each measured column over `statistic` (as in `estimates`), every condition and `time`.

        Each sample runs under each combination of the conditions. The interval has no error of measurement.
        """
        import xarray

        model = self._design.model._native
        axes = dict(by_name(lambda *given: swept(model, *given), "conditions", conditions or {}))
        for name in axes.keys() & self._samples.keys():
            raise ValueError(f"`{name}` has been fitted, so it cannot be a condition")
        axes[TIME] = each(lambda *given: duration(model, *given), "times", times)
        if not all(axes.values()):
            raise ValueError("give at least one time, and one value for each condition")
        columns = dict(zip(axes, np.array(list(product(*axes.values()))).T, strict=True))
        bands = self._bands(columns.pop(TIME), columns, executor)
        shape, dimensions = [-1, *map(len, axes.values())], ["statistic", *axes]
        variables = {name: (dimensions, band.reshape(shape)) for name, band in bands.items()}
        return xarray.Dataset(variables, coords={"statistic": list(_QUANTILES), **axes})

    def plot(self, data: Table | None = None) -> matplotlib.figure.Figure:
        """The measurements beside the model, with a panel for each column and condition.

        `data` is by default the table that was fitted. Another, with the same headers, tests the predictions.
        """
        from matplotlib.figure import Figure

        info = _native.Simulation(self._design.model._native, self._design.options).info()
        table = self._table if data is None else read(data, self._names, self._design.model._native, info)
        settings = replace(self._design, times=table.times, conditions=table.conditions).settings()
        panels = list(product(table.values.keys() & set(self._design.outputs), settings))
        panels.sort(key=lambda panel: panel[0])
        if not panels:
            raise ValueError(f"{table.source} has none of the fitted columns")
        width = min(len(panels), _PANELS_IN_A_ROW)
        height = -(-len(panels) // width)
        figure = Figure(figsize=(1 + 2 * width, 0.4 + 2.3 * height), layout="constrained")
        times = np.linspace(0, table.times.max(), _POINTS_OF_A_CURVE)
        first: dict[str, Any] = {}
        for index, (name, (setting, rows)) in enumerate(panels):
            axes = figure.add_subplot(height, width, index + 1, sharey=first.get(name))
            first.setdefault(name, axes)
            conditions = {key: np.full(len(times), value) for key, value in setting.items()}
            estimate, low, high = self._bands(times, conditions, None)[name]
            axes.fill_between(times, low, high, alpha=0.3, linewidth=0)
            axes.plot(times, estimate)
            axes.plot(table.times[rows], table.values[name][rows], "k.")
            title = ", ".join(f"{key} = {value:g}" for key, value in setting.items())
            axes.set(title=title, xlabel=TIME, yscale="log" if self._log else "linear")
            axes.set_ylabel(name if index % width == 0 or first[name] is axes else "")
        return figure

    def _bands(
        self, times: Array, conditions: dict[str, Array], executor: Executor | Client | None
    ) -> dict[str, Array]:
        """For each output, its quantiles by row."""
        seeds = np.random.SeedSequence(self.seed).generate_state(len(self._weights)).tolist()
        params = [{str(k): float(v) for k, v in row.items()} for row in self.samples.to_dict("records")]
        design = replace(self._design, times=times, conditions=conditions)
        outcomes = run_all(design, list(map(Trial, params, seeds)), executor)
        for failure in (outcome for outcome in outcomes if isinstance(outcome, str)):
            raise _native.ModelError(failure)
        bands = np.apply_along_axis(_quantiles, 0, np.array(outcomes), self._weights)
        return {name: bands[:, :, column] for column, name in enumerate(design.outputs)}

    def __repr__(self) -> str:
        return f"<bioscape.Fit of {self._design.model.name}, seed {self.seed}>\n{self.estimates}"
