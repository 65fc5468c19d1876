// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_DYNAMIC_ENVELOPE_2_INTERNAL_STORAGE_MEMORY_H
#define CGAL_DYNAMIC_ENVELOPE_2_INTERNAL_STORAGE_MEMORY_H

#include <boost/config.hpp>

#include <algorithm>
#include <cstddef>
#include <new>

#ifdef __linux__
#include <sys/mman.h>
#endif

// Hints to the hardware, whose caches set the pace of a large tree. None changes a result.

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
  return std::align_val_t{bytes == huge_page ? huge_page : std::max(least, cache_line)};
}

inline void* allocate_block(std::size_t bytes, std::size_t least_alignment)
{
  void* block = ::operator new(bytes, block_alignment(bytes, least_alignment));
#ifdef MADV_HUGEPAGE
  if (bytes == huge_page)
    ::madvise(block, bytes, MADV_HUGEPAGE);
#endif
  return block;
}

inline void free_block(void* block, std::size_t bytes, std::size_t least_alignment) noexcept
{
  ::operator delete(block, block_alignment(bytes, least_alignment));
}

} // namespace CGAL::internal::envelope

#endif // CGAL_DYNAMIC_ENVELOPE_2_INTERNAL_STORAGE_MEMORY_H
