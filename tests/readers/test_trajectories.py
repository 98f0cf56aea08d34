"""Each format of trajectory, read with the field's own reader and held against trajectory.csv.

BIOSCAPE names the binary; by default it is the debug build.
"""

import csv
import os
import subprocess
from pathlib import Path
from xml.etree import ElementTree

import ase.io
import gsd.hoomd
import meshio
import numpy as np
import pytest
from scipy.spatial.transform import Rotation
from vtkmodules.util.numpy_support import vtk_to_numpy
from vtkmodules.vtkCommonExecutionModel import vtkStreamingDemandDrivenPipeline
from vtkmodules.vtkIOXML import vtkXMLUnstructuredGridReader

BINARY = Path(os.environ.get("BIOSCAPE", Path(__file__).parents[2] / "target/debug/bioscape")).resolve()
NAMES = ["Bac", "Rod", "Brick", "Größe"]
EXTRAS = ["arg_r", "arg_l", "arg_ä'", "founder", "image_x"]
SAMPLES = 41
# Empty at first and at last; enough frames that a GSD file's index must move; a resumed second half.
MODEL = """
space dish = box(100..120, -5..5, 0..10)
entity Bac(r) in dish step 0.3 shape sphere(r) = mov.Bac(r) + delay@0.3.(Bac(0.3) | Bac(0.4))
entity Rod(l) in dish step 0.3 turn 0.4 shape capsule(0.3, l) = mov.Rod(l) + delay@0.3.Rod(2)
entity Brick() in dish step 0.2 turn 0.2 shape cuboid(0.5, 1, 1.5) = mov.Brick()
entity Größe(ä') step 1 drift (-9, 0, 0) = mov.Größe(ä')
after 0.1 run (8 of Bac(0.5) | 8 of Rod(1) | 4 of Brick() | 3 of Größe(1 / 3))
after 4 remove Bac  after 4 remove Rod  after 4 remove Brick  after 4 remove Größe
set periodic x 100..120  set tick 0.05  set sample 0.1
"""


@pytest.fixture(scope="module")
def folder(resumed_run):
    return resumed_run(MODEL, "csv,gsd,xyz,vtk", until=4)


@pytest.fixture(scope="module")
def frames(folder):
    """The rows of each sample."""
    frames = [[] for _ in range(SAMPLES)]
    with open(folder / "trajectory.csv", newline="", encoding="utf-8") as file:
        for row in csv.DictReader(file):
            frames[round(float(row["time"]) * 10)].append(row)
    assert not frames[0] and not frames[-1] and len(frames[-2]) > 23
    assert {row["timed"] for row in frames[-2]} == {"0", "1"}
    assert list(frames[-2][0])[-len(EXTRAS) :] == EXTRAS
    assert min(int(row["image_x"]) for row in frames[-2]) < 0
    return frames


def columns(rows, *keys, missing=0):
    values = np.array([[float(row[key] or missing) for key in keys] for row in rows]).reshape(-1, len(keys))
    return values if len(keys) > 1 else values[:, 0]


def assert_extras(rows, array):
    for key in EXTRAS:
        assert np.array_equal(array(key), columns(rows, key, missing="nan"), equal_nan=True), key


def widths(row):
    if row["side_x"]:
        return [float(row[f"side_{axis}"]) for axis in "xyz"]
    diameter = 2 * float(row["radius"] or 0)
    return [diameter, diameter, diameter + float(row["length"] or 0)]


