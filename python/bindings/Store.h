// SPDX-License-Identifier: GPL-3.0-or-later

// Keeps elements under their ids, and one of the library's structures, the tree, in step with them.
//
// The table of elements is the truth. The tree either holds exactly the pieces of those elements or
// is absent, and whoever needs it then builds it from the table. An update changes the table last,
// when no Python code can run any more. If it fails after it has changed the tree, it drops the
// tree. That is how a call on many elements does all or nothing.

#ifndef DYNAMIC_ENVELOPE_PYTHON_STORE_H
#define DYNAMIC_ENVELOPE_PYTHON_STORE_H

#include "Collection.h"
#include "Flat_map.h"
#include "Id_table.h"
#include "conversions.h"
#include "threads.h"

#include <CGAL/Dynamic_envelope_2/IO/write_svg.h>

#include <boost/container/small_vector.hpp>

#include <algorithm>
#include <chrono>
#include <limits>
#include <memory>
#include <optional>
#include <sstream>
#include <string>
#include <utility>
#include <vector>

namespace dynamic_envelope {

// The handles of an element that is always one piece.
template <class Handle>
struct One_handle
{
  static void resize(std::size_t /*one*/) {}
  Handle* data() { return &handle; }
  const Handle* begin() const { return &handle; }
  const Handle* end() const { return &handle + 1; }
  static constexpr std::size_t size() { return 1; }

  Handle handle;
};

// `Shape` provides
//   Tree, Piece, Handle   the library's structure, what it holds, and its handle
//   Element, Handles      what has an id, and a container for the handles of its pieces
//   calls_python          whether the elements are callables
//   new_tree(), split(element, pieces), which appends, and weight(element), its share of the work
//   read(row, element), read_each(rows), write(element), write_each(elements)
template <class Shape, class Interface>
class Store : public Interface
{
public:
  using Tree = typename Shape::Tree;
  using Piece = typename Shape::Piece;
  using Handle = typename Shape::Handle;
  using Element = typename Shape::Element;

  explicit Store(Shape shape = {}) : m_shape(std::move(shape)) {}

  std::size_t size() const final { return m_table.size(); }
  Id next_id() const final { return m_next_id; }
  bool has(Id id) const final { return m_table.find(id) != nullptr; }
  Id id_after(Id id) const final { return m_table.after(id); }

  // Writing can start the garbage collector, and a finalizer can remove the element: so a copy.
  nb::object element(Id id) const final { return Shape::write(Element(entry(id).element)); }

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
    if (!Shape::read(row, fresh.element))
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

  nb::object extend(nb::handle rows) final
  {
    std::vector<Element> elements = Shape::read_each(rows);
    if (elements.size() != nb::len(rows))
      return nb::none();
    const Id first = m_next_id;
    nb::object answer = nb::int_(first);
    if (elements.empty())
      return answer;
    tree();
    const auto batch = load(elements.size(), [&](std::size_t k) { return &elements[k]; });
    Drop_on_failure guard{this};
    if (elements.size() > size())
      m_index.reset();
    Id id = first;
    try {
      for (std::size_t k = 0; k < elements.size(); ++k, ++id) {
        Entry fresh{std::move(elements[k]), {}, m_clock++};
        batch->hand_out(k, fresh.handles);
        index(fresh, id);
        m_table.append(id, std::move(fresh));
      }
    } catch (const std::bad_alloc&) {
      m_next_id = id; // the table takes no id twice
      while (id != first)
        m_table.erase(--id);
      throw;
    }
    m_next_id = id;
    guard.dismiss();
    return answer;
  }

  nb::object replace(Id id, nb::handle row, Trash& trash) final
  {
    Entry& old = entry(id);
    Entry fresh;
    if (!Shape::read(row, fresh.element))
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
    m_table.erase(id);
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
      m_table.erase(id);
  }

