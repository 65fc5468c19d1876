// SPDX-License-Identifier: GPL-3.0-or-later

#include "threads.h"

#include <memory>
#include <stdexcept>
#include <system_error>
#include <utility>

namespace dynamic_envelope {
namespace {

constexpr std::chrono::milliseconds patience(10);

void take_back(PyThreadState* state)
{
  call_interpreter([state] {
    PyEval_RestoreThread(state);
    return 0;
  });
}

void await(std::future<void> result)
{
  for (;;) {
    PyThreadState* const state = PyEval_SaveThread();
    const std::future_status status = result.wait_for(patience);
    take_back(state);
    check_signals();
    if (status == std::future_status::ready)
      return result.get();
  }
}

} // namespace

// A thread that gets the GIL may keep it for 5 ms, so a loop must not offer it at every breath.
void take_breath()
{
  using Clock = std::chrono::steady_clock;
  static Clock::time_point last_offer;
  if (Clock::now() - last_offer > patience) {
    take_back(PyEval_SaveThread());
    last_offer = Clock::now();
  }
  check_signals();
}

void run_interruptibly(std::function<void()> work)
{
  const auto task = std::make_shared<std::packaged_task<void()>>(std::move(work));
  std::future<void> result = task->get_future();
  try {
    std::thread([task] { (*task)(); }).detach();
  } catch (const std::system_error&) { // the system has no thread to spare
    (*task)();
  }
  await(std::move(result));
}

void Turns::wait()
{
  const std::thread::id self = std::this_thread::get_id();
  if (m_owner == self)
    throw std::runtime_error("this object is in the middle of a call: a callable or a signal "
                             "handler can neither update it nor query it");
  const auto place = m_waiters.insert(m_waiters.end(), {self, {}});
  try {
    await(place->is_next.get_future());
  } catch (const std::exception&) {
    if (m_owner == self)
      pass_on();
    else
      m_waiters.erase(place);
    throw;
  }
}

void Turns::pass_on() noexcept
{
  if (m_waiters.empty()) {
    m_owner = std::thread::id();
    return;
  }
  m_owner = m_waiters.front().thread;
  m_waiters.front().is_next.set_value();
  m_waiters.pop_front();
}

} // namespace dynamic_envelope
