#pragma once

#include "app/document/builder.h"

#include <QListWidget>

namespace topple::app {

/// The ways that were found to build one structure, most alike first. A click takes one.
class CandidateStrip : public QListWidget {
    Q_OBJECT

public:
    CandidateStrip(const Document& document, Builder& builder);

protected:
    void paintEvent(QPaintEvent* event) override;

private:
    void showCandidates();
    void showThumbnails(const std::vector<building::Candidate>& candidates);
    void paintThumbnails();

    const Document& m_document;
    Builder& m_builder;
    std::vector<physics::Level> m_shownLevels;
    bool m_isHeld = false; ///< Hand edits leave no choice.
    BackgroundTask m_thumbnails;
};

} // namespace topple::app
