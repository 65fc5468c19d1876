// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef DYNAMIC_ENVELOPE_2_TEST_SUPPORT_SUBJECT_H
#define DYNAMIC_ENVELOPE_2_TEST_SUPPORT_SUBJECT_H

#include "Oracle.h"

#include <CGAL/Dynamic_envelope_2/Envelope_end_kind.h>

#include <functional>
#include <memory>
#include <optional>
#include <string>
#include <utility>
#include <vector>

namespace test {

// The sign of some point's x minus the argument. It is empty for an infinite x.
using Abscissa = std::function<int(const Q&)>;

struct End_report
{
  CGAL::Envelope_end_kind kind;
  bool is_closed;
  Abscissa x;
};

struct Edge_report
{
  Id id;
  std::array<End_report, 2> end;
};

struct Diagram_report
{
  std::vector<Abscissa> vertices;
  std::vector<std::size_t> list_sizes; // edge, vertex, edge, ...
};

using Interval = std::optional<std::array<Q, 2>>;

// Any of the envelopes, with any traits, in the oracle's terms: the checks are compiled once.
class Subject
{
public:
  Subject() = default;
  Subject(const Subject&) = delete;
  Subject& operator=(const Subject&) = delete;
  virtual ~Subject() = default;

  virtual void insert(Id id, const Shape& shape) = 0;
  virtual void load(const std::map<Id, Shape>& shapes) = 0;
  virtual void remove(Id id) = 0;
  virtual void replace(Id id, const Shape& shape) = 0;
  virtual void become_a_copy() = 0;

  // Whether the number can be a coordinate of a query.
  virtual bool can_ask(const Q& x) const = 0;
  // Whether locate() is bound to one of the curves in a tie.
  virtual bool has_rule_for_ties() const = 0;
  virtual Id locate(const Q& x) const = 0;
  virtual Ids locate_each(const std::vector<Q>& xs) const = 0;
  virtual Ids locate_all(const Q& x) const = 0;
  virtual Ids best_curves(const Q& x, std::size_t k) const = 0;
  virtual int compare_y_at_x(const Spot& p) const = 0;
  virtual Ids beyond(const Spot& p) const = 0;

  virtual Ids curves() const = 0;
  virtual bool is_valid() const = 0;
  virtual bool is_on_envelope(Id id) const = 0;
  virtual std::vector<Edge_report> edges(const Interval& interval) const = 0;
  virtual Diagram_report diagram() const = 0;

  // By the traits' own functors: every end of an edge is on its curve.
  virtual bool has_true_vertices() const = 0;
  // Nothing if the family is not compared with Envelope_2.
  virtual std::optional<bool> matches_cgal() const = 0;

  // These two check lower envelopes only.
  // What is wrong with the members that find single edges, by the list of all edges. It is empty if
  // nothing is. They start from the edges over the interval, and from its ends.
  virtual std::string fault_of_walks(const std::array<Q, 2>& interval) const = 0;
  // Inserts, and returns whether the curve has got the edges that intervals_if_inserted() gave.
  virtual bool inserts_as_foretold(Id id, const Shape& shape) = 0;
};

using Subjects = std::vector<std::unique_ptr<Subject>>;

} // namespace test

#endif // DYNAMIC_ENVELOPE_2_TEST_SUPPORT_SUBJECT_H
