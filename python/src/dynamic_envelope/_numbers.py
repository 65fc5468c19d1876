# SPDX-License-Identifier: GPL-3.0-or-later
"""Decides whether one value is a float64 or an int64 as it stands, and words the refusal if not."""

import datetime
import math
import numbers
import operator
from collections.abc import Iterable, Mapping
from decimal import Decimal
from fractions import Fraction
from typing import Any, TypeAlias

import numpy as np

Kind: TypeAlias = type[float] | type[int]

_ORIGIN = "subtract an origin first, as in x - x.min()"
_SCALE = "scale the data to whole numbers, such as cents"


class Missing(ValueError):
    """The value is NaN, masked or absent. Users get it as a plain ValueError."""


def _advice_on_time(value: Any) -> str:
    """Return how to count dates or durations in their own unit, or nothing for other values."""
    if isinstance(value, np.datetime64 | np.timedelta64):
        step = f'np.timedelta64(1, "{np.datetime_data(value.dtype)[0]}")'
    elif not isinstance(value, datetime.date | datetime.timedelta):
        return ""
    elif hasattr(value, "nanosecond") or hasattr(value, "nanoseconds"):  # of pandas
        step = f'np.timedelta64(1, "{getattr(value, "unit", "ns")}")'
    else:
        step = "datetime.timedelta(microseconds=1)"
    times = "t" if isinstance(value, np.timedelta64 | datetime.timedelta) else "(t - t.min())"
    return f"; for an array or a column t, pass {times} // {step}"


def _real(value: Any) -> int | float | Fraction | Decimal:
    """Return the same number as a type of the standard library."""
    if isinstance(value, np.ndarray) and value.ndim == 0 and not np.ma.is_masked(value):
        value = value[()]
    if isinstance(value, float):
        return float(value)
    if isinstance(value, numbers.Integral | np.bool_) and not isinstance(value, np.timedelta64):
        return int(value)
    if isinstance(value, np.floating):
        if value.itemsize <= 8 or not np.isfinite(value):
            return float(value)
        return Fraction(*value.as_integer_ratio())
    if isinstance(value, Decimal):
        return value if value.is_finite() else math.nan if value.is_nan() else float(value)
    if isinstance(value, numbers.Rational) and not isinstance(value, np.timedelta64):
        return Fraction(int(value.numerator), int(value.denominator))
    name = type(value).__name__
    if name == "NAType" or (isinstance(value, np.ma.MaskedArray) and value.ndim == 0):
        raise Missing("the value is missing" if name == "NAType" else "the value is masked")
    if isinstance(value, Iterable) and not isinstance(value, str | bytes | Mapping):
        raise ValueError(f"expected one number, and got a {name}")
    raise TypeError(f"expected a real number, and got a {name}{_advice_on_time(value)}")


def exactly(value: object, kind: Kind, infinite: bool) -> Any:
    """Return the same number as a `kind`. It may be `infinite` if that is set, and never NaN."""
    real = _real(value)
    if isinstance(real, float) and not math.isfinite(real):
        if math.isnan(real) or not infinite:
            raise (Missing if math.isnan(real) else ValueError)(f"{real} is not a finite number")
        return real
    if kind is int:
        if not -(2**63) <= real < 2**63:
            raise OverflowError(f"the number does not fit in a signed 64-bit integer; {_ORIGIN}")
        if int(real) != real:
            raise ValueError(f"{value} is not an integer; {_SCALE}, or use dtype=float")
        return int(real)
    rounded = float(real)
    if math.isinf(rounded):
        raise OverflowError("the number is too large for a float")
    if rounded != real:
        is_whole = int(real) == real
        way = f"{_ORIGIN}, or use dtype=int where the class has it" if is_whole else _SCALE
        raise ValueError(
            f"{value} is not exactly a float. To lose nothing, {way}. "
            "Rounding it with float() changes the data, and so the answers"
        )
    return rounded


def as_id(value: Any) -> int:
    """Return an integer that may be an id. A boolean is more likely part of a mask."""
    if np.ma.is_masked(value):
        raise ValueError("the value is masked")
    if isinstance(value, bool | np.bool_ | np.timedelta64) or not hasattr(value, "__index__"):
        raise TypeError(f"expected an integer, and got a {type(value).__name__}")
    id = operator.index(value)
    if not 0 <= id < 2**63:
        raise KeyError(value)
    return id


def function_value(value: object, x: float) -> int | float | Fraction:
    """Return what a callable gave at `x` as a number that compares exactly."""
    try:
        real = _real(value)
        if real != real:
            raise ValueError("it is NaN")
    except (TypeError, ValueError) as error:
        raise located(error, f"the value of a function at x = {x}") from None
    return Fraction(real) if isinstance(real, Decimal) else real


def rounded_difference(a: int | float | Fraction, b: int | float | Fraction) -> float:
    """Return a - b rounded once, for two values of functions that are not both floats."""
    if not (a in (math.inf, -math.inf) or b in (math.inf, -math.inf)):
        try:
            return float(a - b if type(a) is type(b) else Fraction(a) - Fraction(b))
        except OverflowError:
            pass
    return math.inf if a > b else -math.inf


def located(error: Exception, place: str) -> Exception:
    """Return a refusal as a built-in exception whose message starts with where the value was."""
    kind = next(k for k in (TypeError, OverflowError, ValueError) if isinstance(error, k))
    return kind(f"{place}: {error}")
