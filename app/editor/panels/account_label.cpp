#include "app/editor/panels/account_label.h"

namespace topple::app {

AccountLabel::AccountLabel(const char* id, QString whileWorking)
    : m_whileWorking(std::move(whileWorking))
{
    setObjectName(id);
    setTextFormat(Qt::PlainText);
    setWordWrap(true);
    hide();
}

void AccountLabel::tell(const QString& account)
{
    setText(account);
    setVisible(!account.isEmpty());
}

void AccountLabel::setWorking(bool isWorking)
{
    if (isWorking) {
        tell(m_whileWorking);
    } else if (text() == m_whileWorking) {
        tell({});
    }
}

} // namespace topple::app
