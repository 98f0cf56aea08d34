"""docs/studies/wells.md: examples/wells.bio fitted to flat wells, and what it predicts for eight textures."""

import numpy as np

from plots.films import save_convergence
from plots.publish import (
    BLUE,
    GREEN,
    GREY,
    ORANGE,
    PINK,
    RED,
    draw_band,
    draw_picture,
    estimate,
    new_figure,
    save_figure,
    save_parameters,
    save_table,
)
from plots.simulate import MOVES, ROOT, Array, Ensemble, Parameters, ensemble, recorded

MODEL, PAGE = ROOT / "examples/wells.bio", "studies/wells.md"
# Postek et al. (2024): the mean share of sensitive cells in 80 flat wells, and about its error.
HOURS = [42, 90, 102, 108, 114, 120, 126, 138, 162, 185]
MEASURED, ERROR = np.array([0.88, 0.84, 0.71, 0.57, 0.39, 0.22, 0.09, 0.05, 0.08, 0.09]), 0.03
TEXTURES = [(10, 1.3), (10, 1.7), (20, 3.3), (20, 5.1), (50, 4.6), (50, 8.7), (100, 5.1), (100, 9.5)]
COLOURS = {10: GREEN, 20: ORANGE, 50: PINK, 100: RED}
DOSES = {(43, 93): 0.07, (93, 138): 0.16}
# Along the valley in which the share is halved at about the measured time.
TRIALS = [
    {"growth": 0.5, "low": 0.9, "lag": 12.0},
    {"growth": 0.6, "low": 0.92, "lag": 15.0},
    {"growth": 0.7, "low": 0.92, "lag": 19.0},
]
TRIAL_WELLS, FLAT_WELLS, WELLS, FEW_WELLS = 8, 16, 8, 4
VARIANTS = {"`depth` of 30 µm": {"depth": 30.0}, "`sticking` of 2 an hour": {"sticking": 2.0}}
VARIED = [(100, 0), (20, 3.3)]
# In the middle of the fall, where a change of its speed shows most.
FALLING = 112


def misfit(runs: Ensemble) -> float:
    return float(np.sqrt(np.mean((runs["sensitive"][:, HOURS].mean(axis=0) - MEASURED) ** 2)))


def fit() -> dict[str, float]:
    """The best of the trials."""
    misfits = np.array([misfit(ensemble(MODEL, TRIAL_WELLS, trial)) for trial in TRIALS])
    rows = (
        [*(f"{value:g}" for value in trial.values()), f"{missed:.3f}"]
        for trial, missed in zip(TRIALS, misfits, strict=True)
    )
    save_table(PAGE, "grid", ["`growth` (1/h)", "`low`", "`lag` (h)", "Misfit (RMS)"], rows)
    return TRIALS[misfits.argmin()]


def wells(period: float, amplitude: float, count: int, more: Parameters) -> Ensemble:
    """With other random numbers than the fit's."""
    return ensemble(MODEL, count, {"period": period, "amplitude": amplitude, **more}, seed=2)


def last(runs: Ensemble) -> Array:
    return runs["sensitive"][:, -1]


def main() -> None:
    fitted = fit()
    save_parameters(MODEL, {name: f"{value:g}" for name, value in fitted.items()})
    flat = wells(100, 0, FLAT_WELLS, {})
    header = [
        *(f"`{name}`" for name in fitted),
        f"Misfit of {FLAT_WELLS} other wells",
        "Their share at 185 h",
    ]
    save_table(
        PAGE,
        "fitted",
        header,
        [[*(f"{value:g}" for value in fitted.values()), f"{misfit(flat):.3f}", estimate(last(flat), 2)]],
    )
    textured = {texture: wells(*texture, WELLS, {}) for texture in TEXTURES}
    rows = (
        [f"{period}", f"{amplitude}", estimate(last(runs), 2), f"{last(runs).std(ddof=1):.2f}"]
        for (period, amplitude), runs in textured.items()
    )
    save_table(
        PAGE,
        "predicted",
        ["`period` (µm)", "`amplitude` (µm)", "Sensitive share at 185 h", "Spread between wells"],
        rows,
    )

    figure = new_figure(5.6)
    top, bottom = figure.subfigures(2, height_ratios=[0.62, 1], squeeze=False).flat
    look = "--colour resistant --view side --hide legend,time"
    for axes, title, (period, amplitude) in zip(
        top.subplots(1, 2), ["a. Flat", "b. Ridged"], VARIED, strict=True
    ):
        with recorded(MODEL, {"period": period, "amplitude": amplitude}, sample=5) as run:
            draw_picture(axes, run.picture(f"{look} --time 115 --size 1100x520"), f"{title}, at 115 h")
            if amplitude > 0:
                run.save_movie("wells", "--colour resistant --view side --hide legend --size 640x300")
    fit_axes, predicted = bottom.subplots(1, 2, sharey=True)
    draw_band(fit_axes, flat.times, flat["sensitive"], BLUE, "Model")
    fit_axes.errorbar(HOURS, MEASURED, ERROR, fmt="o", color=GREY, label="Measured (Postek et al.)")
    for index, ((period, amplitude), runs) in enumerate(textured.items()):
        style, shares = ["--", "-"][index % 2], runs["sensitive"].mean(axis=0)
        predicted.plot(runs.times, shares, style, color=COLOURS[period], label=f"{period}, {amplitude}")
    for axes, title in [
        (fit_axes, "c. Flat wells: the fit"),
        (predicted, "d. Textured wells: the prediction"),
    ]:
        for (start, end), shade in DOSES.items():
            axes.axvspan(start, end, color=GREY, alpha=shade, lw=0)
        axes.set(title=title, xlabel="Time (h)", ylim=(0, 1))
    fit_axes.set(ylabel="Sensitive share")
    fit_axes.legend(loc="lower left")
    predicted.legend(loc="lower left", title="Period, amplitude (µm)", ncols=2)
    save_figure(figure, "wells")

    rows = (
        [name, *(estimate(last(wells(*floor, FEW_WELLS, more)), 2) for floor in VARIED)]
        for name, more in VARIANTS.items()
    )
    save_table(PAGE, "varied", ["Share at 185 h with a", "Flat", "Period 20, amplitude 3.3"], rows)
    save_convergence(PAGE, MODEL, {}, TRIAL_WELLS, FALLING, {"Sensitive share": "sensitive"}, MOVES)


if __name__ == "__main__":
    main()
