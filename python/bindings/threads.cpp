// SPDX-License-Identifier: GPL-3.0-or-later

#include "threads.h"

#include <memory>
#include <stdexcept>
#include <system_error>
#include <utility>

namespace dynamic_envelope {
namespace {

void await(std::future<void> result)
{
  for (;;) {
    PyThreadState* const state = PyEval_SaveThread();
    const std::future_status status = result.wait_for(std::chrono::milliseconds(10));
    call_interpreter([state] {
      PyEval_RestoreThread(state);
      return 0;
    });
    check_signals();
    if (status == std::future_status::ready)
      return result.get();
  }
}

} // namespace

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
