#include "app/formats/picture/decoder/process_limits.h"

#include "app/formats/io/files.h"
#include "app/formats/picture/decoding/decoded_picture.h"

#include <QThread>

#ifdef Q_OS_UNIX
#include <sys/resource.h>

#include <algorithm>
#endif

namespace topple::app {

void limitThisProcess()
{
#ifdef Q_OS_UNIX
    const auto lower = [](auto resource, qint64 most) {
        if (rlimit limit{}; getrlimit(resource, &limit) == 0) {
            limit.rlim_cur = std::min(limit.rlim_cur, static_cast<rlim_t>(most));
            setrlimit(resource, &limit);
        }
    };
    lower(RLIMIT_CORE, 0);
    lower(RLIMIT_CPU, qint64{2} * PictureLimits::decoderSeconds * QThread::idealThreadCount());
    // A sanitizer reserves terabytes for its own records. Qt defines __has_feature for GCC.
#if !defined(__SANITIZE_ADDRESS__) && !__has_feature(address_sanitizer) &&                         \
    !__has_feature(thread_sanitizer)
    lower(RLIMIT_DATA, PictureLimits::decoderMegabytes * megabyte);
#endif
#endif
}

} // namespace topple::app
