// QProcess in Qt 6.4 starts a child that shares its parent's memory, which aborts the thread
// sanitizer. Under that sanitizer, the child gets a copy.
#ifdef TOPPLE_THREAD_SANITIZER

#include <sched.h>

#include <cstdarg>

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
