"""Parameters and times take units, as a model's numbers do."""

from datetime import timedelta

import numpy as np
import pytest

import bioscape

DECAY = """set units um, h, pg  param loss = 1 [1/d]
entity X() = delay@loss  run 1000 of X()  set semantics race  set seed 1  set tick 6 [min]"""


def test_a_value_with_a_unit_is_its_number():
    model = bioscape.parse(DECAY)
    plain = model.run(params={"loss": 0.5}, until=2, sample=0.5)
    model.run(
        params={"loss": "12 [1/d]"},
        until="60 [min]",
        sample="30 [min]",
        checkpoint_every="30 [min]",
        folder="units",
    )
    assert bioscape.resume("units", until="120 [min]").counts.equals(plain.counts)
    swept = model.sweep({"loss": [0, "1 [1/min]"]}, until=1)
    assert swept.counts["loss"].values.tolist() == [0, 60]


def test_a_simulation_takes_units():
    simulation = bioscape.parse(DECAY).start()
    simulation.set_params({"loss": "2 [1/min]"})
    simulation.advance("30 [min]")
    assert (simulation.time, simulation.params) == (0.5, {"loss": 120})


def test_a_timedelta_is_a_time_and_never_its_nanoseconds():
    model = bioscape.parse(DECAY)
    for until in (timedelta(minutes=30), np.timedelta64(1800 * 10**9, "ns")):
        assert model.run(until=until).counts["time"][-1] == 0.5
        with pytest.raises(ValueError, match="is a timedelta"):
            model.run(params={"loss": until}, until=1)
    with pytest.raises(TypeError, match="must be a number"):
        model.run(until=np.datetime64(5, "ns"))


def test_a_unit_must_fit():
    model = bioscape.parse(DECAY)
    with pytest.raises(ValueError, match="a rate .* is needed"):
        model.run(params={"loss": "30 [min]"}, until=1)
    with pytest.raises(ValueError, match="a time .* is needed"):
        model.run(until="1 [um]")
