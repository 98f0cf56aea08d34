"""What these tests share. BIOSCAPE names the binary; by default it is the debug build."""

import os
import subprocess
from pathlib import Path

import pytest

BINARY = Path(os.environ.get("BIOSCAPE", Path(__file__).parents[2] / "target/debug/bioscape")).resolve()


@pytest.fixture(scope="session")
def resumed_run(tmp_path_factory):
    """Runs a model halfway, resumes it to `until`, and returns its folder."""

    def run(model, formats, until):
        place = tmp_path_factory.mktemp("resumed")
        (place / "model.bio").write_text(model, encoding="utf-8")
        start = f"run model.bio --seed 1 --checkpoint-every 1 --no-report --trajectory {formats}"
        for command in (f"{start} --until {until / 2:g}", f"resume model --until {until}"):
            subprocess.run([BINARY, *command.split(), "--quiet"], cwd=place, check=True)
        return place / "model"

    return run
