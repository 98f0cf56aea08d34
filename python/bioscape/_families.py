"""The measures that a `for` repeats, as one array."""

from __future__ import annotations

from typing import TYPE_CHECKING

import numpy as np

if TYPE_CHECKING:
    import xarray


def add_family(
    dataset: xarray.Dataset, name: str, variables: list[str], members: list[tuple[str, list[str]]]
) -> None:
    """Each member is a column with its key for each variable. A combination that none has is NaN."""
    if not members:
        return
    first = dataset[members[0][0]]
    levels = [list(dict.fromkeys(keys)) for keys in zip(*(keys for _, keys in members), strict=True)]
    values = np.full([*first.shape, *map(len, levels)], np.nan)
    by_member = np.moveaxis(values, range(first.ndim), range(-first.ndim, 0))
    for column, keys in members:
        place = tuple(level.index(key) for level, key in zip(levels, keys, strict=True))
        by_member[place] = dataset[column]
    dimensions = [_dimension(dataset, *each) for each in zip(variables, levels, strict=True)]
    while name in dataset.variables:
        name += "_"
    dataset[name] = ([*first.dims, *dimensions], values, first.attrs)


def _dimension(dataset: xarray.Dataset, name: str, keys: list[str]) -> str:
    """Adds a coordinate. If its name is taken by something else, underscores are put after it."""
    labels = [int(key) for key in keys] if all(key.lstrip("-").isdigit() for key in keys) else keys
    while name in dataset.variables and (name not in dataset.dims or list(dataset[name].values) != labels):
        name += "_"
    dataset.coords[name] = labels
    return name
