"""Timing BioScape and its rivals."""

import json
import os
import subprocess
import sys
from dataclasses import dataclass
from pathlib import Path

BENCHMARKS = Path(__file__).resolve().parent.parent
TARGET = Path(os.environ.get("CARGO_TARGET_DIR", BENCHMARKS.parent / "target"))
# Other work only ever slows a run, so the quickest of a few is the best estimate.
REPEATS = 3


@dataclass(frozen=True)
class Timing:
    start: float
    seconds: float
    serial: float
    moves: int
    reactions: int
    stuck: int
    entities: int
    entity_ticks: int
    sweeps: float
    card_bytes: int
    peak_bytes: int

    @property
    def per_move(self) -> float:
        """Nanoseconds for each entity and tick, where all entities move."""
        return self.seconds / self.moves * 1e9

    @property
    def per_entity(self) -> float:
        """The same, whether or not they move."""
        return self.seconds / self.entity_ticks * 1e9


def bioscape(model: str | Path, repeats: int = REPEATS, **settings: object) -> Timing:
    """Times a file, or the model of that name in `models`."""
    path = model if isinstance(model, Path) else BENCHMARKS / "models" / f"{model}.bio"
    command = [
        str(TARGET / "release/measure"),
        str(path),
        *(f"{k}={v}" for k, v in settings.items()),
    ]
    return min((_once(command) for _ in range(repeats)), key=lambda timing: timing.seconds)


def _once(command: list[str]) -> Timing:
    with subprocess.Popen(command, stdout=subprocess.PIPE) as process:
        output = process.stdout.read() if process.stdout else b""
        _, status, usage = os.wait4(process.pid, 0)
        process.returncode = os.waitstatus_to_exitcode(status)
    if process.returncode:
        sys.exit(f"this failed: {' '.join(command)}")
    return Timing(
        **json.loads(output), peak_bytes=usage.ru_maxrss * (1 if sys.platform == "darwin" else 1024)
    )


def python_rival(name: str, repeats: int = REPEATS) -> float:
    return _least([sys.executable, str(BENCHMARKS / "rivals" / f"{name}.py")], repeats)


def hoomd() -> float:
    """It is built for this very processor, which BioScape is not."""
    manifest = BENCHMARKS / "rivals/hoomd/Cargo.toml"
    native = {**os.environ, "RUSTFLAGS": "-C target-cpu=native", "CARGO_TARGET_DIR": str(TARGET / "hoomd")}
    subprocess.run(
        ["cargo", "build", "--quiet", "--release", "--manifest-path", manifest], env=native, check=True
    )
    return _least([str(TARGET / "hoomd/release/crowd-hoomd")])


def _least(command: list[str], repeats: int = REPEATS) -> float:
    """The least of the numbers that a command prints last."""
    outputs = (_output(command) for _ in range(repeats))
    return min(float(output.split()[-1]) for output in outputs)


def _output(command: list[str]) -> str:
    done = subprocess.run(command, capture_output=True, text=True, check=False)
    if done.returncode:
        sys.exit(done.stderr)
    return done.stdout
