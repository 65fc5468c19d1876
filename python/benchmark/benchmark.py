# SPDX-License-Identifier: GPL-3.0-or-later
"""Times the Python package beside the same calls in C++, and beside NumPy and SciPy.

Times are processor time, and each is the least of several rounds in which the rivals take turns.
"""

import argparse
import ctypes
import math
import resource
import time
from collections import deque
from collections.abc import Callable
from dataclasses import dataclass
from functools import partial
from itertools import count
from typing import Any

import numpy as np
import scipy.optimize
import scipy.spatial
from numpy.typing import NDArray

import dynamic_envelope as de

generator = np.random.default_rng(1)
Array = NDArray[Any]


def seconds(*calls: Callable[[], object], rounds: int, before: Callable[[], object] = int) -> Array:
    least = np.full(len(calls), math.inf)
    for _ in range(rounds):
        before()
        for k, call in enumerate(calls):
            start = time.process_time()
            call()
            least[k] = min(least[k], time.process_time() - start)
    return least


def heading(*titles: str) -> None:
    print("\n| " + " | ".join(titles) + " |\n" + "|---" * len(titles) + "|")


def row(*cells: str) -> None:
    print("| " + " | ".join(cells) + " |", flush=True)


def uniform(*shape: int) -> Array:
    return generator.uniform(-1, 1, shape)


def integers(*shape: int) -> Array:
    return generator.integers(-(10**9), 10**9, shape)


def polylines(n: int) -> Array:
    ends = np.ones((n, 1))
    return np.hstack([-ends, np.sort(uniform(n, 2)), ends, uniform(n, 4)])


def tangents(n: int) -> Array:
    angles = np.pi * uniform(n)
    return np.column_stack([np.cos(angles), np.sin(angles), np.ones(n)])


@dataclass
class Kind:
    """One of the package's classes, and its twin in native.cpp."""

    name: str
    new: Callable[[], Any]
    rows: Callable[[int], Array]
    queries: Callable[[int], Array]
    bulk: int
    as_columns: Callable[[Array], Any] = np.transpose
    as_arguments: Callable[[list[float]], Any] = tuple

    def native(self, name: str, data: Array) -> float:
        assert data.flags.c_contiguous
        return library.run(KINDS.index(self), name.encode(), data.ctypes.data, len(data))

    def both(self, rows: Array) -> Any:
        """Fill the twin, and return a Python object with the same elements."""
        self.native("clear", rows)
        self.native("extend", rows)
        structure = self.new()
        structure.extend(*self.as_columns(rows))
        return structure


def halves(numbers: list[float]) -> tuple[list[float], list[float]]:
    return numbers[:4], numbers[4:]


def points(n: int) -> Array:
    return uniform(n, 2)


KINDS = [
    Kind("float lines", de.LineEnvelope, points, uniform, 10**6),
    Kind(
        "integer lines",
        partial(de.LineEnvelope, dtype=int),
        lambda n: integers(n, 2),
        integers,
        10**6,
    ),
    Kind("parabolas", de.ParabolaEnvelope, lambda n: uniform(n, 3), uniform, 10**5),
    Kind(
        "polylines",
        de.PolylineEnvelope,
        polylines,
        uniform,
        20_000,
        lambda rows: [list(map(halves, rows.tolist()))],
        halves,
    ),
    Kind("hull", de.ConvexHull, points, lambda n: 1.4 * points(n), 10**6, lambda rows: [rows]),
    Kind(
        "half-planes",
        de.HalfplaneIntersection,
        tangents,
        points,
        10**5,
        lambda r: (r[:, :2], r[:, 2]),
    ),
]


def loop(names: str, expression: str) -> Callable[[Any, list[Any]], None]:
    """Return a plain loop over `expression`, so that no call but the measured one is timed."""
    scope: dict[str, Any] = {}
    exec(f"def run(e, inputs):\n for {names} in inputs: {expression}", scope)
    return scope["run"]


SCALAR_QUERIES = {
    "hull": {
        "contains": "e.contains(x)",
        "extreme": "e.extreme(x)",
        "nearest": "e.nearest(x)",
        "area": "e.area",
    },
    "half-planes": {"maximize": "e.maximize(x)"},
}
ENVELOPE_QUERIES = {"value": "e(x)", "locate": "e.locate(x)", "best": "e.best(x, 2)"}


