"""Pushing against the theory of a growing fluid with drag, and against itself."""

import numpy as np
from matplotlib.axes import Axes

from plots.publish import BLUE, ORANGE, draw_picture, estimate, new_figure, save_figure, save_table
from plots.simulate import Trajectory, ensemble, extended, rendered
from plots.validation.comparison import MODELS, PAGE

RUNS, CELLS = 8, 30
TOLERANCES = {0.05: ORANGE, 0.005: BLUE}
RINGS = np.arange(0, 44, 4)


def chain(axes: Axes) -> list[float]:
    """The contact behind a cell pushes all the cells from there on, each at its own speed."""
    cells = np.arange(1, CELLS + 1)
    exact = 0.05 * (2 * CELLS**2 - cells**2 - (cells - 1) ** 2)
    axes.plot(cells, exact, color="black", linewidth=1, label="theory")
    measures = [f"measure f{cell} = sum(pressure() * pi * l for Cell where i == {cell})" for cell in cells]
    ratios = []
    for tolerance, colour in TOLERANCES.items():
        with extended(MODELS / "chain.bio", [*measures, f"set overlap {tolerance}"]) as model:
            run = ensemble(model, 1, {})
        forces = np.array([run[f"f{cell}"][0, len(run.times) // 2 :].mean() for cell in cells])
        axes.plot(cells, forces, "o", color=colour, label=f"overlap {tolerance}")
        ratios.append(forces.sum() / exact.sum())
    axes.set(title="a. A growing chain", xlabel="Cell, from the wall", ylabel="Sum of its contact forces")
    axes.legend()
    return ratios


def disc(axes: Axes) -> list[float]:
    """By Darcy's law and the virial, a cell bears R² − r² at a growth rate, a drag and a width of 1."""
    ring = "floor(sqrt(x() ^ 2 + y() ^ 2) / 4)"
    measures = [f"measure f{at} = mean(pressure() * pi for Cell where {ring} == {at // 4})" for at in RINGS]
    squares, ratios = (RINGS**2 + (RINGS + 4) ** 2) / 2, []
    for tolerance, colour in TOLERANCES.items():
        with extended(MODELS / "disc.bio", [*measures, f"set overlap {tolerance}"]) as model:
            runs = ensemble(model, RUNS, {})
        forces, rim = np.array([runs[f"f{at}"][:, -1].mean() for at in RINGS]), runs["rim"][:, -1].mean()
        axes.plot(np.sqrt(squares), forces, "o", color=colour)
        inner = squares < 0.8 * rim
        ratios.append(np.average(forces[inner] / (rim - squares[inner]), weights=RINGS[inner] + 2))
    radii = np.linspace(0, np.sqrt(rim))
    axes.plot(radii, rim - radii**2, color="black", linewidth=1)
    axes.set(title="b. A growing disc", xlabel="Distance from its centre")
    return ratios


def channel(course: Axes, picture: Axes) -> None:
    for seed in range(1, 4):
        run = Trajectory(MODELS / "channel.bio", {}, seed=seed)
        angles = (np.angle(run.at(time).half_axes[:, :2] @ [1, 1j]) for time in run.times)
        course.plot(run.times, [np.cos(2 * each).mean() for each in angles], color=BLUE)
    course.set(
        title="c. Rods in an open channel", xlabel="Doublings", ylabel="Order along it", ylim=(-0.2, 1)
    )
    [end] = rendered(MODELS / "channel.bio", {}, "--view top --size 1600x420 --hide legend,time", seed=seed)
    draw_picture(picture, end, "d. The channel at the end")


def convergence() -> None:
    rows = []
    for tick, tolerance in [
        (0.1, 0.05),
        (0.05, 0.05),
        (0.02, 0.05),
        (0.01, 0.05),
        (0.02, 0.02),
        (0.02, 0.005),
    ]:
        with extended(MODELS / "ball.bio", [f"set overlap {tolerance}"]) as model:
            runs = ensemble(model, RUNS, {}, tick=tick)
        rows.append(
            [str(tick), str(tolerance), *(estimate(runs[name][:, -1], 2) for name in ("radius", "pressure"))]
        )
    save_table(PAGE, "settling", ["Tick, in doublings", "`overlap`", "Radius", "Mean pressure"], rows)


def main() -> None:
    figure = new_figure(5.4)
    axes = figure.subplot_mosaic("abc;ddd", height_ratios=[1.3, 1])
    ratios = {"Chain": chain(axes["a"]), "Disc": disc(axes["b"])}
    channel(axes["c"], axes["d"])
    save_figure(figure, "validation-pushing")
    rows = ([name, *(f"{ratio:.3f}" for ratio in own)] for name, own in ratios.items())
    save_table(
        PAGE, "pressures", ["Mean pressure over theory", *(f"`overlap` {at}" for at in TOLERANCES)], rows
    )
    convergence()
