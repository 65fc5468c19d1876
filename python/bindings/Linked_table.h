// SPDX-License-Identifier: GPL-3.0-or-later

// A table of elements under their ids, linked with one of the library's structures, the tree.
//
// The table is the truth. The tree either holds exactly the pieces of its elements or is absent, and
// whoever needs it then builds it from the table. The same goes for the index from handles to ids.

#ifndef DYNAMIC_ENVELOPE_PYTHON_LINKED_TABLE_H
#define DYNAMIC_ENVELOPE_PYTHON_LINKED_TABLE_H

#include "Collection.h"
#include "Flat_map.h"
#include "Id_table.h"
#include "conversions.h"
#include "threads.h"

#include <boost/container/small_vector.hpp>

#include <algorithm>
#include <array>
#include <chrono>
#include <memory>
#include <optional>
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
template <class Shape>
class Linked_table
{
public:
  using Tree = typename Shape::Tree;
  using Piece = typename Shape::Piece;
  using Handle = typename Shape::Handle;
  using Element = typename Shape::Element;

protected:
  explicit Linked_table(Shape shape) : m_shape(std::move(shape)) {}

  const Element& element_of(Id id) const { return entry(id).element; }

  const Tree& tree()
  {
    if (m_tree == nullptr)
      build();
    return *m_tree;
  }

  static constexpr bool is_one_piece = std::is_same_v<typename Shape::Handles, One_handle<Handle>>;

  // The id of a handle's element, and if that may have several pieces, the number of this one.
  using Owner = std::array<Id, is_one_piece ? 1 : 2>;
  using Index = Flat_map<Handle, Owner>;

  // The index is made when it is first needed: values and areas do without.
  Index& owners()
  {
    if (!m_index) {
      Index all(tree().size());
      m_table.for_each([&](Id id, const Entry& entry) { add_owner(all, entry, id); });
      m_index = std::move(all);
    }
    return *m_index;
  }

  Id id_of(const Handle& h) { return h ? owners().find(h)->front() : no_id; }

  // The ids of handles that are not null. After a large load, many users ask just once for the few
  // elements on the boundary, and one pass over the table finds those much faster than a new index.
  std::vector<Id> ids_of(const std::vector<Handle>& handles)
  {
    std::vector<Id> ids(handles.size());
    if (m_index || 16 * handles.size() > m_table.size() || std::exchange(m_was_scanned, true)) {
      std::transform(handles.begin(), handles.end(), ids.begin(),
                     [this](const Handle& h) { return id_of(h); });
      return ids;
    }
    Flat_map<Handle, Id> wanted(16 * handles.size()); // so sparse that most probes end at once
    for (const Handle& h : handles)
      if (wanted.find(h) == nullptr)
        wanted.insert(h, no_id);
    m_table.for_each([&](Id id, const Entry& entry) {
      for (const Handle& h : entry.handles)
        if (Id* const found = wanted.find(h))
          *found = id;
    });
    std::transform(handles.begin(), handles.end(), ids.begin(),
                   [&](const Handle& h) { return *wanted.find(h); });
    return ids;
  }

  // Returns ask(tree), in a way that Ctrl-C can end if the weight says that it is long.
  template <class Ask>
  auto query(std::size_t weight, const Ask& ask)
  {
    if (const Tree& own = tree(); weight < long_work || Shape::calls_python)
      return ask(own);
    const auto answer = std::make_shared<std::optional<decltype(ask(*m_tree))>>();
    run_long([tree = m_tree, answer, ask] { answer->emplace(ask(*tree)); });
    return std::move(**answer);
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

  // Work of this weight takes milliseconds, beside which the start of a thread is nothing.
  static constexpr std::size_t long_work = 1 << 15;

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
    Linked_table* store;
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
    all.reserve(m_table.size());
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

  static void add_owner(Index& index, const Entry& entry, Id id)
  {
    Owner owner{id};
    for (const Handle& h : entry.handles) {
      index.insert(h, owner);
      if constexpr (!is_one_piece)
        ++owner[1];
    }
  }

  void index(const Entry& entry, Id id)
  {
    if (m_index)
      add_owner(*m_index, entry, id);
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
  std::optional<Index> m_index; // absent if the tree is
  std::uint64_t m_clock = 0;
  std::size_t m_unsurveyed = 0;
  bool m_was_scanned = false; // by ids_of()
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

#endif // DYNAMIC_ENVELOPE_PYTHON_LINKED_TABLE_H
