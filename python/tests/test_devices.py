"""Runs on a graphics card, or on the software that stands in for one."""

import json
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

import pytest

import bioscape

DECAY = """entity X() = delay@1  run 1000 of X()
set semantics race  set tick 0.25  set sample 0.5  set until 1  set seed 1"""


def recorded_device(folder):
    return json.loads(Path(folder, "run.json").read_text()).get("device")


def test_a_card_runs_and_resumes_and_goes_to_an_executor():
    processor, card, *_ = bioscape.devices()
    assert (processor.device, card.device) == ("cpu", "gpu:0")
    model = bioscape.parse(DECAY)
    counts = model.run(device="gpu", folder="out", checkpoint_every=1).counts["X"]
    assert recorded_device("out")["name"] == card.name and recorded_device("out")["dispatches"] > 0

    with ThreadPoolExecutor(1) as executor:
        assert model.run(device="gpu", executor=executor).counts["X"].equals(counts)

    later = bioscape.resume("out", until=2, device="cpu").counts["X"]
    assert later[:3].equals(counts) and recorded_device("out") is None


def test_what_a_card_cannot_do_raises():
    pushing = bioscape.parse("set tick 1  set until 1\nentity C() shape sphere(1) drag 1\nrun C()")
    for call in (pushing.check, pushing.run, pushing.start, pushing.converge):
        with pytest.raises(bioscape.ModelError, match="model.bio:2:"):
            call(device="gpu")
    model = bioscape.parse(DECAY)
    model.start().save("saved")
    for name in ("tpu", "gpu:99"):
        with pytest.raises(ValueError, match="no device"):
            model.run(device=name)
        with pytest.raises(ValueError, match="no device"):
            bioscape.Simulation.load("saved", device=name)
    with pytest.raises(TypeError, match="device"):
        model.run(device=0)
