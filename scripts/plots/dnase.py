"""docs/studies/dnase.md: how a film leaves, the doses that prevent and remove one, and an antibiotic."""

import numpy as np

from plots.films import COMSTAT, RUNS, save_convergence
from plots.publish import (
    BLUE,
    GREEN,
    GREY,
    RED,
    draw_band,
    draw_picture,
    estimate,
    new_figure,
    save_figure,
    save_table,
)
from plots.simulate import ROOT, Ensemble, ensemble, extended, recorded

MODEL, PAGE = ROOT / "examples/dnase.bio", "studies/dnase.md"
LATE, DRUG_ADDED, UNTIL = 20, 23, 26
PATCH = {"side": 24, "inoculum": 40, "added": LATE, "drug_added": DRUG_ADDED}
# In µg/L.
DOSES = [0, 1, 4, 10, 20, 100]
TREATMENTS = {
    "From the start": (GREEN, {"added": 0, "drug": 0}),
    f"From {LATE} h": (BLUE, {"drug": 0}),
    f"From {LATE} h, with antibiotic": (RED, {}),
}
SHOWN = [34, 36.5, 38]
# The least size of each class of clumps.
SIZES = [1, 2, 4, 8, 16, 32, 64, 128]
SECOND = 1 / 3600


def sizes() -> list[str]:
    ends = [*SIZES[1:], "inf"]
    return [
        f"measure of{low} = count(Shed where size >= {low} and size < {high})"
        for low, high in zip(SIZES, ends, strict=True)
    ]


def in_minutes() -> Ensemble:
    """Kaplan's dose, on a film that has grown with a tick short enough to follow it."""
    patch = {"side": 16, "inoculum": 300, "added": 12, "dose": 1, "drug": 0, "drug_added": 0}
    return ensemble(MODEL, 2, patch, tick=5 * SECOND, sample=10 * SECOND, until=12.1)


def main() -> None:
    figure = new_figure(8.4)
    top, middle, bottom = figure.subfigures(3, squeeze=False).flat
    course, clumps = middle.subplots(1, 2)
    with (
        extended(MODEL, sizes()) as model,
        recorded(model, {"side": 64, "inoculum": 4, "drug": 0}, sample=0.5) as run,
    ):
        for axes, letter, time in zip(top.subplots(1, 3), "abc", SHOWN, strict=True):
            picture = run.picture(f"--time {time} --size 800x600 --hide legend,time,bonds,Shed")
            draw_picture(axes, picture, f"{letter}. At {time} h")
        run.save_movie("dnase", "--size 480x340 --hide bonds,Shed")
        one = run.results()
    course.plot(one.times, one["biovolume"][0], color=BLUE, label="Biovolume (µm)")
    course.plot(one.times, one["links"][0], color=GREY, label="Bonds of a cell")
    course.set(title="d. 20 µg/L from 34 h", xlabel="Time (h)", xlim=(30, 40), ylim=(0, None))
    course.legend()
    # A mark lasts for an hour.
    treated = (one.times > SHOWN[0]) & (one.times % 1 == 0)
    cells = np.array([one[f"of{size}"][0, treated].sum() for size in SIZES])
    labels = ["1", *(f"{size}–{2 * size - 1}" for size in SIZES[1:-1]), f"{SIZES[-1]}+"]
    clumps.bar(labels, 100 * cells / cells.sum(), color=BLUE)
    clumps.set(title="e. The cells that left (%)", xlabel="Cells in their clump")
    save_table(
        PAGE,
        "clumps",
        ["Cells in a clump", *labels],
        [["Of the cells that left (%)", *(f"{100 * part / cells.sum():.0f}" for part in cells)]],
    )

    by_dose, quick = bottom.subplots(1, 2)
    places, rows = np.arange(len(DOSES), dtype=float), []
    for name, (colour, treatment) in TREATMENTS.items():
        results = [
            ensemble(MODEL, RUNS, PATCH | treatment | {"dose": dose / 1000}, until=UNTIL) for dose in DOSES
        ]
        draw_band(
            by_dose, places, np.array([runs["biovolume"][:, -1] for runs in results]).T, colour, name, "o"
        )
        rows.append([name, *(estimate(runs["biovolume"][:, -1], 2) for runs in results)])
    by_dose.set_xticks(places, map(str, DOSES))
    by_dose.set(title=f"f. Live biovolume after {UNTIL} h (µm)", xlabel="DNase (µg/L)", ylim=(0, None))
    by_dose.legend()
    save_table(PAGE, "doses", ["DNase (µg/L)", *map(str, DOSES)], rows)

    runs = in_minutes()
    minutes, after = 60 * (runs.times - 12), runs.times >= 12
    draw_band(quick, minutes[after], runs["biovolume"][:, after], BLUE, "")
    quick.set(title="g. Biovolume under 1 mg/L (µm)", xlabel="Time (min)", ylim=(0, None))
    save_figure(figure, "dnase")

    # At this dose both treatments act, and a film is left to measure.
    save_convergence(PAGE, MODEL, PATCH | {"side": 16, "inoculum": 80, "dose": 0.01}, 8, UNTIL, COMSTAT)


if __name__ == "__main__":
    main()
