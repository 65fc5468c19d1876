// SPDX-License-Identifier: GPL-3.0-or-later

// Finds out at compile time which functors and tags a traits class has.
//
// Features<Traits> instantiates only if the class has every functor that its tags call for, and names
// each missing one in a static_assert. An optional functor is called only where it has been detected.

#ifndef CGAL_DYNAMIC_ENVELOPE_2_INTERNAL_TRAITS_TRAITS_FEATURES_H
#define CGAL_DYNAMIC_ENVELOPE_2_INTERNAL_TRAITS_TRAITS_FEATURES_H

#include <CGAL/Dynamic_envelope_2/internal/basics.h>

#include <CGAL/Arr_enums.h>
#include <CGAL/Arr_tags.h>

#include <type_traits>
#include <utility>

namespace CGAL::internal::envelope {

#define CGAL_DYNAMIC_ENVELOPE_DETECT(functor)                                                      \
  template <class Traits>                                                                          \
  using functor##_t = decltype(std::declval<const Traits&>().functor##_object());                  \
  template <class Traits>                                                                          \
  inline constexpr bool has_##functor = is_detected<functor##_t, Traits>

CGAL_DYNAMIC_ENVELOPE_DETECT(bound_x_2);
CGAL_DYNAMIC_ENVELOPE_DETECT(bound_y_2);
CGAL_DYNAMIC_ENVELOPE_DETECT(compare_x_2);
CGAL_DYNAMIC_ENVELOPE_DETECT(compare_xy_2);
CGAL_DYNAMIC_ENVELOPE_DETECT(compare_y_at_x_2);
CGAL_DYNAMIC_ENVELOPE_DETECT(compare_y_at_x_left_2);
CGAL_DYNAMIC_ENVELOPE_DETECT(compare_y_at_x_right_2);
CGAL_DYNAMIC_ENVELOPE_DETECT(compare_y_near_boundary_2);
CGAL_DYNAMIC_ENVELOPE_DETECT(compare_y_between_2);
CGAL_DYNAMIC_ENVELOPE_DETECT(construct_min_vertex_2);
CGAL_DYNAMIC_ENVELOPE_DETECT(construct_max_vertex_2);
CGAL_DYNAMIC_ENVELOPE_DETECT(parameter_space_in_x_2);
CGAL_DYNAMIC_ENVELOPE_DETECT(parameter_space_in_y_2);
CGAL_DYNAMIC_ENVELOPE_DETECT(is_vertical_2);
CGAL_DYNAMIC_ENVELOPE_DETECT(equal_2);
CGAL_DYNAMIC_ENVELOPE_DETECT(intersect_2);
CGAL_DYNAMIC_ENVELOPE_DETECT(compare_crossing_2);

#undef CGAL_DYNAMIC_ENVELOPE_DETECT

template <class Tag>
using If_open = std::enable_if_t<std::is_base_of_v<Arr_open_side_tag, Tag>>;
template <class Traits>
using Open_left = If_open<typename Traits::Left_side_category>;
template <class Traits>
using Open_right = If_open<typename Traits::Right_side_category>;
template <class Traits>
using Open_bottom = If_open<typename Traits::Bottom_side_category>;
template <class Traits>
using Open_top = If_open<typename Traits::Top_side_category>;
template <class Traits>
using Claims_left = std::enable_if_t<Traits::Has_left_category::value>;

template <class Traits, class... Arguments>
inline constexpr bool compares_without_throwing = noexcept(
    std::declval<const Traits&>().compare_crossing_2_object()(std::declval<const Arguments&>()...));

template <class Traits, class Curve = typename Traits::X_monotone_curve_2>
constexpr bool has_nothrow_crossings()
{
  if constexpr (has_compare_crossing_2<Traits>)
    return compares_without_throwing<Traits, Curve, Curve, Arr_curve_end> &&
           compares_without_throwing<Traits, Curve, Curve, Curve, Curve>;
  else
    return false;
}

// The type that can hold a crossing.
template <class Traits, class = void>
struct Exact_point
{
  using type = typename Traits::Point_2;
};
template <class Traits>
struct Exact_point<Traits, std::void_t<typename Traits::Exact_point_2>>
{
  using type = typename Traits::Exact_point_2;
};

template <class Traits>
struct Features
{
  static constexpr bool open_left = is_detected<Open_left, Traits>;
  static constexpr bool open_right = is_detected<Open_right, Traits>;
  static constexpr bool open_in_x = open_left || open_right;
  static constexpr bool open_in_y =
      is_detected<Open_bottom, Traits> || is_detected<Open_top, Traits>;
  // Traits that are open on both sides and construct no endpoints have unbounded curves only.
  static constexpr bool has_ends = !(open_left && open_right) ||
                                   has_construct_min_vertex_2<Traits> ||
                                   has_construct_max_vertex_2<Traits>;
  static constexpr bool compares_left =
      is_detected<Claims_left, Traits> && has_compare_y_at_x_left_2<Traits>;

  static_assert(has_compare_x_2<Traits>, "the traits lack Compare_x_2");
  static_assert(has_compare_y_at_x_2<Traits>, "the traits lack Compare_y_at_x_2");
  static_assert(has_compare_y_at_x_right_2<Traits>, "the traits lack Compare_y_at_x_right_2");
  static_assert(has_intersect_2<Traits>, "the traits lack Intersect_2");
  static_assert(!has_ends || has_construct_min_vertex_2<Traits>,
                "the traits lack Construct_min_vertex_2");
  static_assert(!has_ends || has_construct_max_vertex_2<Traits>,
                "the traits lack Construct_max_vertex_2");
  static_assert(!open_left || has_compare_y_near_boundary_2<Traits>,
                "the traits lack Compare_y_near_boundary_2");
  static_assert(!(has_ends && open_in_x) || has_parameter_space_in_x_2<Traits>,
                "the traits lack Parameter_space_in_x_2");
  static_assert(!(has_ends && open_in_y) || has_parameter_space_in_y_2<Traits>,
                "the traits lack Parameter_space_in_y_2");
};

} // namespace CGAL::internal::envelope

#endif // CGAL_DYNAMIC_ENVELOPE_2_INTERNAL_TRAITS_TRAITS_FEATURES_H
