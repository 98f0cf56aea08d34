"""A table of times, conditions and measured columns, held against a model."""

from __future__ import annotations

import difflib
import os
import re
from collections.abc import Mapping
from dataclasses import dataclass
from datetime import timedelta
from functools import partial
from pathlib import Path
from typing import TYPE_CHECKING, Any, TypeAlias

import numpy as np
from numpy.typing import NDArray

from . import _native
from ._arguments import PathLike, duration, wrong_type
from ._messages import warn

if TYPE_CHECKING:
    import pandas

Table: TypeAlias = "PathLike | pandas.DataFrame"
Names: TypeAlias = Mapping[Any, str | None]
"""Its keys are headers, or `...` for all that match no name."""
TIME = "time"
_UNIT = re.compile(r"(?<=\S)\s*(\(.*\)|\[.*\])\s*$")


@dataclass(frozen=True)
class Measurements:
    """Each array has a row for each of the table's, once for each replicate."""

    source: str
    rows: list[str]
    """What a message calls each row."""
    headers: dict[str, list[str]]
    """The table's headers for each name of the model."""
    times: NDArray[np.float64]
    conditions: dict[str, NDArray[np.float64]]
    values: dict[str, NDArray[np.float64]]
    """NaN where nothing was measured."""

    def header(self, name: str, row: int = 0) -> str:
        """That of the column from which a row has its value."""
        replicate = row * max(map(len, self.headers.values())) // max(len(self.rows), 1)
        return self.headers[name][replicate % len(self.headers[name])]

    def refuse(self, name: str, is_wrong: NDArray[np.bool_], cause: str) -> None:
        """Raises at the first row that is wrong in a column."""
        for row in np.flatnonzero(is_wrong)[:1]:
            raise ValueError(
                f"{self.source}, {self.rows[row]}, column `{self.header(name, int(row))}`: {cause}"
            )


def read(data: Table, names: Names, model: _native.Model, info: _native.Info) -> Measurements:
    """`names` gives the model's name for a header, or None to leave its column out."""
    parameters, outputs = [name for name, _ in info.params], [*info.columns, *info.measures]
    known = [TIME, *parameters, *outputs]
    named = [header for header in names if isinstance(header, str)]
    source, headers = _headers(data, [*named, *known])
    for header in set(named) - {*headers, *(_UNIT.sub("", header) for header in headers)}:
        raise ValueError(f"{source} has no column `{header}`: it has {', '.join(headers)}")
    used = _used(source, headers, names, known, outputs)
    if TIME not in used:
        raise ValueError(f'{source} has no column `{TIME}`: name it, as in names={{"hours": "{TIME}"}}')

    wanted = [(header, name) for name in sorted(used, key=TIME.__ne__) for header in used[name]]
    rows, numbers = _numbers(data, source, model, wanted)
    replicates = max(map(len, used.values()))

    def stacked(name: str) -> NDArray[np.float64]:
        """Each further replicate is a further copy of the rows."""
        own = [column for (_, stands_for), column in zip(wanted, numbers, strict=True) if stands_for == name]
        filler = np.full(len(rows), np.nan) if name in outputs else own[0]
        return np.concatenate([*own, *[filler] * (replicates - len(own))])

    times = stacked(TIME)
    values = {name: stacked(name) for name in used if name in outputs}
    conditions = {name: stacked(name) for name in used if name != TIME and name not in values}
    table = Measurements(source, rows * replicates, used, times, conditions, values)
    for name, column in {TIME: times, **conditions}.items():
        table.refuse(name, ~np.isfinite(column), "a time or a condition must be a finite number")
    table.refuse(TIME, times < 0, "a run starts at time 0, and this is earlier")
    for name, column in values.items():
        table.refuse(name, np.isinf(column), "a measurement must be finite")
    return table


