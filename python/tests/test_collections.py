# SPDX-License-Identifier: GPL-3.0-or-later
"""Ids, iteration, copies, pickles and pictures, on every class."""

import copy
import pickle
import random
import xml.dom.minidom
from fractions import Fraction
from functools import partial
from pathlib import Path

import numpy as np
import pandas as pd
import pytest

import dynamic_envelope as de
from support import CASES, answers

each_class = pytest.mark.parametrize("case", CASES, ids=str)
each_way_to_copy = pytest.mark.parametrize(
    "duplicate",
    [
        lambda s: s.copy(),
        copy.copy,
        copy.deepcopy,
        *(lambda s, p=p: pickle.loads(pickle.dumps(s, p)) for p in (0, 1, 2, 5)),
    ],
)


@each_class
def test_an_unknown_id_changes_nothing(case):
    structure = case.filled(4)
    structure.remove(np.int32(2))
    before = answers(structure)
    for id in (2, 4, -1, 64, 2**63, -(10**30), np.uint64(2**64 - 1)):
        assert id not in structure
        for call in (
            structure.remove,
            structure.__getitem__,
            lambda id: structure.remove([0, id]),
            lambda id: structure.replace(id, *case.element(9)),
        ):
            with pytest.raises(KeyError):
                call(id)
    with pytest.raises(KeyError):
        structure.remove([1, 0, 1])
    for ids in (1.0, [0.0], None, "0", True, [True, False], np.array([False, True])):
        assert ids not in structure
        with pytest.raises(TypeError):
            structure.remove(ids)
    assert answers(structure) == before


class One:
    def __index__(self):
        return 1


@each_class
@pytest.mark.parametrize(
    "id", [np.array(1), np.ma.array(1), np.uint8(1), One()], ids=lambda value: type(value).__name__
)
def test_every_call_takes_the_same_ids(case, id):
    structure, judge = case.filled(3), case.filled(3)
    structure.replace(id, *case.element(7))
    judge.replace(1, *case.element(7))
    assert (id in structure, answers(structure)) == (True, answers(judge))
    assert repr(structure[id]) == repr(structure[1])
    structure.remove(id)
    assert (id in structure, list(structure)) == (False, [0, 2])


@each_class
def test_several_elements_at_once(case):
    structure = case.filled(4)
    structure.remove(2)
    rows = structure[[3, 0, 3]]
    if case.name == "functions":
        assert rows == [structure[3], structure[0], structure[3]]
    else:
        assert np.array_equal(rows, [structure[3], structure[0], structure[3]])
    if isinstance(rows, np.ndarray):
        assert rows.dtype == getattr(structure, "dtype", float)
        assert structure[np.zeros((5, 1), int)].shape == (5, 1, rows.shape[1])
        assert structure[[]].shape == (0, rows.shape[1])
    for ids, error in (([0, 2], KeyError), (np.array([-1]), KeyError), ([True, False], TypeError)):
        with pytest.raises(error):
            structure[ids]


@each_class
def test_ids_are_never_used_again(case):
    structure = case.filled(9)
    for ids in ([], np.array([]), range(2), {2}, pd.Series([3]), np.array([[4], [5]], np.uint8)):
        structure.remove(ids)
    assert list(structure) == [6, 7, 8]
    structure.remove(structure)
    assert structure.insert(*case.element(0)) == 9
    structure.clear()
    assert not structure
    assert structure.copy().insert(*case.element(0)) == structure.insert(*case.element(0)) == 10


def test_many_ids_that_leave_in_any_order():
    generator = random.Random(5)
    e = de.LineEnvelope(dtype=int)
    alive = []
    for k in range(20_000):
        alive.append(e.insert(-2 * k, k * k))
        while alive and generator.random() < (0.3 if k % 5000 < 2500 else 0.58):
            e.remove(alive.pop(generator.randrange(len(alive))))
        if k % 500 == 0:
            assert list(e) == e.locate(alive).tolist() == alive
            assert [e[id][0] for id in alive] == [-2 * id for id in alive]
            assert [id for id in range(k + 2) if id in e] == alive


@each_class
def test_a_change_during_iteration(case):
    structure = case.filled(5)
    for id in structure:
        structure.replace(id, *case.element(id + 10))
    for change in (
        lambda: structure.remove(3),
        lambda: structure.insert(*case.element(7)),
        lambda: (structure.remove(1), structure.insert(*case.element(8))),
        structure.clear,
    ):
        ids = iter(structure)
        assert next(ids) == 0
        change()
        with pytest.raises(RuntimeError, match="changed during iteration"):
            next(ids)


