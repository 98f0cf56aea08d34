"""How far a run's outputs lie from a table, each of whose columns has noise of its own, of unknown size.

With normal errors, the likelihood depends on each column's root mean square residual only through its
logarithm. So the misfit is a geometric mean of those, and a column's unit cannot change which run is best.
"""

from __future__ import annotations

from collections.abc import Collection

import numpy as np
from numpy.typing import NDArray
from scipy import stats

from ._measurements import Measurements
from ._messages import warn

Array = NDArray[np.float64]
_LEVEL = 0.95
# On a log scale, an output counts as no less than this share of the least measurement.
_FLOOR = 0.1
# The least noise of a column, as a share of its spread. With none, one exact fit would silence the rest.
_LEAST_NOISE = 1e-4
# A run can hit a few counts by chance, so they have at least the noise of rounding to whole numbers.
_ROUNDING = np.sqrt(1 / 12)


class Misfit:
    """Columns that share their noise form a group. `counts` are the outputs that are whole numbers."""

    def __init__(self, table: Measurements, counts: Collection[str], parameters: int, log: bool) -> None:
        if log:
            for name, column in table.values.items():
                table.refuse(name, column <= 0, "with log=True, a measurement must be above 0")
        measured = np.array(list(table.values.values())).T
        is_measured, columns = ~np.isnan(measured), np.arange(measured.shape[1])
        self._floors = _FLOOR * np.nanmin(measured, axis=0) if log else None
        self._measured = self._scaled(measured)

        sharing = _sharing(is_measured.sum(axis=0), parameters)
        groups = [sharing] * bool(sharing) + [[column] for column in columns if column not in sharing]
        self._groups = [is_measured & np.isin(columns, group) for group in groups]
        spreads = np.nanstd(self._measured, axis=0)
        sizes = np.ones(len(columns)) if log else np.sqrt(np.nanmean(measured**2, axis=0))
        is_constant = np.nanmin(measured, axis=0) == np.nanmax(measured, axis=0)
        self._scales = np.where(
            is_constant | np.isin(columns, sharing), np.where(sizes > 0, sizes, 1), spreads
        )
        rounding = _ROUNDING * np.isin(list(table.values), list(counts)) / np.where(log, measured, 1)
        self._least_noises = np.maximum(self._noises(rounding), _LEAST_NOISE)

        # A rise by its own slack, in any one group, is then a rise of the whole by the whole's.
        weights = 1 / np.log([_slack(int(group.sum()), parameters) for group in self._groups])
        self._weights = weights / weights.sum()
        self.slack = float(np.exp(1 / weights.sum()))
        """The confidence region holds the misfits up to this factor over the least."""
        self.lowest = self(measured)
        """That of a perfect fit."""
        self.is_of_one_spread = len(columns) == 1 and not is_constant[0]
        """Whether it is one column's root mean square residual, over that column's spread."""

        headers = [f"`{table.header(name)}`" for name in table.values]
        if sharing:
            _warn_of_sharing([headers[column] for column in sharing])
        for index in np.flatnonzero((sizes == 0) & ~np.isin(list(table.values), list(counts))):
            if len(columns) > 1:
                cause = f"{headers[index]} holds only zeros, which tell nothing of its noise"
                warn([f"{cause}, so it may outweigh the other columns"], RuntimeWarning)

    def __call__(self, outputs: Array) -> float:
        with np.errstate(over="ignore", invalid="ignore"):
            noises = np.maximum(self._noises(self._scaled(outputs) - self._measured), self._least_noises)
            return float(np.nan_to_num(np.prod(noises**self._weights), nan=np.inf, posinf=np.inf))

    def _noises(self, residuals: Array) -> Array:
        squares = (residuals / self._scales) ** 2
        return np.sqrt([squares[group].mean() for group in self._groups])

    def _scaled(self, values: Array) -> Array:
        return values if self._floors is None else np.log(np.maximum(values, self._floors))


def _sharing(measurements: NDArray[np.intp], parameters: int) -> list[int]:
    """The columns that could each be fitted exactly, and the next shortest if all those together could."""
    order = np.argsort(measurements, kind="stable")
    short = int(np.sum(measurements <= parameters))
    if 0 < measurements[order[:short]].sum() <= parameters:
        short += 1
    return sorted(order[:short].tolist())


def _slack(measurements: int, parameters: int) -> float:
    """The factor over the least root mean square residual at which least squares' confidence region ends."""
    freedom = measurements - parameters
    joint = parameters * stats.f.ppf(_LEVEL, parameters, freedom)
    # An interval leaves out the outermost samples, and must still be as wide as Student's.
    alone = stats.f.ppf(_LEVEL, 1, freedom) / _LEVEL**2
    return float(np.sqrt(1 + max(joint, alone) / freedom))


def _warn_of_sharing(headers: list[str]) -> None:
    names = f"{', '.join(headers[:-1])} and {headers[-1]}"
    cause = "a column needs more measurements than there are parameters to show its own noise"
    warn([f"{names} are taken to have the same relative error, since {cause}"], RuntimeWarning)