def _used(
    source: str, headers: list[str], names: Names, known: list[str], outputs: list[str]
) -> dict[str, list[str]]:
    """For each of the model's names, the headers to ask for. The reader converts one that has no unit."""
    in_full = {header: names.get(header, _matching(header, known)) for header in filter(None, headers)}
    used: dict[str, list[str]] = {}
    for header, name in in_full.items():
        asked = header
        if name is not None and name not in known and header not in names:
            bare = _UNIT.sub("", header)
            asked, name = bare, names.get(bare, _matching(bare, known))
            if name in in_full.values() and name in known and bare not in names:
                continue
            if name is not None and name not in known:
                name = names.get(..., header)
        if name is None:
            continue
        if name not in known:
            raise ValueError(_unknown(source, header, name, known))
        if name in used and (name not in outputs or asked not in names):
            raise ValueError(
                f"{source}: the columns `{used[name][0]}` and `{header}` both stand for `{name}`"
            )
        used.setdefault(name, []).append(asked)
    return used


def _matching(header: str, known: list[str]) -> str:
    """The name that is spelt like the header, or else the only one that differs from it just in case."""
    alike = [name for name in known if name.casefold() == header.strip().casefold()]
    return alike[0] if len(alike) == 1 else header


def _unknown(source: str, header: str, name: str, known: list[str]) -> str:
    likely = difflib.get_close_matches(name, known, n=1) or ["NAME"]
    return (
        f"{source}, column `{header}`: the model has no parameter, count or measure `{name}`\n"
        f'  hint: it has {", ".join(known[1:])}; give names={{"{header}": "{likely[0]}"}}, '
        f'or {{"{header}": None}} to leave the column out'
    )


def _headers(data: Table, likely: list[str]) -> tuple[str, list[str]]:
    if isinstance(data, str | os.PathLike):
        return str(data), _native.table_headers(str(data), _contents(Path(data)), likely)
    if not hasattr(data, "columns"):
        raise wrong_type("data", "the path of a table, or a pandas.DataFrame", data)
    return "the table", [str(header) for header in data.columns]


def _contents(path: Path) -> bytes:
    # One byte too many is enough for the reader to refuse it.
    with path.open("rb") as file:
        return file.read(_native.MAX_TABLE_BYTES + 1)


def _numbers(
    data: Table, source: str, model: _native.Model, wanted: list[tuple[str, str]]
) -> tuple[list[str], NDArray[np.float64]]:
    """What a message calls each row, and the numbers of each column."""
    if isinstance(data, str | os.PathLike):
        lines, columns, doubts = _native.table_columns(model, source, _contents(Path(data)), wanted)
        warn(doubts)
        rows, numbers = [f"line {line}" for line in lines], np.array(columns)
    else:
        rows = [f"row {label}" for label in data.index]
        numbers = np.array([_column(data.rename(columns=str), source, model, *each) for each in wanted])
    if not rows:
        raise ValueError(f"{source} has no rows")
    return rows, numbers


def _column(
    frame: pandas.DataFrame, source: str, model: _native.Model, header: str, name: str
) -> NDArray[np.float64]:
    import pandas

    found = header if header in frame else next(own for own in frame if _UNIT.sub("", str(own)) == header)
    cells, factor = frame[found], 1.0
    if found != header:
        # The reader of files converts the unit, as it would in a table of one row.
        asked = [(header, name)] if name == TIME else [(TIME, TIME), (header, name)]
        text = f"{found}\n1\n" if name == TIME else f"{TIME}\t{found}\n0\t1\n"
        _, columns, doubts = _native.table_columns(model, source, text.encode(), asked)
        warn(doubts)
        factor = columns[-1][0]
    # pandas would take a timedelta or a date for its nanoseconds, but not among other objects.
    convert = partial(duration, model, f"{source}, column `{found}`: each value")
    plain = [convert(cell) / factor if isinstance(cell, timedelta) else cell for cell in cells]
    numbers = pandas.to_numeric(pandas.Series(plain, dtype=object).dropna(), errors="coerce")
    values = np.array(numbers.reindex(range(len(cells))), float)
    for row in np.flatnonzero(np.isnan(values) & cells.notna().to_numpy())[:1]:
        raise ValueError(
            f"{source}, row {cells.index[row]}, column `{found}`: {cells.iat[row]!r} is not a number"
        )
    return np.array(values * factor, float)
