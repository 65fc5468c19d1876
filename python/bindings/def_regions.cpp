// SPDX-License-Identifier: GPL-3.0-or-later

// Gives Python what Regions.h declares.

#include "Guarded.h"
#include "Optimum.h"
#include "Regions.h"

namespace dynamic_envelope {
namespace {

using Any_region = Guarded_as<Region>;
using Any_hull = Guarded_as<Hull, Any_region>;
using Any_halfplanes = Guarded_as<Halfplanes, Any_region>;

template <class Self>
nb::class_<Self, Any_region> def_region(nb::module_& module, const char* name)
{
  return def_collection<Self, Any_region>(module, name)
      .def("contains", method<Self>(&Region::contains), any, any)
      .def("contains_each", method<Self>(&Region::contains_each))
      .def("nearest", method<Self>(&Region::nearest), any)
      .def("nearest_each", method<Self>(&Region::nearest_each))
      .def("vertices", method<Self>(&Region::vertices))
      .def("area", method<Self>(&Region::area));
}

} // namespace

void def_regions(nb::module_& module)
{
  def_optimum(module);
  nb::class_<Any_region, Guarded>(module, "Region");
  def_region<Any_hull>(module, "Hull")
      .def("perimeter", method<Any_hull>(&Hull::perimeter))
      .def("diameter", method<Any_hull>(&Hull::diameter))
      .def("width", method<Any_hull>(&Hull::width))
      .def("bounds", method<Any_hull>(&Hull::bounds))
      .def("min_rectangle", method<Any_hull>(&Hull::min_rectangle))
      .def("boundary", method<Any_hull>(&Hull::boundary))
      .def("chain", method<Any_hull>(&Hull::chain))
      .def("height", method<Any_hull>(&Hull::height), any, nb::arg())
      .def("heights", method<Any_hull>(&Hull::heights))
      .def("extreme", method<Any_hull>(&Hull::extreme), any)
      .def("extreme_each", method<Any_hull>(&Hull::extreme_each))
      .def("tangents", method<Any_hull>(&Hull::tangents), any);
  def_region<Any_halfplanes>(module, "Halfplanes")
      .def("optimize", method<Any_halfplanes>(&Halfplanes::optimize), any, nb::arg())
      .def("conflict", method<Any_halfplanes>(&Halfplanes::conflict))
      .def("sides", method<Any_halfplanes>(&Halfplanes::sides))
      .def("is_bounded", method<Any_halfplanes>(&Halfplanes::is_bounded));
  def_factory<Any_hull>(module, "float_hull", make_float_hull);
  def_factory<Any_hull>(module, "integer_hull", make_integer_hull);
  def_factory<Any_halfplanes>(module, "halfplanes", make_halfplanes);
  module.def("rolling_hull", rolling_hull);
}

} // namespace dynamic_envelope
