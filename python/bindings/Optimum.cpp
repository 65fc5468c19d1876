// SPDX-License-Identifier: GPL-3.0-or-later

#include "Optimum.h"
#include "conversions.h"

#include <nanobind/stl/array.h>
#include <nanobind/stl/tuple.h>

#include <algorithm>
#include <iterator>
#include <tuple>
#include <vector>

namespace dynamic_envelope {
namespace {

using State = std::tuple<int, std::array<double, 2>, double, std::array<Id, 2>>;

const char* status(const Optimum& self)
{
  constexpr std::array names{"optimal", "unbounded", "infeasible"};
  return names.at(self.status);
}

nb::object point(const Optimum& self)
{
  return self.status == Optimum::OPTIMAL ? write_array(std::vector{self.x[0], self.x[1]})
                                         : nb::none();
}

nb::object value(const Optimum& self)
{
  return self.status == Optimum::OPTIMAL ? nb::object(nb::float_(self.value)) : nb::none();
}

nb::object basis(const Optimum& self)
{
  std::vector<Id> ids;
  std::remove_copy(self.basis.begin(), self.basis.end(), std::back_inserter(ids), no_id);
  std::sort(ids.begin(), ids.end());
  return write_array(ids);
}

nb::str describe(const Optimum& self)
{
  return nb::str("Optimum(status={!r}, x={}, value={}, basis={})")
      .format(status(self), point(self), value(self), basis(self));
}

State get_state(const Optimum& self) { return {self.status, self.x, self.value, self.basis}; }

// What Python does by itself from protocol 2 on.
nb::tuple reduce(nb::handle self)
{
  return nb::make_tuple(nb::module_::import_("copyreg").attr("__newobj__"),
                        nb::make_tuple(self.type()), self.attr("__getstate__")());
}

void set_state(Optimum& self, const State& state)
{
  const auto& [code, x, objective, ids] = state;
  if (code < Optimum::OPTIMAL || code > Optimum::INFEASIBLE)
    throw nb::value_error("the stored status is unknown");
  new (&self) Optimum{static_cast<Optimum::Status>(code), x, objective, ids};
}

} // namespace

void def_optimum(nb::module_& module)
{
  nb::class_<Optimum>(
      module, "Optimum", nb::is_final(), nb::pooled(),
      "The answer of `minimize` and `maximize` of half-planes. Later updates do not change it.")
      .def_prop_ro("status", status, "'optimal', 'unbounded' or 'infeasible'.")
      .def_prop_ro("x", point, "A best point, or None. It is a vertex if the region has one.")
      .def_prop_ro("value", value, "The objective at the exact optimum, or None.")
      .def_prop_ro("basis", basis,
                   "The ids of at most two rows that are tight at `x` and allow no better value.")
      .def("__repr__", describe)
      .def("__reduce__", reduce)
      .def("__getstate__", get_state)
      .def("__setstate__", set_state);
}

} // namespace dynamic_envelope
