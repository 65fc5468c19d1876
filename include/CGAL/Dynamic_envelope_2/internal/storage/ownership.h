// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_DYNAMIC_ENVELOPE_2_INTERNAL_STORAGE_OWNERSHIP_H
#define CGAL_DYNAMIC_ENVELOPE_2_INTERNAL_STORAGE_OWNERSHIP_H

#include <CGAL/Dynamic_envelope_2/internal/basics.h>

#include <memory>
#include <type_traits>
#include <utility>

namespace CGAL::internal::envelope {

// A shared pointer that owns nothing.
template <class T>
std::shared_ptr<const T> borrowed(const T* object)
{
  return std::shared_ptr<const T>(std::shared_ptr<void>(), object);
}

// The user's traits, or a default-constructed object that the copies of a container share: curves
// may refer to the traits that made them. It is never null, not even after a move.
template <class Traits>
class Traits_holder
{
public:
  Traits_holder()
  {
    static_assert(
        std::is_default_constructible_v<Traits>,
        "these traits have no default constructor: make a traits object, and pass its address");
    if constexpr (std::is_default_constructible_v<Traits>)
      m_traits = std::make_shared<const Traits>();
  }

  explicit Traits_holder(const Traits* traits) : m_traits(borrowed(traits))
  {
    CGAL_precondition_msg(traits != nullptr, "the traits pointer is null");
  }

  static Traits_holder of_copy(const Traits& traits)
  {
    Traits_holder holder(&traits);
    holder.m_traits = std::make_shared<const Traits>(traits);
    return holder;
  }

  Traits_holder(const Traits_holder&) noexcept = default;
  Traits_holder& operator=(const Traits_holder&) noexcept = default;
  ~Traits_holder() = default;

  const Traits& operator*() const { return *m_traits; }

private:
  std::shared_ptr<const Traits> m_traits;
};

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

#endif // CGAL_DYNAMIC_ENVELOPE_2_INTERNAL_STORAGE_OWNERSHIP_H
