# SPDX-License-Identifier: GPL-3.0-or-later
"""Reads nested containers into one array, without changing a number.

To find one dtype for a mixture, NumPy and pandas round large integers, drop masks and take dates
for numbers. So they are never given one. The containers are opened here, at any depth, down to
single values and arrays of one dtype, and each of those is converted alone. An array passes one
test as a whole, and the entries that fail it are judged as single values.
"""

import array
from collections.abc import Iterable, Mapping, Sequence, Set
from itertools import chain
from typing import Any, Literal, TypeAlias

import numpy as np
from numpy.typing import NDArray

from . import _numbers
from ._numbers import Kind

# None is for a class that has no such option, so that its refusals do not name it.
NanPolicy: TypeAlias = Literal["raise", "omit"] | None
Index: TypeAlias = tuple[int, ...]

# Every integer below this size is a float64.
_EXACT = 2**53
# NumPy has no more dimensions, and a list may contain itself.
_DEEPEST = 32


def place(name: str, index: Sequence[int]) -> str:
    """Name an entry of an argument, as in "row 3 of slopes"."""
    if len(index) == 0:
        return name
    row = f"row {index[0]} of {name}"
    return row if len(index) == 1 else f"{row}, at {[int(k) for k in index]}"


def _has_large(values: NDArray[Any]) -> bool:
    return values.itemsize >= 8 and bool(((values >= _EXACT) | (values <= -_EXACT)).any())


def _corners(geometry: Any) -> list[Any]:
    """Return the positions in a GeoJSON object, as one list. An empty point is missing."""
    if geometry is None or (geometry["type"] == "Point" and len(geometry["coordinates"]) == 0):
        return [(None, None)]
    if geometry["type"] == "Feature":
        return _corners(geometry["geometry"])
    if "coordinates" not in geometry:
        parts = geometry["features" if "features" in geometry else "geometries"]
        return [corner for part in parts for corner in _corners(part)]
    found = [geometry["coordinates"]]
    while any(len(part) == 0 or isinstance(part[0], Iterable) for part in found):
        found = list(chain.from_iterable(found))
    return found


