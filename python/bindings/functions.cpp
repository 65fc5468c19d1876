// SPDX-License-Identifier: GPL-3.0-or-later

// FunctionEnvelope. The tree is always a lower envelope: an upper one negates the values, which is
// exact.

#include "Envelope_store.h"

#include <CGAL/Dynamic_envelope_2.h>
#include <CGAL/Env_function_traits_2.h>

#include <cmath>
#include <limits>

namespace dynamic_envelope {
namespace {

nb::object checked(PyObject* result)
{
  if (result == nullptr)
    throw nb::python_error();
  return nb::steal(result);
}

nb::object call(nb::handle callable, nb::handle first, nb::handle second = {})
{
  return checked(call_interpreter([&] {
    return PyObject_CallFunctionObjArgs(callable.ptr(), first.ptr(), second.ptr(), nullptr);
  }));
}

nb::object helper(const char* name)
{
  return nb::module_::import_("dynamic_envelope._numbers").attr(name);
}

// f(x) as an int, a Fraction or a float that is not NaN.
nb::object evaluate(nb::handle f, std::int64_t x)
{
  static std::size_t calls = 0;
  take_breath(calls++); // a built-in callable does neither of these
  check_signals();
  const nb::int_ argument(x);
  nb::object y = call(f, argument);
  if (PyLong_CheckExact(y.ptr()))
    return y;
  if (PyFloat_Check(y.ptr())) {
    if (const double value = PyFloat_AsDouble(y.ptr()); !std::isnan(value))
      return nb::float_(value);
  } else if (std::int64_t integer = 0; read_number(y, integer)) {
    return nb::int_(integer);
  }
  return call(helper("function_value"), y, argument);
}

// Any of those numbers. Comparisons are exact, and a difference is rounded once to a double. That is
// what the library asks of a number type in order to allow for functions that round.
class Value
{
public:
  explicit Value(double x = 0) : m_double(x) {}
  explicit Value(nb::object number)
  {
    if (!read_number(number, m_double))
      m_other = std::move(number);
  }

  bool operator<(const Value& with) const
  {
    if (is_double() && with.is_double())
      return m_double < with.m_double;
    const nb::object a = number();
    const nb::object b = with.number();
    const int result =
        call_interpreter([&] { return PyObject_RichCompareBool(a.ptr(), b.ptr(), Py_LT); });
    if (result < 0)
      throw nb::python_error();
    return result != 0;
  }

  Value operator-() const
  {
    if (is_double())
      return Value(-m_double);
    return Value(checked(call_interpreter([&] { return PyNumber_Negative(m_other.ptr()); })));
  }

  Value operator-(const Value& with) const
  {
    if (is_double() && with.is_double())
      return Value(m_double == with.m_double ? 0 : m_double - with.m_double);
    return Value(call(helper("rounded_difference"), number(), with.number()));
  }

private:
  bool is_double() const { return !m_other.is_valid(); }
  nb::object number() const { return is_double() ? nb::float_(m_double) : m_other; }

  double m_double = 0;
  nb::object m_other; // null if the number is m_double
};

} // namespace
} // namespace dynamic_envelope

template <>
struct std::numeric_limits<dynamic_envelope::Value>
{
  static constexpr bool is_specialized = true;
  static constexpr bool is_exact = false;
  static constexpr bool has_infinity = true;
  static dynamic_envelope::Value infinity()
  {
    return dynamic_envelope::Value(std::numeric_limits<double>::infinity());
  }
};

namespace dynamic_envelope {
namespace {

struct Settings
{
  std::int64_t first;
  std::int64_t last;
  bool is_upper;
};

struct Function
{
  Value operator()(std::int64_t x) const
  {
    Value y(evaluate(callable, x));
    return settings->is_upper ? -y : y;
  }

  nb::handle callable; // the table owns it
  const Settings* settings;
};

struct Functions : Envelope_tree<CGAL::Dynamic_envelope_2<CGAL::Env_function_traits_2<Function>>>
{
  using X = std::int64_t;
  using Element = nb::object;
  static constexpr bool calls_python = true;

  explicit Functions(const Settings& own) : settings(own), traits(own.first, own.last) {}

  auto new_tree() const { return std::make_shared<Tree>(&traits); }

  static bool read(nb::handle row, Element& f)
  {
    f = nb::borrow(row);
    return PyCallable_Check(row.ptr()) != 0;
  }

  static std::vector<Element> read_each(nb::handle rows)
  {
    std::vector<Element> callables;
    for (const nb::handle row : rows)
      callables.push_back(nb::borrow(row));
    return callables;
  }

  static nb::object write(const Element& f) { return f; }

  static nb::object write_each(const std::vector<Element>& callables)
  {
    nb::list rows;
    for (const Element& f : callables)
      rows.append(f);
    return std::move(rows);
  }

  static std::size_t weight(const Element& /*f*/) { return 1; }

  template <class Pieces>
  void split(const Element& f, Pieces& pieces) const
  {
    pieces.push_back({f, &settings});
  }

  // For pictures. Beyond 2^53, x may have been rounded out of the range. A height that is too
  // large for a double counts as infinite.
  static double height(const Function& f, double x)
  {
    const Settings& range = *f.settings;
    const std::int64_t at = x >= static_cast<double>(range.last)
                                ? range.last
                                : std::max(range.first, static_cast<std::int64_t>(x));
    const nb::object y = evaluate(f.callable, at);
    double rounded = 0;
    return read_number(y, rounded)
               ? rounded
               : nb::cast<double>(call(helper("rounded_difference"), y, nb::int_(0)));
  }

  Settings settings;
  CGAL::Env_function_traits_2<Function> traits;
};

class Function_store : public Envelope_store<Functions>
{
public:
  explicit Function_store(const Settings& settings) : Envelope_store<Functions>(Functions(settings))
  {
  }

  nb::object value(nb::handle query) final
  {
    std::int64_t x = 0;
    return read_number(query, x) ? value_of(tree().locate(x), x) : nb::none();
  }

  // A list, since the values may be of any type.
  nb::object levels(nb::handle xs, std::size_t k) final
  {
    nb::list result;
    visit_best(as_array<std::int64_t>(xs), k,
               [&](std::size_t /*place*/, const auto& h, std::int64_t x) {
                 result.append(value_of(h, x));
               });
    return std::move(result);
  }

private:
  template <class Handle>
  static nb::object value_of(const Handle& h, std::int64_t x)
  {
    return h ? evaluate(h->callable, x) : nb::float_(no_value);
  }
};

} // namespace

std::unique_ptr<Envelope> make_functions(std::int64_t first, std::int64_t last, bool is_upper)
{
  watch_collector();
  return std::make_unique<Function_store>(Settings{first, last, is_upper});
}

} // namespace dynamic_envelope
