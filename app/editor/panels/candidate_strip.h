#pragma once

#include "app/document/builder.h"

#include <QListWidget>

namespace topple::app {

/// The levels that were found for the sketch, most alike first. A click takes one.
class CandidateStrip : public QListWidget {
    Q_OBJECT

public:
    CandidateStrip(const Document& document, Builder& builder);

protected:
    void paintEvent(QPaintEvent* event) override;

private:
    void showCandidates();
    void showThumbnails(const building::Build& build);

    const Document& m_document;
    Builder& m_builder;
    std::vector<physics::Level> m_shownLevels;
    BackgroundTask m_thumbnails;
};

} // namespace topple::app
