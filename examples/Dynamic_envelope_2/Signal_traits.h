// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef DYNAMIC_ENVELOPE_2_EXAMPLES_SIGNAL_TRAITS_H
#define DYNAMIC_ENVELOPE_2_EXAMPLES_SIGNAL_TRAITS_H

#include <CGAL/Arr_enums.h>
#include <CGAL/Arr_tags.h>
#include <CGAL/CORE_Expr.h>

#include <cstddef>
#include <utility>

// Additively weighted distances. Masts of one height stand along a road, and each sends after a
// delay of its own. Its signal reaches the place x at the time delay + distance. Any two of these
// hyperbolas cross at most once.
class Signal_traits
{
public:
  //! [types]
  using Number = CORE::Expr; // exact, with square roots

  struct Point_2
  {
    const Number& x() const { return place; }
    const Number& y() const { return time; }

    Number place;
    Number time;
  };

  struct X_monotone_curve_2
  {
    Number place;
    Number delay;
  };

  using Left_side_category = CGAL::Arr_open_side_tag;
  using Right_side_category = CGAL::Arr_open_side_tag;
  //! [types]

  using Mast = X_monotone_curve_2;

  explicit Signal_traits(const Number& height) : m_square(height * height) {}

  Number arrival(const Mast& mast, const Number& x) const
  {
    return mast.delay + CGAL::sqrt((x - mast.place) * (x - mast.place) + m_square);
  }

  //! [points]
  static auto compare_x_2_object()
  {
    return [](const Point_2& p, const Point_2& q) { return CGAL::compare(p.x(), q.x()); };
  }

  auto compare_y_at_x_2_object() const
  {
    return [this](const Point_2& p, const Mast& mast) {
      return CGAL::compare(p.y(), arrival(mast, p.x()));
    };
  }
  //! [points]

  //! [order]
  // After a tie, the mast further right is the earlier.
  static auto compare_y_at_x_right_2_object()
  {
    return [](const Mast& a, const Mast& b, const Point_2& /*p*/) {
      return CGAL::compare(b.place, a.place);
    };
  }

  // Far to the left, the time tends to delay + place - x from above, the faster for the farther
  // mast.
  static auto compare_y_near_boundary_2_object()
  {
    return [](const Mast& a, const Mast& b, CGAL::Arr_curve_end end) {
      const Number lead = (end == CGAL::ARR_MIN_END ? 1 : -1) * (a.place - b.place);
      const CGAL::Comparison_result limits = CGAL::compare(a.delay + lead, b.delay);
      return limits != CGAL::EQUAL ? limits : -CGAL::sign(lead);
    };
  }
  //! [order]

  //! [intersect]
  auto intersect_2_object() const
  {
    return [this](const Mast& a, const Mast& b, auto out) {
      const Number c = (b.place - a.place) / 2;
      const Number k = (b.delay - a.delay) / 2;
      if (c == 0 && k == 0) {
        *out++ = a;
      } else if (k * k < c * c) {
        const Number x =
            a.place + c + (c > 0 ? k : -k) * CGAL::sqrt(1 + m_square / (c * c - k * k));
        *out++ = std::pair(Point_2{x, arrival(a, x)}, std::size_t{1});
      }
      return out;
    };
  }
  //! [intersect]

private:
  Number m_square;
};

#endif // DYNAMIC_ENVELOPE_2_EXAMPLES_SIGNAL_TRAITS_H
