// SPDX-License-Identifier: GPL-3.0-or-later

// The handles and iterators that users get from every public class.
//
// A handle holds the address of its element, which does not move while the element is in its
// container, and a key. With the key, the container can check that the handle is its own and still
// valid, without reading what may have been freed.

#ifndef CGAL_DYNAMIC_ENVELOPE_2_INTERNAL_STORAGE_HANDLE_H
#define CGAL_DYNAMIC_ENVELOPE_2_INTERNAL_STORAGE_HANDLE_H

#include <CGAL/Dynamic_envelope_2/internal/basics.h>

#include <boost/iterator/iterator_facade.hpp>

#include <cstddef>
#include <cstdint>
#include <functional>
#include <memory>
#include <utility>
#include <vector>

namespace CGAL::internal::envelope {

// Refers to a holder at a fixed address, which gives its curve. The key lets the container that
// owns the holder recognise the handle without following it.
template <class Holder>
class Handle
{
public:
  using value_type = typename Holder::value_type;

  Handle() = default;
  Handle(std::nullptr_t /*null*/) {}

  const value_type& operator*() const
  {
    CGAL_precondition_msg(m_holder != nullptr, "the handle is null");
    return m_holder->curve();
  }
  const value_type* operator->() const { return std::addressof(**this); }
  explicit operator bool() const { return m_holder != nullptr; }

  friend bool operator==(const Handle& a, const Handle& b)
  {
    return a.m_holder == b.m_holder && a.m_key == b.m_key;
  }
  friend bool operator!=(const Handle& a, const Handle& b) { return !(a == b); }
  friend bool operator<(const Handle& a, const Handle& b)
  {
    return a.m_key != b.m_key ? a.m_key < b.m_key : std::less<>()(a.m_holder, b.m_holder);
  }
  friend bool operator>(const Handle& a, const Handle& b) { return b < a; }
  friend bool operator<=(const Handle& a, const Handle& b) { return !(b < a); }
  friend bool operator>=(const Handle& a, const Handle& b) { return !(a < b); }
  friend std::size_t hash_value(const Handle& h) { return std::hash<const Holder*>()(h.m_holder); }

private:
  friend struct Handles;
  Handle(const Holder* holder, std::uint64_t key) : m_holder(holder), m_key(key) {}

  const Holder* m_holder = nullptr;
  std::uint64_t m_key = 0;
};

// What containers do with handles.
struct Handles
{
  template <class Holder>
  static Handle<Holder> make(const Holder& holder, std::uint64_t key)
  {
    return {&holder, key};
  }

  template <class Holder>
  static std::uint64_t key(const Handle<Holder>& h)
  {
    return h.m_key;
  }

  template <class Holder>
  static const Holder& holder(const Handle<Holder>& h)
  {
    return *h.m_holder;
  }

  template <class Pool>
  static Handle<typename Pool::Item> of_slot(const Pool& pool, Index i)
  {
    return make(pool.item(i), static_cast<std::uint64_t>(pool.read(i).stamp) << 32 | i);
  }

  template <class Pool>
  static Index slot([[maybe_unused]] const Pool& pool, const Handle<typename Pool::Item>& h)
  {
    const auto i = static_cast<Index>(h.m_key);
    CGAL_precondition_msg(pool.holds(i) && h == of_slot(pool, i),
                          "the handle is null, removed, or from another container");
    return i;
  }
};

// What owner.handle(place) gives for each of some places.
template <class Owner, class Places>
auto handles_of(const Owner& owner, const Places& places)
{
  std::vector<decltype(owner.handle(*places.begin()))> handles;
  handles.reserve(places.size());
  for (const auto place : places)
    handles.push_back(owner.handle(place));
  return handles;
}

// Iterates over the curves of a container, or over their handles. `Position` provides handle(),
// advance() and ==.
template <class Position, class Handle, bool yields_handles>
class Curve_iterator
    : public boost::iterator_facade<
          Curve_iterator<Position, Handle, yields_handles>,
          std::conditional_t<yields_handles, Handle, const typename Handle::value_type>,
          std::forward_iterator_tag,
          std::conditional_t<yields_handles, Handle, const typename Handle::value_type&>>
{
public:
  Curve_iterator() = default;
  explicit Curve_iterator(Position position) : m_position(std::move(position)) {}
  template <bool yields_curves = !yields_handles, class = std::enable_if_t<yields_curves>>
  operator Handle() const
  {
    return m_position.handle();
  }

private:
  friend class boost::iterator_core_access;

  decltype(auto) dereference() const
  {
    if constexpr (yields_handles)
      return m_position.handle();
    else
      return *m_position.handle();
  }
  void increment() { m_position.advance(); }
  bool equal(const Curve_iterator& it) const { return m_position == it.m_position; }

  Position m_position;
};

} // namespace CGAL::internal::envelope

template <class Holder>
struct std::hash<CGAL::internal::envelope::Handle<Holder>>
{
  std::size_t operator()(const CGAL::internal::envelope::Handle<Holder>& h) const noexcept
  {
    return hash_value(h);
  }
};

#endif // CGAL_DYNAMIC_ENVELOPE_2_INTERNAL_STORAGE_HANDLE_H
