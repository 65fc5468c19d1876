// SPDX-License-Identifier: GPL-3.0-or-later

// ConvexHull of floats, and rolling_hull(), which is here so that the hull is compiled once.

#include "Hull_store.h"

#include <CGAL/Exact_predicates_inexact_constructions_kernel.h>

#include <deque>

namespace dynamic_envelope {
namespace {

using Kernel = CGAL::Exact_predicates_inexact_constructions_kernel;
using Tree = Hull_tree<Kernel>;

// In the order of STATS in _rolling.py.
constexpr std::array<double (*)(const Tree&), 5> measures{
    [](const Tree& hull) { return hull.area(); }, [](const Tree& hull) { return hull.perimeter(); },
    [](const Tree& hull) { return hull.diameter(); }, [](const Tree& hull) { return hull.width(); },
    [](const Tree& hull) { return static_cast<double>(hull.vertex_handles().size()); }};

// The hull of consecutive rows. A point changes it just if the hull without that point misses it.
class Window
{
public:
  const Tree& hull() const { return m_hull; }

  // Returns whether the hull has changed.
  bool advance(const Row<2>& row, std::size_t start)
  {
    const Kernel::Point_2 p(row[0], row[1]);
    const bool is_missing = std::isnan(row[0]) || std::isnan(row[1]);
    bool has_changed = !is_missing && misses(p);
    m_rows.push_back(is_missing ? nullptr : m_hull.insert(p));
    for (; m_start < start; ++m_start, m_rows.pop_front()) {
      take_breath(m_start);
      if (const Tree::Point_handle oldest = m_rows.at(0)) {
        const Kernel::Point_2 gone = *oldest;
        m_hull.remove(oldest);
        has_changed = has_changed || misses(gone);
      }
    }
    return has_changed;
  }

private:
  bool misses(const Kernel::Point_2& p) const
  {
    return m_hull.bounded_side(p) == CGAL::ON_UNBOUNDED_SIDE;
  }

  Tree m_hull;
  std::deque<Tree::Point_handle> m_rows;
  std::size_t m_start = 0;
};

} // namespace

std::unique_ptr<Hull> make_float_hull() { return std::make_unique<Hull_store<Kernel>>(); }

nb::object rolling_hull(nb::handle points, nb::handle starts, nb::handle stats)
{
  const Array<double> xy = as_array<double>(points);
  const Array<Id> first_rows = as_array<Id>(starts);
  const Array<Id> wanted = as_array<Id>(stats);
  const std::size_t count = std::min(first_rows.size(), xy.size() / 2);
  auto [table, out] = new_array<double>(wanted.size() * count);
  Window window;
  for (std::size_t k = 0; k < count; ++k) {
    const bool has_changed = window.advance({xy.data()[2 * k], xy.data()[2 * k + 1]},
                                            static_cast<std::size_t>(first_rows.data()[k]));
    take_breath(k);
    if (has_changed) // measuring a hull of many vertices takes long
      take_breath();
    for (std::size_t s = 0; s < wanted.size(); ++s) {
      double* const cell = out + s * count + k;
      const auto measure = measures.at(static_cast<std::size_t>(wanted.data()[s]));
      *cell = has_changed || k == 0 ? measure(window.hull()) : cell[-1];
    }
  }
  return std::move(table);
}

} // namespace dynamic_envelope
