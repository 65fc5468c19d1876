// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef DYNAMIC_ENVELOPE_2_TEST_SUPPORT_LINE_FAMILIES_H
#define DYNAMIC_ENVELOPE_2_TEST_SUPPORT_LINE_FAMILIES_H

#include "Subject.h"
#include "family.h"

#include <CGAL/Env_line_traits_2.h>

#include <cmath>
#include <cstdint>

namespace test {

template <class NT>
struct Env_lines : Family<CGAL::Env_line_traits_2<NT>>
{
  static NT number(const Q& x)
  {
    if constexpr (std::is_integral_v<NT>)
      return to_number<NT>(x.numerator());
    else if constexpr (std::is_floating_point_v<NT>)
      return x.to_double();
    else
      return to_number<NT>(x);
  }

  static bool can_ask(const Q& x)
  {
    if constexpr (std::is_integral_v<NT>)
      return x.denominator() == 1 && Q(-0x1p63) <= x && x < Q(0x1p63);
    else if constexpr (std::is_floating_point_v<NT>)
      return std::isfinite(x.to_double()) && Q(x.to_double()) == x;
    else
      return true;
  }

  static CGAL::Env_line_2<NT> curve(const Shape& line)
  {
    return {number(line.c[1]), number(line.c[0])};
  }
  static CGAL::Env_line_point_2<NT> point(const Q& x, const Q& y) { return {number(x), number(y)}; }
};

} // namespace test

#endif // DYNAMIC_ENVELOPE_2_TEST_SUPPORT_LINE_FAMILIES_H
