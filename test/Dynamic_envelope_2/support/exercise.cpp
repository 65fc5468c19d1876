// SPDX-License-Identifier: GPL-3.0-or-later

#include "exercise.h"

#include "catch.h"
#include "checks.h"

#include <algorithm>
#include <iterator>
#include <sstream>

namespace test {
namespace {

class Round
{
public:
  Round(Subjects subjects, Side side, Stock stock, Random& random)
      : m_subjects(std::move(subjects)), m_oracle{side, {}}, m_stock(std::move(stock)),
        m_random(random)
  {
  }

  void update(std::size_t peak)
  {
    const std::size_t size = m_oracle.curves.size();
    m_is_growing = size == 0 || (m_is_growing && size < peak);
    if (m_is_growing && m_random.one_in(size == 0 ? 2 : 12))
      load(m_random.below(peak / 2 + 1));
    else if (m_random.one_in(24))
      apply([](Subject& subject) { subject.become_a_copy(); });
    else if (size != 0 && m_random.one_in(8))
      replace(victim(), draw());
    else if (size == 0 || m_random.one_in(5) != m_is_growing)
      insert(m_next_id++, draw());
    else
      remove(victim());
  }

  void check()
  {
    INFO(description());
    const std::vector<Probe> probes = m_oracle.probes({m_random.between(-4, 4)});
    std::vector<Q> askable;
    for (const Probe& probe : probes)
      if (m_subjects.front()->can_ask(probe.x))
        askable.push_back(probe.x);
    const std::size_t from = m_random.below(askable.size());
    const std::size_t to = m_random.one_in(4) ? from : from + m_random.below(askable.size() - from);

    std::vector<Ids> answers;
    for (const auto& subject : m_subjects) {
      REQUIRE(subject->is_valid());
      check_point_queries(*subject, m_oracle, probes, m_random);
      m_shown = check_edges(*subject, probes, {});
      REQUIRE(subject->has_true_vertices());
      check_edges(*subject, probes, {{askable[from], askable[to]}});
      if (probes.size() % 4 == 1) // half of the time
        REQUIRE(subject->fault_of_walks({askable[from], askable[to]}) == std::string());
      check_members(*subject);
      if (m_random.one_in(3))
        check_export(*subject, probes);
      answers.push_back(m_shown);
      if (subject->has_rule_for_ties())
        answers.back().push_back(subject->locate(askable[from]));
    }
    REQUIRE(answers == std::vector(answers.size(), answers.front()));
  }

  int agreements() const { return m_agreements; }

private:
  template <class Update>
  void apply(const Update& update)
  {
    INFO(description());
    for (const auto& subject : m_subjects)
      REQUIRE_NOTHROW(update(*subject));
  }

  void insert(Id id, const Shape& shape)
  {
    m_oracle.curves[id] = shape;
    CAPTURE(id);
    bool is_foretold = true;
    apply([&](Subject& subject) { is_foretold &= subject.inserts_as_foretold(id, shape); });
    INFO(description());
    REQUIRE(is_foretold);
  }

  void replace(Id id, const Shape& shape)
  {
    m_oracle.curves[id] = shape;
    apply([&](Subject& subject) { subject.replace(id, shape); });
  }

  void remove(Id id)
  {
    apply([&](Subject& subject) { subject.remove(id); });
    m_oracle.curves.erase(id);
  }

  void load(std::size_t count)
  {
    std::map<Id, Shape> shapes;
    while (shapes.size() < count)
      shapes[m_next_id++] = draw();
    m_oracle.curves.insert(shapes.begin(), shapes.end());
    apply([&](Subject& subject) { subject.load(shapes); });
  }

  const Shape& draw() { return m_random.pick(m_stock); }

  Id any_curve()
  {
    return std::next(m_oracle.curves.begin(),
                     m_random.between(0, static_cast<int>(m_oracle.curves.size()) - 1))
        ->first;
  }

  // Half of the time, a curve whose removal changes the envelope.
  Id victim() { return m_random.one_in(2) ? m_random.pick(m_shown) : any_curve(); }

  void check_export(const Subject& subject, const std::vector<Probe>& probes)
  {
    check_diagram(subject, probes);
    if (const auto matches = is_fit_for_cgal(m_oracle) ? subject.matches_cgal() : std::nullopt) {
      REQUIRE(*matches);
      m_agreements += m_oracle.curves.size() > 2 ? 1 : 0;
    }
  }

