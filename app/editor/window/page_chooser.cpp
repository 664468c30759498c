#include "app/editor/window/page_chooser.h"

#include "app/formats/picture/decoding/picture_kind.h"

#include <QDialogButtonBox>
#include <QFileInfo>
#include <QLabel>
#include <QListWidget>
#include <QPainter>
#include <QScrollBar>
#include <QVBoxLayout>

namespace topple::app {
namespace {

constexpr int thumbnailSide = 140; // Pixels.
constexpr int isDrawnRole = Qt::UserRole;

/// Empty unless the file is of a kind that has pages. What is read from a pipe would be missing
/// later, so a pipe has none.
FileContent contentIfPaged(const QString& path)
{
    constexpr int tellingBytes = 1024;
    QFile file(path);
    if (QFileInfo(path).isFile() && file.open(QIODevice::ReadOnly) &&
        mayHavePages(pictureKindOf(file.read(tellingBytes)))) {
        return {path, Files::read(path, PictureFile::mostBytes)};
    }
    return {};
}

/// The page with an edge, in the middle of a square. With no page, an empty sheet holds its place.
QIcon pageIconOf(const QImage& page, const QWidget& view)
{
    const double ratio = view.devicePixelRatioF();
    QPixmap square(QSize(thumbnailSide, thumbnailSide) * ratio);
    square.setDevicePixelRatio(ratio);
    square.fill(Qt::transparent);
    const QSize shape = page.isNull() ? QSize(210, 297) : page.size();
    QRect sheet({}, shape.scaled(thumbnailSide - 2, thumbnailSide - 2, Qt::KeepAspectRatio));
    sheet.moveCenter(QRect(0, 0, thumbnailSide, thumbnailSide).center());
    QPainter painter(&square);
    painter.setRenderHint(QPainter::SmoothPixmapTransform);
    painter.fillRect(sheet.adjusted(-1, -1, 1, 1), view.palette().mid());
    painter.fillRect(sheet, page.isNull() ? view.palette().window() : QBrush(Qt::white));
    painter.drawImage(sheet, page);
    painter.end();
    return square;
}

} // namespace

void PageChooser::startReading(BackgroundTask& task, QWidget& window, const QString& path,
                               const Read& read)
{
    startWith(task, window, [path] { return contentIfPaged(path); }, read);
}

void PageChooser::startReading(BackgroundTask& task, QWidget& window, const FileContent& content,
                               const Read& read)
{
    startWith(task, window, [content] { return content; }, read);
}

void PageChooser::startWith(BackgroundTask& task, QWidget& window,
                            const std::function<FileContent()>& pagedContent, const Read& read)
{
    const auto ask = [&task, &window, read](const FileContent& content, int pageCount) {
        auto* chooser = new PageChooser(content, pageCount, &window);
        chooser->setAttribute(Qt::WA_DeleteOnClose);
        connect(chooser, &QDialog::accepted, &task, [&task, chooser, read] {
            task.start([read, page = chooser->page()](const BackgroundTask::Channel& channel) {
                return read({.page = page, .stop = channel.stop});
            });
        });
        chooser->open();
    };
    task.start([=](const BackgroundTask::Channel& channel) -> BackgroundTask::Delivery {
        const FileContent content = pagedContent();
        if (const int count = PictureFile::pageCountOf(content, channel.stop); count > 1) {
            return [ask, content, count] { ask(content, count); };
        }
        return read({.stop = channel.stop});
    });
}

PageChooser::PageChooser(FileContent content, int pageCount, QWidget* parent)
    : QDialog(parent), m_content(std::move(content)), m_pages(new QListWidget)
{
    setWindowTitle(tr("Choose a Page"));
    auto* question = new QLabel(
        tr("Which page of “%1” has the drawing?").arg(QFileInfo(m_content.path).fileName()));
    question->setTextFormat(Qt::PlainText);
    question->setWordWrap(true);

    m_pages->setObjectName("pages");
    m_pages->setAccessibleName(question->text());
    m_pages->setViewMode(QListView::IconMode);
    m_pages->setMovement(QListView::Static);
    m_pages->setResizeMode(QListView::Adjust);
    m_pages->setUniformItemSizes(true);
    m_pages->setIconSize({thumbnailSide, thumbnailSide});
    m_pages->setSpacing(6);
    const QIcon waiting = pageIconOf({}, *this);
    for (int number = 1; number <= pageCount; ++number) {
        m_pages->addItem(new QListWidgetItem(waiting, QString::number(number)));
    }
    m_pages->setCurrentRow(0);

    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Open | QDialogButtonBox::Cancel);
    auto* layout = new QVBoxLayout(this);
    layout->addWidget(question);
    layout->addWidget(m_pages);
    layout->addWidget(buttons);
    resize(680, pageCount > 4 ? 440 : 280);

    connect(buttons, &QDialogButtonBox::accepted, this, &QDialog::accept);
    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
    connect(m_pages, &QListWidget::itemDoubleClicked, this, &QDialog::accept);
    connect(m_pages->verticalScrollBar(), &QScrollBar::valueChanged, this,
            &PageChooser::drawNextThumbnail);
    connect(&m_drawing, &BackgroundTask::runningChanged, this, &PageChooser::drawNextThumbnail,
            Qt::QueuedConnection);
}

int PageChooser::page() const
{
    return m_pages->currentRow() + 1;
}

void PageChooser::resizeEvent(QResizeEvent* event)
{
    QDialog::resizeEvent(event);
    QMetaObject::invokeMethod(this, &PageChooser::drawNextThumbnail, Qt::QueuedConnection);
}

void PageChooser::drawNextThumbnail()
{
    if (m_drawing.isRunning()) {
        return;
    }
    for (int row = 0; row < m_pages->count(); ++row) {
        QListWidgetItem* const item = m_pages->item(row);
        if (item->data(isDrawnRole).toBool() ||
            !m_pages->visualItemRect(item).intersects(m_pages->viewport()->rect())) {
            continue;
        }
        item->setData(isDrawnRole, true);
        // At twice the size, thin lines come out grey instead of broken.
        const int side = qRound(2 * thumbnailSide * devicePixelRatioF());
        m_drawing.start(
            [this, item, content = m_content, row, side](const BackgroundTask::Channel& channel) {
                const QImage image = PictureFile::thumbnailOf(
                    content, {.page = row + 1, .side = side, .stop = channel.stop});
                return [this, item, image] { item->setIcon(pageIconOf(image, *this)); };
            });
        return;
    }
}

} // namespace topple::app
