#pragma once

#include <QLabel>

namespace topple::app {

/// Says that some work is under way, and then what came of it. It is hidden while it has nothing to
/// say.
class AccountLabel : public QLabel {
public:
    AccountLabel(const char* id, QString whileWorking);

    void tell(const QString& account);
    /// Work that ends without an account leaves none.
    void setWorking(bool isWorking);

private:
    QString m_whileWorking;
};

} // namespace topple::app
