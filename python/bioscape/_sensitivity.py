"""Which parameters matter, by SALib's methods."""

from __future__ import annotations

import secrets
from collections.abc import Mapping
from concurrent.futures import Executor
from functools import partial
from importlib import import_module
from typing import TYPE_CHECKING, Any

import numpy as np
from numpy.typing import NDArray

from . import _native
from ._arguments import Options, by_name, check_range, native_options, swept, whole
from ._dask import Client

if TYPE_CHECKING:
    import xarray

    from ._model import Model

_INDICES = {"sobol": ["S1", "S1_conf", "ST", "ST_conf"], "morris": ["mu", "mu_star", "mu_star_conf", "sigma"]}


class SensitivityOptions(Options, total=False):
    """What `Model.sensitivity` takes besides."""

    runs: int | None
    progress: bool | None
    executor: Executor | Client | None
    batch: int | None


def sensitivity(
    model: Model, ranges: Mapping[str, Any], method: str, samples: int, options: SensitivityOptions
) -> xarray.Dataset:
    import xarray

    if method not in _INDICES:
        raise ValueError(f"there is no method {method!r}: choose from {', '.join(_INDICES)}")
    if whole("samples", samples) < 2:
        raise ValueError("samples must be 2 or more")
    try:
        sampler, analyser = (import_module(f"SALib.{part}.{method}") for part in ("sample", "analyze"))
    except ImportError as error:
        raise ImportError("sensitivity needs SALib: pip install 'bioscape[sensitivity]'") from error
    native_options(model._native, options, SensitivityOptions)
    problem = _problem(model, ranges)
    given = options.get("seed")
    seed = secrets.randbits(32) if given is None else given
    # SALib takes a seed of 0 for none, and NumPy's old generator takes only 32 bits.
    keywords: dict[str, object] = {"seed": seed % (2**32 - 1) + 1}
    if method == "sobol":
        keywords["calc_second_order"] = False
    points = sampler.sample(problem, samples, **keywords)
    outputs = _outputs(model, problem["names"], points, {**options, "seed": seed})

    analyse = partial(analyser.analyze, problem, *([points] if method == "morris" else []), **keywords)
    shape = (problem["num_vars"], *outputs.shape[1:])
    indices = {name: np.full(shape, np.nan) for name in _INDICES[method]}
    for column, time in np.ndindex(shape[1:]):
        values = outputs.values[:, column, time]
        # What does not vary has no variance to share out.
        if np.isfinite(values).all() and (method == "morris" or np.ptp(values) > 0):
            found = analyse(values)
            for name, array in indices.items():
                array[:, column, time] = found[name]
    return xarray.Dataset(
        {name: (("parameter", "column", "time"), array) for name, array in indices.items()},
        coords={"parameter": problem["names"], "column": outputs["column"], "time": outputs["time"]},
        attrs={"model": model.name, "seed": str(seed), "method": method},
    )


def _problem(model: Model, ranges: Mapping[str, Any]) -> dict[str, Any]:
    bounds = dict(by_name(partial(swept, model._native), "ranges", ranges))
    if not bounds:
        raise ValueError('there is nothing to vary: give ranges such as {"growth": (0.1, 10)}')
    for name, ends in bounds.items():
        check_range(name, ends)
    return {"num_vars": len(bounds), "names": list(bounds), "bounds": list(bounds.values())}


def _outputs(model: Model, names: list[str], points: NDArray[np.float64], options: Any) -> xarray.DataArray:
    """The mean over the runs, by point, column and time. A point that comes twice is run once."""
    import pandas
    import xarray

    distinct, places = np.unique(points, axis=0, return_inverse=True)
    result = model.sweep(pandas.DataFrame(distinct, columns=names), report=False, **options)
    if result.failures:
        reason = result.failures[0].reason
        raise _native.StoppedError(
            f"some runs failed, which would bias the indices: narrow the ranges\n{reason}"
        )
    tables = [result.counts[result._info.columns], result.measures[result._info.measures]]
    means = xarray.merge(tables, compat="override", join="exact").mean("run", skipna=False).to_array("column")
    return means.transpose("setting", "column", "time").isel(setting=places.ravel())
