# SPDX-License-Identifier: GPL-3.0-or-later
"""Turns what users pass into numbers and arrays of the shapes that the core takes.

No number is changed, and an error names the argument and the row at fault. With the `nan_policy`
"omit", an array that lacks values comes as a masked array, and a single value as None.
"""

from collections.abc import Callable, Iterable, Mapping
from decimal import Decimal
from fractions import Fraction
from typing import Any, Literal, Protocol, SupportsFloat, TypeAlias

import numpy as np
from numpy.typing import ArrayLike, DTypeLike, NDArray

from ._numbers import Kind as Kind
from ._reader import IdReader, Reader, stack_columns
from ._reader import NanPolicy as NanPolicy


class Geometry(Protocol):
    """A geometry of Shapely's, or of another library with the same protocol."""

    @property
    def __geo_interface__(self) -> Any: ...


Floats: TypeAlias = NDArray[np.float64]
Ids: TypeAlias = NDArray[np.int64]
Number: TypeAlias = float | Fraction | Decimal | np.integer[Any] | np.floating[Any]
Numbers: TypeAlias = ArrayLike | Iterable[SupportsFloat] | Iterable[Iterable[SupportsFloat]]
Points: TypeAlias = Numbers | Geometry | Iterable[Geometry]


def nan_policy(value: object) -> Literal["raise", "omit"]:
    """Return the option of that name as a built-in string."""
    if not isinstance(value, str) or value not in ("raise", "omit"):
        raise ValueError(f'nan_policy must be "raise" or "omit", and is {value!r}')
    return "omit" if value == "omit" else "raise"


def kind_of(dtype: DTypeLike) -> Kind:
    """Return the type of the numbers for the option `dtype`."""
    if dtype is not int and np.dtype(dtype) not in (np.float64, np.int64):
        raise ValueError(f"dtype must be float or int, of 64 bits, and is {np.dtype(dtype)}")
    return float if np.dtype(dtype) == np.float64 else int


def number(
    value: object,
    name: str,
    kind: Kind = float,
    *,
    infinite: bool = False,
    nan_policy: NanPolicy = None,
) -> Any:
    """Return one number as a `kind`. It may be `infinite` if that is set."""
    return Reader(name, kind, infinite, nan_policy).one(value)


def row(kind: Kind, nan_policy: NanPolicy, **values: object) -> tuple[Any, ...] | None:
    """Return the numbers of one element, or None if it is to be omitted."""
    found = tuple(number(v, name, kind, nan_policy=nan_policy) for name, v in values.items())
    return None if None in found else found


def array(
    data: object,
    name: str,
    kind: Kind = float,
    *,
    infinite: bool = False,
    nan_policy: NanPolicy = None,
) -> NDArray[Any]:
    """Return a contiguous array of any shape."""
    return Reader(name, kind, infinite, nan_policy).read(data)


def _refuse_shape(values: NDArray[Any], name: str, expected: str) -> ValueError:
    row = f": row 0 has shape {values.shape[1:]}" if values.ndim > 0 and len(values) > 0 else ""
    return ValueError(f"{name} must have shape {expected}, and has shape {values.shape}{row}")


def column(
    data: object,
    name: str,
    kind: Kind = float,
    *,
    infinite: bool = False,
    nan_policy: NanPolicy = None,
    may_be_scalar: bool = False,
) -> NDArray[Any]:
    """Return an array of shape (n,), or if it `may_be_scalar` of shape ()."""
    values = Reader(name, kind, infinite, nan_policy, row_shape=()).read(data)
    if values.ndim > 1 or (values.ndim == 0 and not may_be_scalar):
        raise _refuse_shape(values, name, "(n,)")
    return values


def pairs(
    data: object, name: str, kind: Kind = float, *, nan_policy: NanPolicy = None
) -> NDArray[Any]:
    """Return an array of shape (n, 2), from one of shape (n, ..., 2) or a geometry."""
    values = Reader(name, kind, False, nan_policy, row_shape=(2,), has_points=True).read(data)
    is_one_point = values.shape == (2,) and not isinstance(data, Iterable)  # a geometry
    if values.ndim == 1 and not is_one_point and np.ma.getmaskarray(values).all():
        return stack_columns([values, values])  # no row was there to give the shape
    if values.shape[-1:] != (2,) or (values.ndim == 1 and not is_one_point):
        raise _refuse_shape(values, name, "(n, 2)")
    return values.reshape(-1, 2)


def points(
    data: object, name: str, kind: Kind = float, *, nan_policy: NanPolicy = None
) -> NDArray[Any]:
    """Return an array of shape (..., 2)."""
    values = Reader(name, kind, False, nan_policy, has_points=True).read(data)
    if values.shape == (0,):
        return values.reshape(0, 2)
    if values.shape[-1:] != (2,):
        raise _refuse_shape(values, name, "(..., 2)")
    return values


def point(data: object, name: str, kind: Kind = float, *, nan_policy: NanPolicy = None) -> Any:
    """Return a tuple of two numbers, or None if the point is to be omitted."""
    values = Reader(name, kind, False, nan_policy, row_shape=(), has_points=True).read(data)
    is_missing = isinstance(values, np.ma.MaskedArray)
    if values.shape != (2,) and not (is_missing and values.ndim == 0):
        raise ValueError(f"{name} must be two numbers, and has shape {values.shape}")
    return None if is_missing else tuple(values.tolist())


def side_by_side(**columns: NDArray[Any]) -> NDArray[Any]:
    """Return one contiguous table of equally long columns. One of shape () is repeated."""
    lengths = {name: len(values) for name, values in columns.items() if values.ndim > 0}
    first = next(iter(lengths or columns))
    if not lengths:
        raise _refuse_shape(columns[first], first, "(n,)")
    count = lengths[first]
    for name, length in lengths.items():
        if length != count:
            raise ValueError(
                f"row {min(length, count)} is incomplete: "
                f"{first} has length {count}, and {name} has length {length}"
            )
    return stack_columns(
        [c if c.ndim > 0 else c.reshape(1).repeat(count) for c in columns.values()]
    )


def table(kind: Kind, nan_policy: NanPolicy, **data: object) -> NDArray[Any]:
    """Return the arguments as the columns of a table. A number beside an array is repeated."""
    # An empty tuple is an argument that was left out, and a number beside that would be lost.
    is_complete = not any(isinstance(given, tuple) and not given for given in data.values())
    return side_by_side(
        **{
            name: column(given, name, kind, nan_policy=nan_policy, may_be_scalar=is_complete)
            for name, given in data.items()
        }
    )


def ids(data: object) -> Ids:
    """Return one id or an array of any shape. Floats and booleans are no ids."""
    return IdReader().read(list(data) if isinstance(data, Mapping) else data)


def answer_each(
    queries: NDArray[Any],
    call: Callable[[NDArray[Any]], NDArray[Any]],
    fill: object,
    width: int | None = None,
) -> NDArray[Any]:
    """Return `call` of the flat queries in their shape, with `fill` for those that are missing.

    A query is one entry, or a row of `width` entries. An answer may be a row too.
    """
    shape = queries.shape if width is None else queries.shape[:-1]
    flat = np.asarray(queries).reshape((-1,) if width is None else (-1, width))
    if isinstance(queries, np.ma.MaskedArray):
        is_given = ~np.ma.getmaskarray(queries).reshape(len(flat), width or 1).any(axis=1)
        found = call(flat[is_given])
        answers = np.full((len(flat), *found.shape[1:]), fill, found.dtype)
        answers[is_given] = found
    else:
        answers = call(flat)
    return answers.reshape(shape + answers.shape[1:])
