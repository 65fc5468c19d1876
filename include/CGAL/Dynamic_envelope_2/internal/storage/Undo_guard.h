// SPDX-License-Identifier: GPL-3.0-or-later

// Takes back one step of an update if the update does not finish. The function that does so must
// not throw.

#ifndef CGAL_DYNAMIC_ENVELOPE_2_INTERNAL_STORAGE_UNDO_GUARD_H
#define CGAL_DYNAMIC_ENVELOPE_2_INTERNAL_STORAGE_UNDO_GUARD_H

#include <utility>

namespace CGAL::internal::envelope {

// Calls a function on leaving the scope, unless dismissed.
template <class Undo>
class Undo_guard
{
public:
  explicit Undo_guard(Undo undo) : m_undo(std::move(undo)) {}
  Undo_guard(const Undo_guard&) = delete;
  Undo_guard& operator=(const Undo_guard&) = delete;
  ~Undo_guard()
  {
    if (m_armed)
      m_undo();
  }

  void dismiss() noexcept { m_armed = false; }

private:
  Undo m_undo;
  bool m_armed = true;
};

} // namespace CGAL::internal::envelope

#endif // CGAL_DYNAMIC_ENVELOPE_2_INTERNAL_STORAGE_UNDO_GUARD_H
