"""Flows against the exact results for ducts, spheres, gels, absorbing walls and dispersion."""

import numpy as np
from matplotlib.axes import Axes

from plots.publish import BLUE, GREY, ORANGE, estimate, new_figure, save_figure, save_table
from plots.simulate import ROOT, Array, Parameters, ensemble
from plots.validation.comparison import MODELS, PAGE

Row = list[str]

ARRAY = ROOT / "benchmarks/models/array.bio"


def _last(model: str, measure: str, parameters: Parameters, runs: int = 1) -> Array:
    return ensemble(MODELS / model, runs, parameters)[measure][:, -1]


def _converges(axes: Axes, name: str, voxels: list[int], found: list[float], exact: float) -> Row:
    errors = np.abs(np.array(found) / exact - 1)
    axes.loglog(voxels, errors, "o-", label=name)
    axes.set_xticks(voxels, map(str, voxels), minor=False)
    axes.set_xticks([], minor=True)
    axes.set(xlabel="Voxels across", ylabel="Relative error")
    order = -np.polyfit(np.log(voxels), np.log(errors), 1)[0]
    return [f"{name}, on {voxels[-1]} voxels", f"{found[-1]:.4g}", f"{exact:.4g}", f"{order:.1f}"]


def ducts(axes: Axes) -> list[Row]:
    rows, voxels = [], [4, 8, 16, 32]
    for name, aspect, exact in [("Square duct", 1, 0.42173), ("Wide duct", 2, 0.68605)]:
        found = [_last("duct.bio", "c", {"voxels": count, "aspect": aspect})[0] for count in voxels]
        rows.append(_converges(axes, name, voxels, found, exact))
    axes.set(title="a. Flux in a duct")
    axes.legend()
    return rows


def arrays(axes: Axes) -> list[Row]:
    rows, voxels = [], [8, 16, 32, 64]
    for packing, exact in [(0.064, 2.810), (0.125, 4.292), (0.216, 7.442)]:
        found = [ensemble(ARRAY, 1, {"voxels": count, "packing": packing})["K"][0, -1] for count in voxels]
        rows.append(_converges(axes, f"Spheres at {packing}", voxels, found, exact))
    axes.set(title="b. Drag in an array")
    axes.legend()
    return rows


def gel(axes: Axes) -> Row:
    voxels = [4, 8, 16, 32]
    found = [_last("gel.bio", "top", {"voxels": count})[0] for count in voxels]
    axes.set(title="c. Speed on top of a gel")
    return _converges(axes, "Gel", voxels, found, 2 * np.tanh(4))


def leveque(axes: Axes) -> Row:
    reaches = np.array([3.0, 6, 12, 25, 50, 100])
    found = [_last("leveque.bio", "taken", {"reach": reach})[0] for reach in reaches]
    exact = 0.53837 / np.cbrt(reaches)
    axes.plot(np.linspace(2, 100), 0.53837 / np.cbrt(np.linspace(2, 100)), color="black", linewidth=1)
    axes.plot(reaches, found, "o", color=BLUE)
    axes.set(title="d. A wall that absorbs", xlabel="Distance along it", ylabel="Flux", ylim=0)
    return ["Lévêque's flux, 100 along", f"{found[-1]:.4g}", f"{exact[-1]:.4g}", ""]


def taylor(axes: Axes) -> Row:
    numbers = np.linspace(0, 50)
    axes.plot(numbers, 1 + numbers**2 / 210, color="black", linewidth=1)
    for peclet in [8, 16, 32, 48]:
        spread = ensemble(MODELS / "taylor.bio", 4, {"peclet": peclet})["spread"]
        found = (spread[:, -1] - spread[:, 1]) / (2 * 600) / (16 / peclet)
        axes.plot(peclet, found.mean(), "o", color=BLUE)
    axes.set(title="e. Dispersion", xlabel="Péclet number", ylabel="Spreading over diffusion", ylim=0)
    return ["Taylor and Aris, at 48", estimate(found, 1), f"{1 + 48**2 / 210:.1f}", ""]


def oneill(axes: Axes) -> Row:
    axes.axhline(1.7009, color=GREY, linewidth=1)
    factors = {edge: _last("oneill.bio", "factor", {"edge": edge}, runs=12) for edge in [1, 1.5, 2, 4, 8]}
    for edge, found in factors.items():
        axes.semilogx(np.full(len(found), edge), found, "o", color=ORANGE if edge < 2 else BLUE, alpha=0.5)
    axes.set_xticks(list(factors), map(str, factors))
    axes.set_xticks([], minor=True)
    axes.set(
        title="f. A cell on a wall", xlabel="Voxel, in diameters", ylabel="Pull over Stokes'", ylim=(0, 2.2)
    )
    return ["O'Neill's factor, with voxels of 2 diameters", estimate(factors[2], 3), "1.701", ""]


def main() -> None:
    figure = new_figure(5.6)
    axes = figure.subplot_mosaic("abc;def")
    rows = [*ducts(axes["a"]), *arrays(axes["b"]), gel(axes["c"])]
    rows += [leveque(axes["d"]), taylor(axes["e"]), oneill(axes["f"])]
    save_figure(figure, "validation-flows")
    save_table(PAGE, "flows", ["Quantity", "BioScape", "Exact", "Order"], rows)
