// SPDX-License-Identifier: GPL-3.0-or-later

// This compiles as it is. CTest compiles it with OMIT_FUNCTORS, and looks for a message for each.

#include <CGAL/Dynamic_envelope_2.h>

struct Traits
{
  struct Point_2
  {
  };
  struct X_monotone_curve_2
  {
  };

#ifndef OMIT_FUNCTORS
  void compare_x_2_object() const;
  void compare_y_at_x_2_object() const;
  void compare_y_at_x_right_2_object() const;
  void intersect_2_object() const;
  void construct_min_vertex_2_object() const;
  void construct_max_vertex_2_object() const;
  void compare_y_near_boundary_2_object() const;
  void parameter_space_in_x_2_object() const;
  void parameter_space_in_y_2_object() const;
#endif
  using Left_side_category = CGAL::Arr_open_side_tag;
  using Top_side_category = CGAL::Arr_open_side_tag;
};

static_assert(sizeof(CGAL::Dynamic_envelope_2<Traits>) > 0);
