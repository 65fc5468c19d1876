# SPDX-License-Identifier: GPL-3.0-or-later
"""Exact envelopes, convex hulls and two-variable linear programs under insertion and removal.

>>> from dynamic_envelope import LineEnvelope
>>> cost = LineEnvelope(slopes=[2, 0], intercepts=[0, 3])
>>> cost(5)
3.0
>>> cost.remove(1)
>>> cost([1, 5]).tolist()
[2.0, 10.0]

Each element has an id. Ids count insertions from 0 and are never used again, so the ids of a
constructor's data are its row numbers. Every float in an answer is the exact answer rounded once.
A number that conversion would change is refused, and a call that fails changes nothing.
"""

from . import _core
from ._answers import Edges, Extremum, Graph, PolylineGraph
from ._core import Optimum
from ._functions import FunctionEnvelope
from ._halfplanes import HalfplaneIntersection
from ._hull import ConvexHull
from ._lines import LineEnvelope
from ._parabolas import ParabolaEnvelope
from ._polylines import PolylineEnvelope
from ._rolling import rolling_hull

__all__ = [
    "ConvexHull",
    "Edges",
    "Extremum",
    "FunctionEnvelope",
    "Graph",
    "HalfplaneIntersection",
    "LineEnvelope",
    "Optimum",
    "ParabolaEnvelope",
    "PolylineEnvelope",
    "PolylineGraph",
    "rolling_hull",
]
__version__: str = _core.version

# Pickles name a class by its module, and must outlive any move of a private one.
for _name in __all__:
    globals()[_name].__module__ = __name__
del _name
