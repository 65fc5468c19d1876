// SPDX-License-Identifier: GPL-3.0-or-later

#include "conversions.h"

#include <cstring>
#include <string_view>

namespace dynamic_envelope {
namespace {

// NumPy is never unloaded, so these references are kept until the process ends.
struct Numpy
{
  nb::handle integer, float32, ndarray, empty;
  std::array<nb::handle, 3> dtypes;
} numpy;

bool is_a(nb::handle object, nb::handle type)
{
  return PyType_IsSubtype(Py_TYPE(object.ptr()), reinterpret_cast<PyTypeObject*>(type.ptr())) != 0;
}

bool read_integer(nb::handle object, std::int64_t& x)
{
  int overflow = 0;
  x = PyLong_AsLongLongAndOverflow(object.ptr(), &overflow);
  if (x == -1 && PyErr_Occurred() != nullptr) { // numpy.timedelta64 is an integer by its class only
    PyErr_Clear();
    return false;
  }
  return overflow == 0;
}

bool is_integer(nb::handle object)
{
  return PyLong_Check(object.ptr()) || is_a(object, numpy.integer);
}

// The memory of a NumPy array, for scalar calls: a cast to nb::ndarray would allocate.
struct Buffer : Py_buffer
{
  Buffer(nb::handle array, int flags) : is_open(PyObject_GetBuffer(array.ptr(), this, flags) == 0)
  {
  }
  Buffer(const Buffer&) = delete;
  Buffer& operator=(const Buffer&) = delete;
  ~Buffer()
  {
    if (is_open)
      PyBuffer_Release(this);
  }

  bool is_open;
};

// Whether the buffer protocol calls a number a T. An int64 is a long or a long long.
template <class T>
bool holds(const Py_buffer& view)
{
  const std::string_view format = view.format;
  return view.itemsize == sizeof(T) &&
         (std::is_integral_v<T> ? format == "l" || format == "q" : format == "d");
}

// room(n) gives the place for n numbers, or null to refuse that many.
template <class T, class Room>
bool read_into(nb::handle object, bool allows_nan, const Room& room)
{
  const auto is_allowed = [=](T x) { return std::isfinite(x) || (allows_nan && std::isnan(x)); };
  PyObject* const items = object.ptr();
  if (const bool is_tuple = PyTuple_Check(items); is_tuple || PyList_Check(items)) {
    const Py_ssize_t size = is_tuple ? PyTuple_Size(items) : PyList_Size(items);
    T* const out = room(size);
    for (Py_ssize_t k = 0; out != nullptr && k < size; ++k)
      if (!read_number(is_tuple ? PyTuple_GetItem(items, k) : PyList_GetItem(items, k), out[k]) ||
          !is_allowed(out[k]))
        return false;
    return out != nullptr;
  }
  if (!object.type().is(numpy.ndarray))
    return false;
  const Buffer view(object, PyBUF_RECORDS_RO);
  if (!view.is_open)
    PyErr_Clear();
  if (!view.is_open || view.ndim != 1 || !holds<T>(view))
    return false;
  T* const out = room(view.shape[0]);
  for (Py_ssize_t k = 0; out != nullptr && k < view.shape[0]; ++k) {
    std::memcpy(out + k, static_cast<const char*>(view.buf) + k * view.strides[0], sizeof *out);
    if (!is_allowed(out[k]))
      return false;
  }
  return out != nullptr;
}

template <class T>
bool read_two(nb::handle object, Row<2, T>& point)
{
  return read_into<T>(object, false,
                      [&](Py_ssize_t size) { return size == 2 ? point.data() : nullptr; });
}

} // namespace

void import_numpy()
{
  const nb::module_ module = nb::module_::import_("numpy");
  const auto keep = [&](const char* name) { return nb::object(module.attr(name)).release(); };
  const auto dtype = [&](const char* name) { return module.attr("dtype")(name).release(); };
  numpy = {keep("integer"),
           keep("float32"),
           keep("ndarray"),
           keep("empty"),
           {dtype("bool"), dtype("int64"), dtype("float64")}};
}

bool read_number(nb::handle object, double& x)
{
  if (!PyLong_CheckExact(object.ptr()) &&
      (PyFloat_Check(object.ptr()) || object.type().is(numpy.float32))) {
    x = PyFloat_AsDouble(object.ptr());
    return true;
  }
  std::int64_t integer = 0;
  if (!is_integer(object) || !read_integer(object, integer))
    return false;
  x = static_cast<double>(integer);
  return x < 0x1p63 && static_cast<std::int64_t>(x) == integer;
}

bool read_number(nb::handle object, std::int64_t& x)
{
  return is_integer(object) && read_integer(object, x);
}

bool append_sequence(nb::handle object, std::vector<double>& numbers, bool allows_nan)
{
  return read_into<double>(object, allows_nan, [&](Py_ssize_t size) {
    const std::size_t before = numbers.size();
    numbers.reserve(2 * static_cast<std::size_t>(size)); // a polyline's y follow its x
    numbers.resize(before + static_cast<std::size_t>(size));
    return size == 0 ? nullptr : numbers.data() + before;
  });
}

bool read_point(nb::handle object, Row<2>& point) { return read_two(object, point); }
bool read_point(nb::handle object, Row<2, std::int64_t>& point) { return read_two(object, point); }

void refuse_id(nb::handle id)
{
  PyErr_SetObject(PyExc_KeyError, nb::make_tuple(id).ptr());
  throw nb::python_error();
}

std::pair<nb::object, void*> empty_array(Dtype kind, std::size_t rows, std::size_t columns)
{
  const nb::handle dtype = numpy.dtypes[static_cast<std::size_t>(kind)];
  nb::object array =
      columns == 0 ? numpy.empty(rows, dtype) : numpy.empty(nb::make_tuple(rows, columns), dtype);
  const Buffer view(array, PyBUF_WRITABLE);
  if (!view.is_open)
    throw nb::python_error();
  return {std::move(array), view.buf};
}

} // namespace dynamic_envelope
