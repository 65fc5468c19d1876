// SPDX-License-Identifier: GPL-3.0-or-later

// The module dynamic_envelope._core, which _core.pyi describes. Every call that uses a tree takes
// its turn here, so the collections know nothing of threads or of calls from within calls.

#include "Collection.h"
#include "Optimum.h"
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

// Its collection is an `Interface`. The bases serve only to give Python the same hierarchy.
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

// An argument that may be anything, None included.
constexpr auto any = nb::arg().none();

// Each class gets all its methods as its own: nanobind is slower to check `self` for an inherited one.
template <class Self, class Base, class... Extra>
nb::class_<Self, Base> def_collection(nb::module_& module, const char* name, const Extra&... extra)
{
  return nb::class_<Self, Base>(module, name, extra...)
      .def("size", [](const Self& self) { return self.table().size(); })
      .def("next_id", [](const Self& self) { return self.table().next_id(); })
      .def("id_after", [](const Self& self, Id id) { return self.table().id_after(id); })
      .def(
          "has",
          [](const Self& self, nb::handle object) {
            Id id = no_id;
            return read_id(object, id) && self.table().has(id);
          },
          any)
      .def(
          "element",
          [](const Self& self, nb::handle id) { return self.table().element(known_id(id)); }, any)
      .def("insert", method<Self>(&Collection::insert), any)
      .def("extend", method<Self>(&Collection::extend))
      .def(
          "replace",
          [](Self& self, nb::handle id, nb::handle row) {
            return self.update([&](Collection& own, Trash& trash) {
              return own.replace(known_id(id), row, trash);
            });
          },
          any, any)
      .def(
          "remove",
          [](Self& self, nb::handle object) {
            Id id = no_id;
            if (!read_id(object, id))
              return false;
            self.update([id](Collection& own, Trash& trash) { own.remove(id, trash); });
            return true;
          },
          any)
      .def("remove_each",
           [](Self& self, nb::handle ids) {
             self.update([ids](Collection& own, Trash& trash) { own.remove_each(ids, trash); });
           })
      .def("clear",
           [](Self& self) { self.update([](Collection& own, Trash& trash) { own.clear(trash); }); })
      .def("state",
           [](Self& self) { return self.in_turn([](Collection& own) { return own.state(); }); })
      .def("restore", method<Self>(&Collection::restore))
      .def("picture", method<Self>(&Collection::picture));
}

template <class Self, class Base>
nb::class_<Self, Base> def_envelope(nb::module_& module, const char* name)
{
  static const PyType_Slot slots[] = {{Py_tp_traverse, reinterpret_cast<void*>(traverse)}, {}};
  return def_collection<Self, Base>(module, name, nb::type_slots(slots))
      .def("value", method<Self>(&Envelope::value), any)
      .def("values", method<Self>(&Envelope::values))
      .def("locate", method<Self>(&Envelope::locate), any)
      .def("locate_each", method<Self>(&Envelope::locate_each))
      .def("best", method<Self>(&Envelope::best), any, nb::arg())
      .def("edges", method<Self>(&Envelope::edges));
}

template <class Self>
nb::class_<Self, Any_region> def_region(nb::module_& module, const char* name)
{
  return def_collection<Self, Any_region>(module, name)
      .def("contains", method<Self>(&Region::contains), any)
      .def("contains_each", method<Self>(&Region::contains_each))
      .def("nearest", method<Self>(&Region::nearest), any)
      .def("vertices", method<Self>(&Region::vertices))
      .def("area", method<Self>(&Region::area));
}

void def_classes(nb::module_& module)
{
  nb::class_<Guarded>(module, "Collection");
  def_envelope<Any_envelope, Guarded>(module, "Envelope");
  def_envelope<Any_polylines, Any_envelope>(module, "Polylines")
      .def("polylines", method<Any_polylines>(&Polyline_envelope::polylines));
  nb::class_<Any_region, Guarded>(module, "Region");
  def_region<Any_hull>(module, "Hull")
      .def("perimeter", method<Any_hull>(&Hull::perimeter))
      .def("extreme", method<Any_hull>(&Hull::extreme), any)
      .def("tangents", method<Any_hull>(&Hull::tangents), any);
  def_region<Any_halfplanes>(module, "Halfplanes")
      .def("optimize", method<Any_halfplanes>(&Halfplanes::optimize), any, nb::arg())
      .def("conflict", method<Any_halfplanes>(&Halfplanes::conflict))
      .def("sides", method<Any_halfplanes>(&Halfplanes::sides))
      .def("is_bounded", method<Any_halfplanes>(&Halfplanes::is_bounded));
}

void def_factories(nb::module_& module)
{
  def_factory<Any_envelope>(module, "float_lines", make_float_lines);
  def_factory<Any_envelope>(module, "integer_lines", make_integer_lines);
  def_factory<Any_envelope>(module, "parabolas", make_parabolas);
  def_factory<Any_envelope>(module, "functions", make_functions);
  def_factory<Any_polylines>(module, "polylines", make_polylines);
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
  def_optimum(module);
  def_classes(module);
  def_factories(module);
}
