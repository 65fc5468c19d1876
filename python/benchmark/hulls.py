# SPDX-License-Identifier: GPL-3.0-or-later
"""Times ConvexHull beside SciPy, and rolling_hull beside Shapely.

Times are processor time, and each is the least of several rounds in which the rivals take turns.
"""

import math
import time
from collections.abc import Callable
from functools import partial
from typing import Any

import numpy as np
import scipy.spatial
import shapely
from numpy.typing import NDArray

import dynamic_envelope as de

Array = NDArray[Any]


def race(*calls: Callable[[], Any], rounds: int) -> tuple[list[float], list[Any]]:
    """Return the least time of each call, and its answer."""
    least, answers = [math.inf] * len(calls), []
    for _ in range(rounds):
        answers = []
        for k, call in enumerate(calls):
            start = time.process_time()
            answers.append(call())
            least[k] = min(least[k], time.process_time() - start)
    return least, answers


def heading(*titles: str) -> None:
    print("\n| " + " | ".join(titles) + " |\n" + "|---" * len(titles) + "|")


def vertices(hull: Callable[[Array], Any], points: Array) -> Any:
    return hull(points).vertices


def loads(generator: np.random.Generator) -> None:
    heading("A new hull and its vertices", "Ours, ms", "SciPy, ms", "Ours ÷ SciPy")
    for name, points in {
        "10⁶ uniform points": generator.uniform(size=(10**6, 2)),
        "10⁶ Gaussian points": generator.normal(size=(10**6, 2)),
        "1,500 points of a series, sorted by x": np.column_stack(
            [np.arange(1500), generator.normal(size=1500).cumsum()]
        ),
    }.items():
        calls = (
            partial(vertices, hull, points) for hull in (de.ConvexHull, scipy.spatial.ConvexHull)
        )
        (ours, theirs), answers = race(*calls, rounds=5 if len(points) > 10**4 else 200)
        assert set(answers[0]) == set(answers[1])
        print(f"| {name} | {ours * 1e3:.3g} | {theirs * 1e3:.3g} | {ours / theirs:.2f} |")


def rolling(generator: np.random.Generator) -> None:
    window, stride = 1500, 100
    track = generator.normal(size=(100_000, 2)).cumsum(axis=0)
    # Shapely gets each window as a LineString, which is much quicker to make than a MultiPoint.
    windows = np.lib.stride_tricks.sliding_window_view(track, window, axis=0)[::stride]
    windows = np.ascontiguousarray(windows.swapaxes(1, 2))
    (ours, theirs), (found, areas) = race(
        lambda: de.rolling_hull(track, window, stats=("area", "diameter")),
        lambda: shapely.area(shapely.convex_hull(shapely.linestrings(windows))),
        rounds=5,
    )
    assert np.allclose(found["area"][window - 1 :: stride], areas)
    ours, theirs = ours / len(track) * 1e6, theirs / len(windows) * 1e6
    heading("A window of a random walk", "Area and diameter, µs", "Shapely's area, µs", "Ratio")
    print(f"| {window:,} points | {ours:.2f} | {theirs:.0f} | 1/{theirs / ours:.0f} |")


if __name__ == "__main__":
    loads(np.random.default_rng(1))
    rolling(np.random.default_rng(1))
