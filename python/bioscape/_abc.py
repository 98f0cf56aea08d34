"""Sequential Monte Carlo ABC by pyABC, over the unit cube, with one result for each seed."""

from __future__ import annotations

import logging
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import Any, NamedTuple

import numpy as np
import pyabc
from numpy.typing import NDArray
from scipy import stats

from ._misfit import Misfit

Array = NDArray[np.float64]
Misfits = Callable[[Array, list[int]], list[float]]
"""Gives the misfit of each point, with its seed."""

# The last generation accepts less than the first share of its trials. One is given up at the second.
_LEAST_ACCEPTANCE, _HOPELESS = 0.05, 0.01
_ANY_FINITE = 1e300
# So many generations in a row must find nothing much better. One may only have missed the way off a plateau.
_QUIET_GENERATIONS = 3


class Generation(NamedTuple):
    threshold: float
    trials: int
    misfits: Array
    """Of the trials that were accepted."""


class _Proposal(Exception):
    """Carries a proposed point out of pyABC's loop."""


class _BatchSampler(pyabc.sampler.Sampler):  # type: ignore[misc]
    """pyABC proposes and judges a point in one call, from NumPy's global generator.

    So each call is made twice from the same seed: first to learn the point, and then, when the whole batch
    has been simulated, to judge it.
    """

    def __init__(
        self, axes: list[str], misfits: Misfits, seed: int, tell: Callable[[int, int], None]
    ) -> None:
        super().__init__()
        self._axes, self._misfits, self._seed, self._tell = axes, misfits, seed, tell
        self._misfit: float | None = None

    def simulate(self, point: dict[str, float]) -> dict[str, float]:
        if self._misfit is None:
            raise _Proposal([point[axis] for axis in self._axes])
        return {"misfit": self._misfit}

    def sample_until_n_accepted(self, n: int, simulate_one: Callable[[], Any], t: int, **_: Any) -> Any:
        sample, self.nr_evaluations_ = self._create_empty_sample(), 0
        while sample.n_accepted < n and self.nr_evaluations_ < n / _HOPELESS:
            keys = [[self._seed, t, self.nr_evaluations_ + index] for index in range(n)]
            seeds = [int(np.random.SeedSequence(key).generate_state(1)[0]) for key in keys]
            points = np.array([self._propose(simulate_one, seed) for seed in seeds])
            for seed, misfit in zip(seeds, self._misfits(points, seeds), strict=True):
                if sample.n_accepted < n:
                    self._misfit = misfit
                    np.random.seed(seed)
                    sample.append(simulate_one())
                    self.nr_evaluations_ += 1
            self._tell(sample.n_accepted, self.nr_evaluations_)
        sample.ok = sample.n_accepted == n
        return sample

    def _propose(self, simulate_one: Callable[[], Any], seed: int) -> Any:
        self._misfit = None
        np.random.seed(seed)
        try:
            simulate_one()
        except _Proposal as proposal:
            return proposal.args[0]


class _Transition(pyabc.MultivariateNormalTransition):  # type: ignore[misc]
    """Steps nearly as wide as the population. With pyABC's narrower ones, a small population shrinks to a
    clump before it has reached the best fit."""

    _SHARE_OF_COVARIANCE = 0.7
    # Parameters that the data cannot tell apart leave the samples on a line, whose covariance has no inverse.
    _LEAST_SHARE_OF_VARIANCE = 1e-13

    def fit(self, points: Any, weights: Array) -> None:
        super().fit(points, weights)
        spread = self._SHARE_OF_COVARIANCE * np.atleast_2d(np.cov(points, aweights=weights, rowvar=False))
        self.cov = spread + self._LEAST_SHARE_OF_VARIANCE * np.trace(spread) * np.eye(len(spread))
        factor = stats.Covariance.from_cholesky(np.linalg.cholesky(self.cov))
        self.normal = stats.multivariate_normal(cov=factor)


