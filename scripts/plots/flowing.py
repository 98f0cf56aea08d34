"""docs/flow.md: the pictures of two examples."""

import numpy as np

from plots.publish import BLUE, draw_picture, new_figure, save_figure
from plots.simulate import ROOT, ensemble, rendered

CELL, BED = ROOT / "examples/flow_cell.bio", ROOT / "examples/clogging.bio"


def main() -> None:
    figure = new_figure(5.6)
    axes = figure.subplot_mosaic("ab;cd")
    [above] = rendered(CELL, {}, "--view top --field Oxygen --size 1600x800", until=7, sample=7)
    draw_picture(axes["a"], above, "a. Colonies in a flow cell, from above")

    run = ensemble(BED, 1, {}, sample=0.02)
    pressure = run["pressure"][0]
    axes["b"].semilogy(run.times, pressure, color=BLUE)
    axes["b"].set(title="b. A bed clogs and opens", xlabel="Time, h", ylabel="Pressure of the pump, Pa")

    # The greatest fall in a quarter of an hour.
    before = int(np.argmax(pressure[:-12] / pressure[12:]))
    for panel, time in [("c", run.times[before]), ("d", run.times[before + 12])]:
        look = "--view side --field Stream --hide Gauge --size 1600x700"
        [bed] = rendered(BED, {}, look, until=time, sample=time)
        draw_picture(axes[panel], bed, f"{panel}. At {time:g} h")
    save_figure(figure, "flowing")


if __name__ == "__main__":
    main()
