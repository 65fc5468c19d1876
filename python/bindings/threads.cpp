// SPDX-License-Identifier: GPL-3.0-or-later

#include "threads.h"

#include <algorithm>
#include <atomic>
#include <cstdlib>
#include <exception>
#include <memory>
#include <stdexcept>
#include <system_error>
#include <utility>

namespace dynamic_envelope {
namespace {

constexpr std::chrono::milliseconds patience(10);

bool is_collector_paused = false;
std::thread::id collecting_thread;

// Those that have an owner. A daemon thread may have a turn at exit, so the list is never destroyed.
auto& taken_turns = *new boost::intrusive::list<Turns>;

// A loaded library gets a thread's own data when the thread first uses it, and the process ends if
// there is no memory then. The C++ runtime would first use its own to throw std::bad_alloc.
void claim_thread_data()
{
  thread_local volatile int exceptions = -1;
  if (exceptions < 0)
    exceptions = std::uncaught_exceptions();
}

// A new thread may start when there is no memory left for that.
bool has_memory_for_thread_data()
{
  void* volatile room = std::malloc(std::size_t{1} << 16);
  const bool has_room = room != nullptr;
  std::free(room);
  return has_room;
}

template <class Work>
auto without_gil(const Work& work)
{
  return call_interpreter([&] {
    PyThreadState* const state = PyEval_SaveThread();
    const auto result = work();
    PyEval_RestoreThread(state);
    return result;
  });
}

void await(const std::future<void>& result)
{
  for (bool is_ready = false; !is_ready; check_signals())
    is_ready = without_gil([&] { return result.wait_for(patience) == std::future_status::ready; });
}

} // namespace

void prepare_threads()
{
  claim_thread_data();
  if (const nb::module_ os = nb::module_::import_("os"); nb::hasattr(os, "register_at_fork"))
    os.attr("register_at_fork")(nb::arg("after_in_child") =
                                    nb::cpp_function(Turns::forget_other_threads));
}

void pause_collector() noexcept
{
  if (PyGC_Disable() != 0)
    is_collector_paused = true;
}

bool resume_collector() noexcept
{
  if (is_collector_paused)
    PyGC_Enable();
  return std::exchange(is_collector_paused, false);
}

void watch_collector()
{
  static bool is_watched = false;
  if (std::exchange(is_watched, true))
    return;
  const auto note = [](nb::handle phase, nb::handle /*details*/) {
    const bool starts = PyUnicode_CompareWithASCIIString(phase.ptr(), "start") == 0;
    collecting_thread = starts ? std::this_thread::get_id() : std::thread::id();
  };
  nb::module_::import_("gc").attr("callbacks").attr("append")(nb::cpp_function(note));
}

bool is_collecting() { return collecting_thread == std::this_thread::get_id(); }

// From Python 3.12 on, this is also where the collector starts, so a pause must go on.
void check_signals()
{
  const int failure = call_interpreter([was_paused = is_collector_paused] {
    if (was_paused)
      pause_collector();
    return PyErr_CheckSignals();
  });
  if (failure != 0)
    throw nb::python_error();
}

// A thread that gets the GIL may keep it for 5 ms, so a loop must not offer it at every breath.
void take_breath()
{
  using Clock = std::chrono::steady_clock;
  static Clock::time_point last_offer;
  if (Clock::now() - last_offer > patience) {
    without_gil([] { return true; });
    last_offer = Clock::now();
  }
  check_signals();
}

void run_interruptibly(std::function<void()> work)
{
  const auto task = std::make_shared<std::packaged_task<void()>>(std::move(work));
  std::future<void> result = task->get_future();
  bool has_thread = false;
  try {
    // The answer is polled, since even a promise would use the new thread's own data.
    std::atomic<int> can_run(-1);
    std::thread([task, &can_run] {
      const bool has_room = has_memory_for_thread_data();
      if (has_room)
        claim_thread_data();
      can_run = has_room ? 1 : 0;
      if (has_room)
        (*task)();
    }).detach();
    while (can_run < 0)
      std::this_thread::yield();
    has_thread = can_run == 1;
  } catch (const std::system_error&) { // the system has no thread to spare
    has_thread = false;
  }
  if (!has_thread)
    (*task)();
  await(result);
  result.get();
}

bool Turns::is_in_call() const
{
  const std::thread::id self = std::this_thread::get_id();
  return m_owner == self || std::any_of(m_waiters.begin(), m_waiters.end(),
                                        [self](const Waiter& w) { return w.thread == self; });
}

void Turns::forget_other_threads()
{
  const std::thread::id self = std::this_thread::get_id();
  for (auto next = taken_turns.begin(); next != taken_turns.end();) {
    Turns& turns = *next++;
    turns.m_waiters.remove_if([self](const Waiter& w) { return w.thread != self; });
    if (turns.m_owner != self) {
      turns.m_collection.abandon_tree();
      turns.pass_on();
    }
  }
}

void Turns::take()
{
  claim_thread_data();
  if (m_owner == std::thread::id()) {
    m_owner = std::this_thread::get_id();
    taken_turns.push_back(*this);
    pause_collector();
  } else {
    wait();
  }
}

void Turns::wait()
{
  if (is_in_call())
    throw std::runtime_error("this object is in the middle of a call: a callable or a signal "
                             "handler can neither update it nor query it");
  Waiter self;
  const std::future<void> is_next = self.is_next.get_future();
  m_waiters.push_back(self);
  pause_collector();
  try {
    await(is_next);
  } catch (const std::exception&) {
    if (m_owner == self.thread)
      pass_on();
    else
      m_waiters.erase(m_waiters.iterator_to(self));
    resume_collector();
    throw;
  }
}

void Turns::pass_on() noexcept
{
  if (m_waiters.empty()) {
    m_owner = std::thread::id();
    taken_turns.erase(taken_turns.iterator_to(*this));
    return;
  }
  Waiter& next = m_waiters.front();
  m_waiters.pop_front();
  m_owner = next.thread;
  next.is_next.set_value();
}

} // namespace dynamic_envelope
