"""docs/studies/coating.md: three coatings, on a flat and on a rough surface."""

import numpy as np

from plots import rough
from plots.films import COMSTAT, RUNS, save_convergence, structure
from plots.publish import (
    BLUE,
    GREEN,
    GREY,
    ORANGE,
    draw_band,
    draw_picture,
    new_figure,
    save_figure,
    save_table,
)
from plots.simulate import ROOT, ensemble, rendered

MODEL, PAGE = ROOT / "examples/coating.bio", "studies/coating.md"
SIDE, UNTIL = 24, 10
COVERAGES = [0.25, 0.5, 0.75, 0.9, 1]
SHOWN = 0.75
DESIGNS = {
    "Brush": (BLUE, {"lysozyme": 0.0}),
    "Brush with lysozyme": (GREEN, {}),
    "Brush with drug": (ORANGE, {"lysozyme": 0.0, "load": 30.0}),
}
# The model's parameter has taken the name `coverage`.
COLUMNS = COMSTAT | {"Coverage": "covered"}


def main() -> None:
    rough.save()
    figure = new_figure(6.3)
    above, below = figure.subfigures(2, height_ratios=[1.1, 1], squeeze=False).flat
    by_coverage, by_time = above.subplots(1, 2, sharey=True)

    bare = ensemble(MODEL, RUNS, {"side": SIDE, "coverage": 0}, until=UNTIL)
    draw_band(by_time, bare.times, bare["biovolume"], GREY, "No coating")
    listed = {"No coating": bare}
    for name, (colour, design) in DESIGNS.items():
        patch = {"side": SIDE, **design}
        coated = {at: ensemble(MODEL, RUNS, patch | {"coverage": at}, until=UNTIL) for at in COVERAGES}
        finals = np.array([runs["biovolume"][:, -1] for runs in [bare, *coated.values()]])
        draw_band(by_coverage, 100 * np.array([0, *COVERAGES]), finals.T, colour, name, "o")
        draw_band(by_time, bare.times, coated[SHOWN]["biovolume"], colour, name)
        listed[name] = coated[SHOWN]
    by_coverage.set(title=f"a. After {UNTIL} h", xlabel="Coated (%)", ylabel="Biovolume of live cells (µm)")
    by_time.set(title=f"b. With {SHOWN:.0%} coated", xlabel="Time (h)")
    by_time.legend(loc="upper left")

    pictures = {
        "c. No coating": {"coverage": 0.0},
        "d. Brush": {"coverage": SHOWN, "lysozyme": 0},
        "e. With lysozyme": {"coverage": SHOWN},
        "f. The same, rough": {"coverage": SHOWN, "rough": 1},
    }
    for axes, (title, design) in zip(below.subplots(1, 4), pictures.items(), strict=True):
        [picture] = rendered(
            MODEL, {"side": SIDE, **design}, "--size 600x600 --hide time", sample=UNTIL, until=UNTIL
        )
        draw_picture(axes, picture, title)
    save_figure(figure, "coating")

    for name, design in [("No coating", {"coverage": 0.0}), ("Brush with lysozyme", {"coverage": SHOWN})]:
        listed[f"{name}, rough"] = ensemble(MODEL, RUNS, {"side": SIDE, "rough": 1, **design}, until=UNTIL)
    rows = ([name, *structure(runs, COLUMNS)] for name, runs in listed.items())
    save_table(PAGE, "designs", ["Surface", *COLUMNS], rows)

    # This design has every process, and more runs make up for the few cells that found its film.
    every = {"side": SIDE, "coverage": 0.5, "load": 30}
    save_convergence(PAGE, MODEL, every, 4 * RUNS, UNTIL, COLUMNS)


if __name__ == "__main__":
    main()
