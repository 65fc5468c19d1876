// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_DYNAMIC_ENVELOPE_2_INTERNAL_LAYOUTS_FLAT_ENVELOPE_H
#define CGAL_DYNAMIC_ENVELOPE_2_INTERNAL_LAYOUTS_FLAT_ENVELOPE_H

#include <CGAL/Dynamic_envelope_2/internal/descents/traversal.h>

#include <algorithm>
#include <array>
#include <cstddef>

namespace CGAL::internal::envelope {

// A copy of the envelope in two short arrays, kept while it has few pieces, as it has for most
// random input. Only updates write it, and its bounded size keeps their worst case.
template <class Estimate>
class Flat_envelope
{
public:
  // The curve that wins at `x`, or none if there is no copy or the estimates cannot tell.
  Index find(const Estimate& x) const
  {
    if (m_size == 0)
      return none;
    std::size_t k = 0;
    for (std::size_t step = m_first_step; step != 0; step /= 2)
      k += m_start[k + step].value < x.value ? step : 0;
    const bool is_certain =
        x.is_certainly_above(m_start[k]) && x.is_certainly_below(m_start[k + 1]);
    return is_certain ? m_curve[k] : none;
  }

  bool is_kept() const { return m_size != 0; }

  bool shows(Index curve) const
  {
    return std::find(m_curve.begin(), m_curve.begin() + m_size, curve) != m_curve.begin() + m_size;
  }

  // Until the next update(), which will make a new copy.
  void drop() noexcept
  {
    m_size = 0;
    m_wait = 0;
  }

  // To be called after each update of the tree. A large envelope is looked at again only now and
  // then, since finding it too large costs as much as copying a small one.
  template <class Order, class Cursor>
  void update(const Order& order, const Cursor& root, bool has_changed)
  {
    if (is_kept() ? !has_changed : m_wait-- != 0)
      return;
    drop();
    std::size_t size = 0;
    walk<Touching::SKIP>(
        order, root, [&](const Cursor& /*vertex*/) { return size > capacity ? SMALLER : EQUAL; },
        [&](const Piece<Cursor>& piece) {
          if (size < capacity) {
            m_curve[size] = piece.leaf.index();
            m_start[size] =
                size == 0 ? Estimate::at_infinity(LEFT) : Estimate(piece.end[LEFT]->mark());
          }
          ++size;
        });
    if (size > capacity) {
      m_wait = patience;
      return;
    }
    std::fill(m_start.begin() + size, m_start.end(), Estimate::at_infinity(RIGHT));
    for (m_first_step = 1; 2 * m_first_step < size;)
      m_first_step *= 2;
    m_size = size;
  }

private:
  static constexpr std::size_t capacity = 64;
  static constexpr unsigned patience = 2048;

  std::size_t m_size = 0;
  std::size_t m_first_step = 0;
  unsigned m_wait = 0;
  std::array<Estimate, capacity + 1> m_start{};
  std::array<Index, capacity> m_curve{};
};

} // namespace CGAL::internal::envelope

#endif // CGAL_DYNAMIC_ENVELOPE_2_INTERNAL_LAYOUTS_FLAT_ENVELOPE_H
