# SPDX-License-Identifier: GPL-3.0-or-later
"""Turns what users pass into float64 or int64, without changing a number.

An error names the argument and the row at fault. Most data passes one test on the whole array.
Whatever fails it goes through `_number` one by one, which alone decides and words a refusal.
"""

import math
import numbers
import operator
from collections.abc import Iterable, Mapping, Sequence
from decimal import Decimal
from fractions import Fraction
from typing import Any, SupportsFloat, TypeAlias

import numpy as np
from numpy.typing import ArrayLike, NDArray

Floats: TypeAlias = NDArray[np.float64]
Ids: TypeAlias = NDArray[np.int64]
Number: TypeAlias = float | Fraction | Decimal | np.integer[Any] | np.floating[Any]
Numbers: TypeAlias = ArrayLike | Iterable[SupportsFloat] | Iterable[Iterable[SupportsFloat]]
Kind: TypeAlias = type[float] | type[int]

# Every integer below this size is a float64.
_EXACT = 2**53


def place(name: str, index: Sequence[int]) -> str:
    """Name an entry of an argument, as in "row 3 of slopes"."""
    if len(index) == 0:
        return name
    row = f"row {index[0]} of {name}"
    return row if len(index) == 1 else f"{row}, at {[int(k) for k in index]}"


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
    if np.ma.is_masked(value) or type(value).__name__ == "NAType":
        raise ValueError("the value is missing")
    if isinstance(value, Iterable) and not isinstance(value, str | bytes | Mapping):
        raise ValueError(f"expected one number, and got a {type(value).__name__}")
    raise TypeError(f"expected a real number, and got a {type(value).__name__}")


def _number(value: object, kind: Kind, infinite: bool) -> Any:
    real = _real(value)
    if isinstance(real, float) and not math.isfinite(real):
        if math.isnan(real) or not infinite:
            raise ValueError(f"{real} is not a finite number")
        return real
    if kind is int:
        if not -(2**63) <= real < 2**63:
            raise OverflowError("the number does not fit in a signed 64-bit integer")
        if int(real) != real:
            raise ValueError(f"{value} is not an integer")
        return int(real)
    rounded = float(real)
    if math.isinf(rounded):
        raise OverflowError("the number is too large for a float")
    if rounded != real:
        raise ValueError(f"{value} is not exactly a float; round it with float() if that will do")
    return rounded


def number(
    value: object, name: str, kind: Kind = float, infinite: bool = False, index: Sequence[int] = ()
) -> Any:
    """Return one number as a `kind`. It may be `infinite` if that is set, and never NaN."""
    if value is None and len(index) > 0:
        raise ValueError(f"{place(name, index)}: the value is missing")
    try:
        return _number(value, kind, infinite)
    except (TypeError, ValueError, OverflowError) as error:
        raise type(error)(f"{place(name, index)}: {error}") from None


def function_value(value: object, x: int) -> int | float | Fraction:
    """Return what a callable gave at `x` as a number that compares exactly."""
    try:
        real = _real(value)
        if real != real:
            raise ValueError("it is NaN")
    except (TypeError, ValueError) as error:
        raise type(error)(f"the value of a function at x = {x}: {error}") from None
    return Fraction(real) if isinstance(real, Decimal) else real


def rounded_difference(a: int | float | Fraction, b: int | float | Fraction) -> float:
    """Return a - b rounded once, for two values of functions that are not both floats."""
    if not (a in (math.inf, -math.inf) or b in (math.inf, -math.inf)):
        try:
            return float(a - b if type(a) is type(b) else Fraction(a) - Fraction(b))
        except OverflowError:
            pass
    return math.inf if a > b else -math.inf


def _shape(row: Any) -> tuple[int, ...] | None:
    try:
        return tuple(np.shape(row))
    except ValueError:
        return None


def _refuse_ragged(rows: Any, name: str, row_shape: tuple[int, ...] | None) -> None:
    expected = _shape(rows[0]) if row_shape is None else row_shape
    for k, row in enumerate(rows):
        shape = _shape(row)
        if shape is None:
            raise ValueError(f"row {k} of {name} is ragged") from None
        if shape != expected:
            raise ValueError(f"row {k} of {name} has shape {shape}, not {expected}") from None


def _unchanged(data: Any, name: str, row_shape: tuple[int, ...] | None) -> NDArray[Any]:
    """Return an array of any dtype that holds the numbers as they were given."""
    if isinstance(data, np.ndarray):
        if type(data) is not np.ndarray and np.ma.is_masked(data):
            index = np.argwhere(np.ma.getmaskarray(data))[0].tolist()
            raise ValueError(f"{place(name, index)}: the value is masked")
        return np.asarray(data)
    if not isinstance(data, Sequence) and not hasattr(data, "__array__"):
        if not isinstance(data, Iterable) or isinstance(data, Mapping):
            lone = np.empty((), object)
            lone[()] = data
            return lone
        data = list(data)
    try:
        result = np.asarray(data)
    except ValueError:
        _refuse_ragged(data, name, row_shape)
        raise
    if result.ndim > 1 and isinstance(data, list | tuple) and np.ma.MaskedArray in map(type, data):
        return _unchanged(np.ma.array(data), name, row_shape)
    # To find one dtype for a mixture, NumPy and pandas round large integers, or make text of all.
    is_one_dtype = isinstance(getattr(data, "dtype", None), np.dtype)
    if not is_one_dtype and (
        result.dtype.kind in "USc" or (result.dtype.kind == "f" and _has_large(result))
    ):
        return np.asarray(data.astype(object) if hasattr(data, "astype") else data, dtype=object)
    return result


