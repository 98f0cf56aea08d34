"""The first graphics card beside all cores of the processor."""

import subprocess

from .measure import TARGET, bioscape
from .tables import Rows

COUNTS = [100_000, 1_000_000, 10_000_000, 100_000_000]
# Each with the time for which it runs, which is 30 to 50 ticks.
MODELS = {"bind": 0.52, "crowd": 0.52, "churn": 0.52, "colony": 6}


def gpu() -> Rows:
    """A stand-in for a card gets only the least size. A size that does not fit ends the table."""
    devices = subprocess.run(
        [TARGET / "release/bioscape", "devices"], capture_output=True, text=True, check=True
    )
    card = next((line for line in devices.stdout.splitlines() if line.startswith("gpu")), "no card")
    yield ["Work", "Entities", "Processor, s", f"{' '.join(card.split())}, s", "Speed-up", "Bytes an entity"]
    for count in COUNTS[:1] if "software" in card else COUNTS:
        for model, until in MODELS.items():
            repeats = 1 if count > 1_000_000 else 2
            here = bioscape(model, repeats, n=count, until=until)
            there = bioscape(model, repeats, n=count, until=until, card="first")
            figures = [
                f"{figure:.3g}" for figure in (here.seconds, there.seconds, here.seconds / there.seconds)
            ]
            yield [f"`{model}`", f"{count:,}", *figures, f"{there.card_bytes / count:.0f}"]
