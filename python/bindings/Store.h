// SPDX-License-Identifier: GPL-3.0-or-later

// What every class of the package does with its elements: updates, pickles and pictures.
//
// An update changes the table of elements last, when no Python code can run any more. If it fails
// after it has changed the tree, it drops the tree. That is how a call on many elements does all or
// nothing.

#ifndef DYNAMIC_ENVELOPE_PYTHON_STORE_H
#define DYNAMIC_ENVELOPE_PYTHON_STORE_H

#include "Linked_table.h"

#include <CGAL/Dynamic_envelope_2/IO/write_svg.h>

#include <algorithm>
#include <limits>
#include <sstream>
#include <string>
#include <utility>
#include <vector>

namespace dynamic_envelope {

template <class Shape, class Interface>
class Store : public Interface, public Linked_table<Shape>
{
  using Base = Linked_table<Shape>;

public:
  using typename Base::Element, typename Base::Handle;

  explicit Store(Shape shape = {}) : Base(std::move(shape)) {}

  std::size_t size() const final { return m_table.size(); }
  Id next_id() const final { return m_next_id; }
  bool has(Id id) const final { return m_table.find(id) != nullptr; }
  Id id_after(Id id) const final { return m_table.after(id); }

  // Writing can start the garbage collector, and a finalizer can remove the element: so a copy.
  nb::object element(Id id) const final { return Shape::write(Element(entry(id).element)); }

  nb::object elements(nb::handle array) const final
  {
    const Array<Id> ids = as_array<Id>(array);
    std::vector<Element> found;
    found.reserve(ids.size());
    for (std::size_t k = 0; k < ids.size(); ++k)
      found.push_back(entry(ids.data()[k]).element);
    return Shape::write_each(found);
  }

  int traverse([[maybe_unused]] visitproc visit, [[maybe_unused]] void* argument) const final
  {
    int result = 0;
    if constexpr (Shape::calls_python)
      m_table.for_each([&](Id /*id*/, const Entry& entry) {
        if (result == 0)
          result = visit(entry.element.ptr(), argument);
      });
    return result;
  }

  nb::object insert(nb::handle row) final
  {
    Entry fresh;
    if (!m_shape.read(row, fresh.element))
      return nb::none();
    link(fresh);
    Drop_on_failure guard{this};
    nb::object id = nb::int_(m_next_id);
    index(fresh, m_next_id);
    m_table.append(m_next_id, std::move(fresh));
    ++m_next_id;
    guard.dismiss();
    return id;
  }

  Id skip_id() final { return m_next_id++; }

  nb::object extend(nb::handle rows, nb::handle is_kept) final
  {
    std::vector<Element> elements = m_shape.read_each(rows);
    if (elements.size() != nb::len(rows))
      return nb::none();
    const Array<bool> kept = is_kept.is_none() ? Array<bool>() : as_array<bool>(is_kept);
    const Id first = m_next_id;
    const Id end = first + static_cast<Id>(kept.is_valid() ? kept.size() : elements.size());
    nb::object answer = nb::int_(first);
    if (elements.empty()) {
      m_next_id = end;
      return answer;
    }
    tree();
    const auto batch = load(elements.size(), [&](std::size_t k) { return &elements[k]; });
    Drop_on_failure guard{this};
    if (elements.size() > size())
      m_index.reset();
    Id id = first;
    try {
      for (std::size_t k = 0; k < elements.size(); ++k, ++id) {
        while (kept.is_valid() && !kept.data()[id - first])
          ++id;
        Entry fresh{std::move(elements[k]), {}, m_clock++};
        batch->hand_out(k, fresh.handles);
        index(fresh, id);
        m_table.append(id, std::move(fresh));
      }
    } catch (const std::bad_alloc&) {
      m_next_id = id; // the table takes no id twice
      while (id != first)
        if (has(--id))
          m_table.erase(id);
      throw;
    }
    m_next_id = end;
    guard.dismiss();
    return answer;
  }

  nb::object replace(Id id, nb::handle row, Trash& trash) final
  {
    Entry& old = entry(id);
    Entry fresh;
    if (!m_shape.read(row, fresh.element))
      return nb::none();
    discard(old, trash);
    tree();
    if constexpr (is_one_piece) {
      m_tree->replace(old.handles.handle, pieces_of(fresh.element).front());
      fresh.handles = old.handles;
      fresh.age = m_clock++;
    } else {
      link(fresh);
      Drop_on_failure guard{this};
      index(fresh, id);
      unlink(old.handles);
      guard.dismiss();
    }
    old = std::move(fresh);
    return nb::int_(id);
  }