def _has_large(values: NDArray[Any]) -> bool:
    if values.itemsize < 8:
        return False
    return bool(((values >= _EXACT) | (values <= -_EXACT)).any())


def _cast(given: NDArray[Any], kind: Kind, infinite: bool) -> tuple[NDArray[Any], Any]:
    """Return the array as a `kind`, and a mask of the entries that surely came to no harm."""
    target = np.dtype(np.float64 if kind is float else np.int64)
    source = given.dtype.kind
    if source not in "biuf":
        return np.empty(given.shape, target), np.zeros(given.shape, bool)
    if given.dtype == target and given.flags.c_contiguous and given.flags.aligned:
        result = given
    else:
        with np.errstate(all="ignore"):
            result = given.astype(target, order="C")
    if source == "f" and kind is float:
        is_number = ~np.isnan(result) if infinite else np.isfinite(result)
        return result, is_number if given.itemsize <= 8 else is_number & (result == given)
    if source == "f":
        wide = given.astype(np.promote_types(given.dtype, np.float64), copy=False)
        return result, (result == wide) & (np.abs(wide) < 2.0**63)
    if kind is int:
        return result, result >= 0 if source == "u" else np.True_
    if not _has_large(result):
        return result, np.True_
    with np.errstate(all="ignore"):
        return result, (result.astype(given.dtype) == given) & (result < 2.0**63)


def array(
    data: object,
    name: str,
    kind: Kind = float,
    infinite: bool = False,
    row_shape: tuple[int, ...] | None = None,
) -> NDArray[Any]:
    """Return a contiguous array of any shape. `row_shape` tells which of ragged rows are wrong."""
    given = _unchanged(data, name, row_shape)
    result, is_safe = _cast(given, kind, infinite)
    if not is_safe.all():
        result = result.copy()
        for position in np.flatnonzero(~is_safe).tolist():
            index = (position,) if given.ndim == 1 else np.unravel_index(position, given.shape)
            result[index] = number(given[index], name, kind, infinite, index)  # type: ignore[arg-type]
    return result


def _refuse_shape(values: NDArray[Any], name: str, expected: str) -> ValueError:
    row = f": row 0 has shape {values.shape[1:]}" if values.ndim > 0 and len(values) > 0 else ""
    return ValueError(f"{name} must have shape {expected}, and has shape {values.shape}{row}")


def column(data: object, name: str, kind: Kind = float, infinite: bool = False) -> NDArray[Any]:
    """Return an array of shape (n,)."""
    values = array(data, name, kind, infinite, ())
    if values.ndim != 1:
        raise _refuse_shape(values, name, "(n,)")
    return values


def pairs(data: object, name: str) -> Floats:
    """Return an array of shape (n, 2)."""
    values = array(data, name, row_shape=(2,))
    if values.shape == (0,):
        return values.reshape(0, 2)
    if values.shape[1:] != (2,):
        raise _refuse_shape(values, name, "(n, 2)")
    return values


def points(data: object, name: str) -> Floats:
    """Return an array of shape (..., 2)."""
    values = array(data, name)
    if values.shape == (0,):
        return values.reshape(0, 2)
    if values.shape[-1:] != (2,):
        raise _refuse_shape(values, name, "(..., 2)")
    return values


def point(data: object, name: str) -> tuple[float, float]:
    """Return two floats."""
    values = array(data, name, row_shape=())
    if values.shape != (2,):
        raise ValueError(f"{name} must be two numbers, and has shape {values.shape}")
    return float(values[0]), float(values[1])


def check_lengths(**columns: NDArray[Any]) -> None:
    """Raise ValueError unless the columns are equally long."""
    (first, values), *others = columns.items()
    for name, other in others:
        if len(other) != len(values):
            raise ValueError(
                f"row {min(len(other), len(values))} is incomplete: "
                f"{first} has length {len(values)}, and {name} has length {len(other)}"
            )


def side_by_side(**columns: NDArray[Any]) -> NDArray[Any]:
    """Return one contiguous table of columns that must be equally long."""
    check_lengths(**columns)
    return np.ascontiguousarray(np.column_stack(tuple(columns.values())))


def ids(data: Any) -> Ids:
    """Return one id or several as a flat array. Floats and booleans are no ids."""
    if isinstance(data, np.ndarray) or hasattr(data, "__array__"):
        given = _unchanged(data, "ids", ())
        if given.dtype.kind == "i":
            return np.ascontiguousarray(given, np.int64).reshape(-1)
        data = given.ravel().tolist()
    elif isinstance(data, str | bytes) or not isinstance(data, Iterable):
        data = [data]
    found = []
    for k, id in enumerate(data):
        if isinstance(id, bool | np.bool_) or not hasattr(id, "__index__"):
            raise TypeError(f"row {k} of ids: expected an integer, and got a {type(id).__name__}")
        found.append(operator.index(id))
        if not 0 <= found[-1] < 2**63:
            raise KeyError(id)
    return np.array(found, np.int64)
