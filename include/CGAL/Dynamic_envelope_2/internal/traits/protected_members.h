// SPDX-License-Identifier: GPL-3.0-or-later

// Reads the few numbers of CGAL's curves that their public interface does not give cheaply or
// exactly. This is the only place that depends on their protected members, which are the same from
// CGAL 5.5 to 6.2. A class derived from a curve may form a pointer to such a member, and it serves
// for any curve.

#ifndef CGAL_DYNAMIC_ENVELOPE_2_INTERNAL_TRAITS_PROTECTED_MEMBERS_H
#define CGAL_DYNAMIC_ENVELOPE_2_INTERNAL_TRAITS_PROTECTED_MEMBERS_H

namespace CGAL::internal::envelope {

// The two points that define a segment or a ray of Arr_linear_traits_2. The interface gives a ray as
// its source and its supporting line, whose coefficients an inexact kernel has rounded.
template <class Curve>
struct Linear_object_members : Curve
{
  static const auto& point(const Curve& c, int k)
  {
    return c.*(k == 0 ? &Linear_object_members::ps : &Linear_object_members::pt);
  }
};

// The centre and the squared radius of an arc of Arr_circle_segment_traits_2. The interface gives
// them only as a new circle, which a lazy kernel allocates: too slow for a filter.
template <class Curve>
struct Circular_arc_members : Curve
{
  static decltype(auto) center_x(const Curve& c) { return (c.*&Circular_arc_members::x0)(); }
  static decltype(auto) center_y(const Curve& c) { return (c.*&Circular_arc_members::y0)(); }
  static decltype(auto) squared_radius(const Curve& c)
  {
    return (c.*&Circular_arc_members::sqr_r)();
  }
};

} // namespace CGAL::internal::envelope

#endif // CGAL_DYNAMIC_ENVELOPE_2_INTERNAL_TRAITS_PROTECTED_MEMBERS_H
