#include "app/cli/heap.h"

#include <array>
#include <cstdlib>
#include <memory>

#ifdef __GLIBC__
#include <malloc.h>
#include <sys/mman.h>
#endif

namespace topple::app::cli {

void prepareHeap()
{
#ifdef __GLIBC__
    constexpr int mebibyte = 1 << 20;
    constexpr std::size_t hugePage = std::size_t{2} * mebibyte;
    // The library takes no higher limit.
    constexpr int largestFromHeap = 32 * mebibyte;
    constexpr int mostKept = 3 * largestFromHeap;

    // No other thread runs yet.
    // NOLINTBEGIN(concurrency-mt-unsafe)
    mallopt(M_MMAP_THRESHOLD, largestFromHeap);
    mallopt(M_TRIM_THRESHOLD, mostKept);
    mallopt(M_TOP_PAD, 2 * mebibyte);
    // NOLINTEND(concurrency-mt-unsafe)

    // These grow the heap, and the advice outlasts them. Pages cost nothing until they are used.
    constexpr std::size_t size = largestFromHeap - 2 * hugePage;
    using Block = std::unique_ptr<void, decltype(&std::free)>;
    const std::array blocks{Block(std::aligned_alloc(hugePage, size), &std::free),
                            Block(std::aligned_alloc(hugePage, size), &std::free)};
    for (const Block& block : blocks) {
        if (block) {
            madvise(block.get(), size, MADV_HUGEPAGE);
        }
    }
#endif
}

} // namespace topple::app::cli
