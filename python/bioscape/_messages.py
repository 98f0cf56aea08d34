"""What the user is told on the way: warnings and progress."""

import sys
import time
import warnings
from collections.abc import Iterable
from datetime import timedelta
from pathlib import Path
from typing import Self

from ._arguments import flag, optional

# In seconds. Work that is quicker than the first shows no bar.
_FIRST_DRAWING = 1.0
_REDRAWING = 0.2
_BAR_WIDTH = 24


class ModelWarning(UserWarning):
    """A model may not do what was meant."""


def warn(messages: Iterable[str], category: type[Warning] = ModelWarning) -> None:
    """Warns at the line that called into this package."""
    for message in messages:
        frame, level = sys._getframe(), 1
        while frame.f_back and Path(frame.f_code.co_filename).parent == Path(__file__).parent:
            frame, level = frame.f_back, level + 1
        warnings.warn(message, category, stacklevel=level)


class Progress:
    """A bar on standard error, erased at the end. By default only a terminal or a notebook gets it."""

    def __init__(self, shown: bool | None) -> None:
        shown = optional(flag, "progress", shown)
        if shown is None:
            shown = "ipykernel" in sys.modules or (sys.stderr is not None and sys.stderr.isatty())
        self._shown = shown
        self._began = time.monotonic()
        self._due = _FIRST_DRAWING
        self._width = 0

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *_: object) -> None:
        if self._width:
            self._draw("", end="\r")

    def __call__(self, fraction: float, done: int, runs: int, now: float = 0, entities: int = 0) -> None:
        alone = runs == 1 and entities > 0
        detail = f"t = {now:.4g}, {entities:,} entities" if alone else f"{done:,} of {runs:,} runs"
        self.show(fraction, detail if runs else "")

    def show(self, fraction: float, detail: str) -> None:
        elapsed = time.monotonic() - self._began
        if self._shown and elapsed >= self._due:
            self._due = elapsed + _REDRAWING
            bar = ("#" * int(fraction * _BAR_WIDTH)).ljust(_BAR_WIDTH, "-")
            self._draw(f"{bar} {fraction:4.0%}  {timedelta(seconds=int(elapsed))}  {detail}")

    def say(self, line: str) -> None:
        """Puts a line in place of the bar."""
        if self._shown:
            self._draw(line)

    def _draw(self, line: str, end: str = "") -> None:
        self._width = max(self._width, len(line))
        print("\r" + line.ljust(self._width), end=end, file=sys.stderr, flush=True)
