"""Hands an experiment's runs to an executor, in batches."""

from __future__ import annotations

import hashlib
import math
import threading
from collections.abc import Callable, Iterable, Iterator
from concurrent.futures import Executor, Future, ThreadPoolExecutor
from contextlib import suppress
from pathlib import Path
from queue import Empty, SimpleQueue

from . import _native
from ._arguments import wrong_type
from ._atomic import replace_file
from ._dask import Client, Cluster
from ._messages import Progress
from ._waiting import abandonable

# Enough that no worker idles for long while the others end their last task.
_TASKS_PER_SLOT = 4
# In seconds, between updates of the bar.
_POLL = 0.2


class Pool:
    """Tasks on a `concurrent.futures.Executor`."""

    # A process that dies breaks such a pool for good, so there is no error to go on after.
    deaths: tuple[type[Exception], ...] = ()

    def __init__(self, executor: Executor) -> None:
        self._executor = executor
        # Ctrl-C reaches no thread but the main one, so the others are told. No event can leave the process.
        self._stop = threading.Event() if isinstance(executor, ThreadPoolExecutor) else None
        # How many tasks it runs at once; 0 if it does not say.
        self.slots: int = getattr(executor, "_max_workers", None) or 0

    def submit(self, experiment: bytes, jobs: range) -> Future[bytes]:
        return self._executor.submit(run_batch, experiment, jobs, self._stop)

    def cancel(self, futures: Iterable[Future[bytes]]) -> None:
        for future in futures:
            future.cancel()
        if self._stop:
            self._stop.set()

    def note_waiting(self) -> None:
        """A pool always has its workers."""


class Parts:
    """The batches that have come back. With a folder they are kept beside it, so that the work can go on."""

    def __init__(self, experiment: bytes, folder: Path | None) -> None:
        self.held: dict[range, bytes] = {}
        self._prefix = hashlib.sha256(experiment).hexdigest()[:16]
        self._place = folder and folder.with_name(f"{folder.name}.parts")
        if self._place:
            self._place.mkdir(parents=True, exist_ok=True)
        for path in self._files("*-*.part"):
            _, start, stop = path.stem.split("-")
            self.held[range(int(start), int(stop))] = path.read_bytes()
        self.done = sum(map(len, self.held))

    def add(self, jobs: range, part: bytes) -> None:
        self.held[jobs] = part
        self.done += len(jobs)
        if self._place:
            replace_file(self._place / f"{self._prefix}-{jobs.start}-{jobs.stop}.part", part)

    def missing(self, jobs: int, batch: int) -> Iterator[range]:
        """The batches that are still to run."""
        reached = 0
        for held in [*sorted(self.held, key=lambda held: held.start), range(jobs, jobs)]:
            for start in range(reached, held.start, batch):
                yield range(start, min(start + batch, held.start))
            reached = max(reached, held.stop)

    def discard(self) -> None:
        for path in self._files("*"):
            path.unlink()
        if self._place:
            # Another experiment's parts may be there.
            with suppress(OSError):
                self._place.rmdir()

    def _files(self, pattern: str) -> list[Path]:
        return list(self._place.glob(f"{self._prefix}-{pattern}")) if self._place else []


def distribute(
    experiment: _native.Experiment,
    executor: Executor | Client,
    batch: int | None,
    folder: Path | None,
    force: bool,
    progress: Progress,
) -> _native.Results:
    """Runs the experiment on the executor. Only this process touches the folder."""
    workers = _workers(executor)
    if folder and not force and folder.exists() and any(folder.iterdir()):
        raise FileExistsError(f"{folder} already holds files: choose another folder, or give force=True")
    sent, jobs = experiment.to_bytes(), experiment.info().jobs
    # The root leaves tasks for workers that join later, yet a million runs make only thousands.
    batch = batch or math.ceil(jobs / (_TASKS_PER_SLOT * max(workers.slots, math.isqrt(jobs))))
    parts = Parts(sent, folder)

    def run(batches: list[range]) -> list[int]:
        return _run_batches(
            workers, sent, batches, parts, lambda: progress(parts.done / jobs, parts.done, jobs)
        )

    lost = run(list(parts.missing(jobs, batch)))
    # A run that kills its worker takes others with it. So each gets a task of its own, and then the cluster.
    suspects = run([range(job, job + 1) for job in lost])
    culprits = [job for job in suspects if run([range(job, job + 1)])]
    held = [*parts.held.values(), *map(experiment.lost_job, culprits)]
    try:
        results = abandonable(experiment.collect, held)
    except _native.ModelError:
        parts.discard()
        raise
    if folder is None:
        return results
    abandonable(results.save, folder, force)
    parts.discard()
    return _native.Results.open(folder)


def _workers(executor: Executor | Client) -> Pool | Cluster:
    if cluster := Cluster.behind(executor):
        return cluster
    if isinstance(executor, Executor):
        return Pool(executor)
    raise wrong_type("executor", "a concurrent.futures.Executor or a dask.distributed.Client", executor)


def _run_batches(
    workers: Pool | Cluster, experiment: bytes, batches: list[range], parts: Parts, tell: Callable[[], None]
) -> list[int]:
    """Adds what comes back to the parts, and returns the jobs whose workers died under them."""
    pending: dict[Future[bytes], range] = {}
    ended: SimpleQueue[Future[bytes]] = SimpleQueue()
    lost: list[int] = []
    try:
        for batch in batches:
            future = workers.submit(experiment, batch)
            pending[future] = batch
            future.add_done_callback(ended.put)
        while pending:
            tell()
            try:
                future = ended.get(timeout=_POLL)
            except Empty:
                workers.note_waiting()
                continue
            try:
                parts.add(pending[future], future.result())
            except workers.deaths:
                lost.extend(pending[future])
            del pending[future]
    finally:
        if pending:
            workers.cancel(pending)
    return sorted(lost)


def run_batch(experiment: bytes, jobs: range, stop: threading.Event | None) -> bytes:
    """One task. It needs nothing but its arguments, and gives the same bytes wherever it runs."""

    def watch(*_: float) -> None:
        if stop and stop.is_set():
            raise InterruptedError

    return _native.Experiment.from_bytes(experiment).run_jobs(jobs.start, jobs.stop, None, watch)
