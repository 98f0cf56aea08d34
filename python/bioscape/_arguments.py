"""Checks of the types of arguments. The library checks their values."""

import os
from collections.abc import Callable, Iterable, Mapping
from datetime import timedelta
from functools import partial
from numbers import Integral, Real
from typing import Any, Literal, TypeAlias, TypedDict, TypeVar

import numpy as np
from numpy.typing import NDArray

from . import _native

PathLike: TypeAlias = str | os.PathLike[str]
Quantity: TypeAlias = float | str | timedelta
"""A number in the model's units, a number with its unit, such as `"30 [min]"`, or a `timedelta`."""
_Value = TypeVar("_Value")
_Check: TypeAlias = Callable[[str, Any], _Value]


class Options(TypedDict, total=False):
    """What every way of running a model takes. `None` leaves the model's own setting, or the default."""

    params: Mapping[str, Quantity] | None
    seed: int | None
    until: Quantity | None
    semantics: Literal["parallel", "sequential", "race"] | None
    tick: Quantity | None
    sample: Quantity | None
    solid: bool
    threads: int | None
    device: str | None
    max_entities: int | None


def wrong_type(name: str, wanted: str, value: object) -> TypeError:
    return TypeError(f"{name} must be {wanted}, not {type(value).__name__}")


def _unwrapped(value: Any) -> Any:
    """The plain value in a NumPy or xarray scalar."""
    if getattr(value, "ndim", None) != 0:
        return value
    if np.asarray(value).dtype.kind in "mM":
        import pandas

        # `item` would give a time as a bare number of nanoseconds.
        return pandas.Series(np.atleast_1d(value)).iloc[0]
    return value.item()


def number(name: str, value: object) -> float:
    value = _unwrapped(value)
    if not isinstance(value, Real) or isinstance(value, bool):
        raise wrong_type(name, "a number", value)
    try:
        return float(value)
    except OverflowError:
        raise ValueError(f"{name} is too large") from None


def _quantity(parse: Callable[[str], float], name: str, value: object) -> float:
    value = _unwrapped(value)
    if isinstance(value, timedelta):
        try:
            return parse(f"{value / timedelta(seconds=1)} [s]")
        except (_native.ModelError, ValueError):
            needs = "a model with `set units` in which it is a time"
            raise ValueError(f"{name} is a timedelta, which needs {needs}: give a number") from None
    return parse(value) if isinstance(value, str) and "[" in value else number(name, value)


def duration(model: _native.Model, name: str, value: object) -> float:
    return _quantity(model.parse_time, name, value)


def parameter(model: _native.Model, key: str, name: str, value: object) -> float:
    """The value of the parameter `key`: a number, a quantity, or one of the model's `names`."""
    if isinstance(value, str) and value.isidentifier():
        return model.parse_parameter(key, value)
    return _quantity(partial(model.parse_parameter, key), name, value)


def whole(name: str, value: object) -> int:
    value = _unwrapped(value)
    if not isinstance(value, Integral) or isinstance(value, bool):
        raise wrong_type(name, "an integer", value)
    if not 0 <= int(value) < 2**64:
        raise ValueError(f"{name} must be from 0 to 2**64 - 1")
    return int(value)


def flag(name: str, value: object) -> bool:
    if not isinstance(value, bool | np.bool_):
        raise wrong_type(name, "True or False", value)
    return bool(value)


def string(name: str, value: object) -> str:
    if not isinstance(value, str):
        raise wrong_type(name, "a string", value)
    return value


def optional(check: _Check[_Value], name: str, value: object) -> _Value | None:
    return None if value is None else check(name, value)


def each(check: _Check[_Value], name: str, values: object) -> list[_Value]:
    values = _unwrapped(values)
    if not isinstance(values, Iterable) or isinstance(values, str | bytes | Mapping):
        raise wrong_type(name, "a list or an array", values)
    return [check(f"each of {name}", value) for value in values]


def numbers(count: int, name: str, values: object) -> list[float]:
    given = each(number, name, values)
    if len(given) != count:
        raise ValueError(f"{name} must have {count} numbers, not {len(given)}")
    return given


def strings(name: str, values: object) -> list[str]:
    """One string or several."""
    return [values] if isinstance(values, str) else each(string, name, values)


def by_name(check: Callable[[str, str, Any], _Value], name: str, values: object) -> list[tuple[str, _Value]]:
    """`check` is given the key before its usual arguments."""
    if not isinstance(values, Mapping):
        raise wrong_type(name, "a dictionary", values)
    keys = [string(f"a key of {name}", key) for key in values]
    return [(key, check(key, f"{name}[{key!r}]", values[key])) for key in keys]


def parameters(model: _native.Model, name: str, values: object) -> list[tuple[str, float]]:
    return by_name(partial(parameter, model), name, values)


def swept(model: _native.Model, key: str, name: str, values: object) -> list[float]:
    return each(partial(parameter, model, key), name, values)


def check_range(name: str, ends: list[float]) -> None:
    if len(ends) != 2 or not -np.inf < ends[0] < ends[1] < np.inf:
        raise ValueError(f"ranges[{name!r}] must be two finite numbers, the lower first")


def points(name: str, values: object) -> NDArray[np.float64]:
    array = np.asarray(values)
    if array.dtype.kind not in "iuf":
        raise TypeError(f"{name} must hold real numbers, not {array.dtype}")
    if array.shape != (0,) and (array.ndim != 2 or array.shape[1] != 3):
        raise ValueError(
            f"{name} must have a row of x, y and z for each point, but its shape is {array.shape}"
        )
    return array.astype(np.float64)


def native_options(model: _native.Model, options: Mapping[str, object], known: type) -> dict[str, object]:
    """Every option that the native module takes. `known` is the TypedDict of those that may be given."""
    for name in options:
        if name not in known.__annotations__:
            choices = ", ".join(known.__annotations__)
            raise TypeError(f"there is no option {name!r}; a parameter goes in params. Options: {choices}")
    return {
        **{
            name: optional(partial(duration, model), name, options.get(name))
            for name in ("until", "tick", "sample")
        },
        **{
            name: optional(whole, name, options.get(name))
            for name in ("seed", "runs", "threads", "max_entities")
        },
        **{name: flag(name, options.get(name, False)) for name in ("solid", "frames")},
        "report": flag("report", options.get("report", True)),
        **{name: optional(string, name, options.get(name)) for name in ("semantics", "device")},
        "params": optional(partial(parameters, model), "params", options.get("params")) or [],
        "sweep": [],
        "sweep_rows": False,
    }