class Search:
    """The generations so far, in pyABC's database."""

    def __init__(self, database: Path, dimensions: int, size: int, misfit: Misfit) -> None:
        self._url, self._size, self._misfit = f"sqlite:///{database}", size, misfit
        self._axes = [f"axis{index}" for index in range(dimensions)]
        with _quietly():
            if not database.exists() or not pyabc.History(self._url).all_runs():
                self._analysis(_BatchSampler(self._axes, lambda *_: [], 0, print), 1).new(self._url, {})
            self._history = pyabc.History(self._url)
        self.generations: list[Generation] = []
        self._read_new_generations()

    def population(self) -> tuple[Array, Array]:
        """The last generation's points and their weights."""
        points, weights = self._history.get_distribution()
        return points[self._axes].to_numpy(), weights

    def best_point(self) -> Array:
        """The last generation's."""
        best = min(self._history.get_population().particles, key=lambda particle: particle.distance)
        return np.array([best.parameter[axis] for axis in self._axes])

    def is_tight(self) -> bool:
        """Whether a lower threshold would claim more than the data can tell."""
        last = self.generations[-_QUIET_GENERATIONS:]
        return bool(last) and all(one.threshold <= self._least() * self._misfit.slack**1.1 for one in last)

    def is_costly(self) -> bool:
        """Whether a lower threshold would take too many trials."""
        return bool(self.generations) and self._size < _LEAST_ACCEPTANCE * self.generations[-1].trials

    def add_generation(self, misfits: Misfits, seed: int, tell: Callable[[int, int], None]) -> bool:
        """Says whether it could."""
        before, threshold = len(self.generations), _ANY_FINITE
        if before > 0:
            # Runs in which all cells die, say, have one misfit. Were it accepted, it could stay the median.
            below_median = float(np.nextafter(np.median(self.generations[-1].misfits), 0))
            threshold = max(below_median, self._floor() * self._misfit.slack)
        with _quietly():
            analysis = self._analysis(_BatchSampler(self._axes, misfits, seed, tell), threshold)
            analysis.load(self._url, observed_sum_stat={})
            self._history = analysis.run(max_nr_populations=1)
        self._read_new_generations()
        return len(self.generations) > before

    def _floor(self) -> float:
        """The least misfit, unless the samples lie on a plateau that covers most of the ranges."""
        first, last = self.generations[0].misfits, self.generations[-1].misfits
        is_plateau = np.mean(first == np.median(last)) > 0.5
        return self._misfit.lowest if is_plateau else self._least()

    def _least(self) -> float:
        # Release 0.2 stored misfits with no lower bound.
        return max(min(float(one.misfits.min()) for one in self.generations), self._misfit.lowest)

    def _read_new_generations(self) -> None:
        stored = self._history.get_all_populations()
        for row in stored[stored["t"] >= len(self.generations)].itertuples():
            misfits = self._history.get_weighted_distances(row.t)["distance"].to_numpy()
            self.generations.append(Generation(row.epsilon, row.samples, misfits))

    def _analysis(self, sampler: _BatchSampler, threshold: float) -> Any:
        return pyabc.ABCSMC(
            pyabc.FunctionModel(sampler.simulate, name="bioscape"),
            pyabc.Distribution(**{axis: pyabc.RV("uniform", 0, 1) for axis in self._axes}),
            _misfit_of,
            self._size,
            transitions=_Transition(),
            eps=pyabc.ConstantEpsilon(threshold),
            sampler=sampler,
        )


def _misfit_of(simulated: dict[str, float], _: object) -> float:
    return simulated["misfit"]


@contextmanager
def _quietly() -> Iterator[None]:
    """Silences pyABC's log, and leaves NumPy's global generator as it was."""
    log, state = logging.getLogger("ABC"), np.random.get_state()
    level = log.level
    log.setLevel(logging.ERROR)
    try:
        yield
    finally:
        log.setLevel(level)
        np.random.set_state(state)
