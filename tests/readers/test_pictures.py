"""Renderings and stacks, as Pillow, tifffile, OME's schema and ffprobe read them."""

import os
import shutil
import subprocess

import numpy as np
import ome_types
import pytest
import tifffile
from PIL import Image
from scipy import ndimage

SCENE = """set units um, h  set periodic x 0..20  space s = box(0..20, 0..10, 0..6)
entity Ball(m) in s shape sphere(2) colour "#ff0000"  entity Rod() in s shape capsule(0.5, 3) colour "#0000ff"
entity Brick() in s shape cuboid(1, 2, 3) colour "#00ff00"
run (Ball(3) at (4, 5, 3) | Rod() at (14, 4, 2) along (1, 1, 0) | Brick() at (0.2, 8, 3) along (0, 1, 1))
set until 1  set sample 0.5"""
VOLUMES = [32 / 3 * np.pi, (3 + 2 / 3) * np.pi / 4, 6]
SOURCES = ["--trajectory csv", "--no-report --checkpoint-every 1", ""]


@pytest.fixture
def command(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    (tmp_path / "model.bio").write_text(SCENE)
    return lambda line: subprocess.run([os.environ["BIOSCAPE"], *line.split(), "--quiet"], check=True)


def area(path, channel):
    """The pixels of the greatest patch of red or blue."""
    pixels = np.asarray(Image.open(path).convert("RGB"), float)
    return np.bincount(ndimage.label(pixels[..., channel] > 1.5 * pixels[..., 1] + 20)[0].ravel())[1:].max()


@pytest.mark.parametrize("source", SOURCES)
def test_shapes_are_true_and_the_scale_bar_measures_them(command, source):
    command(f"run model.bio {source}")
    command("render model --view top --size 1200x800 -o top.png")
    assert area("top.png", 0) / area("top.png", 2) == pytest.approx(4 * np.pi / (3 + np.pi / 4), rel=0.04)
    bottom = np.asarray(Image.open("top.png").convert("L"))[-50:]
    bar = max(part[1].stop - part[1].start for part in ndimage.find_objects(ndimage.label(bottom < 128)[0]))
    assert area("top.png", 0) / (bar / 2) ** 2 == pytest.approx(4 * np.pi, rel=0.03)


def test_a_slice_shows_the_face_of_the_cut(command):
    command("run model.bio --trajectory csv")
    for name, at in [("middle", 3), ("low", 2)]:
        command(f"render model --view top --slice z={at} --background clear -o {name}.png")
    assert area("low.png", 0) / area("middle.png", 0) == pytest.approx(3 / 4, rel=0.02)
    assert Image.open("low.png").getpixel((0, 0))[3] == 0


def test_a_gif_has_every_sample(command):
    command("run model.bio")
    command("render model --colour m -o movie.gif")
    with Image.open("movie.gif") as movie:
        assert (movie.size, movie.n_frames) == ((800, 600), 3)


@pytest.mark.skipif(not shutil.which("ffprobe"), reason="there is no ffmpeg")
def test_so_has_an_mp4(command):
    command("run model.bio")
    command("render model -o movie.mp4")
    probe = "ffprobe -v error -show_entries stream=width,height,nb_frames -of csv=p=0 movie.mp4"
    assert subprocess.check_output(probe.split(), text=True).strip() == "800,600,3"


@pytest.mark.parametrize("source", SOURCES)
@pytest.mark.parametrize(
    "flags", ["--voxel 0.1,0.2,0.4", "--voxel 0.1,0.1,0.2 --psf 0.2,0.5", "--voxel 2,2,2"]
)
def test_a_stack_holds_each_volume_also_across_a_periodic_edge(command, source, flags):
    command(f"run model.bio {source}")
    command(f"stack model {flags} -o a.ome.tif")
    with tifffile.TiffFile("a.ome.tif") as file:
        pixels = ome_types.from_xml(file.ome_metadata, validate=True).images[0].pixels
        assert file.series[0].axes == "CZYX"
        sums = file.asarray().sum(axis=(1, 2, 3))
    assert [channel.name for channel in pixels.channels] == ["Ball", "Rod", "Brick"]
    assert (pixels.physical_size_x_unit.value, pixels.size_x * pixels.physical_size_x) == ("µm", 20)
    voxel = pixels.physical_size_x * pixels.physical_size_y * pixels.physical_size_z
    assert sums / 255 * voxel == pytest.approx(VOLUMES, rel=0.02)


def test_a_blur_adds_its_variance(command):
    command("run model.bio --trajectory csv")
    command("stack model --voxel 0.1,0.1,0.1 --psf 0.5,1 -o a.ome.tif")
    command("stack model --voxel 0.1,0.1,0.1 -o b.ome.tif")
    places = np.indices((60, 100, 200)).reshape(3, -1) / 10
    blurred, sharp = (np.cov(places, aweights=tifffile.imread(f"{name}.ome.tif")[1].ravel()) for name in "ab")
    assert np.diag(blurred - sharp) == pytest.approx((np.array([1, 0.5, 0.5]) / 2.355) ** 2, rel=0.15)
