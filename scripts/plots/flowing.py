"""docs/flow.md: the pictures of two examples."""

import numpy as np

from plots.bodies import FROM_ABOVE, FROM_THE_SIDE, draw_bodies
from plots.publish import BLUE, ORANGE, new_figure, save_figure
from plots.simulate import ROOT, Trajectory, ensemble, voxels

CELL, BED = ROOT / "examples/flow_cell.bio", ROOT / "examples/clogging.bio"


def main() -> None:
    figure = new_figure(5.6)
    axes = figure.subplot_mosaic("ab;cd")
    arrays = voxels(CELL, 7)
    oxygen = axes["a"].imshow(1e6 * arrays["Oxygen"][0, :, :, 0], origin="lower", extent=(0, 240, 0, 120))
    along, across, _ = np.moveaxis(arrays["velocity"][0], -1, 0)
    places = np.arange(2, 240, 4), np.arange(2, 120, 4)
    axes["a"].streamplot(*places, along, across, color="white", linewidth=0.5, density=0.6, arrowsize=0.6)
    draw_bodies(axes["a"], Trajectory(CELL, {}, until=7, sample=7).at(7), FROM_ABOVE, ORANGE)
    figure.colorbar(oxygen, ax=axes["a"], label="Oxygen, mg/L", shrink=0.7)
    axes["a"].set(title="a. Colonies in a flow cell, from above", xlabel="µm", xlim=(0, 240), ylim=(0, 120))

    run = ensemble(BED, 1, {}, sample=0.02)
    pressure = run["pressure"][0]
    axes["b"].semilogy(run.times, pressure, color=BLUE)
    axes["b"].set(title="b. A bed clogs and opens", xlabel="Time, h", ylabel="Pressure of the pump, Pa")

    # The greatest fall in a quarter of an hour.
    before = int(np.argmax(pressure[:-12] / pressure[12:]))
    for panel, time in [("c", run.times[before]), ("d", run.times[before + 12])]:
        speed = np.linalg.norm(voxels(BED, time)["velocity"][:, 2], axis=-1) / 3.6e6
        shown = axes[panel].imshow(speed, origin="lower", extent=(0, 80, 0, 30), cmap="Blues", vmin=0, vmax=2)
        draw_bodies(
            axes[panel], Trajectory(BED, {}, until=time, sample=time).at(time, "Cell"), FROM_THE_SIDE, ORANGE
        )
        axes[panel].set(
            title=f"{panel}. At {time:g} h", xlabel="µm", facecolor="grey", xlim=(0, 80), ylim=(0, 30)
        )
    figure.colorbar(shown, ax=axes["d"], label="Speed, mm/s", shrink=0.6)
    save_figure(figure, "flowing")


if __name__ == "__main__":
    main()
