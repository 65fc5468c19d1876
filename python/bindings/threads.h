// SPDX-License-Identifier: GPL-3.0-or-later

// Lets threads take turns on an object, and lets Ctrl-C end a long call.
//
// Everything here is called with the global interpreter lock (the GIL) held, and that lock guards
// all data. No function waits without releasing it and looking for signals.
//
// A finalizer may use any object, but could not get the turn that its own thread holds. So the
// garbage collector is off during a turn, except while another thread or a callable runs.

#ifndef DYNAMIC_ENVELOPE_PYTHON_THREADS_H
#define DYNAMIC_ENVELOPE_PYTHON_THREADS_H

#include "Collection.h"

#include <boost/intrusive/list.hpp>

#include <chrono>
#include <functional>
#include <future>
#include <thread>

namespace dynamic_envelope {

// Comes before any other call.
void prepare_threads();

// Resuming returns whether the collector was paused. One that the user has disabled stays off.
void pause_collector() noexcept;
bool resume_collector() noexcept;

// Whether this thread runs a finalizer for the collector. It knows once the collector is watched.
void watch_collector();
bool is_collecting();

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
  const bool was_paused = resume_collector();
  const auto result = call();
  sleeper.has_returned = true;
  if (was_paused)
    pause_collector();
  return result;
}

// Runs Python's signal handlers, and throws what they raise.
void check_signals();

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

// Gives a collection to one call at a time, in the order of their arrival.
class Turns : public boost::intrusive::list_base_hook<>
{
public:
  explicit Turns(Collection& collection) : m_collection(collection) {}

  class Turn
  {
  public:
    // Raises RuntimeError if this thread is in the middle of a call on the collection.
    explicit Turn(Turns& turns) : m_turns(turns) { turns.take(); }
    Turn(const Turn&) = delete;
    Turn& operator=(const Turn&) = delete;
    ~Turn()
    {
      m_turns.pass_on();
      resume_collector();
    }

  private:
    Turns& m_turns;
  };

  // Whether this thread has the turn, or waits for it.
  bool is_in_call() const;

  // In a forked child, ends the calls of all threads but the one that has come along.
  static void forget_other_threads();

private:
  struct Waiter : boost::intrusive::list_base_hook<>
  {
    std::thread::id thread = std::this_thread::get_id();
    std::promise<void> is_next;
  };

  void take();
  void wait();
  void pass_on() noexcept;

  Collection& m_collection;
  std::thread::id m_owner;
  boost::intrusive::list<Waiter> m_waiters;
};

} // namespace dynamic_envelope

#endif // DYNAMIC_ENVELOPE_PYTHON_THREADS_H
