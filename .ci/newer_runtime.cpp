// SPDX-License-Identifier: GPL-3.0-or-later

// Debian 13's Catch2 library refers to three symbols that Debian 12's C and C++ libraries lack.

#include <cstdlib>
#include <exception>
#include <ios>

#if _GLIBCXX_RELEASE < 13
extern "C" unsigned long long __isoc23_strtoull(const char* text, char** end, int base)
{
  return std::strtoull(text, end, base);
}

extern "C" void __cxa_call_terminate(void* /*exception*/) { std::terminate(); }

namespace std {
void ios_base_library_init() {}
} // namespace std

// Catch2 counts on the streams being ready before its own static objects are made.
__attribute__((init_priority(101))) static const std::ios_base::Init streams;
#endif
