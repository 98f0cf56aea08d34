"""Pictures, segmented stacks, convergence, sensitivity and tables of settings."""

import re
from pathlib import Path

import numpy as np
import pandas
import pytest
from PIL import Image

import bioscape

CELLS = """space s = box(0..20, 0..10, 0..6)  entity Ball() in s shape sphere(2)
entity Rod() in s shape capsule(0.5, 3)  run (Ball() at (4, 5, 3) | Rod() at (14, 4, 3) along (6, 3, 2))
set until 1  set sample 1"""
ISHIGAMI = """param a = 0  param b = 0  param c = 0  measure still = 1
measure f = sin(a) + 7 * sin(b)^2 + 0.1 * c^4 * sin(a)  set until 1  set sample 1"""


def test_cells_come_back_from_their_labels():
    result, voxel = bioscape.parse(CELLS).run(folder="out", trajectory="csv"), (0.05, 0.08, 0.1)
    result.stack("labels.ome.tif", voxel=voxel, labels=True)
    cells = bioscape.cells_from_labels("labels.ome.tif", voxel)
    assert sorted(cells.index - 1) == sorted(result.frames[-1].id)
    rod, ball = cells.sort_values("volume").values
    assert rod[:8] == pytest.approx([14, 4, 3, 6 / 7, 3 / 7, 2 / 7, 3, 0.5], abs=0.02)
    assert ball[[0, 1, 2, 6, 7]] == pytest.approx([4, 5, 3, 0, 2], abs=0.02)


@pytest.mark.parametrize(
    ("labels", "words"),
    [(np.ones((4, 4), int), "3D"), (np.ones((2, 2, 2), bool), "mask"), (np.full((2, 2, 2), 0.5), "whole")],
)
def test_what_is_no_label_image_is_refused(labels, words):
    with pytest.raises(ValueError, match=words):
        bioscape.cells_from_labels(labels, (1, 1, 1))


def test_results_in_memory_are_rendered():
    result = bioscape.parse(CELLS).run()
    result.render("a.png", size=(300, 200), view=(-40, 20), background="dark")
    assert Image.open("a.png").size == (300, 200)
    with pytest.raises(OSError, match="already exists"):
        result.render("a.png")


def test_a_step_spreads_further_with_a_shorter_tick():
    model = bioscape.parse("entity W() step 1 = mov.W()  run 2000 of W()  measure s = mean(x()^2 for W)")
    with pytest.warns(bioscape.ModelWarning, match="moves `s`"):
        table = model.converge("s", semantics="race", tick=0.1, until=1, seed=1)
    assert list(table.verdict) == ["holds", "moves", "moves"]
    assert (abs(table.value - np.array([10, 40, 160]) / 3) < 5 * table.error).all()


def test_a_sweep_takes_the_rows_of_a_table():
    model = bioscape.parse("param a = 1  param b = 1  entity X()  run (a * b) of X()  set until 1")
    counts = model.sweep(pandas.DataFrame({"a": [5, 2, 5], "b": [7, 3, 3]})).counts["X"].isel(run=0, time=0)
    assert (list(counts.values), list(counts["b"].values)) == ([35, 6, 15], [7, 3, 3])


def test_sobol_finds_ishigamis_indices():
    found = bioscape.parse(ISHIGAMI).sensitivity(dict.fromkeys("abc", (-np.pi, np.pi)), samples=512, seed=1)
    assert found.ST.sel(column="still").isnull().all()
    found = found.sel(column="f", time=1)
    assert (abs(found.S1 - [0.314, 0.442, 0]) < 2 * found.S1_conf).all()
    assert (abs(found.ST - [0.558, 0.442, 0.244]) < 2 * found.ST_conf).all()
    assert (abs(found.ST - [0.442, 0.244, 0.558]) > 2 * found.ST_conf).any()


def test_morris_finds_the_slopes_over_each_range():
    model = bioscape.parse("param a = 0  param b = 0  measure f = 3 * a - b  set until 1  set sample 1")
    found = model.sensitivity({"a": (0, 1), "b": (0, 2)}, "morris", 20, seed=0)
    assert found.mu.sel(column="f", time=1).values == pytest.approx([3, -2])


def test_the_manual_goes_from_a_stack_to_a_model_and_back():
    page = (Path(__file__).parents[2] / "docs/pictures.md").read_text("utf-8")
    bioscape.parse(CELLS).run(folder="out", trajectory="csv").stack(
        "segmented.tif", voxel=(0.1, 0.1, 0.4), labels=True
    )
    exec(re.findall(r"^```python\n(.*?)^```", page, re.M | re.S)[0], {})
    assert Image.open("film.gif").n_frames == 5
