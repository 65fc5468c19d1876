// SPDX-License-Identifier: GPL-3.0-or-later

// An envelope of segments and lines that moves its curves to the class that suits its updates.
//
// Dynamic_curve_envelope_2 is several times as fast as Dynamic_pseudo_segment_envelope_2 on most
// large inputs, but one of its updates can take linear time. So the curves start in the second
// class, and move to the first once there are many segments. There each update may take O(log^2 n)
// steps, and what it takes beyond that is a debt, which cheaper updates pay off. If the debt grows to
// about the cost of a move, the curves move back for good. Thus they move at most twice, and an
// update takes O(log^3 n) amortized time. No clock is read, so a script always runs the same way.

#ifndef DYNAMIC_ENVELOPE_2_EXAMPLES_ENVELOPE_SCRIPT_SWITCHING_ENVELOPE_H
#define DYNAMIC_ENVELOPE_2_EXAMPLES_ENVELOPE_SCRIPT_SWITCHING_ENVELOPE_H

#include "Board.h"

#include <CGAL/Dynamic_curve_envelope_2.h>
#include <CGAL/Dynamic_pseudo_segment_envelope_2.h>

#include <cmath>
#include <cstddef>
#include <cstdint>
#include <iterator>
#include <list>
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
  // Each curve's handle in the envelope that holds it now, oldest first.
  using Handles =
      std::list<std::variant<typename Steady::Curve_handle, typename Fast::Curve_handle>>;

public:
  // It stays valid when the curves move.
  using Curve_handle = typename Handles::const_iterator;

  // The curves first move when more than `few` of them are segments.
  explicit Switching_envelope(std::size_t few) : m_few(few) {}

  Curve_handle insert(const Curve& curve)
  {
    std::visit([&](auto& envelope) { m_handles.emplace_back(envelope.insert(curve)); }, m_envelope);
    m_segments += curve.is_segment() ? 1 : 0;
    if (m_work.moves == 0 && m_segments > m_few)
      move_to<Fast>();
    else
      count_steps();
    return std::prev(m_handles.end());
  }

  void remove(Curve_handle position)
  {
    std::visit(
        [&](auto& envelope) {
          const auto h =
              std::get<typename std::decay_t<decltype(envelope)>::Curve_handle>(*position);
          m_segments -= h->is_segment() ? 1 : 0;
          envelope.remove(h);
        },
        m_envelope);
    m_handles.erase(position);
    count_steps();
  }

  // Calls use(envelope) with the envelope that holds the curves now.
  template <class Use>
  void visit(const Use& use) const
  {
    std::visit(use, m_envelope);
  }

  const Work& work() const { return m_work; }

private:
  void count_steps()
  {
    const Fast* fast = std::get_if<Fast>(&m_envelope);
    if (fast == nullptr)
      return;
    const std::uint64_t steps =
        fast->update_steps() - std::exchange(m_counted, fast->update_steps());
    const std::uint64_t size = fast->size() + 16;
    const auto log = static_cast<std::uint64_t>(std::ilogb(static_cast<double>(size)));
    const std::uint64_t allowance = 2 * log * log;
    m_work.steps += steps;
    m_debt = m_debt + steps > allowance ? m_debt + steps - allowance : 0;
    if (m_debt > size * allowance / 8)
      move_to<Steady>();
  }

  // The curves keep their order, which decides between curves that overlap.
  template <class Target>
  void move_to()
  {
    std::vector<Curve> curves;
    curves.reserve(m_handles.size());
    for (const auto& handle : m_handles)
      curves.push_back(std::visit([](auto h) { return *h; }, handle));
    Target& target = m_envelope.template emplace<Target>();
    target.insert(curves.begin(), curves.end(), m_handles.begin());
    if constexpr (std::is_same_v<Target, Fast>)
      m_counted = target.update_steps();
    ++m_work.moves;
  }

  std::variant<Steady, Fast> m_envelope;
  Handles m_handles;
  std::size_t m_few;
  std::size_t m_segments = 0;
  std::uint64_t m_counted = 0; // the steps of the fast envelope up to the last update
  std::uint64_t m_debt = 0;
  Work m_work;
};

} // namespace script

#endif // DYNAMIC_ENVELOPE_2_EXAMPLES_ENVELOPE_SCRIPT_SWITCHING_ENVELOPE_H
