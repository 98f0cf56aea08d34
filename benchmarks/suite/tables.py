"""The tables of the performance page, each as its rows."""

from collections.abc import Iterator
from pathlib import Path
from typing import Any

from .measure import BENCHMARKS, TARGET, Timing, bioscape, hoomd, python_rival

Rows = Iterator[list[str]]
EXAMPLES = BENCHMARKS.parent / "examples"


def rivals() -> Rows:
    yield ["Work", "Rival", "Its ns", "BioScape's ns", "BioScape's speed over its"]
    bind, crowd = bioscape("bind", until=2).per_move, bioscape("crowd", until=2).per_move
    mixed = bioscape("mixed", threads=1, runs=1)
    for work, rival, theirs, ours in [
        ("`bind`", "Smoldyn", python_rival("bind_smoldyn"), bind),
        ("`bind`", "ReaDDy", python_rival("bind_readdy"), bind),
        ("`crowd`", "hoomd-rs", hoomd(), crowd),
        (
            "`crowd` under `parallel`",
            "`race`",
            crowd,
            bioscape("crowd", until=2, semantics="parallel").per_move,
        ),
        (
            "`mixed`, for each event",
            "rebop",
            python_rival("mixed_rebop"),
            mixed.seconds / mixed.reactions * 1e9,
        ),
    ]:
        yield [work, rival, f"{theirs:,.0f}", f"{ours:.1f}", f"{theirs / ours:.2f}"]


def threads() -> Rows:
    yield ["Work", "s, one thread", "s, two threads", "Speed-up", "Serial share", "On 64, at most"]
    cases: list[tuple[str, str | Path, dict[str, Any]]] = [
        ("`bind`", "bind", {"until": 2}),
        ("`bind`, 2,000,000", "bind", {"n": 2_000_000, "until": 0.4}),
        ("`crowd`", "crowd", {"until": 1}),
        ("`churn`", "churn", {}),
        ("`colony`", EXAMPLES / "colony.bio", {}),
        ("`film`", "film", {"side": 48, "until": 42}),
        ("`ball`", "ball", {"until": 16}),
    ]
    for name, model, settings in cases:
        one, two = (bioscape(model, 2, threads=count, **settings) for count in (1, 2))
        # One thread alone takes in turn much that several would share.
        serial = two.serial / one.seconds
        amdahl = 1 / (serial + (1 - serial) / 64)
        times = (f"{value:.2f}" for value in (one.seconds, two.seconds, one.seconds / two.seconds))
        yield [name, *times, f"{serial:.1%}", f"{amdahl:.0f}"]


def reactions() -> Rows:
    """A reaction's own cost is what `churn` takes beyond the same moves with nothing to react."""
    yield ["Threads", "Reactions", "Run, s", "Moves alone, s", "µs a reaction"]
    for count in (1, 2):
        busy, idle = (bioscape("churn", threads=count, pace=pace) for pace in (1, 0))
        moves = idle.per_move * busy.moves / 1e9
        each = (busy.seconds - moves) / busy.reactions * 1e6
        yield [str(count), f"{busy.reactions:,}", f"{busy.seconds:.2f}", f"{moves:.2f}", f"{each:.2f}"]


def cliffs() -> Rows:
    yield [
        "Work",
        "Start-up, s",
        "Run, s",
        "Moves",
        "Reactions, with stuck ones",
        "ns a move",
        "Over `crowd`",
    ]
    crowd = bioscape("crowd")

    def row(name: str, timing: Timing) -> list[str]:
        counts = (f"{count:,}" for count in (timing.moves, timing.reactions + timing.stuck))
        times = [f"{timing.start:.1f}", f"{timing.seconds:.1f}"]
        return [
            f"`{name}`",
            *times,
            *counts,
            f"{timing.per_move:,.0f}",
            f"{timing.per_move / crowd.per_move:.1f}",
        ]

    yield row("crowd", crowd)
    for name in ("vast", "sizes", "rods", "jammed", "private"):
        yield row(name, bioscape(name, repeats=2, until=0.2))
    yield row("far", bioscape("far"))
    yield row("far` with no `Sender", bioscape("far", senders=0))
    yield row("kinds", bioscape(ring_of_kinds(100), repeats=2))
    yield row("tiny", bioscape("tiny", repeats=2, runs=10_000))


def ring_of_kinds(count: int) -> Path:
    """Like `bind`, but each kind has a channel of its own on which it meets the kind across the ring."""
    lines = ["space s = box(0..100, 0..100, 0..100)", "set semantics race", "set tick 0.01", "set until 1"]
    for kind in range(count):
        own, after, across = (f"Kind{(kind + step) % count}" for step in (0, 1, count // 2))
        lines += [
            f"channel call{own} @ 100 within 0.5",
            f"entity {own}() in s step 0.5 = mov.{own}() + !call{own}.{after}() + ?call{across}.{own}()",
            f"run {200_000 // count} of {own}()",
        ]
    path = TARGET / "kinds.bio"
    path.write_text("\n".join(lines))
    return path
