// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_DYNAMIC_ENVELOPE_2_INTERNAL_CLASSES_CURVES_PIECE_LISTS_H
#define CGAL_DYNAMIC_ENVELOPE_2_INTERNAL_CLASSES_CURVES_PIECE_LISTS_H

#include <CGAL/Dynamic_envelope_2/internal/classes/common/Record.h>
#include <CGAL/Dynamic_envelope_2/internal/classes/common/Winner_diagram.h>
#include <CGAL/Dynamic_envelope_2/internal/storage/Avl.h>
#include <CGAL/Dynamic_envelope_2/internal/storage/Edit.h>
#include <CGAL/Dynamic_envelope_2/internal/storage/Pool.h>

#include <boost/container/small_vector.hpp>

#include <cstddef>
#include <cstdint>
#include <memory>
#include <utility>
#include <vector>

namespace CGAL::internal::envelope {

template <class Traits>
struct Curve_record : Record<Curve_record<Traits>, Traits>
{
  template <class Adaptor>
  Curve_record(const Adaptor& curves, const typename Traits::X_monotone_curve_2& source,
               std::uint64_t birth)
      : Curve_record::Record(curves, source, birth), end(curves.ends(this->curve))
  {
  }

  Window<typename Calls_for<Traits>::Point> end;
  Index leaf = none;
  mutable std::uint32_t uses = 0; // by pieces; only updates write it
};

// A vertex of a diagram with the edge after it. A first edge that is no gap has a piece too, without
// a point.
template <class Record>
class Diagram_piece
{
public:
  using Shared_point = std::shared_ptr<const typename Record::Point>;

  Diagram_piece(Shared_point start, const Record* at, const Record* after) noexcept
      : m_start(std::move(start)), m_at(at), m_after(after)
  {
    count(1);
  }
  Diagram_piece(Diagram_piece&& source) noexcept
      : m_start(std::move(source.m_start)), m_at(std::exchange(source.m_at, nullptr)),
        m_after(std::exchange(source.m_after, nullptr))
  {
  }
  Diagram_piece& operator=(Diagram_piece&&) = delete;
  ~Diagram_piece() { count(~std::uint32_t{0}); }

  const Shared_point& start() const { return m_start; }
  const Record* at() const { return m_at; }
  const Record* after() const { return m_after; }

private:
  void count(std::uint32_t step) const
  {
    for (const Record* record : {m_at, m_after})
      if (record != nullptr)
        record->uses += step;
  }

  Shared_point m_start;
  const Record* m_at;
  const Record* m_after;
};

// Simplified diagrams, each a balanced tree of its pieces in one pool, and named by its root.
template <class Adaptor, class Record>
class Piece_lists
{
  struct Node : Avl_links
  {
    std::uint16_t stamp = 0;
  };
  using Piece = Diagram_piece<Record>;
  using Pieces = Pool<Piece, Node>;

public:
  using Point = typename Adaptor::Point;
  using Slice = Winner_diagram<Record>;
  using Update = Edit<Pieces, true>;

  void swap(Piece_lists& with) noexcept { m_pool.swap(with.m_pool); }
  Update update() { return Update(m_pool); }
  std::size_t size() const { return m_pool.size(); }
  bool is_balanced(Index root) const { return Avl(m_pool).is_valid(root); }

  // The label at the x of `p`.
  const Record* winner(const Adaptor& curves, Index root, const Point& p) const
  {
    const Record* label = nullptr;
    for (Index i = root; i != none;) {
      const Piece& piece = m_pool.item(i);
      const Comparison_result position =
          piece.start() == nullptr ? LARGER : curves.compare_x(p, *piece.start());
      if (position == EQUAL)
        return piece.at();
      if (position == LARGER)
        label = piece.after();
      i = m_pool.read(i).child[right_if(position == LARGER)];
    }
    return label;
  }

