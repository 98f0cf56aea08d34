"""What OVITO draws, measured in its own pictures.

BIOSCAPE names the binary; by default it is the debug build.
"""

import csv
import itertools
import os
import subprocess
from pathlib import Path

import numpy as np
import pytest
from matplotlib.image import imread
from ovito.io import import_file
from ovito.modifiers import ComputePropertyModifier, UnwrapTrajectoriesModifier
from ovito.vis import ParticlesVis, Viewport
from scipy.spatial.transform import Rotation

BINARY = Path(os.environ.get("BIOSCAPE", Path(__file__).parents[2] / "target/debug/bioscape")).resolve()
# Far enough apart to be seen alone. The first rod and brick go, so their types change shape between frames.
MODEL = """
entity Ball() shape sphere(1.5)
entity Rod(l) shape capsule(0.5, l) = if l < 4 then delay@1e9
entity Brick(a) shape cuboid(a, 3, 4) = if a < 1 then delay@1e9
run (Ball() at (0, 0, 0) | Rod(2) at (200, 200, 0) | Brick(0.5) at (400, 400, 0))
run (Rod(4) at (600, 600, 0) | Brick(2.5) at (800, 800, 0))
set semantics sequential  set until 1  set sample 1
"""
PIXELS = 320
WIDTH = 8
PIXEL = WIDTH / PIXELS


@pytest.fixture(scope="module")
def folder(tmp_path_factory):
    place = tmp_path_factory.mktemp("ovito")
    (place / "model.bio").write_text(MODEL)
    run = "run model.bio --seed 1 --no-report --trajectory csv,gsd,xyz --quiet"
    subprocess.run([BINARY, *run.split()], cwd=place, check=True)
    return place / "model"


@pytest.fixture(scope="module")
def rows(folder):
    with open(folder / "trajectory.csv", newline="") as file:
        rows = list(csv.DictReader(file))
    assert [row["time"] for row in rows] == ["0"] * 5 + ["1"] * 3
    return rows


def sizes(row):
    if row["side_x"]:
        return np.array([float(row[f"side_{axis}"]) for axis in "xyz"])
    diameter = 2 * float(row["radius"])
    return np.array([diameter, diameter, diameter + float(row["length"] or 0)])


def silhouettes(pipeline, rows, tmp_path):
    """For each row, its widths and its area as drawn, from its own x and from its own y."""
    pipeline.source.data.cell.vis.enabled = False
    pipeline.add_to_scene()
    for row, axis in itertools.product(rows, (0, 1)):
        frame = int(row["time"])
        index = [other for other in rows if other["time"] == row["time"]].index(row)
        centre = pipeline.compute(frame).particles.positions[index]
        axes = Rotation.from_quat([float(row[f"q{part}"]) for part in "xyzw"]).as_matrix().T
        view = Viewport(type=Viewport.Type.Ortho, fov=WIDTH / 2)
        view.camera_dir, view.camera_up, view.camera_pos = tuple(axes[axis]), tuple(axes[2]), tuple(centre)
        view.render_image(filename=str(tmp_path / "view.png"), size=(PIXELS, PIXELS), frame=frame, alpha=True)
        covered = imread(tmp_path / "view.png")[..., 3] > 0.5
        widths = PIXEL * np.array([covered.any(axis=along).sum() for along in (0, 1)])
        yield row, sizes(row)[[1 - axis, 2]], widths, covered.sum() * PIXEL**2
    pipeline.remove_from_scene()


def true_area(row, width, height):
    return width * height if row["side_x"] else width * (height - width) + np.pi * width**2 / 4


def test_gsd_has_each_shape_at_its_size(folder, rows, tmp_path):
    for row, wanted, widths, area in silhouettes(import_file(folder / "trajectory.gsd"), rows, tmp_path):
        assert widths == pytest.approx(wanted, abs=2 * PIXEL), row
        assert area == pytest.approx(true_area(row, *wanted), rel=0.05), row


@pytest.mark.parametrize("name", ["trajectory.gsd", "trajectory.xyz"])
def test_arguments_and_founders_are_properties(folder, rows, name):
    particles = import_file(folder / name).compute(0).particles
    for key in ("arg_l", "arg_a", "founder"):
        assert np.array_equal(particles[key], [float(row[key] or "nan") for row in rows[:5]], equal_nan=True)


def run(place, model, formats):
    """Returns the warnings."""
    (place / "model.bio").write_text(model)
    line = f"run model.bio --seed 1 --no-report --trajectory {formats}"
    return subprocess.run(
        [BINARY, *line.split()], cwd=place, check=True, capture_output=True, text=True
    ).stderr


def test_arguments_whose_names_differ_by_a_prime_stay_apart(tmp_path):
    model = "entity A(m', m, m'', n_, n)  run A(1, 2, 3, 4, 5) at (0, 0, 0)  set until 1"
    told = run(tmp_path, model, "gsd,xyz")
    xyz, gsd = (import_file(tmp_path / f"model/trajectory.{name}").compute(0) for name in ("xyz", "gsd"))
    names = ["m_prime", "m", "m_prime_prime", "n_underscore", "n"]
    assert [xyz.particles[f"arg_{name}"][0] for name in names] == [1, 2, 3, 4, 5]
    assert [gsd.particles[f"arg_{name}"][0] for name in ["m'", "m", "m''"]] == [1, 2, 3]
    assert told.count("OVITO mixes up") == 1 and "`n` and `n_` in a GSD" in told


@pytest.mark.parametrize("name", ["gsd", "xyz"])
def test_it_unwraps_by_the_images(tmp_path, name):
    """Between two frames it goes round more than once, so its images cannot be guessed."""
    model = """entity A() step 0 drift (-9, 0, 7) = mov.A()  run A() at (1, 1, 1)
    set periodic x 0..4  set periodic z 0..5  set tick 0.1  set until 2  set sample 2"""
    run(tmp_path, model, name)
    pipeline = import_file(tmp_path / f"model/trajectory.{name}")
    # OVITO looks for frames in the background, and asking for their number waits for that.
    assert pipeline.source.num_frames == 2
    pipeline.modifiers.append(UnwrapTrajectoriesModifier())
    first, last = (pipeline.compute(frame).particles.positions[0].copy() for frame in (0, 1))
    assert last - first == pytest.approx([-18, 0, 14], abs=1e-5)


def test_xyz_has_each_body_at_its_size(folder, rows, tmp_path):
    for row, wanted, widths, _ in silhouettes(import_file(folder / "trajectory.xyz"), rows, tmp_path):
        assert widths == pytest.approx(wanted, abs=2 * PIXEL), row


def test_xyz_has_the_true_shapes_after_the_steps_in_the_manual(folder, rows, tmp_path):
    pipeline = import_file(folder / "trajectory.xyz")
    types = pipeline.source.data.particles_.particle_types_
    types.type_by_name_("Brick").shape = ParticlesVis.Shape.Box
    types.type_by_name_("Rod").shape = ParticlesVis.Shape.Spherocylinder
    axes = ["AsphericalShape.X", "AsphericalShape.Y", "length > 0 ? length : AsphericalShape.Z"]
    pipeline.modifiers.append(ComputePropertyModifier(output_property="Aspherical Shape", expressions=axes))
    for row, wanted, widths, area in silhouettes(pipeline, rows, tmp_path):
        assert widths == pytest.approx(wanted, abs=2 * PIXEL), row
        assert area == pytest.approx(true_area(row, *wanted), rel=0.05), row