  void remove(Id id, Trash& trash) final
  {
    const Entry& old = entry(id);
    discard(old, trash);
    Drop_on_failure guard{old.handles.size() > 1 ? this : nullptr};
    unlink(old.handles);
    guard.dismiss();
    erase(id);
  }

  void remove_each(nb::handle array, Trash& trash) final
  {
    const Array<Id> view = as_array<Id>(array);
    std::vector<Id> ids(view.data(), view.data() + view.size());
    if (!std::is_sorted(ids.begin(), ids.end()))
      std::sort(ids.begin(), ids.end());
    if (const auto twice = std::adjacent_find(ids.begin(), ids.end()); twice != ids.end())
      refuse_id(nb::int_(*twice));
    std::vector<Handle> handles;
    handles.reserve(ids.size());
    for (const Id id : ids) {
      const Entry& old = entry(id);
      discard(old, trash);
      handles.insert(handles.end(), old.handles.begin(), old.handles.end());
    }
    Drop_on_failure guard{this};
    unlink(handles);
    guard.dismiss();
    for (const Id id : ids)
      erase(id);
  }

  void clear(Trash& trash) final
  {
    m_table.for_each([&](Id /*id*/, const Entry& old) { discard(old, trash); });
    m_table = {};
    m_peak = 0;
    drop();
  }

  nb::tuple state() const final
  {
    std::vector<Id> ids;
    std::vector<Element> elements;
    for (const auto& [id, entry] : by_age()) {
      ids.push_back(id);
      elements.push_back(entry->element);
    }
    return nb::make_tuple(write_array(ids), Shape::write_each(elements), m_next_id);
  }

  void restore(nb::handle array, nb::handle rows, Id next_id) final
  {
    const Array<Id> ids = as_array<Id>(array);
    std::vector<Element> elements = m_shape.read_each(rows);
    if (ids.size() != elements.size() || m_next_id != 0 || next_id < 0 || next_id > most_ids)
      throw nb::value_error("the stored ids do not fit the stored elements");
    std::vector<std::pair<Id, std::size_t>> ages(ids.size());
    for (std::size_t k = 0; k < ages.size(); ++k)
      ages[k] = {ids.data()[k], k};
    if (!std::is_sorted(ages.begin(), ages.end()))
      std::sort(ages.begin(), ages.end());
    drop();
    m_clock = ages.size();
    for (const auto& [id, age] : ages) {
      if (id < m_next_id || id >= next_id)
        throw nb::value_error("a stored id is repeated or out of range");
      m_table.append(id, {std::move(elements[age]), {}, age});
      m_next_id = id + 1;
    }
    m_next_id = next_id;
  }

  nb::object picture(const std::string& title, bool has_names) final
  {
    CGAL::Envelope_svg_options<Handle> options;
    options.title = title;
    if (has_names)
      options.name = [owners = this->owners()](const Handle& h) mutable {
        return std::to_string(owners.find(h)->front());
      };
    if constexpr (Shape::calls_python)
      options.height = Shape::height;
    const std::string svg = this->query(Base::long_work, [options](const auto& tree) {
      std::ostringstream out;
      out.exceptions(std::ios::badbit); // or it would hide that memory has run out
      CGAL::write_svg(out, tree, options);
      return out.str();
    });
    return nb::str(svg.c_str());
  }

  void abandon_tree() noexcept final
  {
    new (&m_tree) decltype(m_tree)(); // without the old pointer's destructor
    drop();
  }

protected:
  using Base::id_of, Base::tree;

private:
  using Base::by_age, Base::discard, Base::drop, Base::entry, Base::index, Base::is_one_piece,
      Base::link, Base::load, Base::pieces_of, Base::unlink;
  using Base::m_clock, Base::m_index, Base::m_shape, Base::m_table, Base::m_tree;
  using typename Base::Drop_on_failure, typename Base::Entry;

  static constexpr Id most_ids = std::numeric_limits<Id>::max() / 2;

  // Most trees keep the memory of removed pieces for later ones. So a large one goes when it is
  // nearly empty, and the removals since then pay for building a small one.
  void erase(Id id) noexcept
  {
    m_peak = std::max(m_peak, size());
    m_table.erase(id);
    if (m_peak > 256 && 16 * size() < m_peak) {
      drop();
      m_peak = 0;
    }
  }

  Id m_next_id = 0;
  std::size_t m_peak = 0; // the greatest size before a removal, since the tree last went
};

} // namespace dynamic_envelope

#endif // DYNAMIC_ENVELOPE_PYTHON_STORE_H
