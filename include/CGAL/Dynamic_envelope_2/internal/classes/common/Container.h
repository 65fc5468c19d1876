// SPDX-License-Identifier: GPL-3.0-or-later

// The public members that all five classes have alike: inserting a range, clearing, copying, moving
// and swapping. A move or a swap never throws and keeps all handles valid, and an assignment that
// throws changes nothing.

#ifndef CGAL_DYNAMIC_ENVELOPE_2_INTERNAL_CLASSES_COMMON_CONTAINER_H
#define CGAL_DYNAMIC_ENVELOPE_2_INTERNAL_CLASSES_COMMON_CONTAINER_H

#include <CGAL/Dynamic_envelope_2/internal/numbers/floating_point.h>
#include <CGAL/Dynamic_envelope_2/internal/storage/Traits_holder.h>

#include <cstddef>
#include <utility>

namespace CGAL::internal::envelope {

// What every public class has alike: ranges, copies, moves and swaps. `State` is derived from a
// Traits_holder, and provides
//   State(Traits_holder) and moves, none of which throws, and a copy constructor
//   size(), clear(), and insert(first, last, report), which calls report(handle) in input order
template <class Derived, class State>
class Container
{
public:
  /// \name Updates
  /// @{

  /// Inserts all elements of a range, or none if one is refused, and returns their number.
  /// \exception Dynamic_envelope_error as for a single one.
  template <class InputIterator>
  std::size_t insert(InputIterator first, InputIterator last)
  {
    const std::size_t before = size();
    m_state.insert(first, last, [](const auto& /*h*/) {});
    return size() - before;
  }

  /// Does the same, and writes their handles to `handles` in input order.
  template <class InputIterator, class OutputIterator>
  OutputIterator insert(InputIterator first, InputIterator last, OutputIterator handles)
  {
    m_state.insert(first, last, [&](const auto& h) { *handles++ = h; });
    return handles;
  }

  /// Removes all elements and returns their memory.
  void clear() noexcept { m_state.clear(); }

  /// Exchanges elements and traits in O(1), as `swap(a, b)` does. Handles follow their elements.
  void swap(Derived& other) noexcept { std::swap(m_state, static_cast<Container&>(other).m_state); }

  /// @}
  /// \name Access
  /// @{

  std::size_t size() const noexcept { return m_state.size(); } ///< The number of elements.
  bool empty() const noexcept { return size() == 0; }          ///< Whether there is none.

  /// @}

  /// \cond
  friend void swap(Derived& a, Derived& b) noexcept { a.swap(b); }

protected:
  template <class Traits>
  explicit Container(const Traits_holder<Traits>& traits) : m_state(traits)
  {
    require_ieee_arithmetic();
  }

  Container(const Container&) = default;
  Container(Container&& source) noexcept : m_state(source.m_state.holder())
  {
    std::swap(m_state, source.m_state);
  }
  ~Container() = default;

  Container& operator=(const Container& source)
  {
    if (this != &source)
      *this = Container(source);
    return *this;
  }

  Container& operator=(Container&& source) noexcept
  {
    Container taken(std::move(source));
    std::swap(m_state, taken.m_state);
    return *this;
  }

  State m_state;

private:
  friend struct State_access;
  /// \endcond
};

/// \cond
// For the package's functions that take a container.
struct State_access
{
  template <class Derived, class State>
  static const State& state(const Container<Derived, State>& container)
  {
    return container.m_state;
  }
};
/// \endcond

} // namespace CGAL::internal::envelope

#endif // CGAL_DYNAMIC_ENVELOPE_2_INTERNAL_CLASSES_COMMON_CONTAINER_H
