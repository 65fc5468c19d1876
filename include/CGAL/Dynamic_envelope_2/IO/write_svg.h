// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_DYNAMIC_ENVELOPE_2_IO_WRITE_SVG_H
#define CGAL_DYNAMIC_ENVELOPE_2_IO_WRITE_SVG_H

#include <CGAL/Bbox_2.h>
#include <CGAL/Dynamic_envelope_2/IO/internal/draw_hull.h>
#include <CGAL/Dynamic_envelope_2/IO/internal/draw_region.h>
#include <CGAL/Dynamic_envelope_2/IO/internal/drawing.h>

#include <array>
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
/// The options of `write_svg()`. Every member may be left empty.
/// \code
/// CGAL::Envelope_svg_options<Envelope::Curve_handle> options;
/// options.title = "Tariffs";
/// options.name = [&](Envelope::Curve_handle h) { return names[h]; };
/// CGAL::write_svg(file, envelope, options);
/// \endcode
/// \tparam Handle the handle type of the envelope, hull or region that is drawn.
template <class Handle>
struct Envelope_svg_options
{
  /// The heading of the picture, in UTF-8.
  std::string title;
  /// The part of the plane to show. By default it holds all vertices and all bounded curves.
  std::optional<Bbox_2> view;
  /// Returns the label of a curve, point or half-plane, in UTF-8. A label that would cover another
  /// is left out, and so are all after the first 500.
  std::function<std::string(Handle)> name;
  /// Returns the height of a curve at an x within its range. It is needed only for curves that
  /// `write_svg()` cannot draw by itself.
  std::function<double(const typename Handle::value_type&, double)> height;
  /// Returns the x and y of a point of a hull. It is needed only if your own traits class gives the
  /// points their coordinates.
  std::function<std::array<double, 2>(const typename Handle::value_type&)> coordinates = nullptr;
};

/// \ingroup PkgDynamicEnvelope2IO
/// Writes an SVG document that shows the curves, their envelope and its vertices. This takes the time
/// of `edges()` and of one pass over the curves. The picture is computed in floating point, and leaves
/// out whatever a `double` cannot hold.
///
/// The document stays under 1 MB, apart from the text of long labels. If the curves, the edges or the
/// vertices would take more than 200 kB as shapes, they are embedded as an image of the pixels that
/// they cover. To see a detail of such a picture, draw it again with a smaller view.
///
/// Lines, rays, segments, polylines, parabolas and circular arcs are drawn directly. Other curves, such
/// as conic arcs, are traced with `Compare_y_at_x_2`, provided that a `Point_2` can be constructed from
/// two coordinates. A function of an integer x is drawn with a straight piece from each x to the next.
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
/// Writes an SVG document that shows the points and their convex hull, in less than 1 MB as for an
/// envelope. With %CGAL's projection traits it shows the projected points, and with
/// `Convex_hull_traits_adapter_2` the points that the property map gives.
/// \exception std::invalid_argument if the view has no finite area, or if the points have no
/// coordinates and `options.coordinates` is empty. Nothing is written then.
template <class Kernel, class Layout>
std::ostream&
write_svg(std::ostream& os, const Dynamic_convex_hull_2<Kernel, Layout>& hull,
          const Envelope_svg_options<typename Dynamic_convex_hull_2<Kernel, Layout>::Point_handle>&
              options = {})
{
  return internal::envelope::draw_convex_hull(hull, options).write(os);
}

/// \ingroup PkgDynamicEnvelope2IO
/// Writes an SVG document that shows the lines of the half-planes, with the region shaded, in less than
/// 1 MB as for an envelope. If the region is empty, the lines of its `conflict()` are marked instead.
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