@each_class
@each_way_to_copy
def test_copies_are_equal_and_independent(case, duplicate):
    structure = case.filled(6)
    structure.remove([1, 5])
    structure.replace(0, *case.element(3))
    before = answers(structure)
    twin = duplicate(structure)
    assert (repr(twin), answers(twin)) == (repr(structure), before)
    twin.remove(3)
    assert twin.insert(*case.element(9)) == 6
    assert answers(structure) == before != answers(twin)


class Slotted(de.ConvexHull):
    __slots__ = ("__secret", "colour", "unset")

    def __init__(self):
        super().__init__([(1, 2)])
        self.colour, self.__secret = "red", 7

    def secret(self):
        return self.__secret


class Named(Slotted):
    def __init__(self, name):
        super().__init__()
        self.name = name


@each_way_to_copy
def test_a_subclass_keeps_its_attributes(duplicate):
    for twin in (duplicate(Slotted()), duplicate(Named("a"))):
        assert (twin.colour, twin.secret(), hasattr(twin, "unset")) == ("red", 7, False)
    assert (type(twin), twin.name, twin[0]) == (Named, "a", (1, 2))


def test_the_stored_pickle_of_format_1():
    lines, integers, polylines, parabolas, functions, hull, region = pickle.loads(
        (Path(__file__).parent / "format_1.pickle").read_bytes()
    )
    assert {id: lines[id] for id in lines} == {0: (0.5, -1), 2: (0.5, -1), 3: (-1, 0.1)}
    assert (lines.upper, lines.locate(9), lines.insert(0, 0)) == (True, 2, 5)
    assert (integers[0], integers(1)) == ((-(2**63), 2**53 + 1), 2**53 + 1 - 2**63)
    assert ([a.tolist() for a in polylines[1]], polylines(2)) == ([[0, 3, 1], [0, 3, 5]], 4)
    assert (parabolas[0], parabolas(2)) == ((1, 2, 3, 0, np.inf), 11)
    assert (functions.first, functions.last, functions([-3, 3]).tolist()) == (-5, 5, [-1, 1])
    assert (hull.vertices.tolist(), hull.area) == ([0, 2, 3], 6)
    assert (region[1], region.maximize((1, 0)).value) == ((0, 0, np.inf), 2)


@each_class
def test_a_pickle_holds_only_the_elements(case):
    structure = case.filled(300)
    structure.remove(range(1, 300))
    assert len(pickle.dumps(structure)) == len(pickle.dumps(case.filled(1))) + 1


@pytest.mark.parametrize(
    "damage",
    [
        {"format": 2},
        {"next_id": 1},
        {"next_id": 2**63 - 1},
        {"ids": bytes(16)},
        {"ids": bytes(8)},
        {"elements": bytes(8)},
        {"elements": b"\xff" * 32},
    ],
)
def test_a_damaged_or_newer_pickle_is_refused(damage):
    state = de.ConvexHull([(0, 0), (1, 1)]).__getstate__() | damage
    with pytest.raises(ValueError, match="format|stored|shape|row 0"):
        de.ConvexHull().__setstate__(state)


@each_class
@pytest.mark.parametrize("count", [0, 1, 5])
def test_pictures(case, count):
    picture = xml.dom.minidom.parseString(case.filled(count)._repr_svg_())
    assert picture.documentElement.tagName == "svg"
    shapes = [node for node in picture.getElementsByTagName("*") if node.hasAttribute("class")]
    assert sum(s.getAttribute("class") in ("curve", "point") for s in shapes) >= min(count, 1)


def test_pictures_stay_small():
    hull = de.ConvexHull(np.random.default_rng(6).normal(size=(20_000, 2)))
    assert hull._repr_svg_().count("class='point'") == len(hull.vertices)
    assert de.ConvexHull([(k, k * k) for k in range(3000)])._repr_svg_() is None
    assert "No point satisfies row 0" in de.HalfplaneIntersection([(0, 0)], [-1])._repr_svg_()
    e = de.FunctionEnvelope(0, 9, upper=True)
    e.insert(partial(Fraction, denominator=3))
    assert "class='edge'" in e._repr_svg_()


def test_pictures_of_long_tables_stay_small():
    generator = np.random.default_rng(2)
    for sizes in ([16_000, 16_000], [500_000]):
        e = de.PolylineEnvelope([(np.arange(n), generator.normal(size=n)) for n in sizes])
        picture = e._repr_svg_()
        assert 10_000 < len(picture.encode()) < 10**6
        assert xml.dom.minidom.parseString(picture).documentElement.tagName == "svg"


@pytest.mark.parametrize(
    "huge", [10**400, -(10**400), Fraction(10**400, 3)], ids=lambda value: type(value).__name__
)
def test_a_picture_leaves_out_values_beyond_the_floats(huge):
    e = de.FunctionEnvelope(0, 9, upper=huge < 0)
    e.extend([lambda x: huge, lambda x: x])
    assert "class='edge'" in e._repr_svg_()
