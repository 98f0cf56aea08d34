"""Measures, `stop`, the arguments of frames, and the lineage."""

from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

import numpy as np
import pandas
import pytest

import bioscape

CELLS = """
set units um, h, pg  param rate = 1
entity Cell(m) in box(0..9, 0..9, 0..9) step 0 drift (5, 0, 0) =
    mov.Cell(m) + delay@rate.(Cell(m / 3) | Cell(m * 1.1))
entity NaN()
after 0.5 run (4 of Cell(1) | NaN())
when (count(Cell) >= 40) stop
measure size = mean(m for Cell)
set periodic x 0..9  set semantics race  set tick 0.1  set sample 0.5  set until 6  set seed 1
"""


@pytest.fixture
def cells():
    return bioscape.parse(CELLS)


def test_measures_are_laid_out_as_counts_are(cells):
    sweep = dict(values={"rate": [0, 2]}, runs=3)
    study = cells.sweep(**sweep, folder="out")
    assert study.measures["size"].dims == study.counts["Cell"].dims == ("rate", "run", "time")
    assert study.measures["time"].attrs == {"units": "h"}
    table = pandas.read_csv("out/measures.csv", float_precision="round_trip")
    assert np.array_equal(study.measures["size"].values.ravel(), table["size"], equal_nan=True)
    assert study.measures["size"].sel(time=0).isnull().all()
    with ThreadPoolExecutor(2) as executor:
        shared = cells.sweep(**sweep, executor=executor, batch=1)
    assert shared.measures.equals(study.measures) and shared.stop_time.equals(study.stop_time)
    assert study.stop_time.notnull().values.tolist() == [[False] * 3, [True] * 3]
    assert ">size<" in study.plot("size")._repr_svg_().replace(" (mean ± SD, n = 3)", "")


def test_a_model_with_no_measures_has_none(culture):
    result = culture.run(seed=1)
    assert not result.measures.data_vars and np.isnan(result.stop_time.item())


def test_a_simulation_has_measures_and_tells_of_a_stop(cells):
    result, live = cells.run(), cells.start()
    assert np.isnan(live.measures["size"]) and live.stop_time is None
    live.advance(6)
    assert live.measures == {"size": result.measures["size"][-1].item()}
    assert 0.5 < live.stop_time == result.stop_time.item() < 6
    assert result.ending == "finished" and "`stop` ended" in repr(result) and "`stop`" in repr(live)


def test_frames_have_arguments_founders_and_images(cells):
    result = cells.run(frames=True)
    first, last = result.frames[1], result.frames[-1]
    assert last["Cell"].args["m"].mean() == pytest.approx(result.measures["size"][-1].item())
    assert np.isnan(last["NaN"].args["m"]).all()
    assert set(last.founder) == set(first.id)
    start = dict(zip(first.id, first.position[:, 0], strict=True))
    gone = (
        last["Cell"].position[:, 0]
        + 9 * last["Cell"].image[:, 0]
        - [start[id] for id in last["Cell"].founder]
    )
    assert gone == pytest.approx(5 * (result.stop_time.item() - 0.5))


def test_the_lineage_is_a_table(cells):
    result = cells.run(folder="out", trajectory=["lineage", "csv"])
    lineage = result.lineage
    assert list(lineage) == ["time", "event", "id", "parent", "entity", "x", "y", "z", "arg_m"]
    births = lineage[lineage["event"] == "birth"].set_index("id")
    assert births["parent"].isna().sum() == 5 and (births["entity"] == "NaN").sum() == 1
    last = result.frames[-1]
    assert np.array_equal(births.loc[last.id, "arg_m"], last.args["m"], equal_nan=True)

    record, path = Path("out/run.json"), Path("out/lineage.csv")
    record.write_text(record.read_text().replace('"finished"', '"unfinished"'))
    path.write_text(path.read_text() + "7.5,bir")
    with pytest.warns(RuntimeWarning):
        assert bioscape.open("out").lineage.equals(lineage)
    path.write_text("time;event\n")
    with pytest.raises(OSError, match="lineage.csv is not as"), pytest.warns(RuntimeWarning):
        _ = bioscape.open("out").lineage
    with pytest.raises(ValueError, match="no lineage"):
        _ = cells.run().lineage


def test_repeated_measures_are_also_one_array_and_have_their_units():
    model = bioscape.parse("""set units um, h  names Strain = wild, slow  param gap = 2 [mm]
    for k in Strain for j in 1..3 measure far = if k == slow and j == 2 then gap else 0 [mm]
    for k in 0..1 measure late = time + k  set until 1  set sample 1""")
    measures = model.run(runs=2).measures
    assert measures["far"].dims == ("run", "time", "k", "j")
    assert measures["far"].sel(run=0, time=1, k="slow").values.tolist() == [0, 2000, 0]
    assert measures["far"].attrs == {"units": "µm"}
    assert measures["late"].sel(run=1, time=1, k_=1) == measures["late[1]"].sel(run=1, time=1) == 2
    assert model.run(params={"gap": "slow"}).params == {"gap": 1}
