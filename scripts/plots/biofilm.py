"""docs/studies/biofilm.md: a film as it grows, and three strains."""

from plots.films import COMSTAT, save_convergence, structure
from plots.publish import BLUE, GREY, PINK, draw_band, draw_picture, new_figure, save_figure, save_table
from plots.simulate import ROOT, ensemble, rendered

MODEL, PAGE = ROOT / "examples/biofilm.bio", "studies/biofilm.md"
PATCH, UNTIL = {"side": 24, "inoculum": 40}, 36
RUNS = 12
SIDE, SHOWN = 64, [24, 32, 40]
STRAINS = {
    "Wild type": (BLUE, {}),
    "No signal": (PINK, {"signal": 0.0}),
    "No DNA": (GREY, {"signal": 0.0, "leak": 0.0}),
}


def main() -> None:
    figure = new_figure(8.6)
    top, middle, bottom = figure.subfigures(3, height_ratios=[1.1, 0.85, 0.9], squeeze=False).flat
    looks = [f"--time {time} --size 800x700 --hide legend,time" for time in SHOWN]
    sliced = f"--view side --slice y={SIDE / 2} --size 1600x420 --hide time"
    *whole, side = rendered(MODEL, {}, *looks, sliced, sample=8, until=SHOWN[-1])
    for axes, letter, time, picture in zip(top.subplots(1, 3), "abc", SHOWN, whole, strict=True):
        draw_picture(axes, picture, f"{letter}. At {time} h")
    draw_picture(middle.subplots(), side, f"d. Cut through its middle at {SHOWN[-1]} h")

    panels = dict(zip(["biovolume", "roughness", "NutrientAtBase"], bottom.subplots(1, 3), strict=True))
    results = {
        name: ensemble(MODEL, RUNS, PATCH | strain, until=UNTIL) for name, (_, strain) in STRAINS.items()
    }
    for name, runs in results.items():
        for column, axes in panels.items():
            draw_band(axes, runs.times, runs[column], STRAINS[name][0], name)
    titles = ["e. Biovolume (µm)", "f. Roughness", "g. Oxygen at the glass (mg/L)"]
    for axes, title in zip(panels.values(), titles, strict=True):
        axes.set(title=title, xlabel="Time (h)", ylim=(0, None))
    panels["biovolume"].legend()
    save_figure(figure, "biofilm")

    rows = ([name, *structure(runs, COMSTAT)] for name, runs in results.items())
    save_table(PAGE, "strains", ["Strain", *COMSTAT], rows)
    save_convergence(PAGE, MODEL, PATCH, RUNS, UNTIL, COMSTAT)


if __name__ == "__main__":
    main()
