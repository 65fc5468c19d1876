// SPDX-License-Identifier: GPL-3.0-or-later

// Makes sure of what the filters need from the compiler and the processor: NaN, infinity,
// operations in the order written, and gradual underflow. Where one of them is missing, the build
// or the call stops with a message. It also checks that the numbers a user gives are finite, and
// finds what may differ between programs: the rounding mode, and the fused multiply-add.

#ifndef CGAL_DYNAMIC_ENVELOPE_2_INTERNAL_NUMBERS_FLOATING_POINT_H
#define CGAL_DYNAMIC_ENVELOPE_2_INTERNAL_NUMBERS_FLOATING_POINT_H

#include <CGAL/Dynamic_envelope_2/internal/basics.h>

#include <boost/config.hpp>

#include <cmath>
#include <cstdint>
#include <cstdlib>
#include <cstring>
#include <limits>
#include <stdexcept>
#include <type_traits>

#if defined(__FAST_MATH__)
#error "Dynamic_envelope_2 relies on IEEE 754 arithmetic: compile without -ffast-math and -Ofast"
#elif defined(__FINITE_MATH_ONLY__) && __FINITE_MATH_ONLY__
#error                                                                                             \
    "Dynamic_envelope_2 relies on NaN and infinity: compile without -ffinite-math-only and -Ofast"
#elif defined(__ASSOCIATIVE_MATH__)
#error                                                                                             \
    "Dynamic_envelope_2 needs exact error bounds: compile without -fassociative-math and -funsafe-math-optimizations"
#elif defined(_M_FP_FAST)
#error "Dynamic_envelope_2 relies on IEEE 754 arithmetic: compile without /fp:fast"
#endif

// CGAL_DYNAMIC_ENVELOPE_2_PORTABLE builds, for tests, what a compiler without GNU's extensions gets.
#if defined(__GNUC__) && !defined(CGAL_DYNAMIC_ENVELOPE_2_PORTABLE)
#define CGAL_DYNAMIC_ENVELOPE_2_HAS_BUILTINS 1
#else
#define CGAL_DYNAMIC_ENVELOPE_2_HAS_BUILTINS 0
#endif

