"""Fields, read with VTK's own reader."""

import os
import subprocess
from pathlib import Path
from xml.etree import ElementTree

import numpy as np
import pytest
from vtkmodules.util.numpy_support import vtk_to_numpy
from vtkmodules.vtkIOXML import vtkXMLImageDataReader

BINARY = Path(os.environ.get("BIOSCAPE", Path(__file__).parents[2] / "target/debug/bioscape")).resolve()
MODEL = """
space tank = box(10..14, 0..6, 0..2) - box(10..11, 0..1, 0..2)
field F in tank spacing 1 start x() + 10 * y() + 100 * z() change @ -F
field Größe in tank spacing 1 start 7
field Coarse in box(0..4, 0..6, 0..2) spacing 2 start 3
set tick 1  set sample 1
"""


def read(path):
    reader = vtkXMLImageDataReader()
    reader.SetFileName(str(path))
    reader.Update()
    return reader.GetOutput()


def test_vtk_reads_each_grid_at_each_sample_also_after_a_resume(tmp_path):
    (tmp_path / "model.bio").write_text(MODEL, encoding="utf-8")
    for command in (
        "run model.bio --until 1 --checkpoint-every 1 --trajectory vtk",
        "resume model --until 2",
    ):
        subprocess.run([BINARY, *command.split(), "--quiet"], cwd=tmp_path, check=True)
    entries = [entry.attrib for entry in ElementTree.parse(tmp_path / "model/fields.pvd").iter("DataSet")]
    assert [(entry["timestep"], entry.get("part")) for entry in entries] == [
        (time, part) for time in "012" for part in (None, "1")
    ]
    image, coarse = (read(tmp_path / "model" / entry["file"]) for entry in entries[-2:])
    values = vtk_to_numpy(image.GetCellData().GetArray("F"))
    for cell, value in enumerate(values):
        x, y, z = np.reshape(image.GetCell(cell).GetBounds(), (3, 2)).mean(axis=1)
        assert image.IsCellVisible(cell) == (x > 11 or y > 1)
        assert not image.IsCellVisible(cell) or value == pytest.approx((x + 10 * y + 100 * z) / 4, rel=1e-4)
    assert np.nanmin(vtk_to_numpy(image.GetCellData().GetArray("Größe"))) == 7
    assert vtk_to_numpy(coarse.GetCellData().GetArray("Coarse")).tolist() == [3] * 6


def test_a_flow_has_velocities_and_pressures(tmp_path):
    (tmp_path / "model.bio").write_text("""set periodic y 0..1  set tick 1  set until 1
    flow U in box(0..8, 0..1, 0..16) spacing 1 viscosity 1
        pressure 8 in box(0..0, 0..1, 0..16) pressure 0 in box(8..8, 0..1, 0..16)""")
    subprocess.run([BINARY, "run", "model.bio", "--trajectory=vtk", "--quiet"], cwd=tmp_path, check=True)
    reader = vtkXMLImageDataReader()
    reader.SetFileName(str(tmp_path / "model/trajectory-vtk/000001.vti"))
    reader.Update()
    cells, heights = reader.GetOutput().GetCellData(), np.arange(16) + 0.5
    velocity = vtk_to_numpy(cells.GetVectors()).reshape(16, 8, 3)
    assert velocity[:, 3, 0] == pytest.approx(heights * (16 - heights) / 2, abs=0.2)
    assert vtk_to_numpy(cells.GetArray("pressure"))[:8] == pytest.approx(7.5 - np.arange(8), abs=0.02)
