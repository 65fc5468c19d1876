// SPDX-License-Identifier: GPL-3.0-or-later

// Reads numbers and arrays from Python, and makes arrays for it.
//
// A number is read only if that changes nothing about it. A reader that returns false has set no
// Python error, and has run no Python code.

#ifndef DYNAMIC_ENVELOPE_PYTHON_CONVERSIONS_H
#define DYNAMIC_ENVELOPE_PYTHON_CONVERSIONS_H

#include "Collection.h"

#include <nanobind/ndarray.h>

#include <algorithm>
#include <array>
#include <cmath>
#include <cstddef>
#include <cstdint>
#include <limits>
#include <tuple>
#include <type_traits>
#include <utility>
#include <vector>

namespace dynamic_envelope {

template <std::size_t n, class T = double>
using Row = std::array<T, n>;

inline constexpr double no_value = std::numeric_limits<double>::quiet_NaN();

// Comes before any other call.
void import_numpy();

// Python's and NumPy's integers and floats. A double may be infinite or NaN.
bool read_number(nb::handle object, double& x);
bool read_number(nb::handle object, std::int64_t& x);

template <class T>
bool read_finite(nb::handle object, T& x)
{
  return read_number(object, x) && std::isfinite(x);
}

// A tuple, a list or a flat array of one or more finite numbers; a point has two.
bool append_sequence(nb::handle object, std::vector<double>& numbers, bool allows_nan);
bool read_point(nb::handle object, Row<2>& point);
bool read_point(nb::handle object, Row<2, std::int64_t>& point);

// Raises KeyError.
[[noreturn]] void refuse_id(nb::handle id);

template <class T>
using Array = nb::ndarray<const T, nb::c_contig, nb::device::cpu>;

template <class T>
Array<T> as_array(nb::handle array)
{
  return nb::cast<Array<T>>(array, false);
}

enum class Dtype { BOOL, INT64, FLOAT64 };

// numpy.empty(shape, dtype), and where its numbers go. With no `columns` it has one dimension.
std::pair<nb::object, void*> empty_array(Dtype dtype, std::size_t rows, std::size_t columns);

template <class T>
std::pair<nb::object, T*> new_array(std::size_t rows, std::size_t columns = 0)
{
  const Dtype dtype = std::is_same_v<T, bool>
                          ? Dtype::BOOL
                          : (std::is_integral_v<T> ? Dtype::INT64 : Dtype::FLOAT64);
  auto [array, data] = empty_array(dtype, rows, columns);
  return {std::move(array), static_cast<T*>(data)};
}

template <class T>
nb::object write_array(const std::vector<T>& numbers)
{
  auto [array, data] = new_array<T>(numbers.size());
  std::copy(numbers.begin(), numbers.end(), data);
  return std::move(array);
}

// An m x 2 array of a kernel's points.
template <class Point>
nb::object write_points(const std::vector<Point>& points)
{
  auto [array, data] = new_array<double>(points.size(), 2);
  for (const Point& p : points) {
    *data++ = p.x();
    *data++ = p.y();
  }
  return std::move(array);
}

// The part of a Shape (see Linked_table.h) for elements that are n numbers.
template <std::size_t n, class T = double>
struct Numeric_elements
{
  using Element = Row<n, T>;
  static constexpr bool calls_python = false;

  // Only the first `finite` numbers need to be finite, and none may be NaN.
  static bool read(nb::handle row, Element& element, std::size_t finite = n)
  {
    for (std::size_t k = 0; k < n; ++k) {
      PyObject* const item = PyTuple_GetItem(row.ptr(), static_cast<Py_ssize_t>(k));
      if (item == nullptr)
        throw nb::python_error();
      if (!read_number(item, element[k]) ||
          (k < finite ? !std::isfinite(element[k]) : std::isnan(element[k])))
        return false;
    }
    return true;
  }

  static std::vector<Element> read_each(nb::handle rows)
  {
    const Array<T> numbers = as_array<T>(rows);
    const auto* first = reinterpret_cast<const Element*>(numbers.data());
    return {first, first + numbers.size() / n};
  }

  static nb::object write_each(const std::vector<Element>& elements)
  {
    auto [array, data] = new_array<T>(elements.size(), n);
    for (const Element& row : elements)
      data = std::copy(row.begin(), row.end(), data);
    return std::move(array);
  }

  static std::size_t weight(const Element& /*element*/) { return 1; }

  static nb::object write(const Element& element)
  {
    return std::apply([](auto... numbers) { return nb::make_tuple(numbers...); }, element);
  }
};

} // namespace dynamic_envelope

#endif // DYNAMIC_ENVELOPE_PYTHON_CONVERSIONS_H
