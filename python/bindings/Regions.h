// SPDX-License-Identifier: GPL-3.0-or-later

// What ConvexHull, HalfplaneIntersection and rolling_hull() ask of the compiled code. The rules of
// Collection.h hold here too.

#ifndef DYNAMIC_ENVELOPE_PYTHON_REGIONS_H
#define DYNAMIC_ENVELOPE_PYTHON_REGIONS_H

#include "Collection.h"

#include <memory>

namespace dynamic_envelope {

class Region : public Collection
{
public:
  virtual nb::object contains(nb::handle point, nb::handle tolerance) = 0;
  virtual nb::object contains_each(nb::handle points, double tolerance) = 0;
  virtual nb::object nearest(nb::handle point) = 0; // an empty tuple if there is none
  virtual nb::object nearest_each(nb::handle points) = 0;
  virtual nb::object vertices() = 0;
  virtual double area() = 0;
};

class Hull : public Region
{
public:
  virtual double perimeter() = 0;
  virtual double diameter() = 0;
  virtual double width() = 0;
  virtual nb::object bounds() = 0; // None if there is no point
  virtual nb::object min_rectangle() = 0;
  virtual nb::object boundary() = 0;
  virtual nb::object chain(bool is_upper) = 0;
  virtual nb::object height(nb::handle x, bool is_upper) = 0;
  virtual nb::object heights(nb::handle xs, bool is_upper) = 0;
  virtual nb::object extreme(nb::handle point) = 0;
  virtual nb::object extreme_each(nb::handle points) = 0;
  virtual nb::object tangents(nb::handle point) = 0; // an empty tuple if there are none
};

class Halfplanes : public Region
{
public:
  virtual nb::object optimize(nb::handle point, bool is_maximum) = 0; // an Optimum
  virtual nb::object conflict() = 0;
  virtual nb::object sides() = 0;
  virtual bool is_bounded() = 0;
};

std::unique_ptr<Hull> make_float_hull();
std::unique_ptr<Hull> make_integer_hull();
std::unique_ptr<Halfplanes> make_halfplanes();

// The window of row k is the rows from starts[k] to k, less those with NaN, and `starts` never
// falls. Returns the values of each of `stats` in turn, which are places in STATS of _rolling.py.
nb::object rolling_hull(nb::handle points, nb::handle starts, nb::handle stats);

} // namespace dynamic_envelope

#endif // DYNAMIC_ENVELOPE_PYTHON_REGIONS_H
