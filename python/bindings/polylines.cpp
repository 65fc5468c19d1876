// SPDX-License-Identifier: GPL-3.0-or-later

// PolylineEnvelope. An element is a pair (xs, ys), and its pieces are its x-monotone parts.
// A row with NaN belongs to no piece.

#include "Curve_store.h"
#include "Monotone_rows.h"

#include <CGAL/Arr_polyline_traits_2.h>
#include <CGAL/Arr_segment_traits_2.h>
#include <CGAL/Dynamic_curve_envelope_2.h>
#include <CGAL/Exact_predicates_inexact_constructions_kernel.h>

#include <boost/container/small_vector.hpp>

#include <cmath>

namespace dynamic_envelope {
namespace {

using Kernel = CGAL::Exact_predicates_inexact_constructions_kernel;
using Traits = CGAL::Arr_polyline_traits_2<CGAL::Arr_segment_traits_2<Kernel>>;

struct Table
{
  // The rows of one piece, both included.
  struct Run
  {
    std::size_t first;
    std::size_t last;
  };

  std::size_t size() const { return numbers.size() / 2; }
  const double* xs() const { return numbers.data(); }
  const double* ys() const { return numbers.data() + size(); }

  // The library splits a curve only as it inserts it, one at a time. A range of pieces loads faster.
  void find_runs()
  {
    bool goes_on = false;
    for (std::size_t k = 0; k < size(); ++k) {
      if (std::isnan(xs()[k]) || std::isnan(ys()[k])) {
        goes_on = false;
      } else if (!std::exchange(goes_on, true)) {
        runs.push_back({k, k});
      } else if (const Run step{k - 1, k}; is_one_point(step) || is_one_point(runs.back()) ||
                                           heading(step) == heading(runs.back())) {
        runs.back().last = k;
      } else {
        runs.push_back(step);
      }
    }
  }

  std::pair<CGAL::Comparison_result, CGAL::Comparison_result> heading(const Run& run) const
  {
    const CGAL::Comparison_result across = CGAL::compare(xs()[run.first], xs()[run.last]);
    return {across,
            across == CGAL::EQUAL ? CGAL::compare(ys()[run.first], ys()[run.last]) : across};
  }

  bool is_one_point(const Run& run) const
  {
    return xs()[run.first] == xs()[run.last] && ys()[run.first] == ys()[run.last];
  }

  std::vector<double> numbers; // all x, and then all y
  boost::container::small_vector<Run, 1> runs;
};

template <class Side>
struct Polylines : Envelope_tree<CGAL::Dynamic_curve_envelope_2<Traits, Side>>
{
  using X = double;
  using Element = Table;
  using Handles = boost::container::small_vector<typename Polylines::Handle, 1>;
  static constexpr bool calls_python = false;
  static constexpr bool has_quick_optimum = false;

  bool read(nb::handle row, Table& table) const
  {
    PyObject* const pair = row.ptr();
    if (!PyTuple_Check(pair) || PyTuple_Size(pair) != 2 ||
        !append_sequence(PyTuple_GetItem(pair, 0), table.numbers, allows_nan))
      return false;
    const std::size_t size = table.numbers.size();
    if (!append_sequence(PyTuple_GetItem(pair, 1), table.numbers, allows_nan) ||
        table.numbers.size() != 2 * size)
      return false;
    table.find_runs();
    return !table.runs.empty();
  }

  // None at all, unless all are plain.
  std::vector<Element> read_each(nb::handle rows) const
  {
    std::vector<Element> polylines;
    for (const nb::handle row : rows) {
      take_breath(polylines.size());
      if (!read(row, polylines.emplace_back()))
        return {};
    }
    return polylines;
  }

  static nb::object write(const Table& table)
  {
    return nb::make_tuple(write_array(std::vector(table.xs(), table.ys())),
                          write_array(std::vector(table.ys(), table.ys() + table.size())));
  }

  static nb::object write_each(const std::vector<Element>& polylines)
  {
    nb::list rows;
    for (const Element& polyline : polylines)
      rows.append(write(polyline));
    return std::move(rows);
  }

  static std::size_t weight(const Table& table) { return table.size(); }

  template <class Pieces>
  static void split(const Table& table, Pieces& pieces)
  {
    static const Traits traits;
    boost::container::small_vector<Kernel::Point_2, 16> points;
    for (const Table::Run& run : table.runs) {
      points.clear();
      for (std::size_t k = run.first; k <= run.last; ++k)
        if (k == run.first || !table.is_one_point({k - 1, k}))
          points.emplace_back(table.xs()[k], table.ys()[k]);
      if (points.size() == 1)
        points.push_back(hidden_neighbour(points.front()));
      pieces.push_back(traits.construct_x_monotone_curve_2_object()(points.begin(), points.end()));
    }
  }

  // A lone point is no curve. A vertical segment that ends in it has the same envelope.
  static Kernel::Point_2 hidden_neighbour(const Kernel::Point_2& p)
  {
    const double y = std::nextafter(
        p.y(), std::is_same_v<Side, CGAL::Lower_envelope_tag> ? infinity : -infinity);
    if (std::isinf(y))
      throw nb::value_error("a polyline of one point cannot lie at the end of the range of floats");
    return {p.x(), y};
  }

  bool allows_nan = false;
};

template <class Side>
class Polyline_store : public Float_envelope<Polylines<Side>, Polyline_envelope>
{
public:
  explicit Polyline_store(bool allows_nan) : Polyline_store::Float_envelope({{}, allows_nan}) {}

  nb::object polylines() final
  {
    nb::list result;
    for (const auto& points : this->survey([](const auto& tree) { return tree.polylines(); }))
      result.append(write_points(points));
    return std::move(result);
  }

  nb::object graph(nb::handle start, nb::handle stop) final
  {
    Range<double> range;
    if (!range.read(start, stop))
      return nb::none();
    std::vector<double> xs;
    std::vector<double> ys;
    std::vector<Id> ids;
    std::vector<double> positions;
    for (const auto& edge :
         this->survey([range](const auto& tree) { return tree.edges(range.from, range.to); })) {
      const Id id = this->id_of(edge.handle());
      rows_of(edge.handle()).for_each_segment(edge, [&](const auto& left, const auto& right) {
        take_breath(ids.size() / 2);
        xs.insert(xs.end(), {left.x, right.x});
        ys.insert(ys.end(), {left.y, right.y});
        ids.insert(ids.end(), {id, id});
        positions.insert(positions.end(), {left.position, right.position});
      });
    }
    return nb::make_tuple(write_array(xs), write_array(ys), write_array(ids),
                          write_array(positions));
  }

  nb::object positions(nb::handle xs) final
  {
    return this->template answer_each<double>(
        xs, [this](const auto& h, double x) { return h ? rows_of(h).position_at(x) : no_value; });
  }

private:
  Monotone_rows<Kernel, Side> rows_of(const typename Polylines<Side>::Handle& h)
  {
    const auto [id, piece] = *this->owners().find(h);
    const Table& table = this->element_of(id);
    const Table::Run run = table.runs[static_cast<std::size_t>(piece)];
    return {table.xs(), table.ys(), run.first, run.last};
  }
};

} // namespace

std::unique_ptr<Polyline_envelope> make_polylines(bool is_upper, bool allows_nan)
{
  return make_side<Polyline_envelope, Polyline_store>(is_upper, allows_nan);
}

} // namespace dynamic_envelope
