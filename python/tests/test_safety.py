# SPDX-License-Identifier: GPL-3.0-or-later
"""Callables that misbehave, finalizers, threads and signals."""

import gc
import math
import os
import pickle
import signal
import sys
import threading
import time
import weakref
from concurrent.futures import ThreadPoolExecutor
from contextlib import contextmanager
from functools import partial

import numpy as np
import pytest

import dynamic_envelope as de
from support import CASES, answers, bowl, run_python


class Fuse:
    """Makes functions that, between them, do something on the n-th call."""

    def __init__(self):
        self.left = math.inf
        self.action = None

    def function(self, a):
        def f(x):
            self.left -= 1
            if self.left == 0:
                self.action()
            return bowl(a, a % 3, x)

        return f

    def envelope(self):
        e = de.FunctionEnvelope(0, 40)
        e.extend(self.function(a) for a in range(0, 40, 4))
        return e


CALLS = {
    "insert": lambda e, new: e.insert(new(13)),
    "extend": lambda e, new: e.extend([new(13), new(2), new(30)]),
    "replace": lambda e, new: e.replace(3, new(21)),
    "remove": lambda e, new: e.remove(4),
    "remove many": lambda e, new: e.remove([4, 1, 7]),
    "values": lambda e, new: e([1, 2, 3]),
    "best": lambda e, new: e.best(9, 3),
    "edges": lambda e, new: e.edges(),
}


@pytest.mark.parametrize("call", CALLS)
def test_a_callable_that_raises_at_any_moment(call):
    fuse = Fuse()
    fuse.action = lambda: 1 / 0
    before = answers(fuse.envelope())
    for moment in range(1, 10_000):
        e = fuse.envelope()
        fuse.left = moment
        try:
            CALLS[call](e, fuse.function)
        except ZeroDivisionError:
            assert answers(e) == before
            assert e.insert(fuse.function(5)) == 10
        else:
            break
    assert 1 < moment < 9_999


@pytest.mark.parametrize("outer", CALLS)
@pytest.mark.parametrize("inner", [*CALLS, "clear", "copy"])
def test_a_callable_that_uses_its_envelope(outer, inner):
    fuse = Fuse()
    e = fuse.envelope()
    before = answers(e)

    def action():
        assert (len(e), 3 in e, callable(e[3]), list(e)) == (10, True, True, before[0])
        CALLS[inner](e, fuse.function) if inner in CALLS else getattr(e, inner)()

    fuse.action, fuse.left = action, 2
    with pytest.raises(RuntimeError, match="in the middle of a call"):
        CALLS[outer](e, fuse.function)
    assert answers(e) == before


def test_broken_callables_can_be_removed():
    tables = [{x: bowl(a, 0, x) for x in range(10)} for a in range(10)]
    e = de.FunctionEnvelope(0, 9)
    e.extend(table.__getitem__ for table in tables)
    for table in tables[1:]:
        table.clear()
    e = e.copy()
    e.remove(range(1, 10))
    assert e(9) == 81


class Member:
    def __init__(self, envelope):
        self.envelope = envelope

    def __call__(self, x):
        return x


def test_a_callable_that_refers_to_its_envelope_is_collected():
    e = de.FunctionEnvelope(0, 9)
    e.insert(Member(e))
    e.insert(lambda x, e=e: len(e) * 0)
    gc.collect()
    assert e(3) == 0
    e.remove(1)
    twin = pickle.loads(pickle.dumps(e))
    assert (twin[0].envelope is twin, twin(3)) == (True, 3)
    references = [weakref.ref(kept) for kept in (e, e[0], twin, twin[0])]
    del e, twin
    gc.collect()
    assert [reference() for reference in references] == [None] * 4


@pytest.mark.parametrize(
    "call",
    [
        lambda e: e.remove(0),
        lambda e: e.remove([0]),
        lambda e: e.replace(0, abs),
        lambda e: e.clear(),
    ],
)
def test_a_finalizer_may_use_the_envelope(call):
    e = de.FunctionEnvelope(0, 9)
    weakref.finalize(e[e.insert(Member(None))], e.insert, lambda x: -7)
    call(e)
    assert (1 in e, e(0)) == (True, -7)


class Owner:
    """Garbage that only the collector finds."""

    def __init__(self):
        self.cycle = self


