// SPDX-License-Identifier: GPL-3.0-or-later

// Gives a Collection to Python. Every call that uses a tree takes its turn here, so the collections
// know nothing of threads or of calls from within calls.

#ifndef DYNAMIC_ENVELOPE_PYTHON_GUARDED_H
#define DYNAMIC_ENVELOPE_PYTHON_GUARDED_H

#include "Collection.h"
#include "conversions.h"
#include "threads.h"

#include <nanobind/stl/string.h>

#include <memory>
#include <utility>
#include <vector>

namespace dynamic_envelope {

class Guarded
{
public:
  explicit Guarded(std::unique_ptr<Collection> collection)
      : m_collection(std::move(collection)), m_turns(*m_collection)
  {
  }

  // For the members that may be called at any time.
  const Collection& table() const { return *m_collection; }

  // Returns use(collection) when it is this call's turn.
  template <class Use>
  auto in_turn(const Use& use)
  {
    const Catch_up catch_up{*this};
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

  // The collector may start within a callable. A removal by a finalizer then waits for the call's end.
  bool must_postpone() const { return is_collecting() && m_turns.is_in_call(); }

  void postpone_removal(const Id* first, const Id* last)
  {
    for (const Id* id = first; id != last; ++id)
      if (!table().has(*id))
        refuse_id(nb::int_(*id));
    m_postponed.insert(m_postponed.end(), first, last);
  }

private:
  struct Catch_up
  {
    ~Catch_up()
    {
      if (!self.m_postponed.empty() && !self.m_turns.is_in_call())
        self.remove_postponed();
    }
    Guarded& self;
  };

  // As in a finalizer, an error can only be reported.
  void remove_postponed() noexcept
  {
    for (const Id id : std::exchange(m_postponed, {}))
      try {
        update([id](Collection& own, Trash& trash) {
          if (own.has(id))
            own.remove(id, trash);
        });
      } catch (nb::python_error& error) {
        error.discard_as_unraisable("the removal by a finalizer");
      } catch (const std::exception& error) {
        PyErr_SetString(PyExc_RuntimeError, error.what());
        PyErr_WriteUnraisable(nullptr);
      }
  }

  std::unique_ptr<Collection> m_collection;
  Turns m_turns;
  std::vector<Id> m_postponed;
};

// Its collection is an `Interface`. The bases serve only to give Python the same hierarchy.
template <class Interface, class Base = Guarded>
struct Guarded_as : Base
{
  using Base::Base;
};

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
inline bool read_id(nb::handle object, Id& id)
{
  return !PyBool_Check(object.ptr()) && read_number(object, id);
}

template <class Self, class Make, class... Arguments>
void def_factory(nb::module_& module, const char* name, Make (*make)(Arguments...))
{
  module.def(name, [make](Arguments... arguments) { return new Self(make(arguments...)); });
}

// An argument that may be anything, None included.
inline constexpr auto any = nb::arg().none();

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
            return read_id(object, id) ? nb::object(nb::bool_(self.table().has(id))) : nb::none();
          },
          any)
      .def(
          "element",
          [](const Self& self, nb::handle object) {
            Id id = no_id;
            return read_id(object, id) ? self.table().element(id) : nb::none();
          },
          any)
      .def("elements", [](const Self& self, nb::handle ids) { return self.table().elements(ids); })
      .def("insert", method<Self>(&Collection::insert), any)
      .def("skip_id", method<Self>(&Collection::skip_id))
      .def("extend", method<Self>(&Collection::extend), nb::arg(), nb::arg("is_kept") = nb::none())
      .def(
          "replace",
          [](Self& self, nb::handle object, nb::handle row) -> nb::object {
            Id id = no_id;
            if (!read_id(object, id))
              return nb::none();
            return self.update(
                [&](Collection& own, Trash& trash) { return own.replace(id, row, trash); });
          },
          any, any)
      .def(
          "remove",
          [](Self& self, nb::handle object) {
            Id id = no_id;
            if (!read_id(object, id))
              return false;
            if (self.must_postpone())
              self.postpone_removal(&id, &id + 1);
            else
              self.update([id](Collection& own, Trash& trash) { own.remove(id, trash); });
            return true;
          },
          any)
      .def("remove_each",
           [](Self& self, nb::handle array) {
             const Array<Id> ids = as_array<Id>(array);
             if (self.must_postpone())
               self.postpone_removal(ids.data(), ids.data() + ids.size());
             else
               self.update([&](Collection& own, Trash& trash) { own.remove_each(array, trash); });
           })
      .def("clear",
           [](Self& self) { self.update([](Collection& own, Trash& trash) { own.clear(trash); }); })
      .def("state",
           [](Self& self) { return self.in_turn([](Collection& own) { return own.state(); }); })
      .def("restore", method<Self>(&Collection::restore))
      .def("picture", method<Self>(&Collection::picture));
}

// Adds the hull, the half-planes and all that belongs to them.
void def_regions(nb::module_& module);

} // namespace dynamic_envelope

#endif // DYNAMIC_ENVELOPE_PYTHON_GUARDED_H
