"""From a segmented stack to a table of cells."""

from __future__ import annotations

import os
from collections.abc import Iterable
from importlib import import_module
from typing import TYPE_CHECKING, Any

import numpy as np
from numpy.typing import ArrayLike, NDArray

from ._arguments import PathLike, numbers

if TYPE_CHECKING:
    import pandas

_COLUMNS = ["x", "y", "z", "dx", "dy", "dz", "length", "radius", "volume"]
# The lengths of a capsule's axis, over its radius, among which a cell's is found.
_ASPECTS = np.geomspace(1, 1001, 2000) - 1


def cells_from_labels(labels: ArrayLike | PathLike, voxel: Iterable[float]) -> pandas.DataFrame:
    """Measures each cell of a labelled z, y, x array, or of its TIFF. It needs the extra `labels`.

    `voxel` is the edges along x, y and z, and the first voxel's corner is the origin. The background is 0.
    Each cell becomes the capsule with its volume, its centre, its long axis (`dx`, `dy`, `dz`) and its
    elongation. `length` is without the caps. The table's index is the label.
    """
    import pandas

    try:
        measure, tifffile = import_module("skimage.measure"), import_module("tifffile")
    except ImportError as error:
        raise ImportError("cells_from_labels needs scikit-image: pip install 'bioscape[labels]'") from error
    edges = np.array(numbers(3, "voxel", voxel))
    if not (np.isfinite(edges) & (edges > 0)).all():
        raise ValueError("the edges of a voxel must be finite, and more than 0")
    array = _checked(tifffile.imread(labels) if isinstance(labels, str | os.PathLike) else np.asarray(labels))
    rows = {}
    for cell in measure.regionprops(array, spacing=edges[::-1], cache=False):
        inertia = cell.inertia_tensor[::-1, ::-1]
        variances, axes = np.linalg.eigh(np.trace(inertia) / 2 * np.eye(3) - inertia)
        axis = axes[:, 2] * np.sign(axes[np.abs(axes[:, 2]).argmax(), 2])
        # A cell that is one voxel thick is still that thick.
        across = max(variances[:2].mean(), edges.min() ** 2 / 12)
        aspect = np.interp(variances[2] / across, _ELONGATIONS, _ASPECTS)
        radius = np.cbrt(cell.area / np.pi / (aspect + 4 / 3))
        rows[cell.label] = [*(cell.centroid[::-1] + edges / 2), *axis, aspect * radius, radius, cell.area]
    return pandas.DataFrame.from_dict(rows, orient="index", columns=_COLUMNS).rename_axis("label")


def _checked(array: NDArray[Any]) -> NDArray[Any]:
    if array.ndim != 3:
        raise ValueError(f"a label image must be 3D, by z, y and x, but this has the shape {array.shape}")
    if array.dtype.kind == "b":
        raise ValueError("this is a mask: give each cell a number of its own, as skimage.measure.label does")
    # Fiji saves labels of 32 bits as floats.
    whole = array if array.dtype.kind in "iu" else np.nan_to_num(array).astype(np.int64)
    if (whole != array).any() or (whole < 0).any():
        raise ValueError("labels must be whole numbers, 0 or more: segment the stack first")
    return whole


def _elongations(length: NDArray[np.float64]) -> NDArray[np.float64]:
    """The variance along a capsule of radius 1, over that across it."""
    caps = 4 / 3
    along = length**2 * (length / 12 + caps / 4) + length / 2 + caps / 5
    return np.asarray(along / (length / 4 + caps / 5))


_ELONGATIONS = _elongations(_ASPECTS)
