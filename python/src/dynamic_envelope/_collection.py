# SPDX-License-Identifier: GPL-3.0-or-later
"""What every class has alike: ids, removal, copies, pickles and pictures."""

from collections.abc import Iterable, Iterator
from contextlib import suppress
from types import MemberDescriptorType
from typing import TYPE_CHECKING, Any, ClassVar, Generic, SupportsIndex, TypeVar, cast, overload

import numpy as np
from numpy.typing import NDArray

from . import _core, _input
from ._input import Ids, Number

if TYPE_CHECKING:
    from matplotlib.axes import Axes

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


def _one_id(id: object) -> int:
    """Return the id that `remove` would take this for. Anything else is an unknown key."""
    with suppress(TypeError, ValueError):
        if hasattr(id, "__index__") and getattr(id, "ndim", 0) == 0:
            return int(_input.ids(id))
    raise KeyError(id)


class Collection(Generic[Element]):
    """Elements under ids that count insertions from 0 and are never used again.

    Notes
    -----
    A call that fails changes nothing. Ctrl-C stops a long call, and the object keeps the elements
    that it had. A large load or a long walk along the boundary cannot stop half way, so it runs in
    a thread of its own, which after Ctrl-C finishes in the background and discards its result.

    Threads may share an object, and their calls take turns. A finalizer may use any object. A
    signal handler that interrupts a call may read only `len`, `in`, `[id]` and the ids of that
    object, and any other use raises RuntimeError. A forked child sees a call of another thread
    either whole or not at all.

    A pickle holds the elements and their ids, and later versions of the package read it. An object
    that was copied or unpickled builds its tree when it is first used, at the cost of the
    constructor. So does one whose long call has failed, or was cut off by a fork, and a large one
    that has lost fifteen sixteenths of its elements, which thus returns their memory.

    A notebook shows an object as a picture. With more than 2,000 elements it shows only the visible
    ones, and with more than 2,000 of those, only a line of text.
    """

    # Methods pass their arguments to the core as they came. It answers None unless they are plain
    # numbers, and only then are they converted here.
    __slots__ = ("__weakref__", "_core", "_policy")
    _core: _core.Collection
    _policy: _input.NanPolicy  # unset in a class without that option

    # Without this, reversed() would take the ids for positions.
    __reversed__: ClassVar[None] = None

    def __len__(self) -> int:
        """Return the number of elements, hidden ones too."""
        return self._core.size()

    def __contains__(self, id: object) -> bool:
        """Return whether an element has this id."""
        answer = self._core.has(id)
        if answer is not None:
            return answer
        try:
            return bool(self._core.has(_one_id(id)))
        except KeyError:
            return False

    @overload
    def __getitem__(self, ids: int | np.integer[Any]) -> Element: ...
    @overload
    def __getitem__(self, ids: SupportsIndex | Iterable[SupportsIndex]) -> Any: ...
    def __getitem__(self, ids: Any) -> Any:
        """Return the element with an id, or those with several.

        Parameters
        ----------
        ids : int or array_like of int

        Returns
        -------
        element, ndarray or list
            For one id, the arguments of `insert`. For several, an array with a row for each
            point, line, parabola or half-plane, or a flat list of polylines or functions.

        Raises
        ------
        KeyError
            If an id is unknown.

        Examples
        --------
        >>> hull = ConvexHull([(0, 0), (1, 1), (4, 0), (0, 3)])
        >>> hull[1]
        (1.0, 1.0)
        >>> hull[hull.vertices].tolist()
        [[0.0, 0.0], [4.0, 0.0], [0.0, 3.0]]
        """
        element = self._core.element(ids)
        if element is not None:
            return element
        if (
            isinstance(ids, str | bytes)
            or not isinstance(ids, Iterable)
            or getattr(ids, "ndim", 1) == 0
        ):
            return self._core.element(_one_id(ids))
        wanted = _input.ids(ids)
        rows = self._core.elements(wanted)
        return rows if isinstance(rows, list) else rows.reshape(wanted.shape + rows.shape[1:])

    def __iter__(self) -> Iterator[int]:
        """Iterate over the ids in increasing order.

        As with a dict, an insertion or a removal makes the next step raise RuntimeError.

        Examples
        --------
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

        Parameters
        ----------
        ids : int or array_like of int

        Raises
        ------
        KeyError
            If an id is unknown or repeated. Then nothing is removed. The id of a row that
            `nan_policy="omit"` has left out is unknown.

        Examples
        --------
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

        Examples
        --------
        >>> e = LineEnvelope([1, 2], [0, 0])
        >>> e.clear()
        >>> e.insert(3, 0)
        2
        """
        self._core.clear()

    def copy(self: Self) -> Self:
        """Return an independent object with the same elements and ids.

        Examples
        --------
        >>> hull = ConvexHull([(0, 0), (4, 0), (0, 3)])
        >>> trial = hull.copy()
        >>> trial.insert(4, 3)
        3
        >>> hull.area, trial.area
        (6.0, 12.0)
        """
        twin = self._empty_twin()
        twin._core.restore(*self._core.state())
        twin._set_attributes(getattr(self, "__dict__", {}), self._slot_values())
        return twin

    def plot(self, ax: "Axes | None" = None, xlim: tuple[Number, Number] | None = None) -> "Axes":
        """Draw the elements faintly, and the envelope or region boldly, with Matplotlib.

        Of more than 2,000 curves or rows, or 100 functions, an even sample is drawn faintly.

        Parameters
        ----------
        ax : matplotlib.axes.Axes, optional
            Where to draw. The default is pyplot's current axes.
        xlim : pair of numbers, optional
            The range of x to show. By default all vertices are shown, unless the axes have limits.

        Returns
        -------
        matplotlib.axes.Axes
            The axes. Their last line is the bold one.

        Examples
        --------
        >>> ax = LineEnvelope([2, 0], [0, 3]).plot(xlim=(0, 4))
        >>> ax.lines[-1].set_label("cheapest")
        """
        from ._plot import plot

        return plot(self, ax, xlim)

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
            "slots": self._slot_values(),
            "nan_policy": self._nan_policy,
        }

    def __setstate__(self, state: dict[str, Any]) -> None:
        if state["format"] != FORMAT:
            raise ValueError(
                f"this pickle has format {state['format']}, and dynamic_envelope {_core.version} "
                f"reads only format {FORMAT}; a newer version wrote it"
            )
        self._policy = state.get("nan_policy")
        self._configure(**state["options"])
        ids = _input.ids(unpack(state["ids"], int, 1))
        self._core.restore(ids, self._unpack(state["elements"]), state["next_id"])
        self._set_attributes(state["attributes"], state.get("slots", {}))

    def __repr__(self) -> str:
        options = "".join(f", {name}={value}" for name, value in self._options().items())
        options += ", nan_policy=omit" * (self._nan_policy == "omit")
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
        part = self._empty_twin()
        rows = rows[kept] if isinstance(rows, np.ndarray) else [rows[k] for k in kept]
        part._core.restore(ids[kept], rows, next_id)
        title = self._title() or f"The {len(kept):,} visible elements of {len(ids):,}"
        return part._core.picture(title, len(kept) <= _MOST_NAMED)

    @property
    def _nan_policy(self) -> _input.NanPolicy:
        return getattr(self, "_policy", None)

    def _set_nan_policy(self, nan_policy: object) -> None:
        self._policy = _input.nan_policy(nan_policy)

    def _empty_twin(self: Self) -> Self:
        twin = object.__new__(type(self))
        twin._policy = self._nan_policy
        twin._configure(**self._options())
        return twin

    def _slot_values(self) -> dict[str, Any]:
        """Return the slots of users' subclasses that have a value."""
        return {
            name: getattr(self, name)
            for owner in type(self).__mro__
            if owner.__module__.partition(".")[0] != __package__
            for name, member in vars(owner).items()
            if isinstance(member, MemberDescriptorType) and hasattr(self, name)
        }

    def _set_attributes(self, attributes: dict[str, Any], slots: dict[str, Any]) -> None:
        if attributes:
            vars(self).update(attributes)
        for name, value in slots.items():
            object.__setattr__(self, name, value)

    # These three take converted rows. None, or a masked row of a table, is one to be omitted.

    def _insert(self, row: object) -> int:
        return self._core.skip_id() if row is None else cast(int, self._core.insert(row))

    def _replace(self, id: object, row: object) -> None:
        if row is None:
            self._core.remove(_one_id(id))
        else:
            self._core.replace(_one_id(id), row)

    def _extend(self, rows: NDArray[Any] | list[Any]) -> Ids:
        if isinstance(rows, np.ma.MaskedArray):
            is_kept: Any = ~np.ma.getmaskarray(rows).any(axis=1)
            first = self._core.extend(rows.data[is_kept], is_kept)
        elif isinstance(rows, list):
            is_kept = np.array([row is not None for row in rows], bool)
            first = self._core.extend([row for row in rows if row is not None], is_kept)
        else:
            first = self._core.extend(rows)
        return self._ids_from(cast(int, first), len(rows))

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
