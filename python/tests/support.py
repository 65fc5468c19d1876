# SPDX-License-Identifier: GPL-3.0-or-later
"""Inputs for every class, and random histories of updates with a dict as their model."""

import copy
import math
import pickle
import subprocess
import sys
import textwrap
from collections.abc import Callable
from dataclasses import dataclass
from fractions import Fraction
from functools import partial

import numpy as np
from hypothesis import strategies as st

import dynamic_envelope as de

# A small grid gives ties, tenths give near-ties, and the rest is the whole range of floats.
GRID = st.integers(-3, 3).map(float)
TENTHS = st.integers(-12, 12).map(lambda k: k / 10)
ANY_FLOAT = st.floats(allow_nan=False, allow_infinity=False)
FLOAT_FAMILIES = st.sampled_from([GRID, GRID, TENTHS, ANY_FLOAT, GRID | ANY_FLOAT])


def rounded(exact):
    """The nearest float, by Python's own correctly rounded division."""
    try:
        return float(exact)
    except OverflowError:
        return math.inf if exact > 0 else -math.inf


def exact(numbers):
    return tuple(Fraction(x) if math.isfinite(x) else x for x in numbers)


def columns(count):
    return lambda rows: [[row[k] for row in rows] for k in range(count)]


def history(data, structure, elements, as_arguments):
    """Update a structure at random. Yields it and {id: element}, oldest first, after each step."""
    model = {}
    next_id = 0
    steps = ["insert"] * 3 + ["extend"] * 3 + ["remove", "remove many", "replace", "copy", "pickle"]
    for step in data.draw(st.lists(st.sampled_from(steps), min_size=1, max_size=8)):
        if step == "insert":
            model[next_id] = data.draw(elements)
            assert structure.insert(*model[next_id]) == next_id
            next_id += 1
        elif step == "extend":
            rows = data.draw(st.lists(elements, max_size=5))
            ids = structure.extend(*as_arguments(rows)).tolist()
            assert ids == list(range(next_id, next_id + len(rows)))
            model.update(zip(ids, rows, strict=True))
            next_id += len(rows)
        elif step == "copy":
            structure = copy.copy(structure)
        elif step == "pickle":
            structure = pickle.loads(pickle.dumps(structure))
        elif model and step == "remove many":
            ids = data.draw(st.lists(st.sampled_from(list(model)), unique=True))
            structure.remove(ids)
            model = {id: row for id, row in model.items() if id not in ids}
        elif model:
            id = data.draw(st.sampled_from(list(model)))
            del model[id]
            if step == "remove":
                structure.remove(id)
            else:
                model[id] = data.draw(elements)
                structure.replace(id, *model[id])
        assert list(structure) == sorted(model)
        assert len(structure) == len(model)
        yield structure, model


def bowl(a, b, x):
    return (x - a) ** 2 + b


@dataclass
class Case:
    """One class, with a k-th element that is visible among all of them."""

    name: str
    new: Callable
    element: Callable
    as_arguments: Callable

    def filled(self, count):
        structure = self.new()
        structure.extend(*self.as_arguments([self.element(k) for k in range(count)]))
        return structure

    def __str__(self):
        return self.name


def _tangent(k):
    return -2 * k, k * k


CASES = [
    Case("float lines", de.LineEnvelope, _tangent, columns(2)),
    Case("integer lines", partial(de.LineEnvelope, dtype=int), _tangent, columns(2)),
    Case(
        "polylines",
        partial(de.PolylineEnvelope, upper=True),
        lambda k: ([k, k + 1, k - 1], [0, 1, 1 + k % 3]),
        lambda rows: [rows],
    ),
    Case("parabolas", de.ParabolaEnvelope, lambda k: (1, *_tangent(k), -math.inf, 1e6), columns(5)),
    Case(
        "functions",
        partial(de.FunctionEnvelope, -5, 10**5),
        lambda k: (partial(bowl, k, 0),),
        lambda rows: [[f for (f,) in rows]],
    ),
    Case("hull", de.ConvexHull, lambda k: (k, k * k), lambda rows: [rows]),
    Case(
        "integer hull", partial(de.ConvexHull, dtype=int), lambda k: (k, k * k), lambda rows: [rows]
    ),
    Case(
        "half-planes",
        de.HalfplaneIntersection,
        lambda k: (2 * k, -1, k * k),
        lambda rows: [[row[:2] for row in rows], [row[2] for row in rows]],
    ),
]


def answers(structure):
    """The ids and the boundary, as plain lists."""
    if isinstance(structure, de.ConvexHull | de.HalfplaneIntersection):
        return list(structure), structure.vertices.tolist()
    return list(structure), np.column_stack(structure.edges()).tolist()


def run_python(program):
    """What a program prints in an interpreter of its own, which must end cleanly."""
    done = subprocess.run(
        [sys.executable, "-c", textwrap.dedent(program)],
        capture_output=True,
        text=True,
        timeout=300,
    )
    assert (done.returncode, done.stderr) == (0, "")
    return done.stdout
