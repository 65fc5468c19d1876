// SPDX-License-Identifier: GPL-3.0-or-later

// Asks the hardware to prefetch memory and to use huge pages, since caches set the pace of a large
// tree. These are only hints: none changes a result.

#ifndef CGAL_DYNAMIC_ENVELOPE_2_INTERNAL_STORAGE_MEMORY_H
#define CGAL_DYNAMIC_ENVELOPE_2_INTERNAL_STORAGE_MEMORY_H

#include <boost/config.hpp>

#include <algorithm>
#include <cstddef>
#include <memory>
#include <new>

#ifdef __linux__
#include <sys/mman.h>
#endif

namespace CGAL::internal::envelope {

inline constexpr std::size_t cache_line = 64;
inline constexpr std::size_t huge_page = std::size_t{1} << 21;

// It and its wrappers must be inlined: g++ drops a call that does nothing but prefetch.
BOOST_FORCEINLINE void prefetch([[maybe_unused]] const void* address)
{
#ifdef __GNUC__
  __builtin_prefetch(address);
#endif
}

// A block of exactly one huge page is aligned to it, and asks to be mapped as one.
inline std::align_val_t block_alignment(std::size_t bytes, std::size_t least)
{
  return std::align_val_t{bytes == huge_page ? huge_page : (std::max)(least, cache_line)};
}

// Asks for the huge pages that lie wholly within some untouched memory.
inline void ask_for_huge_pages([[maybe_unused]] void* start, [[maybe_unused]] std::size_t bytes)
{
#ifdef MADV_HUGEPAGE
  if (std::align(huge_page, huge_page, start, bytes) != nullptr)
    ::madvise(start, bytes - bytes % huge_page, MADV_HUGEPAGE);
#endif
}

inline void* allocate_block(std::size_t bytes, std::size_t least_alignment)
{
  void* block = ::operator new(bytes, block_alignment(bytes, least_alignment));
  ask_for_huge_pages(block, bytes);
  return block;
}

inline void free_block(void* block, std::size_t bytes, std::size_t least_alignment) noexcept
{
  ::operator delete(block, block_alignment(bytes, least_alignment));
}

} // namespace CGAL::internal::envelope

#endif // CGAL_DYNAMIC_ENVELOPE_2_INTERNAL_STORAGE_MEMORY_H
