// SPDX-License-Identifier: GPL-3.0-or-later

// What the Python classes ask of the compiled code, free of any template of CGAL's.
//
// The Python classes convert and check their arguments, and word the errors. To keep a scalar call
// cheap, they first pass its arguments as they came. A member that takes a `row`, an `x` or a
// `point` reads plain finite numbers only; for anything else it changes nothing and returns None,
// and the caller converts the argument and calls again. The same goes for a list of
// polylines, and for an id. Arrays always come converted.

#ifndef DYNAMIC_ENVELOPE_PYTHON_COLLECTION_H
#define DYNAMIC_ENVELOPE_PYTHON_COLLECTION_H

#include <nanobind/nanobind.h>

#include <cstddef>
#include <cstdint>
#include <memory>
#include <string>
#include <vector>

namespace dynamic_envelope {

namespace nb = nanobind;

using Id = std::int64_t;
inline constexpr Id no_id = -1;

// The objects that an update lets go of. Releasing one can run any Python code, so that is put off
// until the update is over.
using Trash = std::vector<nb::object>;

// Elements with ids. An update happens whole or not at all.
class Collection
{
public:
  virtual ~Collection() = default;

  // These may be called at any time, also from a callable in the middle of an update.
  virtual std::size_t size() const = 0;
  virtual Id next_id() const = 0;
  virtual bool has(Id id) const = 0;
  virtual Id id_after(Id id) const = 0;
  virtual nb::object element(Id id) const = 0;
  virtual nb::object elements(nb::handle ids) const = 0;
  virtual int traverse(visitproc visit, void* argument) const = 0;

  virtual nb::object insert(nb::handle row) = 0;
  virtual Id skip_id() = 0;
  // Returns the first of the new ids. `is_kept` is None, or says which of the new ids have a row.
  virtual nb::object extend(nb::handle rows, nb::handle is_kept) = 0;
  virtual nb::object replace(Id id, nb::handle row, Trash& trash) = 0;
  virtual void remove(Id id, Trash& trash) = 0;
  virtual void remove_each(nb::handle ids, Trash& trash) = 0;
  virtual void clear(Trash& trash) = 0;

  // The ids, the rows and next_id(). The oldest element is first, since age decides ties.
  virtual nb::tuple state() const = 0;
  // Fills a new collection from a state. It calls no callable.
  virtual void restore(nb::handle ids, nb::handle rows, Id next_id) = 0;

  virtual nb::object picture(const std::string& title, bool has_names) = 0;

  // Lets go of a tree that a vanished thread may have left half changed, without touching it.
  virtual void abandon_tree() noexcept = 0;
};

class Envelope : public Collection
{
public:
  virtual nb::object value(nb::handle x) = 0;
  virtual nb::object levels(nb::handle xs, std::size_t k) = 0; // the k best values at each x
  virtual nb::object locate(nb::handle x) = 0;
  virtual nb::object locate_each(nb::handle xs) = 0;
  virtual nb::object best(nb::handle x, std::size_t k) = 0;
  virtual nb::object edges() = 0;

  // Functions have neither of these, and parabolas have no graph.
  virtual nb::object optimize(nb::handle /*start*/, nb::handle /*stop*/, bool /*is_maximum*/)
  {
    return nb::none();
  }
  virtual nb::object graph(nb::handle /*start*/, nb::handle /*stop*/) { return nb::none(); }
};

class Polyline_envelope : public Envelope
{
public:
  virtual nb::object polylines() = 0;
  virtual nb::object positions(nb::handle xs) = 0;
};

std::unique_ptr<Envelope> make_float_lines(bool is_upper);
std::unique_ptr<Envelope> make_integer_lines(bool is_upper);
std::unique_ptr<Envelope> make_parabolas(bool is_upper);
std::unique_ptr<Envelope> make_functions(std::int64_t first, std::int64_t last, bool is_upper);
std::unique_ptr<Polyline_envelope> make_polylines(bool is_upper, bool allows_nan);

} // namespace dynamic_envelope

#endif // DYNAMIC_ENVELOPE_PYTHON_COLLECTION_H
