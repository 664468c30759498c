#include "app/wording/pack_wording.h"

namespace topple::app {

QString PackWording::damageOf(const QString& levelName, const QString& cause)
{
    return tr("“%1” is damaged. %2").arg(levelName, cause);
}

QString PackWording::about(const QString& levelName, const QString& remark)
{
    return tr("“%1”: %2").arg(levelName, remark);
}

QString PackWording::emptyLevel()
{
    return tr("The level is empty, and is left out.");
}

} // namespace topple::app