class Reader:
    """Reads the argument `name` as float64 or int64.

    With the policy "omit", a result that lacks values is a masked array with zeros under its mask.
    `row_shape` tells which of ragged rows are the wrong ones.
    """

    # Types that are converted as one list, unless that could round one.
    _MIXABLE: Set[type] = {float, int, np.float64, np.int64}

    def __init__(
        self,
        name: str,
        kind: Kind,
        infinite: bool = False,
        nan_policy: NanPolicy = None,
        row_shape: Index | None = None,
        has_points: bool = False,
    ) -> None:
        self._name = name
        self._kind = kind
        self._dtype = np.dtype(np.float64 if kind is float else np.int64)
        self._infinite = infinite
        self._nan_policy = nan_policy
        self._row_shape = row_shape
        self._has_points = has_points

    def read(self, data: object) -> NDArray[Any]:
        """Return a contiguous array of any shape."""
        found = self._array(data, ()) if type(data) is np.ndarray else self._any(data, ())
        if found is None:
            return np.ma.array(np.zeros((), self._dtype), mask=True)
        return found if isinstance(found, np.ndarray) else np.array(found, self._dtype)

    def one(self, value: object, index: Index = ()) -> Any:
        """Return a single value as a Python number, or None if it is to be omitted."""
        try:
            return self._convert(value, index)
        except _numbers.Missing as error:
            if self._nan_policy == "omit":
                return None
            advice = '; to leave such rows out, pass nan_policy="omit"' if self._nan_policy else ""
            raise ValueError(f"{place(self._name, index)}: {error}{advice}") from None
        except (TypeError, ValueError, OverflowError) as error:
            raise _numbers.located(error, place(self._name, index)) from None

    def _convert(self, value: object, index: Index) -> Any:
        if value is None and (index or self._nan_policy == "omit"):
            raise _numbers.Missing("the value is missing")
        return _numbers.exactly(value, self._kind, self._infinite)

    def _any(self, data: Any, index: Index) -> Any:
        """Return an array, or what `one` does."""
        if isinstance(data, float | int | np.generic | str | bytes | Mapping):
            return self.one(data, index)
        if len(index) > _DEEPEST:
            raise ValueError(f"{self._name} is nested too deeply")
        if isinstance(data, np.ndarray):
            return self._array(data, index)
        if hasattr(data, "__array__") or isinstance(data, array.array | memoryview):
            return self._foreign(data, index)
        if self._has_points and (geometry := getattr(data, "__geo_interface__", None)):
            corners = _corners(geometry)
            return self._items(corners[0] if geometry["type"] == "Point" else corners, index)
        # The numbers of a row have an order, which a set lacks.
        if not isinstance(data, Iterable) or (index and isinstance(data, Set)):
            return self.one(data, index)
        return self._items(list(data), index)

    def _foreign(self, data: Any, index: Index) -> Any:
        """Read another library's array. A data frame has a dtype for each column."""
        if len(getattr(data, "shape", ())) == 2 and len(getattr(data, "columns", ())) > 0:
            if hasattr(data, "iloc"):
                columns = [data.iloc[:, k] for k in range(data.shape[1])]
            else:
                columns = [data[c] if isinstance(c, str) else c for c in data.columns]
            given = [self._unwrap(column) for column in columns]
            if any(column.dtype.kind not in "biuf" for column in given):
                return self._items(list(zip(*given, strict=True)), index)
            parts = [self._array(column, index, (k,)) for k, column in enumerate(given)]
            return stack_columns(parts)
        return self._array(self._unwrap(data), index)

    @staticmethod
    def _unwrap(data: Any) -> NDArray[Any]:
        given: NDArray[Any] = np.asanyarray(data)
        # A column of integers that has gaps comes as floats with NaN.
        may_be_rounded = given.dtype.kind == "f" and given.ndim == 1 and _has_large(given)
        if may_be_rounded and np.isnan(given).any():
            given = np.fromiter(data, object, len(given))
        return given

    def _items(self, items: Sequence[Any], index: Index) -> Any:
        if (plain := self._plain(items)) is not None:
            return self._array(plain, index)
        parts = [self._any(item, (*index, k)) for k, item in enumerate(items)]
        shapes = {k: getattr(part, "shape", ()) for k, part in enumerate(parts) if part is not None}
        shape = next(iter(shapes.values()), ())
        if len(set(shapes.values())) > 1:
            if index:
                raise ValueError(f"row {index[0]} of {self._name} is ragged")
            expected = shape if self._row_shape is None else self._row_shape
            k = next(k for k in shapes if shapes[k] != expected)
            raise ValueError(f"row {k} of {self._name} has shape {shapes[k]}, not {expected}")
        gaps = [k for k, p in enumerate(parts) if p is None or isinstance(p, np.ma.MaskedArray)]
        missing = np.zeros((len(parts), *shape), bool)
        for k in gaps:  # a missing value may stand for a whole row
            missing[k] = parts[k] is None or parts[k].mask
            parts[k] = np.zeros(shape, self._dtype) if parts[k] is None else parts[k].data
        values = np.array(parts, self._dtype)
        return np.ma.array(values, mask=missing) if gaps else values

    def _plain(self, items: Sequence[Any]) -> NDArray[Any] | None:
        """Return even lists of like numbers as an array of their own dtype. It only saves time."""
        shape = [len(items)]
        types = set(map(type, items))
        while types and types <= {list, tuple} and len(shape) < 4:
            if len(set(map(len, items))) > 1:
                return None
            shape.append(len(items[0]))
            items = list(chain.from_iterable(items))
            types = set(map(type, items))
        if types == {np.ndarray}:
            is_plain = len({(item.dtype, item.shape) for item in items}) == 1
        else:
            is_plain = types <= self._MIXABLE or (len(types) == 1 and np.isscalar(items[0]))
        if not is_plain:
            return None
        given = np.array(items)
        if given.dtype.kind not in "biuf":
            return None
        if given.dtype.kind == "f" and types & {int, np.int64} and _has_large(given):
            return None
        return given.reshape(*shape, *given.shape[1:])

    def _array(self, data: NDArray[Any], index: Index, column: Index = ()) -> Any:
        if data.ndim == 0:
            return self.one(data[()], index)
        if data.dtype.kind == "O" and data.size > 0:
            return self._items(data.tolist(), index)
        given = np.asarray(data)
        result, is_safe = self._cast(given)
        is_masked = given is not data and given.dtype.kind in "biuf" and np.ma.is_masked(data)
        if not is_masked and is_safe.all():
            return result
        missing = np.ma.getmaskarray(data) if is_masked else np.zeros(given.shape, bool)
        if self._nan_policy != "omit":
            doubtful = ~is_safe | missing
        else:
            missing = missing | np.isnan(given) if given.dtype.kind == "f" else missing
            doubtful = ~is_safe & ~missing
        result = result.copy()
        for position in np.flatnonzero(doubtful):
            at = tuple(map(int, np.unravel_index(position, given.shape)))
            result[at] = self.one(np.ma.masked if missing[at] else given[at], index + at + column)
        result[missing] = 0
        return np.ma.array(result, mask=missing) if missing.any() else result

    def _cast(self, given: NDArray[Any]) -> tuple[NDArray[Any], Any]:
        """Return the converted array, and a mask of the entries that surely came to no harm."""
        source = given.dtype.kind
        if source not in "biuf":
            return np.empty(given.shape, self._dtype), np.zeros(given.shape, bool)
        if given.dtype == self._dtype and given.flags.c_contiguous and given.flags.aligned:
            result = given
        else:
            with np.errstate(all="ignore"):
                result = given.astype(self._dtype, order="C")
        if source == "f" and self._kind is float:
            is_number = ~np.isnan(result) if self._infinite else np.isfinite(result)
            return result, is_number if given.itemsize <= 8 else is_number & (result == given)
        if source == "f":
            wide = given.astype(np.promote_types(given.dtype, np.float64), copy=False)
            return result, (result == wide) & (np.abs(wide) < 2.0**63)
        if self._kind is int:
            return result, result >= 0 if source == "u" else np.True_
        if not _has_large(result):
            return result, np.True_
        with np.errstate(all="ignore"):
            return result, (result.astype(given.dtype) == given) & (result < 2.0**63)


class IdReader(Reader):
    """Reads ids, for which only integers will do."""

    _MIXABLE = frozenset({int, np.int64})

    def __init__(self) -> None:
        super().__init__("ids", int)

    def _convert(self, value: object, index: Index) -> int:
        return _numbers.as_id(value)

    def _cast(self, given: NDArray[Any]) -> tuple[NDArray[Any], Any]:
        result, is_safe = super()._cast(given)
        return result, is_safe if given.dtype.kind in "iu" else np.zeros(given.shape, bool)


def stack_columns(parts: Sequence[NDArray[Any]]) -> NDArray[Any]:
    """Return one contiguous table of columns that have one dtype and length, with their masks."""
    table = np.ascontiguousarray(np.column_stack([np.asarray(part) for part in parts]))
    if not any(isinstance(part, np.ma.MaskedArray) for part in parts):
        return table
    missing = np.column_stack([np.ma.getmaskarray(part) for part in parts])
    return np.ma.array(table, mask=missing)
