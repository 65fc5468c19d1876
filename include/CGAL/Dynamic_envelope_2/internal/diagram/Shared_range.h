// SPDX-License-Identifier: GPL-3.0-or-later

// The range that edges() returns. Its iterators share the ownership of the elements, so an iterator
// of a temporary range stays valid.

#ifndef CGAL_DYNAMIC_ENVELOPE_2_INTERNAL_DIAGRAM_SHARED_RANGE_H
#define CGAL_DYNAMIC_ENVELOPE_2_INTERNAL_DIAGRAM_SHARED_RANGE_H

#include <CGAL/Iterator_range.h>

#include <boost/iterator/iterator_facade.hpp>

#include <cstddef>
#include <memory>
#include <stdexcept>
#include <utility>
#include <vector>

namespace CGAL::internal::envelope {

// An iterator that keeps its sequence alive. It counts from the end, so that begin() of one call to
// edges() and end() of another make a range.
template <class T>
class Shared_iterator
    : public boost::iterator_facade<Shared_iterator<T>, const T, std::random_access_iterator_tag>
{
public:
  Shared_iterator() = default;
  Shared_iterator(std::shared_ptr<const std::vector<T>> values, std::ptrdiff_t remaining)
      : m_values(std::move(values)), m_remaining(remaining)
  {
  }

  const T& operator[](std::ptrdiff_t k) const { return m_values->end()[k - m_remaining]; }

private:
  friend class boost::iterator_core_access;

  const T& dereference() const { return (*this)[0]; }
  void increment() { --m_remaining; }
  void decrement() { ++m_remaining; }
  void advance(std::ptrdiff_t k) { m_remaining -= k; }
  bool equal(const Shared_iterator& it) const { return m_remaining == it.m_remaining; }
  std::ptrdiff_t distance_to(const Shared_iterator& it) const
  {
    return m_remaining - it.m_remaining;
  }

  std::shared_ptr<const std::vector<T>> m_values;
  std::ptrdiff_t m_remaining = 0;
};

// A temporary range gives its elements by value: they would die with it.
template <class T>
class Shared_range : public Iterator_range<Shared_iterator<T>>
{
  using Base = Iterator_range<Shared_iterator<T>>;

public:
  using Base::Base;
  Shared_range(const Base& range) : Base(range) {}

  const T& operator[](std::size_t k) const&
  {
    if (k >= this->size())
      throw std::out_of_range("the range has no such edge");
    return this->first[static_cast<std::ptrdiff_t>(k)];
  }
  const T& front() const& { return (*this)[0]; }
  const T& back() const& { return (*this)[this->size() - 1]; }

  T operator[](std::size_t k) const&& { return (*this)[k]; }
  T front() const&& { return front(); }
  T back() const&& { return back(); }
};

template <class T>
Shared_range<T> share(std::vector<T> values)
{
  const auto size = static_cast<std::ptrdiff_t>(values.size());
  const auto shared = std::make_shared<const std::vector<T>>(std::move(values));
  return {Shared_iterator<T>(shared, size), Shared_iterator<T>(shared, 0)};
}

} // namespace CGAL::internal::envelope

#endif // CGAL_DYNAMIC_ENVELOPE_2_INTERNAL_DIAGRAM_SHARED_RANGE_H
