// SPDX-License-Identifier: GPL-3.0-or-later

// Lets threads take turns on an object, and lets Ctrl-C end a long call.
//
// Everything here is called with the global interpreter lock (the GIL) held, and that lock guards
// the members of Turns. No function waits without releasing it and looking for signals.

#ifndef DYNAMIC_ENVELOPE_PYTHON_THREADS_H
#define DYNAMIC_ENVELOPE_PYTHON_THREADS_H

#include <nanobind/nanobind.h>

#include <chrono>
#include <functional>
#include <future>
#include <list>
#include <thread>

namespace dynamic_envelope {

// Returns call(), a function of Python's C interface that may release the GIL. At exit, Python
// before 3.14 ends a daemon thread in there by unwinding its stack, which would abort the process
// on reaching a C++ frame. Such a thread sleeps instead, as it does in later versions.
template <class Call>
auto call_interpreter(const Call& call)
{
  struct Sleeper
  {
    ~Sleeper()
    {
      while (!has_returned)
        std::this_thread::sleep_for(std::chrono::hours(1));
    }
    bool has_returned = false;
  } sleeper;
  const auto result = call();
  sleeper.has_returned = true;
  return result;
}

// Runs Python's signal handlers, and throws what they raise.
inline void check_signals()
{
  if (call_interpreter([] { return PyErr_CheckSignals(); }) != 0)
    throw nanobind::python_error();
}

// The same for a long loop, which now and then also lets other threads have the GIL.
void take_breath();

// Does that in one step of 256.
inline void take_breath(std::size_t step)
{
  if (step % 256 == 255)
    take_breath();
}

// Runs work that cannot stop half way in a thread of its own, and waits for it. If a signal handler
// raises, the work is left to finish unseen. So it must own all that it uses, and not use Python.
void run_interruptibly(std::function<void()> work);

// Gives an object to one call at a time, in the order of their arrival.
class Turns
{
public:
  class Turn
  {
  public:
    // Raises RuntimeError if this thread is in the middle of a call on the object.
    explicit Turn(Turns& turns) : m_turns(turns)
    {
      if (turns.m_owner == std::thread::id())
        turns.m_owner = std::this_thread::get_id();
      else
        turns.wait();
    }
    Turn(const Turn&) = delete;
    Turn& operator=(const Turn&) = delete;
    ~Turn() { m_turns.pass_on(); }

  private:
    Turns& m_turns;
  };

private:
  struct Waiter
  {
    std::thread::id thread;
    std::promise<void> is_next;
  };

  void wait();
  void pass_on() noexcept;

  std::thread::id m_owner;
  std::list<Waiter> m_waiters;
};

} // namespace dynamic_envelope

#endif // DYNAMIC_ENVELOPE_PYTHON_THREADS_H
