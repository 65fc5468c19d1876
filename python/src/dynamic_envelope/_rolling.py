# SPDX-License-Identifier: GPL-3.0-or-later
"""The measures of the hull of a window that rolls along a track."""

import datetime
import importlib
import math
from collections.abc import Iterable
from fractions import Fraction
from typing import Any, Literal

import numpy as np
from numpy.typing import NDArray

from . import _core, _input
from ._input import Ids, Number, Points

# In the order of `measures` in float_hull.cpp.
STATS = ("area", "perimeter", "diameter", "width", "n_vertices")

# The length of each of NumPy's units of time, in attoseconds.
_UNITS = {unit: 1000**k for k, unit in enumerate(["as", "fs", "ps", "ns", "us", "ms", "s"])}
_UNITS |= {unit: k * 10**18 for unit, k in {"m": 60, "h": 3600, "D": 86400, "W": 604800}.items()}
_DATES = (datetime.date, datetime.timedelta, np.datetime64, np.timedelta64)


def rolling_hull(
    points: Points,
    window: Number | datetime.timedelta | np.timedelta64 | str,
    *,
    times: Iterable[Any] | None = None,
    stats: Iterable[str] = ("area",),
    nan_policy: Literal["raise", "omit"] = "raise",
) -> dict[str, NDArray[Any]]:
    """Measure the convex hull of a window that ends at each row of a track in turn.

    Each row is inserted once and removed once, and the hull is measured only when it has changed.
    Ctrl-C stops the call.

    Parameters
    ----------
    points : array_like of shape (n, 2)
        The track, in any form that `ConvexHull` takes.
    window : number, timedelta or str
        Without `times`, the number of rows in a window. With them, its duration: the window of a
        row at time t holds that row and the earlier ones with times in (t - window, t], as in
        pandas. For dates, pass a timedelta, or a text such as "30D" if pandas is installed.
    times : array_like of shape (n,), optional
        Sorted numbers, dates or timedeltas. They may repeat, and none may be missing.
    stats : iterable of str
        Any of "area", "perimeter", "diameter", "width" and "n_vertices".
    nan_policy : "raise" or "omit"
        With "omit", a missing point is in no hull, but its row still has a window and counts
        towards the length of others.

    Returns
    -------
    dict
        An array of n values for each of `stats`: the numbers that a `ConvexHull` of the window
        has. The first windows are short, and a window without a point gives 0.

    Raises
    ------
    ValueError
        If the window is not positive, or the times are not sorted. The message names the row.

    Examples
    --------
    >>> track = [(0, 0), (4, 0), (4, 3), (0, 6)]
    >>> rolling_hull(track, 3)["area"].tolist()
    [0.0, 0.0, 6.0, 6.0]
    >>> rolling_hull(track, 10, times=[0, 5, 9, 15], stats=["diameter"])["diameter"].tolist()
    [0.0, 4.0, 5.0, 5.0]
    """
    names = list(dict.fromkeys([stats] if isinstance(stats, str) else stats))
    for name in names:
        if name not in STATS:
            raise ValueError(f"stats must be among {', '.join(STATS)}, and has {name!r}")
    rows = _input.pairs(points, "points", nan_policy=_input.nan_policy(nan_policy))
    if times is None:
        starts = _starts_by_count(len(rows), window)
    else:
        starts = _starts_by_time(*_on_one_scale(times, window))
        if len(starts) != len(rows):
            raise ValueError(f"points has length {len(rows)}, and times has length {len(starts)}")
    wanted = np.array([STATS.index(name) for name in names], np.int64)
    table = _core.rolling_hull(np.ma.filled(rows, np.nan), starts, wanted)
    return {
        name: values.astype(np.int64) if name == "n_vertices" else values
        for name, values in zip(names, table.reshape(len(names), len(rows)), strict=True)
    }


def _starts_by_count(count: int, window: object) -> Ids:
    if isinstance(window, (str, *_DATES)):
        raise TypeError(f"window is the duration {window!r}, so times must be given")
    length = _input.number(window, "window", int)
    if length <= 0:
        raise ValueError(f"window must be positive, and is {length}")
    starts = np.arange(1 - length, 1 - length + count, dtype=np.int64)
    return np.maximum(starts, 0, out=starts)


