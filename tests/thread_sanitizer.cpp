// What the tests and the command line need to run under the thread sanitizer.
#ifdef TOPPLE_THREAD_SANITIZER

#include <opencv2/core/utility.hpp>
#include <sched.h>

#include <cstdarg>

// The sanitizer cannot see OpenCV hand a loop to its threads, and would report each as a race.
[[maybe_unused]] static const bool isOpenCvSerial = (cv::setNumThreads(0), true);

// QProcess in Qt 6.4 starts a child that shares its parent's memory, which aborts the sanitizer.
// Here the child gets a copy.
extern "C" int __interceptor_clone(int (*run)(void*), void* stack, int flags, void* argument, ...);

extern "C" int clone(int (*run)(void*), void* stack, int flags, void* argument, ...) noexcept
{
    std::va_list rest;
    va_start(rest, argument);
    int* childHandle = va_arg(rest, int*);
    va_end(rest);
    return __interceptor_clone(run, stack, flags & ~CLONE_VM, argument, childHandle, nullptr,
                               nullptr);
}

#endif
