# SPDX-License-Identifier: GPL-3.0-or-later
"""Draws an object on Matplotlib's axes: its elements faintly, and its boundary boldly.

Lines have no ends, so the axes never scale to what is drawn. They are told the points that must be
seen, and the drawing then fills the view that they have chosen.
"""

import math
from typing import Any

import numpy as np
from numpy.typing import ArrayLike, NDArray

from ._collection import Collection
from ._functions import FunctionEnvelope
from ._halfplanes import HalfplaneIntersection
from ._hull import ConvexHull
from ._input import Floats
from ._lines import LineEnvelope
from ._parabolas import ParabolaEnvelope
from ._polylines import PolylineEnvelope

try:
    from matplotlib.axes import Axes
    from matplotlib.patches import Polygon
except ImportError as error:
    raise ImportError("plot() needs Matplotlib. Install it with: pip install matplotlib") from error

_MOST_CURVES = 2000
_MOST_FUNCTIONS = 100
_SAMPLES = 201


def plot(shown: Collection[Any], ax: Axes | None, xlim: Any) -> Axes:
    """Do the work of `Collection.plot`."""
    if xlim is not None:
        xlim = np.asarray(xlim, float)
        if xlim.shape != (2,) or not np.isfinite(xlim).all() or xlim[0] == xlim[1]:
            raise ValueError(f"xlim must be two different finite numbers, and is {xlim.tolist()}")
    if ax is None:
        import matplotlib.pyplot as plt

        ax = plt.gca()
    if xlim is not None:
        ax.set_xlim(*xlim)
    draw = next(draw for kind, draw in _DRAWINGS.items() if isinstance(shown, kind))
    with np.errstate(all="ignore"):
        draw(ax, shown, shown._core.state()[1])
    return ax


def _sample(rows: Any, most: int = _MOST_CURVES) -> Any:
    return rows[:: max(1, math.ceil(len(rows) / most))]


def _show(ax: Axes, axis: int, values: ArrayLike, margin: float = 0) -> tuple[float, float]:
    """Bring the finite values into view on one axis, and return its limits in increasing order."""
    finite = np.asarray(values, float)
    finite = finite[np.isfinite(finite)]
    if len(finite) > 0 or margin > 0:
        low, high = (finite.min(), finite.max()) if len(finite) > 0 else (0, 0)
        room = margin * (high - low or 4 * max(1, abs(low)))
        ax.update_datalim([(low - room,) * 2, (high + room,) * 2], axis == 0, axis == 1)
        ax.autoscale_view()
    low, high = sorted(ax.get_ylim() if axis else ax.get_xlim())
    return low, high


def _in_view(ax: Axes, xs: Floats, ys: Floats) -> Floats:
    low, high = sorted(ax.get_xlim())
    return ys[(low <= xs) & (xs <= high)]


def _joined(rows: Any) -> Floats:
    """Return the rows as one, with a NaN after each, where Matplotlib lifts the pen."""
    if isinstance(rows, np.ndarray):
        return np.column_stack([rows, np.full(len(rows), np.nan)]).ravel()
    return np.concatenate([np.empty(0), *(np.append(row, np.nan) for row in rows)])


def _faint(ax: Axes, xs: Floats, ys: Floats, **style: Any) -> None:
    (line,) = ax.plot([], [], color="0.5", alpha=0.5, linewidth=0.7, zorder=1.5, **style)
    line.set_data(xs, ys)


def _bold(ax: Axes, xs: Floats, ys: Floats) -> Any:
    """Draw in the next colour of the axes, and return it. A point that stands alone gets a dot."""
    (line,) = ax.plot([], [], linewidth=2.5, solid_capstyle="round")
    line.set_data(xs, ys)
    is_drawn = np.isfinite(xs) & np.isfinite(ys)
    moves = is_drawn[1:] & is_drawn[:-1] & ((np.diff(xs) != 0) | (np.diff(ys) != 0))
    stroke = np.cumsum(~is_drawn)
    alone = np.flatnonzero(is_drawn & ~np.isin(stroke, stroke[1:][moves]))
    if len(alone) > 0:
        line.set(marker="o", markevery=alone.tolist())
    return line.get_color()


def _graph(ax: Axes, xs: Floats, ys: Floats, margin: float = 0) -> None:
    _show(ax, 1, _in_view(ax, xs, ys), margin)
    _bold(ax, xs, ys)


def _fill(ax: Axes, ring: Floats, colour: Any) -> None:
    if len(ring) > 2:
        ax.add_artist(Polygon(ring, facecolor=colour, alpha=0.15, linewidth=0))


def _arcs(rows: Floats, low: float, high: float, samples: int) -> tuple[Floats, Floats]:
    """Return the parts between two x of the parabolas (a, b, c, start, stop)."""
    rows = rows[(rows[:, 3] <= high) & (rows[:, 4] >= low)]
    xs = np.linspace(rows[:, 3].clip(min=low), rows[:, 4].clip(max=high), samples, axis=1)
    a, b, c = rows.T[:3, :, None]
    return _joined(xs), _joined((a * xs + b) * xs + c)


