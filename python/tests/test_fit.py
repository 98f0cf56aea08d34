"""`Model.fit`."""

import json
import os
import shutil
import warnings
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

import numpy as np
import pandas
import pytest
from dask.distributed import Client
from scipy import stats
from scipy.optimize import minimize_scalar

import bioscape
from bioscape._measurements import Measurements
from bioscape._misfit import Misfit

KILLING = bioscape.parse("""
param growth = 1  param kill = 0.5  param dose = 0
entity Cell() = delay@growth.(2 of Cell()) + delay@(kill * dose)
run 500 of Cell()  set semantics sequential
""")
DECAY = bioscape.parse("param rate = 1  field F start 10 change @ -rate * F  set tick 0.5")
LINES = bioscape.parse("""set units um, h  param a = 1  param b = 1  param scale = 1
measure Y = a * b * time  measure Z = scale * (a + time)  set tick 1""")
TIMES = np.arange(1, 9) / 4
QUICK = {"samples": 16, "generations": 3, "seed": 1}


def decay(seed, noise=0.05):
    """Most times lie between ticks, which are followed by a straight line."""
    exact = np.interp(TIMES, np.arange(5) / 2, 10 * np.exp(-0.7 * np.arange(5) / 2))
    return pandas.DataFrame({"time": TIMES, "F": exact + np.random.default_rng(seed).normal(0, noise, 8)})


def lines(**columns):
    """`a` is 2 or so."""
    return pandas.DataFrame({"time": [1, 2, 3, 4], "Y": [2.2, 3.9, 5.7, 8.3], **columns})


def test_it_recovers_the_rates_of_a_stochastic_model_and_predicts_another_dose():
    runs = KILLING.sweep({"dose": [0, 3]}, seed=9, until=1, sample=0.5).counts["Cell"]
    table = runs.isel(run=0, drop=True).to_dataframe().reset_index()
    fit = KILLING.fit(table, {"growth": (0.2, 3), "kill": (0.05, 3)}, log=True, samples=40, seed=1)
    for name, true in [("growth", 1), ("kill", 0.5)]:
        low, high = fit.estimates.loc[name, ["low", "high"]]
        assert 0.6 * true < low < true < high < 1.5 * true
    predicted = fit.predict([1], {"dose": [1]})["Cell"].squeeze()
    assert 0.7 < predicted.sel(statistic="low") / (500 * np.exp(0.5)) < 1
    assert 1 < predicted.sel(statistic="high") / (500 * np.exp(0.5)) < 1.4
    assert len(fit.plot().axes) == 2


def test_intervals_are_those_of_least_squares_where_only_the_measurements_have_noise():
    for seed in range(3):
        table = decay(seed)
        rates = np.linspace(0.6, 0.8, 2001)
        ticks = np.arange(5) / 2
        curves = np.array([np.interp(TIMES, ticks, 10 * np.exp(-rate * ticks)) for rate in rates])
        squares = ((curves - table["F"].to_numpy()) ** 2).sum(axis=1)
        # Student's t for 7 degrees of freedom is 2.365.
        exact = rates[squares <= squares.min() * (1 + 2.365**2 / 7)]
        _, low, high = DECAY.fit(table, {"rate": (0.1, 3)}, samples=40, seed=seed).estimates.loc["rate"]
        assert [low, high] == pytest.approx([exact[0], exact[-1]], abs=0.15 * np.ptp(exact))
        assert low < 0.7 < high < 0.75


@pytest.mark.parametrize(
    "columns",
    [
        [(6, 1, 0.03)],
        [(6, 1, 0.03), (60, 0, 0.01)],
        [(3, 1, 0.03), (30, 0.01, 0.1)],
        [(5, 1, 0.1), (20, 1e6, 3e5)],
    ],
)
def test_the_confidence_region_covers_the_truth_in_19_tables_of_20(columns):
    """Each column is a line: its measurements, how much its slope depends on the parameter, and its noise."""
    random, tables = np.random.default_rng(1), 600
    times = np.arange(1.0, 61)
    slopes = np.array([slope for _, slope, _ in columns])
    is_measured = times[:, None] <= [count for count, _, _ in columns]

    def outputs(parameter):
        return times[:, None] * (1 + slopes * parameter)

    def cover(truth):
        noise = random.normal(0, [noise for *_, noise in columns], is_measured.shape)
        values = dict(zip("XY", np.where(is_measured, outputs(truth) + noise, np.nan).T, strict=False))
        misfit = Misfit(
            Measurements("", [], {name: [name] for name in values}, times, {}, values), [], 1, False
        )
        least = minimize_scalar(lambda value: misfit(outputs(value)), bounds=(-0.1, 0.1)).fun
        return misfit(outputs(0)) <= least * misfit.slack

    # The region is a little wider than the interval, which leaves out the outermost samples.
    allowed = 3 * np.sqrt(0.96 * 0.04 / tables)
    assert np.mean([cover(0) for _ in range(tables)]) == pytest.approx(0.96, abs=allowed)
    assert np.mean([cover(0.05) for _ in range(50)]) < 0.8


