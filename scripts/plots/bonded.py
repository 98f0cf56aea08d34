"""docs/bonds.md: the pictures of two examples."""

import numpy as np
from matplotlib import colormaps

from plots.bodies import FROM_ABOVE, FROM_THE_SIDE, draw_bodies
from plots.publish import BLUE, new_figure, save_figure
from plots.simulate import ROOT, Trajectory


def main() -> None:
    figure = new_figure(3.8)
    axes = figure.subplot_mosaic("ab", width_ratios=[1, 1.3])
    cells = Trajectory(ROOT / "examples/clumping.bio", {}, sample=120).at(120)
    draw_bodies(
        axes["a"], cells, FROM_ABOVE, colormaps["tab20"](np.unique(cells.clumps, return_inverse=True)[1] % 20)
    )
    axes["a"].set(title="a. Clumps after 2 minutes, from above", xlabel="µm")

    cells = Trajectory(ROOT / "examples/peeling.bio", {}, until=8, sample=8).at(8)
    draw_bodies(axes["b"], cells, FROM_THE_SIDE, BLUE)
    axes["b"].axhline(0, color="black", linewidth=1)
    axes["b"].set(title="b. A film that is being peeled off", xlabel="µm")
    save_figure(figure, "bonded")


if __name__ == "__main__":
    main()
