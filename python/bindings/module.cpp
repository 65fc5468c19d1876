// SPDX-License-Identifier: GPL-3.0-or-later

// The module dynamic_envelope._core, which _core.pyi describes.

#include "Guarded.h"

#include <CGAL/Dynamic_envelope_2/version.h>

namespace dynamic_envelope {
namespace {

using Any_envelope = Guarded_as<Envelope>;
using Any_polylines = Guarded_as<Polyline_envelope, Any_envelope>;

// Every cycle also runs through the Python object that holds this one, and is broken there.
int traverse(PyObject* self, visitproc visit, void* arg)
{
  Py_VISIT(Py_TYPE(self));
  return nb::inst_ready(self) ? nb::inst_ptr<Any_envelope>(self)->table().traverse(visit, arg) : 0;
}

template <class Self, class Base>
nb::class_<Self, Base> def_envelope(nb::module_& module, const char* name)
{
  static const PyType_Slot slots[] = {{Py_tp_traverse, reinterpret_cast<void*>(traverse)}, {}};
  return def_collection<Self, Base>(module, name, nb::type_slots(slots))
      .def("value", method<Self>(&Envelope::value), any)
      .def("levels", method<Self>(&Envelope::levels))
      .def("locate", method<Self>(&Envelope::locate), any)
      .def("locate_each", method<Self>(&Envelope::locate_each))
      .def("best", method<Self>(&Envelope::best), any, nb::arg())
      .def("edges", method<Self>(&Envelope::edges))
      .def("optimize", method<Self>(&Envelope::optimize), any, any, nb::arg())
      .def("graph", method<Self>(&Envelope::graph), any, any);
}

void def_envelopes(nb::module_& module)
{
  def_envelope<Any_envelope, Guarded>(module, "Envelope");
  def_envelope<Any_polylines, Any_envelope>(module, "Polylines")
      .def("polylines", method<Any_polylines>(&Polyline_envelope::polylines))
      .def("positions", method<Any_polylines>(&Polyline_envelope::positions));
  def_factory<Any_envelope>(module, "float_lines", make_float_lines);
  def_factory<Any_envelope>(module, "integer_lines", make_integer_lines);
  def_factory<Any_envelope>(module, "parabolas", make_parabolas);
  def_factory<Any_envelope>(module, "functions", make_functions);
  def_factory<Any_polylines>(module, "polylines", make_polylines);
}

} // namespace
} // namespace dynamic_envelope

NB_MODULE(_core, module)
{
  using namespace dynamic_envelope;
  // An object that a daemon thread or a traceback holds at exit is no leak.
  nb::set_leak_warnings(false);
  import_numpy();
  prepare_threads();
  module.attr("version") = CGAL_DYNAMIC_ENVELOPE_2_VERSION_STR;
  nb::class_<Guarded>(module, "Collection");
  def_envelopes(module);
  def_regions(module);
}
