// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_DYNAMIC_ENVELOPE_2_IO_WRITE_SVG_H
#define CGAL_DYNAMIC_ENVELOPE_2_IO_WRITE_SVG_H

#include <CGAL/Bbox_2.h>
#include <CGAL/Dynamic_envelope_2/IO/internal/draw_region.h>
#include <CGAL/Dynamic_envelope_2/IO/internal/drawing.h>

#include <functional>
#include <optional>
#include <ostream>
#include <string>

namespace CGAL {

/// \cond
template <class Kernel, class Layout>
class Dynamic_convex_hull_2;
template <class Kernel>
class Dynamic_halfplane_intersection_2;
/// \endcond

/// \ingroup PkgDynamicEnvelope2IO
/// How `write_svg()` draws. Every member may stay empty.
/// \tparam Handle the type of the handles of what is drawn.
template <class Handle>
struct Envelope_svg_options
{
  /// A heading, in UTF-8.
  std::string title;
  /// The part of the plane to show. By default it holds all vertices and all bounded curves.
  std::optional<Bbox_2> view;
  /// The name of a curve or point, in UTF-8. A name that would cover another is left out.
  std::function<std::string(Handle)> name;
  /// The height of a curve at an x within its range, for curves that `write_svg()` does not know.
  std::function<double(const typename Handle::value_type&, double)> height;
};

/// \ingroup PkgDynamicEnvelope2IO
/// Draws the curves, the envelope and its vertices as an SVG document, at the cost of `edges()` and
/// a pass over the curves. The picture is in floating point, and leaves out what a `double` cannot
/// hold.
///
/// It knows lines, rays, segments, polylines and circular arcs. Other curves, such as conic arcs,
/// are traced with `Compare_y_at_x_2` if a `Point_2` can be made from two coordinates.
///
/// Functions on whole x are drawn as if they were straight from one x to the next.
///
/// \tparam Envelope one of the three envelope classes, whose points have `x()` and `y()` or are those
/// of `Arr_Bezier_curve_traits_2`.
/// \exception std::invalid_argument if the view has no finite area, or if the curves cannot be traced
/// and `options.height` is empty. Nothing is written then.
template <class Envelope>
std::ostream& write_svg(std::ostream& os, const Envelope& envelope,
                        const Envelope_svg_options<typename Envelope::Curve_handle>& options = {})
{
  return internal::envelope::Envelope_drawing(envelope, options).draw().write(os);
}

/// \ingroup PkgDynamicEnvelope2IO
/// Draws the points and their hull as an SVG document.
/// \exception std::invalid_argument if the view has no finite area.
template <class Kernel, class Layout>
std::ostream&
write_svg(std::ostream& os, const Dynamic_convex_hull_2<Kernel, Layout>& hull,
          const Envelope_svg_options<typename Dynamic_convex_hull_2<Kernel, Layout>::Point_handle>&
              options = {})
{
  return internal::envelope::draw_hull(hull, options).write(os);
}

/// \ingroup PkgDynamicEnvelope2IO
/// Draws the lines and their region as an SVG document, or for an empty region, its `conflict()`.
/// \exception std::invalid_argument if the view has no finite area.
template <class Kernel>
std::ostream& write_svg(
    std::ostream& os, const Dynamic_halfplane_intersection_2<Kernel>& region,
    const Envelope_svg_options<typename Dynamic_halfplane_intersection_2<Kernel>::Halfplane_handle>&
        options = {})
{
  return internal::envelope::draw_region(region, options).write(os);
}

} // namespace CGAL

#endif // CGAL_DYNAMIC_ENVELOPE_2_IO_WRITE_SVG_H
