"""The tables of a fit, as instruments write them."""

from pathlib import Path

import numpy as np
import pandas
import pytest

import bioscape
from bioscape import _native
from bioscape._measurements import read
from bioscape._model import RunOptions, native_options

MODEL = bioscape.parse("set units um, h, ag  param dose = 1 [mg/L]  measure OD = time / 1 [h]  set until 1")


def table(data, **options):
    if isinstance(data, str):
        Path("t.csv").write_text(data, "utf-8")
        data = "t.csv"
    info = _native.Simulation(MODEL._native, native_options(MODEL._native, {}, RunOptions)).info()
    return read(data, options.get("names", {}), MODEL._native, info)


@pytest.mark.parametrize(
    "data",
    [
        "time,dose,OD\n0.5,2,1\n1,3,4",
        "Time [min];Dose (ug/L);OD\n30;2000;1\n60;3000;4,0",
        "Reader 2\n\nTime,dose,dose (g/L),OD\n0:30:00,2,9,1\n1:00:00,3,9,4\n\nResults\nMax V,1,2,3",
        "time,dose,OD\n(sec),(mg/L),\n1800,2,1\n3600,3,4",
        pandas.DataFrame({"Time (min)": [30, 60], "dose [ug/L]": [2000, 3000], "OD": [1, 4]}),
    ],
)
def test_each_way_to_state_units_gives_the_same_table(data):
    found = table(data)
    assert np.allclose(
        [found.times, found.conditions["dose"], found.values["OD"]], [[0.5, 1], [2, 3], [1, 4]]
    )


def test_wells_are_replicates_and_a_fault_names_its_own():
    found = table("time,A1,A2,A3\n1,2,3,9\n2,4,-5,9", names={"A1": "OD", "A2": "OD", ...: None})
    assert (found.times.tolist(), found.values["OD"].tolist()) == ([1, 2, 1, 2], [2, 4, 3, -5])
    with pytest.raises(ValueError, match="line 3, column `A2`: wrong"):
        found.refuse("OD", found.values["OD"] < 0, "wrong")


@pytest.mark.parametrize(
    ("text", "names", "message"),
    [
        ("time (um),OD\n1,2", {}, "t.csv:1: "),
        ("time,dose (furlong),OD\n1,2,3", {}, "`furlong`"),
        ("time,a,b,OD\n1,2,3,4", {"a": "dose", "b": "dose"}, "both stand for `dose`"),
    ],
)
def test_a_wrong_unit_and_a_repeated_condition_are_refused(text, names, message):
    with pytest.raises(ValueError, match=message):
        table(text, names=names)
