// SPDX-License-Identifier: GPL-3.0-or-later

#include "heap.h"

#include <algorithm>
#include <cstdlib>
#include <cstring>
#include <memory>
#include <new>

test::Heap test::heap;

namespace {

// This precedes each block.
struct alignas(std::max_align_t) Header
{
  void* allocation;
  std::size_t size;
};

} // namespace

void* operator new(std::size_t size, std::align_val_t alignment)
{
  const std::size_t step = std::max(static_cast<std::size_t>(alignment), alignof(std::max_align_t));
  std::size_t room = size + step - alignof(std::max_align_t);
  const Header header{++test::heap.allocations == test::heap.fails_at
                          ? nullptr
                          : std::malloc(sizeof(Header) + room),
                      size};
  if (header.allocation == nullptr)
    throw std::bad_alloc();
  void* block = static_cast<Header*>(header.allocation) + 1;
  std::align(step, size, block, room);
  std::memcpy(static_cast<Header*>(block) - 1, &header, sizeof header);
  test::heap.bytes += size;
  return block;
}

void operator delete(void* address, std::align_val_t /*alignment*/) noexcept
{
  if (address == nullptr)
    return;
  Header header{};
  std::memcpy(&header, static_cast<Header*>(address) - 1, sizeof header);
  test::heap.bytes -= header.size;
  std::free(header.allocation);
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
