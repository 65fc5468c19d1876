# SPDX-License-Identifier: GPL-3.0-or-later
"""rolling_hull against a new hull of each window, and its windows against fractions and pandas."""

import datetime
import math
from fractions import Fraction

import numpy as np
import pandas as pd
import pytest
from hypothesis import given
from hypothesis import strategies as st

import dynamic_envelope as de
from support import ANY_FLOAT, FLOAT_FAMILIES, TENTHS, run_python

STATS = ["n_vertices", "width", "area", "diameter", "perimeter"]
INT64 = st.integers(-(2**63), 2**63 - 1) | st.sampled_from([-(2**63), 2**63 - 1])


def lengths(times, window):
    """The number of rows in each window. Every point of a parabola is a vertex."""
    points = [(k, k * k) for k in range(len(times))]
    return de.rolling_hull(points, window, times=times, stats="n_vertices")["n_vertices"].tolist()


@given(data=st.data(), numbers=FLOAT_FAMILIES, window=st.integers(1, 9), is_timed=st.booleans())
def test_each_window_is_measured_as_a_hull_is(data, numbers, window, is_timed):
    points = data.draw(st.lists(st.tuples(numbers, numbers | st.just(math.nan)), max_size=25))
    steps = [data.draw(st.sampled_from([0, 0, 1, 2, 6])) if is_timed else 1 for _ in points]
    times = np.cumsum(steps)
    found = de.rolling_hull(
        points, window, times=times if is_timed else None, stats=STATS, nan_policy="omit"
    )
    assert [(name, len(values)) for name, values in found.items()] == [
        (s, len(points)) for s in STATS
    ]
    assert found["n_vertices"].dtype == np.int64
    for k, t in enumerate(times):
        hull = de.ConvexHull(
            [
                p
                for p, s in zip(points[: k + 1], times, strict=False)
                if s > t - window and p[1] == p[1]
            ]
        )
        expected = [len(hull.vertices), *(getattr(hull, name) for name in STATS[1:])]
        assert [values[k] for values in found.values()] == expected


@given(data=st.data(), numbers=st.sampled_from([TENTHS, ANY_FLOAT, INT64, st.integers(-9, 9)]))
def test_no_rounding_moves_the_start_of_a_window(data, numbers):
    times = sorted(data.draw(st.lists(numbers, min_size=1, max_size=8)))
    gaps = st.sampled_from([t - s for t in times for s in times])
    window = data.draw((gaps | numbers | TENTHS | st.just(math.inf)).map(abs).filter(bool))
    assert lengths(times, window) == [
        sum(Fraction(t) - Fraction(s) < window for s in times[: k + 1]) for k, t in enumerate(times)
    ]


HOURS = np.datetime64("2024-03-30T12", "ns") + np.array(
    [0, 1, 1, 3, 4, 13, 14, 15, 17, 60], "m8[h]"
)
ZONED = pd.DatetimeIndex(HOURS, tz="UTC").tz_convert("Europe/Berlin")  # the clocks change


@pytest.mark.parametrize(
    "times",
    [
        HOURS,
        HOURS.astype("M8[h]"),
        HOURS.astype("M8[30m]"),
        HOURS - HOURS[0],
        HOURS.astype("M8[s]").tolist(),
        list(HOURS),
        pd.Series(HOURS),
        ZONED,
        pd.Series(ZONED),
        list(ZONED),
        ZONED.to_pydatetime(),
    ],
    ids=lambda times: type(times).__name__,
)
def test_dates_beside_pandas(times):
    for window in (
        "3h",
        datetime.timedelta(minutes=150),
        pd.Timedelta(3 * 3600 * 10**9 + 1),
        np.timedelta64(1, "D"),
    ):
        judge = pd.Series(1, HOURS).rolling(pd.Timedelta(window)).count()
        assert lengths(times, window) == judge.tolist()


def test_days_and_months():
    months = np.arange("2024-01", "2024-05", dtype="M8[M]")
    assert lengths(months, "31D") == lengths(months.tolist(), "31D") == [1, 1, 2, 1]
    assert lengths(months, np.timedelta64(2**62, "W")) == [1, 2, 3, 4]
    assert lengths([], "1D") == []


@pytest.mark.parametrize(
    ("window", "options", "error", "message"),
    [
        (0, {}, ValueError, "positive"),
        (2.5, {}, ValueError, "window: 2.5 is not an integer"),
        ("3h", {}, TypeError, "times must be given"),
        (2, {"stats": ["volume"]}, ValueError, "n_vertices, and has 'volume'"),
        (2, {"nan_policy": "skip"}, ValueError, "nan_policy"),
        (2, {"times": [0, 2, 1]}, ValueError, "row 2 is before row 1"),
        (2, {"times": [0, math.nan, 1]}, ValueError, "row 1 of times"),
        (2, {"times": [0.5, 1, 2**53 + 1]}, ValueError, "row 2 of times"),
        (2, {"times": [0, 1]}, ValueError, "times has length 2"),
        (2, {"times": [[0], [1], [2]]}, ValueError, "shape"),
        (-1.0, {"times": [0, 1, 2]}, ValueError, "positive"),
        ("3h", {"times": [0, 1, 2]}, TypeError, "the times are numbers"),
        (2, {"times": HOURS[:3]}, TypeError, "the times are dates"),
        ("2", {"times": HOURS[:3]}, TypeError, "the times are dates"),
        (np.timedelta64(1, "M"), {"times": HOURS[:3]}, ValueError, "no fixed length"),
        ("3h", {"times": HOURS[2::-1]}, ValueError, "row 2 is before row 1"),
        ("3h", {"times": pd.Series([HOURS[0], None, HOURS[1]])}, ValueError, "row 1 of times"),
        ("3h", {"times": [HOURS[0], None, HOURS[1]]}, ValueError, "row 1 of times"),
        ("3h", {"times": np.ma.array(HOURS[:3], mask=[0, 1, 0])}, ValueError, "row 1 of times"),
        ("3h", {"times": [HOURS[0], pd.NA, HOURS[1]]}, TypeError, "row 1 of times"),
        ("3h", {"times": [HOURS[0], 5.0, HOURS[1]]}, TypeError, "row 1 of times"),
    ],
)
def test_refusals(window, options, error, message):
    with pytest.raises(error, match=message):
        de.rolling_hull([(0, 0), (1, 0), (0, 1)], window, **options)


def test_a_missing_point_is_refused_with_the_option():
    with pytest.raises(ValueError, match=r"row 1 of points.*nan_policy"):
        de.rolling_hull([(0, 0), (math.nan, 0)], 2)


def test_ctrl_c_stops_it():
    # Each of these hulls is measured anew, which would take hours.
    program = """
        import signal, numpy as np, dynamic_envelope as de
        x = np.arange(10**6, dtype=float)
        points = np.column_stack([x, x * x])
        signal.signal(signal.SIGVTALRM, signal.default_int_handler)
        signal.setitimer(signal.ITIMER_VIRTUAL, 0.3)
        try:
            de.rolling_hull(points, len(points))
        except KeyboardInterrupt:
            print("stopped")
    """
    assert run_python(program) == "stopped\n"
