# SPDX-License-Identifier: GPL-3.0-or-later
"""Memory is returned, and running out of it is an ordinary error."""

import ctypes
import platform

import pytest

from support import CASES, answers, run_python

pytestmark = pytest.mark.skipif(platform.libc_ver()[0] != "glibc", reason="asks Linux and glibc")


def test_memory_stays_flat_in_a_sliding_window():
    program = """
        import random
        import dynamic_envelope as de
        def pages():
            with open("/proc/self/statm") as file:
                return int(file.read().split()[1])
        random.seed(8)
        hull = de.ConvexHull([(0.5, 0.5)] * 1001)
        for oldest in range(1, 400_000):
            hull.insert(random.random(), random.random())
            hull.remove(oldest)  # the first point stays
            if oldest % 100 == 0:
                hull.vertices, hull.area
            if oldest == 20_000:
                before = pages()
        print(pages() - before)
    """
    assert int(run_python(program)) < 64  # less than a byte a step


def bytes_in_use():
    class Counts(ctypes.Structure):
        _fields_ = [("values", ctypes.c_size_t * 10)]

    mallinfo2 = getattr(ctypes.CDLL(None), "mallinfo2", None) or pytest.skip("needs glibc 2.33")
    mallinfo2.restype = Counts
    values = mallinfo2().values
    return values[4] + values[7]  # in blocks of their own, and in the heap


@pytest.mark.parametrize("case", CASES, ids=str)
@pytest.mark.parametrize("left", [0, 3])
def test_removals_return_the_memory(case, left):
    def shrunk(count):
        structure = case.filled(count)
        structure._visible()  # makes the index of ids
        structure.remove(range(left, count // 2))
        for id in range(count // 2, count):
            structure.remove(id)
        assert answers(structure) == answers(case.filled(left))
        return structure

    shrunk(100)
    before = bytes_in_use()
    structure = shrunk(20_000)
    assert bytes_in_use() - before < 100_000  # malloc's own caches count as in use
    assert len(structure) == left


@pytest.mark.parametrize("points", [1000, 40_000], ids=["short", "in a thread"])
def test_running_out_of_memory_raises(points):
    program = f"""
        import os, resource, warnings
        import numpy as np
        import dynamic_envelope as de
        warnings.simplefilter("ignore")
        xs, ys = np.arange({points}.0), np.random.default_rng(1).normal(size={points})
        def fill(room):
            e = de.PolylineEnvelope()
            with open("/proc/self/statm") as file:
                size = int(file.read().split()[0]) * resource.getpagesize()
            limits = resource.getrlimit(resource.RLIMIT_AS)
            resource.setrlimit(resource.RLIMIT_AS, (size + room, limits[1]))
            count = 0
            try:
                while True:
                    e.insert(xs, ys)
                    count += 1
            except MemoryError:
                resource.setrlimit(resource.RLIMIT_AS, limits)
            return len(e) == count and e.insert([1], [-9]) >= count and e(1) == -9
        statuses = set()
        for step in range(0, 30, 3):
            if os.fork() == 0:
                os._exit(0 if fill(step * {points} * 12) else 1)
            statuses.add(os.wait()[1])
        print(statuses)
    """
    assert run_python(program) == "{0}\n"


@pytest.mark.parametrize("start", ["fill()", "threading.Thread(target=fill).start()"])
def test_the_first_exception_of_a_thread_comes_when_no_byte_is_left(start):
    program = f"""
        import ctypes, resource, threading
        import dynamic_envelope as de
        malloc = ctypes.CDLL(None).malloc
        malloc.argtypes, malloc.restype = [ctypes.c_size_t], ctypes.c_void_p
        def fill():
            e, xs = de.PolylineEnvelope(), [0.0, 1.0]
            limits = resource.getrlimit(resource.RLIMIT_AS)
            sizes = [2**20, 2**14, *range(1040, 0, -8)]
            resource.setrlimit(resource.RLIMIT_AS, (0, limits[1]))
            for size in sizes:
                while malloc(size):
                    pass
            try:
                e.insert(xs, xs)
            except MemoryError:
                resource.setrlimit(resource.RLIMIT_AS, limits)
                print(len(e), e.insert(xs, xs), e(0.5))
        {start}
    """
    assert run_python(program) == "0 0 0.5\n"
