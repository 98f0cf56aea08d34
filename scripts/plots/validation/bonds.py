"""Bonds against the theories of rupture, creep, friction and percolation, and against a shorter tick."""

import numpy as np
from matplotlib.axes import Axes

from plots.publish import BLUE, GREY, ORANGE, estimate, new_figure, save_figure, save_table
from plots.simulate import ROOT, Array, ensemble
from plots.validation.comparison import MODELS, PAGE

Row = list[str]

RUNS = 8
CUBIC_THRESHOLD = 0.2488


def _row(name: str, found: Array, exact: float, digits: int = 3) -> Row:
    return [name, estimate(found, digits), f"{exact:.{digits}f}"]


def bell(axes: Axes) -> Row:
    loads, rates = np.arange(6.0), []
    for load in loads:
        life = float(f"{np.exp(-load):.1g}")
        runs = ensemble(MODELS / "bell.bio", RUNS, {"load": load}, tick=life / 50, until=life, sample=life)
        rates.append(-np.log(runs["held"][:, -1]) / life)
    axes.semilogy(loads, np.exp(-loads), color="black", linewidth=1, label="theory")
    axes.semilogy(loads, 1 / np.mean(rates, axis=1), "o", color=BLUE, label="BioScape")
    axes.set(title="a. One bond", xlabel="Load", ylabel="Lifetime")
    axes.legend()
    return _row("a. Rate of breaking over Bell's", np.mean(rates / np.exp(loads)[:, None], axis=0), 1)


def _survival(rebinding: float, times: Array, bonds: int = 8, load: float = 6) -> Array:
    """By the master equation for the number of bonds, of which none is the end."""
    numbers = np.arange(1, bonds + 1)
    down, up = numbers * np.exp(load / numbers), rebinding * (bonds - numbers)
    values, vectors = np.linalg.eig(np.diag(-down - up) + np.diag(down[1:], 1) + np.diag(up[:-1], -1))
    start = np.linalg.solve(vectors, np.eye(bonds)[-1])
    return np.array([(vectors @ (np.exp(values * time) * start)).sum().real for time in times])


def cluster(axes: Axes) -> Row:
    for rebinding, colour in [(0, ORANGE), (4, BLUE)]:
        runs = ensemble(MODELS / "cluster.bio", RUNS, {"rebinding": rebinding})
        times = np.linspace(0, 3, 200)
        axes.plot(times, _survival(rebinding, times), color="black", linewidth=1)
        axes.plot(runs.times, runs["held"].mean(axis=0), "o", color=colour, label=f"forms @ {rebinding}")
    axes.set(title="b. Eight bonds that share a load", xlabel="Time", ylabel="Share still held")
    axes.legend()
    return _row("b. Share held at time 1, with rebinding", runs["held"][:, 5], _survival(4, runs.times)[5])


def maxwell(creep: Axes, relaxation: Axes) -> list[Row]:
    rows = []
    for reach, bonds, colour in [(2, 32, ORANGE), (4, 256, BLUE)]:
        runs = ensemble(MODELS / "maxwell.bio", RUNS, {"reach": reach})
        pulled, held = (runs.times > 0) & (runs.times <= 1), runs.times >= 1
        slope, start = np.polyfit(runs.times[pulled], runs["stretch"][:, pulled].T, 1)
        stretch = (runs["stretch"].T / start)[pulled].mean(axis=1)
        creep.plot(runs.times[pulled][1::2], stretch[1::2], "o", color=colour, label=f"{bonds} bonds a cell")
        times, force = runs.times[held] - 1, runs["force"][:, held] / runs["force"][:, held][:, :1]
        relaxation.plot(times[::2], force.mean(axis=0)[::2], "o", color=colour)
        fading = -np.polyfit(times, np.log(force.T), 1)[0]
        rows.append(_row(f"c. Viscosity over modulus, in lifetimes, with {bonds} bonds", start / slope, 1))
        rows.append(_row(f"d. Time of relaxation, in lifetimes, with {bonds} bonds", 1 / fading, 1))
    creep.plot([0, 1], [1, 2], color="black", linewidth=1)
    creep.set(title="c. A network creeps", xlabel="Lifetimes", ylabel="Stretch, over the first", ylim=0)
    creep.legend(loc="lower right")
    relaxation.plot(times, np.exp(-times), color="black", linewidth=1)
    relaxation.set(
        title="d. It relaxes when held", xlabel="Lifetimes", ylabel="Force, over the first", ylim=0
    )
    return sorted(rows)