def test_gsd(folder, frames):
    with gsd.hoomd.open(folder / "trajectory.gsd") as trajectory:
        assert len(trajectory) == SAMPLES
        for index, (frame, rows) in enumerate(zip(trajectory, frames, strict=True)):
            particles, log = frame.particles, frame.log
            frame.validate()
            assert (frame.configuration.step, log["time"][0], particles.N) == (index, index / 10, len(rows))
            assert particles.types[: len(NAMES)] == NAMES
            assert frame.configuration.box[0] == 20
            assert len(log["particles/id"]) == len(rows)
            if not rows:
                continue
            assert np.all(np.abs(particles.position) <= frame.configuration.box[:3] / 2)
            assert particles.position + log["centre"] == pytest.approx(columns(rows, "x", "y", "z"), abs=1e-5)
            assert particles.orientation == pytest.approx(columns(rows, "qw", "qx", "qy", "qz"), abs=1e-6)
            assert particles.diameter == pytest.approx(
                [2 if row["side_x"] else min(widths(row)) for row in rows]
            )
            for key in ("id", "parent", "timed"):
                assert np.array_equal(log[f"particles/{key}"], columns(rows, key, missing=-1))
            assert_extras(rows, lambda key, log=log: log[f"particles/{key}"])
            assert particles.image.tolist() == [[int(row["image_x"]), 0, 0] for row in rows]
            for kind, row in zip(particles.typeid, rows, strict=True):
                assert particles.types[kind].split("#")[0] == row["entity"]
                if row["entity"] in ("Rod", "Brick"):
                    shape = particles.type_shapes[kind]
                    reach = np.ptp(shape["vertices"], axis=0) + 2 * shape["rounding_radius"]
                    assert reach == pytest.approx(widths(row))


@pytest.mark.parametrize(
    ("shape", "count", "error"),
    [("capsule(0.3, a)", 1001, 0), ("capsule(0.3, a)", 3000, 2**-10), ("cuboid(a, b, 1)", 3000, 2**-5)],
)
def test_gsd_rounds_sizes_that_are_too_many_and_says_so(tmp_path, shape, count, error):
    (tmp_path / "model.bio").write_text(f"""entity A(a, b) shape {shape}  set until 1  set sample 1
    run {count} of A(uniform(1, 3), uniform(1, 3)) in box(0..200, 0..200, 0..200)""")
    run = "run model.bio --seed 1 --no-report --trajectory csv,gsd"
    told = subprocess.run([BINARY, *run.split()], cwd=tmp_path, check=True, capture_output=True, text=True)
    with open(tmp_path / "model/trajectory.csv", newline="") as file:
        rows = [{"side_x": "", **row} for row in csv.DictReader(file)][:count]
    with gsd.hoomd.open(tmp_path / "model/trajectory.gsd") as trajectory:
        particles = trajectory[0].particles
    shapes = [particles.type_shapes[kind] for kind in particles.typeid]
    reaches = np.array([np.ptp(shape["vertices"], axis=0) + 2 * shape["rounding_radius"] for shape in shapes])
    assert len(particles.types) <= 1001
    assert reaches == pytest.approx(np.array([widths(row) for row in rows]), rel=error + 1e-12)
    assert (f"by up to {100 * error:.2g}%" in told.stderr) if error else ("GSD" not in told.stderr)


def test_xyz(folder, frames):
    trajectory = ase.io.read(folder / "trajectory.xyz", index=":")
    for index, (atoms, rows) in enumerate(zip(trajectory, frames, strict=True)):
        assert (atoms.info["Time"], len(atoms)) == (index / 10, len(rows))
        assert list(atoms.pbc) == [True, False, False]
        assert (atoms.cell[0, 0], atoms.info["Origin"][0]) == (20, 100)
        if not rows:
            continue
        assert np.array_equal(atoms.positions, columns(rows, "x", "y", "z"))
        assert np.array_equal(atoms.arrays["orientation"], columns(rows, "qx", "qy", "qz", "qw"))
        assert list(atoms.arrays["type"]) == [row["entity"] for row in rows]
        assert 2 * atoms.arrays["aspherical_shape"] == pytest.approx(np.array([widths(row) for row in rows]))
        assert np.array_equal(atoms.arrays["length"], columns(rows, "length"))
        assert list(atoms.arrays["radius"]) == [min(widths(row)) / 2 for row in rows]
        for key in ("id", "parent", "timed"):
            assert np.array_equal(atoms.arrays[key], columns(rows, key, missing=-1))
        assert_extras(rows, lambda key, atoms=atoms: atoms.arrays[key.replace("'", "_")])
        assert atoms.arrays["map_shift"].tolist() == [[int(row["image_x"]), 0, 0] for row in rows]


