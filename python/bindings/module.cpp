// SPDX-License-Identifier: GPL-3.0-or-later

// The module dynamic_envelope._core, which _core.pyi describes. Every call that uses a tree takes
// its turn here, so the collections know nothing of threads or of calls from within calls.

#include "Collection.h"
#include "conversions.h"
#include "threads.h"

#include <CGAL/Dynamic_envelope_2/version.h>

#include <nanobind/stl/string.h>

#include <utility>

namespace dynamic_envelope {
namespace {

class Guarded
{
public:
  explicit Guarded(std::unique_ptr<Collection> collection) : m_collection(std::move(collection)) {}

  // For the members that may be called at any time.
  const Collection& table() const { return *m_collection; }

  // Returns use(collection) when it is this call's turn.
  template <class Use>
  auto in_turn(const Use& use)
  {
    const Turns::Turn turn(m_turns);
    return use(*m_collection);
  }

  // The same for use(collection, trash).
  template <class Use>
  auto update(const Use& use)
  {
    Trash trash;
    return in_turn([&](Collection& collection) { return use(collection, trash); });
  }

private:
  std::unique_ptr<Collection> m_collection;
  Turns m_turns;
};

// Its collection is an `Interface`.
template <class Interface, class Base = Guarded>
struct Guarded_as : Base
{
  using Base::Base;
};

using Any_envelope = Guarded_as<Envelope>;
using Any_polylines = Guarded_as<Polyline_envelope, Any_envelope>;
using Any_region = Guarded_as<Region>;
using Any_hull = Guarded_as<Hull, Any_region>;
using Any_halfplanes = Guarded_as<Halfplanes, Any_region>;

// A member of an interface, as a method of the class that guards it.
template <class Self, class Interface, class Result, class... Arguments>
auto method(Result (Interface::*member)(Arguments...))
{
  return [member](Self& self, Arguments... arguments) {
    return self.in_turn([&](Collection& collection) {
      return (static_cast<Interface&>(collection).*member)(arguments...);
    });
  };
}

// False for anything but an integer. A bool is more likely part of a mask than an id.
bool read_id(nb::handle object, Id& id)
{
  return !PyBool_Check(object.ptr()) && read_number(object, id);
}

Id known_id(nb::handle object)
{
  Id id = no_id;
  if (!read_id(object, id))
    refuse_id(object);
  return id;
}

// Every cycle also runs through the Python object that holds this one, and is broken there.
int traverse(PyObject* self, visitproc visit, void* arg)
{
  Py_VISIT(Py_TYPE(self));
  return nb::inst_ready(self) ? nb::inst_ptr<Any_envelope>(self)->table().traverse(visit, arg) : 0;
}

template <class Self, class Make, class... Arguments>
void def_factory(nb::module_& module, const char* name, Make (*make)(Arguments...))
{
  module.def(name, [make](Arguments... arguments) { return new Self(make(arguments...)); });
}

void def_collection(nb::module_& module)
{
  const auto any = nb::arg().none();
  nb::class_<Guarded>(module, "Collection")
      .def("size", [](const Guarded& self) { return self.table().size(); })
      .def("next_id", [](const Guarded& self) { return self.table().next_id(); })
      .def("id_after", [](const Guarded& self, Id id) { return self.table().id_after(id); })
      .def(
          "has",
          [](const Guarded& self, nb::handle object) {
            Id id = no_id;
            return read_id(object, id) && self.table().has(id);
          },
          any)
      .def(
          "element",
          [](const Guarded& self, nb::handle id) { return self.table().element(known_id(id)); },
          any)
      .def("insert", method<Guarded>(&Collection::insert), any)
      .def("extend", method<Guarded>(&Collection::extend))
      .def(
          "replace",
          [](Guarded& self, nb::handle id, nb::handle row) {
            return self.update([&](Collection& own, Trash& trash) {
              return own.replace(known_id(id), row, trash);
            });
          },
          any, any)
      .def(
          "remove",
          [](Guarded& self, nb::handle object) {
            Id id = no_id;
            if (!read_id(object, id))
              return false;
            self.update([id](Collection& own, Trash& trash) { own.remove(id, trash); });
            return true;
          },
          any)
      .def("remove_each",
           [](Guarded& self, nb::handle ids) {
             self.update([ids](Collection& own, Trash& trash) { own.remove_each(ids, trash); });
           })
      .def("clear",
           [](Guarded& self) {
             self.update([](Collection& own, Trash& trash) { own.clear(trash); });
           })
      .def("state",
           [](Guarded& self) { return self.in_turn([](Collection& own) { return own.state(); }); })
      .def("restore", method<Guarded>(&Collection::restore))
      .def("picture", method<Guarded>(&Collection::picture));
}

void def_envelopes(nb::module_& module)
{
  const auto any = nb::arg().none();
  static const PyType_Slot slots[] = {{Py_tp_traverse, reinterpret_cast<void*>(traverse)}, {}};
  nb::class_<Any_envelope, Guarded>(module, "Envelope", nb::type_slots(slots))
      .def("value", method<Any_envelope>(&Envelope::value), any)
      .def("values", method<Any_envelope>(&Envelope::values))
      .def("locate", method<Any_envelope>(&Envelope::locate), any)
      .def("locate_each", method<Any_envelope>(&Envelope::locate_each))
      .def("best", method<Any_envelope>(&Envelope::best), any, nb::arg())
      .def("edges", method<Any_envelope>(&Envelope::edges));
  nb::class_<Any_polylines, Any_envelope>(module, "Polylines", nb::type_slots(slots))
      .def("polylines", method<Any_polylines>(&Polyline_envelope::polylines));
  def_factory<Any_envelope>(module, "float_lines", make_float_lines);
  def_factory<Any_envelope>(module, "integer_lines", make_integer_lines);
  def_factory<Any_envelope>(module, "parabolas", make_parabolas);
  def_factory<Any_envelope>(module, "functions", make_functions);
  def_factory<Any_polylines>(module, "polylines", make_polylines);
}

void def_regions(nb::module_& module)
{
  const auto any = nb::arg().none();
  nb::class_<Any_region, Guarded>(module, "Region")
      .def("contains", method<Any_region>(&Region::contains), any)
      .def("contains_each", method<Any_region>(&Region::contains_each))
      .def("nearest", method<Any_region>(&Region::nearest), any)
      .def("vertices", method<Any_region>(&Region::vertices))
      .def("area", method<Any_region>(&Region::area));
  nb::class_<Any_hull, Any_region>(module, "Hull")
      .def("perimeter", method<Any_hull>(&Hull::perimeter))
      .def("extreme", method<Any_hull>(&Hull::extreme), any)
      .def("tangents", method<Any_hull>(&Hull::tangents), any);
  nb::class_<Any_halfplanes, Any_region>(module, "Halfplanes")
      .def("optimize", method<Any_halfplanes>(&Halfplanes::optimize), any, nb::arg())
      .def("conflict", method<Any_halfplanes>(&Halfplanes::conflict))
      .def("sides", method<Any_halfplanes>(&Halfplanes::sides))
      .def("is_bounded", method<Any_halfplanes>(&Halfplanes::is_bounded));
  def_factory<Any_hull>(module, "hull", make_hull);
  def_factory<Any_halfplanes>(module, "halfplanes", make_halfplanes);
}

} // namespace
} // namespace dynamic_envelope

NB_MODULE(_core, module)
{
  using namespace dynamic_envelope;
  // An object that a daemon thread or a traceback holds at exit is no leak.
  nb::set_leak_warnings(false);
  import_numpy();
  module.attr("version") = CGAL_DYNAMIC_ENVELOPE_2_VERSION_STR;
  def_collection(module);
  def_envelopes(module);
  def_regions(module);
}