def scalar_calls() -> None:
    heading("Class, 10,000 elements", "Call", "Python, µs", "C++, µs", "Extra, µs")
    for kind in KINDS:
        e = kind.both(kind.rows(10_000))
        calls = {
            "update": "e.remove(e.insert({}))",
            **SCALAR_QUERIES.get(kind.name, ENVELOPE_QUERIES),
        }
        for name, expression in calls.items():
            is_update = name == "update"
            data = kind.rows(500) if is_update else kind.queries(500)
            inputs = list(map(kind.as_arguments, data.tolist())) if is_update else data.tolist()
            names = ", ".join("abc"[: len(inputs[0])]) if is_update else "x"
            times = seconds(
                partial(loop(names, expression.format(names)), e, inputs),
                partial(kind.native, name, data),
                rounds=30,
            )
            ours, theirs = times * 1e6 / len(data) / (2 if is_update else 1)
            call = "`insert`, `remove`" if is_update else f"`{expression}`"
            row(kind.name, call, f"{ours:.2f}", f"{theirs:.2f}", f"{ours - theirs:.2f}")


def array_calls_of(kind: Kind) -> None:
    def report(call: str, times: Array, size: int) -> None:
        row(
            kind.name,
            f"{kind.bulk:,}",
            call,
            f"{times[0] * 1e9 / size:.0f}",
            f"{times[0] / times[1]:.2f}",
        )

    def clear() -> None:
        e.clear()
        kind.native("clear", rows)

    e, rows = kind.new(), kind.rows(kind.bulk)
    extend = partial(e.extend, *kind.as_columns(rows))
    report(
        "`extend`",
        seconds(extend, partial(kind.native, "extend", rows), rounds=4, before=clear),
        len(rows),
    )
    e = kind.both(rows)
    xs = kind.queries(200_000)
    if kind.name == "hull":
        assert e.contains(xs).sum() == kind.native("contains", xs)
        queries = {"contains": ("`contains`", e.contains)}
    elif kind.name == "half-planes":
        queries = {}
    else:
        assert math.isclose(e(xs).sum(dtype=float), kind.native("values", xs))
        queries = {"values": ("`e(xs)`", e), "locate each": ("`locate`", e.locate)}
    for name, (call, method) in queries.items():
        report(
            call, seconds(partial(method, xs), partial(kind.native, name, xs), rounds=5), len(xs)
        )
    ids = generator.permutation(len(rows))[: len(rows) // 5].reshape(4, -1)
    mine, twins = iter(ids), iter(ids)
    times = seconds(
        lambda: e.remove(next(mine)), lambda: kind.native("remove", next(twins)), rounds=4
    )
    report("`remove`", times, ids.shape[1])
    clear()


def array_calls() -> None:
    heading("Class", "Elements", "Call", "Python, ns each", "× C++")
    for kind in KINDS:
        array_calls_of(kind)


def compare(
    work: str, rival: str, ours: Callable[[], Any], theirs: Callable[[], Any], steps: int
) -> None:
    """`ours` is timed over `steps` calls. After them, `theirs` must give the same answer."""
    latest: deque[Any] = deque(maxlen=2)

    def repeat() -> None:
        for _ in range(steps):
            answer = ours()
        latest.append(answer)

    times = seconds(repeat, lambda: latest.append(theirs()), rounds=15) * 1e6 / [steps, 1]
    assert np.allclose(*latest)
    row(work, f"{times[0]:,.1f}", rival, f"{times[1]:,.0f}", f"1/{times[1] / times[0]:,.0f}")


def rivals() -> None:
    heading("Work", "Ours, µs", "Rival", "Its µs", "Ours ÷ rival")
    for name, track in (
        ("a square", points(60_000)),
        ("a Gaussian cloud", generator.normal(size=(60_000, 2))),
    ):
        sliding_hull(name, track)

    rows = tangents(40_000)
    region = de.HalfplaneIntersection(rows[:1000, :2], rows[:1000, 2])
    arrivals = enumerate(rows[1000:].tolist())

    def optimum() -> Any:
        oldest, (a0, a1, b) = next(arrivals)
        region.insert(a0, a1, b)
        region.remove(oldest)
        return region.minimize((1, 2)).value

    def linprog() -> Any:
        held = rows[next(iter(region)) :][:1000]
        return scipy.optimize.linprog((1, 2), held[:, :2], held[:, 2], bounds=(None, None)).fun

    compare(
        "one of 1,000 constraints changes, and the optimum", "`linprog`", optimum, linprog, 2000
    )

    slopes, intercepts, xs = uniform(3, 1000)
    compare(
        "the envelope of 1,000 lines, built and evaluated at 1,000 x",
        "NumPy's `min` of a table",
        lambda: de.LineEnvelope(slopes, intercepts)(xs),
        lambda: (np.multiply.outer(slopes, xs) + intercepts[:, None]).min(axis=0),
        10,
    )


def sliding_hull(name: str, track: Array) -> None:
    hull = de.ConvexHull(track[:10_000])
    arrivals = enumerate(track[10_000:].tolist())

    def step() -> float:
        oldest, (x, y) = next(arrivals)
        hull.insert(x, y)
        hull.remove(oldest)
        return hull.area

    def rebuild() -> Any:
        return scipy.spatial.ConvexHull(track[next(iter(hull)) :][:10_000]).volume

    compare(
        f"a step of a window of 10,000 points in {name}, and the area",
        "`scipy.spatial.ConvexHull`",
        step,
        rebuild,
        3000,
    )


def reading() -> None:
    heading("Work", "ns each", "× one value of `e(xs)` on 50,000 visible lines, sorted x")
    n = 50_000
    xs = np.sort(uniform(n))
    lines = de.LineEnvelope(-2 * xs, xs * xs)
    parabolas = de.ParabolaEnvelope(1, -2 * xs, xs * xs)
    polylines = de.PolylineEnvelope([(np.sort(uniform(n)), uniform(n)) for _ in range(2)])
    works = {
        "`e(xs)`, lines": (partial(lines, xs), n),
        "`e(xs)`, two crossing polylines": (partial(polylines, xs), n),
        "`position(xs)`, two crossing polylines": (partial(polylines.position, xs), n),
        **{
            f"`edges()`, {name}": (e.edges, len(e.edges().id))
            for name, e in (("lines", lines), ("polylines", polylines), ("parabolas", parabolas))
        },
        "`graph()`, lines": (lines.graph, len(lines.graph().x) // 2),
        "`graph()`, polylines": (polylines.graph, len(polylines.graph().x) // 2),
        "`minimize(0, 1)`, lines": (partial(loop("x", "e.minimize(0, 1)"), lines, [0] * 500), 500),
    }
    calls, sizes = zip(*works.values(), strict=True)
    times = seconds(*calls, rounds=15) * 1e9 / sizes
    for work, each in zip(works, times, strict=True):
        row(work, f"{each:,.0f}", f"{each / times[0]:.1f}")


def memory() -> None:
    heading("Steps of a window of 10,000 points", "Resident memory, MB")
    hull = de.ConvexHull(points(10_000))
    ids = count()
    for block in range(1, 1001):
        for x, y in points(10_000).tolist():
            hull.insert(x, y)
            hull.remove(next(ids))
        assert len(hull.vertices) > 3 < hull.area
        if block in (10, 100, 1000):
            with open("/proc/self/statm") as file:
                resident = int(file.read().split()[1]) * resource.getpagesize()
            row(f"{block * 10_000:,}", f"{resident / 1e6:.1f}")


TABLES = {
    "memory": memory,
    "scalars": scalar_calls,
    "arrays": array_calls,
    "rivals": rivals,
    "reading": reading,
}

parser = argparse.ArgumentParser(description=__doc__)
parser.add_argument("library", help="native.cpp as a shared library")
parser.add_argument("tables", nargs="*", help=f"any of {', '.join(TABLES)}; all by default")
arguments = parser.parse_args()
if not set(arguments.tables) <= TABLES.keys():
    parser.error(f"the tables are {', '.join(TABLES)}")
library = ctypes.CDLL(arguments.library)
library.run.argtypes = [ctypes.c_size_t, ctypes.c_char_p, ctypes.c_void_p, ctypes.c_size_t]
library.run.restype = ctypes.c_double
for table in arguments.tables or TABLES:
    TABLES[table]()
