"""Simulates entities that have a shape, move in 3D, react within a radius and never overlap.

>>> model = parse("entity X() = delay@1  run 100 of X()")
>>> int(model.run(seed=1, until=2).counts["X"][0])
100
"""

from ._devices import DeviceInfo, devices
from ._estimates import Fit
from ._frame import Bonds, Frame
from ._labels import cells_from_labels
from ._messages import ModelWarning
from ._model import Model, load, parse
from ._native import VERSION, ModelError, StoppedError
from ._result import Failure, Figure, Result, open, resume
from ._simulation import Simulation

__version__ = VERSION

__all__ = [
    "Bonds",
    "DeviceInfo",
    "Failure",
    "Figure",
    "Fit",
    "Frame",
    "Model",
    "ModelError",
    "ModelWarning",
    "Result",
    "Simulation",
    "StoppedError",
    "cells_from_labels",
    "devices",
    "load",
    "open",
    "parse",
    "resume",
]