def test_many_precise_measurements_do_not_narrow_what_a_few_noisy_ones_tell():
    times = np.arange(1, 41) / 10
    noise = np.random.default_rng(1).normal(0, 0.01, 40)
    table = lines().merge(pandas.DataFrame({"time": times, "Z": 1 + times + noise}), how="outer")
    _, low, high = LINES.fit(table, {"b": (1, 3)}, samples=40, seed=1).estimates.loc["b"]
    [slope], [squares], *_ = np.linalg.lstsq(lines()[["time"]], lines()["Y"], rcond=None)
    exact = stats.t.interval(0.95, 3, slope, np.sqrt(squares / 3 / np.sum(lines()["time"] ** 2)))
    assert [low, high] == pytest.approx(exact, abs=0.15 * np.ptp(exact))


@pytest.mark.filterwarnings("ignore:the fit is still improving")
def test_a_fit_does_not_depend_on_the_unit_of_a_column():
    def samples(values, scale):
        table = lines(Z=scale * np.array(values))
        return LINES.fit(table, {"a": (0.5, 5)}, params={"scale": scale}, **QUICK).samples.reset_index()

    for values in ([3.1, 4, 4.8, 6.1], [4, 4, 4, 4]):
        assert np.allclose(samples(values, 1), samples(values, 1e-12))
    with pytest.warns(RuntimeWarning, match="`Y` and `Z` are taken to have the same relative error"):
        assert np.allclose(*(samples([np.nan, np.nan, np.nan, 6.1], scale) for scale in (1, 1e9)))
    with pytest.warns(RuntimeWarning, match="`Z` holds only zeros"):
        samples([1, 2, 3, 4], 0)


@pytest.mark.filterwarnings("ignore:.*end of its range")
def test_parameters_that_the_data_cannot_tell_apart_lie_on_their_line():
    fit = LINES.fit(lines(Y=[2, 4, 6, 8]), {"a": (0.1, 10), "b": (0.1, 10)}, samples=20, seed=1)
    assert np.allclose(fit.samples["a"] * fit.samples["b"], 2, rtol=1e-3)
    assert fit.estimates.loc["a", "high"] > 10 * fit.estimates.loc["a", "low"]


def test_a_few_samples_find_their_way_off_a_plateau():
    """In most of the range, nothing is left by the first measurement."""
    model = bioscape.parse("param rate = 1  measure F = 10 * exp(-rate * time)  set tick 0.25")
    estimate = model.fit(decay(0), {"rate": (0.4, 1e22)}, samples=12, seed=1).estimates.loc[
        "rate", "estimate"
    ]
    assert estimate == pytest.approx(0.7, abs=0.05)


def test_it_says_when_too_few_trials_are_accepted_to_go_on():
    """Good values lie in many narrow valleys."""
    model = bioscape.parse("param a = 1  measure Y = 2 * time * (1 + 30 * sin(500 * a))  set tick 1")
    with pytest.warns(RuntimeWarning) as caught:
        model.fit(lines(), {"a": (1, 2)}, samples=8, seed=1)
    assert "the fit stopped early" in str(caught[0].message)


@pytest.mark.filterwarnings("ignore:the fit is still improving")
def test_times_may_be_timedeltas_under_a_header_in_any_case():
    arguments = {"ranges": {"a": (0.5, 5)}, **QUICK, "generations": 2}
    plain, hours = LINES.fit(lines(), **arguments), pandas.to_timedelta([1, 2, 3, 4], unit="h")
    lines().rename(columns={"time": "TIME", "Y": "y"}).to_csv("t.csv", index=False)
    for table in ("t.csv", lines(time=hours), lines(time=hours.astype(object)).rename(columns=str.upper)):
        assert LINES.fit(table, **arguments).samples.equals(plain.samples)
    assert plain.predict(hours.to_numpy("m8[ns]")).equals(plain.predict([1, 2, 3, 4]))
    with pytest.raises(ValueError, match="column `time`: each value is a timedelta, .* `set units`"):
        DECAY.fit(decay(0).assign(time=pandas.to_timedelta(TIMES, unit="h")), {"rate": (0.1, 3)})
    with pytest.raises(ValueError, match="row 0, column `time`: Timestamp.* is not a number"):
        LINES.fit(lines(time=pandas.Timestamp(2020, 1, 1) + hours), **arguments)


@pytest.mark.skipif(not hasattr(os, "sched_setaffinity"), reason="only Linux has it")
def test_it_takes_only_the_cores_that_it_may_use(monkeypatch):
    sizes, allowed = set(), os.sched_getaffinity(0)

    class Counted(ThreadPoolExecutor):
        def __init__(self, size):
            sizes.add(size)
            super().__init__(size)

    monkeypatch.setattr("bioscape._trials.ThreadPoolExecutor", Counted)
    os.sched_setaffinity(0, [min(allowed)])
    try:
        with warnings.catch_warnings(action="ignore"):
            LINES.fit(lines(), {"a": (0.5, 5)}, samples=8, generations=1)
    finally:
        os.sched_setaffinity(0, allowed)
    assert sizes == {1}


