// SPDX-License-Identifier: GPL-3.0-or-later

#include "support/catch.h"

#include "support/Crossing_table.h"
#include "support/Random.h"

#include <numeric>

using namespace test;

namespace {

struct Tally
{
  long searches = 0;
  long wrong = 0;
  long slow = 0;
  long pops = 0;
  long hidden = 0;      // steps that start at a hidden vertex
  long long_chains = 0; // and at more of them in a row than one step passes
};

template <class Descent>
int hidden_in_a_row(const Descent& descent)
{
  int count = 0;
  for (auto cursor = descent.cursor; !cursor.is_leaf(); ++count) {
    const auto* from = descent.bound(engine::LEFT);
    const auto* to = descent.bound(engine::RIGHT);
    if (from != nullptr && cursor.mark() <= from->mark())
      cursor = cursor.child(engine::RIGHT);
    else if (to != nullptr && cursor.mark() >= to->mark())
      cursor = cursor.child(engine::LEFT);
    else
      break;
  }
  return count;
}

template <class Tree, class Split>
void search_once(const Crossing_table& table, Index middle, const Vertex& expected,
                 const Split& split, Tally& tally)
{
  const Tree left(table, 0, middle, split);
  const Tree right(table, middle, table.size(), split);
  engine::Tentative_search search(table, left.root(), right.root());
  const auto trusted = [&] { return search.left.stack.size() + search.right.stack.size(); };
  const int limit = 2 * (left.height() + right.height()) + 1;
  int steps = 0;
  for (bool goes_on = true; goes_on && steps <= limit; ++steps) {
    const std::size_t before = trusted();
    const int hidden = std::max(hidden_in_a_row(search.left), hidden_in_a_row(search.right));
    tally.hidden += hidden > 0 ? 1 : 0;
    tally.long_chains += hidden > 2 ? 1 : 0;
    goes_on = search.step();
    tally.pops += trusted() < before ? 1 : 0;
  }
  const Index a = search.left.cursor.curve(engine::RIGHT);
  const Index b = search.right.cursor.curve(engine::LEFT);
  const bool is_right = table.x(a, b) == expected.x && a == expected.curve[0] &&
                        (expected.x == never || b == expected.curve[1]);
  ++tally.searches;
  tally.wrong += is_right ? 0 : 1;
  tally.slow += steps > limit ? 1 : 0;
}

// Every split, in the trees of both layouts, with shapes that vary from call to call.
void search_every_split(const Crossing_table& table, Random& random, Tally& tally)
{
  const auto split = [&](Index i, Index j) {
    const Index margin = (j - i + 3) / 4;
    return i + margin + static_cast<Index>(random.below(j - i - 2 * margin + 1));
  };
  for (Index middle = 1; middle < table.size(); ++middle) {
    const Vertex expected = table.handover(0, middle, table.size());
    search_once<Table_tree<true>>(table, middle, expected, split, tally);
    search_once<Table_tree<false>>(table, middle, expected, split, tally);
  }
}

// A sweep over an arrangement: the curves from the bottom up, and the crossings so far.
struct Sweep
{
  explicit Sweep(Index size) : table(size), order(size)
  {
    std::iota(order.begin(), order.end(), 0);
  }

  // Reverses the curves on levels `low` to `high`, all through one point at `x`; `never` undoes
  // that.
  void cross(Index low, Index high, int x)
  {
    for (Index i = low; i < high; ++i)
      for (Index j = i + 1; j <= high; ++j)
        table.x(std::min(order[i], order[j]), std::max(order[i], order[j])) = x;
    std::reverse(order.begin() + low, order.begin() + high + 1);
  }

  bool can_cross(Index level) const
  {
    return level + 1 < order.size() && order[level] < order[level + 1];
  }

  Crossing_table table;
  std::vector<Index> order;
};

// Visits every way to go on: stopping, which leaves the remaining pairs parallel, or a point
// through any number of curves, at a new x or, with `shares_x`, from level `free` up at the last x.
template <class Visit>
void for_each_arrangement(Sweep& sweep, int x, Index free, bool shares_x, const Visit& visit)
{
  visit(sweep.table);
  for (Index low = 0; low < sweep.order.size(); ++low) {
    for (Index high = low + 1; sweep.can_cross(high - 1); ++high) {
      for (int next = shares_x && low >= free ? x : x + 1; next <= x + 1; ++next) {
        sweep.cross(low, high, next);
        for_each_arrangement(sweep, next, high + 1, shares_x, visit);
        sweep.cross(low, high, never);
      }
    }
  }
}

// A chance of crossing that depends on the level makes envelopes with many edges, or with few.
Crossing_table random_arrangement(Index size, Random& random)
{
  Sweep sweep(size);
  const std::size_t reach = 1 + random.below(size);
  const bool favours_envelope = random.one_in(2);
  int x = 0;
  for (std::size_t attempt = random.below(std::size_t{size} * size * size / 2); attempt != 0;
       --attempt) {
    const auto low =
        static_cast<Index>(random.below(favours_envelope && random.one_in(2) ? reach : size));
    if (sweep.can_cross(low))
      sweep.cross(low, low + (sweep.can_cross(low + 1) && random.one_in(4) ? 2 : 1), ++x);
  }
  return sweep.table;
}

} // namespace

TEST_CASE("every arrangement of up to six pseudo-lines, with every split")
{
  Random random(1);
  Tally tally;
  long simple = 0;
  for (Index size = 2; size <= 6; ++size) {
    Sweep sweep(size);
    for_each_arrangement(sweep, 0, size, size < 6, [&](const Crossing_table& table) {
      search_every_split(table, random, tally);
      for (Index a = 0; size == 6 && a < 5; ++a)
        for (Index b = a + 1; b < 6; ++b)
          simple += table.x(a, b) == 15 ? 1 : 0;
    });
  }
  CHECK(simple == 292864); // the reduced words of the longest permutation of six
  CHECK(tally.wrong == 0);
  CHECK(tally.slow == 0);
}

TEST_CASE("large arrangements that force pops and hidden crossings")
{
  Random random(2);
  Tally tally;
  for (int k = 0; k < 600; ++k)
    search_every_split(random_arrangement(static_cast<Index>(random.between(8, 64)), random),
                       random, tally);
  CHECK(tally.wrong == 0);
  CHECK(tally.slow == 0);
  CHECK(tally.pops > tally.searches / 12);
  CHECK(tally.hidden > tally.searches / 4);
  CHECK(tally.long_chains > tally.searches / 30);
}
