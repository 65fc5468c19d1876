// SPDX-License-Identifier: GPL-3.0-or-later

// An envelope of segments and lines that moves its curves to the class that suits its updates.
//
// Dynamic_curve_envelope_2 is several times as fast as Dynamic_pseudo_segment_envelope_2 on most
// large inputs, but one of its updates can take linear time. So the curves start in the second
// class, and move to the first once there are many segments. There each update may take O(log^2 n)
// steps, and what it takes beyond that is a debt, which cheaper updates pay off. If the debt grows to
// about the cost of a move, the curves move back for good. Thus they move at most twice, and an
// update takes O(log^3 n) amortized time. No clock is read, so a script always runs the same way.
//
// While the curves are in the first class, updates wait for the next query. If they are many by then,
// the envelope is built again in one pass, which is much faster on sorted and degenerate input.

#ifndef DYNAMIC_ENVELOPE_2_DEMO_SWITCHING_ENVELOPE_H
#define DYNAMIC_ENVELOPE_2_DEMO_SWITCHING_ENVELOPE_H

#include "Board.h"

#include <CGAL/Dynamic_curve_envelope_2.h>
#include <CGAL/Dynamic_pseudo_segment_envelope_2.h>

#include <cmath>
#include <cstddef>
#include <cstdint>
#include <iterator>
#include <list>
#include <type_traits>
#include <utility>
#include <variant>
#include <vector>

namespace script {

// If a member throws, the envelope can only be destroyed.
template <class Traits, class Side>
class Switching_envelope
{
  using Curve = typename Traits::X_monotone_curve_2;
  using Steady = CGAL::Dynamic_pseudo_segment_envelope_2<Traits, Side>;
  using Fast = CGAL::Dynamic_curve_envelope_2<Traits, Side>;
  // For each curve, oldest first: its handle in the envelope, or the curve itself if it waits to be
  // inserted. Those that wait come last.
  using Place = std::variant<typename Steady::Curve_handle, typename Fast::Curve_handle, Curve>;
  using Places = std::list<Place>;

public:
  // It stays valid when the curves move.
  using Curve_handle = typename Places::const_iterator;

  // The curves first move when more than `few` of them are segments.
  explicit Switching_envelope(std::size_t few) : m_few(few) {}

  Curve_handle insert(const Curve& curve)
  {
    if (auto* steady = std::get_if<Steady>(&m_envelope)) {
      m_places.emplace_back(steady->insert(curve));
    } else {
      m_places.emplace_back(curve);
      ++m_waiting;
    }
    m_segments += curve.is_segment() ? 1 : 0;
    if (m_work.moves == 0 && m_segments > m_few) {
      load<Fast>();
      ++m_work.moves;
    }
    return std::prev(m_places.end());
  }

  void remove(Curve_handle place)
  {
    m_segments -= curve_of(*place).is_segment() ? 1 : 0;
    if (const auto* steady = std::get_if<typename Steady::Curve_handle>(&*place))
      std::get<Steady>(m_envelope).remove(*steady);
    else if (const auto* fast = std::get_if<typename Fast::Curve_handle>(&*place))
      m_leaving.push_back(*fast);
    else
      --m_waiting;
    m_places.erase(place);
  }

  // Calls use(envelope) with an envelope that holds just the current curves.
  template <class Use>
  void visit(const Use& use)
  {
    catch_up();
    std::visit(use, std::as_const(m_envelope));
  }

  const Work& work() const { return m_work; }

private:
  static const Curve& curve_of(const Place& place)
  {
    if (const auto* steady = std::get_if<typename Steady::Curve_handle>(&place))
      return **steady;
    const auto* fast = std::get_if<typename Fast::Curve_handle>(&place);
    return fast != nullptr ? **fast : std::get<Curve>(place);
  }

  void catch_up()
  {
    if (2 * (m_leaving.size() + m_waiting) > m_places.size())
      load<Fast>();
    while (!m_leaving.empty()) {
      std::get<Fast>(m_envelope).remove(m_leaving.back());
      m_leaving.pop_back();
      count_steps();
    }
    for (auto place = std::prev(m_places.end(), static_cast<std::ptrdiff_t>(m_waiting));
         m_waiting > 0; ++place) {
      *place = std::get<Fast>(m_envelope).insert(std::get<Curve>(*place));
      --m_waiting;
      count_steps();
    }
  }

  // Charges the last update of the fast envelope.
  void count_steps()
  {
    const std::uint64_t total = std::get<Fast>(m_envelope).update_steps();
    const std::uint64_t steps = total - std::exchange(m_counted, total);
    const std::uint64_t size = m_places.size() + 16;
    const auto log = static_cast<std::uint64_t>(std::ilogb(static_cast<double>(size)));
    const std::uint64_t allowance = 2 * log * log;
    m_work.steps += steps;
    m_debt = m_debt + steps > allowance ? m_debt + steps - allowance : 0;
    if (m_debt > size * allowance / 8) {
      load<Steady>();
      ++m_work.moves;
    }
  }

  // Builds a new envelope of the current curves. They keep their order, which decides between curves
  // that overlap.
  template <class Target>
  void load()
  {
    std::vector<Curve> curves;
    curves.reserve(m_places.size());
    for (const Place& place : m_places)
      curves.push_back(curve_of(place));
    m_leaving = {};
    m_waiting = 0;
    Target& target = m_envelope.template emplace<Target>();
    target.insert(curves.begin(), curves.end(), m_places.begin());
    if constexpr (std::is_same_v<Target, Fast>)
      m_counted = target.update_steps();
  }

  std::variant<Steady, Fast> m_envelope;
  Places m_places;
  std::size_t m_waiting = 0;
  std::vector<typename Fast::Curve_handle> m_leaving; // removed, but still in the fast envelope
  std::size_t m_few;
  std::size_t m_segments = 0;
  std::uint64_t m_counted = 0; // the steps of the fast envelope up to the last update
  std::uint64_t m_debt = 0;
  Work m_work;
};

} // namespace script

#endif // DYNAMIC_ENVELOPE_2_DEMO_SWITCHING_ENVELOPE_H