def _speed(load: float, stiffness: float = 20, forms: float = 10) -> float:
    """The way over the time, for one spell with a bond and one without. The drag is 1."""
    times, step = np.linspace(0, 12, 240_000, retstep=True)
    tension = load * -np.expm1(-stiffness * times)
    survival = np.exp(-np.cumsum(np.exp(tension / 2)) * step)
    return float((survival @ (load - tension) * step + load / forms) / (survival.sum() * step + 1 / forms))


def friction(axes: Axes) -> Row:
    loads = np.geomspace(0.5, 64, 60)
    speeds = np.array([_speed(load) for load in loads])
    axes.semilogx(speeds, loads - speeds, color="black", linewidth=1)
    ratios = []
    for load in 2.0 ** np.arange(-1, 7):
        runs = ensemble(MODELS / "friction.bio", 4, {"load": load}, tick=min(0.002, 0.016 / load))
        speed = (runs["travel"][:, -1] - runs["travel"][:, 1]) / 8
        axes.semilogx(speed.mean(), load - speed.mean(), "o", color=BLUE)
        ratios.append((load - speed) / (load - _speed(load)))
    axes.set(title="e. Friction on a wall", xlabel="Speed", ylabel="Mean force of the bond", ylim=0)
    return _row("e. Friction over theory", np.mean(ratios, axis=0), 1)


def percolation(axes: Axes) -> Row:
    """At the threshold the largest clump grows as the side to the power 2.523, so scaled curves cross."""
    left, curves = np.linspace(0.2, 0.3, 201), []
    for side, colour in [(20, ORANGE), (40, BLUE)]:
        runs = ensemble(MODELS / "lattice.bio", 5 * RUNS, {"side": side})
        axes.plot(
            runs["left"].mean(axis=0), runs["largest"].mean(axis=0), color=colour, label=f"{side}³ cells"
        )
        each = [
            np.interp(left, runs["left"][run, ::-1], runs["largest"][run, ::-1]) for run in range(5 * RUNS)
        ]
        curves.append(np.reshape(each, (5, RUNS, -1)).mean(axis=1) * side ** (3 - 2.523))
    axes.axvline(CUBIC_THRESHOLD, color=GREY, linewidth=1)
    axes.set(
        title="f. Random cuts part a lattice",
        xlabel="Share of bonds left",
        ylabel="Largest clump",
        xlim=(0.1, 0.6),
    )
    axes.legend()
    return _row("f. Threshold", left[np.argmax(curves[1] > curves[0], axis=1)], CUBIC_THRESHOLD)


def convergence() -> None:
    rows = []
    for tick in [0.05, 0.02, 0.01, 0.005, 0.0025]:
        left = ensemble(MODELS / "erosion.bio", 2 * RUNS, {}, tick=tick)["S"][:, -1]
        front = ensemble(ROOT / "examples/peeling.bio", 2 * RUNS, {}, tick=tick, until=6)["front"][:, -1]
        rows.append([str(tick), estimate(1024 - left), estimate(front - 4, 1)])
    save_table(PAGE, "wear", ["Tick", "Cells eroded, of 1,024", "Length peeled in 6 s, µm"], rows)


def main() -> None:
    figure = new_figure(5.6)
    axes = figure.subplot_mosaic("abc;def")
    rows = [bell(axes["a"]), cluster(axes["b"]), *maxwell(axes["c"], axes["d"])]
    rows += [friction(axes["e"]), percolation(axes["f"])]
    save_figure(figure, "validation-bonds")
    save_table(PAGE, "bonds", ["Quantity", "BioScape", "Theory"], rows)
    convergence()
