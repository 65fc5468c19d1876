// SPDX-License-Identifier: GPL-3.0-or-later

// PolylineEnvelope. An element is a pair (xs, ys), and its pieces are its x-monotone parts.

#include "Envelope_store.h"

#include <CGAL/Arr_polyline_traits_2.h>
#include <CGAL/Arr_segment_traits_2.h>
#include <CGAL/Dynamic_curve_envelope_2.h>
#include <CGAL/Exact_predicates_inexact_constructions_kernel.h>

#include <boost/container/small_vector.hpp>

#include <cmath>
#include <limits>

namespace dynamic_envelope {
namespace {

using Kernel = CGAL::Exact_predicates_inexact_constructions_kernel;
using Traits = CGAL::Arr_polyline_traits_2<CGAL::Arr_segment_traits_2<Kernel>>;

template <class Side>
struct Polylines : Envelope_tree<CGAL::Dynamic_curve_envelope_2<Traits, Side>>
{
  using X = double;
  using Element = std::vector<double>; // all x, and then all y
  using Handles = boost::container::small_vector<typename Polylines::Handle, 1>;
  static constexpr bool calls_python = false;

  static bool read(nb::handle row, Element& polyline)
  {
    PyObject* const pair = row.ptr();
    if (!PyTuple_Check(pair) || PyTuple_Size(pair) != 2 ||
        !append_sequence(PyTuple_GetItem(pair, 0), polyline))
      return false;
    const std::size_t size = polyline.size();
    return append_sequence(PyTuple_GetItem(pair, 1), polyline) && polyline.size() == 2 * size;
  }

  // None at all, unless all are plain.
  static std::vector<Element> read_each(nb::handle rows)
  {
    std::vector<Element> polylines;
    for (const nb::handle row : rows) {
      take_breath(polylines.size());
      if (!read(row, polylines.emplace_back()))
        return {};
    }
    return polylines;
  }

  static nb::object write(const Element& polyline)
  {
    const auto middle = polyline.begin() + static_cast<std::ptrdiff_t>(polyline.size() / 2);
    return nb::make_tuple(write_array(Element(polyline.begin(), middle)),
                          write_array(Element(middle, polyline.end())));
  }

  static nb::object write_each(const std::vector<Element>& polylines)
  {
    nb::list rows;
    for (const Element& polyline : polylines)
      rows.append(write(polyline));
    return std::move(rows);
  }

  static std::size_t weight(const Element& polyline) { return polyline.size() / 2; }

  template <class Pieces>
  static void split(const Element& polyline, Pieces& pieces)
  {
    boost::container::small_vector<Kernel::Point_2, 16> points;
    const std::size_t size = polyline.size() / 2;
    const double* const xs = polyline.data();
    const double* const ys = xs + size;
    for (std::size_t k = 0; k < size; ++k)
      if (k == 0 || xs[k] != xs[k - 1] || ys[k] != ys[k - 1])
        points.emplace_back(xs[k], ys[k]);
    // A lone point is no curve. A vertical segment that ends in it has the same envelope.
    if (points.size() == 1) {
      constexpr double infinity = std::numeric_limits<double>::infinity();
      const double hidden = std::is_same_v<Side, CGAL::Lower_envelope_tag> ? infinity : -infinity;
      points.emplace_back(xs[0], std::nextafter(ys[0], hidden));
      if (std::isinf(points.back().y()))
        throw nb::value_error(
            "a polyline of one point cannot lie at the end of the range of floats");
    }
    // The library splits a curve only as it inserts it, one at a time. A range of pieces loads faster.
    static const Traits traits;
    const auto make_piece = traits.construct_x_monotone_curve_2_object();
    const auto heading = [](auto p) {
      return std::pair(CGAL::compare_x(p[0], p[1]), CGAL::compare_xy(p[0], p[1]));
    };
    for (auto first = points.begin(), p = first + 1; p != points.end(); ++p)
      if (p + 1 == points.end() || heading(p) != heading(first)) {
        pieces.push_back(make_piece(first, p + 1));
        first = p;
      }
  }
};

template <class Side>
class Polyline_store : public Float_envelope<Polylines<Side>, Polyline_envelope>
{
public:
  nb::object polylines() final
  {
    nb::list result;
    for (const auto& points : this->survey([](const auto& tree) { return tree.polylines(); }))
      result.append(write_points(points));
    return std::move(result);
  }
};

} // namespace

std::unique_ptr<Polyline_envelope> make_polylines(bool is_upper)
{
  return make_side<Polyline_envelope, Polyline_store>(is_upper);
}

} // namespace dynamic_envelope
