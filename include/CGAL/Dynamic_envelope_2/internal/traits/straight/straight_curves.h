// SPDX-License-Identifier: GPL-3.0-or-later

// Recognizes the traits classes whose curves are parts of a kernel's lines, and classes derived from
// them, such as Arr_curve_data_traits_2, and reads the ends and lines of their curves. Their functors
// are never called: those decide by a constructed line, which a kernel of built-in numbers rounds
// or lets overflow.

#ifndef CGAL_DYNAMIC_ENVELOPE_2_INTERNAL_TRAITS_STRAIGHT_STRAIGHT_CURVES_H
#define CGAL_DYNAMIC_ENVELOPE_2_INTERNAL_TRAITS_STRAIGHT_STRAIGHT_CURVES_H

#include <CGAL/Dynamic_envelope_2/internal/traits/protected_members.h>
#include <CGAL/Dynamic_envelope_2/internal/traits/straight/Straight_point.h>

#include <type_traits>

namespace CGAL {

template <class Kernel>
class Arr_linear_traits_2;
template <class Kernel>
class Arr_segment_traits_2;
template <class Kernel>
class Arr_non_caching_segment_traits_2;

namespace internal::envelope {

// What the three classes share. `Own` provides has_end(c, d), end(c, d) and kernel_line(c).
template <class Own, class Kernel_>
struct Straight_curves
{
  using Kernel = Kernel_;
  using Point = Straight_point<Kernel>;
  using Line = Straight_line<Kernel>;

  template <class Curve>
  static Rough_line rough_line(const Curve& c)
  {
    return Own::has_two_points(c) ? Rough_line::through(Own::point(c, 0), Own::point(c, 1))
                                  : Rough_line::of_equation(Own::kernel_line(c));
  }

  template <class Curve>
  static Line line(const Curve& c)
  {
    if constexpr (Line::may_be_plain) {
      if (Own::has_two_points(c)) {
        const auto& source = Own::point(c, 0);
        const auto& target = Own::point(c, 1);
        const auto& p = roughly(source);
        const auto& q = roughly(target);
        if (are_plain_numbers(p.x(), p.y(), q.x(), q.y()))
          return Line({finite(plain(p.x())), finite(plain(p.y())), finite(plain(q.x())),
                       finite(plain(q.y()))});
      }
    }
    return Line(Own::kernel_line(c));
  }

  // The defaults, for segments.
  template <class Curve>
  static bool has_two_points(const Curve& /*c*/)
  {
    return true;
  }

  template <class Curve>
  static decltype(auto) point(const Curve& c, int k)
  {
    return k == 0 ? c.source() : c.target();
  }

  template <class Curve>
  static bool has_end(const Curve& /*c*/, Direction /*d*/)
  {
    return true;
  }

  template <class Curve>
  static decltype(auto) end(const Curve& c, Direction d)
  {
    return d == LEFT ? c.left() : c.right();
  }

  template <class Curve>
  static bool is_vertical(const Curve& c)
  {
    return compare_abscissae(Point(c.source()), Point(c.target())) == EQUAL;
  }

  template <class Curve>
  static void check(const Curve& /*c*/)
  {
  }

  template <class Curve>
  static void settle(const Curve& /*c*/)
  {
  }
};

template <class Kernel>
struct Cached_segments : Straight_curves<Cached_segments<Kernel>, Kernel>
{
  using Curve = typename Arr_segment_traits_2<Kernel>::X_monotone_curve_2;

  static const typename Kernel::Line_2& kernel_line(const Curve& c) { return c.line(); }
  // The first call of line() writes to the segment. With built-in integers it could overflow.
  static void settle(const Curve& c)
  {
    if (!std::is_integral_v<typename Kernel::FT>)
      c.line();
  }
};

template <class Kernel>
struct Kernel_segments : Straight_curves<Kernel_segments<Kernel>, Kernel>
{
  using Curve = typename Kernel::Segment_2;

  static typename Kernel::Line_2 kernel_line(const Curve& c) { return c.supporting_line(); }
  static typename Kernel::Point_2 end(const Curve& c, Direction d)
  {
    return d == LEFT ? (c.min)() : (c.max)();
  }
};

template <class Kernel>
struct Linear_objects : Straight_curves<Linear_objects<Kernel>, Kernel>
{
  using Curve = typename Arr_linear_traits_2<Kernel>::X_monotone_curve_2;

  static const typename Kernel::Line_2& kernel_line(const Curve& c) { return c.supporting_line(); }
  static bool has_end(const Curve& c, Direction d)
  {
    return d == LEFT ? c.has_left() : c.has_right();
  }
  static bool is_vertical(const Curve& c) { return c.is_vertical(); }

  // An inexact kernel has rounded the line of a ray too. The ray keeps its second point, unless it
  // has been split there.
  static bool has_two_points(const Curve& c)
  {
    if constexpr (is_built_in<Kernel>)
      return (c.has_left() || c.has_right()) && point(c, 0) != point(c, 1);
    else
      return c.has_left() && c.has_right();
  }

  static const typename Kernel::Point_2& point(const Curve& c, int k)
  {
    return Linear_object_members<Curve>::point(c, k);
  }

  static void check(const Curve& c)
  {
    if (!c.is_line() && !c.is_ray() && !c.is_segment())
      refuse(Cause::VERTICAL_CURVE);
  }
};

template <class Kernel>
Cached_segments<Kernel> straight_curves_of(const Arr_segment_traits_2<Kernel>*);
template <class Kernel>
Kernel_segments<Kernel> straight_curves_of(const Arr_non_caching_segment_traits_2<Kernel>*);
template <class Kernel>
Linear_objects<Kernel> straight_curves_of(const Arr_linear_traits_2<Kernel>*);

template <class Traits>
using Straight_curves_of = decltype(straight_curves_of(std::declval<const Traits*>()));

template <class Traits>
using If_straight = std::enable_if_t<std::is_base_of_v<typename Straight_curves_of<Traits>::Curve,
                                                       typename Traits::X_monotone_curve_2>>;

template <class Traits>
inline constexpr bool is_straight = is_detected<If_straight, Traits>;

} // namespace internal::envelope
} // namespace CGAL

#endif // CGAL_DYNAMIC_ENVELOPE_2_INTERNAL_TRAITS_STRAIGHT_STRAIGHT_CURVES_H
