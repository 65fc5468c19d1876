// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef DYNAMIC_ENVELOPE_2_TEST_SUPPORT_HEAP_H
#define DYNAMIC_ENVELOPE_2_TEST_SUPPORT_HEAP_H

// A program that links heap.cpp has its calls of operator new and new[] counted, and can make one
// of them fail.

#include <cstddef>

namespace test {

struct Heap
{
  long allocations = 0;
  long fails_at = 0;
  std::size_t bytes = 0; // in use
};

extern Heap heap;

} // namespace test

#endif // DYNAMIC_ENVELOPE_2_TEST_SUPPORT_HEAP_H
