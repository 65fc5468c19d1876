// SPDX-License-Identifier: GPL-3.0-or-later

// The C++ side of benchmark.py, which loads it with ctypes and times it on the same arrays. Each
// operation is what a C++ user would write for the Python call of that name. Where an operation has
// an answer, the sum of the answers is returned, so that the two sides can be held together.

#include <CGAL/Arr_polyline_traits_2.h>
#include <CGAL/Arr_segment_traits_2.h>
#include <CGAL/Dynamic_convex_hull_2.h>
#include <CGAL/Dynamic_curve_envelope_2.h>
#include <CGAL/Dynamic_envelope_2.h>
#include <CGAL/Dynamic_halfplane_intersection_2.h>
#include <CGAL/Env_line_traits_2.h>
#include <CGAL/Env_parabola_traits_2.h>
#include <CGAL/Exact_predicates_inexact_constructions_kernel.h>

#include <algorithm>
#include <array>
#include <cmath>
#include <cstddef>
#include <cstdint>
#include <string_view>
#include <vector>

namespace {

using Kernel = CGAL::Exact_predicates_inexact_constructions_kernel;
using Polyline_traits = CGAL::Arr_polyline_traits_2<CGAL::Arr_segment_traits_2<Kernel>>;

template <class Visit>
double sum_over(std::size_t count, const Visit& visit)
{
  double sum = 0;
  for (std::size_t k = 0; k < count; ++k)
    sum += static_cast<double>(visit(k));
  return sum;
}

struct Envelope_queries
{
  template <class Tree, class T>
  static double query(const Tree& tree, std::string_view name, const T* xs, std::size_t count)
  {
    using Handle = typename Tree::Curve_handle;
    if (name == "value")
      return sum_over(count, [&](std::size_t k) { return tree.template value_as<T>(xs[k]); });
    if (name == "locate")
      return sum_over(count, [&](std::size_t k) { return bool(tree.locate(xs[k])); });
    if (name == "best")
      return sum_over(count, [&](std::size_t k) {
        std::array<Handle, 2> best;
        return tree.best_curves(xs[k], 2, best.begin()) - best.begin();
      });
    // The answers for an array are not kept, which is in favour of C++.
    std::array<Handle, 1024> handles;
    double sum = 0;
    for (const T* last = xs + count; xs < last; xs += std::min<std::size_t>(last - xs, 1024)) {
      const std::size_t size = std::min<std::size_t>(last - xs, 1024);
      tree.locate(xs, xs + size, handles.data());
      sum += name == "values" ? sum_over(size,
                                         [&](std::size_t k) {
                                           return tree.template value_as<T>(handles[k], xs[k]);
                                         })
                              : sum_over(size, [&](std::size_t k) { return bool(handles[k]); });
    }
    return sum;
  }
};

template <class T>
struct Lines : Envelope_queries
{
  using Number = T;
  using Tree = CGAL::Dynamic_envelope_2<CGAL::Env_line_traits_2<T>>;
  static CGAL::Env_line_2<T> element(const T* rows, std::size_t k)
  {
    return {rows[2 * k], rows[2 * k + 1]};
  }
};

struct Parabolas : Envelope_queries
{
  using Number = double;
  using Tree = CGAL::Dynamic_curve_envelope_2<CGAL::Env_parabola_traits_2<double>>;
  static Tree::X_monotone_curve_2 element(const double* rows, std::size_t k)
  {
    return {rows[3 * k], rows[3 * k + 1], rows[3 * k + 2]};
  }
};

// A row is four increasing x, and then four y.
struct Polylines : Envelope_queries
{
  using Number = double;
  using Tree = CGAL::Dynamic_curve_envelope_2<Polyline_traits>;
  static Tree::X_monotone_curve_2 element(const double* rows, std::size_t k)
  {
    static const Polyline_traits traits;
    std::array<Kernel::Point_2, 4> points;
    for (std::size_t i = 0; i < 4; ++i)
      points[i] = {rows[8 * k + i], rows[8 * k + 4 + i]};
    return traits.construct_x_monotone_curve_2_object()(points.begin(), points.end());
  }
};

struct Hull
{
  using Number = double;
  using Tree = CGAL::Dynamic_convex_hull_2<Kernel, CGAL::Amortized_layout_tag>;
  static Kernel::Point_2 element(const double* rows, std::size_t k)
  {
    return {rows[2 * k], rows[2 * k + 1]};
  }

  static double query(const Tree& hull, std::string_view name, const double* ps, std::size_t count)
  {
    if (name == "contains")
      return sum_over(count, [&](std::size_t k) {
        return hull.bounded_side(element(ps, k)) != CGAL::ON_UNBOUNDED_SIDE;
      });
    if (name == "nearest")
      return sum_over(count,
                      [&](std::size_t k) { return hull.nearest_point(element(ps, k))->x(); });
    if (name == "extreme")
      return sum_over(count, [&](std::size_t k) {
        return bool(hull.extreme_point(Kernel::Direction_2(ps[2 * k], ps[2 * k + 1])));
      });
    return sum_over(count, [&](std::size_t /*k*/) { return hull.area(); });
  }
};

struct Halfplanes
{
  using Number = double;
  using Tree = CGAL::Dynamic_halfplane_intersection_2<Kernel>;
  static Kernel::Line_2 element(const double* rows, std::size_t k)
  {
    return {-rows[3 * k], -rows[3 * k + 1], rows[3 * k + 2]};
  }

  static double query(const Tree& region, std::string_view /*name*/, const double* cs,
                      std::size_t count)
  {
    return sum_over(count, [&](std::size_t k) {
      const Tree::Optimum best = region.maximize({cs[2 * k], cs[2 * k + 1]});
      return std::isfinite(best.point().x()) ? best.value() : 0;
    });
  }
};

template <class Kind>
double run(std::string_view name, const void* data, std::size_t count)
{
  using Tree = typename Kind::Tree;
  const auto* numbers = static_cast<const typename Kind::Number*>(data);
  using Element = decltype(Kind::element(numbers, 0));
  static Tree tree;
  static std::vector<decltype(tree.insert(std::declval<Element>()))> handles;
  if (name == "clear") {
    tree.clear();
    handles = decltype(handles)();
  } else if (name == "extend") {
    std::vector<Element> elements;
    elements.reserve(count);
    for (std::size_t k = 0; k < count; ++k)
      elements.push_back(Kind::element(numbers, k));
    handles.resize(count);
    tree.insert(elements.data(), elements.data() + count, handles.data());
  } else if (name == "update") {
    for (std::size_t k = 0; k < count; ++k)
      tree.remove(tree.insert(Kind::element(numbers, k)));
  } else if (name == "remove") {
    for (std::size_t k = 0; k < count; ++k)
      tree.remove(handles[static_cast<const std::int64_t*>(data)[k]]);
  } else {
    return Kind::query(tree, name, numbers, count);
  }
  return 0;
}

} // namespace

// `kind` is a position in benchmark.py's list of classes.
extern "C" [[gnu::visibility("default")]] double run(std::size_t kind, const char* name,
                                                     const void* data, std::size_t count)
{
  constexpr std::array kinds{run<Lines<double>>, run<Lines<std::int64_t>>,
                             run<Parabolas>,     run<Polylines>,
                             run<Hull>,          run<Halfplanes>};
  return kinds.at(kind)(name, data, count);
}
