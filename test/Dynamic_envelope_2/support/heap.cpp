// SPDX-License-Identifier: GPL-3.0-or-later

#include "heap.h"

#include <algorithm>
#include <cstdlib>
#include <cstring>
#include <new>

test::Heap test::heap;

namespace {

// Each block is preceded by its size, in a header as large as its alignment.
std::size_t header_size(std::align_val_t alignment)
{
  return std::max(static_cast<std::size_t>(alignment), alignof(std::max_align_t));
}

} // namespace

void* operator new(std::size_t size, std::align_val_t alignment)
{
  const std::size_t header = header_size(alignment);
  void* block = nullptr;
  if (++test::heap.allocations == test::heap.fails_at ||
      posix_memalign(&block, header, header + size) != 0)
    throw std::bad_alloc();
  std::memcpy(block, &size, sizeof size);
  test::heap.bytes += size;
  return static_cast<char*>(block) + header;
}

void operator delete(void* address, std::align_val_t alignment) noexcept
{
  if (address == nullptr)
    return;
  void* block = static_cast<char*>(address) - header_size(alignment);
  std::size_t size = 0;
  std::memcpy(&size, block, sizeof size);
  test::heap.bytes -= size;
  std::free(block);
}

void* operator new(std::size_t size) { return operator new (size, std::align_val_t{1}); }
void operator delete(void* address) noexcept { operator delete (address, std::align_val_t{1}); }
void operator delete(void* address, std::size_t /*size*/) noexcept { operator delete(address); }
void operator delete(void* address, std::size_t /*size*/, std::align_val_t alignment) noexcept
{
  operator delete(address, alignment);
}

void* operator new(std::size_t size, const std::nothrow_t& /*tag*/) noexcept
try {
  return operator new(size);
} catch (const std::bad_alloc&) {
  return nullptr;
}

// The standard library passes these on to the forms above, but a sanitizer has its own.
void* operator new[](std::size_t size) { return operator new(size); }
void operator delete[](void* address) noexcept { operator delete(address); }
void operator delete[](void* address, std::size_t /*size*/) noexcept { operator delete(address); }

void* operator new[](std::size_t size, const std::nothrow_t& tag) noexcept
{
  return operator new(size, tag);
}