@pytest.mark.parametrize(
    ("case", "call"),
    [
        (CASES[5], lambda hull: [hull.nearest((-1, -1)) for _ in range(20)]),
        (CASES[2], lambda e: [e.polylines() for _ in range(3)]),
        (CASES[4], lambda e: e.remove(e.insert(lambda x: len([[] for _ in range(30)]) * x))),
    ],
    ids=["nearest", "polylines", "callable"],
)
def test_no_removal_by_a_finalizer_is_lost(case, call):
    structure = case.filled(3)
    threshold = gc.get_threshold()
    gc.freeze()  # keeps the collections short
    try:
        for delay in range(40):  # the collector starts after so many more allocations
            id = structure.insert(*case.element(3))
            gc.collect()
            weakref.finalize(Owner(), structure.remove, id if delay % 2 else [id])
            gc.set_threshold(gc.get_count()[0] + delay)
            call(structure)
            gc.set_threshold(*threshold)
        gc.collect()
    finally:
        gc.set_threshold(*threshold)
        gc.unfreeze()
    assert answers(structure) == answers(case.filled(3))


@pytest.mark.parametrize("is_enabled", [True, False])
def test_the_collector_is_left_as_the_user_set_it(is_enabled):
    seen = set()
    e = de.FunctionEnvelope(0, 9)
    (gc.enable if is_enabled else gc.disable)()
    try:
        e.extend([abs, lambda x: seen.add(gc.isenabled()) or 3])
        with pytest.raises(KeyError):
            e.remove(9)
        seen.add(gc.isenabled())
    finally:
        gc.enable()
    assert seen == {is_enabled}


def test_an_object_that_was_not_initialized():
    with pytest.raises(AttributeError):
        de.ConvexHull.__new__(de.ConvexHull).insert(0, 0)


@pytest.fixture
def frequent_switches():
    interval = sys.getswitchinterval()
    sys.setswitchinterval(1e-5)
    yield
    sys.setswitchinterval(interval)


@pytest.mark.parametrize("case", CASES, ids=str)
@pytest.mark.usefixtures("frequent_switches")
def test_threads_on_one_object(case):
    structure = case.new()

    def work(first):
        kept = {}
        for k in range(first, 200, 4):
            structure.remove(structure.insert(*case.element(k + 200)))
            kept[structure.insert(*case.element(k))] = k
            structure.copy()
        return kept

    with ThreadPoolExecutor(4) as pool:
        kept = {id: k for part in pool.map(work, range(4)) for id, k in part.items()}
    assert sorted(kept.values()) == list(range(200))
    assert list(structure) == sorted(kept)
    assert answers(structure) == answers(structure.copy())


def test_a_thread_sees_all_of_a_long_call_or_nothing():
    e = de.LineEnvelope([0], [1])
    xs = np.arange(200_000.0)
    seen = {e(1)}
    with ThreadPoolExecutor(1) as pool:
        done = pool.submit(e.extend, -2 * xs, xs * xs)
        while not done.done():
            seen.add(e(1000))
    assert seen | {e(1000)} == {1, -1e6}


def test_other_threads_run_during_a_long_query():
    # Notebooks and timers send their interrupt from another thread.
    hull = de.ConvexHull([(k, k * k) for k in range(1000)])
    points = np.full((1_000_000, 2), 500.0)
    with ThreadPoolExecutor(1) as pool:
        done = pool.submit(lambda: (time.process_time(), hull.nearest(points), time.process_time()))
        moments = []
        while not done.done():
            time.sleep(0.001)
            moments.append(time.process_time())
    start, _, stop = done.result()
    assert any(0.5 < (moment - start) / (stop - start) < 0.9 for moment in moments)


@pytest.mark.skipif(not hasattr(os, "fork"), reason="needs fork")
@pytest.mark.parametrize("call", ["e(3)", "e.insert(f)", "e.replace(1, f)", "long"])
def test_a_child_forked_during_the_calls_of_other_threads(call):
    program = f"""
        import os, signal, threading, time, warnings
        import numpy as np
        import dynamic_envelope as de
        warnings.simplefilter("ignore")
        entered, released = threading.Event(), threading.Event()
        def f(x):
            if threading.current_thread().name == "held":
                entered.set()
                released.wait()
            return x
        if {call!r} == "long":
            e, xs = de.LineEnvelope([1, 0, 1], [0, 5, 9]), np.zeros(10**6)
            def work():
                while not released.is_set():
                    entered.set()
                    e.locate(xs)
        else:
            e = de.FunctionEnvelope(0, 9)
            e.extend([f, lambda x: 5 + 0 * f(x), lambda x: 9 + f(x)])
            work = lambda: {call}
        threads = [threading.Thread(target=work, name="held"), threading.Thread(target=e.edges)]
        threads[0].start()
        assert entered.wait(60)
        threads[1].start()
        time.sleep(0.05)
        if os.fork() == 0:
            signal.alarm(60)
            print(list(e), e([3, 7]).tolist() == [3, 5], e.remove(1), e(7) == 7, flush=True)
            os._exit(0)
        released.set()
        os.wait()
    """
    assert run_python(program) == "[0, 1, 2] True None True\n"