def test_vtk(folder, frames):
    series = ElementTree.parse(folder / "trajectory.pvd").findall("Collection/DataSet")
    for index, (entry, rows) in enumerate(zip(series, frames, strict=True)):
        assert float(entry.get("timestep")) == index / 10
        reader = vtkXMLUnstructuredGridReader()
        reader.SetFileName(str(folder / entry.get("file")))
        reader.Update()
        grid = reader.GetOutput()
        assert (reader.GetErrorCode(), grid.GetNumberOfPoints(), grid.GetNumberOfCells()) == (
            0,
            len(rows),
            len(rows),
        )
        assert [grid.GetFieldData().GetArray(name).GetValue(0) for name in NAMES] == [0, 1, 2, 3]
        if not rows:
            continue
        keys = ("entity", "id", "parent", "timed", "size", "orientation", *EXTRAS)
        data = {key: vtk_to_numpy(grid.GetPointData().GetArray(key)) for key in keys}
        assert np.array_equal(vtk_to_numpy(grid.GetPoints().GetData()), columns(rows, "x", "y", "z"))
        assert [NAMES[kind] for kind in data["entity"]] == [row["entity"] for row in rows]
        assert data["size"] == pytest.approx(np.array([widths(row) for row in rows]))
        assert data["orientation"] == pytest.approx(columns(rows, "qw", "qx", "qy", "qz"), abs=1e-6)
        for key in ("id", "parent", "timed"):
            assert np.array_equal(data[key], columns(rows, key, missing=-1))
        assert_extras(rows, data.get)


def test_vtk_in_meshio(folder, frames):
    for index in range(1, SAMPLES - 1):
        mesh = meshio.read(folder / f"trajectory-vtk/{index:06}.vtu")
        assert np.array_equal(mesh.points, columns(frames[index], "x", "y", "z"))
        assert np.array_equal(mesh.point_data["id"], columns(frames[index], "id"))
        assert_extras(frames[index], mesh.point_data.get)


def test_points_that_swim_have_orientations(tmp_path):
    arguments = [f"a{index}" for index in range(300)]
    model = f"""entity S({", ".join(arguments)}) swim 2 = mov.S({", ".join(arguments)})
    run 5 of S({", ".join(map(str, range(300)))}) at (0, 0, 0)  set tick 1  set until 1  set sample 1"""
    (tmp_path / "model.bio").write_text(model)
    run = "run model.bio --seed 1 --trajectory csv,gsd,xyz --quiet"
    subprocess.run([BINARY, *run.split()], cwd=tmp_path, check=True)
    with open(tmp_path / "model/trajectory.csv", newline="") as file:
        rows = list(csv.DictReader(file))[5:]
    turns = columns(rows, "qx", "qy", "qz", "qw")
    assert Rotation.from_quat(turns).apply([0, 0, 2]) == pytest.approx(columns(rows, "x", "y", "z"), abs=1e-5)
    assert np.array_equal(ase.io.read(tmp_path / "model/trajectory.xyz").arrays["orientation"], turns)
    with gsd.hoomd.open(tmp_path / "model/trajectory.gsd") as trajectory:
        assert trajectory[1].particles.orientation[:, [1, 2, 3, 0]] == pytest.approx(turns, abs=1e-6)
        # A frame of so many chunks outgrows the index more than once.
        assert list(trajectory[1].log["particles/arg_a299"]) == [299] * 5


def test_an_entity_is_not_taken_for_the_time_of_a_vtk_frame(tmp_path):
    model = "entity A()  entity TimeValue() in box(0..1, 0..1, 0..1)  run TimeValue()  set until 1"
    (tmp_path / "model.bio").write_text(model)
    subprocess.run([BINARY, "run", "model.bio", "--trajectory", "vtk", "--quiet"], cwd=tmp_path, check=True)
    reader = vtkXMLUnstructuredGridReader()
    reader.SetFileName(str(tmp_path / "model/trajectory-vtk/000000.vtu"))
    reader.Update()
    assert not reader.GetOutputInformation(0).Has(vtkStreamingDemandDrivenPipeline.TIME_STEPS())
    assert reader.GetOutput().GetFieldData().GetArray("TimeValue_2").GetValue(0) == 1
