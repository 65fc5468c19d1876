// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef DYNAMIC_ENVELOPE_2_TEST_SUPPORT_FAMILY_H
#define DYNAMIC_ENVELOPE_2_TEST_SUPPORT_FAMILY_H

#include "Shape.h"

#include <CGAL/Exact_rational.h>
#include <CGAL/Gmpz.h>

#include <boost/variant.hpp>

#include <iterator>
#include <variant>
#include <vector>

namespace test {

// A family turns the oracle's shapes and spots into a traits class's curves and points. It adds
//   curve(shape), point(x, y)
// to these defaults.
template <class Traits_>
struct Family
{
  using Traits = Traits_;
  using Curve = typename Traits::X_monotone_curve_2;
  using Point = typename Traits::Point_2;

  static constexpr bool is_compared_with_cgal = false;
  static bool can_ask(const Q& /*x*/) { return true; }

  Traits traits;
};

// The x-monotone curve that is the whole of `curve`.
template <class Traits>
typename Traits::X_monotone_curve_2 only_piece(const Traits& traits,
                                               const typename Traits::Curve_2& curve)
{
  using Piece = typename Traits::X_monotone_curve_2;
#if CGAL_VERSION_MAJOR < 6
  using boost::get;
  std::vector<boost::variant<typename Traits::Point_2, Piece>> pieces;
#else
  using std::get;
  std::vector<std::variant<typename Traits::Point_2, Piece>> pieces;
#endif
  traits.make_x_monotone_2_object()(curve, std::back_inserter(pieces));
  return get<Piece>(pieces.at(0));
}

template <class Number>
Number to_number(const CGAL::Gmpz& integer)
{
  if (integer.bit_size() < 31)
    return Number(static_cast<int>(integer.to_double()));
  const CGAL::Gmpz base(1 << 30);
  return Number(to_number<Number>(integer / base) * Number(1 << 30) +
                to_number<Number>(integer % base));
}

template <class Number = CGAL::Exact_rational>
Number to_number(const Q& x)
{
  return Number(to_number<Number>(x.numerator()) / to_number<Number>(x.denominator()));
}

} // namespace test

#endif // DYNAMIC_ENVELOPE_2_TEST_SUPPORT_FAMILY_H