def test_daemon_threads_at_exit():
    program = """
        import threading, time
        import dynamic_envelope as de
        e = de.FunctionEnvelope(0, 99)
        def work():
            while True:
                e.remove(e.insert(lambda x: time.sleep(1e-4) or x))
        for _ in range(3):
            threading.Thread(target=work, daemon=True).start()
        class Slow:
            def __del__(self, sleep=time.sleep):
                sleep(0.1)
        import sys
        sys.slow = Slow()
        time.sleep(0.05)
        print("end")
    """
    assert run_python(program) == "end\n"


@contextmanager
def ctrl_c(after, is_busy=True):
    """Expects the handler of Ctrl-C to stop the block. Processor time ignores a machine's load."""
    timer = signal.ITIMER_PROF if is_busy else signal.ITIMER_REAL
    number = signal.SIGPROF if is_busy else signal.SIGALRM
    handler = signal.signal(number, signal.default_int_handler)
    try:
        with pytest.raises(KeyboardInterrupt):  # noqa: PT012
            signal.setitimer(timer, after)
            yield
    finally:
        signal.setitimer(timer, 0)
        signal.signal(number, handler)


def seconds(call):
    start = time.process_time()
    call()
    return time.process_time() - start


needs_timer = pytest.mark.skipif(not hasattr(signal, "setitimer"), reason="needs setitimer")


@needs_timer
@pytest.mark.parametrize("name", ["extend", "remove", "contains", "perimeter"])
def test_ctrl_c_stops_a_long_call_on_a_hull(name):
    angles = np.random.default_rng(7).uniform(0, 2 * np.pi, 600_000)
    points = np.column_stack([np.cos(angles), np.sin(angles)])
    count = 3 if name == "extend" else len(points)
    call = {
        "extend": lambda hull: hull.extend(points),
        "remove": lambda hull: hull.remove(np.arange(count - 3)),
        "contains": lambda hull: hull.contains(points),
        "perimeter": lambda hull: hull.perimeter,
    }[name]
    whole = seconds(partial(call, de.ConvexHull(points[:count])))
    hull = de.ConvexHull(points[:count])
    start = time.process_time()
    with ctrl_c(after=whole / 8):
        call(hull)
    assert time.process_time() - start < whole * 0.75
    assert len(hull) == count
    assert hull.area == de.ConvexHull(points[:count]).area
    assert hull.insert(0, 0) == count


@needs_timer
def test_ctrl_c_stops_built_in_callables():
    e = de.FunctionEnvelope(0, 10**5)
    slow = partial(pow, 3, mod=10**20_000 + 1)
    with ctrl_c(after=0.05):
        e.extend([slow] * 10**6)
    assert (len(e), e.insert(abs)) == (0, 0)


@needs_timer
def test_ctrl_c_stops_the_wait_for_another_thread():
    e = de.FunctionEnvelope(0, 9)
    entered, released = threading.Event(), threading.Event()
    with ThreadPoolExecutor(1) as pool:
        pool.submit(e.insert, lambda x: (entered.set(), released.wait(60), x)[2])
        entered.wait()
        with ctrl_c(after=0.02, is_busy=False):
            e(0)
        released.set()
    assert e(4) == 4


@needs_timer
def test_a_signal_handler_does_not_queue_behind_its_own_thread():
    e = de.FunctionEnvelope(0, 9)
    entered, released = threading.Event(), threading.Event()
    handler = signal.signal(signal.SIGALRM, lambda *_: e(1))
    with ThreadPoolExecutor(1) as pool:
        pool.submit(e.insert, lambda x: (entered.set(), released.wait(60), x)[2])
        entered.wait()
        signal.setitimer(signal.ITIMER_REAL, 0.2)
        with pytest.raises(RuntimeError, match="in the middle of a call"):
            e(0)
        released.set()
    signal.signal(signal.SIGALRM, handler)
    assert e(4) == 4
