// SPDX-License-Identifier: GPL-3.0-or-later

// Decides when the amortized layout makes a new shield, and from how large a sample. (The shield is the
// envelope of a sample of the curves. Curves that it hides are kept out of the tree. It is *pierced* when
// a removal would let it show, which takes a *rescan* of all n curves.) These rules keep an update at
// O(log^2 n) amortized:
// - The shield is tightened when the tree has grown fourfold, so the insertions pay for that.
// - Each piercing makes the next sample four times thinner, so after O(log n) there is no shield.
// - The sample becomes dense again only after n / 2 updates, which pay for those rescans.
// - A shield counts as pierced once its curves have been checked against the tree O(n + updates) times.
// The random numbers only choose the sample: the bounds hold whatever they are.

#ifndef CGAL_DYNAMIC_ENVELOPE_2_INTERNAL_TREE_AMORTIZED_PARKING_POLICY_H
#define CGAL_DYNAMIC_ENVELOPE_2_INTERNAL_TREE_AMORTIZED_PARKING_POLICY_H

#include <boost/random/linear_congruential.hpp>

#include <algorithm>
#include <cmath>
#include <cstddef>

namespace CGAL::internal::envelope {

class Parking_policy
{
public:
  void count_update() { ++m_updates; }

  bool is_due(std::size_t linked) const { return linked >= m_limit; }
  void note_shrunk(std::size_t linked, std::size_t shield)
  {
    m_limit = (std::min)(m_limit, limit(linked, shield));
  }
  void note_tightened(std::size_t linked, std::size_t shield) { m_limit = limit(linked, shield); }

  void note_rescan(std::size_t slot_count)
  {
    m_checks = 0;
    m_allowance = 2 * slot_count;
  }

  void note_pierced() { ++m_thinnings; }

  // Whether that many more curves of the shield may be checked against the tree.
  bool grants_checks(std::size_t count)
  {
    m_checks += count;
    return m_checks <= m_allowance + 4 * m_updates;
  }

  // Starts to draw a sample of `size` curves, which take up `slot_count` slots. It takes one curve in
  // sqrt(n) / 8. That leaves a tree which stays in the cache, and is large enough that random
  // removals seldom pierce the shield.
  void start_sample(std::size_t size, std::size_t slot_count)
  {
    if (2 * m_updates >= slot_count) {
      m_updates = 0;
      m_thinnings = 0;
      note_rescan(slot_count);
    }
    m_spacing = std::max<std::size_t>(
        4, static_cast<std::size_t>(std::sqrt(static_cast<double>(size))) / 8);
    for (unsigned k = 0; k < m_thinnings && m_spacing <= size; ++k)
      m_spacing *= 4;
    m_gap = m_spacing > size ? ~std::size_t{0} : draw_gap();
  }

  // Whether the next curve belongs to the sample.
  bool takes_next()
  {
    if (m_gap-- != 0)
      return false;
    m_gap = draw_gap();
    return true;
  }

private:
  static std::size_t limit(std::size_t linked, std::size_t shield)
  {
    return 4 * linked + shield + 8;
  }
  std::size_t draw_gap() { return m_random() % (2 * m_spacing - 1); }

  std::size_t m_limit = limit(0, 0);
  std::size_t m_updates = 0;
  std::size_t m_checks = 0;
  std::size_t m_allowance = 0;
  unsigned m_thinnings = 0;
  std::size_t m_spacing = 1;
  std::size_t m_gap = 0;
  boost::minstd_rand m_random;
};

} // namespace CGAL::internal::envelope

#endif // CGAL_DYNAMIC_ENVELOPE_2_INTERNAL_TREE_AMORTIZED_PARKING_POLICY_H
