"""Bonds in GSD and VTK, read with their own readers and held against bonds.csv."""

from xml.etree import ElementTree

import gsd.hoomd
import meshio
import numpy as np
import pandas
import pytest

KINDS = ["Foot", "Link"]
# There is no bond in the first frame, and the second half is resumed.
MODEL = """
entity Cell() in box(0..6, 0..6, 0..3) shape sphere(0.5) drag 1 force (1, 0, 0) = delay@0.3.(Cell() | Cell())
bond Foot between Cell and walls touching 0.2 stiffness 10 forms @ 4 breaks @ 1
bond Link between Cell and Cell touching 0.4 stiffness 10 forms @ 4 breaks @ 1
run 30 of Cell()  set periodic x 0..6  set tick 0.05  set sample 0.5
"""


@pytest.fixture(scope="module")
def folder(resumed_run):
    return resumed_run(MODEL, "csv,gsd,vtk", until=2)


@pytest.fixture(scope="module")
def frames(folder):
    table = pandas.read_csv(folder / "bonds.csv")
    frames = [table[table.time == index / 2] for index in range(5)]
    assert frames[0].empty and set(frames[-1].bond) == set(KINDS) and frames[-1].tension.max() > 0.5
    return frames


def test_gsd(folder, frames):
    with gsd.hoomd.open(folder / "trajectory.gsd") as trajectory:
        for frame, rows in zip(trajectory, frames, strict=True):
            frame.validate()
            ids, links, walls = frame.log["particles/id"], rows[rows.b.notna()], rows[rows.b.isna()]
            assert (frame.bonds.N, frame.bonds.types) == (len(links), KINDS)
            assert np.array_equal(ids[frame.bonds.group], links[["a", "b"]])
            assert [KINDS[kind] for kind in frame.bonds.typeid] == list(links.bond)
            assert frame.log["bonds/tension"] == pytest.approx(links.tension.to_numpy())
            assert np.array_equal(ids[frame.log["walls/particle"]], walls.a)
            assert frame.log["walls/tension"] == pytest.approx(walls.tension.to_numpy())


def test_vtk(folder, frames):
    series = ElementTree.parse(folder / "trajectory.pvd").findall("Collection/DataSet[@part='1']")
    for entry, rows in list(zip(series, frames, strict=True))[1:]:
        mesh = meshio.read(folder / entry.get("file"))
        data = {name: values[0] for name, values in mesh.cell_data.items()}
        assert [KINDS[kind] for kind in data["bond"]] == list(rows.bond)
        assert np.array_equal(data["a"], rows.a) and np.array_equal(data["b"], rows.b.fillna(-1))
        assert data["tension"] == pytest.approx(rows.tension.to_numpy())
        ends = mesh.points[mesh.cells_dict["line"]]
        assert np.linalg.norm(ends[:, 0] - ends[:, 1], axis=1).max() < 2.5, "none spans the periodic box"
