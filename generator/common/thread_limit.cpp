#include "generator/common/thread_limit.h"

#include <oneapi/tbb/global_control.h>

namespace topple::common {

struct ThreadLimit::Control : tbb::global_control {
    using global_control::global_control;
};

ThreadLimit::ThreadLimit(int threads)
    : m_control(std::make_unique<Control>(Control::max_allowed_parallelism, threads))
{
}

ThreadLimit::~ThreadLimit() = default;

} // namespace topple::common
