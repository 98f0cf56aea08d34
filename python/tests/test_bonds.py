"""The bonds and the clumps of frames."""

import pickle

import pytest

import bioscape

# A chain of three hangs from the roof, and a fourth body is free.
CHAIN = """
space room = box(0..9, 0..9, 0..9)  observe Any = Top + Low
entity Top() in room shape sphere(0.5) drag 0.01
entity Low() in room shape sphere(0.5) drag 0.01 force (0, 0, -1)
bond Hook between Top and walls stiffness 20 forms @ inf
bond Link between Any and Any stiffness 20 forms @ inf
run Top() at (4, 4, 8.5)  run Low() at (4, 4, 7.5)  run Low() at (4, 4, 6.5)  run Low() at (1, 1, 0.5)
set tick 0.1  set until 2  set sample 2
"""


def from_memory(model):
    return model.run(frames=True).frames[-1]


def from_a_folder(model):
    model.run(folder="out", trajectory="csv")
    return bioscape.open("out").frames[-1]


def from_a_simulation(model):
    simulation = model.start()
    simulation.advance(2)
    return pickle.loads(pickle.dumps(simulation.frame))


@pytest.mark.parametrize("read", [from_memory, from_a_folder, from_a_simulation])
def test_a_frame_has_its_bonds_and_clumps(read):
    frame = read(bioscape.parse(CHAIN))
    top, middle, low, free = frame.id
    bonds = frame.bonds
    found = dict(zip(zip(bonds.bond, bonds.a, bonds.b, strict=True), bonds.tension, strict=True))
    expected = {("Hook", top, -1): 2, ("Link", top, middle): 2, ("Link", middle, low): 1}
    assert found == pytest.approx(expected, rel=0.05)
    assert list(frame.clump) == [top, top, top, free]
    assert sorted(frame["Top"].bonds.bond) == ["Hook", "Link"]
