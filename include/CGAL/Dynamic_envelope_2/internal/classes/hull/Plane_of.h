// SPDX-License-Identifier: GPL-3.0-or-later

// Finds the coordinates of a hull's points, which the concept ConvexHullTraits_2 does not give.
//
// A kernel's point has its own. CGAL's projection traits keep two coordinates of a point in space,
// and Convex_hull_traits_adapter_2 looks a point up in a property map. Plane_of<Traits> provides
//   is_known       whether it has Kernel, locate(traits, p), x_axis and y_axis; the coordinates of `p`
//                  are those on the two axes of locate(traits, p), which is a point of that kernel
//   has_machine_numbers   whether predicates may be decided from coordinates that are doubles or
//                  built-in integers. That is not so for a user's own traits, whose functors have the
//                  last word.
//   Result_kernel  the kernel of the numbers and points that are constructed from the coordinates

#ifndef CGAL_DYNAMIC_ENVELOPE_2_INTERNAL_CLASSES_HULL_PLANE_OF_H
#define CGAL_DYNAMIC_ENVELOPE_2_INTERNAL_CLASSES_HULL_PLANE_OF_H

#include <CGAL/Dynamic_envelope_2/internal/numbers/kernel_numbers.h>

#include <CGAL/Simple_cartesian.h>

#include <boost/property_map/property_map.hpp>

#include <type_traits>
#include <utility>

namespace CGAL {

template <class R>
class Projection_traits_xy_3;
template <class R>
class Projection_traits_xz_3;
template <class R>
class Projection_traits_yz_3;
template <class Base_traits, class PointPropertyMap>
class Convex_hull_traits_adapter_2;
template <class T>
struct Identity_property_map;

namespace internal::envelope {

// Stands for the types that only a kernel has.
struct Needs_a_kernel;

struct Unknown_plane
{
  using FT = Needs_a_kernel;
  struct Result_kernel
  {
    using FT = Needs_a_kernel;
    using Point_2 = Needs_a_kernel;
  };
  static constexpr bool is_known = false;
  static constexpr bool has_machine_numbers = false;

  template <class Traits, class Point>
  static const Point& locate(const Traits& /*traits*/, const Point& p)
  {
    return p;
  }
};

template <class Kernel_, int x, int y, bool is_cgals = true>
struct Axis_plane : Unknown_plane
{
  using Kernel = Kernel_;
  using FT = typename Kernel::FT;
  static constexpr bool has_integers = std::is_integral_v<FT> && is_machine_number<FT>;
  using Result_kernel = std::conditional_t<has_integers, Simple_cartesian<double>, Kernel>;
  static constexpr bool is_known = true;
  static constexpr bool has_machine_numbers =
      is_cgals && (has_integers || has_plain_numbers<Kernel>);
  static constexpr int x_axis = x;
  static constexpr int y_axis = y;
};

// The class of CGAL's that the traits are, or are derived from.
template <class Kernel>
Projection_traits_xy_3<Kernel> model_of(const Projection_traits_xy_3<Kernel>*);
template <class Kernel>
Projection_traits_xz_3<Kernel> model_of(const Projection_traits_xz_3<Kernel>*);
template <class Kernel>
Projection_traits_yz_3<Kernel> model_of(const Projection_traits_yz_3<Kernel>*);
template <class Base, class Map>
Convex_hull_traits_adapter_2<Base, Map> model_of(const Convex_hull_traits_adapter_2<Base, Map>*);
template <class Traits>
using Model_of = decltype(model_of(std::declval<const Traits*>()));

template <class Traits>
using If_kernel_points = std::enable_if_t<
    std::is_same_v<typename Traits::Point_2, typename Traits::Point_2::R::Point_2>>;
template <class Traits>
using If_kernel_lines =
    std::enable_if_t<std::is_same_v<typename Traits::Line_2, typename Traits::Point_2::R::Line_2>>;

// A kernel or a class derived from one, unless that projects its points or looks them up.
template <class Traits>
inline constexpr bool is_kernel =
    is_detected<If_kernel_points, Traits>&& is_detected<If_kernel_lines, Traits> &&
    !is_detected<Model_of, Traits>;
template <class Base, class Point>
inline constexpr bool is_kernel<Convex_hull_traits_adapter_2<Base, Identity_property_map<Point>>> =
    is_kernel<Base>;

template <class Traits, class = void>
struct Plane_of_points : Unknown_plane
{
};

template <class Traits>
struct Plane_of_points<Traits, If_kernel_points<Traits>>
    : Axis_plane<typename Traits::Point_2::R, 0, 1, is_kernel<Traits>>
{
};

template <class Traits, bool has_model = is_detected<Model_of, Traits>>
struct Plane_of : Plane_of_points<Traits>
{
};

template <class Derived>
struct Plane_of<Derived, true> : Plane_of<Model_of<Derived>>
{
  static constexpr bool has_machine_numbers = false;
};

template <class Kernel>
struct Plane_of<Projection_traits_xy_3<Kernel>, true> : Axis_plane<Kernel, 0, 1>
{
};

template <class Kernel>
struct Plane_of<Projection_traits_xz_3<Kernel>, true> : Axis_plane<Kernel, 0, 2>
{
};

template <class Kernel>
struct Plane_of<Projection_traits_yz_3<Kernel>, true> : Axis_plane<Kernel, 1, 2>
{
};

template <class Base, class Map>
struct Plane_of<Convex_hull_traits_adapter_2<Base, Map>, true> : Plane_of<Base>
{
  using Adapter = Convex_hull_traits_adapter_2<Base, Map>;

  // By value, as the map may compute its points.
  static auto locate(const Adapter& traits, const typename Adapter::Point_2& key)
  {
    using boost::get;
    const typename Base::Point_2& p = get(traits.point_property_map(), key);
    return Plane_of<Base>::locate(static_cast<const Base&>(traits), p);
  }
};

// The x (k = 0) or the y of a point.
template <class Traits>
typename Plane_of<Traits>::FT coordinate(const Traits& traits, const typename Traits::Point_2& p,
                                         int k)
{
  using Plane = Plane_of<Traits>;
  return Plane::locate(traits, p).cartesian(k == 0 ? Plane::x_axis : Plane::y_axis);
}

template <class Point>
using Third_coordinate = decltype(std::declval<const Point&>().z());

// Throws if a coordinate that the traits may read is NaN or infinite.
template <class Traits>
void require_finite(const Traits& traits, const typename Traits::Point_2& p)
{
  using Plane = Plane_of<Traits>;
  if constexpr (!Plane::is_known) {
    const auto& point = Plane::locate(traits, p);
    finite_point(point);
    if constexpr (is_detected<Third_coordinate, std::decay_t<decltype(point)>>)
      finite(point.z());
  } else if constexpr (std::is_floating_point_v<typename Plane::FT>) {
    finite(coordinate(traits, p, 0));
    finite(coordinate(traits, p, 1));
  }
}

} // namespace internal::envelope
} // namespace CGAL

#endif // CGAL_DYNAMIC_ENVELOPE_2_INTERNAL_CLASSES_HULL_PLANE_OF_H
