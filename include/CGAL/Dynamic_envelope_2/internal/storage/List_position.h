// SPDX-License-Identifier: GPL-3.0-or-later

// The position of an iterator over curves that had to be sorted for the occasion. The iterators of one
// pass share the sorted list, and keep it alive. A default-constructed position is the end of any list.

#ifndef CGAL_DYNAMIC_ENVELOPE_2_INTERNAL_STORAGE_LIST_POSITION_H
#define CGAL_DYNAMIC_ENVELOPE_2_INTERNAL_STORAGE_LIST_POSITION_H

#include <CGAL/Dynamic_envelope_2/internal/storage/Handle.h>

#include <cstddef>
#include <memory>
#include <utility>
#include <vector>

namespace CGAL::internal::envelope {

template <class Item>
class List_position
{
public:
  using List = std::vector<Handle<Item>>;

  List_position() = default;
  explicit List_position(List list) : m_list(std::make_shared<const List>(std::move(list))) {}

  Handle<Item> handle() const
  {
    return m_list == nullptr || m_next == m_list->size() ? nullptr : (*m_list)[m_next];
  }
  void advance() { ++m_next; }
  bool operator==(const List_position& position) const { return handle() == position.handle(); }

private:
  std::shared_ptr<const List> m_list;
  std::size_t m_next = 0;
};

} // namespace CGAL::internal::envelope

#endif // CGAL_DYNAMIC_ENVELOPE_2_INTERNAL_STORAGE_LIST_POSITION_H