  void check_members(const Subject& subject)
  {
    Ids expected;
    for (const auto& [id, shape] : m_oracle.curves)
      expected.push_back(id);
    const Ids held = subject.curves();
    REQUIRE(std::is_permutation(held.begin(), held.end(), expected.begin(), expected.end()));
    for (int k = 0; k < 3 && !expected.empty(); ++k) {
      const Id id = victim();
      CAPTURE(id);
      REQUIRE(subject.is_on_envelope(id) == (std::count(m_shown.begin(), m_shown.end(), id) != 0));
    }
  }

  std::string description() const
  {
    std::ostringstream text;
    for (const auto& [id, shape] : m_oracle.curves)
      text << id << ": " << shape << '\n';
    return text.str();
  }

  Subjects m_subjects;
  Oracle m_oracle;
  Stock m_stock;
  Random& m_random;
  Ids m_shown;
  Id m_next_id = 0;
  int m_agreements = 0;
  bool m_is_growing = true;
};

} // namespace

int exercise(const std::function<Subjects(Side)>& make_subjects,
             const std::function<Stock(Random&)>& make_stock, const Effort& effort)
{
  int agreements = 0;
  for (int seed = 0; seed < 2 * effort.rounds; ++seed) {
    const Side side = seed % 2 == 0 ? Side::LOWER : Side::UPPER;
    Random random(seed);
    Stock stock = make_stock(random);
    if (side == Side::UPPER && effort.mirrors)
      std::transform(stock.begin(), stock.end(), stock.begin(), std::mem_fn(&Shape::mirrored));
    Round round(make_subjects(side), side, std::move(stock), random);
    for (int update = 0; update < effort.updates; ++update) {
      CAPTURE(seed, update);
      round.check();
      round.update(effort.size);
    }
    round.check();
    agreements += round.agreements();
  }
  return agreements;
}

namespace {

void exhaust_side(Side side, Subject& subject, const Stock& stock, std::size_t stride)
{
  Random random(1);
  std::size_t count = 0;
  for (std::size_t i = 0; i < stock.size(); ++i) {
    for (std::size_t j = 0; j <= i; ++j) {
      Oracle oracle{side, {{0, stock[i]}, {1, stock[j]}}};
      const std::vector<Probe> probes = oracle.probes();
      for (int directions = 0; directions < 4; ++directions) {
        if (count++ % stride != 0)
          continue;
        CAPTURE(stock[i], stock[j], directions);
        oracle.curves[0].is_leftwards = directions % 2 == 1;
        oracle.curves[1].is_leftwards = directions / 2 == 1;
        const Id first = random.between(0, 1);
        for (const Id id : {first, 1 - first})
          subject.insert(id, oracle.curves[id]);
        check_edges(subject, probes, {});
        check_point_queries(subject, oracle, probes, random);
        subject.remove(0);
        subject.remove(1);
      }
    }
  }
}

} // namespace

void exhaust(std::unique_ptr<Subject> subject, const Stock& stock, std::size_t stride)
{
  exhaust_side(Side::LOWER, *subject, stock, stride);
}

void exhaust(const std::function<Subjects(Side)>& make_subjects, const Stock& stock,
             std::size_t stride)
{
  for (const auto& subject : make_subjects(Side::LOWER))
    exhaust_side(Side::LOWER, *subject, stock, stride);
  // An odd stride meets all four pairs of directions.
  for (const auto& subject : make_subjects(Side::UPPER))
    exhaust_side(Side::UPPER, *subject, stock, 3 * stride | 1);
}

void churn(std::unique_ptr<Subject> subject, Shape (*fresh)(int))
{
  Oracle oracle{Side::LOWER, {}};
  for (Id id = 0; id < 400; ++id) {
    subject->insert(id, oracle.curves[id] = fresh(id));
    for (const int x : {-1, 1}) {
      CAPTURE(id, x);
      const Ids best = oracle.attaining(x);
      REQUIRE(std::count(best.begin(), best.end(), subject->locate(x)) == 1);
    }
    if (id % 150 != 0) {
      subject->remove(id);
      oracle.curves.erase(id);
    }
  }
}

} // namespace test