def _starts_by_time(times: NDArray[Any], window: Any) -> Ids:
    """Return the first row of each window. No rounding of t - window moves a row in or out."""
    if not window > 0:
        raise ValueError("window must be positive")
    if len(falls := np.flatnonzero(times[1:] < times[:-1])) > 0:
        raise ValueError(f"times must be sorted, and row {falls[0] + 1} is before row {falls[0]}")
    if times.dtype.kind == "f":
        with np.errstate(all="ignore"):
            ends = times - window
            taken = ends - times
            is_rounded_up = (times - (ends - taken)) - (window + taken) < 0  # Knuth's two-sum
        ends[is_rounded_up] = np.nextafter(ends[is_rounded_up], -np.inf)
        return np.asarray(np.searchsorted(times, ends, "right"), np.int64)
    starts = np.zeros(len(times), np.int64)
    if len(times) > 0 and window <= int(times[-1]) - int(times[0]):
        # The ends that are not before the first time fit in its type, even if the window does not.
        length = math.ceil(window)
        first = np.searchsorted(times, times.dtype.type(int(times[0]) + length))
        ends = times[first:] - length // 2 - (length - 1) // 2 - 1
        starts[first:] = np.searchsorted(times, ends, "right")
    return starts


def _on_one_scale(times: Any, window: object) -> tuple[NDArray[Any], Any]:
    """Return the times as floats or integers, and the window as a number in their unit."""
    if not hasattr(times, "__len__") and isinstance(times, Iterable):
        times = list(times)
    if getattr(getattr(times, "dtype", None), "tz", None):  # pandas' dates with a zone, as UTC
        times = np.asarray(times, times.dtype.base)
    given = np.asarray(times)
    if given.ndim != 1:
        raise ValueError(f"times must have shape (n,), and has shape {given.shape}")
    if given.dtype.kind in "mM" and hasattr(times, "dtype"):
        if len(missing := np.flatnonzero(np.isnat(given) | np.ma.getmask(times))) > 0:
            raise ValueError(f"row {missing[0]} of times: the value is missing")
        ticks, unit = _ticks(given, "times")
        return ticks, Fraction(_duration(window), unit)
    if given.dtype.kind in "mMO" and any(isinstance(time, _DATES) for time in times):
        each = [_attoseconds(time, f"row {k} of times") for k, time in enumerate(times)]
        return np.array(each, object), _duration(window)
    is_duration = isinstance(window, (str, *_DATES))
    if len(given) == 0:
        return np.empty(0, np.int64), _duration(window) if is_duration else window
    values = _input.column(times, "times", int if given.dtype.kind in "iu" else float)
    if is_duration:
        raise TypeError(f"the times are numbers, so window must be one too, and is {window!r}")
    if values.dtype.kind == "i" and isinstance(window, int | np.integer):
        return values, int(window)
    return values, _input.number(window, "window", infinite=True)


def _ticks(values: NDArray[Any], name: str) -> tuple[Ids, int]:
    """Return NumPy's dates or timedeltas as counts of a unit, and that unit in attoseconds."""
    unit, multiple = np.datetime_data(values.dtype)
    if values.dtype.kind == "M" and unit not in _UNITS:
        return _ticks(values.astype("datetime64[D]"), name)
    if unit not in _UNITS:
        raise ValueError(f"{name}: a {values.dtype} has no fixed length; give it in days")
    return values.astype(np.int64), multiple * _UNITS[unit]


def _attoseconds(time: Any, name: str) -> int:
    if time is None or time is np.ma.masked or (isinstance(time, _DATES) and time != time):
        raise ValueError(f"{name}: the value is missing")
    if not isinstance(time, _DATES):
        raise TypeError(f"{name}: expected a date or a timedelta, and got a {type(time).__name__}")
    if hasattr(time, "to_numpy"):  # pandas' types, which have nanoseconds
        time = time.to_numpy()
    elif isinstance(time, datetime.datetime) and time.tzinfo is not None:
        time = time.astimezone(datetime.timezone.utc).replace(tzinfo=None)
    if isinstance(time, datetime.timedelta):
        return int(time // datetime.timedelta(microseconds=1) * _UNITS["us"])
    ticks, unit = _ticks(
        np.asarray(np.datetime64(time) if isinstance(time, datetime.date) else time), name
    )
    return int(ticks) * unit


def _duration(window: object) -> int:
    # pandas would take a text without a unit for nanoseconds.
    if isinstance(window, str) and any(map(str.isalpha, window)):
        try:
            window = importlib.import_module("pandas").Timedelta(window)
        except ImportError:
            raise TypeError(f"the window {window!r} needs pandas; pass a timedelta") from None
    if not isinstance(window, datetime.timedelta | np.timedelta64):
        raise TypeError(f"the times are dates, so window must be a timedelta, and is {window!r}")
    return _attoseconds(window, "window")
