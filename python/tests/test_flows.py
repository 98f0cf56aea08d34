"""Flows as arrays, and what `check` says of them."""

import numpy as np
import pytest

import bioscape

SHEAR = """
set units um, s, pN  set periodic x 0..8  set periodic y 0..4  space s = box(0..8, 0..4, 0..6)
flow U in s spacing 2 viscosity 1 [mPa*s]
    stress (0.01 [Pa] * (1 + time / 1 [s]), 0, 0) in box(0..8, 0..4, 6..6)
field T in s spacing 2 diffusion 100 drift U  set tick 1  set until 1  set sample 1
"""


def from_memory(model):
    return {name: field[-1] for name, field in model.run(frames=True).fields.items()}


def from_a_folder(model):
    model.run(folder="out", trajectory="vtk")
    return {name: field[-1] for name, field in bioscape.open("out").fields.items()}


def from_a_simulation(model):
    simulation = model.start()
    simulation.advance(1)
    return simulation.fields


@pytest.mark.parametrize("read", [from_memory, from_a_folder, from_a_simulation])
def test_a_flow_is_four_fields(read):
    fields = read(bioscape.parse(SHEAR))
    assert list(fields) == ["T", "U.x", "U.y", "U.z", "U.pressure"]
    assert fields["U.x"].values == pytest.approx(np.broadcast_to([20, 60, 100], (4, 2, 3)), rel=0.005)
    assert np.abs(fields["U.z"]).max() < 0.1


def test_check_solves_for_the_flow():
    rows = {line.split()[0]: line.split() for line in bioscape.parse(SHEAR).check().splitlines() if line}
    assert [float(number) for number in rows["U"][-3:]] == pytest.approx([30, 0.01, 30 * 6 / 1e6], rel=0.01)
    assert [float(number) for number in rows["T"][-2:]] == pytest.approx([0.6, 1], rel=0.01)
    with pytest.raises(bioscape.ModelError, match="no way out"):
        bioscape.parse(SHEAR.replace("stress (0.01 [Pa] * (1 + time / 1 [s]), 0, 0)", "inflow 1")).check()
