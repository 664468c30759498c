#include "generator/common/parallel.h"

#include "generator/common/handover.h"

#include <oneapi/tbb/parallel_for.h>
#include <oneapi/tbb/task_arena.h>

namespace topple::common {

void forEachInParallel(int count, const std::function<void(int)>& work)
{
    Handover inputs;
    Handover results;
    const auto task = [&](int index) {
        inputs.take();
        work(index);
        results.give();
    };
    inputs.give();
    // Isolated, so that a thread which waits here does not take on a long outer task meanwhile.
    tbb::this_task_arena::isolate(
        [&] { tbb::parallel_for(0, count, task, tbb::simple_partitioner()); });
    results.take();
}

} // namespace topple::common