  void clear(Trash& trash) final
  {
    m_table.for_each([&](Id /*id*/, const Entry& old) { discard(old, trash); });
    m_table = {};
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
    std::vector<Element> elements = Shape::read_each(rows);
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
      options.name = [this](const Handle& h) { return std::to_string(id_of(h)); };
    if constexpr (Shape::calls_python)
      options.height = Shape::height;
    std::ostringstream out;
    CGAL::write_svg(out, tree(), options);
    return nb::str(out.str().c_str());
  }

protected:
  const Shape& shape() const { return m_shape; }
  const Element& element_of(Id id) const { return entry(id).element; }

  const Tree& tree()
  {
    if (m_tree == nullptr)
      build();
    return *m_tree;
  }

  // no_id for a null handle. The index is made when it is first needed: values and areas do without.
  Id id_of(const Handle& h)
  {
    if (!m_index)
      build_index();
    return h ? *m_index->find(h) : no_id;
  }

  // Returns ask(tree), in a way that Ctrl-C can end if the weight says that it is long.
  template <class Ask>
  auto query(std::size_t weight, const Ask& ask)
  {
    if (const Tree& own = tree(); weight < long_work || Shape::calls_python)
      return ask(own);
    const auto answer = std::make_shared<decltype(ask(*m_tree))>();
    run_long([tree = m_tree, answer, ask] { *answer = ask(*tree); });
    return std::move(*answer);
  }

  // The same for a walk along the whole boundary, whose length is not known beforehand. It is taken
  // to be long if the last one was, or if much has changed since.
  template <class Ask>
  auto survey(const Ask& ask)
  {
    using Clock = std::chrono::steady_clock;
    tree();
    const Clock::time_point start = Clock::now();
    auto answer = query(m_unsurveyed, ask);
    m_unsurveyed = Clock::now() - start > std::chrono::milliseconds(20) ? long_work : 0;
    return answer;
  }

private:
  static constexpr bool is_one_piece = std::is_same_v<typename Shape::Handles, One_handle<Handle>>;
  // Work of this weight takes milliseconds, beside which the start of a thread is nothing.
  static constexpr std::size_t long_work = 1 << 15;
  static constexpr Id most_ids = std::numeric_limits<Id>::max() / 2;

  struct Entry
  {
    Element element{};
    typename Shape::Handles handles; // they mean nothing while there is no tree
    std::uint64_t age = 0;
  };

  struct Batch
  {
    void hand_out(std::size_t k, typename Shape::Handles& own) const
    {
      const Handle* all = handles.data();
      if constexpr (is_one_piece)
        own.handle = all[k];
      else
        own.assign(all + (k == 0 ? 0 : ends[k - 1]), all + ends[k]);
    }

    std::vector<Handle> handles;
    std::vector<std::size_t> ends; // where the pieces of each element end
  };

  struct Drop_on_failure
  {
    void dismiss() { store = nullptr; }
    ~Drop_on_failure()
    {
      if (store != nullptr)
        store->drop();
    }
    Store* store;
  };

  Entry& entry(Id id) const
  {
    Entry* found = m_table.find(id);
    if (found == nullptr)
      refuse_id(nb::int_(id));
    return *found;
  }

  std::vector<std::pair<Id, Entry*>> by_age() const
  {
    std::vector<std::pair<Id, Entry*>> all;
    all.reserve(size());
    m_table.for_each([&](Id id, Entry& entry) { all.emplace_back(id, &entry); });
    const auto is_older = [](const auto& a, const auto& b) {
      return a.second->age < b.second->age;
    };
    if (!std::is_sorted(all.begin(), all.end(), is_older))
      std::sort(all.begin(), all.end(), is_older);
    return all;
  }

  static void discard([[maybe_unused]] const Entry& old, [[maybe_unused]] Trash& trash)
  {
    if constexpr (Shape::calls_python)
      trash.push_back(old.element);
  }

  void drop() noexcept
  {
    m_tree.reset();
    m_index.reset();
  }

  void build()
  {
    const auto all = by_age();
    Drop_on_failure guard{this};
    m_tree = m_shape.new_tree();
    const auto batch = load(all.size(), [&](std::size_t k) { return &all[k].second->element; });
    for (std::size_t k = 0; k < all.size(); ++k)
      batch->hand_out(k, all[k].second->handles);
    guard.dismiss();
  }