def test_a_fit_that_release_0_2_stored_goes_on():
    """Each holds two generations of the same call."""
    shutil.copytree(Path(__file__).with_name("released"), "old")
    arguments = {"ranges": {"a": (0.5, 5)}, "samples": 12, "seed": 1}
    with pytest.warns(RuntimeWarning, match="still improving after 2 generations"):
        LINES.fit(lines(), **arguments, generations=1, folder="old/one-column")
    _, low, high = LINES.fit(lines(), **arguments, folder="old/one-column").estimates.loc["a"]
    assert 1.8 < low < 2 < high < 2.2

    table = lines(Z=[3.1, 4, 4.8, 6.1])
    with pytest.warns(RuntimeWarning, match="release 0.2 began this fit.* starts again"):
        again = LINES.fit(table, **arguments, folder="old/two-columns")
    assert again.samples.equals(LINES.fit(table, **arguments).samples)
    assert again.samples.equals(LINES.fit(table, **arguments, folder="old/two-columns").samples)
    assert Path("old/two-columns/history-0.2.db").exists()


@pytest.mark.filterwarnings("ignore:the fit is still improving")
def test_one_seed_gives_one_fit_on_any_executor_and_after_a_stop():
    arguments, folder = (decay(0), {"rate": (0.1, 3)}), "10%FBS, why?"
    whole = DECAY.fit(*arguments, **QUICK).samples
    with (
        ThreadPoolExecutor(1) as pool,
        Client(n_workers=1, processes=False, dashboard_address=None) as client,
    ):
        for executor in (pool, client):
            assert DECAY.fit(*arguments, **QUICK, executor=executor).samples.equals(whole)

    class Interrupted(ThreadPoolExecutor):
        left = 40

        def submit(self, *arguments):
            self.left -= 1
            if self.left == 0:
                raise KeyboardInterrupt
            return super().submit(*arguments)

    with Interrupted() as pool, pytest.raises(KeyboardInterrupt):
        DECAY.fit(*arguments, **QUICK, folder=folder, executor=pool)
    assert DECAY.fit(*arguments, **QUICK | {"seed": None}, folder=folder).samples.equals(whole)
    assert json.loads(Path(folder, "fit.json").read_text())["format_version"] == 2
    with pytest.raises(FileExistsError, match="another model, table"):
        DECAY.fit(decay(1), arguments[1], **QUICK, folder=folder)


def test_it_says_when_it_has_not_settled_or_a_range_is_in_the_way():
    with pytest.warns(RuntimeWarning) as caught:
        DECAY.fit(decay(0), {"rate": (1, 3)}, **QUICK)
    assert ["still improving" in str(caught[0].message), "end of its range" in str(caught[1].message)] == [
        1,
        1,
    ]


@pytest.mark.parametrize(
    ("text", "options", "message"),
    [
        ("time,Cel\n1,2", {}, "column `Cel`: the model has no parameter, count or measure"),
        ("hours,Cell\n1,2", {"names": {"hours": None}}, "has no column `time`"),
        ("time,Cell\n1,2", {"names": {"cfu": "Cell"}}, "has no column `cfu`"),
        ("time,dose\n1,2", {}, "no column for a count or a measure"),
        ("time,Cell\n1,2\n2,many", {}, "t.csv:3: `many` in column `Cell` is not a number"),
        ("time,Cell\n1,2\n-2,3", {}, "line 3, column `time`: a run starts at time 0"),
        ("time,dose,Cell\n1,0,2\n2,,3", {}, "line 3, column `dose`: a time or a condition"),
        ("time;Cell\n1;2,5\n2;0", {"log": True}, "line 3, column `Cell`: with log=True"),
        ("time,kill,Cell\n1,1,2\n2,1,3", {}, "`kill` cannot be fitted"),
        ("time,Cell\n1,2", {}, "more measurements than parameters"),
    ],
)
def test_a_table_that_does_not_match_gets_its_place_and_cause(text, options, message):
    Path("t.csv").write_text(text)
    with pytest.raises(ValueError, match=message):
        KILLING.fit("t.csv", {"kill": (0.1, 1)}, **options)


def test_a_data_frame_gets_its_row_and_a_model_that_always_fails_its_error():
    with pytest.raises(ValueError, match="row 7, column `F`: 'x' is not a number"):
        DECAY.fit(pandas.DataFrame({"time": [1, 2], "F": [3, "x"]}, index=[6, 7]), {"rate": (0.1, 1)})
    with pytest.raises(bioscape.ModelError, match="every trial failed"):
        KILLING.fit(pandas.DataFrame({"time": [1, 2], "Cell": [3, 4]}), {"growth": (-2, -1)})
