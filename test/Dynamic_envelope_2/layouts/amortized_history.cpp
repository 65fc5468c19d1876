// SPDX-License-Identifier: GPL-3.0-or-later

// The amortized layout after it was once large, and with a function that has gone bad.

#include "support/Random.h"
#include "support/catch.h"

#include <CGAL/Dynamic_envelope_2.h>
#include <CGAL/Env_function_traits_2.h>

#include <algorithm>
#include <cmath>
#include <cstdint>
#include <set>
#include <stdexcept>
#include <vector>

namespace test::amortized_history {
namespace {

int broken = -1; // the name of the function that no longer works

struct Bowl
{
  double operator()(std::int64_t x) const
  {
    if (name == broken && name % 2 == 0)
      throw std::runtime_error("its data is gone");
    return name == broken ? std::nan("") : static_cast<double>((x - centre) * (x - centre) + lift);
  }

  int name;
  int centre;
  int lift;
};

using Traits = CGAL::Env_function_traits_2<Bowl>;
using Envelope =
    CGAL::Dynamic_envelope_2<Traits, CGAL::Lower_envelope_tag, CGAL::Amortized_layout_tag>;

struct Subject
{
  Bowl draw() { return {names++, random.between(0, 60), random.between(0, 2000)}; }

  void grow_to(std::size_t size)
  {
    while (held.size() < size)
      held.push_back(envelope.insert(draw()));
  }

  void shrink_to(std::size_t size)
  {
    while (held.size() > size)
      envelope.remove(random.take(held));
  }

  void check() const
  {
    REQUIRE(envelope.is_valid());
    const auto all = envelope.curve_handles();
    REQUIRE(std::multiset(all.begin(), all.end()) == std::multiset(held.begin(), held.end()));
    for (std::int64_t x = 0; x <= 60; x += 6) {
      const auto is_lower = [x](const auto& a, const auto& b) { return (*a)(x) < (*b)(x); };
      REQUIRE(envelope.value_at(x) == (**std::min_element(held.begin(), held.end(), is_lower))(x));
    }
  }

  Random random{1};
  int names = 0;
  Traits traits{0, 60};
  Envelope envelope{&traits};
  std::vector<Envelope::Curve_handle> held;
};

TEST_CASE("a function that throws or is NaN can be removed or replaced")
{
  Subject subject;
  for (int round = 0; round < 8; ++round) {
    subject.grow_to(150);
    for (int step = 0; step < 140; ++step) {
      // Those on the envelope are the likeliest to be in the shield.
      const auto victim = step % 4 == 0 ? subject.random.pick(subject.held)
                                        : subject.envelope.locate(subject.random.between(0, 60));
      broken = victim->name;
      if (round % 2 == 0) {
        subject.envelope.replace(victim, subject.draw());
      } else {
        subject.envelope.remove(victim);
        subject.held.erase(std::find(subject.held.begin(), subject.held.end(), victim));
      }
      if (step % 20 == 0)
        subject.check();
    }
  }
  broken = -1;
}

TEST_CASE("an envelope that was once large stays right, and so does its copy")
{
  Subject subject;
  for (const std::size_t peak : {3000U, 400U, 4000U}) {
    subject.grow_to(peak);
    subject.check();
    for (int cycle = 0; cycle < 8; ++cycle) {
      subject.shrink_to(3);
      subject.check();
      subject.grow_to(60);
      subject.check();
    }
    Envelope copy = subject.envelope;
    for (int k = 0; k < 100; ++k)
      copy.insert(subject.draw());
    CHECK(copy.is_valid());
  }
}

TEST_CASE("is_valid() sees a parked function that shows, and a tree that its homes do not match")
{
  Subject subject;
  subject.grow_to(300);
  const auto& store = CGAL::internal::envelope::State_access::state(subject.envelope).store();
  int parked = 0;
  for (const auto& h : subject.held) {
    if (store.slot(h) != CGAL::internal::envelope::none || ++parked > 10)
      continue;
    int& lift = const_cast<Bowl&>(*h).lift;
    lift -= 100000;
    CHECK(!subject.envelope.is_valid());
    lift += 100000;
  }
  CHECK(parked > 100);
  REQUIRE(subject.envelope.is_valid());

  // A curve that is in the tree, although no home knows of it.
  using Tree = std::decay_t<decltype(store.pool())>;
  const_cast<Tree&>(store.pool()).create(Tree::Item(store.pool().item(store.root())));
  CHECK(!subject.envelope.is_valid());
}

TEST_CASE("a pass over the homes costs O(n), whatever their number once was")
{
  CGAL::internal::envelope::Home_pool<int> homes;
  std::vector<CGAL::internal::envelope::Index> held;
  Random random(2);
  for (const std::size_t size : {20000U, 10U, 60U, 10U, 5000U, 1U, 30000U, 700U, 0U, 5U}) {
    while (held.size() < size)
      held.push_back(homes.create(0));
    while (held.size() > size) {
      homes.tidy();
      homes.destroy(random.take(held));
    }
    CHECK(homes.span() <= 32 * (size + 2));
    std::multiset<CGAL::internal::envelope::Index> seen;
    homes.for_each([&](auto i) { seen.insert(i); });
    CHECK(seen == std::multiset(held.begin(), held.end()));
  }
}

} // namespace
} // namespace test::amortized_history
