"""A table of times, conditions and measured columns, held against a model."""

from __future__ import annotations

import difflib
import os
from collections.abc import Mapping
from dataclasses import dataclass
from datetime import timedelta
from functools import partial
from pathlib import Path
from typing import TYPE_CHECKING, TypeAlias

import numpy as np
from numpy.typing import NDArray

from . import _native
from ._arguments import PathLike, duration, wrong_type

if TYPE_CHECKING:
    import pandas

Table: TypeAlias = "PathLike | pandas.DataFrame"
Names: TypeAlias = Mapping[str, str | None]
TIME = "time"


@dataclass(frozen=True)
class Measurements:
    """Each array has a row for each of the table's."""

    source: str
    rows: list[str]
    """What a message calls each row."""
    headers: dict[str, str]
    """The table's header for each name of the model."""
    times: NDArray[np.float64]
    conditions: dict[str, NDArray[np.float64]]
    values: dict[str, NDArray[np.float64]]
    """NaN where nothing was measured."""

    def refuse(self, name: str, is_wrong: NDArray[np.bool_], cause: str) -> None:
        """Raises at the first row that is wrong in a column."""
        for row in np.flatnonzero(is_wrong)[:1]:
            raise ValueError(f"{self.source}, {self.rows[row]}, column `{self.headers[name]}`: {cause}")


def read(data: Table, names: Names, model: _native.Model, info: _native.Info) -> Measurements:
    """`names` gives the model's name for a header, or None to leave its column out."""
    parameters, outputs = [name for name, _ in info.params], [*info.columns, *info.measures]
    known = [TIME, *parameters, *outputs]
    source, headers = _headers(data, [*names, *known])
    for header in names.keys() - set(headers):
        raise ValueError(f"{source} has no column `{header}`: it has {', '.join(headers)}")
    used: dict[str, str] = {}
    for header in filter(None, headers):
        if (name := names.get(header, _matching(header, known))) is None:
            continue
        if name not in known:
            raise ValueError(_unknown(source, header, name, known))
        if name in used:
            raise ValueError(f"{source}: the columns `{used[name]}` and `{header}` both stand for `{name}`")
        used[name] = header
    if TIME not in used:
        raise ValueError(f'{source} has no column `{TIME}`: name it, as in names={{"hours": "{TIME}"}}')

    rows, numbers = _numbers(data, source, model, list(used.values()))
    columns = dict(zip(used, numbers.T, strict=True))
    times = columns.pop(TIME)
    values = {name: column for name, column in columns.items() if name in outputs}
    conditions = {name: column for name, column in columns.items() if name not in values}
    table = Measurements(source, rows, used, times, conditions, values)
    for name, column in {TIME: times, **conditions}.items():
        table.refuse(name, ~np.isfinite(column), "a time or a condition must be a finite number")
    table.refuse(TIME, times < 0, "a run starts at time 0, and this is earlier")
    for name, column in values.items():
        table.refuse(name, np.isinf(column), "a measurement must be finite")
    return table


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
    data: Table, source: str, model: _native.Model, headers: list[str]
) -> tuple[list[str], NDArray[np.float64]]:
    import pandas

    if isinstance(data, str | os.PathLike):
        lines = _native.table_rows(source, _contents(Path(data)), headers)
        rows, numbers = [f"line {line}" for line, _ in lines], np.array([values for _, values in lines])
    else:
        cells = data.rename(columns=str)[headers]
        rows = [f"row {label}" for label in cells.index]

        def converted(column: pandas.Series) -> pandas.Series:
            """pandas would take a timedelta or a date for its nanoseconds, but not among other objects."""
            convert = partial(duration, model, f"{source}, column `{column.name}`: each value")
            plain = [convert(cell) if isinstance(cell, timedelta) else cell for cell in column]
            return pandas.to_numeric(pandas.Series(plain, dtype=object).dropna(), errors="coerce")

        numbers = np.array(
            [converted(cells[header]).reindex(range(len(rows))) for header in headers], float
        ).T
        for row, column in np.argwhere(np.isnan(numbers) & cells.notna().to_numpy())[:1]:
            cell = cells.iat[row, column]
            raise ValueError(f"{source}, {rows[row]}, column `{headers[column]}`: {cell!r} is not a number")
    if not rows:
        raise ValueError(f"{source} has no rows")
    return rows, numbers
