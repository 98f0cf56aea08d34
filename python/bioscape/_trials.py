"""Runs of a model at trial values of its parameters, at the times and under the conditions of a table."""

from __future__ import annotations

import math
import threading
from collections.abc import Callable, Sequence
from concurrent.futures import Executor, ThreadPoolExecutor
from dataclasses import dataclass
from typing import TYPE_CHECKING, Any

import numpy as np
from numpy.typing import NDArray

from . import _native
from ._dask import Client
from ._waiting import await_end

if TYPE_CHECKING:
    from ._model import Model

_TASKS = 32


@dataclass(frozen=True)
class Trial:
    params: dict[str, float]
    seed: int


@dataclass(frozen=True)
class Design:
    """What is run for each trial. `options` are the native module's."""

    model: Model
    options: dict[str, Any]
    times: NDArray[np.float64]
    conditions: dict[str, NDArray[np.float64]]
    outputs: list[str]

    def settings(self) -> list[tuple[dict[str, float], NDArray[np.intp]]]:
        """Each combination of the conditions, with its rows."""
        table = np.array([*self.conditions.values(), 0 * self.times]).T
        distinct, groups = np.unique(table, axis=0, return_inverse=True)
        named = (dict(zip(self.conditions, values[:-1].tolist(), strict=True)) for values in distinct)
        return [(setting, np.flatnonzero(groups.ravel() == index)) for index, setting in enumerate(named)]

    def simulate(self, trial: Trial, stop: threading.Event | None) -> NDArray[np.float64]:
        """The outputs, by row and column. Each setting has a run of its own."""

        def watch(*_: float) -> None:
            if stop and stop.is_set():
                raise InterruptedError

        outputs = np.empty((len(self.times), len(self.outputs)))
        for index, (setting, rows) in enumerate(self.settings()):
            params = dict(self.options["params"]) | trial.params | setting
            options = self.options | {"params": list(params.items()), "seed": trial.seed + index}
            run = _native.Simulation(self.model._native, options)
            info = run.info()
            # Each question to a run costs a round trip to its thread.
            sources: list[tuple[list[str], Callable[[], Sequence[float]]]]
            sources = [(info.columns, run.counts), (info.measures, run.measures)]
            wanted = [source for source in sources if set(source[0]) & set(self.outputs)]
            names = [name for own, _ in wanted for name in own]
            stops, readings = _stops(self.times[rows], info.tick), []
            for time in stops:
                run.advance(time, watch)
                readings.append([value for _, read in wanted for value in read()])
            courses = np.array(readings, np.float64).T[[names.index(name) for name in self.outputs]]
            outputs[rows] = np.array([np.interp(self.times[rows], stops, course) for course in courses]).T
        return outputs


def _stops(times: NDArray[np.float64], tick: float | None) -> list[float]:
    """When to look at a run: at the times, or at the ticks on either side of each."""
    if tick is None:
        return sorted(set(times.tolist()))
    ticks = np.round(times / tick, 9)
    return sorted(set((np.concatenate([np.floor(ticks), np.ceil(ticks)]) * tick).tolist()))


Outcome = NDArray[np.float64] | str
"""A trial's outputs, or why its run failed."""


def run_task(design: Design, trials: Sequence[Trial], stop: threading.Event | None) -> list[Outcome]:
    outcomes: list[Outcome] = []
    for trial in trials:
        try:
            outcomes.append(design.simulate(trial, stop))
        except (_native.ModelError, _native.StoppedError) as error:
            outcomes.append(f"at {trial.params}: {error}")
    return outcomes


def run_all(design: Design, trials: Sequence[Trial], executor: Executor | Client | None) -> list[Outcome]:
    """On the executor, or on a thread for each core that the process may use."""
    if executor is None:
        with ThreadPoolExecutor(_native.cores()) as threads:
            return run_all(design, trials, threads)
    # No event can leave the process.
    stop = threading.Event() if isinstance(executor, ThreadPoolExecutor) else None
    pool: Any = executor.get_executor(pure=False) if hasattr(executor, "get_executor") else executor
    slots = sum(executor.nthreads().values()) if hasattr(executor, "nthreads") else _native.cores()
    size = math.ceil(len(trials) / max(_TASKS, 4 * slots))
    tasks = [
        pool.submit(run_task, design, trials[at : at + size], stop) for at in range(0, len(trials), size)
    ]
    try:
        for task in tasks:
            await_end(task)
        return [outcome for task in tasks for outcome in task.result()]
    finally:
        for task in tasks:
            task.cancel()
        if stop:
            stop.set()
