"""One run that the caller steers."""

from __future__ import annotations

import re
from collections.abc import Callable, Iterable, Mapping
from concurrent.futures import Future
from pathlib import Path
from typing import TYPE_CHECKING, Any, TypeAlias, TypeVar

from numpy.typing import ArrayLike

from . import _native
from ._arguments import (
    PathLike,
    Quantity,
    duration,
    each,
    number,
    optional,
    parameters,
    points,
    string,
    whole,
)
from ._fields import at_one_time, fitted
from ._frame import Frame, unpack_frame
from ._messages import Progress, warn
from ._waiting import abandonable, await_end, begin

if TYPE_CHECKING:
    import xarray

T = TypeVar("T")
Region: TypeAlias = str | ArrayLike | None


class Simulation:
    """A run that advances when told to, and can be read and changed in between. `Model.start` makes one.

    A `region` is the name of one of the model's spaces, or the least and the greatest corner of a box.
    """

    def __init__(self, native: _native.Simulation) -> None:
        self._native = native
        self._warned: set[str] = set()
        self._readings: list[Future[Any]] = []
        self._warn()

    @staticmethod
    def load(path: PathLike, *, threads: int | None = None, device: str | None = None) -> Simulation:
        """Reads what `save` wrote. On its own device, the default, it goes on exactly as it would have."""
        machine = optional(whole, "threads", threads), optional(string, "device", device)
        return Simulation(abandonable(_native.Simulation.load, Path(path), *machine))

    def save(self, path: PathLike) -> None:
        """Writes the model and the whole state to one file."""
        self._read(self._native.save, Path(path))

    @property
    def time(self) -> float:
        """Its clock."""
        return self._native.time()

    @property
    def counts(self) -> dict[str, int]:
        """The count of each column now."""
        return dict(zip(self._native.info().columns, self._native.counts(), strict=True))

    @property
    def measures(self) -> dict[str, float]:
        """The value of each measure now."""
        return dict(zip(self._native.info().measures, self._native.measures(), strict=True))

    @property
    def stop_time(self) -> float | None:
        """When a `stop` of the model ended it, if one has. From then on, `advance` changes only its clock."""
        return self._native.stop_time()

    @property
    def frame(self) -> Frame:
        """A copy of its entities now."""
        return unpack_frame(self._read(self._native.frame), self._native.info().entities)

    @property
    def fields(self) -> dict[str, xarray.DataArray]:
        """A copy of each field now, over the centres of its voxels. It is NaN outside the field's region.

        A flow `U` is there as `U.x`, `U.y`, `U.z` and `U.pressure`.
        """
        flows = {part[0]: at_one_time(part) for part in self._read(self._native.flows)}
        return {name: self._field(name) for name in self._native.field_names()} | flows

    @property
    def seed(self) -> int:
        """The seed that was given or drawn."""
        return self._native.info().seed

    @property
    def params(self) -> dict[str, float]:
        """A copy of the parameters now in force."""
        return dict(self._native.info().params)

    @property
    def statistics(self) -> dict[str, int]:
        """Its steps, reactions, stuck redexes, moves and refused moves so far."""
        return dict(self._native.statistics())

    def advance(self, time: Quantity, *, progress: bool | None = None) -> None:
        """Runs up to `time`, which must be a whole number of ticks if there is a tick.

        After Ctrl-C it can go on. After a `ModelError` or a `StoppedError` it can only be read.
        """
        with Progress(progress) as watch:
            native = self._idle()
            native.advance(duration(native.model(), "time", time), watch)
        self._warn()

    def add(self, entity: str, count: int, *, region: Region = None, args: Iterable[float] = ()) -> None:
        """Adds entities at random where they fit, as a model's `run` does: all of them, or none.

        Ctrl-C interrupts it, and none is added.
        """
        kind, arguments = string("entity", entity), each(number, "args", args)
        self._idle().add(kind, arguments, whole("count", count), _region(region), lambda *_: None)

    def add_at(self, entity: str, positions: ArrayLike, *, args: Iterable[float] = ()) -> None:
        """Adds an entity at each row of x, y and z: all of them, or none."""
        kind, arguments = string("entity", entity), each(number, "args", args)
        self._idle().add_at(kind, arguments, points("positions", positions).tolist())

    def remove(self, entity: str, *, region: Region = None) -> int:
        """Removes the entities of a kind whose centres are in the region, and says how many there were."""
        return self._idle().remove(string("entity", entity), _region(region))

    def remove_ids(self, ids: Iterable[int]) -> int:
        """Removes the entities with these ids, and says how many there were."""
        return self._idle().remove_ids(each(whole, "ids", ids))

    def set_field(self, name: str, values: ArrayLike) -> None:
        """Gives a field one number, or an array like those of `fields`. Voxels that are held keep theirs."""
        present = self._field(string("name", name))
        self._idle().set_field(name, fitted(values, present).tobytes())

    def set_params(self, params: Mapping[str, Quantity]) -> None:
        """Gives parameters new values from now on: all of them, or none."""
        native = self._idle()
        native.set_params(parameters(native.model(), "params", params))
        self._warn()

    def _field(self, name: str) -> xarray.DataArray:
        return at_one_time(self._read(self._native.field, name))

    def _read(self, work: Callable[..., T], *arguments: object) -> T:
        """Long work that leaves the state as it is. After Ctrl-C it goes on, but nobody waits for it."""
        reading = begin(work, *arguments)
        self._readings.append(reading)
        await_end(reading)
        self._readings.remove(reading)
        return reading.result()

    def _idle(self) -> _native.Simulation:
        """The simulation, for a change, once no thread reads it any more."""
        while self._readings:
            await_end(self._readings[-1])
            self._readings.pop()
        return self._native

    def _warn(self) -> None:
        """Each once, though its figures may change as the run goes on."""
        found = {re.sub(r"(?<=\s)\d[\d,.]*(?=[\s%])", "", text): text for text in self._native.warnings()}
        new = [text for key, text in found.items() if key not in self._warned]
        self._warned.update(found)
        warn(new)

    def __repr__(self) -> str:
        ended = "" if self.stop_time is None else f" (ended by `stop` at {self.stop_time:g})"
        return f"<bioscape.Simulation: t = {self.time:g}{ended}, {self.counts}>"


def _region(region: Region) -> str | tuple[list[float], list[float]] | None:
    if region is None or isinstance(region, str):
        return region
    corners = points("region", region).tolist()
    if len(corners) != 2:
        raise ValueError("region must be the name of a space, or the two corners of a box")
    return corners[0], corners[1]
