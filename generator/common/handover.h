#pragma once

#ifdef TOPPLE_THREAD_SANITIZER
#include <sanitizer/tsan_interface.h>
#endif

namespace topple::common {

/// Marks where data passes from one thread to another through Qt or oneTBB. They order it already,
/// but the thread sanitizer cannot see inside them. In other builds it does nothing.
struct Handover {
#ifdef TOPPLE_THREAD_SANITIZER
    void give() { __tsan_release(this); }
    void take() { __tsan_acquire(this); }
#else
    void give() {}
    void take() {}
#endif
};

} // namespace topple::common
