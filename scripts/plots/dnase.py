"""docs/studies/dnase.md: doses of DNase, early and late, with and without an antibiotic."""

import numpy as np

from plots.films import COMSTAT, RUNS, save_convergence, structure
from plots.publish import BLUE, GREEN, GREY, ORANGE, RED, draw_band, new_figure, save_figure, save_table
from plots.simulate import ROOT, ensemble

MODEL, PAGE = ROOT / "examples/dnase.bio", "studies/dnase.md"
LATE, DRUG_ADDED, UNTIL = 24, 30, 36
PATCH = {"side": 16, "inoculum": 60, "added": LATE, "drug_added": DRUG_ADDED}
DOSES = [0, 5, 30, 100]
SHOWN = 30
# At this dose both treatments act, and a film is left.
MILD = 5
BOTH = "Late DNase and antibiotic"
TREATMENTS = {
    "Early DNase": (GREEN, {"added": 0, "drug": 0}),
    "Late DNase": (BLUE, {"drug": 0}),
    BOTH: (RED, {}),
}


def main() -> None:
    results = {
        name: {dose: ensemble(MODEL, RUNS, PATCH | treatment | {"dose": dose}, until=UNTIL) for dose in DOSES}
        for name, (_, treatment) in TREATMENTS.items()
    }
    listed = {"Untreated": results["Late DNase"][0], "Antibiotic alone": results[BOTH][0]}
    listed |= {name: doses[SHOWN] for name, doses in results.items()}
    colours = [GREY, ORANGE, *(colour for colour, _ in TREATMENTS.values())]

    figure = new_figure(3.6)
    by_time, by_dose = figure.subplots(1, 2, sharey=True)
    for (name, runs), colour in zip(listed.items(), colours, strict=True):
        draw_band(by_time, runs.times, runs["biovolume"], colour, name)
    for time in (LATE, DRUG_ADDED):
        by_time.axvline(time, color=GREY, linestyle=":", linewidth=0.8)
    by_time.set(
        title=f"a. At {SHOWN} mg/L of DNase", xlabel="Time (h)", ylabel="Biovolume of live cells (µm)"
    )
    by_time.legend(loc="upper left")
    places = np.arange(len(DOSES), dtype=float)
    for name, (colour, _) in TREATMENTS.items():
        finals = np.array([runs["biovolume"][:, -1] for runs in results[name].values()])
        draw_band(by_dose, places, finals.T, colour, name, "o")
    by_dose.set_xticks(places, map(str, DOSES))
    by_dose.set(title=f"b. After {UNTIL} h", xlabel="DNase (mg/L)", ylim=(0, None))
    save_figure(figure, "dnase")

    rows = ([name, *structure(runs, COMSTAT)] for name, runs in listed.items())
    save_table(PAGE, "treatments", ["Treatment", *COMSTAT], rows)

    # A film that is being peeled off varies much from run to run.
    mild = PATCH | {"dose": MILD}
    save_convergence(PAGE, MODEL, mild, 6 * RUNS, UNTIL, COMSTAT)


if __name__ == "__main__":
    main()
