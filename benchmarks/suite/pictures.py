"""The table for renderings."""

import os
import subprocess
import tempfile
import time

from .measure import BENCHMARKS, TARGET
from .tables import Rows


def pictures() -> Rows:
    yield ["A million rods, from", "s", "Peak MB"]
    command = str(TARGET / "release/bioscape")
    for source, flag in {"A trajectory": "--trajectory=csv", "A checkpoint": "--checkpoint-every=1"}.items():
        with tempfile.TemporaryDirectory() as folder:
            model = BENCHMARKS / "models/lawn.bio"
            subprocess.run([command, "run", model, flag, "--no-report", "-q", "-o", folder], check=True)
            began = time.perf_counter()
            _, status, usage = os.wait4(subprocess.Popen([command, "render", folder, "-q"]).pid, 0)
            if status:
                raise SystemExit("render failed")
            yield [source, f"{time.perf_counter() - began:.1f}", f"{usage.ru_maxrss / 1024:.0f}"]
