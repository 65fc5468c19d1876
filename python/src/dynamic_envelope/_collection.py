# SPDX-License-Identifier: GPL-3.0-or-later
"""What every class has alike: ids, removal, copies, pickles and pictures."""

from collections.abc import Iterable, Iterator
from typing import Any, ClassVar, Generic, SupportsIndex, TypeVar, cast

import numpy as np
from numpy.typing import NDArray

from . import _core, _input
from ._input import Ids

Element = TypeVar("Element")
Self = TypeVar("Self", bound="Collection[Any]")

# The version of what __getstate__ returns. Every earlier one must keep loading.
FORMAT = 1

# A picture of more elements than this leaves out the hidden ones, and the ids.
_MOST_DRAWN = 2000
_MOST_NAMED = 40


def pack(values: NDArray[Any]) -> bytes:
    """Return little-endian bytes, which no version of NumPy reads differently."""
    return values.astype(values.dtype.newbyteorder("<"), copy=False).tobytes()


def unpack(data: bytes, kind: _input.Kind, columns: int) -> NDArray[Any]:
    """Return the table that `pack` was given."""
    return np.frombuffer(data, "<f8" if kind is float else "<i8").reshape(-1, columns)


class Collection(Generic[Element]):
    """Elements under ids that count insertions from 0 and are never used again."""

    # Methods pass their arguments to the core as they came. It answers None unless they are plain
    # numbers, and only then are they converted here.
    __slots__ = ("__weakref__", "_core")
    _core: _core.Collection

    # Without this, reversed() would take the ids for positions.
    __reversed__: ClassVar[None] = None

    def __len__(self) -> int:
        """Return the number of elements, hidden ones too."""
        return self._core.size()

    def __contains__(self, id: object) -> bool:
        """Return whether an element has this id."""
        return self._core.has(id)

    def __getitem__(self, id: SupportsIndex) -> Element:
        """Return an element as `insert` takes it. An unknown id raises KeyError."""
        element: Element = self._core.element(id)
        return element

    def __iter__(self) -> Iterator[int]:
        """Iterate over the ids in increasing order.

        As with a dict, an insertion or a removal makes the next step raise RuntimeError.

        >>> hull = ConvexHull([(0, 0), (4, 0), (0, 3)])
        >>> hull.remove(1)
        >>> {id: hull[id] for id in hull}
        {0: (0.0, 0.0), 2: (0.0, 3.0)}
        """
        core = self._core
        before = core.next_id(), core.size()

        def ids() -> Iterator[int]:
            id = -1
            while (core.next_id(), core.size()) == before:
                id = core.id_after(id)
                if id < 0:
                    return
                yield id
            raise RuntimeError(f"the {type(self).__name__} changed during iteration")

        return ids()

    def remove(self, ids: SupportsIndex | Iterable[SupportsIndex]) -> None:
        """Remove the element with this id, or those with these ids.

        An unknown or repeated id raises KeyError, and then nothing is removed.

        >>> e = LineEnvelope([1, 2, 3], [0, 0, 0])
        >>> e.remove([0, 7])
        Traceback (most recent call last):
        KeyError: 7
        >>> e.remove([0, 2])
        >>> list(e)
        [1]
        """
        if not self._core.remove(ids):
            self._core.remove_each(_input.ids(ids))

    def clear(self) -> None:
        """Remove all elements. Their ids are not used again.

        >>> e = LineEnvelope([1, 2], [0, 0])
        >>> e.clear()
        >>> e.insert(3, 0)
        2
        """
        self._core.clear()

    def copy(self: Self) -> Self:
        """Return an independent object with the same elements and ids.

        >>> hull = ConvexHull([(0, 0), (4, 0), (0, 3)])
        >>> trial = hull.copy()
        >>> trial.insert(4, 3)
        3
        >>> hull.area, trial.area
        (6.0, 12.0)
        """
        twin = object.__new__(type(self))
        twin._configure(**self._options())
        twin._core.restore(*self._core.state())
        if hasattr(self, "__dict__"):
            vars(twin).update(vars(self))
        return twin

    def __copy__(self: Self) -> Self:
        return self.copy()

    def __getstate__(self) -> dict[str, Any]:
        ids, rows, next_id = self._core.state()
        return {
            "format": FORMAT,
            "options": self._options(),
            "ids": pack(ids),  # the oldest first, since age decides ties
            "elements": self._pack(rows),
            "next_id": next_id,
            "attributes": getattr(self, "__dict__", {}),  # those of a subclass
        }

    def __setstate__(self, state: dict[str, Any]) -> None:
        if state["format"] != FORMAT:
            raise ValueError(
                f"this pickle has format {state['format']}, and dynamic_envelope {_core.version} "
                f"reads only format {FORMAT}; a newer version wrote it"
            )
        self._configure(**state["options"])
        ids = _input.ids(unpack(state["ids"], int, 1))
        self._core.restore(ids, self._unpack(state["elements"]), state["next_id"])
        if state["attributes"]:
            vars(self).update(state["attributes"])

    def __repr__(self) -> str:
        options = "".join(f", {name}={value}" for name, value in self._options().items())
        count = len(self)
        return f"<{type(self).__name__} of {count} element{'s' * (count != 1)}{options}>"

    def _repr_svg_(self) -> str | None:
        """Return a picture for a notebook, or None if too many elements are visible."""
        if len(self) <= _MOST_DRAWN:
            return self._core.picture(self._title(), len(self) <= _MOST_NAMED)
        visible = np.unique(self._visible())
        if len(visible) > _MOST_DRAWN:
            return None
        ids, rows, next_id = self._core.state()
        kept = np.flatnonzero(np.isin(ids, visible))
        part = object.__new__(type(self))
        part._configure(**self._options())
        rows = rows[kept] if isinstance(rows, np.ndarray) else [rows[k] for k in kept]
        part._core.restore(ids[kept], rows, next_id)
        title = self._title() or f"The {len(kept):,} visible elements of {len(ids):,}"
        return part._core.picture(title, len(kept) <= _MOST_NAMED)

    def _insert(self, row: object) -> int:
        return cast(int, self._core.insert(row))

    def _extend(self, rows: NDArray[Any] | list[Any]) -> Ids:
        return self._ids_from(cast(int, self._core.extend(rows)), len(rows))

    @staticmethod
    def _ids_from(first: int, count: int) -> Ids:
        return np.arange(first, first + count, dtype=np.int64)

    def _title(self) -> str:
        return ""

    def _options(self) -> dict[str, Any]:
        """Return the arguments of `_configure`, as built-in values."""
        return {}

    def _pack(self, rows: Any) -> object:
        return pack(rows)

    def _configure(self, *arguments: Any, **options: Any) -> None:
        """Make an empty core."""
        raise NotImplementedError

    def _unpack(self, elements: Any) -> object:
        """Return the rows that `_pack` was given, checked as any input is."""
        raise NotImplementedError

    def _visible(self) -> Ids:
        """Return the ids of the elements that give the boundary."""
        raise NotImplementedError
