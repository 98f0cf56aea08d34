"""What can run a model."""

from dataclasses import dataclass

from . import _native
from ._waiting import abandonable


@dataclass(frozen=True)
class DeviceInfo:
    """One of the `devices`."""

    device: str
    """The value of the option `device` that chooses it."""
    name: str
    kind: str
    """It is "processor", "discrete", "integrated", "virtual" or "other"; or "software", which is slow."""
    interface: str | None
    """For a card, "Vulkan", "Metal" or "Direct3D 12"."""


def devices() -> list[DeviceInfo]:
    """The processor, and then each graphics card, the most capable first."""
    return [DeviceInfo(*found) for found in abandonable(_native.devices)]