def _polynomials(ax: Axes, envelope: Any, rows: NDArray[Any]) -> None:
    start, stop, ids = envelope.edges()
    pieces = envelope[ids]
    rows = _sample(rows)
    if isinstance(envelope, LineEnvelope):
        rows, pieces = (np.pad(lines.astype(float), [(0, 0), (1, 2)]) for lines in (rows, pieces))
        rows[:, 3:] = -np.inf, np.inf
    pieces[:, 3], pieces[:, 4] = start, stop
    apexes = -pieces[:, 1] / (2 * pieces[:, 0])
    landmarks = np.concatenate([start, stop, apexes[(start < apexes) & (apexes < stop)]])
    low, high = _show(ax, 0, landmarks, 0.25 * (len(ids) == 0 or np.isinf(landmarks).any()))
    samples = _SAMPLES if rows[:, 0].any() or pieces[:, 0].any() else 2
    _faint(ax, *_arcs(rows, low, high, samples))
    in_view = np.count_nonzero((start <= high) & (stop >= low))
    xs, ys = _arcs(pieces, low, high, samples if in_view <= _MOST_CURVES else min(samples, 9))
    _graph(ax, xs, ys, 0.25 * isinstance(envelope, LineEnvelope))


def _polylines(ax: Axes, envelope: PolylineEnvelope, rows: list[tuple[Floats, Floats]]) -> None:
    xs, ys = (_joined([row[axis] for row in _sample(rows)]) for axis in (0, 1))
    graph = envelope.polylines()
    graph_xs, graph_ys = (_joined([points[:, axis] for points in graph]) for axis in (0, 1))
    limits = _show(ax, 0, graph_xs)
    _show(ax, 1, np.append(_in_view(ax, xs, ys), envelope(limits)))
    _faint(ax, xs, ys)
    _graph(ax, graph_xs, graph_ys)


def _height(value: Any) -> float:
    try:
        return float(value)
    except OverflowError:
        return math.nan


def _functions(ax: Axes, envelope: FunctionEnvelope, rows: list[Any]) -> None:
    low, high = _show(ax, 0, [envelope.first, envelope.last])
    ends = np.concatenate(envelope.edges()[:2])
    grid = {
        min(max(int(x), envelope.first), envelope.last) for x in np.linspace(low, high, _SAMPLES)
    }
    xs = sorted(grid)
    curves = [[_height(f(x)) for x in xs] for f in _sample(rows, _MOST_FUNCTIONS)]
    _faint(ax, _joined([np.array(xs, float)] * len(curves)), _joined(curves))
    xs = sorted(grid.union(_sample(ends[(low <= ends) & (ends <= high)]).tolist()))
    _graph(ax, np.array(xs, float), np.array([_height(envelope(x)) for x in xs]))


def _hull(ax: Axes, hull: ConvexHull, rows: NDArray[Any]) -> None:
    ring = hull[hull.vertices].astype(float)
    for axis in (0, 1):
        _show(ax, axis, ring[:, axis])
    _faint(ax, *rows.T.astype(float), linestyle="", marker=".", markersize=3)
    _fill(ax, ring, _bold(ax, *np.concatenate([ring, ring[:1]]).T))


def _halfplanes(ax: Axes, region: HalfplaneIntersection, rows: Floats) -> None:
    sides = region[np.unique(region._visible())]
    landmarks = region.vertices
    if len(landmarks) == 0:
        # A conflict of three rows encloses a triangle, which their opposites have in common.
        landmarks = HalfplaneIntersection(-sides[:, :2], -sides[:, 2]).vertices
    if len(landmarks) == 0:
        lengths = np.hypot(*sides.T[:2, :, None])
        landmarks = sides[:, :2] / lengths * (sides[:, 2:] / lengths)
    view = np.array([_show(ax, axis, landmarks[:, axis], 0.25) for axis in (0, 1)])
    # The frame that cuts the region off lies outside the view.
    (left, right), (bottom, top) = frame = view + np.diff(view) * [-1, 1]

    a0, a1, b = np.unique(np.concatenate([_sample(rows), _sample(sides)]), axis=0).T[..., None]
    is_flat = abs(a0) * (right - left) < abs(a1) * (top - bottom)
    xs = np.where(is_flat, frame[0], (b - a1 * frame[1]) / a0)
    ys = np.where(is_flat, (b - a0 * frame[0]) / a1, frame[1])
    _faint(ax, _joined(xs), _joined(ys))

    part = HalfplaneIntersection(sides[:, :2], sides[:, 2])
    part.extend([(-1, 0), (1, 0), (0, -1), (0, 1)], [-left, right, -bottom, top])
    ring = part.vertices
    edges = np.stack([ring, np.roll(ring, -1, axis=0)], axis=-1)
    edges = edges[~(edges[..., None] == frame[:, None]).all(axis=2).any(axis=(1, 2))]
    _fill(ax, ring, _bold(ax, _joined(edges[:, 0]), _joined(edges[:, 1])))


_DRAWINGS: dict[type, Any] = {
    LineEnvelope: _polynomials,
    ParabolaEnvelope: _polynomials,
    PolylineEnvelope: _polylines,
    FunctionEnvelope: _functions,
    ConvexHull: _hull,
    HalfplaneIntersection: _halfplanes,
}