namespace CGAL::internal::envelope {

#if defined(__clang__) && __clang_major__ >= 14
// clang has no macro for these flags. A call that its optimiser cannot remove stops the build.
[[gnu::error("Dynamic_envelope_2 relies on NaN: compile without -fno-honor-nans")]] void
nan_is_assumed_away() noexcept;
[[gnu::error("Dynamic_envelope_2 relies on infinity: compile without -fno-honor-infinities")]] void
infinity_is_assumed_away() noexcept;
[[gnu::error("Dynamic_envelope_2 needs exact error bounds: compile without -fassociative-math and "
             "-funsafe-math-optimizations")]] void
sums_are_reordered() noexcept;
#endif

// Each structure calls this when it is made.
inline void require_ieee_arithmetic()
{
  const volatile double unseen = std::numeric_limits<double>::quiet_NaN();
  const double x = unseen;
#if defined(__clang__) && __clang_major__ >= 14
  if (__builtin_constant_p(__builtin_isnan(x)))
    nan_is_assumed_away();
  else if (__builtin_constant_p(__builtin_isinf(x)))
    infinity_is_assumed_away();
  else if (__builtin_constant_p(__builtin_isnan((x + 1) - x)))
    sums_are_reordered();
#endif
  // With -frounding-math, clang shows these flags only in the code that it emits.
  const volatile double one = 1;
  if (!std::isinf(one * std::numeric_limits<double>::infinity()))
    throw std::logic_error(
        "Dynamic_envelope_2 relies on infinity: compile without -fno-honor-infinities");
  if (x < 1 || x > 1 || x == 1)
    throw std::logic_error("Dynamic_envelope_2 relies on NaN: compile without -fno-honor-nans");
}

inline std::uint64_t bits_of(double x)
{
  std::uint64_t bits = 0;
  std::memcpy(&bits, &x, sizeof bits);
  return bits;
}

inline double double_of(std::uint64_t bits)
{
  double x = 0;
  std::memcpy(&x, &bits, sizeof x);
  return x;
}

// The greatest power of two in a positive normal number.
inline double leading_power(double x) { return double_of(bits_of(x) >> 52 << 52); }

// Whether the processor's own rounding is the one wanted here. A program may have chosen another.
inline bool is_rounding_to_nearest()
{
  const volatile double tiny = 0x1p-60;
  const double step = tiny;
  return 1 + step == 1 - step;
}

// x y + z is rounded once by the processor's instruction, if has_fma(). std::fma is not used, because
// it may be software, and that of MinGW rounds wrongly.
#if CGAL_DYNAMIC_ENVELOPE_2_HAS_BUILTINS && (defined(__FMA__) || defined(__ARM_FEATURE_FMA))
inline constexpr bool is_built_for_fma = true;
inline bool has_fma() { return true; }
inline double fma_instruction(double x, double y, double z) { return __builtin_fma(x, y, z); }
#elif CGAL_DYNAMIC_ENVELOPE_2_HAS_BUILTINS && defined(__x86_64__)
inline constexpr bool is_built_for_fma = false;
inline bool has_fma() { return __builtin_cpu_supports("fma"); }
[[gnu::target("fma")]] inline double fma_instruction(double x, double y, double z)
{
  return __builtin_fma(x, y, z);
}
#else
inline constexpr bool is_built_for_fma = false;
inline bool has_fma() { return false; }
inline double fma_instruction(double /*x*/, double /*y*/, double /*z*/) { std::abort(); }
#endif

// Linking with -ffast-math sets this mode for the whole process, as loading such a library does.
inline bool flushes_subnormals()
{
  volatile double tiny = (std::numeric_limits<double>::min)();
  tiny = tiny / 2;
  return !(tiny * 2 > 0);
}

BOOST_NOINLINE inline void check_unusual(double x)
{
  if (!std::isfinite(x))
    refuse(Cause::NOT_FINITE);
  if (flushes_subnormals())
    refuse(Cause::FLUSHED_NUMBER);
}

// Throws unless the number is finite, and large enough for the processor's mode: from 2^-200 on, no
// product of four differences is subnormal.
template <class NT>
BOOST_FORCEINLINE const NT& finite(const NT& x)
{
  if constexpr (std::is_same_v<NT, double>) {
    constexpr std::uint64_t least = std::uint64_t{1023 - 200} << 53;
    constexpr std::uint64_t infinite = std::uint64_t{2047} << 53;
    const std::uint64_t size = bits_of(x) << 1;
    if (BOOST_UNLIKELY(size - least >= infinite - least && size != 0))
      check_unusual(x);
  } else if constexpr (std::is_floating_point_v<NT>) {
    if (!std::isfinite(x))
      refuse(Cause::NOT_FINITE);
    if constexpr (std::is_same_v<NT, float>) {
      std::uint32_t bits = 0;
      std::memcpy(&bits, &x, sizeof bits);
      if ((bits << 1) != 0 && (bits << 1) < (1U << 24))
        check_unusual(0);
    }
  }
  return x;
}

template <class Point>
using Floating_coordinates =
    std::enable_if_t<std::is_floating_point_v<std::decay_t<decltype(std::declval<Point>().y())>>>;

// The same for both coordinates. Exact number types have no such values.
template <class Point>
const Point& finite_point(const Point& p)
{
  if constexpr (is_detected<Floating_coordinates, Point>) {
    finite(p.x());
    finite(p.y());
  }
  return p;
}

} // namespace CGAL::internal::envelope

#endif // CGAL_DYNAMIC_ENVELOPE_2_INTERNAL_NUMBERS_FLOATING_POINT_H
