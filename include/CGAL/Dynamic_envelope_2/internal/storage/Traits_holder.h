// SPDX-License-Identifier: GPL-3.0-or-later

// Keeps the traits object of a container alive, or refers to the user's.
//
// Curves may refer to the traits object that made them, so all copies of a container share one. A
// holder is never null, not even after a move.

#ifndef CGAL_DYNAMIC_ENVELOPE_2_INTERNAL_STORAGE_TRAITS_HOLDER_H
#define CGAL_DYNAMIC_ENVELOPE_2_INTERNAL_STORAGE_TRAITS_HOLDER_H

#include <CGAL/assertions.h>

#include <memory>
#include <type_traits>

namespace CGAL::internal::envelope {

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

  // The shared pointer owns nothing.
  explicit Traits_holder(const Traits* traits) : m_traits(std::shared_ptr<void>(), traits)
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

  const Traits_holder& holder() const { return *this; }
  const Traits& traits() const { return *m_traits; }

private:
  std::shared_ptr<const Traits> m_traits;
};

} // namespace CGAL::internal::envelope

#endif // CGAL_DYNAMIC_ENVELOPE_2_INTERNAL_STORAGE_TRAITS_HOLDER_H
