// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef DYNAMIC_ENVELOPE_2_TEST_SUPPORT_CATCH_H
#define DYNAMIC_ENVELOPE_2_TEST_SUPPORT_CATCH_H

// Catch2 2 or 3, whichever CMake found.
#if DYNAMIC_ENVELOPE_2_CATCH_MAJOR >= 3
#include <catch2/catch_template_test_macros.hpp>
#include <catch2/catch_test_macros.hpp>
#include <catch2/generators/catch_generators.hpp>
#include <catch2/matchers/catch_matchers_string.hpp>
#else
#include <catch2/catch.hpp>
#endif

#endif // DYNAMIC_ENVELOPE_2_TEST_SUPPORT_CATCH_H