  // The vertices over a closed interval, with the edges around them.
  Slice slice(const Adaptor& curves, Index root, const Walls<Point>& wall) const
  {
    Slice result{{nullptr}, {}};
    const Index before = scan(curves, root, wall, [&](Index i) {
      const Piece& piece = m_pool.item(i);
      if (piece.start() == nullptr) {
        result.edges.front() = piece.after();
      } else {
        result.vertices.push_back({piece.start(), piece.at()});
        result.edges.push_back(piece.after());
      }
    });
    if (before != none)
      result.edges.front() = m_pool.item(before).after();
    return result;
  }

  // Makes a new list.
  static Index store(Update& edit, const Slice& diagram)
  {
    const Indices pieces = create(edit, diagram, true, 0, diagram.vertices.size());
    Links links{edit};
    Index root = none;
    edit.unrecorded([&] {
      root =
          Avl(links).build(pieces.data(), pieces.data() + pieces.size(), [](const Index* /*i*/) {});
    });
    return root;
  }

  // Puts the vertices [first, last) of a diagram in place of those over a closed interval. Returns
  // how often the pieces that go name `watched`.
  std::uint32_t rewrite(const Adaptor& curves, Update& edit, Index& root, const Walls<Point>& wall,
                        const Slice& diagram, std::size_t first, std::size_t last,
                        const Record* watched = nullptr) const
  {
    Indices old;
    Index before = scan(curves, root, wall, [&](Index i) { old.push_back(i); });
    Links links{edit};
    Avl tree(links);
    edit.write_root(root);
    std::uint32_t named = 0;
    for (const Index i : old) {
      named +=
          (m_pool.item(i).at() == watched ? 1 : 0) + (m_pool.item(i).after() == watched ? 1 : 0);
      edit.retire(i);
      tree.rebalance(tree.detach(i, root), root);
    }
    for (const Index i : create(edit, diagram, wall[LEFT] == nullptr, first, last)) {
      const Index next =
          tree.extreme(before == none ? root : m_pool.read(before).child[RIGHT], LEFT);
      const Index parent = next == none ? before : next;
      tree.attach(i, parent, right_if(next == none), root);
      tree.rebalance(parent, root);
      before = i;
    }
    return named;
  }

private:
  using Indices = boost::container::small_vector<Index, 16>;

  // The accessor of Avl.
  struct Links : Plain_links
  {
    explicit Links(Update& update) : edit(update) {}
    const Node& read(Index i) const { return edit.read(i); }
    Node& write(Index i) { return edit.write(i); }

    Update& edit;
  };

  static Indices create(Update& edit, const Slice& diagram, bool has_first_edge, std::size_t first,
                        std::size_t last)
  {
    Indices pieces;
    if (has_first_edge && diagram.edges.front() != nullptr)
      pieces.push_back(edit.create(Piece(nullptr, nullptr, diagram.edges.front())));
    for (std::size_t k = first; k < last; ++k)
      pieces.push_back(edit.create(
          Piece(diagram.vertices[k].point, diagram.vertices[k].label, diagram.edges[k + 1])));
    return pieces;
  }

  // Calls visit(i) for the pieces that start in a closed interval, and returns the one before them.
  template <class Visit>
  Index scan(const Adaptor& curves, Index root, const Walls<Point>& wall, const Visit& visit) const
  {
    const auto is_beyond = [&](Index i, Direction d) {
      const auto& start = m_pool.item(i).start();
      return wall[d] != nullptr &&
             (start == nullptr ? d == LEFT : curves.compare_x(*start, *wall[d]) == towards(d));
    };
    std::array<Index, 2> nearest{none, none};
    for (Index i = root; i != none;) {
      const Direction d = right_if(is_beyond(i, LEFT));
      nearest[other(d)] = i;
      i = m_pool.read(i).child[d];
    }
    for (Index i = nearest[RIGHT]; i != none && !is_beyond(i, RIGHT);
         i = Avl(m_pool).neighbour(i, RIGHT))
      visit(i);
    return nearest[LEFT];
  }

  Pieces m_pool;
};

} // namespace CGAL::internal::envelope

#endif // CGAL_DYNAMIC_ENVELOPE_2_INTERNAL_CLASSES_CURVES_PIECE_LISTS_H
