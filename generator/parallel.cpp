#include "generator/parallel.h"

#include <oneapi/tbb/parallel_for.h>
#include <oneapi/tbb/task_arena.h>

namespace topple::generator {

void forEachInParallel(int count, const std::function<void(int)>& work)
{
    // Isolated, so that a thread which waits here does not take on a long outer task meanwhile.
    tbb::this_task_arena::isolate(
        [&] { tbb::parallel_for(0, count, work, tbb::simple_partitioner()); });
}

} // namespace topple::generator
