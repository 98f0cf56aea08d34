"""The model `array` by lattice Boltzmann. Prints the seconds until the drag is within 1% of the exact."""

import os
import time

import numpy as np
from lbmpy import ForceModel, LBMConfig, LBStencil, Method, Stencil
from lbmpy.boundaries import NoSlip
from lbmpy.lbstep import LatticeBoltzmannStep
from numpy.typing import NDArray
from pystencils import CreateKernelConfig

VOXELS, PACKING, EXACT = 64, 0.125, 4.292
RADIUS = VOXELS * (0.75 * PACKING / np.pi) ** (1 / 3)
FORCE = 1e-6
STEPS = 20


def is_solid(*places: NDArray[np.float64]) -> NDArray[np.bool_]:
    return np.asarray(np.linalg.norm(np.stack(places) - VOXELS / 2, axis=0) < RADIUS)


def seconds(viscosity: float) -> float:
    """A high viscosity settles soonest. The drag swings at first, so it must stay near for three looks."""
    kernel = CreateKernelConfig()
    kernel.cpu.openmp.enable = (os.cpu_count() or 1) > 1
    method = LBMConfig(
        stencil=LBStencil(Stencil.D3Q19),
        method=Method.TRT,
        relaxation_rate=1 / (3 * viscosity + 0.5),
        force_model=ForceModel.GUO,
        force=(FORCE, 0, 0),
    )
    lattice = LatticeBoltzmannStep(
        domain_size=[VOXELS] * 3, periodicity=True, lbm_config=method, config=kernel
    )
    lattice.boundary_handling.set_boundary(NoSlip(), mask_callback=is_solid)
    lattice.run(2)
    times, errors = [0.0], [np.inf]
    while max(errors[-3:]) > 0.01 and len(times) < 60:
        start = time.perf_counter()
        lattice.run(STEPS)
        times.append(times[-1] + time.perf_counter() - start)
        speed = lattice.velocity[:, :, :, 0].sum() / VOXELS**3
        errors.append(abs(FORCE * VOXELS**3 / (6 * np.pi * viscosity * RADIUS * speed) / EXACT - 1))
    return times[-3] if max(errors[-3:]) <= 0.01 else np.inf


print(min(seconds(viscosity) for viscosity in (2.5, 5)))
