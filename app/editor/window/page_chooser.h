#pragma once

#include "app/document/background_task.h"
#include "app/formats/picture/picture_file.h"

#include <QDialog>

class QListWidget;

namespace topple::app {

/// Shows the pages of a PDF or a TIFF as thumbnails, and lets the user choose one.
class PageChooser : public QDialog {
    Q_OBJECT

public:
    /// Reads a picture off the interface thread, with the options that it is given.
    using Read = std::function<BackgroundTask::Delivery(const PictureOptions&)>;

    /// Starts `read` on the task. If the file has several pages, the user first chooses one, or
    /// cancels.
    static void startReading(BackgroundTask& task, QWidget& window, const QString& path,
                             const Read& read);
    /// The same for a picture that is in no file.
    static void startReading(BackgroundTask& task, QWidget& window, const FileContent& content,
                             const Read& read);

    PageChooser(FileContent content, int pageCount, QWidget* parent);

    /// From 1.
    [[nodiscard]] int page() const;

protected:
    void resizeEvent(QResizeEvent* event) override;

private:
    static void startWith(BackgroundTask& task, QWidget& window,
                          const std::function<FileContent()>& pagedContent, const Read& read);
    /// Only the pages in view are drawn, one after the other, as a book has hundreds.
    void drawNextThumbnail();

    FileContent m_content;
    QListWidget* m_pages;
    BackgroundTask m_drawing;
};

} // namespace topple::app
