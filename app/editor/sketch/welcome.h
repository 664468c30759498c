#pragma once

#include <QWidget>

namespace topple::app {

/// What an empty sheet shows: how to start, and the samples. Presses beside its buttons go to
/// the sheet beneath.
class Welcome : public QWidget {
    Q_OBJECT

public:
    /// It stays centred on `sheet`.
    explicit Welcome(QWidget& sheet);

    void offer(bool isWanted);
    /// Out of sight, but not hidden: a stroke that began on it gets its moves through it.
    void stepAside();

Q_SIGNALS:
    void sampleChosen(const QString& path);
    void galleryWanted();

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;
};

} // namespace topple::app