  void build_index()
  {
    Flat_map<Handle, Id> all(tree().size());
    m_table.for_each([&](Id id, const Entry& entry) {
      for (const Handle& h : entry.handles)
        all.insert(h, id);
    });
    m_index = std::move(all);
  }

  void index(const Entry& entry, Id id)
  {
    if (m_index)
      for (const Handle& h : entry.handles)
        m_index->insert(h, id);
  }

  // Work that is interrupted goes on unseen, and keeps the tree for itself.
  void run_long(std::function<void()> work)
  {
    Drop_on_failure guard{this};
    run_interruptibly(std::move(work));
    guard.dismiss();
  }

  // Inserts the pieces of *at(0), ..., *at(count - 1) into the tree, all or none.
  template <class At>
  std::shared_ptr<Batch> load(std::size_t count, const At& at)
  {
    const auto batch = std::make_shared<Batch>();
    std::vector<Piece> pieces;
    pieces.reserve(count);
    std::size_t weight = 0;
    for (std::size_t k = 0; k < count; ++k) {
      take_breath(k);
      m_shape.split(*at(k), pieces);
      weight += Shape::weight(*at(k));
      if constexpr (!is_one_piece)
        batch->ends.push_back(pieces.size());
    }
    auto work = [tree = m_tree, batch, pieces = std::move(pieces)] {
      batch->handles.resize(pieces.size());
      tree->insert(pieces.data(), pieces.data() + pieces.size(), batch->handles.data());
    };
    m_unsurveyed += weight;
    if (weight < long_work || Shape::calls_python)
      work();
    else
      run_long(std::move(work));
    return batch;
  }

  auto pieces_of(const Element& element) const
  {
    boost::container::small_vector<Piece, 2> pieces;
    m_shape.split(element, pieces);
    return pieces;
  }

  // Inserts the pieces of one element into the tree, all or none.
  void link(Entry& fresh)
  {
    tree();
    fresh.age = m_clock++;
    if (const std::size_t weight = Shape::weight(fresh.element); weight < long_work) {
      const auto pieces = pieces_of(fresh.element);
      const Piece* const first = pieces.data();
      fresh.handles.resize(pieces.size());
      if (pieces.size() == 1)
        *fresh.handles.data() = m_tree->insert(*first);
      else if (!pieces.empty())
        m_tree->insert(first, first + pieces.size(), fresh.handles.data());
      m_unsurveyed += weight;
    } else {
      const auto batch = load(1, [&](std::size_t /*k*/) { return &fresh.element; });
      Drop_on_failure guard{this};
      batch->hand_out(0, fresh.handles);
      guard.dismiss();
    }
  }

  template <class Handles>
  void unlink(const Handles& handles)
  {
    if (m_tree == nullptr)
      return;
    std::size_t step = 0;
    for (const Handle& h : handles) {
      take_breath(step++);
      m_tree->remove(h);
    }
    m_unsurveyed += step;
    if (m_index)
      for (const Handle& h : handles)
        m_index->erase(h);
  }

  Shape m_shape;
  Id_table<Entry> m_table;
  std::shared_ptr<Tree> m_tree;
  std::optional<Flat_map<Handle, Id>> m_index; // absent if the tree is
  Id m_next_id = 0;
  std::uint64_t m_clock = 0;
  std::size_t m_unsurveyed = 0;
};

// The part of a Shape for a tree that needs no traits object.
template <class Tree_, class Piece_, class Handle_>
struct Plain_tree
{
  using Tree = Tree_;
  using Piece = Piece_;
  using Handle = Handle_;
  using Handles = One_handle<Handle>;

  static std::shared_ptr<Tree> new_tree() { return std::make_shared<Tree>(); }
};

} // namespace dynamic_envelope

#endif // DYNAMIC_ENVELOPE_PYTHON_STORE_H
