"""The entities at one time."""

from __future__ import annotations

from dataclasses import dataclass, fields

import numpy as np
from numpy.typing import NDArray

from ._arguments import string

# An entity as crates/python/src/arrays.rs packs it.
_RECORD = np.dtype(
    [(name, np.int64) for name in ("id", "parent", "founder", "entity", "shape", "timed", "clump")]
    + [("image", np.int64, 3), ("position", np.float64, 3), ("orientation", np.float64, 4)]
    + [("radius", np.float64), ("length", np.float64), ("sides", np.float64, 3)]
)
_SHAPES = np.array(["", "sphere", "cuboid", "capsule"])
_BOND = np.dtype([("bond", np.int64), ("a", np.int64), ("b", np.int64), ("tension", np.float64)])


@dataclass(frozen=True, eq=False, repr=False)
class Bonds:
    """The bonds of a frame, as arrays with a row for each."""

    bond: NDArray[np.str_]
    """The name of its kind."""
    a: NDArray[np.int64]
    """The id of one end."""
    b: NDArray[np.int64]
    """That of the other, which is greater, or -1 for a wall."""
    tension: NDArray[np.float64]

    def __len__(self) -> int:
        return len(self.a)

    def __repr__(self) -> str:
        return f"<bioscape.Bonds: {len(self):,} bonds>"


@dataclass(frozen=True, eq=False, repr=False)
class Frame:
    """The entities at one time, as arrays with a row for each, in the order of their ids.

    Of a reaction under way it shows the products, which hold the room. `frame["Bac"]` has only that kind.
    """

    time: float
    id: NDArray[np.int64]
    parent: NDArray[np.int64]
    """The id of the entity that made it, or -1."""
    entity: NDArray[np.str_]
    """The name of its kind."""
    position: NDArray[np.float64]
    """Its centre: x, y, z."""
    orientation: NDArray[np.float64]
    """The unit quaternion w, x, y, z that turns its own axes into the world's."""
    shape: NDArray[np.str_]
    """`"sphere"`, `"cuboid"`, `"capsule"`, or `""` for none."""
    radius: NDArray[np.float64]
    """Of a sphere or a capsule; otherwise NaN."""
    length: NDArray[np.float64]
    """Of a capsule's axis; otherwise NaN."""
    sides: NDArray[np.float64]
    """The three edges of a cuboid; otherwise NaN."""
    timed: NDArray[np.bool_]
    """Whether it is a product that still waits on its timer."""
    founder: NDArray[np.int64]
    """The id of its first ancestor; -1 in a folder that release 0.1 began."""
    image: NDArray[np.int64]
    """The net number of times that it and its ancestors have wrapped along x, y and z."""
    clump: NDArray[np.int64]
    """The least id of those that bonds join it to, its own included."""
    bonds: Bonds
    """Those with an end among these entities."""
    args: dict[str, NDArray[np.float64]]
    """Each numeric argument by its name; NaN where an entity has none."""
    _kinds: list[str]

    def __len__(self) -> int:
        return len(self.id)

    def __getitem__(self, entity: str) -> Frame:
        if string("the kind of entity", entity) not in self._kinds:
            raise KeyError(f"the model has no entity {entity!r}: it has {', '.join(self._kinds)}")
        chosen = self.entity == entity
        arrays = {field.name: getattr(self, field.name)[chosen] for field in fields(self)[1:-3]}
        args = {name: values[chosen] for name, values in self.args.items()}
        held = np.isin(self.bonds.a, arrays["id"]) | np.isin(self.bonds.b, arrays["id"])
        bonds = Bonds(*(getattr(self.bonds, field.name)[held] for field in fields(Bonds)))
        return Frame(time=self.time, bonds=bonds, args=args, _kinds=self._kinds, **arrays)

    def __repr__(self) -> str:
        return f"<bioscape.Frame: t = {self.time:g}, {len(self):,} entities>"


def unpack_frame(
    frame: tuple[float, bytearray, list[tuple[str, bytearray]], bytearray, list[str]], kinds: list[str]
) -> Frame:
    time, packed, arguments, packed_bonds, bond_names = frame
    records = np.frombuffer(packed, _RECORD)
    arrays = {name: records[name].copy() for name in _RECORD.names or ()}
    arrays["entity"] = np.array(kinds, np.str_)[arrays["entity"]]
    arrays["shape"] = _SHAPES[arrays["shape"]]
    arrays["timed"] = arrays["timed"].astype(np.bool_)
    args = {name: np.frombuffer(values, np.float64) for name, values in arguments}
    rows = np.frombuffer(packed_bonds, _BOND)
    bonds = Bonds(
        np.array(bond_names, np.str_)[rows["bond"]], *(rows[it].copy() for it in ("a", "b", "tension"))
    )
    return Frame(time=time, bonds=bonds, args=args, _kinds=kinds, **arrays)
