#include "app/wording/failure_wording.h"

#include <new>

namespace topple::app {

QString FailureWording::of(const std::exception& error)
{
    return dynamic_cast<const std::bad_alloc*>(&error) != nullptr
               ? tr("There is not enough memory.")
               : QString::fromUtf8(error.what()).simplified();
}

} // namespace topple::app
