#pragma once

#include "app/document/background_task.h"
#include "app/document/document.h"

#include <optional>

namespace topple::app {

/// Adds a picture to the level that is open when the placer is made. In a level with nothing else
/// it is fitted as a whole.
class PicturePlacer {
    Q_DECLARE_TR_FUNCTIONS(PicturePlacer)

public:
    /// The picture is to stand at `at` on the sheet, or else on free ground.
    PicturePlacer(Document& document, std::optional<sketch::Point> at);

    /// Finds the picture's size, off the interface thread. What it returns adds it as one step.
    /// Raises a FileError.
    [[nodiscard]] BackgroundTask::Delivery place(const sketch::Picture& picture) const;

private:
    Document* m_document;
    LevelId m_level;
    Project m_project;
    std::optional<sketch::Point> m_at;
};

} // namespace topple::app
